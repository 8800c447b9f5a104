import { readFile } from "node:fs/promises";
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { Area, Box } from "../analysis/address";
import type { Cell } from "../analysis/cell";
import { loadTable, type CellSource } from "../analysis/reading/load";
import type { DataTable } from "../analysis/reading/table";
import { FUNCTIONS } from "../functions/catalog";
import { listed } from "../src/wording";
import { openFile } from "../workbook";
import { requireSmallFile } from "../workbook/limits";
import { FileError, type Cell as StoredCell, type Sheet, type Workbook } from "../workbook/workbook";
import { codeOf, Problem } from "./problem";

const hasValue = ({ value }: StoredCell) => value !== undefined && value !== "";

function boxAround(cells: readonly StoredCell[]): Box | undefined {
  if (cells.length === 0) return undefined;
  let [row, column, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const cell of cells) {
    [row, bottom] = [Math.min(row, cell.row), Math.max(bottom, cell.row)];
    [column, right] = [Math.min(column, cell.column), Math.max(right, cell.column)];
  }
  return { row, column, rows: bottom - row + 1, columns: right - column + 1 };
}

/** A sheet of an opened file, whose dates are all of the 1900 system by now. */
function sourceOf(sheet: Sheet, { styles }: Workbook): CellSource {
  const filled = sheet.cells.filter(hasValue);
  const gridOf = <T>(area: Area, empty: T, take: (cell: StoredCell) => T): T[][] => {
    const grid = Array.from({ length: area.rows }, () => new Array<T>(area.columns).fill(empty));
    for (const cell of filled) {
      const [row, column] = [grid[cell.row - area.row], cell.column - area.column];
      if (row && column >= 0 && column < area.columns) row[column] = take(cell);
    }
    return grid;
  };
  return {
    cells: async (area) => gridOf<Cell>(area, "", ({ value }) => value ?? ""),
    formulas: async (area) => gridOf(area, "", ({ formula }) => formula ?? ""),
    async formats(area) {
      const formats = gridOf(area, "General", ({ style }) => styles[style ?? -1]?.numberFormat ?? "General");
      return (row, column) => formats[row][column];
    },
    filledBelow: async ({ row, rows }) => boxAround(filled.filter((cell) => cell.row >= row + rows)),
    hiddenRows: async ({ row, rows }) =>
      (sheet.hiddenRows ?? []).map((hidden) => hidden - row).filter((at) => at >= 0 && at < rows),
    dateShift: async () => 0,
  };
}

async function openWorkbook(path: string) {
  try {
    requireSmallFile(statSync(path).size);
    const file = new File([await readFile(path)], basename(path));
    return await openFile(file, { functionNames: FUNCTIONS.map(({ id }) => id) });
  } catch (error) {
    const reasons: Record<string, string> = { ENOENT: "There is no such file.", EISDIR: "It is a folder." };
    const reason = error instanceof FileError ? error.message : reasons[codeOf(error) ?? ""];
    throw reason ? new Problem(`${path}: ${reason}`) : error;
  }
}

export interface FileTables {
  /** For each sheet that holds data, its table. */
  readonly tables: readonly { table: DataTable; sheet: Sheet; workbook: Workbook }[];
  /** What was assumed in reading the file. */
  readonly notes: readonly string[];
}

/** The wizard reads such cells itself, and says what it made of them. */
const LEFT_TO_THE_WIZARD = /stays? text|looks like a total/;
const MOST_SHEETS = 12;

/** The tables of a file: that of the sheet named, or else those of its visible sheets. */
export async function readFileTables(path: string, sheetName?: string): Promise<FileTables> {
  const { workbook, notes } = await openWorkbook(path);
  const isMeant = ({ name, hidden }: Sheet) =>
    sheetName === undefined ? !hidden : name.toLowerCase() === sheetName.toLowerCase();
  const sheets = workbook.sheets.filter((sheet) => isMeant(sheet) && sheet.cells.some(hasValue));
  const names = listed(workbook.sheets.map(({ name }) => `"${name}"`));
  if (sheets.length === 0)
    throw new Problem(
      sheetName
        ? `${path} has no sheet "${sheetName}" with data. It has ${names}.`
        : `${path} holds no data.`,
    );
  if (sheets.length > MOST_SHEETS)
    throw new Problem(`${path} has ${sheets.length} sheets. Name one with --sheet.`);
  const tables = [];
  for (const sheet of sheets) {
    const area = { sheet: sheet.name, ...(boxAround(sheet.cells.filter(hasValue)) as Box) };
    tables.push({ table: await loadTable(sourceOf(sheet, workbook), area, undefined), sheet, workbook });
  }
  const isText = !/\.xls[xm]$/i.test(path);
  return { tables, notes: isText ? notes.filter((note) => !LEFT_TO_THE_WIZARD.test(note)) : [] };
}
