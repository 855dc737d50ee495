// The suites that would hold `npm test` up: generated inputs, large inputs, many processes, real installs.
const base = require("../../jest.config");

const { maxWorkers, workerGracefulExitTimeout, testTimeout: _quick, ...common } = base;
const project = (displayName, folder, globals) => ({
  ...common,
  displayName,
  globals,
  rootDir: `${__dirname}/../..`,
  roots: [`<rootDir>/tests/${folder}`],
  testPathIgnorePatterns: ["/node_modules/"],
});

module.exports = {
  maxWorkers,
  workerGracefulExitTimeout,
  testTimeout: 240_000,
  projects: [
    project("slow", "slow", {}),
    project("copied helpers", "properties", { HELPERS: "inline" }),
    project("shared helpers", "properties", { HELPERS: "import" }),
  ],
};
