import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { afterHeadings, cellsOf, columnOf, isFigure, isLabel, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { normalise, quote, type Grid } from "./grid";
import { isCensoringWord, statusOfWord } from "./vocabulary/statusWords";

/** The ranges that hold life data, by the names of their arguments. */
export interface LifeRanges {
  readonly times: Grid;
  readonly status?: Grid | null;
  readonly counts?: Grid | null;
  readonly ends?: Grid | null;
  readonly entries?: Grid | null;
}

const COMPANIONS = ["status", "counts", "ends", "entries"] as const;
type Companion = (typeof COMPANIONS)[number];

/** The same, as lists of cells of one length. */
export interface LifeColumns extends Partial<Record<Companion, Column>> {
  readonly times: Column;
  /** The first cell of data. */
  readonly start: number;
  readonly isTable: boolean;
  readonly notes: readonly string[];
}

const HEADINGS = { times: "time", status: "status", counts: "count", ends: "end", entries: "entry" } as const;

const shapeOf = (grid: Grid) => `${grid.length} × ${grid[0].length}`;

/** A range that runs beside `times`, such as status or causes, as a list of the same cells. */
function beside(columns: Pick<LifeColumns, "times" | "isTable">, argument: string, grid: Grid): Column {
  const { source } = columns.times;
  const width = columns.isTable ? 1 : source[0].length;
  if (grid.length === source.length && grid[0].length === width) return cellsOf(argument, grid);
  const sizes = `${argument} is ${shapeOf(grid)} cells, but ${columns.times.argument} is ${shapeOf(source)}`;
  throw new InputError(`${sizes}. Select the same rows for both.`);
}

/** Like `beside`, but beside a table, such as that of LIFE.DATA, the range may lack its header. */
export function alongside(columns: LifeColumns, argument: string, grid: Grid): Column {
  const { isTable, times, start } = columns;
  if (isTable && grid[0].length === 1 && grid.length === times.rows.length - start) {
    const rows = [...Array<Grid[number]>(start).fill([""]), ...grid];
    return { argument, rows, index: 0, source: grid, position: (i) => [i - start, 0] };
  }
  const column = beside(columns, argument, grid);
  const heading = isTable ? column.rows[start - 1][0] : "";
  if (!isEmpty(heading) && column.rows.slice(start).some(([cell]) => cell === heading)) {
    const fault = `is ${quote(heading)}, but stands beside the header of times`;
    refuse(column, start - 1, `${fault}. Give one cell for each row of that table.`);
  }
  return column;
}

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

function columnsHeaded(header: Grid[number], matches: (name: string) => boolean): number[] {
  return header.flatMap((cell, i) => (isLabel(cell) && matches(normalise(cell)) ? [i] : []));
}

/** The columns that can stand in for `status`: flags under a heading such as "censored" or "failed". */
function flagColumns(argument: string, grid: Grid, header: number): number[] {
  const censored = columnsHeaded(grid[header], isCensoringWord);
  const failed = columnsHeaded(grid[header], (name) => /^(failed|failures?|event)\??$/.test(name)).filter(
    (i) => grid.every((row, r) => r <= header || !isLabel(row[i])),
  );
  if (failed.length === 0 || censored.length === 0) return [...failed, ...censored];
  if (grid.some((row, r) => r > header && Number(row[failed[0]]) + Number(row[censored[0]]) > 1)) {
    throw new InputError(
      `${argument} counts failures and suspensions in two columns. Give a row for each, under time, status and count.`,
    );
  }
  return censored;
}

function columnNamed(
  argument: string,
  grid: Grid,
  header: number,
  role: keyof LifeRanges,
): Column | undefined {
  let found = columnsHeaded(grid[header], (name) => name === HEADINGS[role] || name === role);
  if (role === "status" && found.length === 0) found = flagColumns(argument, grid, header);
  if (found.length > 1) throw new InputError(`${argument} has two ${HEADINGS[role]} columns. Keep one.`);
  return found.length === 0 ? undefined : columnOf(argument, grid, found[0]);
}

function tableColumns(argument: string, grid: Grid, header: number): LifeColumns | undefined {
  const times = columnNamed(argument, grid, header, "times");
  if (!times) return undefined;
  const named = Object.fromEntries(
    COMPANIONS.map((role) => [role, columnNamed(argument, grid, header, role)]),
  );
  const mayBeCount = grid[header].find(
    (cell) => isLabel(cell) && /^(n|qty|quantity|freq\w*|units)$/i.test(cell),
  );
  const notes =
    mayBeCount && !named.counts
      ? [`The column ${quote(mayBeCount)} was ignored: name it count to use it.`]
      : [];
  return { times, ...named, start: header + 1, isTable: true, notes };
}

function blockColumns(argument: string, grid: Grid): LifeColumns {
  const leading = leadingRows(grid);
  // A header may hold numbers too, such as years, so the first row with one is looked at as well.
  for (let header = Math.min(leading.length, grid.length - 1); header >= 0; header--) {
    const table = tableColumns(argument, grid, header);
    if (table) return table;
  }
  for (let title = leading.length; title < Math.min(TITLE_ROWS, grid.length - 1); title++) {
    if (!isTitle(grid[title])) break;
    const table = tableColumns(argument, grid, title + 1);
    if (table) return table;
  }
  if (leading.some((row) => row.slice(1).some(isLabel))) {
    throw new InputError(
      `${argument} has ${grid[0].length} columns under a header, and none is named time. ` +
        "Select the one column of lives, or name the columns time, status and count.",
    );
  }
  const start = leading.findLastIndex((row) => row.some(isLabel)) + 1;
  const isFlags = (column: number) =>
    grid.length > 2 &&
    grid.every((row) => isEmpty(row[column]) || row[column] === 1) &&
    grid.some((row) => row[column] === 1);
  const flags = grid[0].findIndex((_, column) => isFlags(column));
  if (flags >= 0) {
    throw new InputError(
      `Column ${flags + 1} of ${argument} holds only 0 and 1, like a status. Pass it as status, or name the columns time and status in a header row.`,
    );
  }
  return { times: cellsOf(argument, grid), start: start * grid[0].length, isTable: false, notes: [] };
}

/** Where the data begin. A row that is marked as a failure is data, whatever its time looks like. */
function firstRow(times: Column, status?: Column): number {
  let start = 0;
  for (let i = 0; i < times.rows.length && !isFigure(times.rows[i][times.index]); i++) {
    const code = status?.rows[i][status.index];
    if (code === 1 || code === true || code === "F") break;
    if (isLabel(times.rows[i][times.index]) || (isLabel(code) && statusOfWord(code) === undefined))
      start = i + 1;
  }
  return start;
}

function listColumns(argument: string, grid: Grid): LifeColumns {
  const times = cellsOf(argument, grid);
  const start = afterHeadings(times);
  const lookalike = times.rows
    .slice(0, start)
    .find(([cell]) => isLabel(cell) && /^\s*[<~≈≤≥]?\s?\d[\d.,]*\s?\S{0,6}\s*$/.test(cell));
  const notes = lookalike ? [`${quote(lookalike[0])} was skipped as a heading.`] : [];
  return { times, start, isTable: false, notes };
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
  const found = isBlock ? blockColumns(argument, grid) : listColumns(argument, grid);

  const given: Partial<Record<Companion, Column>> = {};
  for (const role of COMPANIONS) {
    const range = ranges[role];
    if (range && found[role]) {
      throw new InputError(`${role} is given twice: ${argument} is a table with that column. Leave one out.`);
    }
    if (range) given[role] = beside(found, role, range);
  }
  const columns = { ...found, ...given, start: isBlock ? found.start : firstRow(found.times, given.status) };
  if (!found.isTable || columns.status) return columns;
  const hasOthers = grid[0].length > 1 + COMPANIONS.filter((role) => found[role]).length;
  const allFailed = "No column is named status, so every row counts as a failure.";
  return hasOthers ? { ...columns, notes: [...found.notes, allFailed] } : columns;
}
