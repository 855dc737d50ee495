// The suites that would hold `npm test` up: large inputs, many processes, real installs.
const base = require("../../jest.config");

module.exports = {
  ...base,
  rootDir: "../..",
  roots: ["<rootDir>/tests/slow"],
  testPathIgnorePatterns: ["/node_modules/"],
  testTimeout: 240_000,
};
