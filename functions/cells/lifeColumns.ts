import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { beside } from "./alongside";
import { cellsOf, isFigure, isLabel, type Column } from "./column";
import { isEmpty } from "./empty";
import type { Grid } from "./grid";
import { COMPANIONS, type Companion, type LifeColumns, type LifeRanges } from "./lifeRanges";
import { resemblesLife } from "./lifeText";
import { tableColumns, unheadedColumns } from "./tableColumns";
import { headingSays } from "./vocabulary/headings";
import { isOpenEnd } from "./vocabulary/placeholders";
import { statusOfWord } from "./vocabulary/statusWords";

export { alongside } from "./alongside";
export type { LifeColumns, LifeRanges };

/** The rows of a block that come before its first number. */
function leadingRows(grid: Grid): Grid {
  const first = grid.findIndex((row) => row.some(isFigure));
  return grid.slice(0, first < 0 ? grid.length : first);
}

/** How far down a header is looked for, below titles that hold numbers. */
const TITLE_ROWS = 12;

/** True for an empty row, or one that starts with text, such as "Report of" and a date. */
function isTitle(row: Grid[number]): boolean {
  const first = row.find((cell) => !isEmpty(cell));
  return first === undefined || isLabel(first);
}

/** The rows that may be a table's header, the likeliest first. */
function headerRows(grid: Grid, leading: number): number[] {
  const rows: number[] = [];
  // A header may hold numbers too, such as years, so the first row with one is looked at as well.
  for (let row = Math.min(leading, grid.length - 1); row >= 0; row--) rows.push(row);
  for (let row = leading; row < Math.min(TITLE_ROWS, grid.length - 1) && isTitle(grid[row]); row++)
    rows.push(row + 1);
  // A row with numbers is data, unless it names time outright.
  const namesTime = (row: number) => grid[row].some((cell) => /^\s*times?\s*$/i.test(String(cell)));
  const isText = (row: number) => grid[row].some(isLabel) && !grid[row].some(isFigure);
  return [...rows.filter(namesTime), ...rows.filter((row) => isText(row) && !namesTime(row))];
}

/** True for a table with its headings down the first column. */
function runsAcross(grid: Grid): boolean {
  const [[corner, ...ages], [below]] = grid;
  const isHeaded = isLabel(corner) && headingSays(corner, "age") && isLabel(below);
  return isHeaded && grid.length <= 1 + COMPANIONS.length && ages.length > 1 && ages.every(isFigure);
}

const NAME_THEM = "name the columns time, status and count in a header row";

const areFlags = (cells: readonly unknown[]) =>
  cells.length > 2 && cells.every((cell) => isEmpty(cell) || cell === 1) && cells.includes(1);

function blockColumns(argument: string, grid: Grid, given: readonly Companion[]): LifeColumns {
  const leading = leadingRows(grid);
  if (runsAcross(grid)) {
    throw new InputError(`${argument} is a table that runs across. Put it in TRANSPOSE.`);
  }
  for (const header of headerRows(grid, leading.length)) {
    const table = tableColumns(argument, grid, header, given);
    if (table) return table;
  }
  const start = leading.findLastIndex((row) => row.some(isLabel)) + 1;
  const unheaded = given.includes("status") ? undefined : unheadedColumns(argument, grid, start);
  if (unheaded) return unheaded;
  if (leading.some((row) => row.slice(1).some(isLabel))) {
    throw new InputError(
      `${argument} has ${grid[0].length} columns under a header, and none is named time. Name the ages time and any status and count so, or two columns of ages failures and suspensions. For one group of several, select its column.`,
    );
  }
  const flagRow = grid.length === 2 ? grid.findIndex((row) => areFlags(row) && row.some(isEmpty)) : -1;
  if (flagRow >= 0)
    throw new InputError(
      `Row ${flagRow + 1} of ${argument} holds only 0 and 1, like a status. Pass it as status.`,
    );
  const flags = grid[0].findIndex((_, column) => areFlags(grid.map((row) => row[column])));
  if (flags >= 0) {
    throw new InputError(
      `Column ${flags + 1} of ${argument} holds only 0 and 1, like a status. Pass it as status, or ${NAME_THEM}.`,
    );
  }
  const word = grid[start]?.findIndex((cell) => isLabel(cell) && statusOfWord(cell) !== undefined) ?? -1;
  if (word >= 0)
    throw new InputError(
      `Column ${word + 1} of ${argument} holds a status. Pass it as status, or ${NAME_THEM}.`,
    );
  return { times: cellsOf(argument, grid), start: start * grid[0].length, isTable: false, notes: [] };
}

/** Where the data of a list begin. A row with a status or an end is data, whatever its time looks like. */
function firstRow({ times, status, counts, ends, entries }: LifeColumns): number {
  const cellOf = (column: Column | undefined, i: number) => column?.rows[i][column.index];
  const isWord = (cell: unknown) => isLabel(cell) && statusOfWord(cell) !== undefined;
  let start = 0;
  for (let i = 0; i < times.rows.length && !isFigure(cellOf(times, i)); i++) {
    const [time, code] = [cellOf(times, i), cellOf(status, i)];
    const isAge = isLabel(time) && headingSays(time, "age");
    const recurs = isWord(code) && !isAge && status?.rows.some((_, j) => j > i && cellOf(status, j) === code);
    if (code === 1 || code === true || code === "F" || recurs || isFigure(cellOf(ends, i))) break;
    const others = [counts, ends, entries].map((column) => cellOf(column, i));
    if (
      isLabel(time) ||
      (isLabel(code) && !isWord(code)) ||
      others.some((cell) => isLabel(cell) && !isOpenEnd(cell))
    )
      start = i + 1;
  }
  // What seems meant as a life is no heading. Reading it will say what is wrong with it.
  const isAgeHeading = (i: number) =>
    isLabel(cellOf(times, i)) && headingSays(String(cellOf(times, i)), "age");
  const isLife = (i: number) => resemblesLife(cellOf(times, i), i > 0 && isAgeHeading(i - 1));
  for (let i = start - 1; i >= 0 && (isLife(i) || isOpenEnd(cellOf(times, i))); i--) if (isLife(i)) start = i;
  return start;
}

/** Finds the columns in ranges of any layout: a column, a row, a block, or a table with a header. */
export function lifeColumns(ranges: LifeRanges, argument = "times"): LifeColumns {
  const grid = ranges.times;
  const isBlock = grid.length > 1 && grid[0].length > 1;
  requireWithin(grid.length, LIMITS.rows, "rows", "Group equal rows into counts.");
  const isLong = grid.length * grid[0].length > LIMITS.rows;
  if (isLong && !leadingRows(grid).some((row) => row.some(isLabel))) {
    requireWithin(grid.length * grid[0].length, LIMITS.rows, "cells", "Group equal lives into counts.");
  }
  const roles = COMPANIONS.filter((role) => ranges[role]);
  const found: LifeColumns = isBlock
    ? blockColumns(argument, grid, roles)
    : { times: cellsOf(argument, grid), start: 0, isTable: false, notes: [] };

  const given: Partial<Record<Companion, Column>> = {};
  for (const role of roles) {
    if (found[role] && !found.isStacked) {
      throw new InputError(`${role} is given twice: ${argument} is a table with that column. Leave one out.`);
    }
    given[role] = beside(found, role, ranges[role] as Grid);
  }
  const columns = { ...found, ...given };
  return isBlock ? columns : { ...columns, start: firstRow(columns) };
}
