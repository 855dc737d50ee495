const { expand } = require("record.macro/api");
const { rowOf, table } = require("../../dist/hosts/cli/explain");
const { compile, evaluate } = require("../support/compile");
const { IMPORT } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const STATE = 'type State = { status: "idle" } | { status: "busy"; since: Date; note?: string };';
const membersOf = (declarations, type = "T") =>
  expand(`import { record, type Sealed } from "record.macro"; ${declarations}\nrecord<${type}>().keys;`)
    .records[0].members;
const layoutsOf = (...source) => membersOf(...source).map(({ tags, layout }) => `${tags} ${layout}`);

test("`make` with a literal tag is exactly the literal", () => {
  const codeOf = (body) => compile(`${IMPORT}${STATE} export const run = (since, note) => ${body};`).code;
  expect(codeOf('record<State>().make({ note, since, status: "busy" })')).toBe(
    codeOf('({ status: "busy", since, note })'),
  );
});

test.each([
  ["as written", 'type T = { k: "z" } | { k: "a" } | { k: "m" };'],
  [
    "through aliases",
    'interface A { k: "a" } interface Z { k: "z" } type U = Z | A; type T = U | { k: "m" };',
  ],
  ["in an intersection", 'type T = { id: 1 } & ({ k: "z" } | { k: "a" } | { k: "m" });'],
  ["in a generic", 'type G<V> = { k: "z"; v: V } | { k: "a"; v: V[] } | { k: "m" }; type T = G<1>;'],
  ["from one declaration", 'interface E<K> { k: K } type T = E<"z"> | E<"a"> | E<"m">;'],
  ["under `Exclude`", 'type T = Exclude<{ k: "z" } | { k: "b" } | { k: "a" } | { k: "m" }, { k: "b" }>;'],
  ["under `Readonly`", 'type T = Readonly<{ k: "z" } | { k: "a" } | { k: "m" }>;'],
  [
    "from a table",
    "interface By { z: 1; a: 2; m: 3 } type T = { [K in keyof By]: { k: K; v: By[K] } }[keyof By];",
  ],
  [
    "from zod",
    'import { z } from "zod"; const t = z.discriminatedUnion("k", [z.object({ k: z.literal("z") }), z.object({ k: z.literal("a") }), z.object({ k: z.literal("m") })]); type T = z.infer<typeof t>;',
  ],
])("members come in the order of the source: %s", (_title, declarations) => {
  expect(membersOf(declarations).map(({ tags }) => tags)).toEqual(['k: "z"', 'k: "a"', 'k: "m"']);
});

test.each(["T", "Sealed<T>"])("in %s, a member's layout tag outranks that of a union around it", (type) => {
  const declarations = `
    /** @fixed */ interface A { k: "a"; x?: 1 }
    interface B { k: "b"; x?: 1 }
    /** @fixed */ type AlsoB = B;
    /** @fixed */ type Inner = { k: "c"; x?: 1 } | { k: "d"; x?: 1 };
    /** @sparse */ type T = A | AlsoB | Inner | { k: "e"; x?: 1 };`;
  expect(layoutsOf(declarations, type)).toEqual([
    ...["a", "b", "c", "d"].map((value) => `k: "${value}" fixed`),
    'k: "e" sparse',
  ]);
});

test("a union's layout tag does not hold for a type that is derived from it", () => {
  const declarations = "\n/** @sparse */\ntype U = { k: 1; x?: 1 } | { k: 2 }; type T = U & { id: 1 };";
  expect(layoutsOf(declarations)).toEqual(["k: 1 fixed", "k: 2 fixed"]);
});

test("the tag is the field with the fewest values", () => {
  const declarations = 'type T = { op: "+"; type: "Sum" } | { op: "&&" | "||"; type: "Test" };';
  expect(membersOf(declarations).map(({ tags }) => tags)).toEqual(['type: "Sum"', 'type: "Test"']);
});

test("each member has the field order that it has alone", () => {
  const declarations = 'type T = ({ k: 1 } & Record<"b" | "a", 1>) | ({ k: 2 } & Record<"a" | "b", 2>);';
  expect(membersOf(declarations).map(({ fields }) => fields.join(""))).toEqual(["kba", "kab"]);
});

test("a union with one possible member is a plain record", () => {
  const { keys } = evaluate(
    `${IMPORT}${STATE} export const { keys } = record<State & { status: "busy" }>();`,
  );
  expect(keys).toEqual(["status", "since", "note"]);
});

test("`fields` of a union says what holds for every member", () => {
  const { fields } = evaluate(`${IMPORT} export const { fields } = record<
    | {
        /** Of the first */
        k: "z";
        /** Of both */
        readonly error: null;
        size?: number;
      }
    | {
        size: string;
        k: "b" | "a";
        /** Of both */
        error: string;
        own: 1;
      }
  >();`);
  const plain = { optional: false, nullable: false, readonly: false };
  expect(fields.map(({ get: _get, set: _set, ...facts }) => facts)).toStrictEqual([
    { ...plain, name: "k", kind: "string", choices: ["z", "b", "a"] },
    { ...plain, name: "error", kind: "string", nullable: true, readonly: true, doc: "Of both" },
    { ...plain, name: "size", kind: "unknown", optional: true },
  ]);
  expect(fields[0].set({ k: "a", error: "", size: "", own: 1 }, "z")).toStrictEqual({
    k: "z",
    error: "",
    size: "",
  });
});

test("a tag's values follow the file that declares them", () => {
  const project = createProject({
    "kinds.ts": 'export enum Kind { A = "a", B = "b" }',
    "shapes.ts":
      'import type { Kind } from "./kinds"; export type T = { k: Kind.A; a: 1 } | { k: Kind.B; other: Missing };',
  });
  const source = `${IMPORT}import type { T } from "./shapes"; export const { make } = record<T>();`;
  const filename = project.path("use.ts");
  expect(expand(source, { filename }).dependencies).toContain(project.path("kinds.ts"));
  project.write({ "kinds.ts": 'export enum Kind { A = "first", B = "b" }' });
  expect(evaluate(source, { filename }).make({ k: "first", a: 1, other: 2 })).toStrictEqual({
    k: "first",
    a: 1,
  });
});

test("explain shows each member's layout", () => {
  const source = `${IMPORT}const Reply = record<
    { ok: true; [name: \`x-\${string}\`]: string } | { ok: false; code: 404 } | { ok: false; code: 500 | 503; a?: 1; b?: 1 }
  >({ threshold: 1 }); Reply.keys;`;
  expect(table([rowOf("a.ts", expand(source).records[0], 7)])).toBe(`\
Where      Name                          Macro   Fields  Optional  Layout  Optimize  Bytes  Reason
a.ts:2:15  Reply                         record       1         0  sparse  speed         7  a union of 3 members
             ok: true                                 1         0  fixed                    0 optional fields, within the threshold of 1; open to keys of type \`x-\${string}\`
             ok: false, code: 404                     2         0  fixed                    0 optional fields, within the threshold of 1
             ok: false, code: 500 | 503               4         2  sparse                   2 optional fields, above the threshold of 1 (!) one field fewer makes it fixed`);
});
