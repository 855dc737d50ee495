const path = require("node:path");
const { expand } = require("record.macro/api");
const { compile, evaluate } = require("../support/compile");
const { IMPORT } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

// With no tsconfig, a file sees the DOM's types.
const filename = createProject({}).path("module.ts");

test.each([
  ["Map<string, number>", "a `Map`"],
  ["Readonly<Set<number>>", "a `Set`"],
  ["ReadonlyMap<string, 1>", "a `ReadonlyMap`"],
  ["WeakMap<object, 1>", "a `WeakMap`"],
  ["Date", "a `Date`"],
  ["RegExp", "a `RegExp`"],
  ["Promise<{ id: 1 }>", "a `Promise`"],
  ["Uint8Array", "a `Uint8Array`"],
  ["ArrayBuffer", "an `ArrayBuffer`"],
  ["NodeList", "a `NodeList`"],
  ["Storage", "a `Storage`"],
  ["HTMLFormElement", "an `HTMLFormElement`"],
  ["FormData", "a `FormData`"],
  ["Registry", "a `Map`"],
  ["Date & { id: 1 }", "a `Date`"],
])("record<%s>() says that it is %s", (type, what) => {
  const source = `${IMPORT}interface Registry extends Map<string, 1> { id: 1 } record<${type}>();`;
  expect(() => expand(source, { filename })).toThrow(
    `\`${type}\` is ${what}, which a plain object cannot be. Make one as usual, and keep it in a field of a record.`,
  );
});

test.each([
  ["Error", "message"],
  ["RequestInit", "method"],
  ["HTMLElement", "title"],
  ['Pick<Map<1, 1>, "size">', "size"],
])("record<%s>() has named fields only, and compiles", (type, field) => {
  expect(evaluate(`${IMPORT}export default record<${type}>().keys;`, { filename }).default).toContain(field);
});

test("a symbol brand is no field, in a record or in a union", () => {
  const { made } = evaluate(`${IMPORT}import { z } from "zod";
    const cat = z.object({ kind: z.literal("cat"), lives: z.number() }).brand<"Cat">();
    type Cat = z.infer<typeof cat>;
    const given = { lives: 9, kind: "cat" };
    export const made = [record<Cat>().make(given), record<Cat | { kind: "dog" }>().make(given)];`);
  expect(made.map(Reflect.ownKeys)).toEqual([
    ["kind", "lives"],
    ["kind", "lives"],
  ]);
});

test.each([
  ["a record", "T"],
  ["a union", 'T | { kind: "b" }'],
  ["a large union", 'T | ({ kind: "b" } & Record<`f${1 | 2 | 3 | 4 | 5}${1 | 2 | 3 | 4}`, 1>)'],
])(
  "`update` of %s reads what a record and a patch inherit, and no key that is not a field",
  (_title, type) => {
    const { R } = evaluate(
      `${IMPORT}interface T { kind: "a"; x: number; y: number } export const R = record<${type}>();`,
    );
    const record = Object.create({
      kind: "a",
      get x() {
        return 1;
      },
      y: 2,
    });
    const patch = Object.create({ x: 8 }, { y: { get: () => 3, enumerable: true } });
    Object.defineProperty(patch, "extra", { enumerable: true, get: () => R.make(null) });
    const plainPatch = Object.create(Object.prototype, Object.getOwnPropertyDescriptors(patch));
    for (const change of [R.update, R.merge]) {
      expect(change(record, patch)).toStrictEqual({ kind: "a", x: 8, y: 3 });
      expect(change(record, plainPatch)).toStrictEqual({ kind: "a", x: 1, y: 3 });
    }
  },
);

describe("`fields`", () => {
  const KINDS = { string: "string", number: "number", Date: "date", "1[]": "array" };
  const factsAt = (index) => ({
    name: `name${index}x`,
    kind: Object.values(KINDS)[index % 4],
    optional: index % 3 === 1,
    nullable: index % 5 === 0,
    readonly: index % 7 === 2,
  });
  const moduleOf = (count, members) => {
    const fields = Array.from({ length: count }, (_, index) => {
      const { name, optional, nullable, readonly } = factsAt(index);
      const type = Object.keys(KINDS)[index % 4] + (nullable ? " | null" : "");
      return `${readonly ? "readonly " : ""}${name}${optional ? "?" : ""}: ${type};`;
    });
    return `${IMPORT}export const { ${members} } = record<{ ${fields.join(" ")} }>();`;
  };

  test.each([0, 1, 2, 3, 5, 16, 40])("gives every fact of %i fields", (count) => {
    const { fields } = evaluate(moduleOf(count, "fields"));
    expect(fields.map(({ get: _get, set: _set, ...facts }) => Object.entries(facts))).toEqual(
      Array.from({ length: count }, (_, index) => Object.entries(factsAt(index))),
    );
  });

  test("adds no second copy of a name to `keys` and `update`", () => {
    const mentions = (members) => compile(moduleOf(210, members)).code.match(/name\d+x/g).length;
    expect(mentions("keys, update, fields")).toBe(mentions("keys, update"));
  });

  test("shares nothing that a user can sort", () => {
    const { described } = evaluate(`${IMPORT}type Size = "small" | "large";
      const R = record<{ b: Size; a: Size }>();
      R.keys.sort();
      export const described = R.fields;`);
    described[0].choices.reverse();
    expect(described.map(({ name, choices }) => [name, ...choices])).toEqual([
      ["b", "large", "small"],
      ["a", "small", "large"],
    ]);
  });
});

describe("a descriptor with large `fields`", () => {
  const warningsOf = (name, bytes, code) => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    const type = `interface T {\n/** ${"é".repeat(bytes / 2)} */\na: string }`;
    expand(`${IMPORT}${type}\n${code}`, { filename: path.resolve(`${name}.ts`) });
    const warnings = warn.mock.calls.flat();
    warn.mockRestore();
    return warnings;
  };

  test("warns once, with the size and the line to write", () => {
    expect(
      warningsOf("whole", 9000, 'export const T = record<T>({ layout: "fixed" }); console.log(T, T);'),
    ).toEqual([
      "record.macro: whole.ts:5: This descriptor is exported or passed on whole, so it carries 8.8 KB of `fields`. " +
        'Take only the members that you use: `export const { make, update, merge } = record<T>({ layout: "fixed" });` ' +
        "If you need `fields`, name it there too.",
    ]);
  });

  test.each([
    ["small", 8000, "export const T = record<T>();"],
    ["named", 9000, "export const { make, fields } = record<T>();"],
    ["local", 9000, "const T = record<T>(); export default T.fields;"],
  ])("is quiet when %s", (name, bytes, code) => expect(warningsOf(name, bytes, code)).toEqual([]));
});

test("functions work when an import cycle calls them before their module has run", () => {
  const project = createProject({});
  const source = `${IMPORT}import type { CSSProperties } from "react"; import "./early.mjs";
    const Style = record<CSSProperties & { [name: \`--\${string}\`]: string }>();
    export function restyle(style, patch) { return Style.entries(Style.update(Style.make(style), patch)); }`;
  project.write({
    "styles.mjs": compile(source).code,
    "early.mjs": `import { restyle } from "./styles.mjs";
      console.log(JSON.stringify(restyle({ "--a": "1", no: 1, top: 1 }, { top: 2 })));`,
  });
  expect(project.run(process.execPath, "styles.mjs").trim()).toBe('[["top",2],["--a","1"]]');
});
