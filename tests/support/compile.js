// Runs Babel as a user's own test would. `babel` is a parameter so that Babel 7 and 8 run the same fixtures.
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "../..");
const BASE = { babelrc: false, configFile: false, highlightCode: false, compact: false };

const HOSTS = {
  plugin: (options) => [require("record.macro/plugin"), options],
  // The package is not in its own node_modules, so the macro is told where it is.
  macro: (options) => [
    require("babel-plugin-macros"),
    { record: options, resolvePath: () => path.join(ROOT, "dist/hosts/macro.js") },
  ],
};

function toolchain(load) {
  const babel = load("@babel/core");
  const typescript = load("@babel/preset-typescript");
  const syntaxOf = (filename) => ({ plugins: /\.(tsx|jsx?)$/.test(filename) ? ["jsx"] : [] });

  /** Expands `code` and strips its types. */
  function compile(
    code,
    { filename = path.join(ROOT, "__fixtures__/inline.ts"), host = "plugin", options = {}, ...rest } = {},
  ) {
    return babel.transformSync(code, {
      ...BASE,
      filename,
      sourceType: "unambiguous",
      parserOpts: syntaxOf(filename),
      presets: [typescript],
      // The property tests run once for each way of linking, and of optimizing.
      plugins: [HOSTS[host]({ helpers: globalThis.HELPERS, optimize: globalThis.OPTIMIZE, ...options })],
      ...rest,
    });
  }

  /** Runs compiled code as a module, and gives its exports. Relative imports are compiled too. */
  function run(
    code,
    {
      filename = path.join(ROOT, "__fixtures__/inline.ts"),
      targets = { node: "current" },
      globals = {},
    } = {},
  ) {
    const lowered = babel.transformSync(code, {
      ...BASE,
      sourceType: "unambiguous",
      presets: [
        [load("@babel/preset-env"), { targets, modules: "commonjs" }],
        [load("@babel/preset-react"), { runtime: "classic" }],
      ],
    }).code;
    const localRequire = (name) => {
      if (name === "record.macro") throw new Error("The output still imports the package.");
      if (!name.startsWith(".")) return require(name);
      const stem = path.resolve(path.dirname(filename), name);
      const file = fs.existsSync(`${stem}.tsx`) ? `${stem}.tsx` : `${stem}.ts`;
      return run(compile(fs.readFileSync(file, "utf8"), { filename: file }).code, {
        filename: file,
        targets,
      });
    };
    const module = { exports: {} };
    // The block lets the module declare names that are parameters here.
    // oxlint-disable-next-line typescript/no-implied-eval -- running the output is the point
    const body = new Function(
      "module",
      "exports",
      "require",
      ...Object.keys(globals),
      `"use strict"; {${lowered}\n}`,
    );
    body(module, module.exports, localRequire, ...Object.values(globals));
    return module.exports;
  }

  const evaluate = (code, { globals, ...settings } = {}) =>
    run(compile(code, settings).code, { filename: settings.filename, globals });
  return { babel, compile, run, evaluate };
}

module.exports = { ROOT, HOSTS, toolchain, ...toolchain(require) };
