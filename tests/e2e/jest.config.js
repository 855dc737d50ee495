module.exports = {
  globalSetup: "./support/install.js",
  globalTeardown: "./support/uninstall.js",
  setupFilesAfterEnv: ["./support/clean-up.js"],
  transform: {},
  modulePathIgnorePatterns: ["/tools/"],
  // The Next.js tests take about as long as all the others together.
  maxWorkers: 2,
  testTimeout: 240_000,
};
