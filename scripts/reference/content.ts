// What the help pages and docs/functions.md both say. Text may hold `code` between backticks.
import { FUNCTIONS } from "../../functions/catalog";
import { isFault, type ResultCell } from "../../functions/cells/grid";
import type { Example, WorksheetFunction } from "../../functions/definition";
import { calculateFormula } from "./formula";

export const INTRODUCTION =
  "Type these in a cell like any other Excel function. Most spill a table, so leave room below and to the right.";

export const CONVENTIONS: readonly (readonly [title: string, text: string])[] = [
  [
    "Data",
    "`times` holds each unit's age, in any one unit of time. `status` says whether the unit failed at that age (`F` or 1) or was still working, a suspension (`S` or 0); without it, every unit failed. `counts` says how many units a row stands for. A table from LIFE.DATA can stand for all three.",
  ],
  [
    "Models",
    "A fit spills a model table. Give a function that takes a `model` either that range, such as `E2#`, or the fit itself. The table is read by its labels, so a copy pasted as values works too.",
  ],
  [
    "Options",
    "An argument in square brackets may be left out. Option words may be in any case. `confidence` is a fraction, such as 0.9.",
  ],
  [
    "Errors",
    "`#VALUE!` means that an input is wrong, and `#N/A` that the data have no answer. Point at the cell's warning sign to read why. When a result has a `note`, read that too.",
  ],
  [
    "Examples",
    "They use array constants, in which `;` starts a row and `,` a column, and show results to five digits. Your Excel may use other separators.",
  ],
];

/** Finds the names of functions in text. */
export const FUNCTION_NAMES = new RegExp(
  `\\b(${FUNCTIONS.map(({ id }) => id.replaceAll(".", "\\.")).join("|")})\\b`,
  "g",
);

export function signature({ id, parameters }: WorksheetFunction): string {
  return `${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
}

/** The first sentence of a function's help. */
export function summary({ help }: WorksheetFunction): string {
  return help.split(/(?<=\.) (?=[A-Z])/)[0];
}

export interface ShownCell {
  readonly text: string;
  readonly isNumber: boolean;
  /** Columns taken: as in Excel, text runs on over the empty cells that end its row. */
  readonly span: number;
}

const ROWS_SHOWN = 24;
const DIGITS = 5;

function cellText(cell: ResultCell): string {
  if (isFault(cell)) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "string") return cell;
  const size = Math.abs(cell);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return cell.toExponential(DIGITS - 1).toUpperCase();
  return String(size >= 10 ** DIGITS ? Math.round(cell) : Number(cell.toPrecision(DIGITS)));
}

function shownRow(row: readonly ResultCell[]): ShownCell[] {
  const cells = row.map((cell) => ({ text: cellText(cell), isNumber: typeof cell === "number", span: 1 }));
  const last = row.findLastIndex((cell) => cell !== "");
  if (typeof row[last] !== "string") return cells;
  return [...cells.slice(0, last), { ...cells[last], span: row.length - last }];
}

/** What an example gives, ready to print, and a line about the rows left out, or "". */
export function resultOf({ formula }: Example): { rows: ShownCell[][]; rest: string } {
  const table = calculateFormula(formula);
  return {
    rows: table.slice(0, ROWS_SHOWN).map(shownRow),
    rest: table.length > ROWS_SHOWN ? `The first ${ROWS_SHOWN} of ${table.length} rows.` : "",
  };
}
