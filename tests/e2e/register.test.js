const { NODE_22 } = require("../support/newer-node");
const { TOOLS } = require("./support/processes");
const { registerCases } = require("./support/register-cases");

describe("on the Node.js that runs the tests", () =>
  registerCases(() => ({ node: process.execPath, tools: TOOLS }), {
    stripsTypes: Boolean(process.features.typescript),
  }));

describe("on Node.js 22", () =>
  registerCases(() => ({ node: NODE_22, tools: TOOLS }), { stripsTypes: true }));
