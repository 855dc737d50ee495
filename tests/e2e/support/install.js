// Installs the pinned tools and the packed package, in a folder outside the checkout.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { installOtherNodes, otherNode } = require("../../support/other-nodes");
const { createProject, packTarball } = require("../../support/project");

/** Installs the tools that `source` pins, as `name` beside the other installs, and gives that folder. */
function installFrom(source, name) {
  const cwd = path.join(process.env.E2E_INSTALLS, name);
  fs.mkdirSync(cwd, { recursive: true });
  // What an earlier run left in a kept install.
  const projects = fs.readdirSync(cwd).filter((entry) => entry.startsWith("record macro "));
  for (const entry of [...projects, "node_modules/record.macro"])
    fs.rmSync(path.join(cwd, entry), { recursive: true, force: true });
  for (const file of ["package.json", "package-lock.json"])
    fs.copyFileSync(path.join(source, file), path.join(cwd, file));
  // With the lockfile in place, this one command installs the pinned versions too.
  const flags = ["--include=dev", "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags, process.env.E2E_TARBALL], { cwd, stdio: "pipe" });
  return cwd;
}

module.exports = function install() {
  // Set this to a folder of your own to keep the installs between runs.
  process.env.E2E_INSTALLS ??= createProject().folder;
  process.env.E2E_TARBALL = packTarball();
  // Here, so that two workers never install the same one.
  installOtherNodes();
  // Projects are now made below the install, where they find it. The tools' own temporary files go there too.
  process.env.TMPDIR = installFrom(path.join(__dirname, ".."), "tools");
};

/**
 * Installs a folder of `tools/`: versions that cannot stand beside the main ones. One test file uses each.
 * With `node`, that version becomes the `node` among the install's commands, so its tools run on it.
 */
module.exports.installTools = (name, { node } = {}) => {
  const folder = installFrom(path.join(__dirname, "../tools", name), name);
  if (node) {
    const command = path.join(folder, "node_modules/.bin/node");
    fs.rmSync(command, { force: true });
    fs.symlinkSync(otherNode(node), command);
  }
  return folder;
};
