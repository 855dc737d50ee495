// A plain module is given to the checker as its imports alone, so nothing else may pass for one.
const { outlineOf } = require("../../dist/checker/disk/outline");

test.each([
  ["export const a = 1;", ""],
  ["const a = 1;\nexport { a };", ""],
  ['\uFEFF// A\r\n/* import "no"; */ "use client";\r\nimport a, { b as c, type d } from "a"', 'import "a";'],
  [
    "#!/usr/bin/env node\nimport * as a from 'a'; import type B from 'b'; import './c'",
    "import 'a';import 'b';import './c';",
  ],
  [
    'export * from "a"; export type * as b from "b"; export {\n  c, // Why\n} from "c";',
    'import "a";import "b";import "c";',
  ],
  [
    'import type from "a";\n// It is important to import it.\nconst b = import.meta.url, c = require("./c.png");',
    'import "a";',
  ],
])("%j is plain", (text, imports) => {
  expect(outlineOf("a.ts", text).stub).toBe(`${imports}export {};`);
});

test.each([
  ["a.ts", "", "declares"],
  ["a.ts", "const text = `\nexport {};\n`;", "declares"],
  ["a.ts", "let a; /*\nexport {};\n*/", "declares"],
  ["a.ts", "declare namespace N {\nexport const a: 1;\n}", "declares"],
  ["a.d.ts", "import Alias = Intl.Collator;\ninterface A {}", "declares"],
  ["a.ts", "import Alias /* ! */ = require.Type;", "declares"],
  ["a.ts", "export {}; declare global {}", "declares"],
  ["a.ts", 'export {}; declare /* ! */ module "a" {}', "declares"],
  ["a.d.ts", "export {}; export as namespace A;", "declares"],
  ["a.d.mts", 'export {}; module "a" {}', "declares"],
  ["a.js", "module.exports = 1;", "declares"],
  ["a.ts", '/// <reference lib="dom" />\nexport {};', "loads"],
  ["a.ts", 'export {}; import "a";', "loads"],
  ["a.tsx", "/** @jsxImportSource a */ export {};", "none"],
  ["a.ts", 'export type A = import ("a").A;', "none"],
  ["a.ts", 'export const a = 1; export * from /* ! */ "a";', "none"],
  ["a.ts", 'import a = /* ! */ require("a");', "none"],
  ["a.ts", 'import type { A } from "a" with { "resolution-mode": "require" };', "none"],
  ["a.ts", 'import a from "\\x61";', "none"],
  ["a.mjs", '/** @import { A } from "a" */ export {};', "none"],
  ["a.jsx", 'export const a = require("a");', "none"],
])("%s with %j is not, and its effect is %s", (file, text, effect) => {
  expect(outlineOf(file, text)).toMatchObject({ stub: undefined, effect });
});

test.each([
  ["a.ts", 'export const a = 1; export * from /* ! */ "a";'],
  ["a.ts", 'export type A = import( // Why\n"a").A;'],
  ["a.ts", '/* from " */ export type A = import("a").A;'],
  ["a.ts", "export const a = import(`a`), b = import.defer('a');"],
  ["a.ts", 'import a = require("\\u0061");'],
  ["a.ts", 'export {}; declare module "a" {}'],
  ["a.js", '/**\n * @import { A }\n *   from\n *   "a" */ export {};'],
  ["/node_modules/p/index.d.ts", 'export * from "a";'],
])("%s with %j may import a", (file, text) => {
  expect(outlineOf(file, text).specifiers).toContain("a");
});
