const fs = require("node:fs");
const path = require("node:path");
const { parseSync, traverse } = require("@babel/core");

const SOURCE = path.join(__dirname, "../src");

/** The files of `src/` that `file` imports, for their types too. */
function importsOf(file) {
  const tree = parseSync(fs.readFileSync(path.join(SOURCE, file), "utf8"), {
    configFile: false,
    parserOpts: { plugins: ["typescript"] },
  });
  const specifiers = [];
  traverse(tree, {
    noScope: true,
    "ImportDeclaration|ExportNamedDeclaration|ExportAllDeclaration|TSImportType|TSExternalModuleReference"({
      node,
    }) {
      specifiers.push((node.source ?? node.argument ?? node.expression)?.value);
    },
  });
  return specifiers
    .filter((specifier) => specifier?.startsWith("."))
    .map((specifier) => path.join(path.dirname(file), specifier.replace(/\.js$/, "")))
    .flatMap((base) => [`${base}.ts`, path.join(base, "index.ts")])
    .filter((candidate) => fs.existsSync(path.join(SOURCE, candidate)));
}

function circlesAmong(files, imports) {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    else if (!done.has(file)) {
      for (const next of new Set(imports(file))) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return circles;
}

test("no source file imports itself through others, even for a type", () => {
  const files = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => /(?<!\.d)\.m?ts$/.test(file));
  expect(importsOf(path.join("model", "shape-graph.ts"))).toContain(path.join("model", "shape.ts"));
  expect(circlesAmong(files, importsOf)).toEqual([]);
});
