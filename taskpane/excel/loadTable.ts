import type { Area } from "../../analysis/address";
import { bodyOf } from "../../analysis/reading/header";
import { loadTable as loadFrom, type CellSource } from "../../analysis/reading/load";
import { isUnchanged, type DataTable } from "../../analysis/reading/table";
import type { Watch } from "../../functions/runtime/calculate";
import {
  filledBelow,
  filledPart,
  readCells,
  readDateShift,
  readFormats,
  readFormulas,
  readHiddenRows,
  selection,
  tableAround,
} from "./read";
import { sheetNames } from "./sheets";

const EXCEL: CellSource = {
  cells: readCells,
  formulas: readFormulas,
  formats: readFormats,
  filledBelow,
  hiddenRows: readHiddenRows,
  dateShift: readDateShift,
};

/** Reads `area`. If `hasHeader` is left open it is worked out, and titles, totals and footnotes are left out. */
export const loadTable = (area: Area, hasHeader: boolean | undefined, watch: Watch) =>
  loadFrom(EXCEL, area, hasHeader, watch);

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

/** So many empty rows may stand within a table. */
const LONGEST_GAP = 3;
const MOST_BLOCKS = 200;
const ROWS_COMPARED = 40;

/** Excel ends a region at an empty row. This goes on, up and down, over blocks that look like the same table. */
async function acrossEmptyRows(region: Area): Promise<Area> {
  const rowsOf = (area: Area) =>
    readCells({ ...region, row: area.row, rows: Math.min(ROWS_COMPARED, area.rows) });
  const own = await rowsOf(region);
  const body = bodyOf(own.slice(own.length > 1 ? 1 : 0));
  const blockAt = async (row: number): Promise<Area> => {
    const [cells] = await readCells({ ...region, row, rows: 1 });
    const { row: top, rows } = await tableAround({
      ...region,
      row,
      column: region.column + cells.findIndex((cell) => cell !== ""),
    });
    return { ...region, row: top, rows };
  };
  let [top, bottom] = [region.row, region.row + region.rows];
  for (let blocks = 0; blocks < MOST_BLOCKS; blocks++) {
    const below = await filledBelow({ ...region, row: top, rows: bottom - top });
    const next = below && below.row <= bottom + LONGEST_GAP && (await blockAt(below.row));
    if (!next || !body.isLike((await rowsOf(next))[0])) break;
    bottom = next.row + next.rows;
  }
  for (let first = own[0]; top > 1 && body.isLike(first);) {
    const row = Math.max(0, top - LONGEST_GAP - 1);
    const above = await filledPart({ ...region, row, rows: top - row });
    if (!above) break;
    const previous = await blockAt(above.row + above.rows - 1);
    [top, [first]] = [previous.row, await rowsOf(previous)];
  }
  return { ...region, row: top, rows: bottom - top };
}

/**
 * Reads the selection, or the table around a single cell. One selected column brings its neighbours along,
 * since a status column left out would turn every suspension into a failure. Undefined if there is no table.
 */
export async function loadSelection(watch: Watch): Promise<DataTable | undefined> {
  const selected = await selection();
  if (selected.columns > 1) return loadTable(selected, undefined, watch);
  const around = { ...selected, ...(await tableAround(selected)) };
  if (around.rows * around.columns === 1) return undefined;
  if (selected.rows === 1) return loadTable(await acrossEmptyRows(around), undefined, watch);
  const isPart = selected.row > around.row + 1 || selected.rows !== around.rows - (selected.row - around.row);
  const table = await loadTable(
    { ...around, ...(isPart && { row: selected.row, rows: selected.rows }) },
    undefined,
    watch,
  );
  return { ...table, focus: selected.column - around.column };
}

const CELLS_GLANCED_AT = 10_000;

/** The top of the table at the selection: enough to tell what kind it is. It never asks for the date system. */
export async function glanceAtSelection(watch: Watch): Promise<DataTable | undefined> {
  const selected = await selection();
  const around = { ...selected, ...(selected.columns === 1 && (await tableAround(selected))) };
  if (around.rows < 3) return undefined;
  const top = { ...around, rows: Math.min(around.rows, Math.ceil(CELLS_GLANCED_AT / around.columns)) };
  return loadFrom({ ...EXCEL, dateShift: async () => 0 }, top, undefined, watch);
}
