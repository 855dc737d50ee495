// Other versions of Node.js, for the tools and tests that need them. They are conda-forge's builds.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const VERSIONS = {
  /** It has both kinds of module hook, and cannot mix them. */
  early22: "22.19.0",
  22: "22.22.3",
  24: "24.16.0",
};

/** Gives the command of one of `VERSIONS`, which is installed at its first use. */
function otherNode(name) {
  const version = VERSIONS[name];
  const prefix = path.join(__dirname, "../../node_modules/.cache/other-nodes", version);
  const node = path.join(prefix, "bin/node");
  if (spawnSync(node, ["-v"]).status === 0) return node;

  fs.rmSync(prefix, { recursive: true, force: true });
  const source = ["--override-channels", "--channel", "conda-forge", `nodejs=${version}`];
  const { error, status, stderr } = spawnSync("micromamba", [
    "create",
    "--yes",
    "--prefix",
    prefix,
    ...source,
  ]);
  if (status === 0) return node;
  const cause = error?.code === "ENOENT" ? "micromamba is not on the PATH." : (error?.message ?? stderr);
  throw new Error(`These tests install Node.js ${version} with micromamba, and could not: ${cause}`);
}

const installOtherNodes = () => Object.keys(VERSIONS).forEach((name) => otherNode(name));

module.exports = { installOtherNodes, otherNode };
