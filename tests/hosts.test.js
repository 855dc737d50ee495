// The parts of the hosts that need no real tool. tests/e2e runs the rest.
const { spawnSync } = require("node:child_process");
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const loader = require("record.macro/loader");
const { withRecords } = require("record.macro/metro");
const { ROOT } = require("./support/compile");
const { createProject, removeProjects } = require("./support/project");

afterAll(removeProjects);

const CHAIN = 'import { chain } from "record.macro";\nuse(chain(a, (x) => x.b, 0));';

function load(resourcePath, code, inputMap) {
  const callback = jest.fn();
  loader.call({ resourcePath, getOptions: () => ({}), callback }, code, inputMap);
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
