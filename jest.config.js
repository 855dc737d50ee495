module.exports = {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.[jt]s"],
  testPathIgnorePatterns: ["/node_modules/", "/tests/e2e/", "/tests/slow/"],
  modulePathIgnorePatterns: ["/tests/e2e/", "/tests/versions/"],
  transform: { "\\.[jt]sx?$": "<rootDir>/dist/hosts/jest.js" },
  transformIgnorePatterns: ["/node_modules/", "<rootDir>/dist/"],
  testTimeout: 120_000,
};
