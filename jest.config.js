// Tests are plain ES modules that exercise the build in dist/, so nothing is transformed.
export default {
  testMatch: ["<rootDir>/test/**/*.test.js"],
  modulePathIgnorePatterns: ["<rootDir>/examples/", "<rootDir>/bench/"],
  transform: {},
  testTimeout: 60_000,
};
