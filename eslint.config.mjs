import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports point one way, taskpane → functions → src, and nothing imports the playground. */
function mayNotImport(files, folders) {
  const pattern = {
    regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`,
    message: "Imports point one way: taskpane → functions → src. See docs/architecture.md.",
  };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

function mayNotUse(files, ignores, names) {
  return { files, ignores, rules: { "no-restricted-globals": ["error", ...names] } };
}

const OFFICE = ["Office", "Excel", "OfficeExtension"];

export default defineConfig(
  globalIgnores(["dist", "lib", "coverage"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ["**/*.js", "**/*.mjs"],
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  mayNotImport(["src/**"], ["functions", "taskpane", "playground", "cli", "examples"]),
  mayNotImport(["functions/**"], ["taskpane", "playground", "cli"]),
  mayNotImport(["taskpane/**", "examples/**"], ["playground", "cli"]),
  mayNotImport(["cli/**"], ["playground"]),
  mayNotUse(["src/**"], [], [...OFFICE, "CustomFunctions", "window", "document", "self", "process"]),
  mayNotUse(["functions/**", "taskpane/**"], ["taskpane/excel/**"], OFFICE),
);
