// Writes an app's modules, and bundles them with esbuild and this package's plugin. The platform is a browser.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, createWorkspace } = require("../support/workspace");
const { MODELS } = require("./models");
const MODULES = require("./modules");

const importsOf = (modules) => modules.map(({ statement }) => statement).join("\n");

function createBundler() {
  const { folder, link, write } = createWorkspace("app");
  for (const peer of ["immer", "valibot", "zod"]) link(peer, path.join(__dirname, "../node_modules", peer));
  const records = require(path.join(ROOT, "dist/hosts/esbuild"));
  let count = 0;

  /** Gives the `file` of a minified bundle, its `bytes`, and how many modules are in it. */
  async function bundle(source, options = {}) {
    const entry = write(`src/entry${++count}.ts`, source);
    const file = path.join(folder, `out/${count}.mjs`);
    const { metafile } = await require("esbuild").build({
      entryPoints: [entry],
      outfile: file,
      bundle: true,
      minify: true,
      metafile: true,
      format: "esm",
      plugins: [records(options)],
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const modules = Object.values(inputs).filter(({ bytesInOutput }) => bytesInOutput > 0).length;
    return { file, bytes: fs.statSync(file).size, modules };
  }

  /** The bundle of an app that uses every export of `modules`. */
  function bundleAll(modules, options) {
    const used = modules.flatMap(({ names }) => Object.values(names));
    return bundle(`${importsOf(modules)} export default [${used.join(", ")}];`, options);
  }

  /** For each model, writes a module, and gives an import of it and the local name of each export. */
  function writeModules(title, models, sourceOf) {
    return models.map((model, index) => {
      const { head = "", ...exported } = sourceOf(model);
      const file = `${title.replaceAll(/\W/g, "")}/${model.plural}`;
      const declarations = Object.entries(exported).map(([name, code]) => `export const ${name} = ${code};`);
      write(`src/${file}.ts`, [head, ...declarations].join("\n"));
      const names = Object.fromEntries(Object.keys(exported).map((name) => [name, name + index]));
      const specifiers = Object.entries(names).map(([name, local]) => `${name} as ${local}`);
      return { model, names, statement: `import { ${specifiers.join(", ")} } from "./${file}";` };
    });
  }

  const modulesOf = (job, contender = "record.macro") =>
    writeModules(job + contender, MODELS, MODULES[job][contender]);

  return { bundle, bundleAll, modulesOf, writeModules };
}

module.exports = { createBundler, importsOf };
