// Build time and memory, against Babel with only its TypeScript preset.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { judge, number, table, times, verdict } = require("../support/format");
const { median, ratio } = require("../support/stats");
const { createLargeProject } = require("./large-project");
const { createApp, createProject } = require("./project");

const MEMORY_LIMIT = 1.5e9;
const LARGE = [600, 6000];
const projects = new Map();

function projectOf(key, create) {
  if (!projects.has(key)) projects.set(key, create());
  return projects.get(key);
}

/** A cold build finds no cache, and writes one. A warm one must not start a checker. */
function compileIn(folder, mode, args, isWarm) {
  if (mode === "plugin" && !isWarm)
    fs.rmSync(path.join(folder, "node_modules/.cache/record.macro"), { recursive: true, force: true });
  const output = execFileSync(process.execPath, [require.resolve("./compile"), mode, folder, ...args]);
  const result = JSON.parse(output);
  if (isWarm && result.children) throw new Error("A warm build started a checker.");
  return result;
}

function compile(mode, { size, usesRecord = true, modules = size, order = "", isWarm }) {
  const folder = projectOf(`${size} ${usesRecord}`, () => createProject(size, usesRecord));
  return compileIn(folder, mode, [modules, order], isWarm);
}

const largeProject = (files) => projectOf(`large ${files}`, () => createLargeProject(files));
const compilePoint = (mode, files, isWarm) => compileIn(largeProject(files).folder, mode, ["point"], isWarm);

/** The milliseconds of a run of a large project's eight tests, in four workers. */
function runJest(kind, files) {
  // Jest would run quick tests in band, unless it may have to restart a worker.
  const flags = [
    "--config",
    `jest.${kind}.json`,
    "--maxWorkers=4",
    "--workerIdleMemoryLimit=4GB",
    "--no-watchman",
  ];
  const start = performance.now();
  execFileSync(process.execPath, [require.resolve("jest/bin/jest"), ...flags], {
    cwd: largeProject(files).folder,
    stdio: "pipe",
  });
  return performance.now() - start;
}

/** A row for each large project. `measure` is run once to fill the caches, and then after each unrelated edit. */
const warmRows = (title, limit, rounds, measure, baseline) =>
  LARGE.map((files) => {
    const both = () => ({ alone: measure("alone", files), plugin: measure("plugin", files) });
    compilePoint("plugin", files);
    both();
    const results = repeat(rounds, () => {
      largeProject(files).editUnrelated();
      return both();
    });
    return ratioRow(`${title}, among ${number(files)} files`, limit, results, baseline);
  });

const repeat = (rounds, measure) => Array.from({ length: rounds }, measure);

const inTurn = (rounds, project) =>
  repeat(rounds, () => ({ alone: compile("alone", project).time, plugin: compile("plugin", project).time }));

function ratioRow(title, limit, rounds, baseline = "Babel alone", unit = "ms") {
  const [alone, plugin] = ["alone", "plugin"].map((side) => rounds.map((round) => round[side]));
  const cost = ratio(plugin, alone);
  return [
    title,
    `≤ ${limit}× ${baseline}`,
    `${times(cost)}: ${number(median(plugin))} ${unit} against ${number(median(alone))} ${unit}`,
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
    return [ratioRow("1,000 files that do not import the package", 1.02, rounds)];
  },
  first: () => [ratioRow("The first record, among 1,000 modules", 2, inTurn(7, { size: 1000, modules: 1 }))],
  thousand: () => [ratioRow("1,000 modules, each with a record", 1.5, inTurn(3, { size: 1000 }))],
  shuffled: () => [
    ratioRow("The same, compiled in a scattered order", 1.5, inTurn(3, { size: 1000, order: "shuffled" })),
  ],
  "thousand-warm"() {
    compile("plugin", { size: 1000 });
    return [ratioRow("The same 1,000 modules, warm", 1.4, inTurn(3, { size: 1000, isWarm: true }))];
  },
  "large-cold"() {
    const rounds = repeat(5, () => LARGE.map((files) => compilePoint("plugin", files)));
    const pairs = (figure) =>
      rounds.map(([small, large]) => ({ alone: figure(small), plugin: figure(large) }));
    const megabytes = pairs(({ own, children = 0 }) => (own + children) / 1e6);
    return [
      ratioRow(
        "One small type among 6,000 files, cold",
        1.5,
        pairs(({ time }) => time),
        "the time among 600",
      ),
      ratioRow("Its peak memory", 1.5, megabytes, "that among 600", "MB"),
    ];
  },
  "large-warm": () =>
    warmRows("One small type, warm", 1.5, 7, (mode, files) => compilePoint(mode, files, true).time),
  "large-jest": () => warmRows("Eight tests in four Jest workers, warm", 1.3, 3, runJest, "babel-jest"),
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
    return [ratioRow("10,000 such modules", 11, rounds, "the time of 1,000"), memoryRow(large)];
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
