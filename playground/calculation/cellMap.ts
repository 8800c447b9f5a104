import { MAX_COLUMNS } from "../../workbook/address";
import type { Place } from "./values";

/** A sparse map from a workbook's cells. */
export class CellMap<T> {
  private readonly sheets = new Map<string, Map<number, T>>();

  get(sheet: string, row: number, column: number): T | undefined {
    return this.sheets.get(sheet)?.get(row * MAX_COLUMNS + column);
  }

  set({ sheet, row, column }: Place, value: T | undefined): void {
    const cells = this.sheets.get(sheet) ?? new Map<number, T>();
    this.sheets.set(sheet, cells);
    if (value === undefined) cells.delete(row * MAX_COLUMNS + column);
    else cells.set(row * MAX_COLUMNS + column, value);
  }

  *values(): Generator<T> {
    for (const cells of this.sheets.values()) yield* cells.values();
  }
}
