import type { Area } from "../../workbook/address";

export interface ErrorValue {
  readonly error: string;
  /** Why, in words for the user. */
  readonly message?: string;
}

export type Value = number | string | boolean | ErrorValue;

/** A formula's result: rectangular and never empty. */
export type Table = readonly (readonly Value[])[];

/** What Excel shows while a custom function has yet to answer. */
export const BUSY: ErrorValue = { error: "#BUSY!" };

export interface Place {
  /** The sheet's id, which outlives its name. */
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export type SheetArea = Place & Readonly<Area>;

export function overlaps(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

export function forEachCell(area: Area, visit: (row: number, column: number) => void): void {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) visit(row, column);
  }
}

export function mapCells<T>(area: Area, valueAt: (row: number, column: number) => T): T[][] {
  // Plain loops, which are several times quicker than Array.from over a million rows.
  const rows = new Array<T[]>(area.rows);
  for (let i = 0; i < area.rows; i++) {
    rows[i] = new Array<T>(area.columns);
    for (let j = 0; j < area.columns; j++) rows[i][j] = valueAt(area.row + i, area.column + j);
  }
  return rows;
}
