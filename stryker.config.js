export default {
  mutate: ["src/engine/*.ts", "src/proof/*.ts"],
  testRunner: "vitest",
  vitest: { related: false },
  // Instrumented code is too slow for the large tests. `testFiles` would miss mutants of constants.
  ignorePatterns: ["bench", "build", "dist", "test/**/*.test.ts", "!test/{engine,proof}/*.test.ts"],
  reporters: ["clear-text"],
  clearTextReporter: { logTests: false, reportTests: false, allowColor: false },
  // Stryker cannot load TypeScript 7, and does not try where this file is missing.
  tsconfigFile: "none",
};
