// The lint rule that keeps the folders of src/ from importing each other.
const fs = require("node:fs");
const path = require("node:path");

const SOURCE = path.join(__dirname, "../src");

/** The parts of each folder. A part may import only those after it. `.` is the folder's own files. */
const LAYERS = {
  "": ["hosts", "expand", "plan", "emit", "uses", "checker", "model", ".", "public", "runtime"],
  hosts: [".", "cli", "metro", "next", "loader", "register", "vite", "shared", "text"],
  emit: [".", "description", "fast-path", "equals", "paths", "record", "code", "module"],
  checker: [".", "cache", "programs", "dependencies", "disk", "types", "shared"],
  "checker/types": [".", "records", "shapes", "fields", "trace", "kinds", "source"],
  model: ["json-schema", "."],
  runtime: [".", "form", "schema", "convert", "equals", "paths", "record", "shared"],
};

function foldersOf(file) {
  const isFolder =
    fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() && !fs.existsSync(`${file}.ts`);
  return path
    .relative(SOURCE, isFolder ? file : path.dirname(file))
    .split(path.sep)
    .filter(Boolean);
}

function problemWith(file, specifier) {
  const [from, to] = [file, path.resolve(path.dirname(file), specifier)].map(foldersOf);
  const depth = [...from, "."].findIndex((name, index) => name !== (to[index] ?? "."));
  if (depth < 0 || to[0] === "..") return undefined;
  const parent = from.slice(0, depth).join("/");
  const [own, other] = [from, to].map((names) => LAYERS[parent]?.indexOf(names[depth] ?? ".") ?? -1);
  const [importer, imported] = [from, to].map((names) => ["src", ...names.slice(0, depth + 1), ""].join("/"));
  if (own < 0 || other < 0)
    return `Give ${own < 0 ? importer : imported} a place in LAYERS of scripts/lint-plugin.js.`;
  return own > other
    ? `${importer} may not import ${imported}, which is above it. Move what both need further down.`
    : undefined;
}

const layers = {
  create(context) {
    const check = (node) => {
      const message = /^\.\.?(\/|$)/.test(node?.value) && problemWith(context.filename, node.value);
      if (message) context.report({ node, message });
    };
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": (
        node,
      ) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    };
  },
};

module.exports = { meta: { name: "project" }, rules: { layers } };
