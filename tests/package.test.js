// The package as users get it, outside the checkout.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT } = require("./support/compile");
const { createProject, packTarball, removeProjects } = require("./support/project");

jest.setTimeout(300_000);
afterAll(removeProjects);

const APP = {
  "package.json": { private: true },
  "user.ts": "export interface User { id: number; email?: string }",
  "main.ts": `import { record } from "record.macro"; import type { User } from "./user";
    console.log(record<User>().make({ id: 1 }));`,
  "build.js": `const config = { presets: ["@babel/preset-typescript"], plugins: [process.argv[2]] };
    require("node:fs").writeFileSync("main.mjs", require("@babel/core").transformFileSync("main.ts", config).code);`,
};

function outputWith(project, plugin) {
  project.run(process.execPath, "build.js", plugin);
  return project.run(process.execPath, "main.mjs");
}

describe("from the tarball", () => {
  let project;
  beforeAll(() => {
    project = createProject(APP);
    project.install(packTarball(), "@babel/preset-typescript@7");
  });

  test.each(["macros", "record.macro/plugin"])("%s compiles a module", (plugin) => {
    expect(outputWith(project, plugin)).toBe("{ id: 1, email: undefined }\n");
  });

  test("the macro reads its options from the macros config", () => {
    project.write({ ".babel-plugin-macrosrc": { record: { layout: "sparse" } } });
    expect(outputWith(project, "macros")).toBe("{ id: 1 }\n");
    project.remove(".babel-plugin-macrosrc");
  });

  test("the command runs", () => {
    expect(project.run(project.path("node_modules/.bin/record-macro"), "expand", "main.ts")).toContain(
      "email: void 0",
    );
  });

  test.each([
    ["commonjs", 'require("record.macro").record()'],
    ["module", 'import { Nullable } from "record.macro"; Nullable.map(1, String)'],
  ])("left uncompiled in %s code, it names the missing set-up", (type, code) => {
    expect(() => project.run(process.execPath, `--input-type=${type}`, "-e", code)).toThrow(
      /ran without being compiled\. Add "record\.macro\/plugin"/,
    );
  });

  test("a browser bundle would get no compiler code", () => {
    const script = 'require("record.macro"); console.log(Object.keys(require.cache).join("\\n"))';
    const loaded = project.run(process.execPath, "--conditions=browser", "-e", script).trim().split("\n");
    expect(new Set(loaded.map(path.dirname))).toEqual(
      new Set([project.path("node_modules/record.macro/dist/public")]),
    );
  });

  test("every entry point loads as an ES module, and has types that need nothing else", () => {
    const source = `import { expand } from "record.macro/api"; import { withRecords } from "record.macro/next";
      import jest from "record.macro/jest"; import loader from "record.macro/loader"; import plugin from "record.macro/plugin";
      import vite from "record.macro/vite"; import rollup from "record.macro/rollup"; import esbuild from "record.macro/esbuild";
      const all = [expand, withRecords, jest.createTransformer, loader, plugin, vite, rollup, esbuild];
      console.log(all.map((entry) => typeof entry).join());`;
    project.write({ "entries.mts": source });
    project.run(
      project.path("node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--outDir",
      "out",
      "entries.mts",
      "main.ts",
    );
    expect(project.run(process.execPath, "out/entries.mjs").trim().split(",")).toEqual(
      Array(8).fill("function"),
    );
  });
});

test("installs from a git URL", () => {
  // A repository of the working tree, so that the test sees uncommitted work and needs no history.
  const repository = createProject();
  for (const name of ["package.json", "package-lock.json", "tsconfig.json", ".gitignore", "src", "scripts"]) {
    fs.cpSync(path.join(ROOT, name), repository.path(name), { recursive: true });
  }
  repository.run("git", "init");
  repository.run("git", "add", ".");
  repository.run(
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "-m",
    "Snapshot",
  );
  const project = createProject(APP);
  project.install(`git+${pathToFileURL(repository.folder).href}`, "@babel/preset-typescript@7");
  expect(outputWith(project, "macros")).toBe("{ id: 1, email: undefined }\n");
});

test("the example of `npm start` prints its source, expansion and result", () => {
  const printed = execFileSync(process.execPath, [path.join(ROOT, "examples/start/run.js")], {
    encoding: "utf8",
  });
  expect(printed).toMatch(
    /record<User>\(\)[^]*email: void 0[^]*\{ margin: 0 \} \{ margin: 0, color: 'teal' \}\nno city\n$/,
  );
});
