// The cache as builds meet it, each in a process of its own. Whatever state it is in, the answer is right.
const { execFile } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { runInThisContext } = require("node:vm");
const { load, settle } = require("../support/checker");
const { ROOT } = require("../support/compile");
const { asking } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

const { pack, unpack } = load("./cache/pack");
const { Store } = load("./cache/store");

afterAll(removeProjects);

const CACHE = "node_modules/.cache/record.macro/types";

/** Prints the fields of each module's record, and whether a checker was running by then. */
const SCRIPT = `
  const fs = require("node:fs");
  const { files = ["main.ts"], options, dist = ${JSON.stringify(path.join(ROOT, "dist"))}, isFull } = JSON.parse(process.argv[2]);
  if (isFull) {
    const { writeFileSync } = fs;
    fs.writeFileSync = (file, data, flags) => {
      writeFileSync(file, data.slice(0, 30), flags);
      throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    };
  }
  const { expand } = require(dist + "/hosts/api");
  const fields = files.map((filename) => expand(fs.readFileSync(filename, "utf8"), { filename, ...options }).records[0].fields.join());
  const children = require("node:child_process").execFileSync("ps", ["-A", "-o", "ppid=,args="], { encoding: "utf8" });
  console.log(fields.join(" "), new RegExp("^ *" + process.pid + " .*--api", "m").test(children) ? "cold" : "warm");
`;

const FILES = {
  "package.json": {},
  "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
  "user.ts": "export interface User { a: 1 }",
  "unrelated.ts": "export const unrelated = 1;",
  "main.ts": asking("User", "./user"),
  "build.cjs": SCRIPT,
};

async function build(project, settings = {}) {
  await settle();
  const args = ["build.cjs", JSON.stringify(settings)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: project.folder });
  return (stdout + stderr).trim();
}

async function warmProject(more) {
  const project = createProject({ ...FILES, ...more });
  expect(await build(project)).toBe("a cold");
  return project;
}

const filesIn = (project, folder = CACHE) =>
  fs
    .readdirSync(project.path(folder))
    .filter((name) => name !== "pruned")
    .map((name) => project.path(`${folder}/${name}`));

test("starts no checker until something that matters has changed", async () => {
  const project = await warmProject();
  project.write({ "unrelated.ts": "export const unrelated = 2;" });
  expect(await build(project, { options: { threshold: 0 } })).toBe("a warm");
  project.write({ "user.ts": "export interface User { b: 1 }" });
  expect(await build(project)).toBe("b cold");
  expect(await build(project)).toBe("b warm");
});

test("sees a nearer tsconfig, and goes by the one that the option names", async () => {
  const pathsTo = (target) => ({ compilerOptions: { lib: ["es5"], paths: { user: [target] } } });
  const project = createProject({
    ...FILES,
    "tsconfig.json": pathsTo("./user.ts"),
    "other.json": pathsTo("./other.ts"),
    "other.ts": "export interface User { other: 1 }",
    "src/main.ts": asking("User", "user"),
  });
  const files = ["src/main.ts"];
  expect(await build(project, { files })).toBe("a cold");
  expect(await build(project, { files, options: { tsconfig: "other.json" } })).toBe("other cold");
  expect(await build(project, { files })).toBe("a warm");
  project.write({ "src/tsconfig.json": pathsTo("../other.ts") });
  expect(await build(project, { files })).toBe("other cold");
});

test("sees a project that comes to claim the module, and the base that a package names", async () => {
  const config = (target, include) => ({
    compilerOptions: { lib: ["es5"], paths: { user: [target] } },
    include,
  });
  const project = await warmProject({
    "tsconfig.json": { files: [], references: [{ path: "./first.json" }, { path: "./second.json" }] },
    "first.json": { extends: "shared", ...config("./other.ts") },
    "second.json": config("./user.ts"),
    "node_modules/shared/package.json": { tsconfig: "named.json" },
    "node_modules/shared/named.json": { include: ["${configDir}/other.ts"] },
    "other.ts": "export interface User { other: 1 }",
    "main.ts": asking("User", "user"),
  });
  expect(await build(project)).toBe("a warm");
  project.write({ "node_modules/shared/named.json": { include: ["${configDir}/*.ts"] } });
  expect(await build(project)).toBe("other cold");
});

test("sees an upgrade of TypeScript, which decides whether `strict` is the default", async () => {
  const project = await warmProject({
    "user.ts":
      "type Row = { a: 1; b: 1 | null }; export type User = { [K in keyof Row as Row[K] extends 1 ? K : never]: 1 }",
  });
  project.write({ "node_modules/typescript/package.json": { version: "5.9.0" } });
  expect([await build(project), await build(project)]).toEqual(["a,b cold", "a,b warm"]);
});

test("keeps no failure", async () => {
  const project = createProject({ ...FILES, "user.ts": "export interface User extends Gone {}" });
  await expect(build(project)).rejects.toThrow("rests on `Gone`");
  expect(filesIn(project)).toEqual([]);
});

describe("the option `cache`", () => {
  test("`false` neither writes nor reads", async () => {
    const project = createProject(FILES);
    const options = { cache: false };
    expect(await build(project, { options })).toBe("a cold");
    expect(fs.existsSync(project.path("node_modules"))).toBe(false);
    await build(project);
    expect(await build(project, { options })).toBe("a cold");
  });

  test("names a folder, which may be inside the project", async () => {
    const project = createProject(FILES);
    const options = { cache: "kept/here" };
    expect([await build(project, { options }), await build(project, { options })]).toEqual([
      "a cold",
      "a warm",
    ]);
    expect(filesIn(project, "kept/here/types")).toHaveLength(2);
    expect(fs.existsSync(project.path("node_modules"))).toBe(false);
  });

  test("takes nothing else", async () => {
    await expect(build(createProject(FILES), { options: { cache: 1 } })).rejects.toThrow(
      "record.macro: The option `cache` must be true, false or a path, not 1.",
    );
  });
});

describe("is a miss, and mends itself, when", () => {
  const rewrite = (change) => (file) => fs.writeFileSync(file, change(fs.readFileSync(file)));
  test.each([
    ["empty", rewrite(() => "")],
    ["cut short", rewrite((bytes) => bytes.subarray(0, -9))],
    [
      "changed in one bit",
      rewrite((bytes) => bytes.map((byte, at) => (at === bytes.length - 40 ? byte ^ 1 : byte))),
    ],
    ["a script", rewrite(() => 'module.exports = console.log("executed");')],
    ["gone", (file) => fs.rmSync(file)],
  ])("either of its files is %s", async (_title, damage) => {
    const project = await warmProject();
    expect(filesIn(project)).toHaveLength(2);
    for (const file of filesIn(project)) {
      damage(file);
      expect([await build(project), await build(project)]).toEqual(["a cold", "a warm"]);
    }
  });

  test("its files have changed places", async () => {
    const project = await warmProject();
    const files = filesIn(project);
    files
      .map((file) => fs.readFileSync(file))
      .forEach((bytes, index) => fs.writeFileSync(files[1 - index], bytes));
    expect([await build(project), await build(project)]).toEqual(["a cold", "a warm"]);
  });

  test("it comes with a copy of the project, at the same path and with the same sizes and times", async () => {
    const project = await warmProject();
    const copy = createProject();
    fs.cpSync(project.folder, copy.folder, { recursive: true, preserveTimestamps: true });
    const { atime, mtime } = fs.statSync(copy.path("user.ts"));
    copy.write({ "user.ts": "export interface User { b: 1 }" });
    fs.utimesSync(copy.path("user.ts"), atime, mtime);
    expect(await build(copy)).toBe("b cold");
    project.remove("");
    fs.renameSync(copy.folder, project.folder);
    expect([await build(project), await build(project)]).toEqual(["b cold", "b warm"]);
  });

  test("it was left by another build of the same version", async () => {
    const installed = createProject();
    for (const name of ["dist", "package.json"])
      fs.cpSync(path.join(ROOT, name), installed.path(name), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules"), installed.path("node_modules"));
    const project = await warmProject();
    const settings = { dist: installed.path("dist") };
    expect([await build(project, settings), await build(project, settings)]).toEqual(["a cold", "a warm"]);
    fs.appendFileSync(installed.path("dist/model/shape.js"), "// patched");
    expect(await build(project, settings)).toBe("a cold");
  });
});

describe("does not stop a build when", () => {
  test("it cannot be written", async () => {
    // Permissions would not hold root back. A file where a folder should be does, and so does the reverse.
    const blocked = createProject({ ...FILES, "node_modules/.cache": "" });
    expect([await build(blocked), await build(blocked)]).toEqual(["a cold", "a cold"]);
    const project = await warmProject();
    const files = filesIn(project);
    for (const file of files) {
      fs.rmSync(file);
      fs.mkdirSync(file);
    }
    expect(await build(project)).toBe("a cold");
    expect(filesIn(project)).toEqual(files);
  });

  test("it is read-only and out of date", async () => {
    const project = await warmProject();
    fs.chmodSync(project.path(CACHE), 0o555);
    try {
      expect(await build(project)).toBe("a warm");
      project.write({ "user.ts": "export interface User { b: 1 }" });
      expect(await build(project)).toBe("b cold");
    } finally {
      fs.chmodSync(project.path(CACHE), 0o755);
    }
  });

  test("the disk fills up in the middle of a write", async () => {
    const project = await warmProject();
    project.write({ "user.ts": "export interface User { b: 1 }" });
    expect(await build(project, { isFull: true })).toBe("b cold");
    expect(filesIn(project)).toHaveLength(2);
    expect(await build(project)).toBe("b cold");
  });
});

describe("under Jest", () => {
  const TRANSFORM = `
    const fs = require("node:fs");
    const { options } = JSON.parse(process.argv[2]);
    let transforms = 0;
    const counter = () => ({ pre: () => void transforms++, visitor: {} });
    const transformer = require(${JSON.stringify(require.resolve("record.macro/jest"))}).createTransformer({
      ...options,
      presets: [${JSON.stringify(require.resolve("@babel/preset-typescript"))}],
      plugins: [counter, ...(options?.plugins ?? [])],
    });
    const config = { cwd: process.cwd(), rootDir: process.cwd() };
    const key = transformer.getCacheKey(fs.readFileSync("main.ts", "utf8"), process.cwd() + "/main.ts", { config, configString: "" });
    console.log(JSON.stringify({ key, transforms }));
  `;
  const keyIn = async (project, options) => JSON.parse(await build(project, { options }));

  test("a module is transformed for its key only when its types or options have changed", async () => {
    const project = createProject({ ...FILES, "build.cjs": TRANSFORM });
    const { key } = await keyIn(project);
    project.write({ "unrelated.ts": "export const unrelated = 2;" });
    expect(await keyIn(project)).toEqual({ key, transforms: 0 });
    const changed = { key: expect.not.stringMatching(key), transforms: 1 };
    expect(await keyIn(project, { layout: "sparse" })).toEqual(changed);
    project.write({ "user.ts": "export interface User { b: 1 }" });
    // Another process has already kept the new answer.
    await keyIn(project, { layout: "sparse" });
    expect(await keyIn(project)).toEqual(changed);
  });

  test.each([
    ["without a cache", { cache: false }],
    ["beside babel-plugin-macros", { layout: "auto", plugins: [require.resolve("babel-plugin-macros")] }],
  ])("it is always transformed %s", async (_title, options) => {
    const project = createProject({ ...FILES, "build.cjs": TRANSFORM });
    const { key } = await keyIn(project, options);
    expect(await keyIn(project, options)).toEqual({ key, transforms: 1 });
  });
});

test("is filled by four processes at once", async () => {
  const files = Array.from({ length: 40 }, (_, n) => `${n}.ts`);
  const project = createProject({
    ...FILES,
    "node_modules/.keep": "",
    ...Object.fromEntries(files.map((name, n) => [name, asking(`{ field${n}: 1 }`)])),
  });
  const fields = files.map((_name, n) => `field${n}`).join(" ");
  const outputs = await Promise.all([1, 2, 3, 4].map(() => build(project, { files })));
  expect(outputs.map((output) => output.replace(/ (cold|warm)$/, ""))).toEqual(Array(4).fill(fields));
  expect(await build(project, { files })).toBe(`${fields} warm`);
});

describe("stays bounded:", () => {
  test("a file holds only its latest items", () => {
    const project = createProject();
    const store = new Store(project.folder);
    store.prepare();
    for (let n = 0; n < 50; n++) store.set("module", `text ${n}`, n);
    expect(filesIn(project, "types")).toHaveLength(1);
    expect([45, 46, 49].map((n) => store.get("module", `text ${n}`))).toEqual([undefined, 46, 49]);
  });

  test("old files go, and the oldest of too many bytes, but no file of anyone else's", () => {
    const project = createProject();
    const daysOld = (name, days, megabytes) => {
      project.write({ [name]: "" });
      fs.truncateSync(project.path(name), megabytes * 2 ** 20);
      const time = Date.now() / 1000 - days * 24 * 60 * 60;
      fs.utimesSync(project.path(name), time, time);
      return name;
    };
    const own = (digit) => `types/${digit.repeat(32)}.bin`;
    const names = [
      daysOld(own("a"), 1, 200),
      daysOld(own("b"), 2, 100),
      daysOld(own("c"), 3, 1),
      daysOld(own("d"), 31, 1),
      daysOld("types/user.ts", 99, 1),
      daysOld("start/page.js", 99, 1),
    ];
    new Store(project.folder).prepare();
    expect(names.map((name) => fs.existsSync(project.path(name)))).toEqual([
      true,
      false,
      true,
      false,
      true,
      true,
    ]);
  });
});

test("an answer is kept whole, however deep, with its cycles and shared parts", () => {
  const make = runInThisContext(`() => {
    const shared = { big: 1n, none: undefined, list: [[0], null], set: new Set(["a"]) };
    const root = { shared, depth: 0 };
    let last = root;
    for (let depth = 1; depth <= 20000; depth++) last.next = new Map([["next", (last = { shared, depth })]]);
    last.root = root;
    return root;
  }`);
  const original = make();
  const copy = unpack(runInThisContext("structuredClone")(pack(original)));
  let last = copy;
  while (last.next) last = last.next.get("next");
  expect(last.depth).toBe(20_000);
  expect(last.root === copy && last.shared === copy.shared).toBe(true);
  expect(copy.shared).toStrictEqual(original.shared);
});
