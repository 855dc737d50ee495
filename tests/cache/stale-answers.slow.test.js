// After any one change, a new process gives what `cache: false` gives.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { settle } = require("../support/checker");
const { createProject, linkTo, removeProjects } = require("../support/project");
const { chains, filesOf } = require("../support/type-chains");

afterEach(removeProjects);

async function expandEach(projects) {
  await settle();
  const args = [require.resolve("../support/expand-each"), ...projects.map(({ folder }) => folder)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 }));
}

/** When each file of a project's cache was written. */
function keptIn(project) {
  const folder = project.path("node_modules/.cache/record.macro/types");
  const names = fs.readdirSync(folder).filter((name) => name !== "pruned");
  return names.map((name) => fs.statSync(`${folder}/${name}`).mtimeMs);
}

/**
 * Builds each project, changes it to its second set of files, and builds it again. A process takes longer to start than
 * a project takes to build, so all share one.
 */
async function buildTwice(pairs) {
  const projects = pairs.map(([files]) => createProject(files));
  const unchanged = createProject(pairs[0][0]);
  const before = await expandEach([...projects, unchanged]);
  const wereKept = projects.map((project) => keptIn(project).length > 0);
  const keptBefore = keptIn(unchanged);
  const changes = pairs.map(([first, second]) =>
    Object.entries(second).filter(([name, content]) => !isDeepStrictEqual(content, first[name])),
  );
  projects.forEach((project, index) => project.write(Object.fromEntries(changes[index])));
  const after = await expandEach([...projects, unchanged]);
  // A cache that missed every time would pass too, and a miss writes its file again.
  expect(keptIn(unchanged)).toEqual(keptBefore);
  return projects.map((project, index) => ({
    project,
    changed: changes[index].map(([name]) => name),
    wasKept: wereKept[index],
    before: before[index].cached,
    ...after[index],
  }));
}

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
const BATCH = 150;
const samples = fc.sample(chains, { seed: SEED, numRuns: RUNS, unbiased: true });
const starts = Array.from({ length: Math.ceil(RUNS / BATCH) }, (_, n) => n * BATCH);

test.each(starts)("a type that is handed along a generated chain, from sample %i", async (start) => {
  const batch = samples.slice(start, start + BATCH);
  const results = await buildTwice(batch.map((chain) => [filesOf(chain, 1), filesOf(chain, 2)]));
  const faults = results.flatMap(({ project, changed, wasKept, before, cached, uncached }, index) => {
    // A watcher is told of no file that is yet to be made, linked or augmenting, and of a package only in part.
    const [name] = changed;
    const { source, base, rerouted } = batch[index];
    const isForeseen =
      name !== "main.ts" &&
      !name.startsWith("node_modules") &&
      (rerouted !== undefined || !/^(shadow|newAugmentation)/.test(base ?? source));
    const checks = {
      "one thing changes": changed.length === 1,
      "the first answer is right, and is kept": /\bk1\b/.test(before.code) && wasKept,
      "the second is right without the cache": /\bk2\b/.test(uncached.code),
      "the cache gives the same": cached.code === uncached.code,
      "the changed file was a dependency": !isForeseen || before.dependencies.includes(project.path(name)),
    };
    const failed = Object.keys(checks).filter((check) => !checks[check]);
    return failed.length > 0 ? `Not so: ${failed.join("; ")}. ${JSON.stringify(batch[index])}` : [];
  });
  expect(faults).toEqual([]);
});

describe("the change is seen where", () => {
  const U = { "u.ts": "export type U = 1;" };
  const NEW_U = { "u.ts": "export type U = 2;" };
  const PACKAGE = 'export type { T } from "pkg";';
  const CHOSEN = {
    "t.ts": 'import type { U } from "u"; export interface T { a: U }',
    "two.ts": "export type U = 2;",
  };
  const choosing = (file) => ({ compilerOptions: { lib: ["es5"], paths: { u: [`./${file}`] } } });
  const extending = (base) => [
    { ...CHOSEN, "tsconfig.json": { extends: `./${base}` }, [base]: choosing("u.ts") },
    { [base]: choosing("two.ts") },
  ];
  const ONE = "export interface T { a: 1 }";
  const TWO = "export interface T { a: 2 }";
  const workspace = (exports, name) => ({
    "tsconfig.json": { compilerOptions: { lib: ["es5"] }, files: ["main.ts"] },
    "t.ts": `export type { T } from "${name}";`,
    "node_modules/lib": linkTo("../lib"),
    "lib/package.json": { exports },
    "lib/src/deep/one.ts": ONE,
  });
  const CASES = {
    "an earlier target of `exports` is built": [
      workspace({ types: "./dist/one.d.ts", default: "./src/deep/one.ts" }, "lib"),
      { "lib/dist/one.d.ts": TWO },
    ],
    "an earlier pattern of `exports` comes to match": [
      {
        ...workspace({ "./*": ["./dist/*.d.ts", "./src/*.ts"] }, "lib/deep/one"),
        "lib/dist/deep/other.d.ts": "",
      },
      { "lib/dist/deep/one.d.ts": TWO },
    ],
    "the same, behind a link": [
      {
        ...workspace({ "./*": ["./dist/*.d.ts", "./src/*.ts"] }, "lib/deep/one"),
        "lib/dist/deep": linkTo("../../.built"),
        ".built/other.d.ts": "",
      },
      { ".built/one.d.ts": TWO },
    ],
    "the same, in an installed package": [
      {
        "t.ts": 'export type { T } from "pkg/one";',
        "node_modules/pkg/package.json": { exports: { "./*": ["./made/*.d.ts", "./stubs/*.d.ts"] } },
        "node_modules/pkg/stubs/one.d.ts": ONE,
        "node_modules/pkg/made/other.d.ts": "",
      },
      { "node_modules/pkg/made/one.d.ts": TWO },
    ],
    "an earlier target of `imports` is generated": [
      {
        "package.json": { imports: { "#t": { types: "./.made/t.d.ts", default: "./one.ts" } } },
        "t.ts": 'export type { T } from "#t";',
        "one.ts": ONE,
        ".made/.gitignore": "",
      },
      { ".made/t.d.ts": TWO },
    ],
    "a script has an import alias": [
      {
        "t.ts": PACKAGE,
        "node_modules/pkg/index.d.ts": "export interface T { a: App.Z }",
        "app.d.ts": 'import Alias = Intl.Collator;\ndeclare namespace App { type Z = import("./u").U }',
      },
    ],
    "a package names a global namespace of the project's": [
      {
        "t.ts": PACKAGE,
        "node_modules/pkg/index.d.ts": "export interface T { a: App.Z }",
        "app.d.ts": 'declare namespace App { type Z = import("./u").U }',
      },
    ],
    "a generated file in node_modules augments a package": [
      {
        "t.ts": `import "generated"; ${PACKAGE}`,
        "node_modules/pkg/index.d.ts": 'export interface Register {} export interface T { a: Register["u"] }',
        "node_modules/generated/index.d.ts":
          'import type { U } from "../../u"; declare module "pkg" { interface Register { u: U } }',
      },
    ],
    "a package refers to a file that is made later": [
      {
        "t.ts": PACKAGE,
        "node_modules/pkg/index.d.ts": `/// <reference path="../.made/later.d.ts" />
          declare global { interface Later {} } export interface T { a: Later extends { u: infer U } ? U : 1 }`,
      },
      { "node_modules/.made/later.d.ts": "interface Later { u: 2 }" },
    ],
    "the tsconfig extends a .jsonc file": extending("base.jsonc"),
    "the tsconfig extends a dotfile": extending(".tsconfig"),
    "the tsconfig extends a link": [
      {
        ...CHOSEN,
        "tsconfig.json": { extends: "./.config/base.json" },
        ".config/base.json": linkTo("one.json"),
        ".config/one.json": choosing("../u.ts"),
        ".config/two.json": choosing("../two.ts"),
      },
      { ".config/base.json": linkTo("two.json") },
    ],
    "a global variable is read from globalThis": [
      {
        "t.ts": 'export interface T { a: (typeof globalThis)["z"] }',
        "global.ts": 'import type { U } from "./u"; declare global { var z: U }',
      },
    ],
    "an initializer narrows a union of functions": [
      {
        "t.ts": `import type { U } from "./u";
          const a: (() => 1) | (() => 2) = () => null as any as U; const b = a(); export interface T { a: typeof b }`,
      },
    ],
    "JSX has the global type of an element": [
      {
        "t.tsx": 'const e = <a />; export interface T { a: (typeof e)["z"] }',
        "jsx.d.ts": 'declare namespace JSX { interface Element { z: import("./u").U } }',
      },
    ],
    "a mapped type takes the order of its keys from the type that it reads": [
      {
        "main.ts": `import { record } from "record.macro"; import type { Row } from "./u";
          export const [first] = record<{ [K in "k1" | "k2"]: Row[K] }>().keys;`,
        "u.ts": "export interface Row { k1: 1; k2: 1 }",
      },
      { "u.ts": "export interface Row { k2: 1; k1: 1 }" },
    ],
  };

  let results;
  beforeAll(async () => {
    const pairs = Object.values(CASES).map(([own, change = NEW_U]) => {
      const files = {
        "package.json": {},
        "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
        "main.ts":
          'import { schema } from "record.macro"; import type { T } from "./t"; export default schema<T>();',
        ...U,
        ...own,
      };
      return [files, { ...files, ...change }];
    });
    results = await buildTwice(pairs);
  });

  test.each(Object.keys(CASES).map((title, index) => [title, index]))("%s", (_title, index) => {
    const { wasKept, before, cached, uncached } = results[index];
    expect(wasKept).toBe(true);
    expect(uncached.code).not.toContain("record.macro:");
    expect(uncached.code).not.toBe(before.code);
    expect(cached.code).toBe(uncached.code);
  });
});
