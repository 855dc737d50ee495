// The package as users get it, outside the checkout.
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT } = require("../support/compile");
const { createProject, packTarball, removeProjects } = require("../support/project");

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

  test("it brings no typescript and no tsc into the project", () => {
    expect(
      ["typescript", ".bin/tsc"].filter((name) => fs.existsSync(project.path(`node_modules/${name}`))),
    ).toEqual([]);
  });

  test("the checker's own lib files are not among an expansion's dependencies", () => {
    const source = 'import { record } from "record.macro"; record<Pick<Error, "name">>().keys';
    const script =
      'console.log(JSON.stringify(require("record.macro/api").expand(process.argv[1], { filename: "a.ts" })))';
    const { code, dependencies } = JSON.parse(project.run(process.execPath, "-e", script, source));
    expect([code, dependencies.filter((file) => file.includes("@typescript"))]).toEqual(['["name"]', []]);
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
      import { withRecords as forMetro } from "record.macro/metro"; import { createTransformer } from "record.macro/jest";
      import "record.macro/register";
      const all = [expand, withRecords, forMetro, createTransformer, jest.createTransformer, loader, plugin, vite, rollup, esbuild];
      console.log(all.map((entry) => typeof entry).join());`;
    project.write({ "entries.mts": source });
    project.run(
      path.join(ROOT, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--outDir",
      "out",
      "entries.mts",
      "main.ts",
    );
    expect(project.run(process.execPath, "out/entries.mjs").trim().split(",")).toEqual(
      Array(10).fill("function"),
    );
  });
});

/** A copy of the working tree, so that a test sees uncommitted work and needs no history. */
function copyOfSource() {
  const repository = createProject();
  for (const name of ["package.json", "package-lock.json", "tsconfig.json", ".gitignore", "src", "scripts"]) {
    fs.cpSync(path.join(ROOT, name), repository.path(name), { recursive: true });
  }
  return repository;
}

// An install from git needs `prepare`, and npm warns about a tarball that has it. So packing leaves it out.
test("`npm pack` builds a tarball that installs with no warning, and leaves package.json as it was", () => {
  const source = copyOfSource();
  fs.symlinkSync(path.join(ROOT, "node_modules"), source.path("node_modules"));
  const tarball = source.path(source.run("npm", "pack", "--silent").trim());
  expect(source.read("package.json")).toBe(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));

  const project = createProject(APP);
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=warn"];
  expect(
    spawnSync("npm", ["install", ...flags, tarball], { cwd: project.folder, encoding: "utf8" }),
  ).toMatchObject({ status: 0, stderr: "" });
  expect(project.run("node_modules/.bin/record-macro", "expand", "main.ts")).toContain("email: void 0");
});

test("admits the versions of Node.js that unplugin does", () => {
  expect(require("../../package.json").engines).toEqual(require("unplugin/package.json").engines);
});

test("installs from a git URL", () => {
  const repository = copyOfSource();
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
