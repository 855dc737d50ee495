// Compiles src/ into an empty dist/, so that a deleted source file is never published.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const dist = path.join(root, "dist");
const typescript = path.dirname(require.resolve("typescript/package.json"));
const filesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));

/**
 * A dependency on `typescript`, under any alias, would be hoisted into users' projects, or link its `tsc` there.
 * So the checker's client is copied in, and only the native programs, which have no `bin`, are dependencies.
 */
function embedCheckerClient() {
  const manifest = require("typescript/package.json");
  const { optionalDependencies } = require("../package.json");
  for (const [name, version] of Object.entries(manifest.optionalDependencies)) {
    if (optionalDependencies[name] !== version)
      throw new Error(`package.json needs "${name}": "${version}" among its optional dependencies.`);
  }

  const copy = path.join(dist, "checker/typescript");
  const ours = filesIn(dist).filter((file) => file.endsWith(".js"));
  for (const file of filesIn(typescript)) {
    const name = path.relative(typescript, file);
    if (!/^(?!node_modules).*(\.js|package\.json|LICENSE|\.txt)$/.test(name)) continue;
    const text = fs.readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=.*$/m, "");
    fs.mkdirSync(path.dirname(path.join(copy, name)), { recursive: true });
    fs.writeFileSync(path.join(copy, name), text);
  }
  for (const file of ours) {
    const text = fs.readFileSync(file, "utf8");
    const redirected = text.replaceAll(/"typescript(\/[\w./]+)"/g, (_quoted, entry) => {
      const target = path.relative(path.dirname(file), path.join(copy, manifest.exports[`.${entry}`]));
      return JSON.stringify(`./${target.replaceAll(path.sep, "/")}`);
    });
    if (redirected !== text) fs.writeFileSync(file, redirected);
  }
}

fs.rmSync(dist, { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [path.join(typescript, "bin/tsc")], {
  cwd: root,
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);
require("./build-runtime");
embedCheckerClient();
fs.chmodSync(path.join(dist, "hosts/cli/index.js"), 0o755);
