// Files that a type rests on without importing them, and edits that change it from afar.
const fs = require("node:fs");
const path = require("node:path");

const adding = (field) => `declare global { interface World { ${field}: 1 } }`;
const augmenting = (field) => `export {};\n${adding(field)}`;
/** Of two overloads, `ReturnType` takes the one that was loaded later. */
const overloading = (field) => `export {}; declare global { function loaded(): { ${field}: 1 } }`;

const COMPILER_OPTIONS = { strict: true, lib: ["es5"], module: "commonjs", jsx: "react-jsx" };

/** The project is `app/`. Its tsconfig leaves `outside/` out. */
const WORLD_FILES = {
  "package.json": {},
  "base.json": { compilerOptions: { ...COMPILER_OPTIONS, paths: { "~/*": ["./first/*", "./second/*"] } } },
  "app/tsconfig.json": { extends: "../base.json", exclude: ["outside"] },
  "app/world.d.ts": "interface World { known: 1 }",
  "app/near/index.ts": 'import type { Deep } from "../deep";\nexport interface Near extends Deep { near: 1 }',
  "app/deep.ts": "export interface Deep { deep1: 1 }",
  "app/other.ts": "export interface Deep { other: 1 }",
  "app/barrel.ts": 'export * from "./middle";',
  "app/middle.ts": 'export type { Deep as Other } from "./deep";\nexport type { Deep } from "./other";',
  "app/steered.ts": 'export {};\ndeclare module "./barrel" { interface Deep { steered: 1 } }',
  "app/plain.ts": "export const plain = 1;",
  "app/sub/view.tsx": 'import { plain } from "../plain";\nexport const view = <p>{plain}</p>;',
  "app/uses.ts": `import { a } from "one";\nimport { b } from "two";\nimport { c } from "used";
import { d } from "unbuilt";\nimport { e } from "linked";\nimport { f } from "../generated/later";
import { g } from "../beside";\nexport const uses = 1;`,
  "app/refers.ts": '/// <reference path="../referred/later.d.ts" />\nexport {};',
  "app/outside/helper.ts": "export interface Helper { helper: 1 }",
  "second/far.ts": "export interface Far { second: 1 }",
  "loose.ts": augmenting("loose"),
  "workspace/a/index.ts": augmenting("linkedA"),
  "workspace/b/index.ts": augmenting("linkedB"),
  "node_modules/one/index.d.ts": overloading("one"),
  "node_modules/two/index.d.ts": overloading("two"),
  "node_modules/used/package.json": { types: "index.d.ts" },
  "node_modules/used/index.d.ts": `import ".client/made";\n${augmenting("used1")}`,
  "node_modules/used/next.d.ts": augmenting("usedNext"),
  "node_modules/unused/index.d.ts": augmenting("unused"),
  "node_modules/unbuilt/package.json": { exports: { types: "./dist/types/index.d.ts" } },
  "node_modules/view/jsx-runtime.d.ts": augmenting("jsx"),
};

const worldImports = (up) =>
  `import type { Near } from "${up}/near";\nimport type { Far } from "~/far";
import type { Helper } from "${up}/outside/helper";\n`;
const WORLD = "World & Near & Far & Helper & ReturnType<typeof loaded>";

function link(project, name, target) {
  fs.rmSync(project.path(name), { force: true });
  fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
  fs.symlinkSync(project.path(target), project.path(name));
}

const writing = (files) => (project) => project.write(files);
const removing = (name) => (project) => fs.rmSync(project.path(name), { force: true });
const inPlain = (text) => writing({ "app/plain.ts": text });

/** Swaps a character, and puts the file's times back. */
const quietly = (name, pattern) => (project) => {
  if (!fs.existsSync(project.path(name))) return;
  const { atime, mtime } = fs.statSync(project.path(name));
  project.write({ [name]: project.read(name).replace(pattern, (digit) => (digit === "1" ? "2" : "1")) });
  fs.utimesSync(project.path(name), atime, mtime);
};

/** Each changes `WORLD`. */
const EDITS = {
  "an augmentation in an unrelated file": inPlain(`export const plain = 1;\n${adding("plain")}`),
  "an unrelated file that becomes a script": inPlain("interface World { script: 1 }"),
  "a script that only looks like a module": inPlain("/*\nexport {};\n*/ interface World { hidden: 1 }"),
  "a script with exports in a namespace": inPlain(
    "namespace N {\nexport type A = 1 }\ninterface World { n: 1 }",
  ),
  "a declaration file without `declare`": writing({
    "app/bare.d.ts": "export {};\nglobal { interface World { bare: 1 } }",
  }),
  "a new file in a new folder": writing({ "app/new/folder/more.d.ts": "interface World { more: 1 }" }),
  "a package that an unrelated file comes to import": inPlain(
    'import { x } from "unused";\nexport const plain = 1;',
  ),
  "the same, far down the file": inPlain('export const plain = 1;\nexport * from "unused";'),
  "the same, on demand": inPlain('export const plain = () => import("unused");'),
  "the same, by a reference": inPlain('/// <reference types="unused" />\nexport const plain = 1;'),
  "the same, for JSX": writing({
    "app/sub/view.tsx": "/** @jsxImportSource view */\nexport const view = <p />;",
  }),
  "a file outside the project that comes to be imported": inPlain(
    'import { x } from "../loose";\nexport {};',
  ),
  "the last import of a package, put in a comment": (project) =>
    project.write({ "app/uses.ts": WORLD_FILES["app/uses.ts"].replace("import { c }", "// $&") }),
  "packages that come to load in another order": inPlain('import { b } from "two";\nexport const plain = 1;'),
  "a deleted file that imported packages": removing("app/uses.ts"),
  "a deleted base": removing("app/deep.ts"),
  "a file that takes an import over": writing({ "app/near.ts": "export interface Near { taken: 1 }" }),
  "a file under an earlier target of `paths`": writing({
    "first/far.ts": "export interface Far { first: 1 }",
  }),
  "a nearer copy of a package": writing({ "app/node_modules/used/index.d.ts": augmenting("nearer") }),
  "a new package under @types": writing({
    "node_modules/@types/new/index.d.ts": "interface World { typed: 1 }",
  }),
  "a package that is built at last": writing({
    "node_modules/unbuilt/dist/types/index.d.ts": augmenting("built"),
  }),
  "a file that a package was waiting for": writing({ "node_modules/.client/made.d.ts": augmenting("made") }),
  "a generated file that an import was waiting for": writing({
    "generated/later.ts": augmenting("generated"),
  }),
  "the same, in a folder above": writing({ "beside.ts": augmenting("beside") }),
  "a file that a reference was waiting for": writing({
    "referred/later.d.ts": "interface World { referred: 1 }",
  }),
  "a package that JSX was waiting for": writing({
    "node_modules/react/jsx-runtime.d.ts": augmenting("react"),
  }),
  "a package's changed manifest": writing({ "node_modules/used/package.json": { types: "next.d.ts" } }),
  "a workspace that is linked elsewhere": (project) => link(project, "node_modules/linked", "workspace/b"),
  "an edit to a linked workspace": writing({ "workspace/a/index.ts": augmenting("edited") }),
  "a changed base tsconfig": writing({ "base.json": { compilerOptions: COMPILER_OPTIONS } }),
  "a tsconfig that leaves a file out": writing({
    "app/tsconfig.json": { extends: "../base.json", exclude: ["outside", "uses.ts"] },
  }),
  "a barrel that sends an augmentation elsewhere": writing({
    "app/middle.ts": 'export type { Deep } from "./deep";\nexport type { Deep as Other } from "./other";',
  }),
  "an edit to a file that only askers import": writing({
    "app/outside/helper.ts": "export interface Helper { h: 1 }",
  }),
  "an edit that keeps size and time": quietly("app/deep.ts", /(?<=deep)\d/),
  "the same, in a package": quietly("node_modules/used/index.d.ts", /(?<=used)\d/),
};

module.exports = { EDITS, WORLD, WORLD_FILES, link, worldImports };
