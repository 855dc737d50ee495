// The two ways in which a module gets its helpers.
const { execFileSync } = require("node:child_process");
const { expand } = require("record.macro/api");
const { babel, compile, evaluate, ROOT } = require("../support/compile");

const IMPORT = 'import { codec, schema } from "record.macro";';
const DECODE = "codec<{ a: string }>().decode";
const shared = (source) => compile(source, { options: { helpers: "import" } }).code;

test("a module gets copies unless it asks, and just those that it reaches", () => {
  const { code } = compile(`${IMPORT} export const decode = ${DECODE};`);
  const declared = [...code.matchAll(/^function (\w+)/gm)].map(([, name]) => name);
  expect(code).not.toContain("record.macro");
  expect(declared.filter((name) => code.split(new RegExp(`\\b${name}\\b`)).length < 3)).toEqual([]);
  expect(new Set(code.match(/\b_\w+/g))).toEqual(new Set(declared));
});

test("the import comes first, since another may lead back to the module and call in early", () => {
  const source = `"use client";\n// Licence\nimport "./cycle";\n${IMPORT}\nexport const decode = ${DECODE};`;
  for (const code of [shared(source), expand(source, { helpers: "import" }).code])
    expect(code).toMatch(
      /^"use client";\s+\/\/ Licence\nimport \{.*\} from "record\.macro\/runtime";\nimport "\.\/cycle";/,
    );
});

test.each([
  ["sets module.exports", `${IMPORT} module.exports = { decode: ${DECODE} };`],
  ["sets a member of exports", `const { codec } = require("record.macro"); exports.decode = ${DECODE};`],
])("a module that %s requires its helpers", (_title, source) => {
  expect(shared(source)).toMatch(/^const \{[^]*?\} = require\("record\.macro\/runtime"\);/);
  expect(() => evaluate(source, { options: { helpers: "import" } }).decode({})).toThrow(
    "a: expected string, got undefined",
  );
});

test.each([
  "schema<{ a: 1 }>().validateOrThrow(input);",
  "(schema<{ a: 1 }>({ check: Boolean }).validate as any)(input);",
  "record<{ a: 1 }>().fields.forEach(register);",
])("no mark lets a minifier drop the call in %s", (statement) => {
  const source = `import { record, schema } from "record.macro"; ${statement}`;
  for (const code of [shared(source), expand(source, { helpers: "import" }).code]) {
    const last = babel
      .parseSync(code, { configFile: false, parserOpts: { plugins: ["typescript"] } })
      .program.body.findLast(({ expression }) => expression);
    expect(code.slice(0, last.start).trimEnd()).not.toMatch(/PURE__\*\/$/);
    expect(code.slice(last.start, last.end)).toMatch(/^\(?_/);
  }
});

describe.each(["inline", "import"])("with helpers: %s", (helpers) => {
  const run = (source) => evaluate(IMPORT + source, { options: { helpers } });

  test("a module may hide the globals and names that helpers use", () => {
    const { value, issues } = run(`
      const [Array, Number, JSON, Map, String, Math, undefined, _fail, _validated] = [1, 2, 3, 4, 5, 6, 7, 8, 9];
      const { validate } = schema<{ n: number[]; u: { a: 1 } | { b: string }; s?: "x" | "y" }>();
      export const { value } = validate({ n: [1], u: { b: "b" } }), { issues } = validate({ n: 1, u: { a: 1 }, s: "z" });`);
    expect([value, issues.map(({ message }) => message)]).toEqual([
      { n: [1], u: { b: "b" } },
      ["expected array, got number", 'expected "x" or "y", got "z"'],
    ]);
  });

  test("the expressions in a call's options are evaluated once, where it stands", () => {
    const { log, results } = run(`
      export const log = [], results = [];
      const atLeast = (least) => (log.push(least), (n) => n >= least);
      const { validate, validateOrThrow } = schema<number>({ check: atLeast(1) }), other = log.push("next");
      const one = (schema<number>({ check: atLeast(2) }) as any).validate;
      const made = [];
      for (const least of [3, 4]) made.push(schema<number>({ check: atLeast(least) }));
      results.push(validateOrThrow(1), ...[validate, one, made[0].validate, made[1].validate].map((check) => check(3).value));`);
    expect([log, results]).toEqual([
      [1, "next", 2, 3, 4],
      [1, 3, 3, 3, undefined],
    ]);
  });
});

test.each([
  ["require", 'require("record.macro/runtime")'],
  ["import", 'await import("record.macro/runtime")'],
])("record.macro/runtime loads no compiler code, by %s", (_way, load) => {
  const script = `const { createRequire } = await import("node:module"), require = createRequire(process.cwd() + "/");
    const { kindOf } = ${load};
    console.log(JSON.stringify([kindOf(new Map()), Object.keys(require.cache).filter((file) => !/dist.runtime./.test(file))]));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT });
  expect(JSON.parse(printed)).toEqual(["Map", []]);
});
