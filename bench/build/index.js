// Build time and memory, against Babel with only its TypeScript preset.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { judge, number, table, times, verdict } = require("../support/format");
const { median, ratio } = require("../support/stats");
const { createApp, createProject } = require("./project");

const MEMORY_LIMIT = 1.5e9;
const projects = new Map();

function compile(mode, { size, usesRecord = true, modules = size, order = "" }) {
  const key = `${size} ${usesRecord}`;
  if (!projects.has(key)) projects.set(key, createProject(size, usesRecord));
  const args = [require.resolve("./compile"), mode, projects.get(key), modules, order];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

const repeat = (rounds, measure) => Array.from({ length: rounds }, measure);

const inTurn = (rounds, project) =>
  repeat(rounds, () => ({ alone: compile("alone", project).time, plugin: compile("plugin", project).time }));

function timeRow(title, limit, rounds, baseline = "Babel alone") {
  const [alone, plugin] = ["alone", "plugin"].map((side) => rounds.map((round) => round[side]));
  const cost = ratio(plugin, alone);
  return [
    title,
    `≤ ${limit}× ${baseline}`,
    `${times(cost)}: ${number(median(plugin))} ms against ${number(median(alone))} ms`,
    judge(cost, (value) => value <= limit),
  ];
}

function memoryRow({ own, children }) {
  const megabytes = (bytes) => `${number(bytes / 1e6)} MB`;
  const row = ["Peak memory for 10,000 modules", `< ${megabytes(MEMORY_LIMIT)}`];
  if (!children) return [...row, `Node ${megabytes(own)}; the checker's is unknown here`, "not judged"];
  const figure = `${megabytes(own + children)}: Node ${megabytes(own)}, checker ${megabytes(children)}`;
  return [...row, figure, verdict(own + children < MEMORY_LIMIT)];
}

const CASES = {
  untouched() {
    const rounds = repeat(3, () => compile("both", { size: 1000, usesRecord: false }));
    return [timeRow("1,000 files that do not import the package", 1.02, rounds)];
  },
  first: () => [timeRow("The first record, among 1,000 modules", 2, inTurn(7, { size: 1000, modules: 1 }))],
  thousand: () => [timeRow("1,000 modules, each with a record", 1.5, inTurn(3, { size: 1000 }))],
  shuffled: () => [
    timeRow("The same, compiled in a scattered order", 1.5, inTurn(3, { size: 1000, order: "shuffled" })),
  ],
  dependencies() {
    const { asker, files, needed } = createApp(600);
    const { expand } = require("../../dist/hosts/api");
    const { dependencies } = expand(fs.readFileSync(asker, "utf8"), { filename: asker });
    const listed = dependencies.filter((file) => /\.tsx?$/.test(file));
    const missing = needed.filter((file) => !listed.includes(file));
    if (missing.length > 0) throw new Error(`The dependencies lack ${missing.join(", ")}.`);
    return [
      [
        "Dependencies of a type whose file imports a component",
        `the ${needed.length} source files that can change it`,
        `${listed.length} of ${files} source files`,
        verdict(listed.length === needed.length),
      ],
    ];
  },
  scale() {
    const before = compile("plugin", { size: 1000 });
    const large = compile("plugin", { size: 10_000 });
    const after = compile("plugin", { size: 1000 });
    const rounds = [before, after].map((small) => ({ alone: small.time, plugin: large.time }));
    return [timeRow("10,000 such modules", 11, rounds, "the time of 1,000"), memoryRow(large)];
  },
};

function run(names, progress) {
  const rows = names.flatMap((name) => {
    progress(name);
    return CASES[name]();
  });
  return { sections: { build: table(["Build", "Goal", "Measured", "Verdict"], rows) } };
}

module.exports = { cases: Object.keys(CASES), run };
