// Where the fixed and the sparse layout cross.
const { createCompiler } = require("../support/compilers");
const { number, table } = require("../support/format");
const { median } = require("../support/stats");
const { race } = require("../timing/race");
const USES = require("./cases");
const { chart } = require("./chart");

const WIDTHS = [1, 2, 3, 4, 6, 8, 10, 13, 16, 20, 30, 40];
const LAYOUTS = ["fixed", "sparse"];
const SHOWN_WIDTHS = [4, 10, 40];
const MEASURES = [
  { title: "Build", unit: "ns", of: ({ build }) => median(build.times) },
  { title: "Read every field", unit: "ns", of: ({ read }) => median(read.times) },
  { title: "One object", unit: "bytes", of: ({ build }) => Math.round(build.bytes) },
];

async function measure(caseName, points) {
  const outcomes = [];
  for (const { width, files } of points) {
    const job = { caseFile: require.resolve("./cases"), caseName, width, shapes: "many" };
    const builds = await race(job, files.build, { weighs: true });
    const reads = await race(job, files.read);
    outcomes.push(LAYOUTS.map((_, index) => ({ build: builds[index], read: reads[index] })));
  }
  const panels = MEASURES.map(({ title, unit, of }) => {
    const [fixed, sparse] = LAYOUTS.map((_, index) => outcomes.map((outcome) => of(outcome[index])));
    return { title, unit, fixed, sparse };
  });
  return { title: USES[caseName].title, panels };
}

/** The least width from which sparse stays ahead. */
function crossover({ fixed, sparse }) {
  const width = WIDTHS[fixed.findLastIndex((value, index) => value <= sparse[index]) + 1];
  return width ? `from ${width}` : `not by ${WIDTHS.at(-1)}`;
}

function summary(uses) {
  const places = SHOWN_WIDTHS.map((width) => WIDTHS.indexOf(width));
  const rows = uses.flatMap(({ title, panels }) =>
    panels.map((panel, index) => [
      index === 0 ? title : "",
      `${panel.title}, ${panel.unit}`,
      ...places.map((place) =>
        LAYOUTS.map((layout) => (panel.unit === "bytes" ? String : number)(panel[layout][place])).join(" / "),
      ),
      crossover(panel),
    ]),
  );
  return table(
    ["Use", "Fixed / sparse", ...SHOWN_WIDTHS.map((width) => `${width} fields`), "Sparse wins"],
    rows,
  );
}

async function run(names, progress) {
  const { add, compile } = createCompiler("layouts");
  const pointsOf = (name) =>
    WIDTHS.map((width) => {
      const filesOf = (task) =>
        LAYOUTS.map((layout) =>
          add(`${name} ${task} ${layout} ${width}`, { record: USES[name].source(task, layout, width) }),
        );
      return { width, files: { build: filesOf("build"), read: filesOf("read") } };
    });
  const points = names.map(pointsOf);
  compile();
  const uses = [];
  for (const [index, name] of names.entries()) {
    progress(name);
    uses.push(await measure(name, points[index]));
  }
  return { sections: { layouts: summary(uses) }, images: { "layouts.svg": chart(WIDTHS, uses) } };
}

module.exports = { cases: Object.keys(USES), run };
