import { InputError } from "../../src/errors";
import type { Shipment } from "../../src/warranty/fleet";
import { counted } from "../../src/wording";
import { cellsOf, refuse, type Column } from "./column";
import { isBlank, type Grid } from "./grid";
import { readDates } from "./months";
import { earlyReturn, isNewestFirst, layoutOf, periodsByAge, type Layout } from "./nevadaLayout";

/** A shipment with a return for every column, and its row in `returns`. */
export interface ChartRow extends Shipment {
  readonly row: number;
}

export function monthsBeside(shipments: Column, grid: Grid): Column {
  const months = cellsOf("months", grid);
  if (months.rows.length === shipments.rows.length) return months;
  throw new InputError(
    `months has ${counted(months.rows.length, "cell")}, but shipped has ${shipments.rows.length}. Select the same rows for both.`,
  );
}

/** A row for every month from the first to the last. `start` is the cell of `months` for the first of `rows`. */
export function byMonth(rows: readonly ChartRow[], months: Column, start: number): ChartRow[] {
  const dates = readDates({ ...months, rows: months.rows.slice(0, start + rows.length) }, start).subarray(
    start,
  );
  const first = Math.floor(dates.reduce((least, date) => (date < least ? date : least), Infinity));
  const none = { ...rows[0], units: 0, returns: rows[0].returns.map(() => 0) };
  const merged: ChartRow[] = [];
  rows.forEach(({ units, returns, row }, i) => {
    if (Number.isNaN(dates[i]) && units > 0)
      refuse(months, start + i, "is empty. Enter the month of the shipment.");
    if (Number.isNaN(dates[i])) return;
    const at = Math.floor(dates[i]) - first;
    const before = merged[at] ?? none;
    merged[at] = {
      row,
      units: before.units + units,
      returns: returns.map((count, j) => count + before.returns[j]),
    };
  });
  return Array.from(merged, (row) => row ?? none);
}

/** Leaves each shipment the periods in which it was in service and observed. */
export function inService(rows: readonly ChartRow[], periods: readonly Column[], given?: Layout): Shipment[] {
  if (rows.length === 0) return [];
  const chart = rows.map(({ returns }) => returns);
  const layout = given ?? layoutOf(chart, (i, j) => isBlank(periods[j].rows[rows[i].row][periods[j].index]));
  if (layout !== "calendar" && isNewestFirst(chart))
    throw new InputError(
      "returns lists the newest shipment first. List the oldest first, or give their months.",
    );
  if (layout === "age") {
    const observed = periodsByAge(chart);
    return rows.map(({ units, returns }, i) => ({
      units,
      returns: returns.slice(0, Math.max(0, observed - i)),
    }));
  }
  const [i, j] = earlyReturn(chart) ?? [];
  if (i !== undefined && j !== undefined) {
    const wayOut =
      'List shipments oldest first, or give their months. If the columns are periods in service, give the layout "age".';
    refuse(
      periods[j],
      rows[i].row,
      `is a return before its shipment, which starts in column ${i + 1}. ${wayOut}`,
    );
  }
  return rows.map(({ units, returns }, k) => ({ units, returns: returns.slice(k) }));
}
