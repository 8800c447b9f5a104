import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { counted } from "../../src/wording";
import { cellsOf, isFigure, isLabel, type Column } from "./column";
import type { Grid } from "./grid";
import { isDate } from "./months";

/** Dates and what goes with each, as lists of one length. */
export interface DatedList {
  readonly dates: Column;
  readonly values: Column;
  /** The first cell below any title and header. */
  readonly start: number;
}

type Named = readonly [argument: string, grid: Grid];

export function datedList(...ranges: [dates: Named, values: Named]): DatedList {
  const [dates, values] = ranges.map(([name, grid]) => {
    requireWithin(grid.length, LIMITS.rows, `rows in ${name}`, "Select only the rows in use.");
    if (grid.length > 1 && grid[0].length > 1) throw new InputError(`${name} must be one column or one row.`);
    return cellsOf(name, grid);
  });
  if (dates.rows.length !== values.rows.length) {
    const sizes = `${values.argument} has ${counted(values.rows.length, "cell")}, but ${dates.argument} has ${dates.rows.length}`;
    throw new InputError(`${sizes}. Select the same rows for both.`);
  }
  let start = 0;
  for (const [i, [date]] of dates.rows.entries()) {
    const [value] = values.rows[i];
    if (isDate(date) || isFigure(value) || isDate(value)) break;
    if (isLabel(date) || isLabel(value)) start = i + 1;
  }
  return { dates, values, start };
}
