import { InputError } from "../../src/errors";
import { cellsOf, isFigure, isLabel, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { quote, type Grid } from "./grid";
import { HEADINGS, type LifeColumns } from "./lifeRanges";
import { namesLabels } from "./vocabulary/columnWords";
import { headingSays } from "./vocabulary/headings";

const shapeOf = (grid: Grid) => `${grid.length} × ${grid[0].length}`;

/** A range that runs beside `times`, such as status or causes, as a list of the same cells. */
export function beside(columns: LifeColumns, argument: string, grid: Grid): Column {
  const { source, argument: times } = columns.times;
  if (columns.isStacked) {
    throw new InputError(
      `${times} has failures and suspensions in two columns, so ${argument} cannot run beside it. List the ages in one column, each with its status.`,
    );
  }
  const width = columns.isTable ? 1 : source[0].length;
  if (grid.length === source.length && grid[0].length === width) return cellsOf(argument, grid);
  const sizes = `${argument} is ${shapeOf(grid)} cells, but ${times} is ${shapeOf(source)}`;
  throw new InputError(
    `${sizes}. ${isGathered(columns) ? GIVE_ORIGINALS : "Select the same rows for both."}`,
  );
}

/** True for a table of `LIFE.DATA`, which has left out any rows with no age. */
const isGathered = ({ isTable, times }: LifeColumns) =>
  isTable && String(times.source[0]) === String(Object.values(HEADINGS));

const GIVE_ORIGINALS =
  "LIFE.DATA leaves out headings and rows with no age: leave them out of both, or give the original columns.";

const isLabelHeading = (cell: unknown) =>
  isLabel(cell) &&
  (namesLabels(cell) || (["cause", "status"] as const).some((meaning) => headingSays(cell, meaning)));

/** Alike for the labels of one series, such as "P-100" and "P-205", or "Type A" and "Type B". */
const seriesOf = (cell: unknown) => String(cell).replace(/\d+|(?<=[ _-])\p{L}$/gu, "#");

/** Like `beside`, but beside a table, such as that of LIFE.DATA, the range may lack its header. It never shifts. */
export function alongside(columns: LifeColumns, argument: string, grid: Grid): Column {
  const { isTable, isStacked, times, start } = columns;
  if (isTable && !isStacked && grid[0].length === 1 && grid.length === times.rows.length - start) {
    const rows = [...Array<Grid[number]>(start).fill([""]), ...grid];
    return { argument, rows, index: 0, source: grid, position: (i) => [i - start, 0] };
  }
  const column = beside(columns, argument, grid);
  if (!isTable || start === 0) return column;
  const [heading] = column.rows[start - 1];
  const recurs = !isEmpty(heading) && column.rows.some(([cell], i) => i >= start && cell === heading);
  // A cause may well be empty, or occur only once. A group or a stress is neither.
  const series = seriesOf(heading);
  const isOfSeries =
    series.includes("#") && column.rows.some(([cell], i) => i >= start && seriesOf(cell) === series);
  const mayBeData = isOfSeries || (argument === "causes" ? !isLabelHeading(heading) : isFigure(heading));
  if (recurs || (mayBeData && isGathered(columns))) {
    const wayOut = isGathered(columns) ? GIVE_ORIGINALS : "Give one cell for each row of that table.";
    refuse(column, start - 1, `is ${quote(heading)}, but stands beside the header of times. ${wayOut}`);
  }
  return column;
}
