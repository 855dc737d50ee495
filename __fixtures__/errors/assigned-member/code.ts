import { record } from "record.macro";

const Point = record<{ x: number }>();
Point.make = () => ({ x: 0 });
