import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const ONE_WAY = "taskpane, cli and library → analysis → functions → src, and playground and cli → workbook";

function mayNotImport(files, folders) {
  const pattern = {
    regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`,
    message: `Imports point one way: ${ONE_WAY}. See docs/architecture.md.`,
  };
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

function mayNotUse(files, ignores, names) {
  return { files, ignores, rules: { "no-restricted-globals": ["error", ...names] } };
}

const HOSTS = ["taskpane", "playground", "cli", "library"];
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
  mayNotImport(["src/**"], ["functions", "analysis", "workbook", "examples", ...HOSTS]),
  mayNotImport(["functions/**"], ["analysis", "workbook", ...HOSTS]),
  mayNotImport(["analysis/**"], ["workbook", ...HOSTS]),
  mayNotImport(["workbook/**"], ["src", "functions", "analysis", ...HOSTS]),
  mayNotImport(["taskpane/**", "examples/**"], ["workbook", "playground", "cli"]),
  mayNotImport(["library/**"], ["workbook", "taskpane", "playground", "cli"]),
  mayNotImport(["cli/**"], ["taskpane", "playground"]),
  mayNotUse(["analysis/**", "workbook/**", "library/**"], [], [...OFFICE, "window", "document", "process"]),
  mayNotUse(["src/**"], [], [...OFFICE, "CustomFunctions", "window", "document", "self", "process"]),
  mayNotUse(["functions/**", "taskpane/**"], ["taskpane/excel/**"], OFFICE),
);
