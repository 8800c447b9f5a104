import { settleWhole } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { sum } from "../../src/numeric/elementary";
import type { Shipment } from "../../src/warranty/fleet";
import { counted } from "../../src/wording";
import { afterHeadings, cellsOf, columnOf, isLabel, readNumbers, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { isBlank, type Grid } from "./grid";
import { isDate } from "./months";
import { endsInTotals, MANY_RETURNS, type Layout } from "./nevadaLayout";
import { numberIn } from "./options";
import { byMonth, inService, monthsBeside, type ChartRow } from "./shipments";
import { headingSays } from "./vocabulary/headings";
import { isPlaceholder } from "./vocabulary/placeholders";

/** "3 months" is a heading here. */
const isCount = (cell: unknown) =>
  !isEmpty(cell) && (typeof cell === "number" || /^[\d\s.,'’]+$/.test(String(cell)));
const isText = (cell: unknown) => typeof cell === "string" && !isBlank(cell) && !isCount(cell);
const saysTotal = (cell: unknown) => isLabel(cell) && headingSays(cell, "total");

/** A first line of few returns could be the sum of the others by chance. */
const hasManyReturns = (cells: readonly unknown[]) =>
  sum(cells.map((cell) => numberIn(cell) || 0)) > 2 * MANY_RETURNS;

/** Whole numbers from cell `from` up to cell `to`. An empty cell is 0. */
function readCounts(column: Column, from: number, to: number): number[] {
  const wayOut = "Enter the number of units, or leave labels out of the range.";
  const values = readNumbers({ ...column, rows: column.rows.slice(0, to) }, { start: from, wayOut });
  return Array.from(values.subarray(from), (value, i) => {
    const count = settleWhole(value || 0);
    if (count < 0 || count % 1 > 0)
      refuse(column, from + i, `must be a whole number, 0 or more, not ${value}.`);
    return count;
  });
}

function afterHeader(returns: Grid): number {
  const firstFigure = returns.findIndex((row) => row.some(isCount));
  const above = firstFigure < 0 ? returns : returns.slice(0, firstFigure);
  return above.findLastIndex((row) => row.some(isText)) + 1;
}

/** Without a last row of totals that has no cell of `shipped` beside it. */
function withoutLoneTotals(returns: Grid, shipped: Column): Grid {
  const rows = returns.slice(afterHeader(returns)).map((row) => row.map((cell) => numberIn(cell) || 0));
  const isOneMore = rows.length === shipped.rows.length - afterHeadings(shipped) + 1;
  return isOneMore && endsInTotals(rows) ? returns.slice(0, -1) : returns;
}

/** The first row of data in `shipped` and in `returns`, of which one may have a header and the other not. */
function firstRows(shipped: Column, returns: Grid): [number, number] {
  const tops = [afterHeadings(shipped), afterHeader(returns)];
  const extra = shipped.rows.length - returns.length;
  if (extra === 0) return [Math.max(...tops), Math.max(...tops)];
  if (extra === tops[0] - tops[1]) return [tops[0], tops[1]];
  const sizes = `returns has ${counted(returns.length, "row")}, but shipped has ${shipped.rows.length}`;
  throw new InputError(`${sizes}. Give one row of returns for each shipment.`);
}

/** The columns of `grid` that are periods and not totals, with their counts in the rows from `from` up to `to`. */
function readPeriods(grid: Grid, from: number, to: number) {
  const above = grid.slice(0, from);
  const columns = grid[0].map((_, j) => columnOf("returns", grid, j));
  // A heading such as "Total returns" may span the periods, from the first.
  const isTotal = ({ index }: Column) =>
    above.some((row) => saysTotal(row[index]) && (index > 0 || row.filter(isText).length > 1));
  const periods = columns.filter((column) => !isTotal(column));
  if (periods.length === 0)
    throw new InputError("returns holds only totals. Select a column for each period.");
  const counts = periods.map((period) => readCounts(period, from, to));
  const isDated = isDate(above.at(-1)?.at(-1));
  // In a square chart of few returns, the last period could match by chance.
  const endsInUnnamedTotals = (lines: number[][]) =>
    periods.length === columns.length &&
    (periods.length > to - from || lines[lines.length - 1].filter(Boolean).length > 3) &&
    endsInTotals(lines);
  if (!isDated && endsInUnnamedTotals(counts))
    return { periods: periods.slice(0, -1), counts: counts.slice(0, -1) };
  const startsWithTotals =
    !isDate(above.at(-1)?.[0]) && hasManyReturns(counts[0]) && endsInUnnamedTotals(counts.toReversed());
  return startsWithTotals ? { periods: periods.slice(1), counts: counts.slice(1) } : { periods, counts };
}

/** Reads a Nevada chart, without any row or column of totals. The layout is told from the chart unless given. */
export function readNevada(shippedGrid: Grid, chart: Grid, given?: Layout, months?: Grid | null): Shipment[] {
  if (shippedGrid.length > 1 && shippedGrid[0].length > 1) {
    throw new InputError("shipped must be one column or one row: the units in each shipment.");
  }
  const shipments = cellsOf("shipped", shippedGrid);
  const cleared = chart.map((row) => row.map((cell) => (isPlaceholder(cell) ? "" : cell)));
  const grid = withoutLoneTotals(cleared, shipments);
  const [shippedTop, returnsTop] = firstRows(shipments, grid);
  const rowOf = (i: number) => [shipments.rows[shippedTop + i][0], ...grid[returnsTop + i]];
  let [from, to] = [0, grid.length - returnsTop];
  while (to > 0 && rowOf(to - 1).every(isEmpty)) to--;
  while (from < to && rowOf(from).every(isBlank)) from++;
  // A leading row of zeros is a period with no shipment, unless the next row's returns come too soon for that.
  const isEarly = (top: number) =>
    grid.slice(returnsTop + top, returnsTop + to).some((row, i) => row.slice(0, i).some(isCount));
  while (from < to && rowOf(from).every(isEmpty) && (months || isEarly(from))) from++;
  const filled = Array.from({ length: to - from }, (_, i) => rowOf(from + i));
  if (to > from && endsInTotalsRow(filled)) to--;
  else if (to > from && hasManyReturns(filled[0].slice(1)) && endsInTotalsRow(filled.toReversed())) from++;
  while (to > from && rowOf(to - 1).every(isEmpty)) to--;

  const top = returnsTop + from;
  const shipped = readCounts(shipments, shippedTop + from, shippedTop + to);
  const noUnits = new InputError("shipped holds no units. Select the number in each shipment.");
  if (shipped.length === 0) throw noUnits;
  requireWithin(sum(shipped), LIMITS.units, "units in shipped", "Check the numbers.");
  const { periods, counts } = readPeriods(grid, top, returnsTop + to);
  const rows = shipped.map((units, i): ChartRow => {
    const returns = counts.map((period) => period[i]);
    if (sum(returns) <= units) return { units, returns, row: top + i };
    const excess = `has ${counted(sum(returns), "return")}, more than the ${units} shipped`;
    throw new InputError(
      `returns row ${top + i + 1} ${excess}. Select only each period's own returns: no dates, shipments or running totals.`,
    );
  });
  const inOrder = months ? byMonth(rows, monthsBeside(shipments, months), shippedTop + from) : rows;
  const fleet = inService(inOrder, periods, given);
  if (!fleet.some(({ units, returns }) => units > 0 && returns.length > 0)) throw noUnits;
  return fleet;
}

/** For rows of the units shipped and then the returns. A row of totals may leave out the first. */
function endsInTotalsRow(rows: Grid): boolean {
  const last = rows[rows.length - 1];
  if (last.some(saysTotal)) return true;
  const numbers = rows.map((row) => row.slice(isEmpty(last[0]) ? 1 : 0).map((cell) => numberIn(cell) || 0));
  // A shipment's own row could match by chance, but its returns would then have no place in its half of the chart.
  const filled = last.slice(1).filter(isCount).length;
  return endsInTotals(numbers) && (filled > 1 || rows.length >= last.length);
}
