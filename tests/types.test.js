const { spawnSync } = require("node:child_process");
const path = require("node:path");

const compiler = (name) => path.join(path.dirname(require.resolve(`${name}/package.json`)), "bin/tsc");

// The files under types/ hold the expectations, rejections included.
test.each([
  ["TypeScript 7", "typescript", []],
  ["TypeScript 7 with exactOptionalPropertyTypes", "typescript", ["--exactOptionalPropertyTypes"]],
  ["TypeScript 5", "./versions/node_modules/typescript", []],
])("the public types hold under %s", (_title, name, flags) => {
  const { stdout, status } = spawnSync(
    process.execPath,
    [compiler(name), "-p", path.join(__dirname, "types"), ...flags],
    { encoding: "utf8" },
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
