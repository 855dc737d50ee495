// One contender in a process of its own. It warms up, then times a round whenever it is asked.
// Its module exports `run(a, b)`, and may export `prepare(a)` and `comparable(result)`, which are not timed.
const { createHash } = require("node:crypto");
const { pathToFileURL } = require("node:url");
const { getHeapSpaceStatistics } = require("node:v8");
const { createData } = require("./data");

const ROUND_MS = 1.5;
/** The engine optimises a function after some thousands of calls. Slow contenders get there in fewer. */
const WARM_UP = { leastMs: 25, callsPerSite: 8000, mostMsPerSite: 100 };
const COMPARED_RESULTS = 64;

/** Processor time, which does not run on while another process has the core. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Text that is the same for equal data. Peers differ in key order and in keys whose value is `undefined`. */
function digest(results) {
  const sorted = (_key, value) =>
    value?.constructor === Object
      ? Object.entries(value)
          .filter(([, item]) => item !== undefined)
          .sort(([a], [b]) => (a < b ? -1 : 1))
      : value;
  return createHash("sha1").update(JSON.stringify(results, sorted)).digest("hex");
}

function throws(action) {
  try {
    action();
    return false;
  } catch {
    return true;
  }
}

/** The first write to a page of memory is slow, so garbage goes through both halves of the young heap first. */
function touchYoungHeap() {
  const { space_size } = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  const block = Array.from({ length: 1024 }, () => null);
  const held = [];
  for (let bytes = 0; bytes < 2 * space_size; bytes += block.length * 8) held[0] = block.slice();
}

async function start({ caseFile, caseName, width, shapes, file }) {
  const {
    input,
    invalid = [],
    inputCount = width > 100 ? 128 : 256,
    sites = 1,
  } = require(caseFile)[caseName];
  const same = (value) => value;
  const { run, prepare = same, comparable = same } = await import(pathToFileURL(file));
  const data = createData(shapes);
  const inputs = Array.from({ length: inputCount }, () => input(data, width));
  const firsts = inputs.map(([first]) => prepare(first));
  const seconds = inputs.map(([, second]) => second);
  const blank = inputs.map(() => null);
  let results;

  // Every result is stored in an array that outlives the pass, so that none can be optimised away.
  // The array is new, because a store into an old one costs about as much as the quickest contenders.
  function pass() {
    const made = blank.slice();
    for (let index = 0; index < made.length; index++) made[index] = run(firsts[index], seconds[index]);
    results = made;
  }

  function milliseconds(passes) {
    const begin = now();
    for (let count = 0; count < passes; count++) pass();
    return now() - begin;
  }

  if (!process.versions.bun) touchYoungHeap();
  let perPass = Infinity;
  for (let done = 0, batch = 1, isWarm = false; !isWarm; batch = Math.ceil(ROUND_MS / perPass)) {
    perPass = Math.min(perPass, Math.max(milliseconds(batch), 0.01) / batch);
    done += batch;
    // Counted at the best speed so far, so that time spent compiling does not end the warm-up.
    const spent = done * perPass;
    const isOptimised =
      done * inputCount > WARM_UP.callsPerSite * sites || spent > WARM_UP.mostMsPerSite * sites;
    isWarm = isOptimised && spent > WARM_UP.leastMs;
  }
  const passes = Math.ceil(ROUND_MS / perPass);

  return {
    nanoseconds() {
      // Another process has had the processor's caches since the last round.
      milliseconds(passes >> 2);
      return (milliseconds(passes) * 1e6) / (passes * inputCount);
    },
    bytes() {
      const batches = [1, 2].map(() => Array.from({ length: inputCount * 20 }, () => null));
      // The first batch only lets the heap settle.
      const [before, after] = batches.map((held) => {
        held.forEach((_, at) => (held[at] = run(firsts[at % inputCount], seconds[at % inputCount])));
        globalThis.gc();
        globalThis.gc();
        return process.memoryUsage().heapUsed;
      });
      return (after - before) / batches[1].length;
    },
    digest() {
      const damaged = [invalid].flat().map((damage) => damage(input(data, width)[0]));
      if (!damaged.every((one) => throws(() => run(one)))) {
        throw new Error(`${file} accepts invalid input.`);
      }
      if (results.every((result) => result === results[0])) throw new Error(`${file} gives only one result.`);
      return digest(results.slice(0, COMPARED_RESULTS).map((result) => comparable(result)));
    },
  };
}

void start(JSON.parse(process.argv[2])).then((answers) => {
  process.on("message", (question) => process.send(answers[question]()));
  process.send("ready");
});
