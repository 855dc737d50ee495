const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, removeProjects } = require("./support/project");

afterAll(removeProjects);

const compiler = (name) => path.join(path.dirname(require.resolve(`${name}/package.json`)), "bin/tsc");

// The `.types.ts` files of each feature hold the expectations, rejections included.
test.each([
  ["TypeScript 7", "typescript", []],
  ["TypeScript 7 with exactOptionalPropertyTypes", "typescript", ["--exactOptionalPropertyTypes"]],
  ["TypeScript 5", "./versions/node_modules/typescript", []],
  ["TypeScript 7, for language models' packages", "typescript", [], "json-schema/tsconfig.tools.json"],
])("the public types hold under %s", (_title, name, flags, config = "tsconfig.types.json") => {
  const { stdout, status } = spawnSync(
    process.execPath,
    [compiler(name), "-p", path.join(__dirname, config), ...flags],
    { encoding: "utf8" },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test.each([
  ["TypeScript 7", "typescript"],
  ["TypeScript 5", "./versions/node_modules/typescript"],
])("a wrong option of `schema` is one short error at that option, under %s", (_title, name) => {
  const calls = [
    ['from: "form", ', 'blanks: "skip"'],
    ['from: "json", fields: { age: { ', 'default: "1" } }'],
    ["", "form: true"],
    ["", 'from: "xml"'],
  ].map(([before, wrong]) => [`schema<{ age: number }>({ ${before}`, `${wrong} });`]);
  const project = createProject({
    "tsconfig.json": {
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, lib: ["es2022"], types: [] },
    },
    "a.ts": [
      `import { schema } from ${JSON.stringify(path.join(__dirname, "../dist/public"))};`,
      ...calls.map((parts) => parts.join("")),
    ].join("\n"),
  });
  const { stdout } = spawnSync(process.execPath, [compiler(name)], { cwd: project.folder, encoding: "utf8" });
  const errors = stdout.trim().split(/\n(?=a\.ts)/);
  expect(errors.map((error) => /^a\.ts\((.*?)\)/.exec(error)?.[1])).toEqual(
    calls.map(([before], index) => `${index + 2},${before.length + 1}`),
  );
  for (const error of errors) expect(error.split("\n").length).toBeLessThanOrEqual(3);
});

test.each([
  ["TypeScript 7", "typescript"],
  ["TypeScript 5", "./versions/node_modules/typescript"],
])("a declaration file names the type of a schema, and does not spell it out, under %s", (_title, name) => {
  const models = Array.from({ length: 9 }, (_, index) => `Model${index}`);
  const links = models.map((model) => `to${model}?: ${model}`).join("; ");
  const from = (file) => JSON.stringify(path.join(__dirname, "../dist/public", file));
  const project = createProject({
    "tsconfig.json": {
      compilerOptions: { strict: true, declaration: true, skipLibCheck: true, lib: ["es2022"], types: [] },
      files: ["a.ts"],
    },
    "a.ts": `import { schema } from ${from("")};
      import type { Min } from ${from("rules")};
      ${models.map((model) => `export interface ${model} { name: string & Min<1>; ${links} }`).join("\n")}
      export const First = schema<Model0>();`,
  });
  const { stdout } = spawnSync(process.execPath, [compiler(name)], { cwd: project.folder, encoding: "utf8" });
  expect(stdout).toBe("");
  expect(fs.readFileSync(project.path("a.d.ts"), "utf8")).toMatch(
    /First: \S*Schema<Model0, Model0, \S*Issue>;/,
  );
});
