// One build, in a process of its own:  node compile.js alone|plugin|both PROJECT MODULES [shuffled]
// With MODULES as "point", it compiles the small module of a large project.
const fs = require("node:fs");
const path = require("node:path");
const babel = require("@babel/core");
const typescript = require("@babel/preset-typescript");
const { peakMemory } = require("./memory");

const [mode, project, modules, order] = process.argv.slice(2);
const presets = [typescript];
const noPlugins = [];
let plugins;

function compile(id, usesPlugin) {
  const filename = path.join(project, id === "point" ? "src/plugin0.ts" : `src/modules/item${id}.ts`);
  return babel.transformSync(fs.readFileSync(filename, "utf8"), {
    babelrc: false,
    configFile: false,
    filename,
    presets,
    plugins: usesPlugin ? (plugins ??= [require("../../dist/hosts/plugin")]) : noPlugins,
  }).code;
}

function build(usesPlugin) {
  if (modules === "point" && compile(modules, usesPlugin).includes("record.macro") === usesPlugin)
    throw new Error("The module did not compile as expected.");
  for (let turn = 0; turn < modules; turn++) {
    // A prime stride visits every module once, in an order that reading ahead cannot foresee.
    const id = order === "shuffled" ? (turn * 379) % modules : turn;
    const isExpanded = compile(id, usesPlugin).includes("createdAt: item.createdAt");
    if (isExpanded !== usesPlugin) throw new Error(`Module ${id} did not compile as expected.`);
  }
  // The clock started with the process.
  return { time: performance.now(), ...peakMemory() };
}

/** Two processes differ by more than 2% by chance, so each file is compiled both ways, in turn, in this one. */
function buildBothWays() {
  compile(0, false);
  const startUp = performance.now();
  const spent = { alone: startUp, plugin: startUp };
  for (let id = 0; id < modules; id++) {
    const outputs = (id % 2 ? ["alone", "plugin"] : ["plugin", "alone"]).map((side) => {
      const start = performance.now();
      const code = compile(id, side === "plugin");
      spent[side] += performance.now() - start;
      return code;
    });
    if (outputs[0] !== outputs[1]) throw new Error(`The plugin changed module ${id}.`);
  }
  return spent;
}

console.log(JSON.stringify(mode === "both" ? buildBothWays() : build(mode === "plugin")));
