module.exports = {
  globalSetup: "./support/install.js",
  globalTeardown: "./support/uninstall.js",
  setupFilesAfterEnv: ["./support/clean-up.js"],
  transform: {},
  testTimeout: 240_000,
};
