// The suites that would hold `npm test` up: generated inputs, large inputs, many processes, real installs.
const base = require("../jest.config");

const { maxWorkers, workerGracefulExitTimeout, testTimeout: _quick, ...common } = base;
const project = (displayName, kind, globals) => ({
  ...common,
  displayName,
  globals,
  rootDir: `${__dirname}/..`,
  testMatch: [`**/*.${kind}.test.js`],
  testPathIgnorePatterns: ["/node_modules/"],
});

module.exports = {
  maxWorkers,
  workerGracefulExitTimeout,
  testTimeout: 240_000,
  projects: [
    project("slow", "slow", {}),
    project("copied helpers, for speed", "property", { HELPERS: "inline", OPTIMIZE: "speed" }),
    project("shared helpers, for size", "property", { HELPERS: "import", OPTIMIZE: "size" }),
  ],
};
