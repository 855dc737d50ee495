// Run time, beside hand-written code and the peers.
const { createCompiler } = require("../support/compilers");
const { race } = require("../timing/race");
const CASES = require("./cases");
const { LEGEND, report } = require("./report");

const WIDTHS = [4, 10, 40];
/** A sparse record may have hundreds of fields, as a style does. One case shows why a fixed one should not. */
const SPARSE_WIDTHS = [...WIDTHS, 300];
const SHAPES = ["one", "many"];

function heatsOf(caseName, compiler, only) {
  const usual = caseName.includes("sparse") ? SPARSE_WIDTHS : WIDTHS;
  const { widths = usual, shapes = SHAPES, contenders } = CASES[caseName];
  return widths.flatMap((width) => {
    const entries = Object.entries(contenders(width)).map(([name, contender]) => ({
      name,
      goal: contender.goal,
      file: compiler.add(`${caseName} ${width ?? ""} ${name}`, contender),
    }));
    return shapes
      .filter((one) => only.every((word) => word === one || word === String(width)))
      .map((one) => ({ caseName, width, shapes: one, entries }));
  });
}

async function runHeat({ entries, ...job }, engine) {
  const isJudged = ({ name }) => entries.some(({ goal }) => goal?.isClose && goal.own === name);
  const close = entries.filter((entry, index) => index === 0 || entry.goal?.isClose || isJudged(entry));
  // A process can be lucky in where its code and data lie, so a close goal gets a second, started in the other order.
  for (const launch of close.length > 1 ? [entries, close.toReversed()] : [entries]) {
    const files = launch.map(({ file }) => file);
    const outcomes = await race({ ...job, caseFile: require.resolve("./cases") }, files, { engine });
    launch.forEach(({ times }, index) => times.push(...outcomes[index].times));
  }
}

async function run(names, progress, only, engines) {
  const compiler = createCompiler("speed");
  const compiled = names.map((name) => ({
    name,
    title: CASES[name].title,
    shapes: CASES[name].shapes ?? SHAPES,
    heats: heatsOf(name, compiler, only),
  }));
  const cases = engines.flatMap((engine) =>
    compiled.map(({ heats, ...rest }) => ({
      ...rest,
      engine,
      heats: heats.map((heat) => ({
        ...heat,
        entries: heat.entries.map((entry) => ({ ...entry, times: [] })),
      })),
    })),
  );
  const empty = cases.find(({ heats }) => heats.length === 0);
  if (empty) throw new Error(`speed/${empty.name} has no width or shape called ${only.join("/")}.`);
  compiler.compile();
  for (const { name, engine, heats } of cases) {
    progress(`${name} on ${engine}`);
    for (const heat of heats) await runHeat(heat, engine);
  }
  return { sections: report(cases), cases };
}

module.exports = { cases: Object.keys(CASES), legend: LEGEND, run };
