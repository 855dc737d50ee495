const { runInThisContext } = require("node:vm");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { expand } = require("record.macro/api");
const { compile } = require("../support/compile");

const SOURCE = `import { codec } from "record.macro";
import "node:fs";
const first = codec<{ a: string }>().decode;
const second = codec<{ b: { c: string } }>().decode;
first({ a: "" });
second({ b: {} });`;

test.each([
  ["Babel", () => compile(SOURCE, { sourceMaps: true })],
  ["a host that edits text", () => expand(SOURCE, { filename: "source.ts" })],
])("under %s, a stack trace through a codec points at its call", (_host, build) => {
  const { code, map } = build();
  let stack;
  try {
    runInThisContext(code.replace(/^import .*/m, ""), { filename: "emitted.js" });
  } catch (error) {
    ({ stack } = error);
  }
  const lines = [...stack.matchAll(/emitted\.js:(\d+):(\d+)/g)].map(
    ([, line, column]) => originalPositionFor(new TraceMap(map), { line: +line, column: column - 1 }).line,
  );
  // The helper that throws serves both codecs, and belongs to the first.
  expect(lines).toEqual([3, 4, 6]);
});
