// Runs one feature's tests whenever they or the source change. The tests load dist/, so Jest's own watcher would miss the source.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const [feature = "", ...jestArguments] = process.argv.slice(2);
const features = fs
  .readdirSync(path.join(root, "tests"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !["e2e", "support", "versions"].includes(entry.name))
  .map(({ name }) => name);
if (!features.includes(feature)) {
  console.error(
    `Usage: npm run test:watch -- FEATURE [options of Jest]\nThe features are ${features.join(", ")}.`,
  );
  process.exit(2);
}

const succeeds = (...args) => spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;

let isBuilt = true;
function runTests() {
  isBuilt ||= succeeds("scripts/build.js");
  if (isBuilt) succeeds(require.resolve("jest/bin/jest"), `tests/${feature}/`, ...jestArguments);
  console.log(`\nWatching src/ and tests/${feature}/`);
}

let timer;
for (const folder of ["src", `tests/${feature}`]) {
  fs.watch(path.join(root, folder), { recursive: true }, () => {
    isBuilt &&= folder !== "src";
    // An editor's save is several events.
    clearTimeout(timer);
    timer = setTimeout(runTests, 100);
  });
}
runTests();
