import type { Injector, Worksheet } from "@univerjs/core";
import { MAX_COLUMNS, MAX_ROWS, type Area } from "../../workbook/address";
import * as Univer from "../univer";

/** Univer lays out every row that a sheet has, so sheets hold what is in use and a margin to type into. */
export function sheetSize(rows: number, columns: number): { rowCount: number; columnCount: number } {
  return { rowCount: Math.min(rows + 1000, MAX_ROWS), columnCount: Math.min(columns + 26, MAX_COLUMNS) };
}

/** Grows the sheet if the area ends past it. */
export function makeRoom(injector: Injector, worksheet: Worksheet, area: Area): void {
  const [rows, columns] = [area.row + area.rows, area.column + area.columns];
  const target = {
    unitId: worksheet.getUnitId(),
    subUnitId: worksheet.getSheetId(),
    ...sheetSize(rows, columns),
  };
  const commands = injector.get(Univer.ICommandService);
  if (rows > worksheet.getRowCount())
    commands.syncExecuteCommand("sheet.mutation.set-worksheet-row-count", target);
  if (columns > worksheet.getColumnCount()) {
    commands.syncExecuteCommand("sheet.mutation.set-worksheet-column-count", target);
  }
}
