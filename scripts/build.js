// Compiles src/ into an empty dist/, so that a deleted source file is never published.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { API, ModuleKind, ScriptTarget } = require("typescript/sync");

const root = path.join(__dirname, "..");
const dist = path.join(root, "dist");
const typescript = path.dirname(require.resolve("typescript/package.json"));
const filesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));

/** Node cannot `require` an ES module while it runs a loader's hooks, which is where `record.macro/register` compiles. */
function asCommonJs(api, text) {
  const compilerOptions = { module: ModuleKind.CommonJS, target: ScriptTarget.ESNext };
  return api
    .transpileModule(text, { compilerOptions, fileName: "client.js" })
    .outputText.replaceAll("import.meta.url", 'require("node:url").pathToFileURL(__filename).href')
    .replaceAll("import.meta.resolve", "undefined");
}

/** `exports` have no effect below a package's root. */
const asNestedManifest = (text) =>
  JSON.stringify({ ...JSON.parse(text), type: "commonjs", exports: undefined }, null, 2);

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
  const api = new API();
  for (const file of filesIn(typescript)) {
    const name = path.relative(typescript, file);
    if (!/^(?!node_modules).*(\.js|package\.json|LICENSE|\.txt)$/.test(name)) continue;
    const text = fs.readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=.*$/m, "");
    fs.mkdirSync(path.dirname(path.join(copy, name)), { recursive: true });
    fs.writeFileSync(
      path.join(copy, name),
      name.endsWith(".js") ? asCommonJs(api, text) : name.endsWith(".json") ? asNestedManifest(text) : text,
    );
  }
  api.close();
  for (const file of ours) {
    const text = fs.readFileSync(file, "utf8");
    const redirected = text.replaceAll(/"typescript(\/[\w./]+)"/g, (_quoted, entry) => {
      const target = path.relative(path.dirname(file), path.join(copy, manifest.exports[`.${entry}`]));
      return JSON.stringify(`./${target.replaceAll(path.sep, "/")}`);
    });
    if (redirected !== text) fs.writeFileSync(file, redirected);
  }
}

/**
 * What `record.macro/rules` is at run time. A tool that only strips types keeps `import { Min }` if it lacks `type`,
 * and an import of a name that does not exist would stop the module.
 */
function writeRuleNames() {
  const { RULES } = require("../dist/model/rule");
  const titles = [...Object.values(RULES).map(({ title }) => title), "Plain"];
  const names = titles.map((title) => `exports.${title} = undefined;\n`);
  fs.writeFileSync(path.join(dist, "public/rule-names.js"), names.join(""));
}

/** The conditions `module` and `import` lead to ES modules. These name each export, since a dev server cannot look into CommonJS. */
function writeEsModules() {
  const names = Object.keys(require("../dist/public")).join(", ");
  for (const stem of ["index", "bundled"])
    fs.writeFileSync(path.join(dist, `public/${stem}.mjs`), `export { ${names} } from "./${stem}.js";\n`);
  fs.writeFileSync(path.join(dist, "public/index.d.mts"), 'export * from "./index.js";\n');
}

const compilerFlags = require.main === module ? process.argv.slice(2) : [];
fs.rmSync(dist, { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [path.join(typescript, "bin/tsc"), ...compilerFlags], {
  cwd: root,
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);
require("./build-runtime");
embedCheckerClient();
writeRuleNames();
writeEsModules();
fs.chmodSync(path.join(dist, "hosts/cli/index.js"), 0o755);
