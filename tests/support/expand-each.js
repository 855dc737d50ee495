// Expands the `main.ts` of each project in a new process, and prints what it gives with the cache and without.
// Usage: node expand-each.js FOLDER...
const fs = require("node:fs");
const path = require("node:path");
const { expand } = require("../../dist/hosts/api");

function outcomeOf(folder, cache) {
  const filename = path.join(folder, "main.ts");
  try {
    const { code, dependencies } = expand(fs.readFileSync(filename, "utf8"), {
      filename,
      cache,
      helpers: "import",
    });
    return { code, dependencies };
  } catch (error) {
    return { code: error.message, dependencies: error.dependencies };
  }
}

const outcomes = process.argv.slice(2).map((folder) => ({
  cached: outcomeOf(folder, true),
  uncached: outcomeOf(folder, false),
}));
console.log(JSON.stringify(outcomes));
