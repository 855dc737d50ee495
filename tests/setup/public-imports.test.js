const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");

test("the package's types load no file but their own", () => {
  const entry = path.join(ROOT, require("../../package.json").types);
  const tsc = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");
  // With neither the DOM's types nor Node's, so that a use of a global such as `FormData` fails too.
  const flags = ["--ignoreConfig", "--strict", "--noEmit", "--listFiles", "--lib", "es2022", "--types", ""];
  const loaded = execFileSync(process.execPath, [tsc, ...flags, entry], { encoding: "utf8" })
    .trim()
    .split(/\r?\n/)
    .filter((file) => !/^lib\..*\.d\.ts$/.test(path.basename(file)));
  expect(loaded.map((file) => path.basename(file))).toContain("schema.d.ts");
  expect(new Set(loaded.map((file) => path.resolve(file, "..")))).toEqual(new Set([path.dirname(entry)]));
});

test("a server build that traces the production entry ships the file that Node.js imports", () => {
  const { module: forBundlers, import: forNode } = require("../../package.json").exports["."];
  const traced = fs.readFileSync(path.join(ROOT, forBundlers.production), "utf8");
  expect(traced).toContain(`from "./${path.basename(forNode)}"`);
});
