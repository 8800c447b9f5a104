import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFault } from "../../functions/cells/grid";
import { evaluate } from "../../functions/runtime/evaluate";
import { finish } from "../../src/work";

/** Calls a worksheet function with grids and values. An error for the whole call is thrown, with its code. */
export function call(id, ...args) {
  const outcome = finish(evaluate(id, args));
  if (isFault(outcome)) throw new Error(`${outcome.code} ${outcome.message}`);
  return outcome;
}

export const column = (values) => Array.from(values, (value) => [value]);

/** A case study of examples/data with its header row, or one of its columns without the header. */
export function caseStudy(name, heading?) {
  const text = readFileSync(join(__dirname, "../../examples/data", `${name}.csv`), "utf8");
  const rows = text
    .trim()
    .split("\n")
    .map((line) => line.split(",").map((field) => (/^-?[\d.]+$/.test(field) ? Number(field) : field)));
  if (heading === undefined) return rows;
  const index = rows[0].indexOf(heading);
  if (index < 0) throw new Error(`${name} has no column ${heading}`);
  return rows.slice(1).map((row) => [row[index]]);
}

/** The cell at a row label and a column heading; either may be an index instead. */
export function cellAt(table, row, heading: string | number = 1) {
  const cells = typeof row === "number" ? table[row] : table.find((candidate) => candidate[0] === row);
  return cells?.[typeof heading === "number" ? heading : table[0].indexOf(heading)];
}
