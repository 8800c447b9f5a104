import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { sum } from "../../src/numeric/elementary";
import { counted } from "../../src/wording";
import {
  afterHeadings,
  cellsOf,
  columnOf,
  isFigure,
  isLabel,
  readNumbers,
  refuse,
  type Column,
} from "./column";
import { isEmpty } from "./empty";
import { isBlank, type Grid } from "./grid";

/** Printed charts fill the cells with no returns so. */
const isDash = (cell: unknown) => typeof cell === "string" && /^\s*[-–—]\s*$/.test(cell);

/** Whole numbers from cell `from` up to cell `to`. An empty cell is 0. */
function readCounts(column: Column, from: number, to: number): number[] {
  const values = readNumbers({ ...column, rows: column.rows.slice(0, to) }, { start: from });
  return Array.from(values.subarray(from), (value, i) => {
    if (value < 0 || value % 1 > 0)
      refuse(column, from + i, `must be a whole number, 0 or more, not ${value}.`);
    return value || 0;
  });
}

/** The first row of data in `shipped` and in `returns`, of which one may have a header and the other not. */
function firstRows(shipped: Column, returns: Grid): [number, number] {
  const firstFigure = returns.findIndex((row) => row.some(isFigure));
  const above = firstFigure < 0 ? returns : returns.slice(0, firstFigure);
  const tops = [
    afterHeadings(shipped),
    above.findLastIndex((row) => row.every((cell) => isEmpty(cell) || isLabel(cell)) && row.some(isLabel)) +
      1,
  ];
  const extra = shipped.rows.length - returns.length;
  if (extra === 0) return [Math.max(...tops), Math.max(...tops)];
  if (extra === tops[0] - tops[1]) return [tops[0], tops[1]];
  const sizes = `returns has ${counted(returns.length, "row")}, but shipped has ${shipped.rows.length}`;
  throw new InputError(`${sizes}. Give one row of returns for each shipment.`);
}

/** Reads a Nevada chart, with `returns` as a list of periods, each with an entry for every shipment. */
export function readNevada(shippedGrid: Grid, chart: Grid) {
  const returnsGrid = chart.map((row) => row.map((cell) => (isDash(cell) ? "" : cell)));
  if (shippedGrid.length > 1 && shippedGrid[0].length > 1) {
    throw new InputError("shipped must be one column or one row: the units in each shipment.");
  }
  const shipments = cellsOf("shipped", shippedGrid);
  const [shippedTop, returnsTop] = firstRows(shipments, returnsGrid);
  const rowOf = (i: number) => [shipments.rows[shippedTop + i][0], ...returnsGrid[returnsTop + i]];
  let [from, to] = [0, returnsGrid.length - returnsTop];
  while (to > 0 && rowOf(to - 1).every(isEmpty)) to--;
  while (from < to && rowOf(from).every(isBlank)) from++;
  // A leading row of zeros is a period with no shipment, unless the next row's returns come too soon for that.
  const isEarly = (top: number) =>
    returnsGrid.slice(returnsTop + top, returnsTop + to).some((row, i) => row.slice(0, i).some(isFigure));
  while (from < to && rowOf(from).every(isEmpty) && isEarly(from)) from++;

  const shipped = readCounts(shipments, shippedTop + from, shippedTop + to);
  const periods = returnsGrid[0].map((_, j) => columnOf("returns", returnsGrid, j));
  const returns = periods.map((period) => readCounts(period, returnsTop + from, returnsTop + to));
  shipped.forEach((units, i) => {
    const row = returnsTop + from + i;
    const back = returns.map((period) => period[i]);
    const first = back.findIndex((count) => count > 0);
    if (first >= 0 && first < i) {
      refuse(
        periods[first],
        row,
        `is a return before its shipment. Shipment ${i + 1} starts in column ${i + 1}.`,
      );
    }
    if (sum(back) > units) {
      const excess = `has ${counted(sum(back), "return")}, more than the ${units} shipped`;
      throw new InputError(
        `returns row ${row + 1} ${excess}. Give each period's own returns, not running totals.`,
      );
    }
  });
  if (sum(shipped.slice(0, periods.length)) === 0) {
    throw new InputError("shipped holds no units. Select the number in each shipment.");
  }
  requireWithin(sum(shipped), LIMITS.units, "units in shipped", "Check the numbers.");
  return { shipped, returns };
}
