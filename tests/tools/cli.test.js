const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, run } = require("../support/compile");
const { IMPORT } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const CLI = path.join(ROOT, require("../../package.json").bin["record-macro"]);
const project = createProject({
  "src/point.ts": `${IMPORT}const Point = record<{ x: number; y?: number }>();\nexport default Point.make({ x: 1 });`,
  "src/deep/flags.ts": `${IMPORT}export const { keys } = record<{ a?: 1; b?: 1 }>();`,
  "src/plain.js": "export default 1;",
  "src/node_modules/skipped.ts": `${IMPORT}record<any>();`,
  "bad.ts": `${IMPORT}record<string>();`,
});
const cli = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd: project.folder, encoding: "utf8" });

test("expand prints code that runs", () => {
  const { stdout, status } = cli("expand", "--layout", "sparse", "src/point.ts");
  expect([status, run(stdout).default]).toStrictEqual([0, { x: 1 }]);
});

test("expand takes the build options as flags", () => {
  project.write({
    "write.js": 'import { setIn } from "record.macro";\nexport default setIn(a, (x) => x[0], 1);',
  });
  const runtimeImport = 'from "record.macro/runtime"';
  expect(cli("expand", "write.js").stdout).not.toContain(runtimeImport);
  expect(cli("expand", "--helpers", "import", "write.js").stdout).toContain(runtimeImport);

  const plain = cli("expand", "--assume-plain-data", "write.js").stdout;
  expect(plain).not.toBe(cli("expand", "write.js").stdout);
  expect(run(plain, { globals: { a: [0, 2] } }).default).toEqual([1, 2]);
});

test("--cache takes a folder or `false`", () => {
  for (const value of ["kept", "false"])
    expect(cli("expand", "--cache", value, "src/point.ts").status).toBe(0);
  expect(["kept", "false"].map((name) => fs.existsSync(project.path(name)))).toEqual([true, false]);
});

test("the help names a flag for each build option", () => {
  const flags = Object.keys(require("../../dist/hosts/cli/flags").BUILD_FLAGS);
  const { stdout } = cli("--help");
  expect(flags.filter((flag) => !stdout.includes(`  --${flag} `))).toEqual([]);
});

test("expand reads UTF-16, and refuses an encoding that it would damage", () => {
  const source = `${IMPORT}export default record<{ é: 1 }>().keys;`;
  fs.writeFileSync(project.path("wide.ts"), `\uFEFF${source}`, "utf16le");
  fs.writeFileSync(project.path("legacy.ts"), source, "latin1");
  expect(run(cli("expand", "wide.ts").stdout).default).toEqual(["é"]);
  expect(cli("expand", "legacy.ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is not UTF-8"),
  });
});

test("explain prints a table, and flags records at the threshold", () => {
  expect(cli("explain", "--threshold", "1", "src")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `\
Where                   Name              Macro   Fields  Optional  Layout  Optimize  Bytes  Reason
src/deep/flags.ts:2:25  { a?: 1; b?: 1 }  record       2         2  sparse  speed        10  2 optional fields, above the threshold of 1 (!) one field fewer makes it fixed
src/point.ts:2:15       Point             record       2         1  fixed   speed        17  1 optional field, within the threshold of 1 (!) one field more makes it sparse
`,
  });
});

test("explain tells of schemas and codecs, and what each is optimized for", () => {
  project.write({
    "api.ts": `import { codec, schema } from "record.macro";
export const Login = schema<{ user: string; otp?: number }>({ from: "form", optimize: "speed" });
export const Ids = codec<number[]>();
export const Patch = schema<{ user?: string }>({ absent: "omit" });`,
  });
  const rows = JSON.parse(cli("explain", "--json", "--optimize", "size", "api.ts").stdout);
  expect(rows).toMatchObject([
    { name: "Login", macro: "schema", from: "form", optimize: "speed", fields: 2, layout: "fixed" },
    { name: "Ids", macro: "codec", optimize: "size" },
    { name: "Patch", layout: "sparse", reason: "the call's absent option" },
  ]);
  expect(rows.filter(({ bytes }) => bytes > 50 && bytes < 300)).toHaveLength(3);
  expect(cli("explain", "api.ts").stdout).toMatch(
    /^api.ts:2:22 +Login +schema \(form\) +2 +1 +fixed +speed +\d+ +1 optional field.*\napi.ts:3:20 +Ids +codec +speed +\d+$/m,
  );
});

test("explain charges the shared helpers to no call", () => {
  project.write({
    "one.ts": `import { schema } from "record.macro";\nexport const One = schema<{ id: number }>();`,
  });
  const [copied, imported] = ["inline", "import"].map(
    (helpers) => JSON.parse(cli("explain", "--json", "--helpers", helpers, "one.ts").stdout)[0].bytes,
  );
  expect(copied).toBe(imported);
});

test("explain --json reports good files and bad ones", () => {
  const { stdout, stderr, status } = cli("explain", "--json", "bad.ts", "absent.ts", "src/point.ts");
  expect(status).toBe(1);
  expect(stderr).toMatch(/absent\.ts: no such file[^]*`string` is a primitive/);
  expect(JSON.parse(stdout)).toMatchObject([
    {
      file: "src/point.ts",
      line: 2,
      fields: 2,
      optionalFields: 1,
      layout: "fixed",
      bytes: 17,
      nearThreshold: false,
    },
  ]);
});

test("explain shows progress on a terminal, and clears it", () => {
  const large = createProject(Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`${n}.ts`, ""])));
  const asTerminal = `process.stderr.isTTY = true; process.argv.push("explain", "."); require(${JSON.stringify(CLI)});`;
  const { stderr } = spawnSync(process.execPath, ["-e", asTerminal], { cwd: large.folder, encoding: "utf8" });
  expect(stderr.split("\r\u001B[K").slice(-2)).toEqual(["Reading file 51 of 60", ""]);
});

test.each([
  [["--help"], 0, "Usage:"],
  [["--version"], 0, require("../../package.json").version],
  [[], 2, "Name a command."],
  [["build"], 2, 'Unknown command "build".'],
  [["expand"], 2, "needs at least one path"],
  [["expand", "--nope", "bad.ts"], 2, "--nope"],
  [["explain", "--threshold", "ten", "src"], 2, "must be a whole number"],
  [["expand", "src"], 1, "src: is a folder"],
  [["expand", "bad.ts"], 1, "is a primitive"],
])("%j exits with %i", (args, code, text) => {
  const { status, stdout, stderr } = cli(...args);
  expect([status, code === 0 ? stdout : stderr]).toEqual([code, expect.stringContaining(text)]);
});
