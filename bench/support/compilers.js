// Turns each contender's source into an ES module, with that contender's real compiler.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const { ROOT, createWorkspace } = require("./workspace");

const PEERS = path.join(__dirname, "../node_modules");

const outputOf = (file) => file.replace(/\.\w+$/, ".mjs");

function withPlugin(files, _workspace, options) {
  for (const filename of files) {
    const { code } = babel.transformFileSync(filename, {
      babelrc: false,
      configFile: false,
      compact: false,
      presets: [require("@babel/preset-typescript")],
      plugins: [[require(path.join(ROOT, "dist/hosts/plugin")), options]],
    });
    fs.writeFileSync(outputOf(filename), code);
  }
}

function withReScript(_files, { folder, write }) {
  const config = { name: "bench", sources: "rescript", suffix: ".mjs" };
  write(
    "rescript.json",
    JSON.stringify({ ...config, "package-specs": { module: "esmodule", "in-source": true } }),
  );
  execFileSync(process.execPath, [path.join(PEERS, "rescript/cli/rescript.js"), "build"], {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
  });
}

function withTypia(files) {
  const ts = require("typescript");
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  });
  const addDiagnostic = ({ messageText }) => {
    throw new Error(`typia: ${messageText}`);
  };
  const before = [require("typia/lib/transform").default(program, {}, { addDiagnostic })];
  program.emit(undefined, (file, text) => fs.writeFileSync(outputOf(file), text), undefined, false, {
    before,
  });
}

const LANGUAGES = {
  js: { file: (name) => `js/${name}.mjs`, compile() {} },
  record: { file: (name) => `src/${name}.ts`, compile: withPlugin },
  rescript: { file: (name) => `rescript/${name}.res`, compile: withReScript },
  typia: { file: (name) => `typia/${name}.ts`, compile: withTypia },
};

/** `add` gives the path that a source's module has once `compile` has run. */
function createCompiler(name, options = {}) {
  const workspace = createWorkspace(name);
  for (const peer of [...Object.keys(require("../package.json").devDependencies), "@rescript"]) {
    workspace.link(peer, path.join(PEERS, peer));
  }
  workspace.link("@types/react", path.join(ROOT, "node_modules/@types/react"));
  const sources = new Map();

  /** `contender` has its source under its language's name. It can import its `library` as "LIBRARY". */
  function add(title, contender) {
    const moduleName = title.replaceAll(/\W+/g, "_");
    const language = Object.keys(LANGUAGES).find((key) => key in contender);
    let source = contender[language];
    if (contender.library) {
      const library = add(`${title} library`, { [language]: contender.library });
      source = source.replace("LIBRARY", `./${path.basename(library)}`);
    }
    const file = workspace.write(LANGUAGES[language].file(moduleName), source);
    sources.set(language, [...(sources.get(language) ?? []), file]);
    return outputOf(file);
  }

  function compile() {
    for (const [language, files] of sources) LANGUAGES[language].compile(files, workspace, options);
  }

  return { add, compile };
}

module.exports = { createCompiler };
