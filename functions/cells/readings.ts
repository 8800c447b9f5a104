import type { Stress } from "../../src/accelerated/relations";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { extent } from "../../src/numeric/elementary";
import { PATHS, Trend, type Unit } from "../../src/wear/paths";
import { counted } from "../../src/wording";
import type { Work } from "../../src/work";
import { readAges } from "./ages";
import { cellsOf, isFigure, isLabel, readNumbers, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { normalise, quote, type Grid } from "./grid";
import { namelessIn, Names } from "./history/names";
import { eachStress, readStresses, type StressRequest } from "./stresses";
import { isPlaceholder } from "./vocabulary/placeholders";

/** Each has a line of its own on every path. */
const MOST_UNITS = 100_000;

export interface ReadingRanges {
  readonly units: Grid;
  readonly times: Grid;
  readonly readings: Grid;
  readonly from?: Grid | null;
}

/** A unit, and the cells of its readings. */
export interface ReadUnit extends Unit {
  readonly cells: readonly number[];
}

/** A range with a cell for each reading. One row serves every row of readings, and one column every column. */
function over(readings: Grid, argument: string, grid: Grid): Column {
  const [height, width] = [readings.length, readings[0].length];
  const [isDown, isAcross] = [grid.length > 1, grid[0].length > 1];
  if ((isDown && grid.length !== height) || (isAcross && grid[0].length !== width)) {
    throw new InputError(
      `${argument} is ${grid.length} × ${grid[0].length} cells, but readings is ${height} × ${width}. Select the same rows for both.`,
    );
  }
  if (grid.length === height && grid[0].length === width) return cellsOf(argument, grid);
  const position = (i: number): [number, number] => [
    isDown ? Math.floor(i / width) : 0,
    isAcross ? i % width : 0,
  ];
  const rows = Array.from({ length: height * width }, (_, i) => [grid[position(i)[0]][position(i)[1]]]);
  return { argument, rows, index: 0, source: grid, position };
}

/** With a placeholder, such as "-" for an inspection that was missed, as an empty cell. */
const lenientlyFrom = (start: number) => ({ start, isNone: isPlaceholder });

/** The first cell under any heading of the readings, which has no time beside it. */
function firstCell(times: Column, readings: Column): number {
  const [top, ...below] = readings.source;
  const [ages, ...moreAges] = times.source;
  // The header of a block, selected with it, is the ages over again.
  const isHeaded = below.length > 0 && moreAges.length === 0 && ages.length > 1;
  if (isHeaded && top.every((cell, j) => cell === ages[j])) return top.length;
  let start = 0;
  for (let i = 0; i < readings.rows.length && !isFigure(readings.rows[i][0]); i++) {
    const [[time], [reading]] = [times.rows[i], readings.rows[i]];
    if (isFigure(time) && times.source.length > 1) break;
    if (isLabel(reading) || (isLabel(time) && times.source.length > 1)) start = i + 1;
  }
  return start;
}

/**
 * An empty cell may arrive as 0. A 0 is taken as a reading where the line through the others comes near it,
 * or where the unit starts from it.
 */
function withoutEmptyZeros(cells: number[], times: Float64Array, values: Float64Array): number[] {
  const others = cells.filter((i) => values[i] !== 0);
  if (others.length === cells.length || others.length === 0) return cells;
  const readings = others.map((i) => values[i]);
  const line = new Trend(PATHS[0], { ages: others.map((i) => times[i]), readings });
  const [least, greatest] = extent(readings);
  if (least < 0 && greatest > 0) return cells;
  const [side, nearest] = least > 0 ? [1, least] : [-1, -greatest];
  const isGrowing = !(side * line.slope <= 0);
  const isReading = (i: number) =>
    times[i] < times[others[0]] && isGrowing
      ? times[i] === 0 || side * line.readingAt(times[i]) < 0.75 * nearest
      : side * line.readingAt(times[i]) < Math.max(nearest, greatest - least) / 2 && !isGrowing;
  return cells.filter((i) => values[i] !== 0 || isReading(i));
}

/** Gives the time at which a unit was new, from the cells of its readings in order. */
function originsFrom({ from, readings }: ReadingRanges, times: Float64Array, start: number) {
  if (!from) return () => 0;
  const [[word]] = from;
  if (from.length === 1 && typeof word === "string" && normalise(word) === "first")
    return (cells: readonly number[]) => times[cells[0]];
  const column = over(readings, "from", from);
  const values = readAges(column, lenientlyFrom(start));
  return (cells: readonly number[]) => {
    const given = cells.filter((i) => values[i]);
    const other = given.find((i) => values[i] !== values[given[0]]);
    if (other !== undefined)
      refuse(
        column,
        other,
        "differs from that of the unit's other readings. Give each new part its own name.",
      );
    if (given.length === 0 && looksLikeDates(cells.map((i) => times[i])))
      refuse(column, cells[0], "is empty. Enter when that unit was new.");
    return values[given[0]] ?? 0;
  };
}

/** Serial numbers of the years 1995 to 2050, which span far less than they count. */
function looksLikeDates(times: readonly number[]): boolean {
  const [least, greatest] = extent(times);
  return least > 34_700 && greatest < 54_800 && greatest - least < 7000;
}

/** Reads a long table of readings, or a block with a row for each unit and a column for each inspection. */
export function* readUnits(ranges: ReadingRanges): Work<ReadUnit[]> {
  const grid = ranges.readings;
  requireWithin(grid.length * grid[0].length, LIMITS.rows, "readings", "Choose fewer.");
  const readings = cellsOf("readings", grid);
  const [units, timeColumn] = [over(grid, "units", ranges.units), over(grid, "times", ranges.times)];
  const start = firstCell(timeColumn, readings);
  const [times, values] = [
    readAges(timeColumn, lenientlyFrom(start)),
    readNumbers(readings, lenientlyFrom(start)),
  ];
  const isNameless = namelessIn(units, start);
  const names = new Names();
  const cellsByUnit: number[][] = [];
  for (let i = start; i < values.length; i++) {
    const [name] = units.rows[i];
    if (!values[i] && (isNameless(name) || (isEmpty(name) && !times[i]))) continue;
    if (isNameless(name)) refuse(units, i, "is empty. Name the unit of every reading.");
    if (values[i] && Number.isNaN(times[i]))
      refuse(timeColumn, i, "is empty. Enter the age of that reading.");
    const own = (cellsByUnit[names.indexOf(name)] ??= []);
    if (!Number.isNaN(values[i] + times[i])) own.push(i);
    if (i % 16_384 === 0) yield;
  }
  if (!cellsByUnit.some(({ length }) => length > 0))
    throw new InputError("readings holds no number. Select the cells with the measurements.");

  requireWithin(
    cellsByUnit.length,
    MOST_UNITS,
    "units",
    "Check that units is the right column, or choose fewer.",
  );

  const originOf = originsFrom(ranges, times, start);
  const areDates = !ranges.from && looksLikeDates(cellsByUnit.flat().map((i) => times[i]));
  return cellsByUnit.map((all, u) => {
    const cells = withoutEmptyZeros(
      all.sort((i, j) => times[i] - times[j] || values[i] - values[j]),
      times,
      values,
    );
    const origin = cells.length > 0 ? originOf(cells) : 0;
    if (times[cells[0]] < origin) {
      const fault = origin ? "is before from, when the unit was new" : "is negative, which an age cannot be";
      refuse(timeColumn, cells[0], `${fault}. Correct it.`);
    }
    const notes = [
      cells.length < all.length && `Took ${counted(all.length - cells.length, "reading")} of 0 as empty.`,
      areDates && "The times look like dates, but were read as ages. If they are dates, give from.",
    ].filter((note) => note !== false);
    const [ages, own] = [cells.map((i) => times[i] - origin), cells.map((i) => values[i])];
    return { name: names.all[u], ages, readings: own, origin, cells, notes };
  });
}

/** The stresses of each unit, from a range that stands beside the readings. Any one of a unit's rows may give them. */
export function readUnitStresses(
  request: StressRequest,
  range: Grid,
  readings: Grid,
  units: readonly ReadUnit[],
): { stresses: Stress[]; notes: string[] } {
  const columns = eachStress(range, request.effects.length, readings).map(([argument, grid]) =>
    over(readings, argument, grid),
  );
  const cells = units.map(({ name, cells: own }) => {
    const first = own.find((i) => !isEmpty(columns[0].rows[i][0])) ?? own[0];
    for (const column of columns) {
      const [stress] = column.rows[first];
      const other = own.find(
        (i) => !isEmpty(column.rows[i][0]) && String(column.rows[i][0]) !== String(stress),
      );
      if (other !== undefined)
        refuse(
          column,
          other,
          `differs from ${quote(stress)} for unit ${name}. Give each unit one stress and its own name.`,
        );
    }
    return first;
  });
  return readStresses(request, columns, cells);
}
