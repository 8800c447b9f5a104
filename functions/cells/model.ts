import { weibull } from "../../src/distributions/weibull";
import { InputError } from "../../src/errors";
import type { Model } from "../../src/model";
import type { PowerLaw } from "../../src/repairs/powerLaw";
import { readCurveTable } from "./curveTable";
import { isBlank, quote, type Grid } from "./grid";
import { StoredFit } from "./modelTable";
import { readModesTable } from "./modesTable";
import { readPowerLawTable } from "./powerLawTable";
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
  /** Set for a repaired asset. `model`'s hazard is then the rate of repairs, and its cumulative hazard their expected number. */
  readonly powerLaw?: PowerLaw;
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
  const read = readModelOrPowerLaw(grid);
  if (!read.powerLaw) return read;
  throw new InputError(
    'model is a power law: it counts the repairs of an asset, and describes no life. It serves LIFE.HAZARD, LIFE.RENEWALS, SPARES.NEEDED and COST.OPT with "minimal repair". For a part that is replaced each time, fit REPAIR.LIVES.',
  );
}

/** Like `readModel`, for the functions that also take the table of `REPAIR.FIT`. */
export function readModelOrPowerLaw(grid: Grid): ReadModel {
  const rows = fromCorner(grid);
  if (rows.length > 1) {
    const stored = StoredFit.read(rows);
    if (stored) return { model: stored.distribution.model(stored.parameters), stored };
    const powerLaw = readPowerLawTable(rows);
    if (powerLaw) return { model: weibull.model([powerLaw.shape, powerLaw.scale]), powerLaw };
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
