// An app of 20 modules: what each adds to the bundle, and what sharing the helpers costs at run time.
const SPEED_CASES = require("../speed/cases");
const { notBehind, within } = require("../speed/goals");
const { bytes } = require("../size/measure");
const { MISSED, judge, number, table, times, verdict } = require("../support/format");
const { median, ratio } = require("../support/stats");
const { race } = require("../timing/race");
const { createBundler, importsOf } = require("./bundle");
const { MODELS } = require("./models");
const MODULES = require("./modules");
const TASKS = require("./tasks");

const [SHARED, COPIED] = [{ helpers: "import" }, { helpers: "inline" }];
const FOR_SPEED = { optimize: "speed" };

/** `most` bounds what a further module adds, and the whole bundle has to be smaller than `rival`'s. */
const SIZES = [
  { job: "writes", title: "three writes", most: 775, rival: "immer" },
  { job: "json", title: "a JSON schema", most: 567, rival: "zod/mini" },
  { job: "form", title: "a form's schema", most: 800 },
  { job: "descriptor", title: "an exported descriptor of six fields", most: 250 },
  { job: "descriptor", part: "server", title: "that descriptor, on a server", most: 550, options: FOR_SPEED },
  { job: "sparse", title: "an `update` of a sparse type of 13 fields", most: 200 },
];

/** The bytes of an app that uses every export, and those that each module after the first adds. */
async function weigh({ bundleAll }, modules, options) {
  const bytesOf = async (some) => (await bundleAll(some, options)).bytes;
  const [one, whole] = [await bytesOf(modules.slice(0, 1)), await bytesOf(modules)];
  return { whole, each: Math.round((whole - one) / (modules.length - 1)) };
}

async function sizeRows(bundler, { job, title, most, rival, options }) {
  const own = bundler.modulesOf(job);
  const shared = await weigh(bundler, own, { ...SHARED, ...options });
  const others = new Map([["copied helpers", await weigh(bundler, own, { ...COPIED, ...options })]]);
  for (const peer of Object.keys(MODULES[job]).slice(1))
    others.set(peer, await weigh(bundler, bundler.modulesOf(job, peer)));
  const beside = (figure) => [...others].map(([name, one]) => `${name}: ${bytes(one[figure])}`).join("; ");
  const share = rival && shared.whole / others.get(rival).whole;
  return [
    [
      `Each further module with ${title}`,
      `≤ ${bytes(most)}`,
      bytes(shared.each),
      beside("each"),
      verdict(shared.each <= most),
    ],
    [
      `${MODELS.length} modules with ${title}`,
      rival ? `smaller than ${rival}` : "",
      rival ? `${number(share)}×: ${bytes(shared.whole)}` : bytes(shared.whole),
      beside("whole"),
      rival ? verdict(share < 1) : "",
    ],
  ];
}

/** The cells for the time of `own` against that of `other`. Each runs in two processes, as close contenders do. */
async function timeCells(job, [own, other], otherName, goal) {
  const [first, second] = [await race(job, [own, other]), (await race(job, [other, own])).toReversed()];
  const [ours, theirs] = first.map((outcome, index) => [...outcome.times, ...second[index].times]);
  return [
    `${times(ratio(ours, theirs))} the time: ${number(median(ours))} ns`,
    `${otherName}: ${number(median(theirs))} ns`,
    judge(ratio(theirs, ours), goal.isMet),
  ];
}

async function speedRow({ bundle, modulesOf }, name) {
  const modules = modulesOf(TASKS[name].job);
  const steps = modules.flatMap(({ names, model }) => TASKS[name].steps(names, model));
  const source = `${importsOf(modules)}
    const steps = [${steps.map((step) => `(value) => ${step}`).join(", ")}];
    export const run = (value, site) => steps[site](value);`;
  const files = [
    (await bundle(source, { ...SHARED, ...FOR_SPEED })).file,
    (await bundle(source, { ...COPIED, ...FOR_SPEED })).file,
  ];
  const job = { caseFile: require.resolve("./tasks"), caseName: name, shapes: "one" };
  const goal = within(10);
  return [
    `Shared helpers, ${MODELS.length} types: ${name}`,
    `${goal.text} of copied`,
    ...(await timeCells(job, files, "copied helpers", goal)),
  ];
}

async function plainDataRow({ bundle }) {
  const caseName = "set-in-array";
  const { inlined, "hand-written": byHand } = SPEED_CASES[caseName].contenders();
  const own = await bundle(inlined.record, { ...SHARED, assumePlainData: true });
  const job = { caseFile: require.resolve("../speed/cases"), caseName, shapes: "one" };
  const files = [own.file, (await bundle(byHand.js)).file];
  const [time, beside, speed] = await timeCells(job, files, "by hand", notBehind);
  // A shared helper would be a second module.
  const hasHelper = own.modules > 1;
  return [
    "A write to an array's item under `assumePlainData`",
    "level, with no helper",
    `${time}, with ${hasHelper ? "helpers" : "no helper"}`,
    beside,
    hasHelper ? MISSED : speed,
  ];
}

/** Each case has parts, which give rows, and which can be run alone: `app/size/json`. */
const CASES = {
  schemas: require("./schemas"),
  size: Object.fromEntries(
    SIZES.map((size) => [size.part ?? size.job, (bundler) => sizeRows(bundler, size)]),
  ),
  speed: Object.fromEntries(
    Object.keys(TASKS).map((name) => [name, async (bundler) => [await speedRow(bundler, name)]]),
  ),
  "plain-data": { item: async (bundler) => [await plainDataRow(bundler)] },
};

async function run(names, progress, only) {
  const bundler = createBundler();
  const rows = [];
  for (const name of names) {
    const parts = Object.keys(CASES[name]);
    const stray = only.find((part) => !parts.includes(part));
    if (stray) throw new Error(`app/${name} has no part called ${stray}. It has ${parts.join(", ")}.`);
    for (const part of only.length > 0 ? only : parts) {
      progress(`${name}/${part}`);
      rows.push(...(await CASES[name][part](bundler)));
    }
  }
  return { sections: { app: table(["An app, minified", "Goal", "Measured", "Beside it", "Verdict"], rows) } };
}

module.exports = { cases: Object.keys(CASES), run };
