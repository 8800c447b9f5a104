import { InputError } from "../../src/errors";
import type { Model } from "../../src/model";
import { readCurveTable } from "./curveTable";
import { isBlank, quote, type Grid } from "./grid";
import { StoredFit } from "./modelTable";
import { readModesTable } from "./modesTable";
import { readSystemTable } from "./systemTable";

/** The other tables that serve as models. Each reader gets rows that start at the header, and gives undefined for a table that is not its kind. */
const TABLE_READERS: readonly ((rows: Grid) => Model | undefined)[] = [
  readCurveTable,
  readModesTable,
  readSystemTable,
];

export interface ReadModel {
  readonly model: Model;
  /** Set when the table is a distribution's. */
  readonly stored?: StoredFit;
}

/** The rows from the table's top left cell on, without spare empty rows above it or columns beside it. */
function fromCorner(grid: Grid): Grid {
  const isUsed = (cell: unknown) => cell !== 0 && !isBlank(cell);
  if (isUsed(grid[0][0])) return grid;
  const top = grid.findIndex((row) => row.some(isUsed));
  if (top < 0) return grid;
  const left = grid[top].findIndex(isUsed);
  return grid.slice(top).map((row) => row.slice(left));
}

/** Reads a `model` argument: the table of a fit, of `KM.SURV`, `MODES.FIT` or `SYSTEM.MODEL`. */
export function readModel(grid: Grid): ReadModel {
  const rows = fromCorner(grid);
  if (rows.length > 1) {
    const stored = StoredFit.read(rows);
    if (stored) return { model: stored.distribution.model(stored.parameters), stored };
    for (const read of TABLE_READERS) {
      const model = read(rows);
      if (model) return { model };
    }
  }
  const found =
    rows.length > 1
      ? `is no model table: it starts with ${quote(rows[0][0])}`
      : `is only ${quote(rows[0][0])}`;
  throw new InputError(
    `model ${found}. Give the whole table of a fit, with its header, such as E2#, or use LIFE.MODEL for known parameters.`,
  );
}
