import type { ICellData, IColumnData, IRowData, IWorkbookData, IWorksheetData } from "@univerjs/core";
import type { IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import { parseArea } from "../../workbook/address";
import {
  DEFAULT_COLUMN_WIDTH,
  DEFAULT_ROW_HEIGHT,
  type DefinedName,
  type Sheet,
  type Workbook,
} from "../../workbook/workbook";
import { cellData, pixels, rangeOf } from "./cells";
import { sheetSize } from "./sheetSize";
import { toUniverStyle } from "./styles";

export const newId = () => `id${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`;

/** Spilled cells are stored with their last values, which would stand in the way of the spill. */
function spilledCells({ cells }: Sheet): (row: number, column: number) => boolean {
  const spills = cells.flatMap((cell) => (cell.formula && cell.spill ? [{ ...cell, ...cell.spill }] : []));
  return (row, column) =>
    spills.some(
      (spill) =>
        row >= spill.row &&
        row < spill.row + spill.rows &&
        column >= spill.column &&
        column < spill.column + spill.columns,
    );
}

export function toUniverSheet(sheet: Sheet, id: string): Partial<IWorksheetData> {
  const cells: Record<number, Record<number, ICellData>> = {};
  const isSpilled = spilledCells(sheet);
  let [rows, columns] = [0, 0];
  for (const { row, column, value, formula, style } of sheet.cells) {
    const cell: ICellData =
      value === undefined || (!formula && isSpilled(row, column)) ? {} : cellData(value);
    if (formula) cell.f = formula;
    if (style !== undefined) cell.s = `s${style}`;
    (cells[row] ??= {})[column] = cell;
    [rows, columns] = [Math.max(rows, row + 1), Math.max(columns, column + 1)];
  }
  const rowData: Record<string, Partial<IRowData>> = {};
  const columnData: Record<string, Partial<IColumnData>> = {};
  for (const [row, height] of Object.entries(sheet.rowHeights ?? {}))
    rowData[row] = { h: pixels(height), ia: 0 };
  for (const [column, width] of Object.entries(sheet.columnWidths ?? {}))
    columnData[column] = { w: pixels(width) };
  for (const row of sheet.hiddenRows ?? []) (rowData[row] ??= {}).hd = 1;
  for (const column of sheet.hiddenColumns ?? []) (columnData[column] ??= {}).hd = 1;
  const { rows: ySplit = 0, columns: xSplit = 0 } = sheet.frozen ?? {};
  return {
    id,
    name: sheet.name,
    ...sheetSize(rows, columns),
    // Arial at 10 points takes about the room of Excel's Calibri at 11, which only Office installs.
    defaultStyle: { fs: 10 },
    cellData: cells,
    rowData,
    columnData,
    defaultColumnWidth: pixels(sheet.defaultColumnWidth ?? DEFAULT_COLUMN_WIDTH),
    defaultRowHeight: pixels(sheet.defaultRowHeight ?? DEFAULT_ROW_HEIGHT),
    mergeData: (sheet.merges ?? []).flatMap((address) => parseArea(address) ?? []).map(rangeOf),
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    showGridlines: sheet.showGridlines === false ? 0 : 1,
    hidden: sheet.hidden ? 1 : 0,
    tabColor: sheet.tabColor ?? "",
  };
}

export function toUniverName({ name, formula, hidden, comment }: DefinedName, sheetId?: string) {
  const localSheetId = sheetId ?? "AllDefaultWorkbook";
  const named: IDefinedNamesServiceParam = {
    id: newId(),
    name,
    formulaOrRefString: formula,
    hidden,
    comment,
    localSheetId,
  };
  return named;
}

export function toUniverWorkbook({ sheets, styles }: Workbook): Partial<IWorkbookData> {
  const ids = sheets.map(newId);
  return {
    id: newId(),
    name: "Workbook",
    styles: Object.fromEntries(styles.map((style, index) => [`s${index}`, toUniverStyle(style)])),
    sheetOrder: ids,
    sheets: Object.fromEntries(sheets.map((sheet, index) => [ids[index], toUniverSheet(sheet, ids[index])])),
  };
}
