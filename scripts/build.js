// Compiles src/ into an empty dist/, so that a deleted source file is never published.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const tsc = path.join(path.dirname(require.resolve("typescript/package.json")), "bin/tsc");

fs.rmSync(path.join(root, "dist"), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc], { cwd: root, stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);
fs.chmodSync(path.join(root, "dist/hosts/cli.js"), 0o755);
