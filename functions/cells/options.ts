import { settleAge, settleWhole } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { listed } from "../../src/wording";
import type { Work } from "../../src/work";
import { afterHeadings, cellsOf, readNumbers, refuse } from "./column";
import { isBlank, quote, type Grid, type ResultCell, type Table } from "./grid";
import { markShownBy, parseNumberText } from "./numberText";
import { longTable } from "./results";
import { wordMeant } from "./vocabulary/optionWords";

/** What a number must be, and the words for it in a message. */
export interface Rule {
  readonly wanted: string;
  holds(number: number): boolean;
}

export const ANY: Rule = { wanted: "a number", holds: () => true };
export const POSITIVE: Rule = { wanted: "a number above 0", holds: (x) => x > 0 };
export const NOT_NEGATIVE: Rule = { wanted: "a number, 0 or more", holds: (x) => x >= 0 };
export const FRACTION: Rule = {
  wanted: "a fraction between 0 and 1, such as 0.95",
  holds: (x) => x > 0 && x < 1,
};

export function wholeNumber(least: number, most = Infinity): Rule {
  const span = most === Infinity ? `, ${least} or more` : ` from ${least} to ${most.toLocaleString("en-US")}`;
  return { wanted: `a whole number${span}`, holds: (x) => Number.isInteger(x) && x >= least && x <= most };
}

/** The number in one cell, typed as text or not; NaN if there is none or its decimal mark is unclear. */
export function numberIn(cell: unknown): number {
  if (typeof cell === "number") return cell;
  const text = typeof cell === "string" ? parseNumberText(cell) : undefined;
  if (!text || text.isSuspension) return NaN;
  const mark = markShownBy(text);
  return mark || text["."] === text[","] ? text[mark ?? "."] : NaN;
}

export function readNumber(argument: string, given: unknown, rule: Rule): number {
  const number = numberIn(given);
  if (Number.isFinite(number) && rule.holds(number)) return number;
  if (Number.isFinite(number) && rule.holds(settleWhole(number))) return settleWhole(number);
  throw new InputError(`${argument} must be ${rule.wanted}, not ${quote(given)}.`);
}

/** Undefined when the argument is omitted or empty. */
export function readOptionalNumber(argument: string, given: unknown, rule: Rule): number | undefined {
  return isBlank(given) ? undefined : readNumber(argument, given, rule);
}

export function readConfidence(given: unknown): number {
  return readOptionalNumber("confidence", given, FRACTION) ?? 0.95;
}

export function readWord<Word extends string>(
  argument: string,
  given: unknown,
  words: readonly Word[],
): Word {
  const text = typeof given === "string" ? given : "";
  const word = words.find((w) => w === text) ?? wordMeant(text, words);
  if (word) return word;
  throw new InputError(`${argument} cannot be ${quote(given)}. Use ${listed(words, "or")}.`);
}

/** Undefined when the argument is omitted or empty. An empty cell may arrive as 0, which is no word. */
export function readOptionalWord<Word extends string>(
  argument: string,
  given: unknown,
  words: readonly Word[],
): Word | undefined {
  return isBlank(given) || given === 0 ? undefined : readWord(argument, given, words);
}

export function readFlag(argument: string, given: unknown, fallback: boolean): boolean {
  if (isBlank(given)) return fallback;
  if (typeof given === "boolean") return given;
  if (given === 0 || given === 1) return given === 1;
  return readWord(argument, given, ["true", "false"]) === "true";
}

/** The numbers of a range, row by row, with NaN for an empty cell and for those before `start`. */
function readChecked(argument: string, grid: Grid, rule: Rule, skipsHeadings: boolean): Float64Array {
  const column = cellsOf(argument, grid);
  const values = readNumbers(column, { start: skipsHeadings ? afterHeadings(column) : 0 });
  values.forEach((value, i) => {
    if (Number.isNaN(value) || rule.holds(value)) return;
    values[i] = settleWhole(value);
    if (!rule.holds(values[i])) refuse(column, i, `must be ${rule.wanted}, not ${value}.`);
  });
  return values;
}

/** The numbers of a range as a list, without its heading and its empty cells. */
function readList(argument: string, grid: Grid, rule: Rule): number[] {
  const values = Array.from(readChecked(argument, grid, rule, true)).filter((value) => !Number.isNaN(value));
  if (values.length === 0) throw new InputError(`${argument} holds no number.`);
  return values;
}

/** Ascending limits. Zeros after the first are empty cells. */
export function readBreaks(grid: Grid): number[] {
  const breaks = readList("breaks", grid, NOT_NEGATIVE)
    .map(settleAge)
    .filter((value, i) => value > 0 || i === 0);
  const fall = breaks.findIndex((value, i) => i > 0 && value <= breaks[i - 1]);
  if (fall < 0) return breaks;
  throw new InputError(`breaks must increase, but ${breaks[fall]} follows ${breaks[fall - 1]}.`);
}

/** The values at which to evaluate something, such as ages, row by row; NaN for an empty cell. */
export function readPoints(argument: string, grid: Grid, rule: Rule): Float64Array {
  return readChecked(argument, grid, rule, false);
}

/** A result for each number of `grid`, in its shape. An empty cell gives an empty cell. */
export function mapPoints(
  argument: string,
  grid: Grid,
  rule: Rule,
  map: (point: number) => ResultCell,
): Work<Table> {
  const points = readPoints(argument, grid, rule);
  const width = grid[0].length;
  const cellAt = (i: number) => (Number.isNaN(points[i]) ? "" : map(points[i]));
  // A literal row halves the time of a long column.
  return longTable([], grid.length, (row) =>
    width === 1 ? [cellAt(row)] : grid[row].map((_, column) => cellAt(row * width + column)),
  );
}
