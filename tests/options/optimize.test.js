// The option `optimize`, and what a fast path must leave as it is.
const { expand } = require("record.macro/api");
const { compile, evaluate } = require("../support/compile");
const { IMPORT, refusalOf } = require("../support/refusal");

const callWith = (options = "") => `${IMPORT}export const Id = schema<{ id: number }>({ ${options} });`;
const hasFastPath = ({ code }) => code.includes("_fast");

test.each([
  [undefined, "", true],
  ["size", "", false],
  ["size", 'optimize: "speed"', true],
  ["speed", 'optimize: "size"', false],
  ["size", 'optimize: "auto"', true],
])("a build for %s, and a call with `%s`", (optimize, options, isFast) => {
  expect(hasFastPath(expand(callWith(options), { optimize }))).toBe(isFast);
});

test.each([
  [{ name: "babel-loader", target: "web" }, false],
  [{ name: "babel-loader", target: "node" }, true],
  [{ name: "metro" }, false],
  [{ name: "metro", isServer: true }, true],
])("Babel's caller %j decides `auto`", (caller, isFast) => {
  expect(hasFastPath(compile(callWith(), { caller, options: { staleWarning: false } }))).toBe(isFast);
  expect(
    hasFastPath(compile(callWith(), { caller, options: { optimize: "speed", staleWarning: false } })),
  ).toBe(true);
});

test("another value is refused", () => {
  const message = 'The option `optimize` must be "auto", "speed" or "size", not "fast".';
  expect(refusalOf('codec<1>({ optimize: "fast" });')).toBe(message);
  expect(() => expand(callWith(), { optimize: "fast" })).toThrow(message);
});

describe.each(["speed", "size"])("for %s", (optimize) => {
  const run = (body) => evaluate(IMPORT + body, { options: { optimize } });
  const nested = (levels, inner) =>
    Array.from({ length: levels - 1 }).reduce((next) => ({ ...inner, next }), inner);
  const CHECKED = 'fields: { next: { check: () => true, message: "is wrong" } }';

  test.each([
    ["{ a: 1; next?: T }", ""],
    ["{ a: 1; next?: T | null } | { a: 2 }", ""],
    ["{ a: 1; next?: T | null } | { b: 1; next?: T | null }", ""],
    ["{ a: 1; next?: T } | { b: 1 }", CHECKED],
    ["{ a: 1; next?: T | null }", `absent: "omit", blanks: "absent", ${CHECKED}`],
    ["{ a: 1; next?: T | string | null } | { b: 1 }", `absent: "omit", blanks: "absent", ${CHECKED}`],
    ["1 | { [key: string]: T }", ""],
  ])("%s may be 1,024 levels deep, and no more", (type, options) => {
    const { validate } = run(`type T = ${type}; export const { validate } = schema<T>({ ${options} });`);
    expect([1024, 1025].map((levels) => validate(nested(levels, { a: 1 })).issues)).toEqual([
      undefined,
      [{ path: [], message: "the data is cyclic, or nested more than 1024 levels deep" }],
    ]);
  });

  test("a fault at the bottom of recursive data has each level read at most twice", () => {
    const { validate } = run("type T = { a: 1; next?: T }; export const { validate } = schema<T>();");
    let reads = 0;
    const watched = (next) => Object.defineProperty({ a: 1 }, "next", { get: () => (reads++, next) });
    expect(validate(Array.from({ length: 200 }).reduce(watched, { a: 2 })).issues).toHaveLength(1);
    expect(reads).toBe(optimize === "speed" ? 400 : 200);
  });

  test("a description is built once, on first use, even if an import cycle calls in early", () => {
    const { early, same } = run(`import type { Pattern } from "record.macro/rules";
      export const early = parse({ id: "a" }), same = validator() === validator();
      const Id = schema<{ id: string & Pattern<"^a$"> }>();
      function parse(input) { return Id.validate(input); }
      function validator() { return schema<{ n: 1 }>().validate; }`);
    expect([early, same]).toEqual([{ value: { id: "a" } }, true]);
  });
});
