// A form as Express parses one. The time for it is that for its entries, which this counts by the text that is read.
import { schema } from "record.macro";
import { read } from "../support/schema-results";

/** The result of `work`, and the length of all the names that it takes apart. */
function measured(work) {
  const exec = Reflect.get(RegExp.prototype, "exec");
  let letters = 0;
  RegExp.prototype.exec = function (text) {
    letters += text.length;
    return exec.call(this, text);
  };
  try {
    return [work(), letters];
  } finally {
    RegExp.prototype.exec = exec;
  }
}

const LONG = "k".repeat(10_000);
const many = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));
const chain = (levels) =>
  Array.from({ length: levels }).reduce((next) => ({ name: "a", next }), { name: "a" });
interface Link {
  name: string;
  next?: Link;
}

test.each([
  [
    "a long key over many keys",
    schema<Record<string, Record<string, string>>>({ from: "form" }),
    { [LONG]: many(2000, "a") },
  ],
  [
    "a long key over many values",
    schema<Record<string, string[]>>({ from: "form" }),
    { [LONG]: Array(2000).fill("a") },
  ],
  ["many deep chains", schema<Record<string, Link>>({ from: "form" }), many(10, chain(450))],
])("%s is read once", (_title, form, input) => {
  const [value, letters] = measured(() => read(form, input));
  expect(value).toEqual(input);
  expect(letters).toBeGreaterThan(1000);
  expect(letters).toBeLessThan(2 * JSON.stringify(input).length);
});

test("so is a long key that a flat type ignores", () => {
  const [value, letters] = measured(() =>
    read(schema<{ a: string }>({ from: "form" }), { a: "b", [LONG]: Array(2000).fill("a") }),
  );
  expect([value, letters < 2 * LONG.length]).toEqual([{ a: "b" }, true]);
});

test("objects and names mix, and an object with no values is no entry", () => {
  interface Mixed {
    a: { b: { c: number; d: number[] }; e?: { f: string }; g?: { f: string } };
    h: string[];
  }
  const input = {
    "a.b": { c: "1", d: { "": "2" } },
    a: { e: { f: "" }, g: { f: null }, b: {} },
    "h[]": ["x", "y"],
  };
  expect(read(schema<Mixed>({ from: "form" }), input)).toEqual({ a: { b: { c: 1, d: [2] } }, h: ["x", "y"] });
});
