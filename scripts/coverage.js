// Reports which lines of src/ the tests run. Most run in Jest's transformer or in child processes, which only V8's own counts reach.
const { execFileSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const options = { cwd: path.join(__dirname, ".."), stdio: "inherit" };
const counts = path.join(options.cwd, "coverage/counts");
fs.rmSync(path.dirname(counts), { recursive: true, force: true });

execFileSync(process.execPath, ["scripts/build.js", "--sourceMap"], options);
const env = { ...process.env, NODE_V8_COVERAGE: counts };
for (const config of ["jest.config.js", "tests/jest.slow.config.js"]) {
  const args = ["--config", config, "--no-cache", "--passWithNoTests", ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, [require.resolve("jest/bin/jest"), ...args], {
    ...options,
    env,
  });
  if (status !== 0) process.exitCode = 1;
}
const report = [
  "--temp-directory",
  counts,
  "--merge-async",
  "--include",
  "dist/**",
  "--exclude",
  "dist/**/*.mjs",
  "--exclude",
  "dist/checker/typescript/**",
];
const reporters = ["--skip-full", "--reporter", "text", "--reporter", "lcov"];
execFileSync(process.execPath, [require.resolve("c8/bin/c8.js"), "report", ...report, ...reporters], options);
