// The checker is a child process. These tests watch it from outside, with `ps`.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { ROOT } = require("../support/compile");
const { asking } = require("../support/keys");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);

const PRELUDE = `
  const fs = require("node:fs");
  const { expand } = require(${JSON.stringify(require.resolve("record.macro/api"))});
  const keys = () => expand(${JSON.stringify(asking("User", "./user"))}, { filename: "main.ts" }).records[0].fields;
  const checkers = () => require("node:child_process").execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" })
    .split("\\n").map((line) => line.trim().split(/\\s+/))
    .filter(([, parent, , ...command]) => Number(parent) === process.pid && command.includes("--api"))
    .map(([pid, , kilobytes]) => ({ pid: Number(pid), kilobytes: Number(kilobytes) }));
`;

const projectWith = (script) =>
  createProject({
    "tsconfig.json": {},
    "user.ts": "export interface User { a: 1 }",
    "main.ts": asking("User", "./user"),
    "script.js": PRELUDE + script,
  });
const resultOf = (script) =>
  JSON.parse(projectWith(script).run(process.execPath, "--expose-gc", "script.js"));

function isRunning(pid) {
  const states = execFileSync("ps", ["-A", "-o", "pid=,stat="], { encoding: "utf8" });
  return new RegExp(`^\\s*${pid}\\s+[^Z\\s]`, "m").test(states);
}

test("starts on first need, and is reused", () => {
  const counts = resultOf(`
    expand('import { chain, Nullable, record } from "record.macro"; chain(a, (x) => x.b); Nullable.toNull(a);', { filename: "main.ts" });
    const counts = [checkers().length];
    keys(); keys();
    console.log(JSON.stringify([...counts, checkers().length]));
  `);
  expect(counts).toEqual([0, 1]);
});

test("is started again after it dies", () => {
  const { before, after, fields } = resultOf(`
    keys();
    const before = checkers();
    process.kill(before[0].pid, "SIGKILL");
    fs.writeFileSync("user.ts", "export interface User { b: 1 }"); // Or the answer would be remembered.
    const fields = keys();
    console.log(JSON.stringify({ before, after: checkers(), fields }));
  `);
  expect(fields).toEqual(["b"]);
  expect(after).toHaveLength(1);
  expect(after[0].pid).not.toBe(before[0].pid);
});

test("stops at Ctrl-C during a slow type, in a process that handles the signal", async () => {
  // The checker works on this for minutes.
  const slow = `type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    type Many = \`\${Digit}\${Digit}\${Digit}\${Digit}\`;
    type Others<K> = { [N in Many]: [N] extends [K] ? never : N }[Many];
    export type User = { [K in Many as [Others<K>] extends [never] ? never : K]: 1 };`;
  const project = projectWith(`
    process.on("SIGINT", () => {});
    keys();
    fs.writeFileSync("user.ts", ${JSON.stringify(slow)});
    console.log(checkers()[0].pid);
    try { keys(); } catch (error) { console.log(JSON.stringify([error.message, checkers().length])); }
  `);
  const parent = spawn(process.execPath, ["script.js"], { cwd: project.folder, detached: true });
  const pid = Number(await once(parent.stdout, "data"));
  const secondsSpent = () =>
    Number(execFileSync("ps", ["-o", "time=", "-p", pid], { encoding: "utf8" }).split(":").at(-1));
  for (const idle = secondsSpent(); secondsSpent() < idle + 2;) await sleep(50);
  process.kill(-parent.pid, "SIGINT");
  expect(JSON.parse(await once(parent.stdout, "data"))).toEqual([
    `${project.path("main.ts")}: record.macro: TypeScript's checker was interrupted, or ran out of memory, while it read this module's types.`,
    0,
  ]);
});

test("says why it cannot start", () => {
  // An install without optional dependencies: TypeScript is there, its native program is not.
  const project = projectWith("");
  fs.cpSync(path.join(ROOT, "dist/checker"), project.path("dist/checker"), { recursive: true });
  for (const name of ["model", "errors.js", "remember.js"])
    fs.symlinkSync(path.join(ROOT, "dist", name), project.path(`dist/${name}`));
  fs.cpSync(path.join(ROOT, "node_modules/typescript"), project.path("node_modules/typescript"), {
    recursive: true,
  });
  const script =
    'require("./dist/checker").readTypes({ filename: process.cwd() + "/main.ts", text: "", queries: [] })';
  expect(() => project.run(process.execPath, "-e", script)).toThrow(
    /checker could not run: .*@typescript\/typescript-[^]*optional dependencies/,
  );
});

test.each(["exits", "is killed"])("ends when its parent %s", async (ending) => {
  const { folder } = projectWith(
    `keys(); console.log(checkers()[0].pid); ${ending === "exits" ? "" : "setInterval(() => {}, 1000);"}`,
  );
  const parent = spawn(process.execPath, ["script.js"], { cwd: folder });
  const exited = once(parent, "exit");
  const pid = Number(await once(parent.stdout, "data"));
  expect(pid).toBeGreaterThan(0);
  if (ending === "is killed") parent.kill("SIGKILL");
  await exited;
  for (let tries = 0; tries < 200 && isRunning(pid); tries++) await sleep(50);
  expect(isRunning(pid)).toBe(false);
});

test("is started again after it dies between two modules of one build", () => {
  const project = projectWith(`
    const { readTypes } = require(${JSON.stringify(path.join(ROOT, "dist/checker"))});
    const read = (name) => readTypes({ filename: process.cwd() + name, text: "", queries: [] }, false);
    read("/one.ts");
    const [before] = checkers();
    process.kill(before.pid, "SIGKILL");
    while (checkers().length > 0);
    read("/two.ts");
    console.log(JSON.stringify([before, ...checkers()].map(({ pid }) => pid)));
  `);
  project.write({ "one.ts": "", "two.ts": "" });
  expect(new Set(JSON.parse(project.run(process.execPath, "script.js"))).size).toBe(2);
});

test("is alone once a tsconfig's bases have been read", () => {
  const project = projectWith(`
    keys();
    for (let tries = 0; tries < 200 && checkers().length > 1; tries++);
    console.log(checkers().length);
  `);
  project.write({ "tsconfig.json": { extends: "./base.json" }, "base.json": {} });
  expect(project.run(process.execPath, "script.js")).toBe("1\n");
});

test("is one process over a Jest run of 50 test files", () => {
  const file = `${PRELUDE} test("one", () => { keys(); fs.appendFileSync("seen.txt", checkers().map(({ pid }) => pid).join() + "\\n"); });`;
  const project = projectWith("");
  project.write({
    "jest.config.json": { transform: {} },
    ...Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`${n}.test.js`, file])),
  });
  project.run(process.execPath, require.resolve("jest/bin/jest"), "--runInBand");
  const seen = project.read("seen.txt").trim().split("\n");
  expect(seen).toEqual(Array(50).fill(expect.stringMatching(/^\d+$/)));
  expect(new Set(seen).size).toBe(1);
});

test("levels off in memory over 1,000 edits", () => {
  const [early, late] = resultOf(`
    const samples = [];
    const filler = Array.from({ length: 50 }, (_, n) => "interface Filler" + n + " { a: 1; b: 2; c: 3 }").join("\\n");
    for (let edit = 1; edit <= 1000; edit++) {
      fs.writeFileSync("user.ts", filler + "export interface User { field" + edit + ": 1 }");
      if (keys()[0] !== "field" + edit) throw new Error("stale at edit " + edit);
      if (edit !== 300 && edit !== 1000) continue;
      gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      samples.push({ own: (heapUsed + arrayBuffers) / 2 ** 20, checker: checkers()[0].kilobytes / 1024 });
    }
    console.log(JSON.stringify(samples));
  `);
  expect(late.own - early.own).toBeLessThan(5);
  expect(late.checker).toBeLessThan(early.checker * 1.5);
});
