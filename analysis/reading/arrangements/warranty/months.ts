import { columnOf, isLabel } from "../../../../functions/cells/column";
import { isDate, LAST_SERIAL, readDates } from "../../../../functions/cells/months";
import { InputError } from "../../../../src/errors";
import { examined, isDates, isNumbers } from "../../columnKinds";
import type { DataColumn, DataTable } from "../../table";

/** Dates in months, as the worksheet functions count them, with NaN for a gap; undefined if any is no date. */
export function inMonths(cells: readonly unknown[], shift: number): Float64Array | undefined {
  try {
    return readDates(
      columnOf(
        "months",
        cells.map((cell) => [cell]),
        0,
      ),
      0,
      shift,
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** True for dates, and for months written as "Jan-26", "01/2026" or 202601. */
export function holdsMonths(column: DataColumn, table: DataTable): boolean {
  if (isDates(column)) return true;
  if (column.filled === 0) return false;
  const cells = examined(table)
    .slice(0, 50)
    .map((row) => column.cells[row]);
  // Plain numbers are serial numbers of days only beside dates typed as text.
  if (isNumbers(column) && column.least < LAST_SERIAL && !cells.some((cell) => isLabel(cell) && isDate(cell)))
    return false;
  return cells.filter(isDate).length > 0.8 * cells.filter((cell) => cell !== "").length;
}

/** The month of each of `rows`, if the column can be read. `valueAt` gives a column of dates as serial numbers. */
export function monthsOf(
  column: DataColumn,
  rows: readonly number[],
  shift: number,
  valueAt: (row: number) => number,
) {
  return inMonths(
    rows.map((row) => (isDates(column) ? valueAt(row) || "" : column.cells[row])),
    shift,
  );
}

export const greatest = (values: ArrayLike<number> = []) =>
  Array.from(values).reduce((most, value) => (value > most ? value : most), -Infinity);
