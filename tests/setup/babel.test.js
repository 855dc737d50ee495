// The expansion among other Babel plugins, and the ways to import and configure it.
const { expand } = require("record.macro/api");
const { babel, compile, evaluate, HOSTS, run } = require("../support/compile");
const { IMPORT } = require("../support/keys");

const POINT = "record<{ x: number; y?: number }>().make({ x: 1 })";
const point = { x: 1, y: undefined };

describe("imports", () => {
  test.each([
    ["a namespace", `import * as all from "record.macro"; export default all.${POINT};`],
    ["a required namespace", `const all = require("record.macro"); exports.default = all.${POINT};`],
    ["a member of require", `exports.default = require("record.macro").${POINT};`],
    ["import =", `import all = require("record.macro"); export default all.${POINT};`],
  ])("the plugin takes %s", (_title, code) => expect(evaluate(code).default).toStrictEqual(point));

  describe.each(Object.keys(HOSTS))("the %s", (host) => {
    test.each([
      [
        "one name under two aliases",
        `import { record, record as again } from "record.macro"; again<{}>().keys; export default ${POINT};`,
      ],
      [
        "two imports",
        `import { chain } from "record.macro"; ${IMPORT} export default chain(${POINT}, (p) => p);`,
      ],
      [
        "types beside values",
        `import { record, Descriptor, type Sealed } from "record.macro"; let d: Descriptor<Sealed<{}>> | typeof record; export default ${POINT};`,
      ],
      [
        "a type import first",
        `import type { Field } from "record.macro"; ${IMPORT} export type { Field }; export default ${POINT};`,
      ],
      [
        "require in a function",
        `function f() { const { record } = require("record.macro"); return ${POINT}; } exports.default = f();`,
      ],
      [
        "a name that only looks like it",
        `${IMPORT} const f = (record) => record; export default f(${POINT});`,
      ],
      [
        "a namespace block",
        `${IMPORT} namespace N { export const { make } = record<{ x: number; y?: number }>(); } export default N.make({ x: 1 });`,
      ],
      [
        "a descriptor that is reassigned",
        `${IMPORT} let R = record<{}>(); R = record<{ x: number; y?: number }>(); export default R.make({ x: 1 });`,
      ],
      [
        "a pattern with a rest",
        `${IMPORT} const { keys, ...rest } = record<{ x: number; y?: number }>(); export default rest.make({ x: 1 });`,
      ],
      [
        "a separate export",
        `${IMPORT} const R = record<{ x: number; y?: number }>(); export { R }; export default exports.R.make({ x: 1 });`,
      ],
    ])("takes %s", (_title, code) => expect(evaluate(code, { host }).default).toStrictEqual(point));
  });

  test.each([
    ['export * from "record.macro";', "cannot be re-exported"],
    ['export { chain } from "record.macro";', "cannot be re-exported"],
    ['import("record.macro");', "cannot be imported at run time"],
    ['import * as all from "record.macro"; use(all);', "cannot be passed on"],
    ['import { Nullable } from "record.macro"; use(Nullable);', "Name one of its members"],
    ['import { recrod } from "record.macro"; recrod();', "Did you mean `record`?"],
    ['import { chain } from "record.macro"; new chain();', "cannot be used as a value"],
    ['import { chain } from "record.macro"; enum E { A = chain as any }', "cannot be used as a value"],
    ['import { chain } from "record.macro"; const alias = chain;', "cannot be used as a value"],
  ])("%s is refused", (code, message) => expect(() => compile(code)).toThrow(message));
});

describe("options", () => {
  test.each([
    [{ treshold: 1 }, "`treshold` is not an option. Did you mean `threshold`?"],
    [{ threshold: -1 }, "The option `threshold` must be a whole number, 0 or more, not -1."],
    [{ threshold: "3" }, 'The option `threshold` must be a whole number, 0 or more, not "3".'],
    [{ count: "some" }, 'The option `count` must be "optional" or "all", not "some".'],
    [{ tsconfig: true }, "The option `tsconfig` must be a path, not true."],
  ])("%j is refused everywhere", (options, message) => {
    for (const host of Object.keys(HOSTS)) expect(() => compile(IMPORT, { host, options })).toThrow(message);
    expect(() => expand(IMPORT, options)).toThrow(message);
  });

  test("the default threshold is 10, and a record is sparse only above it", () => {
    const layoutOf = (count) =>
      expand(`${IMPORT}record<{ ${Array.from({ length: count }, (_, n) => `f${n}?: 1`).join()} }>();`)
        .records[0].layout;
    expect([layoutOf(10), layoutOf(11)]).toEqual(["fixed", "sparse"]);
  });
});

describe("expand", () => {
  test("leaves types and JSX alone, and describes each record", () => {
    const source = `${IMPORT}interface P { x: number; y?: number }\nconst P = record<P>();\nexport const view = (x: number) => <a {...P.make({ x })} />;`;
    const { code, map, records, dependencies } = expand(source, { filename: "view.tsx" });
    expect(code.replaceAll(/\s+/g, " ")).toBe(
      "interface P { x: number; y?: number } export const view = (x: number) => <a {...{ x, y: void 0 }} />;",
    );
    expect(map).toMatchObject({ sources: ["view.tsx"], sourcesContent: [source] });
    expect(dependencies).not.toContainEqual(expect.stringMatching(/view/));
    expect(records).toEqual([
      {
        name: "P",
        type: "P",
        line: 3,
        column: 11,
        fields: ["x", "y"],
        optionalFields: ["y"],
        layout: "fixed",
        reason: "1 optional field, within the threshold of 10",
        nearThreshold: false,
        optimize: "speed",
      },
    ]);
  });

  test("returns other code as it is", () => {
    expect(expand("not ( code")).toEqual({
      code: "not ( code",
      map: null,
      dependencies: [],
      records: [],
      converters: [],
    });
  });

  test.each([
    "class A { @dec m(@dec p) {} }",
    "export @dec class A { @dec accessor x = 1 }",
    "const n = <number>x; using r = f();",
  ])("parses %s", (code) => {
    expect(expand(`${IMPORT}${code}; ${POINT};`, { filename: "a.ts" }).code).toContain("y: void 0");
  });
});

test("a path that Istanbul has instrumented before the macro still compiles, and counts", () => {
  const source =
    'import { chain, setIn } from "record.macro"; export default chain(setIn({ a: 1 }, (x) => x.a, 2), (x) => x.a);';
  const { code } = compile(source, {
    plugins: [["babel-plugin-istanbul", { coverageVariable: "pathCoverage", exclude: [] }], HOSTS.macro({})],
  });
  expect(run(code).default).toBe(2);
  expect(Object.values(globalThis.pathCoverage).map(({ f }) => f)).toEqual([{ 0: 1, 1: 1 }]);
});

test("the order of plugins does not matter", () => {
  const { code } = compile(`${IMPORT}export default ${POINT};`, {
    presets: [],
    plugins: ["@babel/plugin-transform-typescript", HOSTS.plugin({})],
  });
  expect(run(code).default).toStrictEqual(point);
});

test("an AST without its text is refused", () => {
  const options = { filename: "a.ts", configFile: false, presets: ["@babel/preset-typescript"] };
  const ast = babel.parseSync(`${IMPORT}${POINT};`, options);
  expect(() =>
    babel.transformFromAstSync(ast, undefined, { ...options, plugins: [HOSTS.plugin({})] }),
  ).toThrow("Pass the source along with its AST");
});

test.each(Object.keys(HOSTS))("output of the %s is memoised by the React Compiler, and renders", (host) => {
  const source = `import * as React from "react";
    import { chain, Nullable, record, updateIn } from "record.macro";
    const Style = record<React.CSSProperties>();
    export function Badge({ user, theme }) {
      const style = Style.make({ margin: 0, color: theme.color });
      const next = updateIn(user, (u) => u.stats.visits, (n) => n + 1);
      return <b style={style} title={Nullable.map(user.name, (name) => name.trim())}>
        <i style={Style.make({ top: theme.top })}>{chain(next, (u) => u.stats.visits, 0)}</i>
      </b>;
    }`;
  const { code } = compile(source, {
    filename: `${__dirname}/badge.tsx`,
    plugins: [HOSTS[host]({}), ["babel-plugin-react-compiler", { panicThreshold: "all_errors" }]],
  });
  expect(code).toContain("react/compiler-runtime");
  const { Badge } = run(code);
  const element = require("react").createElement(Badge, {
    user: { name: " Ada ", stats: { visits: 1 } },
    theme: { top: 2 },
  });
  expect(require("react-dom/server").renderToStaticMarkup(element)).toBe(
    '<b style="margin:0" title="Ada"><i style="top:2px">2</i></b>',
  );
});
