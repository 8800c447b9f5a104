import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { requireWithin } from "../../src/limits";
import {
  filledBelow,
  filledPart,
  readCells,
  readDateShift,
  readFormulas,
  readNumberFormats,
  selection,
  tableAround,
} from "./read";
import { sheetNames } from "./sheets";
import type { Area } from "../../analysis/address";
import { countTotals, findHeader, MOST_TOTALS } from "../../analysis/reading/margins";
import { describeTable, isDateFormat, isUnchanged, type DataTable } from "../../analysis/reading/table";

/** Excel reads no more in one range. */
const MOST_CELLS = 5_000_000;
const MOST_COLUMNS = 500;

export const NO_DATA = "No data are selected. Click a cell in your table, then try again.";

async function totalsUnder(area: Area): Promise<number> {
  const rows = Math.min(MOST_TOTALS, area.rows - 2);
  if (rows < 1) return 0;
  return countTotals(await readFormulas({ ...area, row: area.row + area.rows - rows, rows }), area.column);
}

/** Reads `area`. If `hasHeader` is not given it is guessed, and rows of titles and totals are left out. */
export async function loadTable(
  given: Area,
  hasHeader: boolean | undefined,
  watch: Watch,
): Promise<DataTable> {
  requireWithin(given.columns, MOST_COLUMNS, "columns", "Select only the columns that you need.");
  requireWithin(given.rows * given.columns, MOST_CELLS, "cells", "Select only the columns that you need.");
  const read = await readCells(given, watch);
  if (read.every((row) => row.every((cell) => cell === ""))) throw new InputError(NO_DATA);

  const header = hasHeader === undefined ? findHeader(read) : hasHeader ? 0 : undefined;
  const titles = header ?? 0;
  const titled = { ...given, row: given.row + titles, rows: given.rows - titles };
  const area = { ...titled, rows: titled.rows - (hasHeader === undefined ? await totalsUnder(titled) : 0) };
  const rows = read.slice(titles, titles + area.rows);
  const formats = await readNumberFormats({ ...area, rows: Math.min(area.rows, 30) });
  const isDate = (c: number) =>
    formats.some(
      (row, r) => (r > 0 || header === undefined) && typeof rows[r][c] === "number" && isDateFormat(row[c]),
    );

  const below = await filledBelow(area);
  const dateShift = await readDateShift();
  return describeTable(
    { area, hasHeader: header !== undefined, below, dateShift },
    rows,
    isDate,
    watch.signal,
  );
}

type Tables = readonly (DataTable | undefined)[];

/** The same blocks of cells as they are now. One whose sheet was renamed or removed is lost. */
export async function loadAgain(tables: Tables, watch: Watch): Promise<Tables> {
  const sheets = await sheetNames();
  const fresh: (DataTable | undefined)[] = [];
  for (const table of tables) {
    const isThere = table && sheets.includes(table.area.sheet) && (await filledPart(table.area));
    fresh.push(isThere ? await loadTable(table.area, table.hasHeader, watch) : undefined);
  }
  return fresh;
}

/** The tables as they are now, unless all are as they were. */
export async function changedTables(tables: Tables, watch: Watch): Promise<Tables | undefined> {
  const fresh = await loadAgain(tables, watch);
  for (const [place, before] of tables.entries()) {
    const now = fresh[place];
    if (!before || !now || !(await isUnchanged(before, now, watch.signal))) return fresh;
  }
  return undefined;
}

/**
 * Reads the selection, or the table around a single cell. One selected column brings its neighbours along,
 * since a status column left out would turn every suspension into a failure. Undefined if there is no table.
 */
export async function loadSelection(watch: Watch): Promise<{ table: DataTable; focus?: number } | undefined> {
  const selected = await selection();
  if (selected.columns > 1) return { table: await loadTable(selected, undefined, watch) };
  const around = await tableAround(selected);
  if (around.rows * around.columns === 1) return undefined;
  const isPart =
    selected.rows > 1 &&
    (selected.row > around.row + 1 || selected.rows !== around.rows - (selected.row - around.row));
  const area = { ...selected, ...around, ...(isPart && { row: selected.row, rows: selected.rows }) };
  const table = await loadTable(area, undefined, watch);
  return { table, focus: selected.rows > 1 ? selected.column - area.column : undefined };
}
