const { record } = require("record.macro");

const Point = record<{ x: number; y?: number }>();
module.exports = { origin: Point.make({ x: 0 }), keys: Point.keys };
