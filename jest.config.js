const { availableParallelism } = require("node:os");

const transform = {
  "\\.tsx?$": ["@swc/jest", { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } }],
  "\\.csv$": "<rootDir>/test/support/textTransform.js",
};

module.exports = {
  testTimeout: 300_000,
  // A browser test spends much of its time waiting, so two run at once even on two cores.
  maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
  projects: [
    {
      displayName: "unit",
      testMatch: [
        "<rootDir>/test/{src,functions,examples,analysis,library,taskpane,workbook,playground,cli,docs,build,contract,scripts,package}/**/*.test.ts",
      ],
      transform,
      setupFilesAfterEnv: ["<rootDir>/test/support/matchers.ts"],
      // Globals are slow to reach from inside jest's sandbox, and the numerics reach these constantly.
      sandboxInjectedGlobals: ["Math", "Number", "Float64Array", "Infinity"],
    },
    {
      displayName: "browser",
      testMatch: ["<rootDir>/test/browser/**/*.test.ts"],
      transform,
      globalSetup: "<rootDir>/test/browser/support/globalSetup.ts",
      setupFilesAfterEnv: ["<rootDir>/test/support/matchers.ts", "<rootDir>/test/browser/support/hooks.ts"],
    },
  ],
};
