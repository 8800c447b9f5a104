import { InputError } from "../../src/errors";
import type { Area, Box } from "../address";
import type { Cell } from "../cell";
import { loadTable, type CellSource } from "./load";

/** A filled cell of a sheet that is held in memory. Its date, if it is one, is of the 1900 system. */
export interface HeldCell {
  readonly row: number;
  readonly column: number;
  readonly value: Cell;
  readonly formula?: string;
  readonly format?: string;
}

function boxAround(cells: readonly HeldCell[]): Box | undefined {
  if (cells.length === 0) return undefined;
  let [row, column, bottom, right] = [Infinity, Infinity, 0, 0];
  for (const cell of cells) {
    [row, bottom] = [Math.min(row, cell.row), Math.max(bottom, cell.row)];
    [column, right] = [Math.min(column, cell.column), Math.max(right, cell.column)];
  }
  return { row, column, rows: bottom - row + 1, columns: right - column + 1 };
}

function sourceOf(filled: readonly HeldCell[], hiddenRows: readonly number[] = []): CellSource {
  const gridOf = <T>(area: Area, empty: T, take: (cell: HeldCell) => T | undefined): T[][] => {
    const grid = Array.from({ length: area.rows }, () => new Array<T>(area.columns).fill(empty));
    for (const cell of filled) {
      const [row, column] = [grid[cell.row - area.row], cell.column - area.column];
      if (row && column >= 0 && column < area.columns) row[column] = take(cell) ?? empty;
    }
    return grid;
  };
  return {
    cells: async (area) => gridOf<Cell>(area, "", ({ value }) => value),
    formulas: async (area) => gridOf(area, "", ({ formula }) => formula),
    async formats(area) {
      const formats = gridOf(area, "General", ({ format }) => format);
      return (row, column) => formats[row][column];
    },
    filledBelow: async ({ row, rows }) => boxAround(filled.filter((cell) => cell.row >= row + rows)),
    hiddenRows: async ({ row, rows }) =>
      hiddenRows.map((hidden) => hidden - row).filter((at) => at >= 0 && at < rows),
    dateShift: async () => 0,
  };
}

/** The table among all the filled cells of a sheet. */
export function tableAmong(sheet: string, filled: readonly HeldCell[], hiddenRows?: readonly number[]) {
  const area = boxAround(filled);
  if (!area) throw new InputError(`“${sheet}” holds no data.`);
  return loadTable(sourceOf(filled, hiddenRows), { sheet, ...area }, undefined);
}
