// The parts of the hosts that need no real tool. tests/e2e runs the rest.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const loader = require("record.macro/loader");
const { withRecords } = require("record.macro/metro");
const { babel, ROOT, run } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const CHAIN = 'import { chain } from "record.macro";\nuse(chain(a, (x) => x.b, 0));';

function load(resourcePath, code, inputMap, options = {}) {
  const callback = jest.fn();
  loader.call({ resourcePath, getOptions: () => options, callback }, code, inputMap);
  return callback.mock.calls[0];
}

test("the loader's map leads through the map of an earlier loader", () => {
  // Its two lines came from lines 1 and 8.
  const [, , map] = load("/a.ts", CHAIN, {
    version: 3,
    sources: ["first.ts"],
    names: [],
    mappings: "AAAA;AAOA",
  });
  expect(originalPositionFor(new TraceMap(map), { line: 1, column: 0 })).toMatchObject({
    source: "first.ts",
    line: 8,
  });
});

test("the loader expands a script block that comes alone, under its component's name", () => {
  expect(load("/A.vue", CHAIN)[1]).toBe("use(a?.b ?? 0);");
});

test("the loader imports helpers by a relative path, and copies those that lie outside Turbopack's root", () => {
  const source = 'import { setIn } from "record.macro";\nexport default setIn([1], (x) => x[0], 2);';
  const under = (root) => load(path.join(ROOT, "tests/a.js"), source, undefined, { turbopack: { root } })[1];
  expect(under(ROOT)).toMatch(/^import .* from "\.\.\/dist\/runtime\/[\w/-]+\.mjs";/);
  const copied = under(path.join(ROOT, "tests"));
  expect([copied.includes("import "), run(copied).default]).toEqual([false, [2]]);
});

test("Metro's set-up refuses a part of a config", () => {
  expect(() => withRecords({ resolver: {} })).toThrow(
    "record.macro: `withRecords` takes a whole Metro config. Start from `getDefaultConfig(__dirname)`, and merge your settings into it.",
  );
});

test("Metro's set-up works with a transformer that ignores plugins, and asks for a restart of a server that it cannot reach", () => {
  const project = createProject({
    "types.ts": "export interface User { id: number }",
    "user.ts":
      'import { record } from "record.macro"; import type { User } from "./types"; use(record<User>().keys);',
    "upstream.js": "exports.transform = ({ src }) => ({ ast: src });",
    "run.js": `const fs = require("node:fs");
      const store = { get() {}, set: () => console.log("cached") };
      const config = require(process.argv[2]).withRecords({
        cacheStores: [store],
        transformer: { babelTransformerPath: __dirname + "/upstream.js" },
      });
      config.cacheStores[0].get("key");
      const input = { filename: "user.ts", src: fs.readFileSync("user.ts", "utf8"), options: { projectRoot: __dirname } };
      require(config.transformer.babelTransformerPath).transform(input).then(({ ast, metadata }) => {
        console.log(ast);
        config.cacheStores[0].set("key", { output: [{ data: metadata.metro }] });
        fs.appendFileSync("types.ts", ";");
        const waiting = setTimeout(() => {}, 60_000);
        console.warn = (text) => (console.log(text), clearTimeout(waiting));
      });`,
  });
  expect(project.run(process.execPath, "run.js", require.resolve("record.macro/metro")).split("\n")).toEqual([
    'import type { User } from "./types"; use(["id"]);',
    `record.macro: ${project.path("user.ts")} reads types from ${project.path("types.ts")}, which has changed. Restart Metro.`,
    "",
  ]);
});

test.each([
  ["threshold=3", 'RECORD_MACRO_OPTIONS must be JSON, such as {"threshold":20}, not threshold=3.'],
  ['{"treshold":3}', "`treshold` is not an option. Did you mean `threshold`?"],
])("record.macro/register refuses the options %s", (RECORD_MACRO_OPTIONS, message) => {
  const { status, stderr } = spawnSync(process.execPath, ["--import", "record.macro/register", "-e", ""], {
    cwd: ROOT,
    env: { ...process.env, RECORD_MACRO_OPTIONS },
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`TypeError: record.macro: ${message}\n`)]);
});

test("Metro's set-up goes on when a cleaner has removed its temporary file", () => {
  const project = createProject({
    "temporary/.keep": "",
    "types.ts": "export interface User { id: number }",
    "upstream.js": "exports.transform = ({ src }) => ({ ast: src });",
    "run.js": `process.env.TMPDIR = __dirname + "/temporary";
      const config = require(process.argv[2]).withRecords({
        cacheStores: [],
        transformer: { babelTransformerPath: __dirname + "/upstream.js" },
      });
      config.cacheStores[0].get("first");
      require("node:fs").rmSync(process.env.TMPDIR, { recursive: true });
      config.cacheStores[0].get("second");
      const src = 'import { record } from "record.macro"; use(record<import("./types").User>().keys);';
      require(config.transformer.babelTransformerPath)
        .transform({ filename: "user.ts", src, options: { projectRoot: __dirname } })
        .then(({ ast }) => console.log(ast));`,
  });
  expect(project.run(process.execPath, "run.js", require.resolve("record.macro/metro"))).toBe(
    'use(["id"]);\n',
  );
});

test("Jest's transformer says which babel-jest it needs", () => {
  // A copy, which cannot find the babel-jest of this checkout.
  const project = createProject({
    "node_modules/babel-jest/package.json": { version: "28.1.3" },
    "node_modules/babel-jest/index.js": "",
  });
  for (const name of [
    "package.json",
    "dist/options.js",
    "dist/errors.js",
    "dist/detect.js",
    "dist/hosts",
    "dist/checker/index.js",
  ])
    fs.cpSync(path.join(ROOT, name), project.path(name), { recursive: true });
  expect(() =>
    project.run(process.execPath, "-e", 'require("record.macro/jest").createTransformer()'),
  ).toThrow(
    'record.macro: record.macro/jest needs babel-jest 29 or later, and found 28.1.3. Upgrade Jest and babel-jest, or use "record.macro/plugin" in your Babel config and run Jest with --no-cache.',
  );
});

test("under Expo's preset for Jest, which calls itself Metro, the warning names Jest", () => {
  const project = createProject({ "types.ts": "export interface User { id: number }" });
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  babel.transformSync('import { record } from "record.macro"; record<import("./types").User>().keys;', {
    filename: project.path("user.ts"),
    configFile: false,
    caller: { name: "metro" },
    parserOpts: { plugins: ["typescript"] },
    plugins: [require("record.macro/plugin")],
  });
  const short = (name) => path.relative(".", project.path(name));
  expect(warn.mock.calls).toEqual([
    [
      `record.macro: ${short("user.ts")} may rest on types in other files, such as ${short("types.ts")}. Jest will not compile it again when they change, so a new field can be lost. Put "record.macro/jest" in place of babel-jest, as "Jest in an Expo app" in setup.md shows. To turn this warning off, set the option \`staleWarning: false\`.`,
    ],
  ]);
  warn.mockRestore();
});

describe("Next.js 16 around a config with a `webpack` function", () => {
  const printed = (config, TURBOPACK) =>
    spawnSync(
      process.execPath,
      [
        "-e",
        `for (const _ of [1, 2]) require(process.argv[1]).withRecords(${config})`,
        require.resolve("record.macro/next"),
      ],
      {
        cwd: createProject().folder,
        env: { ...process.env, TURBOPACK },
        encoding: "utf8",
      },
    ).stderr;

  test("says once that the function will not run", () => {
    expect(printed("{ webpack() {} }", "auto")).toBe(
      "record.macro: Next.js is using Turbopack, so the `webpack` function of your config will not run. Pass --webpack to use it. If you do not need it, pass --turbopack or add `turbopack: {}` to the config that you give `withRecords`.\n",
    );
  });

  test.each([
    ["{ webpack() {}, turbopack: {} }", "auto"],
    ["{ webpack() {} }", "1"],
    ["{}", "auto"],
  ])("is quiet about %s with TURBOPACK=%s", (config, mode) => expect(printed(config, mode)).toBe(""));
});
