import { FUNCTIONS } from "../../functions/catalog";
import type { Parameter, WorksheetFunction } from "../../functions/definition";

function typeOf({ kind, words }: Parameter): string {
  if (words) return words.map((word) => JSON.stringify(word)).join(" | ");
  return kind === "range" ? "Range" : "CellValue";
}

function signature({ id, help, parameters }: WorksheetFunction): string {
  const declared = parameters.map((parameter) =>
    parameter.optional
      ? `${parameter.name}?: ${typeOf(parameter)}${parameter.words ? " | null" : ""}`
      : `${parameter.name}: ${typeOf(parameter)}`,
  );
  return `  /** ${help.replaceAll("*/", "* /")} */\n  ${id.split(".")[1]}(${declared.join(", ")}): ResultTable;`;
}

/** The types of the library's `worksheet`, from the functions' own definitions. */
export function librarySignatures(): string {
  const familyOf = ({ id }: WorksheetFunction) => id.split(".")[0];
  const families = [...new Set(FUNCTIONS.map(familyOf))].sort();
  const members = (family: string) =>
    FUNCTIONS.filter((definition) => familyOf(definition) === family).map(signature);
  const nested = (text: string) => text.replace(/^/gm, "  ");
  return `// Written by \`npm run docs\`, from the functions' definitions.
import type { CellValue, Range, ResultTable } from "./cells";

export interface Worksheet {
${families.map((family) => `  readonly ${family}: {\n${nested(members(family).join("\n"))}\n  };`).join("\n")}
}
`;
}
