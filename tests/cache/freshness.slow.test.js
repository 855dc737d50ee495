const fs = require("node:fs");
const { load, settle } = require("../support/checker");
const { compile, ROOT } = require("../support/compile");
const { asking, expandFile, keysIn } = require("../support/keys");
const { createProject, linkTo, removeProjects } = require("../support/project");

afterAll(removeProjects);

const FILES = {
  "tsconfig.json": { extends: "./base.json" },
  "base.json": { compilerOptions: { paths: { "@models": ["./models/index.ts"] } } },
  "models/index.ts": 'export * from "./inner";',
  "models/inner.ts": 'export * from "./user";',
  "models/user.ts": `import type { Base } from "./base"; import type { Key } from "./keys";
    export interface User extends Base, Record<Key, 1>, Global {}`,
  "models/base.ts": "export interface Base { a: 1 }",
  "models/keys.ts": 'export type Key = "k";',
  "globals.d.ts": "interface Global { g: 1 }",
  "unrelated.ts": "export const unrelated = 1;",
  "main.ts": `import { unrelated } from "./unrelated";\n${asking("User", "@models")}`,
  "second.ts": asking("User", "@models"),
};

// What is seen must not depend on the size of the project.
const PADDING = Object.fromEntries(
  Array.from({ length: 450 }, (_, n) => [`more/${n}.ts`, `export const n = ${n};`]),
);

describe.each([
  ["a small project", FILES],
  ["a large project", { ...FILES, ...PADDING }],
])("in %s, the next expansion shows", (_size, files) => {
  let project;
  beforeEach(() => {
    project = createProject(files);
    expect(keysIn(project, "main.ts")).toEqual(["a", "k", "g"]);
  });

  describe.each(["main.ts", "second.ts"])("for %s", (name) => {
    test.each([
      ["an edited base", { "models/base.ts": "export interface Base { b: 1 }" }, "b,k,g"],
      ["an edited key union", { "models/keys.ts": 'export type Key = "k" | "j";' }, "a,k,j,g"],
      ["an edited global", { "globals.d.ts": "interface Global { h: 1 }" }, "a,k,h"],
      [
        "a redirected barrel",
        { "models/inner.ts": 'export * from "./new";', "models/new.ts": "export type User = { n: 1 }" },
        "n",
      ],
      [
        "a changed base tsconfig",
        {
          "base.json": { compilerOptions: { paths: { "@models": ["./new.ts"] } } },
          "new.ts": "export type User = { n: 1 }",
        },
        "n",
      ],
    ])("%s", (_title, change, keys) => {
      project.write(change);
      expect(keysIn(project, name).join()).toBe(keys);
    });

    test("a deleted file, and its return", () => {
      project.remove("models/base.ts");
      expect(() => keysIn(project, name)).toThrow('no types were found for "./base"');
      project.write({ "models/base/index.ts": "export interface Base { back: 1 }" });
      expect(keysIn(project, name).join()).toBe("back,k,g");
    });
  });

  test("a created augmentation, to a module that is new to the build", () => {
    project.write({ "more.d.ts": "interface Global { more: 1 }" });
    expect(keysIn(project, "second.ts").join()).toBe("a,k,g,more");
  });

  test("a created augmentation, and its removal", () => {
    project.write({ "new/folder/more.d.ts": "interface Global { more: 1 }" });
    expect(keysIn(project, "main.ts").join()).toBe("a,k,g,more");
    project.remove("new");
    expect(keysIn(project, "main.ts").join()).toBe("a,k,g");
  });

  test("an unrelated file that becomes an augmentation", () => {
    project.write({ "unrelated.ts": "export {}; declare global { interface Global { more: 1 } }" });
    expect(keysIn(project, "main.ts").join()).toBe("a,k,g,more");
  });

  test("every one of many quick edits that keep the size and the modified time", () => {
    const { atime, mtime } = fs.statSync(project.path("models/base.ts"));
    for (const letter of "bcdefbcdef") {
      project.write({ "models/base.ts": `export interface Base { ${letter}: 1 }` });
      fs.utimesSync(project.path("models/base.ts"), atime, mtime);
      expect(keysIn(project, "main.ts")[0]).toBe(letter);
    }
  });
});

describe("a module that is compiled for the first time sees a new augmentation", () => {
  const babel = (project, name) => compile(project.read(name), { filename: project.path(name) }).code;
  const loaderWith = (context) => (project, name) => {
    let result;
    const loaderContext = {
      ...context(),
      resourcePath: project.path(name),
      getOptions: () => ({}),
      cacheable() {},
      addDependency() {},
      callback: (error, code) => (result = error ?? code),
    };
    require("record.macro/loader").call(loaderContext, project.read(name));
    return result;
  };
  const pluginAfter = (host, hook) => (project, name) => {
    const plugin = load(`../hosts/${host}`)();
    plugin[hook]();
    return plugin.transform.handler.call({ addWatchFile() {} }, project.read(name), project.path(name)).code;
  };

  test.each([
    ["in webpack's next compilation", loaderWith(() => ({ _compilation: {} }))],
    ["under Turbopack, in development", loaderWith(() => ({ mode: "development" }))],
    ["in Rollup's next build", pluginAfter("rollup", "buildStart")],
    ["once Vite's watcher has seen a change", pluginAfter("vite", "watchChange")],
    ["under Babel, if it is new itself", babel, { "new.ts": FILES["second.ts"] }],
    ["under Babel, if it was edited", babel, { "second.ts": `${FILES["second.ts"]};` }],
    ["under Babel, if a dependency was edited", babel, { "models/keys.ts": 'export type Key = "j";' }],
  ])("%s", async (_title, build, change = {}) => {
    const project = createProject(FILES);
    await settle();
    expect(build(project, "main.ts")).not.toContain("more");
    project.write({ ...change, "more.d.ts": "interface Global { more: 1 }" });
    expect(build(project, "new.ts" in change ? "new.ts" : "second.ts")).toContain("more");
  });
});

test.each([true, false])(
  "under Babel, a module that is compiled again sees what changed since another was (cache: %s)",
  async (cache) => {
    const project = createProject(FILES);
    const babel = (name) =>
      compile(project.read(name), { filename: project.path(name), options: { cache } }).code;
    await settle();
    for (const name of ["main.ts", "second.ts", "main.ts"]) expect(babel(name)).not.toContain("more");
    project.write({ "more.d.ts": "interface Global { more: 1 }" });
    expect(babel("second.ts")).toContain("more");
  },
);

test("Metro's server touches a module when the content of a dependency changes, and only then", async () => {
  const { enableUpdates, watch } = require("../../dist/hosts/metro/server");
  const { fileFact } = require("../../dist/checker/disk/facts");
  const project = createProject({ "main.ts": "", "user.ts": "one" });
  const [file, dependency] = ["main.ts", "user.ts"].map(project.path);
  fs.utimesSync(dependency, 1, 1);
  await settle();
  jest.useFakeTimers({ doNotFake: ["Date"] });
  const isTouchedAfter = (text) => {
    fs.utimesSync(file, 1, 1);
    fs.writeFileSync(dependency, text);
    fs.utimesSync(dependency, 1, 1);
    jest.runOnlyPendingTimers();
    return fs.statSync(file).mtimeMs > 1000;
  };
  try {
    enableUpdates({ getBundler: () => ({ getBundler: () => ({ transformFile() {} }) }) });
    watch({ file, facts: [fileFact(dependency, Date.now())] });
    expect(["one", "two", "two"].map(isTouchedAfter)).toEqual([false, true, false]);
    // The module was compiled again just after its dependency was written.
    watch({ file, facts: [fileFact(dependency, 0)] });
    expect(["two", "six"].map(isTouchedAfter)).toEqual([false, true]);
  } finally {
    jest.useRealTimers();
  }
});

test("a tsconfig that appears, breaks and is mended", () => {
  const project = createProject({
    "user.ts": "export interface User { a: 1 }",
    "main.ts": asking("User", "user"),
  });
  expect(() => keysIn(project, "main.ts")).toThrow("no types were found");
  for (let turn = 0; turn < 2; turn++) {
    project.write({ "tsconfig.json": { compilerOptions: { baseUrl: "." } } });
    expect(keysIn(project, "main.ts")).toEqual(["a"]);
    project.write({ "tsconfig.json": "{" });
    expect(() => keysIn(project, "main.ts")).toThrow("cannot be read");
  }
});

test.each([
  ["no tsconfig", {}],
  ["a tsconfig that leaves them out", { "tsconfig.json": { files: ["other.ts"] }, "other.ts": "" }],
])("edits and new packages show with %s", (_title, files) => {
  const project = createProject({
    ...files,
    "user.ts": "export interface User { a: 1 }",
    "main.ts": asking("User", "./user"),
  });
  expect(keysIn(project, "main.ts")).toEqual(["a"]);
  project.write({ "user.ts": "export interface User { b: 1 }" });
  expect(keysIn(project, "main.ts")).toEqual(["b"]);
  project.write({ "user.ts": 'export type { User } from "@scope/models";' });
  expect(() => keysIn(project, "main.ts")).toThrow("rests on `User`");
  for (const key of ["c", "d"]) {
    project.write({ "node_modules/@scope/models/index.d.ts": `export interface User { ${key}: 1 }` });
    expect(keysIn(project, "main.ts")).toEqual([key]);
  }
});

test("a package that is built after the import failed", () => {
  const project = createProject({
    "app/tsconfig.json": {},
    "app/main.ts": asking("User", "@scope/models"),
    "node_modules/@scope/models/package.json": { types: "dist/index.d.ts" },
  });
  expect(() => keysIn(project, "app/main.ts")).toThrow("no types were found");
  project.write({ "node_modules/@scope/models/dist/index.d.ts": "export interface User { built: 1 }" });
  expect(keysIn(project, "app/main.ts")).toEqual(["built"]);
});

test.each(["../types/new.d.ts", ".generated/deep/new.d.ts"])(
  "a new file that `include` reaches: %s",
  (name) => {
    const project = createProject({
      "app/tsconfig.json": { include: [".", "../types", ".generated/**/*.ts"] },
      "app/main.ts": asking("Global"),
      "types/deep/global.d.ts": "interface Global { a: 1 }",
    });
    expect(keysIn(project, "app/main.ts")).toEqual(["a"]);
    project.write({ [`app/${name}`]: "interface Global { b: 1 }" });
    expect(keysIn(project, "app/main.ts").toSorted()).toEqual(["a", "b"]);
  },
);

test.each([
  ["tsconfig.json", "models"],
  ["tsconfig.json", "@scope/models"],
  ["none.json", "models"],
])("a package that is linked to a new version (%s, %s)", (config, name) => {
  const project = createProject({
    [config]: {},
    "pnpm-lock.yaml": "",
    "main.ts": asking("User", name),
    "node_modules/@scope/.keep": "",
    "node_modules/.store/one/index.d.ts": "export interface User { one: 1 }",
    "node_modules/.store/two/index.d.ts": "export interface User { two: 1 }",
  });
  for (const version of ["one", "two"]) {
    fs.rmSync(project.path(`node_modules/${name}`), { force: true });
    fs.symlinkSync(project.path(`node_modules/.store/${version}`), project.path(`node_modules/${name}`));
    expect(keysIn(project, "main.ts")).toEqual([version]);
  }
  expect(expandFile(project, "main.ts").dependencies).toContain(project.path("pnpm-lock.yaml"));
});

describe("dependencies", () => {
  const NEEDED = Object.keys(FILES).filter((name) => !/main|second|unrelated/.test(name));

  test("are the files that the type rests on, cold and warm, in the API and in Babel's metadata", () => {
    const project = createProject(FILES);
    const expected = NEEDED.toSorted().map(project.path);
    for (const name of ["main.ts", "main.ts", "second.ts"])
      expect(expandFile(project, name).dependencies.toSorted()).toEqual(expected);
    for (const host of ["plugin", "macro"]) {
      const { metadata } = compile(project.read("main.ts"), { filename: project.path("main.ts"), host });
      expect(metadata.recordMacro.dependencies.toSorted()).toEqual(expected);
    }
  });

  test.each([
    ["an import type", 'record<import("./a").A>();'],
    ["a local alias", 'import * as all from "./a"; function f() { type Local = all.A; record<Local>(); }'],
    ["a value", 'import { a } from "./a"; const copy = { ...a }; record<typeof copy>();'],
    ["a field's type", 'import type { A } from "./a"; type Own = { a: A }; record<Own>().fields;'],
    ["a codec", 'import type { A } from "./a"; codec<{ list: A[] }>();'],
  ])("reach through %s", (_title, code) => {
    const project = createProject({
      "a.ts": 'export * from "./b";',
      "b.ts": 'export * from "./c";',
      "c.ts": "export interface A { x: 1 } export declare const a: A;",
      "main.ts": `import { codec, record } from "record.macro";\n${code}`,
    });
    expect(expandFile(project, "main.ts").dependencies.toSorted()).toEqual(
      ["a.ts", "b.ts", "c.ts"].map(project.path),
    );
  });

  test.each([
    [
      "an assertion on an import",
      'import { raw } from "./raw"; check(raw); export default record<typeof raw>();',
    ],
    [
      "an assertion on a const that holds a test",
      "declare const raw: unknown; const ok = is(raw); if (!ok) throw 1; export default record<typeof raw>();",
    ],
    [
      "a guard in a function",
      'import { raw } from "./raw"; function f() { if (is(raw)) record<typeof raw>(); }',
    ],
    ["the call that a callback is passed to", "each((item) => { record<typeof item>(); });"],
    [
      "what another file adds to a function",
      'import { fn } from "./fn"; export default record<typeof fn.held>();',
    ],
  ])("reach through %s", (_title, code) => {
    const project = createProject({
      "a.ts": "export interface A { x: 1 }",
      "raw.ts": "export declare const raw: unknown;",
      "fn.ts": 'import { make } from "./guards"; export function fn() {} fn.held = make();',
      "guards.ts": `import type { A } from "./a";
        export declare function check(value: unknown): asserts value is A;
        export declare function is(value: unknown): value is A;
        export declare function each(visit: (item: A) => void): void;
        export declare function make(): A;`,
      "main.ts": `import { record } from "record.macro"; import { check, each, is } from "./guards";\n${code}`,
    });
    const { records, dependencies } = expandFile(project, "main.ts");
    expect(records[0].fields).toEqual(["x"]);
    expect(dependencies).toContain(project.path("guards.ts"));
  });

  describe("follow names, not whole files", () => {
    const APP = {
      "tsconfig.json": { compilerOptions: { strict: true } },
      "types.ts": `import type { Badge, BadgeProps } from "./badge"; import type { Id } from "./id";
        export interface User { id: Id; name: string }
        export interface Row { user: User; tone: BadgeProps["tone"]; icon?: typeof Badge }`,
      "id.ts": "export type Id = number;",
      "badge.tsx": `import type { Tone } from "./tone"; import { Chart } from "./chart"; import { useStore } from "./store";
        export interface BadgeProps { tone: Tone }
        export function Badge(props: BadgeProps): unknown { return <Chart data={useStore()} {...props} />; }`,
      "tone.ts": 'export type Tone = "calm" | "loud";',
      "chart.tsx": "export const Chart = () => null;",
      "store.ts": "export const useStore = () => ({ count: 1 });",
      "session.ts": "export const useSession = () => ({ id: 1 });",
      "window.ts": `import type { useSession } from "./session";
        declare global { interface Window { session: typeof useSession } }`,
    };
    test.each([
      ["record<User>().keys", ["types.ts"]],
      ["record<Row>().keys", ["types.ts"]],
      ["record<User>().fields", ["id.ts", "types.ts"]],
      ["record<Row>().fields", ["badge.tsx", "tone.ts", "types.ts"]],
      ["codec<User & { at: Date }>()", ["id.ts", "types.ts"]],
      ["equals<Row>()", ["badge.tsx", "id.ts", "tone.ts", "types.ts"]],
      ['record<ReturnType<Window["session"]>>().keys', []],
      [
        'record<Parameters<NonNullable<Row["icon"]>>[0]>().keys',
        ["badge.tsx", "chart.tsx", "store.ts", "tone.ts", "types.ts"],
      ],
    ])("for %s", (call, files) => {
      const project = createProject({
        ...APP,
        "main.ts": `import { codec, equals, record } from "record.macro";
          import type { Row, User } from "./types"; export default ${call};`,
      });
      const { dependencies } = expandFile(project, "main.ts");
      expect(new Set(dependencies)).toEqual(
        new Set([...files, "tsconfig.json", "window.ts", "session.ts"].map(project.path)),
      );
    });
  });

  test.each([
    ["an enum", "export enum Role { A = 1, B = -1 } export interface User { role: Role }"],
    [
      "a list of constants",
      'const ROLES = ["a"] as const; export type User = { role: (typeof ROLES)[number] }',
    ],
    ["a brand", "declare const mark: unique symbol; export interface User { id: string & { [mark]: 1 } }"],
    ["a rule", 'import type { Min } from "record.macro/rules"; export type User = { name: string & Min<1> }'],
    ["a generic", "interface Page<T> { items: T[]; at: Date } export type User = Partial<Page<{ a: 1 }>>"],
    ["a base", "interface Base { id: 1 } export interface User extends Omit<Base, never> { all: Set<1> }"],
    ["a value of its name", "export interface User { a: 1 } export const User = String(1);"],
  ])("leave out a component that a file of types imports, for a type with %s", (_title, types) => {
    const project = createProject({
      "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2015"] } },
      "node_modules/record.macro": linkTo(ROOT),
      "view.tsx": "export const View = () => <p />;",
      "types.ts": `import type { View } from "./view"; export type Other = typeof View; ${types}`,
      "main.ts": `import { record, schema } from "record.macro"; import type { User } from "./types";
        import { View } from "./view"; export default [record<User>(), schema<User>(), View];`,
    });
    const own = expandFile(project, "main.ts").dependencies.filter((file) => file.startsWith(project.folder));
    expect(own.toSorted()).toEqual(["tsconfig.json", "types.ts"].map(project.path));
  });

  test("include a tsconfig's bases by any name, and both ends of a link", () => {
    const project = createProject({
      "tsconfig.json": { extends: ["./.base", "./link.json"] },
      ".base": {},
      "link.json": linkTo("target.jsonc"),
      "target.jsonc": {},
      "main.ts": asking("{ a: 1 }"),
    });
    expect(expandFile(project, "main.ts").dependencies.toSorted()).toEqual(
      [".base", "link.json", "target.jsonc", "tsconfig.json"].map(project.path),
    );
  });

  test("include a file that loads a package for its effects, but not one that loads styles", () => {
    const project = createProject({
      ...FILES,
      "setup.ts": 'import "plugin";',
      "styles.ts": 'import "theme/all.css";',
    });
    const { dependencies } = expandFile(project, "main.ts");
    expect(dependencies).toContain(project.path("setup.ts"));
    expect(dependencies).not.toContain(project.path("styles.ts"));
  });

  test("come with an error too", () => {
    const project = createProject({ ...FILES, "models/base.ts": "export interface Base extends Gone {}" });
    expect(() => keysIn(project, "main.ts")).toThrow(
      expect.objectContaining({ dependencies: expect.arrayContaining([project.path("models/base.ts")]) }),
    );
  });
});
