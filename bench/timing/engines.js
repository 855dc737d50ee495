// The programs that speed is measured on, each with its flags.
const { fromCondaForge } = require("../../tests/support/conda-forge");

const VERSIONS = { newest: "26.10.0", bun: "1.3.11" };

const V8_FLAGS = [
  // Compiling and collecting happen on the main thread, so their cost is in the timings.
  "--single-threaded",
  "--min-semi-space-size=8",
  "--max-semi-space-size=8",
  // Results that are held can make V8 allocate in the old heap, which slows a contender tenfold by chance.
  "--no-allocation-site-pretenuring",
  "--expose-gc",
];

const ENGINES = {
  node: () => ({ execPath: process.execPath, execArgv: V8_FLAGS }),
  newest: () => ({ execPath: fromCondaForge("nodejs", VERSIONS.newest, "node"), execArgv: V8_FLAGS }),
  bun: () => ({ execPath: fromCondaForge("bun", VERSIONS.bun), execArgv: [] }),
};

module.exports = { ENGINES, VERSIONS };
