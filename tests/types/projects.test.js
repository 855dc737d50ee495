const fs = require("node:fs");
const { expand } = require("record.macro/api");
const { evaluate } = require("../support/compile");
const { asking, expandFile, IMPORT, keysIn } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const USER = "export interface User { id: number; name?: string | null }";
const FIELDS = ["id", "name"];
const tsconfig = (compilerOptions, rest) => ({ "tsconfig.json": { compilerOptions, ...rest } });
const packageOf = (name, manifest = {}) => ({
  [`node_modules/${name}/package.json`]: { name, types: "index.d.ts", ...manifest },
  [`node_modules/${name}/index.d.ts`]: USER,
});

describe("finds a type", () => {
  test.each([
    ["with no tsconfig", "./models/user", {}],
    ["with an empty tsconfig", "./models/user", { "tsconfig.json": "" }],
    ["by its .js name", "./models/user.js", tsconfig({ module: "nodenext" })],
    ["by its .ts name", "./models/user.ts", tsconfig({ allowImportingTsExtensions: true })],
    ["through paths", "@/user", tsconfig({ paths: { "@/*": ["./src/models/*"] } })],
    ["through baseUrl", "models/user", tsconfig({ baseUrl: "src" })],
    ["through paths under baseUrl", "~user", tsconfig({ baseUrl: "src", paths: { "~*": ["models/*"] } })],
    [
      "through baseUrl when paths misses",
      "models/user",
      tsconfig({ baseUrl: "src", paths: { "models/*": ["none/*"] } }),
    ],
    ["through rootDirs", "./user", tsconfig({ rootDirs: ["src", "src/models"] })],
    [
      "with old settings",
      "./models/user",
      tsconfig({
        target: "es5",
        module: "amd",
        moduleResolution: "node",
        outFile: "all.js",
        importsNotUsedAsValues: "error",
        esModuleInterop: false,
      }),
    ],
    ["with classic resolution", "models/user", tsconfig({ target: "es3", moduleResolution: "classic" })],
    [
      "through extends and comments",
      "@/user",
      {
        "tsconfig.json": '\uFEFF// Ours\r\n{ "extends": ["./config/base"], /* none */ }',
        "config/base.json": { compilerOptions: { paths: { "@/*": ["../src/models/*"] } } },
      },
    ],
    [
      "through a package's tsconfig",
      "@/user",
      {
        "tsconfig.json": { extends: "shared/tsconfig.json" },
        "node_modules/shared/tsconfig.json": {
          compilerOptions: { paths: { "@/*": ["${configDir}/src/models/*"] } },
        },
      },
    ],
    [
      "under a solution-style root",
      "@/user",
      {
        "tsconfig.json": {
          files: [],
          references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
        },
        "tsconfig.node.json": { include: ["vite.config.ts"] },
        "tsconfig.app.json": { include: ["src"], compilerOptions: { paths: { "@/*": ["./src/models/*"] } } },
      },
    ],
    [
      "from a file that the tsconfig leaves out",
      "@/user",
      tsconfig({ paths: { "@/*": ["./src/models/*"] } }, { include: ["src/models"] }),
    ],
    ["in a package", "models", { ...tsconfig({}), ...packageOf("models") }],
    ["in @types", "models", { ...tsconfig({}), ...packageOf("@types/models") }],
    [
      "past a package's exports, as node resolution does",
      "models/index",
      {
        ...tsconfig({ moduleResolution: "node" }),
        ...packageOf("models", { exports: { ".": "./index.js" } }),
      },
    ],
    [
      "through subpath imports",
      "#user",
      { ...tsconfig({}), "package.json": { imports: { "#user": "./src/models/user.ts" } } },
    ],
    [
      "through barrels",
      "./all",
      {
        "src/all.ts": 'export * from "./models";',
        "src/models/index.ts": 'export type { User } from "./user";',
      },
    ],
    [
      "in a file with syntax that TypeScript 7 retired",
      "./old",
      {
        "src/data.json": {},
        "src/old.ts": `import data from "./data.json" assert { type: "json" }; module Old {} ${USER}`,
      },
    ],
    [
      "in an ambient module",
      "virtual",
      { ...tsconfig({}), "types/virtual.d.ts": `declare module "virtual" { ${USER} }` },
    ],
    ["among globals", undefined, { ...tsconfig({}), "globals.d.ts": USER.replace("export ", "") }],
    [
      "among the globals of @types",
      undefined,
      { ...tsconfig({}), "node_modules/@types/app/index.d.ts": USER.replace("export ", "") },
    ],
    [
      "in a JavaScript file",
      "./typed",
      {
        ...tsconfig({ allowJs: true }),
        "src/typed.js": "/** @typedef {{ id: number, name?: string }} User */\nexport {};",
      },
    ],
  ])("%s", (_title, from, files) => {
    const project = createProject({
      "src/models/user.ts": USER,
      "src/main.ts": asking("User", from),
      ...files,
    });
    expect(keysIn(project, "src/main.ts")).toEqual(FIELDS);
  });

  test("in a linked workspace, with the options of each package", () => {
    const project = createProject({
      "models/package.json": { name: "models", types: "src/index.ts" },
      "models/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
      "models/src/index.ts": USER,
      "models/src/own.ts": "export interface Own { models: 1 }",
      "models/src/main.ts": asking("Own", "@/own"),
      "app/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
      "app/own.ts": "export interface Own { app: 1 }",
      "app/main.ts": asking("Own", "@/own"),
      "app/user.ts": asking("User", "models"),
      "node_modules/.keep": "",
    });
    fs.symlinkSync(project.path("models"), project.path("node_modules/models"));
    expect(keysIn(project, "app/main.ts")).toEqual(["app"]);
    expect(keysIn(project, "models/src/main.ts")).toEqual(["models"]);
    expect(keysIn(project, "app/user.ts")).toEqual(FIELDS);
    expect(expandFile(project, "app/user.ts").dependencies).toContain(project.path("models/src/index.ts"));
  });

  describe("in a referenced project with paths of its own", () => {
    const files = {
      "lib/tsconfig.json": {
        compilerOptions: { composite: true, outDir: "out", rootDir: ".", paths: { "@/*": ["./*"] } },
      },
      "lib/base.ts": "export interface Base { id: number }",
      "lib/user.ts":
        'import type { Base } from "@/base"; export interface User extends Base { name?: string }',
      "app/tsconfig.json": {
        compilerOptions: { paths: { "@/*": ["./*"] } },
        references: [{ path: "../lib" }],
      },
      "app/base.ts": "export interface Base { wrong: 1 }",
      "app/main.ts": asking("User", "../lib/user"),
    };

    test("that is not built", () => {
      expect(keysIn(createProject(files), "app/main.ts")).toEqual(FIELDS);
    });

    test("that uses baseUrl, through edits and overlays", () => {
      const project = createProject({
        ...files,
        "lib/tsconfig.json": { compilerOptions: { composite: true, baseUrl: "." } },
        "lib/user.ts": files["lib/user.ts"].replace("@/base", "base"),
      });
      expect(keysIn(project, "app/main.ts")).toEqual(FIELDS);
      project.write({ "lib/base.ts": "export interface Base { key: number }" });
      expect(keysIn(project, "app/main.ts")).toEqual(["key", "name"]);
      expect(
        expand(files["app/main.ts"], { filename: project.path("app/unsaved.ts") }).records[0].fields,
      ).toEqual(["key", "name"]);
    });

    test("whose build is out of date", () => {
      const project = createProject({ ...files, "lib/out/user.d.ts": "export interface User { old: 1 }" });
      expect(keysIn(project, "app/main.ts")).toEqual(FIELDS);
      expect(expandFile(project, "app/main.ts").dependencies).toEqual(
        expect.arrayContaining(["lib/base.ts", "lib/tsconfig.json"].map(project.path)),
      );
    });
  });

  test("with the tsconfig option", () => {
    const project = createProject({
      "tsconfig.json": {},
      "other.json": { compilerOptions: { paths: { user: ["./user.ts"] } } },
      "user.ts": USER,
      "src/main.ts": asking("User", "user"),
    });
    expect(() => keysIn(project, "src/main.ts")).toThrow('no types were found for "user"');
    expect(keysIn(project, "src/main.ts", { tsconfig: project.path("other.json") })).toEqual(FIELDS);
  });
});

test("an augmentation that nothing imports adds its fields after the original's", () => {
  const project = createProject({
    "tsconfig.json": {},
    "a.ts": 'export {}; declare module "./user" { interface User { added?: 1 } }',
    "user.ts": USER,
    "main.ts": asking("User", "./user"),
  });
  expect(keysIn(project, "main.ts")).toEqual([...FIELDS, "added"]);
});

test("field order does not depend on what a module imports first", () => {
  const module = (first, second) =>
    `${IMPORT}import type { ${first} } from "./${first}"; import type { ${second} } from "./${second}";
    record<Partial<A & B>>(); record<Omit<B & A, "a2">>(); record<Record<keyof (A & B), 1>>();`;
  const project = createProject({
    "A.ts": "export interface A { a3: 1; a1: 1; a2: 1 }",
    "B.ts": "export interface B { b2: 1; b1: 1 }",
    "one.ts": module("A", "B"),
    "two.ts": module("B", "A"),
  });
  for (const name of ["one.ts", "two.ts"]) {
    expect(expandFile(project, name).records.map(({ fields }) => fields.join())).toEqual([
      "a3,a1,a2,b2,b1",
      "b2,b1,a3,a1",
      "a3,a1,a2,b2,b1",
    ]);
  }
});

describe("compiler options", () => {
  const valueOf = (options, type, expression) => {
    const filename = createProject(tsconfig(options)).path("main.ts");
    return evaluate(`${IMPORT}const R = record<${type}>(); export const value = ${expression};`, { filename })
      .value;
  };

  test("strict: false does not hide null", () => {
    expect(valueOf({ strict: false }, "{ a: string | null }", "R.fields[0].nullable")).toBe(true);
  });

  test("strict: false gives the keys that the project's own tsc sees", () => {
    const source = "{ id: string; name: string | null; n: number }";
    const type = `{ [K in keyof ${source} as ${source}[K] extends string ? K : never]: 1 }`;
    expect(valueOf({ strict: false }, type, "R.keys")).toEqual(["id", "name"]);
    expect(valueOf({ strict: true }, type, "R.keys")).toEqual(["id"]);
    expect(valueOf({ strict: false }, '{ inner?: { b: 1 } }["inner"]', "R.keys")).toEqual(["b"]);
    const filename = createProject(tsconfig({ strict: false })).path("main.ts");
    expect(() => expand(`import { codec } from "record.macro"; codec<${type}>();`, { filename })).toThrow(
      "Turn `strictNullChecks` on",
    );
  });

  test("exactOptionalPropertyTypes makes optional fields omittable, unless they allow undefined", () => {
    const options = { strict: true, exactOptionalPropertyTypes: true };
    const made = valueOf(options, "{ a?: 1; b?: 1 | undefined; c: 1; d?: unknown }", "R.make({ c: 1 })");
    expect(Object.keys(made)).toEqual(["b", "c", "d"]);
  });

  test("a target of es5 still has the newer built-in types", () => {
    expect(valueOf({ target: "es5" }, "Awaited<Promise<{ a: Map<1, 1> }>>", "R.fields[0].kind")).toBe(
      "object",
    );
  });
});

describe("source text", () => {
  test.each(["main.ts", "main.tsx", "main.mts", "main.cts", "with space/é.ts", "main.vue"])(
    "in %s",
    (name) => {
      const text = `\uFEFF// é 😀 \u2028\r\n${asking("{ 'ü😀': 1; b?: 2 }")}`.replaceAll(/\r?\n/g, "\r\n");
      const project = createProject({ "tsconfig.json": {}, [name]: text });
      expect(keysIn(project, name)).toEqual(["ü😀", "b"]);
    },
  );

  test("is what Babel was given, not what is on disk, and does not outlast its call", () => {
    const project = createProject({
      "tsconfig.json": {},
      "main.ts": `export interface Own { disk: 1 }\n${asking("Own")}`,
      "other.ts": asking("Own", "./main"),
    });
    const given = `export interface Own { given: 1 }\n${asking("Own")}`;
    expect(expand(given, { filename: project.path("main.ts") }).records[0].fields).toEqual(["given"]);
    expect(keysIn(project, "other.ts")).toEqual(["disk"]);
    expect(keysIn(project, "main.ts")).toEqual(["disk"]);
  });

  test("needs no file name", () => {
    expect(expand(`interface Own { a: 1 }\n${asking("Own")}`).records[0].fields).toEqual(["a"]);
    expect(expand(`${asking("{ b: 1 }")} const view = <p />;`).records[0].fields).toEqual(["b"]);
  });
});

describe("refuses", () => {
  test.each([
    [
      "a tsconfig that does not parse",
      { "tsconfig.json": '{ "compilerOptions": ' },
      /tsconfig\.json cannot be read/,
    ],
    [
      "a tsconfig whose base is missing",
      { "tsconfig.json": { extends: "./gone.json" } },
      /cannot be read.*gone\.json/,
    ],
    [
      "a type in a file with a syntax error",
      { "user.ts": "export interface User { id: number; = name: string }" },
      /syntax error \(.*user\.ts:1:/,
    ],
    [
      "a base from a module with no types",
      {
        "tsconfig.json": {},
        "any.d.ts": 'declare module "untyped";',
        "user.ts": 'import { B } from "untyped"; export interface User extends B { a: 1 }',
      },
      /rests on `B`/,
    ],
    [
      "a base that a barrel cannot find",
      {
        "all.ts": 'export { B } from "./gone";',
        "user.ts": 'import { B } from "./all"; export interface User extends B { a: 1 }',
      },
      /rests on `B`/,
    ],
    [
      "a missing base behind a type argument",
      {
        "user.ts":
          "interface B extends Gone { a: 1 } interface W<T> extends Pick<T & B, 'a'> {} export type User = W<{}>",
      },
      /rests on `Gone`/,
    ],
    [
      "a missing base behind inference",
      {
        "user.ts":
          "interface B extends Gone {} declare const get: () => B; const value = { ...get(), a: 1 }; export type User = typeof value",
      },
      /rests on `Gone`/,
    ],
    ["missing keys", { "user.ts": "export type User = Omit<{ a: 1; b: 1 }, Gone>" }, /rests on `Gone`/],
    ["a missing computed key", { "user.ts": "export interface User { a: 1; [gone]: 1 }" }, /rests on `gone`/],
    [
      "a filter on a missing type",
      {
        "user.ts":
          "type B = { a: Gone; b: 1 }; export type User = { [K in keyof B as B[K] extends 1 ? K : never]: 1 }",
      },
      /rests on `Gone`/,
    ],
    [
      "an interface that extends itself",
      { "user.ts": "interface B extends User { b: 1 } export interface User extends B { a: 1 }" },
      /in doubt/,
    ],
  ])("%s", (_title, files, message) => {
    const project = createProject({ "user.ts": USER, "main.ts": asking("User", "./user"), ...files });
    expect(() => keysIn(project, "main.ts")).toThrow(message);
  });

  test("a tsconfig option that names no file", () => {
    expect(() => expand(asking("{}"), { tsconfig: "absent.json" })).toThrow("absent.json does not exist");
  });
});

test("the entries of `types` are found from the tsconfig, whatever the working directory", () => {
  const adding = (field) => `interface Env { ${field}: 1 }`;
  const project = createProject({
    ...tsconfig({ types: ["typed", "client/globals", "./generated/env"] }, { include: ["src"] }),
    "node_modules/@types/typed/index.d.ts": adding("typed"),
    "node_modules/typed/index.d.ts": adding("shadowed"),
    "node_modules/client/package.json": { exports: { "./globals": { types: "./dist/globals.d.ts" } } },
    "node_modules/client/dist/globals.d.ts": adding("client"),
    "generated/env.d.ts": adding("generated"),
    "src/main.ts": asking("Env"),
  });
  expect(keysIn(project, "src/main.ts").toSorted()).toEqual(["client", "generated", "typed"]);
});
