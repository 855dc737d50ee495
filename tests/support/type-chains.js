// Projects in which a type is handed from file to file, in many ways, until `main.ts` asks for it. Its one key is `k1`,
// and after one change anywhere along the chain it is `k2`.
const fc = require("fast-check");
const { linkTo } = require("./project");

const typeOf = (edition) => `{ k${edition}: 1 }`;
const moduleOf = (edition) => `export type T = ${typeOf(edition)};`;
const exporting = (type) => `export type T = ${type};`;
const pathsTo = (edition) => ({ compilerOptions: { paths: { chosen: [`\${configDir}/v${edition}.ts`] } } });
const through = (specifier) => `export type { T } from "${specifier}";`;

/** Ways for `f0` to get its `T`. Editions 1 and 2 differ in one file. `v1.ts` and `v2.ts` have those types. */
const SOURCES = {
  alias: (e) => ({ "f0.ts": moduleOf(e) }),
  interface: (e) => ({ "f0.ts": `export interface T ${typeOf(e)}` }),
  declarationFile: (e) => ({ "f0.d.ts": moduleOf(e) }),
  enum: (e) => ({ "f0.ts": `enum E { A = "k${e}" } ${exporting("Record<E, 1>")}` }),
  constant: (e) => ({
    "key.ts": `export const key = "k${e}";`,
    "f0.ts": `import { key } from "./key"; export interface T { [key]: 1 }`,
  }),
  list: (e) => ({
    "keys.ts": `export const KEYS = ["k${e}"] as const;`,
    "f0.ts": `import { KEYS } from "./keys"; ${exporting("Record<(typeof KEYS)[number], 1>")}`,
  }),
  json: (e) => ({
    "a.json": { [`k${e}`]: 1 },
    "f0.ts": `import a from "./a.json"; ${exporting("typeof a")}`,
  }),
  package: (e) => ({ "f0.ts": through("pkg"), "node_modules/pkg/index.d.ts": moduleOf(e) }),
  shadowingFile: (e) => ({ "f0/index.ts": moduleOf(1), ...(e === 2 && { "f0.ts": moduleOf(2) }) }),
  earlierStar: (e) => ({
    "f0.ts": 'export * from "./first"; export * from "./v1";',
    "first.ts": e === 2 ? moduleOf(2) : "export {};",
  }),
  newAugmentation: (e) => ({
    "f0.ts": `export interface Box {} ${exporting(`Box extends { t: infer U } ? U : ${typeOf(1)}`)}`,
    "late.ts": `export {}; ${e === 2 ? `declare module "./f0" { interface Box { t: ${typeOf(2)} } }` : ""}`,
  }),
  lateReference: (e) => ({
    "f0.ts": through("pkg"),
    "node_modules/pkg/index.d.ts": `/// <reference path="../.made/late.d.ts" />
      declare global { interface Box {} } ${exporting(`Box extends { t: infer U } ? U : ${typeOf(1)}`)}`,
    ...(e === 2 && { "node_modules/.made/late.d.ts": `interface Box { t: ${typeOf(2)} }` }),
  }),
  subpathImport: (e) => ({ "f0.ts": through("#t"), "package.json": { imports: { "#t": `./v${e}.ts` } } }),
  packageExports: (e) => ({
    "f0.ts": through("pkg"),
    "node_modules/pkg/package.json": { exports: { types: `./v${e}.d.ts` } },
    "node_modules/pkg/v1.d.ts": moduleOf(1),
    "node_modules/pkg/v2.d.ts": moduleOf(2),
  }),
  relinkedPackage: (e) => ({
    "f0.ts": through("pkg"),
    "node_modules/pkg": linkTo(`.store/v${e}`),
    "node_modules/.store/v1/index.d.ts": moduleOf(1),
    "node_modules/.store/v2/index.d.ts": moduleOf(2),
  }),
};

/** Ways for a tsconfig to choose that `T`. Each gives what is extended, and the files behind it. */
const BASES = {
  json: (e) => ["./base.json", { "base.json": pathsTo(e) }],
  jsonc: (e) => ["./base.jsonc", { "base.jsonc": pathsTo(e) }],
  dotfile: (e) => ["./.tsconfig", { ".tsconfig": pathsTo(e) }],
  secondOfTwo: (e) => [["./a.json", "./b"], { "a.json": pathsTo(1), "b.json": pathsTo(e) }],
  baseOfBase: (e) => ["./c/a", { "c/a.json": { extends: "../d/b.conf" }, "d/b.conf": pathsTo(e) }],
  shadowed: (e) => ["./base", { "base.json": pathsTo(1), ...(e === 2 && { base: pathsTo(2) }) }],
  link: (e) => [
    "./.c/l.json",
    { ".c/l.json": linkTo(`${e}.json`), ".c/1.json": pathsTo(1), ".c/2.json": pathsTo(2) },
  ],
  package: (e) => ["conf/strict.json", { "node_modules/conf/strict.json": pathsTo(e) }],
  packageField: (e) => [
    "conf",
    {
      "node_modules/conf/package.json": { tsconfig: `c/${e}.json` },
      "node_modules/conf/c/1.json": pathsTo(1),
      "node_modules/conf/c/2.json": pathsTo(2),
    },
  ],
};

/** Ways to name the `T` of the file `from`. Each gives its imports, the name, and the files that it takes. */
const ROUTES = {
  named: (from) => [`import type { T as P } from "./${from}";`, "P"],
  importType: (from) => ["", `import("./${from}").T`],
  commented: (from) => ["", `import(/* from "x" */ "\\x2e/${from}").T`],
  namespace: (from) => [`import * as all from "./${from}";`, "all.T"],
  importEquals: (from) => [`import all = require("./${from}"); import P = all.T;`, "P"],
  star: (from, n) => [
    `import { T as P } from "./b${n}";`,
    "P",
    { [`b${n}.ts`]: `export * from "./${from}";` },
  ],
  renamed: (from, n) => [
    `import { P } from "./b${n}";`,
    "P",
    { [`b${n}.ts`]: `import { T } from "./${from}"; export type { T as P };` },
  ],
  starAs: (from, n) => [
    `import { a } from "./b${n}";`,
    "a.T",
    { [`b${n}.ts`]: `export * as a from "./${from}";` },
  ],
  byDefault: (from, n) => [
    `import P from "./b${n}";`,
    "P",
    { [`b${n}.ts`]: `import { T } from "./${from}"; export default T;` },
  ],
  assigned: (from, n) => [
    `import { T as P } from "./b${n}";`,
    "P",
    { [`b${n}.ts`]: `import * as all from "./${from}"; export = all;` },
  ],
  instantiated: (from, n) => [
    `import { make } from "./b${n}"; const made = make<1>;`,
    "ReturnType<typeof made>",
    { [`b${n}.ts`]: `import { T } from "./${from}"; export declare function make<X>(): T;` },
  ],
  referencedProject: (from, n) => [
    `import { T as P } from "r${n}";`,
    "P",
    {
      [`node_modules/r${n}`]: linkTo(`../.r${n}`),
      [`.r${n}/package.json`]: { types: "out/index.d.ts" },
      [`.r${n}/tsconfig.json`]: { compilerOptions: { composite: true, rootDir: "src", outDir: "out" } },
      ...(n % 2 === 0 && { [`.r${n}/out/index.d.ts`]: "export {};" }),
      [`.r${n}/src/index.ts`]: through(`../../${from}`),
    },
  ],
  jsDoc: (from, n) => [
    `import { P } from "./b${n}";`,
    "P",
    { [`b${n}.js`]: `/** @import { T } from "./${from}" */\n/** @typedef {T} P */\nexport {};` },
  ],
  utf16: (from, n) => [
    `import * as all from "./b${n}";`,
    "all.T",
    { [`b${n}.ts`]: Buffer.from(`\uFEFF${through(`./${from}`)}`, "utf16le") },
  ],
  workspace: (from, n) => [
    `import { T as P } from "w${n}";`,
    "P",
    { [`node_modules/w${n}`]: linkTo(`../.w${n}`), [`.w${n}/index.ts`]: through(`../${from}`) },
  ],
  script: (from, n) => ["", `G${n}`, { [`g${n}.d.ts`]: `type G${n} = import("./${from}").T;` }],
  ambientModule: (from, n) => [
    `import { T as P } from "m${n}";`,
    "P",
    {
      [`g${n}.d.ts`]: `declare module "m${n}" { export type T = G${n} } type G${n} = import("./${from}").T;`,
    },
  ],
  globalThis: (from, n) => [
    "",
    `(typeof globalThis)["z${n}"]`,
    { [`g${n}.ts`]: `import { T } from "./${from}"; declare global { var z${n}: T }` },
  ],
  builtIn: (from, n) => [
    "",
    `string["z${n}"]`,
    { [`g${n}.ts`]: `import { T } from "./${from}"; declare global { interface String { z${n}: T } }` },
  ],
  globalJsx: (from, n) => [
    `import { e } from "./b${n}";`,
    `(typeof e)["z${n}"]`,
    {
      [`b${n}.tsx`]: "export const e = <a />;",
      [`g${n}.d.ts`]: `declare namespace JSX { interface Element { z${n}: import("./${from}").T } }`,
    },
  ],
  importedJsx: (from, n) => [
    `import { e } from "./b${n}";`,
    '(typeof e)["z"]',
    {
      [`b${n}.tsx`]: `/** @jsxImportSource ./j${n} */ export const e = <a />;`,
      [`j${n}/jsx-runtime.ts`]: `import { T } from "../${from}"; export namespace JSX { export interface Element { z: T } }`,
    },
  ],
  augmentation: (from, n) => [
    `import { Box } from "./b${n}";`,
    'Box["t"]',
    {
      [`box${n}.ts`]: "export interface Box {}",
      [`b${n}.ts`]: `export * from "./box${n}";`,
      [`g${n}.ts`]: `import { T } from "./${from}"; declare module "./b${n}" { interface Box { t: T } }`,
    },
  ],
  packageImport: (from, n) => [
    `import { T as P } from "p${n}";`,
    "P",
    { [`node_modules/p${n}/index.d.ts`]: through(`../../${from}`) },
  ],
  packageGlobal: (from, n) => [
    `import { Box } from "p${n}";`,
    'Box["t"]',
    {
      [`node_modules/p${n}/index.d.ts`]: `export interface Box { t: App${n}.Z }`,
      [`g${n}.d.ts`]: `declare namespace App${n} { type Z = import("./${from}").T }`,
    },
  ],
  generatedAugmentation: (from, n) => [
    `import { T as P } from "p${n}";`,
    "P",
    {
      [`node_modules/p${n}/index.d.ts`]: `export interface Register {} ${exporting('Register["t"]')}`,
      [`node_modules/@types/g${n}/index.d.ts`]: `import { T as U } from "../../../${from}";
        declare module "p${n}" { interface Register { t: U } }`,
    },
  ],
};

const beside = (n, text, names) => [`import { ${names} } from "./x${n}";`, { [`x${n}.ts`]: text }];

/** Ways to declare a `T` with the keys of `P`. Some take further files, which come second. */
const DECLARATIONS = {
  alias: (P) => exporting(P),
  base: (P) => `type B = ${P}; export interface T extends B {}`,
  merged: (P) => `interface B {} interface B { t: ${P} } ${exporting('B["t"]')}`,
  besideValue: (P) => `export const T = String(1); ${exporting(`(${P})`)}`,
  intersection: (P) => exporting(`${P} & {}`),
  utilities: (P) => exporting(`Readonly<Required<Partial<NonNullable<${P} | null>>>>`),
  omitted: (P) => exporting(`Omit<${P}, "none">`),
  picked: (P) => `interface B { t: ${P}; other: 1 } ${exporting('Pick<B, "t">["t"]')}`,
  inferredFromPick: (P) => `interface B { t: ${P}; other: 1 }
    ${exporting('(Pick<B, "other"> extends Pick<infer U extends B, any> ? U : never)["t"]')}`,
  keyed: (P) => exporting(`Record<keyof ${P}, 1>`),
  valueOfRecord: (P) => exporting(`Record<string, ${P}>["any"]`),
  mapped: (P) => exporting(`{ [K in keyof ${P} as \`\${K & string}\`]: 1 }`),
  conditional: (P) => exporting(`[${P}] extends [infer U] ? U : never`),
  nested: (P) => `type K = "b"; ${exporting(`{ a: { b: ${P} } }["a"][K]`)}`,
  signature: (P) => exporting(`{ [key: string]: ${P} }["any"]`),
  element: (P) => exporting(`(readonly ${P}[])[number]`),
  arrayMethod: (P) => exporting(`NonNullable<ReturnType<${P}[]["pop"]>>`),
  awaited: (P) => exporting(`Awaited<Promise<${P}>>`),
  parameter: (P) => `interface B { f(p: ${P}): void } ${exporting('Parameters<B["f"]>[0]')}`,
  accessor: (P) => `interface B { get t(): ${P} } ${exporting('B["t"]')}`,
  intrinsic: (P) => exporting(`NoInfer<${P}> extends infer U ? { [K in keyof U]: 1 } : never`),
  defaulted: (P) => `interface B<X = ${P}> { t: X } ${exporting('B["t"]')}`,
  ownThis: (P) => `interface B { a: ${P}; b: this["a"] } ${exporting('B["b"]')}`,
  inNamespace: (P) => `namespace N { export type U = ${P} } ${exporting("N.U")}`,
  classField: (P) => `class C { t; constructor(p: ${P}) { this.t = p; } } ${exporting('C["t"]')}`,
  declared: (P) => `declare const v: ${P}; ${exporting("typeof v")}`,
  asserted: (P) => `const v = { t: null as any as ${P} }; ${exporting("typeof v.t")}`,
  destructured: (P) => `declare const o: { v: ${P} }; const { v } = o; ${exporting("typeof v")}`,
  returned: (P) => `function f(p: ${P}) { return { ...p }; } ${exporting("ReturnType<typeof f>")}`,
  expando: (P) => `function f() {} f.t = null as any as ${P}; ${exporting('(typeof f)["t"]')}`,
  narrowedByInitializer: (
    P,
  ) => `const a: (() => { k1: 1 } | { k1: number }) | (() => { k2: 1 } | { k2: number })
    = () => null as any as ${P}; const b = a(); ${exporting("Record<keyof typeof b, 1>")}`,
  generic: (P, n) => [exporting(`B<${P}>["t"]`), beside(n, "export interface B<X> { t: X }", "B")],
  inheritedThis: (P, n) => [
    `interface D extends B { a: ${P} } ${exporting('D["b"]')}`,
    beside(n, 'export interface B { a: unknown; b: this["a"] }', "B"),
  ],
  intersectedThis: (P, n) => [
    exporting(`(B & { a: ${P} })["b"]`),
    beside(n, 'export declare class B { a: unknown; b: this["a"] }', "B"),
  ],
  thisOfPackage: (P, n) => [
    `interface D extends B { a: ${P} } ${exporting('D["b"]')}`,
    [
      `import { B } from "x${n}";`,
      { [`node_modules/x${n}/index.d.ts`]: 'export interface B { a: unknown; b: this["a"] }' },
    ],
  ],
  narrowedImport: (P, n) => [
    `declare function check(x: unknown): asserts x is ${P}; check(raw); ${exporting("typeof raw")}`,
    beside(n, "export declare const raw: unknown;", "raw"),
  ],
};

const CALLS = {
  keys: (T) => `record<${T}>().keys`,
  descriptor: (T) => `record<${T}>()`,
  choices: (T) => `record<{ key: keyof ${T} }>().fields`,
  tags: (T) => `record<{ tag: keyof ${T}; a: 1 } | { tag: "b"; b: 1 }>()`,
  codec: (T) => `codec<{ all: ${T}[] }>()`,
  schema: (T) => `schema<Pick<{ one: ${T}; other: 1 }, "one">>()`,
  equals: (T) => `equals<Map<string, ${T}>>()`,
};

const nameIn = (table) => fc.constantFrom(...Object.keys(table));

const chains = fc.record(
  {
    source: nameIn(SOURCES),
    /** If set, it takes the place of the source. */
    base: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, nameIn(BASES)),
    links: fc.array(fc.record({ route: nameIn(ROUTES), declaration: nameIn(DECLARATIONS) }), {
      minLength: 1,
      maxLength: 3,
    }),
    route: nameIn(ROUTES),
    call: nameIn(CALLS),
    /** If set, the change is not to the source: the route of this link comes to lead to `v2.ts`. */
    rerouted: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.nat(2)),
    /** A large project is opened in part. */
    isLarge: fc.boolean(),
  },
  { noNullPrototype: true },
);

const PADDING = `export {}; // ${"x".repeat(1_000_000)}`;

function filesOf({ source, base, links, route, call, rerouted, isLarge }, edition) {
  const sourceEdition = rerouted === undefined ? edition : 1;
  const [bases, baseFiles] = base ? BASES[base](sourceEdition) : [];
  const files = {
    "package.json": {},
    "tsconfig.json": {
      extends: bases,
      references: [...links.map((link) => link.route), route].flatMap((name, n) =>
        name === "referencedProject" ? { path: `./.r${n}` } : [],
      ),
      compilerOptions: { strict: true, lib: ["es2015"], module: "commonjs", allowJs: true, jsx: "preserve" },
    },
    "v1.ts": moduleOf(1),
    "v2.ts": moduleOf(2),
    "unrelated.ts": isLarge ? PADDING : "export {};",
    ...(base ? { "f0.ts": through("chosen"), ...baseFiles } : SOURCES[source](sourceEdition)),
  };
  const follow = (name, from, n) => {
    const [imports, type, more] = ROUTES[name](from, n);
    Object.assign(files, more);
    return [imports, type];
  };
  links.forEach((link, n) => {
    const isRerouted = edition === 2 && rerouted % links.length === n;
    const [imports, P] = follow(link.route, isRerouted ? "v2" : `f${n}`, n);
    const [text, [moreImports = "", more] = []] = [DECLARATIONS[link.declaration](P, n)].flat();
    Object.assign(files, more, { [`f${n + 1}.ts`]: `${imports} ${moreImports}\n${text}` });
  });
  const [imports, T] = follow(route, `f${links.length}`, links.length);
  files["main.ts"] = `import { codec, equals, record, schema } from "record.macro"; ${imports}
    export default ${CALLS[call](T)};`;
  return files;
}

module.exports = { chains, filesOf };
