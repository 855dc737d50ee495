const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

/** Gives the `command` of one of conda-forge's packages, which is installed at its first use. */
function fromCondaForge(name, version, command = name) {
  const prefix = path.join(__dirname, "../../node_modules/.cache/conda-forge", `${name}-${version}`);
  const program = path.join(prefix, "bin", command);
  if (spawnSync(program, ["-v"]).status === 0) return program;

  fs.rmSync(prefix, { recursive: true, force: true });
  const source = ["--override-channels", "--channel", "conda-forge", `${name}=${version}`];
  const { error, status, stderr } = spawnSync("micromamba", [
    "create",
    "--yes",
    "--prefix",
    prefix,
    ...source,
  ]);
  if (status === 0) return program;
  const cause = error?.code === "ENOENT" ? "micromamba is not on the PATH." : (error?.message ?? stderr);
  throw new Error(`${name} ${version} is installed with micromamba, and could not be: ${cause}`);
}

module.exports = { fromCondaForge };
