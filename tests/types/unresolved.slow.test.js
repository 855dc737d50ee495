// A field's `?` decides the layout, so it may never be guessed from a type that does not resolve.
const { expand } = require("record.macro/api");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const M = "export interface M { a?: 1; b: 2; c: 3 }";
const PACKAGE = `import type { M } from "peer";
  export type Picked = Pick<M, "a" | "b">;
  export declare function load(): Pick<M, "a" | "b">;
  export declare function loadMore(): Readonly<Picked> & {};
  export interface Api { a: { b: { c: { d: { e: { f: Picked } } } } } }`;
const PRELUDE = `import { record, codec, equals } from "record.macro";
  import type { M } from "./m"; import type * as all from "./m"; import type { Again } from "./barrel";
  import type * as kit from "kit"; type AB = "a" | "b";`;
const FILES = {
  "tsconfig.json": { compilerOptions: { strict: true, allowJs: true } },
  "barrel.ts": 'export type { M as Again } from "./m";',
  "typed.js": '/** @typedef {Pick<import("./m").M, "a" | "b">} T */\nexport {};',
  "node_modules/kit/index.d.ts": PACKAGE,
};

// Each of these is `{ a?: 1; b: 2 }` when M is there.
const TYPES = [
  ["Pick", "type T = Pick<M, AB>"],
  ["Omit", 'type T = Omit<M, "c">'],
  ["Readonly of Pick", "type T = Readonly<Pick<M, AB>>"],
  ["Pick of Pick", "type T = Pick<Pick<M, AB>, AB>"],
  ["an intersection", 'type T = Pick<M, "a"> & Required<Pick<M, "b">>'],
  ["a base", "interface T extends Pick<M, AB> {}"],
  ["a generic base", "interface B<X extends { a?: 1; b: 2 }> extends Pick<X, AB> {} type T = B<M>"],
  ["a re-export", "type T = Pick<Again, AB>"],
  ["a namespace", "type T = Pick<all.M, AB>"],
  ["an import type", 'type T = Pick<import("./m").M, AB>'],
  ["a base of what is picked from", "interface B extends M { b: 2 } type T = Pick<B, AB>"],
  ["a union that is picked from", "type T = Pick<M | { a: 1; b: 2 }, AB>"],
  ["constrained keys alone", "type F<X, K extends keyof X> = { [P in K]: 1 }; type T = F<M, AB>"],
  [
    "keys whose constraint is an alias",
    "type Keys<X> = keyof X; type F<X, K extends Keys<X>> = { [P in K]: 1 }; type T = F<M, AB>",
  ],
  [
    "keys that pass through an alias",
    "type Same<K> = K; type F<X, K extends keyof X> = { [P in Same<K>]: 1 }; type T = F<M, AB>",
  ],
  ["a default argument", "type F<K extends keyof X, X = M> = { [P in K]: 1 }; type T = F<AB>"],
  ["renamed keys", "type F<X, K extends keyof X> = { [P in K as `${P & string}`]: 1 }; type T = F<M, AB>"],
  [
    "inferred keys",
    "type F<X> = [AB] extends [infer K extends keyof X] ? { [P in K]: 1 } : never; type T = F<M>",
  ],
  ["an index", 'type T = Pick<{ m: M }["m"], AB>'],
  ["an index of the result", 'type T = { m: Pick<M, AB> }["m"]'],
  ["an element", "type T = [...Pick<M, AB>[]][number]"],
  ["a dictionary's value", 'type T = { [key: string]: Pick<M, AB> }["any"]'],
  ["a branch", "type T = 1 extends 1 ? Pick<M, AB> : never"],
  ["a value", "declare const value: Pick<M, AB>; const copy = { ...value }; type T = typeof copy"],
  ["a result", "declare function get(): Promise<Pick<M, AB>>; type T = Awaited<ReturnType<typeof get>>"],
  ["a JSDoc type", 'type T = import("./typed").T'],
  ["a package's alias", "type T = kit.Picked"],
  ["a long path in a package", 'type T = kit.Api["a"]["b"]["c"]["d"]["e"]["f"]'],
];
const LOCALS = [
  ["a loop's variable", "declare const list: Pick<M, AB>[]; for (const item of list) CALL;"],
  ["a callback's parameter", "declare const list: Pick<M, AB>[]; list.map((item) => CALL);"],
  ["a handler's parameter", "const handle: (item: Pick<M, AB>) => void = (item) => CALL;"],
];
const INFERRED = [
  ["a package's function", "type T = ReturnType<typeof kit.load>"],
  ["a package's function, mapped again", "type T = ReturnType<typeof kit.loadMore>"],
];

const CASES = [
  ...[...TYPES, ...INFERRED].map(([title, type]) => [title, (macro) => `${type}; ${macro}<T>();`]),
  ...LOCALS.map(([title, code]) => [title, (macro) => code.replace("CALL", `${macro}<typeof item>()`)]),
];

// Every module is on disk from the start, so that one program serves them all.
const nameOf = (title, macro) => `${title.replaceAll(/\W/g, "-")}.${macro}.ts`;
const MODULES = Object.fromEntries(
  CASES.flatMap(([title, code]) =>
    ["record", "codec"].map((macro) => [nameOf(title, macro), `${PRELUDE}\n${code(macro)}`]),
  ),
);
let broken, whole;
beforeAll(() => {
  broken = createProject({ ...FILES, ...MODULES });
  whole = createProject({ ...FILES, ...MODULES, "m.ts": M, "node_modules/peer/index.d.ts": M });
});
const expandCase = (project, title, macro) =>
  expand(project.read(nameOf(title, macro)), { filename: project.path(nameOf(title, macro)) });
const expandText = (project, code) => expand(`${PRELUDE}\n${code}`, { filename: project.path("main.ts") });

test.each(CASES.map(([title]) => title))("a `?` that comes through %s", (title) => {
  const [{ fields, optionalFields }] = expandCase(whole, title, "record").records;
  expect([fields, optionalFields]).toEqual([["a", "b"], ["a"]]);
  const isInferred = INFERRED.some(([name]) => name === title);
  expect(() => expandCase(broken, title, "record")).toThrow(
    isInferred
      ? "The field `a` is picked from a type that does not resolve, so it may or may not be optional. " +
          "Run `tsc` with `skipLibCheck` off to see what is missing."
      : /rests on `[\w.]+` .*, but (no types were found for "(\.\/m|peer)"|"\.\/barrel" has no such type)/,
  );
  expect(() => expandCase(broken, title, "codec")).toThrow(/rests on `|does not resolve/);
});

test("the key type of an index signature has to resolve", () => {
  expect(() => expandText(broken, "record<{ a: 1; [key: M]: 1 }>();")).toThrow("rests on `M`");
});

test.each([
  ["a field's type", "record<Pick<{ a?: M; b: M; c: 3 }, AB>>();", ["a"]],
  ["a dictionary's values", "record<Record<AB, M>>();", []],
  ["a constraint that gives no modifiers", "type F<K extends keyof M> = Record<K, 1>; record<F<AB>>();", []],
  ["the constraint of a field's type", "type F<X extends M> = { a?: X; b: 2 }; record<F<1>>();", ["a"]],
])("what does not resolve is no error in %s", (_title, code, optional) => {
  const [{ fields, optionalFields }] = expandText(broken, code).records;
  expect([fields, optionalFields]).toEqual([["a", "b"], optional]);
});

test("under exactOptionalPropertyTypes, an optional field's own type has to resolve", () => {
  const project = createProject({
    "tsconfig.json": { compilerOptions: { strict: true, exactOptionalPropertyTypes: true } },
  });
  expect(() => expandText(project, "record<{ a?: M | null }>();")).toThrow('no types were found for "./m"');
  expect(() => expandText(project, 'record<Partial<Record<"a", M>>>();')).toThrow(
    "The type of the field `a` does not resolve, and under `exactOptionalPropertyTypes` it decides whether " +
      "the key is left out. Run `tsc` to see what is missing.",
  );
  expect(expandText(project, "record<{ a?: M[]; b: M }>();").records[0].fields).toEqual(["a", "b"]);
});

test("a chain of 5,000 types is followed to its end", () => {
  const links = Array.from({ length: 5000 }, (_, n) => `interface T${n} { next?: T${n + 1} }`).join("\n");
  const project = createProject({
    "chain.ts": `${links}\ninterface T5000 extends Gone {}\nexport type { T0 };`,
  });
  expect(() => expandText(project, 'codec<import("./chain").T0>();')).toThrow("rests on `Gone`");
});
