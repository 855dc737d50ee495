// Installs the pinned tools and the packed package once, in a folder outside the checkout.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { createProject, packTarball } = require("../../support/project");

module.exports = function install() {
  const cwd = createProject().path("tools");
  fs.mkdirSync(cwd, { recursive: true });
  for (const name of ["package.json", "package-lock.json"]) {
    fs.copyFileSync(path.join(__dirname, "..", name), path.join(cwd, name));
  }
  // With the lockfile in place, this one command installs the pinned versions too.
  const flags = ["--include=dev", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags, packTarball()], { cwd, stdio: "pipe" });
  // Projects are now made below the install, where they find it. The tools' own temporary files go there too.
  process.env.TMPDIR = cwd;
};
