import { eachIndex } from "../breathe";
import { isError, type Plain } from "../cell";
import type { Role } from "./role";
import type { DataColumn } from "./table";

/** With more rows, a report's formulas may pass more cells than Excel on the web allows a function. */
export const MOST_ROWS_ON_THE_WEB = 1400;

export interface Grouped {
  /** The values of each distinct row, then its count. */
  readonly rows: Plain[][];
  /** The significant digits that ages were rounded to, if they had to be. */
  readonly digits?: number;
}

type Column = { readonly role: Role; readonly column: DataColumn };

async function tally(
  columns: readonly Column[],
  counts: DataColumn | undefined,
  start: number,
  digits?: number,
  signal?: AbortSignal,
) {
  const groups = new Map<string, Plain[]>();
  const add = (row: number) => {
    if (groups.size > MOST_ROWS_ON_THE_WEB) return;
    const values = columns.map(({ role, column }) => {
      const cell = column.cells[row];
      if (isError(cell)) return cell.error;
      return digits && role.holds === "age" && typeof cell === "number"
        ? Number(cell.toPrecision(digits))
        : cell;
    });
    if (values.every((value) => value === "")) return;
    const key = JSON.stringify(values);
    const group = groups.get(key) ?? [...values, 0];
    group[values.length] = Number(group[values.length]) + (counts ? Number(counts.cells[row]) : 1);
    groups.set(key, group);
  };
  await eachIndex(columns[0].column.cells.length - start, (index) => add(start + index), signal);
  return groups.size > MOST_ROWS_ON_THE_WEB ? undefined : [...groups.values()];
}

/** Merges equal rows, and rounds ages no more than it must. Undefined if too many rows remain even so. */
export async function groupRows(
  columns: readonly Column[],
  counts: DataColumn | undefined,
  start: number,
  signal?: AbortSignal,
): Promise<Grouped | undefined> {
  for (const digits of [undefined, 4, 3, 2]) {
    const rows = await tally(columns, counts, start, digits, signal);
    if (rows) return { rows: rows.sort((a, b) => Number(a[0]) - Number(b[0])), digits };
  }
  return undefined;
}
