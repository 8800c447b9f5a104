import { attempt, InputError, NoAnswerError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Bounded } from "../../src/model";
import type { Work } from "../../src/work";
import type { Fault, ResultCell, Table } from "./grid";

/** Excel documents no limit, but longer messages are reported to fail. */
const LONGEST_MESSAGE = 254;

const NOT_A_NUMBER: Fault = { code: "#N/A", message: "This value is undefined, or too large for a cell." };

export function faultFor(error: unknown): Fault {
  const isExpected = error instanceof InputError || error instanceof NoAnswerError;
  const message = isExpected ? error.message : `Wearout failed here; please report it: ${String(error)}`;
  return {
    code: error instanceof NoAnswerError ? "#N/A" : "#VALUE!",
    message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message,
  };
}

/** The value of `compute`, or `#N/A` with the reason, for one cell of a larger result. */
export function cellOrFault(compute: () => ResultCell): ResultCell {
  try {
    return compute();
  } catch (error) {
    if (error instanceof NoAnswerError) return faultFor(error);
    throw error;
  }
}

/** A number, or `""` where there is none: for tables that feed other functions and so hold no errors. */
export function orEmpty(number: number | undefined): number | "" {
  return number !== undefined && Number.isFinite(number) ? number : "";
}

/** A row of estimate, lower and upper for each point, in order. NaN marks an empty cell, and gives an empty row. */
export function boundedRows(points: Float64Array, boundedAt: (point: number) => Bounded): Work<Table> {
  return longTable([], points.length, (row) => {
    const point = points[row];
    if (Number.isNaN(point)) return ["", "", ""];
    const found = attempt(() => boundedAt(point));
    if (found instanceof NoAnswerError) return new Array<Fault>(3).fill(faultFor(found));
    return [found.estimate, orEmpty(found.lower), orEmpty(found.upper)];
  });
}

/** The text of a `note` cell. */
export function noteText(notes: readonly string[]): string {
  return [...new Set(notes)].join(" ");
}

/** Call before building a long table. */
export function requireSpillable(rows: number, wayOut: string): void {
  requireWithin(rows, LIMITS.rowsSpilled, "rows in a result", wayOut);
}

/** Rows between pauses: a mean or a quantile may take a search for each. */
const STRIDE = 256;

/** A table that may be long: `headings`, if there are any, over `rows` rows. */
export function* longTable(
  headings: readonly string[],
  rows: number,
  rowAt: (row: number) => ResultCell[],
): Work<Table> {
  const top = headings.length > 0 ? 1 : 0;
  const table: Table = new Array<ResultCell[]>(top + rows);
  if (top) table[0] = [...headings];
  const fill = (from: number, to: number) => {
    for (let row = from; row < to; row++) table[top + row] = rowAt(row);
  };
  for (let from = 0; from < rows; from += STRIDE) {
    if (from > 0) yield from / rows;
    fill(from, Math.min(rows, from + STRIDE));
  }
  return table;
}

const isNoFiniteNumber = (cell: ResultCell) => !Number.isFinite(cell);

/** Makes a result safe for Excel: short rows are padded, and NaN and Infinity, which may show as 0, become errors. */
export function asResult(result: Table | ResultCell): Table {
  const table = Array.isArray(result) ? result : [[result]];
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new NoAnswerError("There is nothing to show for these data.");
  for (const row of table) {
    // Indexing rows of numbers and mixed rows at one place would make V8 box every number.
    if (row.length === width && row.findIndex(isNoFiniteNumber) < 0) continue;
    for (let column = 0; column < width; column++) {
      const cell = row[column] ?? "";
      row[column] = typeof cell === "number" && !Number.isFinite(cell) ? NOT_A_NUMBER : cell;
    }
  }
  return table;
}
