// Projects in which each file declares a type `T` and a value `v` from those of the files before it.
const fc = require("fast-check");

/** Ways to name the `T` and `v` of file `n`. Each gives its imports, then the two names. */
const ROUTES = {
  direct: (n, as) => [`import { type T${n} as T${as}, v${n} as v${as} } from "./f${n}";`],
  star: (n, as) => [`import { type T${n} as T${as}, v${n} as v${as} } from "./stars";`],
  renamed: (n, as) => [`import { type R${n} as T${as}, r${n} as v${as} } from "./named";`],
  passedOn: (n, as) => [`import { type P${n} as T${as}, p${n} as v${as} } from "./local";`],
  namespace: (n, as) => [`import * as ns${as} from "./stars";`, `ns${as}.T${n}`, `ns${as}.v${n}`],
  nested: (n, as) => [`import { all as ns${as} } from "./named";`, `ns${as}.T${n}`, `ns${as}.v${n}`],
  importType: (n, as) => [`import { v${n} as v${as} } from "./stars";`, `import("./stars").T${n}`],
  importEquals: (n, as) => [
    `import * as ns${as} from "./stars"; import T${as} = ns${as}.T${n}; import v${as} = ns${as}.v${n};`,
  ],
  byDefault: (n, as) => [`import T${as} from "./default${n}"; import { v${n} as v${as} } from "./f${n}";`],
  required: (n, as) => [`import ns${as} = require("./assigned");`, `ns${as}.T${n}`, `ns${as}.v${n}`],
  ambient: (n, as) => [`import { v${n} as v${as} } from "./f${n}";`, `Global${n}`],
  virtual: (n, as) => [`import { type T${n} as T${as}, v${n} as v${as} } from "virtual";`],
};

/** `T` is the name, `own` some fields, and `a` and `b` are earlier files' `{ T, v }`. */
const TYPES = {
  plain: (T, own) => `export interface ${T} { ${own} }`,
  base: (T, own, a) => `type B = ${a.T}; export interface ${T} extends B { ${own} }`,
  fields: (T, own, a, b) => `export interface ${T} { ${own}; one: ${a.T}; many?: ${b.T}[] }`,
  tagField: (T, own, a) => `export interface ${T} { ${own}; tag?: ${a.T}["kind"] }`,
  keyField: (T, own, a) => `export type ${T} = { ${own}; key: keyof ${a.T} }`,
  valueField: (T, own, a) => `export interface ${T} { ${own}; value?: typeof ${a.v} }`,
  both: (T, own, a, b) => `export type ${T} = Omit<${a.T}, "kind"> & Partial<${b.T}>`,
  clash: (T, own, a) => `export type ${T} = { ${own} } & { kind: ${a.T}["kind"] }`,
  union: (T, own, a) => `export type ${T} = { ${own} } | { kind: ${a.T}["kind"]; other: 1 }`,
  picked: (T, own, a) => `export type ${T} = Pick<${a.T}, "kind" | "maybe">`,
  mapped: (T, own, a, b) => `export type ${T} = { [K in keyof ${a.T}]: ${b.T}["kind"] }`,
  keyed: (T, own, a, b) => `export type ${T} = Record<${a.T}["kind"], ${b.T}> & { ${own} }`,
  generic: (T, own, a, b) =>
    `type G<X, Y = ${b.T}> = { [K in keyof X]?: Y }; export interface ${T} extends G<${a.T}> {}`,
  branch: (T, own, a, b) => `export type ${T} = ${a.T} extends { kind: "k0" } ? ${b.T} : { ${own} }`,
  indexed: (T, own, a, b) => `interface Both { a: ${a.T}; b: ${b.T} } export type ${T} = Both["a"]`,
  viaThis: (T, own, a) => `interface Both { a: ${a.T}; b: this["a"] } export type ${T} = Both["b"]`,
  ofValue: (T, own, a) => `export type ${T} = typeof ${a.v}`,
  result: (T, own, a) =>
    `function get() { const inner = ${a.v}; return { ...inner }; } export type ${T} = ReturnType<typeof get>`,
  ofClass: (T, own, a) =>
    `export class ${T} { kind = ${a.v}.kind; maybe?: 1; held; constructor() { this.held = ${a.v}; } }`,
  computed: (T, own, a) => `const key = ${a.v}.kind; export interface ${T} { [key]: 1; ${own} }`,
  branded: (T, own, a) =>
    `const mark = Symbol(); export interface ${T} { ${own}; [mark]: ${a.T}["kind"] extends "k0" ? never : string }`,
  open: (T, own, a) => `export interface ${T} { ${own}; [key: \`\${${a.T}["kind"]}-\${string}\`]: 1 }`,
  fromPackage: (T, own) => `export type ${T} = import("kit").Registered & { ${own} }`,
  unresolved: (T, own) =>
    `import type { Late } from "./stars"; export interface ${T} extends Late { ${own} }`,
};

const VALUES = {
  literal: (v, own) => `export const ${v} = { ${own} } as const;`,
  spread: (v, own, a) => `export const ${v} = { ${own}, ...${a.v} } as const;`,
  shorthand: (v, own, a) => `const inner = ${a.v}; export const ${v} = { ${own}, inner } as const;`,
  annotated: (v, own, a) => `export declare const ${v}: ${a.T};`,
  destructured: (v, own, a) => `export const { x: ${v} } = { x: ${a.v} };`,
  called: (v, own, a) => `const make = <X,>(x: X) => x; export const ${v} = make(${a.v});`,
  getter: (v, own, a) => `export const ${v} = { hid: ${a.v}, get kind() { return this.hid.kind; } };`,
  narrowed: (v, own, a, b) =>
    `declare const raw: unknown; declare function check(x: unknown): asserts x is ${b.T};
     check(raw); export const ${v} = raw;`,
  narrowedImport: (v, own, a, b) =>
    `declare function check(x: unknown): asserts x is { seen: ${b.T} };
     check(${a.v}); export const ${v} = ${a.v};`,
  guarded: (v, own, a) =>
    `declare function is(x: unknown): x is ${a.T};
     function get(x: unknown) { if (!is(x)) throw x; return x; } export const ${v} = get(0);`,
  expando: (v, own, a) => `function fn() {} fn.held = ${a.v}; export const ${v} = fn.held;`,
};

const FILES = 7;
const nameIn = (table) => fc.constantFrom(...Object.keys(table));
const link = fc.record({ route: nameIn(ROUTES), back: fc.integer({ min: 1, max: 4 }) });

const plans = fc.record({
  files: fc.array(fc.record({ type: nameIn(TYPES), value: nameIn(VALUES), a: link, b: link }), {
    minLength: FILES,
    maxLength: FILES,
  }),
  starOrder: fc.shuffledSubarray([...Array(FILES).keys()], { minLength: FILES }),
  /** Which file's type is augmented, and which files' types the augmentations bring in. */
  augmented: fc.tuple(fc.nat(FILES - 1), fc.nat(1), fc.nat(1)),
  /** Whether the augmentation is outside the tsconfig, and in the program only because a file imports it. */
  isLoaded: fc.boolean(),
  /** Global files bring in all that they import, which here is every type. */
  hasGlobals: fc.oneof(fc.constant(true), { weight: 3, arbitrary: fc.constant(false) }),
  route: nameIn(ROUTES),
  exactOptionalPropertyTypes: fc.boolean(),
});

function reference(route, n, as, hasGlobals) {
  const isMissing = !hasGlobals && (route === "ambient" || route === "virtual");
  const [imports, T = `T${as}`, v = `v${as}`] = ROUTES[isMissing ? "direct" : route](n, as);
  return { imports, T, v };
}

/** The files of a plan. Another `edition` has other fields everywhere, and barrels that lead elsewhere. */
function filesOf({ files, starOrder, augmented, isLoaded, hasGlobals, exactOptionalPropertyTypes }, edition) {
  const each = (line) => files.map((_file, n) => line(n, edition ? (n + 1) % FILES : n)).join("\n");
  const starsOf = (order) => (edition ? [] : order).map((n) => `export * from "./f${n}";`).join("\n");
  const result = {
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        exactOptionalPropertyTypes,
        lib: ["es5"],
        types: [],
        module: "commonjs",
      },
      exclude: isLoaded ? ["augment.ts"] : [],
    },
    "stars.ts": 'export * from "./first"; export * from "./second";',
    "first.ts": `export {}; ${starsOf(starOrder.slice(0, 3))}`,
    "second.ts": `export {}; ${starsOf(starOrder.slice(3))}`,
    "named.ts": `export * as all from "./${edition ? "first" : "stars"}";
      ${each((n, to) => `export { type T${to} as R${n}, v${to} as r${n} } from "./stars";`)}`,
    "local.ts": each(
      (n, to) =>
        `import { type R${to}, r${to} } from "./named"; export { type R${to} as P${n}, r${to} as p${n} };`,
    ),
    "assigned.ts": `import * as all from "./${edition ? "first" : "stars"}"; export = all;`,
    "globals.d.ts": `${each((n) => `type Global${n} = import("./f${n}").T${n};`)}
      declare module "virtual" { export * from "@/stars"; }`,
    "augment.ts": `import type { T${augmented[1]} as A } from "./stars"; import type { T${augmented[2]} as B } from "./stars";
      declare module "./f${augmented[0]}" { interface T${augmented[0]} { added?: A["kind"] } }
      declare module "kit" { interface Register { type: Omit<B, "kind"> } }`,
    "loader.ts": edition ? "export {};" : 'import "./augment";',
    "node_modules/kit/index.d.ts": `export interface Register {}
      export type Registered = Register extends { type: infer Type } ? Type : { none: 1 };`,
  };
  result["tsconfig.json"].compilerOptions.paths = { "@/*": ["./*"] };
  if (!hasGlobals) for (const name of ["globals.d.ts", "augment.ts"]) delete result[name];
  if (edition) result["stars.ts"] = 'export * from "./second";';
  files.forEach((file, n) => {
    const [a, b] = ["a", "b"].map((as) =>
      reference(file[as].route, Math.max(0, n - file[as].back), as, hasGlobals),
    );
    const kind = `"k${(n + edition) % 2}"`;
    const fields = `kind: ${kind}; maybe${edition ? "" : "?"}: 1; own${n}_${edition}: string`;
    result[`f${n}.ts`] = [
      n > 0 ? `${a.imports}\n${b.imports}` : "",
      TYPES[n > 0 ? file.type : "plain"](`T${n}`, fields, a, b),
      VALUES[n > 0 ? file.value : "literal"](`v${n}`, `kind: ${kind}, own${n}_${edition}: 1`, a, b),
    ].join("\n");
    const to = edition ? (n + 1) % FILES : n;
    result[`default${n}.ts`] = `import type { T${to} } from "./f${to}"; export default T${to};`;
  });
  return result;
}

/** A module that has every name, to take one over wherever `export *` lets it. */
const USURPER = [...Array(FILES).keys()]
  .map((n) => `export interface T${n} { kind: "taken" } export const v${n} = { kind: "taken" } as const;`)
  .concat("export interface Late { late: 1 }")
  .join("\n");

module.exports = { FILES, USURPER, filesOf, plans, reference };
