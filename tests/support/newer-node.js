const fs = require("node:fs");
const path = require("node:path");

const folder = path.join(__dirname, "../versions");

/** The Node.js 22 that tests/versions installs, for tools that do not run on 20. */
const NODE_22 =
  Object.keys(require("../versions/package.json").optionalDependencies)
    .flatMap((name) =>
      ["node", "node.exe"].map((file) => path.join(folder, "node_modules", name, "bin", file)),
    )
    .find((file) => fs.existsSync(file)) ?? process.execPath;

module.exports = { NODE_22 };
