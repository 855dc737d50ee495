module.exports = {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.[jt]s"],
  testPathIgnorePatterns: ["/node_modules/", "/tests/e2e/", "\\.(slow|property)\\.test\\."],
  modulePathIgnorePatterns: ["/tests/e2e/", "/tests/versions/"],
  transform: { "\\.[jt]sx?$": "<rootDir>/dist/hosts/jest.js" },
  transformIgnorePatterns: ["/node_modules/", "<rootDir>/dist/"],
  // Jest leaves one core idle, which on two cores is half the machine.
  maxWorkers: "100%",
  // Freeing a worker's heap and its checker can take longer than the half second that Jest allows.
  workerGracefulExitTimeout: 5000,
  testTimeout: 120_000,
  // Looking a global up in Jest's sandbox is slow, and Babel does it for each node.
  sandboxInjectedGlobals: [
    "Array",
    "Boolean",
    "JSON",
    "Map",
    "Math",
    "Number",
    "Object",
    "Set",
    "String",
    "Symbol",
    "WeakMap",
    "WeakSet",
  ],
};
