// Makes a fresh clone ready: installs when the lockfile is newer than the install, then builds.
// With folders as arguments, installs those too.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

for (const folder of [".", ...process.argv.slice(2)]) {
  const cwd = path.join(root, folder);
  const installed = modified(path.join(cwd, "node_modules/.package-lock.json"));
  if (installed < modified(path.join(cwd, "package-lock.json"))) {
    // `npm ci` refuses a lockfile that lacks a tool's binaries for other platforms. This still follows the lockfile.
    const install = folder === "." ? "ci" : "install --no-save";
    // Some tools ask for a newer Node.js, and are run on one. npm would warn about each of their packages.
    const flags = "--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
    execSync(`npm ${install} ${flags}`, { cwd, stdio: "inherit" });
  }
}
require("./build");
