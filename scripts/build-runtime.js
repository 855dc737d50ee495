// Builds src/runtime/ for the two ways in which a module gets a helper: as ES modules to import, and as a
// catalogue to copy from. tsc has already checked it, and has written it as CommonJS.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const generate = require("@babel/generator").default;

const { types: t } = babel;
const source = path.join(__dirname, "../src/runtime");
const target = path.join(__dirname, "../dist/runtime");

function withoutTypes(file) {
  const options = {
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    ast: true,
    code: false,
  };
  const plugins = ["@babel/plugin-transform-typescript"];
  return babel.transformFileSync(path.join(source, `${file}.ts`), { ...options, cwd: __dirname, plugins })
    .ast;
}

function writeModule(file, ast) {
  for (const { source: from } of ast.program.body.filter((node) => node.source)) {
    if (!files.includes(path.posix.join(file, "..", from.value)))
      throw new Error(`runtime/${file}.ts imports "${from.value}", which is no file of the runtime.`);
    Object.assign(from, { value: `${from.value}.mjs`, extra: undefined });
  }
  fs.writeFileSync(path.join(target, `${file}.mjs`), `${generate(ast).code}\n`);
}

/** Nothing may run when a module loads: a bundler has to drop it whole, and an import cycle may call in early. */
function declarationsIn(file, ast) {
  return ast.program.body.flatMap((statement) => {
    if (statement.source || (statement.specifiers?.length === 0 && !statement.declaration)) return [];
    const node = statement.declaration ?? statement;
    if (t.isFunctionDeclaration(node)) return { name: node.id.name, file, node };
    const [{ id, init } = {}, another] = node.kind === "const" ? node.declarations : [];
    const isConstant = t.isLiteral(init) && !init.expressions?.length && !/[gy]/.test(init.flags ?? "");
    if (isConstant && !another) return { name: id.name, file, literal: init };
    throw new Error(
      `runtime/${file}.ts:${statement.loc.start.line}: only functions and literal constants may stand at the top level.`,
    );
  });
}

/** The text of a function that stands alone: constants are written out, and each helper's name is `%%name%%`. */
function copyOf({ file, node }) {
  const copy = t.file(t.program([t.removeComments(t.cloneNode(node))]));
  babel.traverse(copy, {
    ReferencedIdentifier(reference) {
      const { name } = reference.node;
      const binding = reference.scope.getBinding(name);
      const declared = declarations.get(name);
      // The linker tells a global by its name alone.
      const looksGlobal = /^([A-Z]|globalThis$)/.test(name) && name in globalThis;
      if (binding && !binding.scope.path.isProgram()) {
        if (looksGlobal) throw new Error(`runtime/${file}.ts hides the global \`${name}\`.`);
      } else if (name === "undefined") reference.replaceWith(t.buildUndefinedNode());
      else if (declared?.literal) reference.replaceWith(t.cloneNode(declared.literal));
      else if (declared) reference.node.name = `%%${name}%%`;
      else if (!looksGlobal)
        throw new Error(`runtime/${file}.ts uses \`${name}\`, which a copy cannot reach.`);
    },
  });
  copy.program.body[0].id.name = `%%${node.id.name}%%`;
  return generate(copy).code;
}

const files = fs
  .readdirSync(source, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => name.slice(0, -".ts".length).replaceAll(path.sep, "/"))
  .toSorted();

const declarations = new Map();
for (const file of files) {
  const ast = withoutTypes(file);
  writeModule(file, ast);
  for (const declaration of declarationsIn(file, ast)) {
    const other = declarations.get(declaration.name);
    if (other)
      throw new Error(`runtime/${file}.ts and runtime/${other.file}.ts both declare \`${other.name}\`.`);
    declarations.set(declaration.name, declaration);
  }
}

const functions = [...declarations.values()].filter(({ node }) => node);
const catalogue = functions.map((helper) => [helper.name, { file: helper.file, code: copyOf(helper) }]);
fs.writeFileSync(path.join(target, "catalogue.json"), JSON.stringify(Object.fromEntries(catalogue)));
fs.writeFileSync(path.join(target, "index.d.mts"), 'export * from "./index.js";\n');
