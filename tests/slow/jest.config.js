// The suites that would hold `npm test` up: generated inputs, large inputs, many processes, real installs.
const base = require("../../jest.config");

module.exports = {
  ...base,
  rootDir: "../..",
  roots: ["<rootDir>/tests/slow", "<rootDir>/tests/properties"],
  testPathIgnorePatterns: ["/node_modules/"],
  testTimeout: 240_000,
};
