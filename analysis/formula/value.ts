import type { Cell, CellError } from "../cell";

/** A rectangle of cells, row after row. Flat, since a million one-cell rows would be slow to make. */
export interface Value {
  readonly columns: number;
  readonly cells: readonly Cell[];
}

export const NOT_AVAILABLE: CellError = { error: "#N/A" };

export const single = (cell: Cell): Value => ({ columns: 1, cells: [cell] });
export const rowCount = (value: Value) => value.cells.length / value.columns;

export function rowAt({ columns, cells }: Value, row: number): Cell[] {
  return cells.slice(row * columns, (row + 1) * columns);
}

export function firstRows(value: Value, most: number): Cell[][] {
  return Array.from({ length: Math.min(most, rowCount(value)) }, (_, row) => rowAt(value, row));
}

/** A cell as Excel's array arithmetic sees it: one row or column repeats, and past the edge is #N/A. */
export function stretched(value: Value, row: number, column: number): Cell {
  const r = value.cells.length === value.columns ? 0 : row;
  const c = value.columns === 1 ? 0 : column;
  return c < value.columns ? (value.cells[r * value.columns + c] ?? NOT_AVAILABLE) : NOT_AVAILABLE;
}
