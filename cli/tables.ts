import { readFile } from "node:fs/promises";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { tableAmong } from "../analysis/reading/heldSheet";
import type { DataTable } from "../analysis/reading/table";
import { FUNCTIONS } from "../functions/catalog";
import { listed } from "../src/wording";
import { openFile } from "../workbook";
import { requireSmallFile } from "../workbook/limits";
import { FileError, type Cell as StoredCell, type Sheet, type Workbook } from "../workbook/workbook";
import { codeOf, Problem } from "./problem";

const hasValue = ({ value }: StoredCell) => value !== undefined && value !== "";

function tableOn(sheet: Sheet, { styles }: Workbook): Promise<DataTable> {
  const filled = sheet.cells.filter(hasValue).map(({ value = "", style = -1, ...place }) => ({
    ...place,
    value,
    format: styles[style]?.numberFormat,
  }));
  return tableAmong(sheet.name, filled, sheet.hiddenRows);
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
  for (const sheet of sheets) tables.push({ table: await tableOn(sheet, workbook), sheet, workbook });
  const isText = !/\.xls[xm]$/i.test(path);
  return { tables, notes: isText ? notes.filter((note) => !LEFT_TO_THE_WIZARD.test(note)) : [] };
}
