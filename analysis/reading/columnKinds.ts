// What a column is, as far as its own cells and heading tell.
import { headingSays } from "../../functions/cells/vocabulary/headings";
import {
  namesIdentifier,
  namesOtherNumber,
  namesOtherTime,
  namesRemark,
} from "../../functions/cells/vocabulary/recordWords";
import { isError, type Plain } from "../cell";
import { isGap, keyOf, type Tally } from "./profile";
import type { DataColumn, DataTable } from "./table";

export const isNumbers = ({ kind }: DataColumn) => kind === "number";
export const isDates = ({ kind }: DataColumn) => kind === "date";

/** Its values but for the gaps, or undefined if there are very many. */
export const filledValues = ({ distinct }: DataColumn): Tally[] | undefined =>
  distinct?.filter(({ value }) => !isGap(value));

export const countOfValues = (column: DataColumn) => filledValues(column)?.length ?? column.filled;

export const isConstant = (column: DataColumn) => column.filled > 1 && countOfValues(column) === 1;

/** Its values stand in two rows or more on average, as those of a group, a status or an asset do. */
export const repeats = (column: DataColumn) =>
  column.filled > 1 && 2 * countOfValues(column) <= column.filled;

export const isFlags = (column: DataColumn) =>
  isNumbers(column) && column.isWhole && column.least >= 0 && column.most <= 1;

/** Its heading, format or cells say that it holds ages. */
export const isNamedAsAge = (column: DataColumn) =>
  isNumbers(column) &&
  (column.unit !== undefined || column.hasMarks || headingSays(column.heading, "age")) &&
  !column.isMoney &&
  !namesOtherTime(column.heading);

/** Whole numbers, each used once, that go up in equal steps or lie closer together than lives ever do. */
function looksLikeSerials(column: DataColumn): boolean {
  const { filled, least, most, values } = column;
  if (!column.isWhole || filled < 4 || countOfValues(column) < filled) return false;
  const step = (most - least) / (filled - 1);
  const isEven = Number.isInteger(step) && values.every((x) => Number.isNaN(x) || (x - least) % step === 0);
  return (
    (isEven && (step === 1 || 20 * step < least)) ||
    (least >= 1000 && most < 1.1 * least) ||
    (column.isRising && step < 2)
  );
}

/** "Number" over small numbers in no order says how many. */
const mayCountUnits = ({ heading, isRising, least }: DataColumn) =>
  /^(number|no\.?|n[uú]mero|nombre)$/i.test(heading) && !isRising && least < 100;

/** It names or numbers things. */
export function isIdentifier(column: DataColumn): boolean {
  if (column.kind === "text")
    return namesIdentifier(column.heading) || countOfValues(column) === column.filled;
  return (
    isNumbers(column) &&
    !isNamedAsAge(column) &&
    ((namesIdentifier(column.heading) && !mayCountUnits(column)) || looksLikeSerials(column))
  );
}

/** It gives each row a name of its own, as a serial number does. */
export const namesRows = (column: DataColumn) =>
  isIdentifier(column) &&
  !column.isMoney &&
  !namesRemark(column.heading) &&
  countOfValues(column) > 0.9 * column.filled;

/** Clock times beside a date. */
const isTimeOfDay = (column: DataColumn, table: DataTable) =>
  (column.duration
    ? column.most < 1
    : column.isTyped && column.most < 24 && /:/.test(String(column.distinct?.[0].value))) &&
  table.columns.some(isDates);

/** Whether each of its numbers is the sum of those of the other `columns` in its row. */
export function isSumOf(column: DataColumn, columns: readonly DataColumn[], { rows }: DataTable): boolean {
  const others = columns.filter((other) => other !== column);
  const isSum = (row: number) =>
    Math.abs(others.reduce((sum, { values }) => sum + (values[row] || 0), 0) - column.values[row]) <=
    1e-6 * Math.abs(column.values[row]);
  return others.length > 1 && rows.every(isSum);
}

/** Why a column of numbers holds no lives, if anything says so. */
function otherUse(column: DataColumn, table: DataTable): string | undefined {
  if (column.isMoney) return "money";
  if (namesOtherTime(column.heading)) return "a time that is no life";
  if (isTimeOfDay(column, table)) return "times of day";
  if (column.measure !== undefined) return "another measure";
  if (isNamedAsAge(column)) return undefined;
  if (isIdentifier(column)) return "serial numbers or codes";
  if (isFlags(column)) return "only 0 and 1";
  if (headingSays(column.heading, "count")) return "counts";
  if (namesOtherNumber(column.heading) || column.least < 0) return "another measure";
  return isConstant(column) ? "the same in every row" : undefined;
}

/** Numbers that nothing marks as something other than lives. */
export const couldBeLives = (column: DataColumn, table: DataTable) =>
  isNumbers(column) && otherUse(column, table) === undefined;

/** Whole numbers that start near 1. */
export const looksLikeCounts = (column: DataColumn) =>
  isNumbers(column) && column.isWhole && column.least >= 0 && column.least <= 3 && column.most > 1;

/** What the pane says of a column that has no role. */
export function whyLeftOut(column: DataColumn, table: DataTable): string {
  if (column.kind === "empty") return "empty";
  if (isConstant(column)) return "the same in every row";
  if (column.kind === "text" && namesRemark(column.heading)) return "remarks";
  if (column.kind === "text" && namesRows(column)) return "names or codes";
  return (isNumbers(column) && otherUse(column, table)) || "not needed for this question";
}

/** The key of a cell's value, with `""` for any gap or error. */
export function keyAt(column: DataColumn, row: number): string {
  const cell = column.cells[row];
  return isError(cell) || isGap(cell) ? "" : keyOf(cell);
}

/** Whether a cell holds nothing. In a column of dates, neither does a word or a date that means never. */
export const isGapAt = (column: DataColumn, row: number) =>
  isDates(column) ? Number.isNaN(column.values[row]) : keyAt(column, row) === "";

/** Evidence about the shape of a table is taken from this many of its first rows, so that it is quick. */
const MOST_EXAMINED = 5000;

export const examined = ({ rows }: DataTable) => rows.slice(0, MOST_EXAMINED);

/** The examined rows of each value of a column. */
export function rowsByValue(column: DataColumn, table: DataTable): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const row of examined(table)) {
    const key = keyAt(column, row);
    const rows = groups.get(key) ?? [];
    rows.push(row);
    groups.set(key, rows);
  }
  return groups;
}

/** `later` less `earlier`, in the examined rows that have both, in ascending order. */
export function differences(earlier: DataColumn, later: DataColumn, table: DataTable): number[] {
  return examined(table)
    .map((row) => later.values[row] - earlier.values[row])
    .filter((difference) => !Number.isNaN(difference))
    .sort((a, b) => a - b);
}

/** Whether `later` is no less than `earlier` in nine rows of ten, and mostly more. */
export function precedes(earlier: DataColumn, later: DataColumn, table: DataTable): boolean {
  const spans = differences(earlier, later, table);
  return spans.length > 0 && spans[Math.floor(spans.length / 10)] >= 0 && spans[spans.length - 1] > 0;
}

/** A value as a sentence quotes it. */
export function shown(value: Plain): string {
  const text = typeof value === "boolean" ? String(value).toUpperCase() : String(value);
  return text === "" ? "empty" : text.length > 30 ? `${text.slice(0, 29)}…` : text;
}
