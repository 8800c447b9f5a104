import { ZERO_CELSIUS, type Effect, type Stress } from "../../src/accelerated/relations";
import type { LifeData } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { extent } from "../../src/numeric/elementary";
import { isLabel, readNumbers, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { quote, type Grid } from "./grid";
import { alongside, lifeColumns, type LifeRanges } from "./lifeColumns";
import { readUsableColumns } from "./lifeData";
import { readNumber } from "./options";
import { temperatureUnitIn } from "./vocabulary/units";

const SCALES = {
  C: { symbol: "°C", floor: "−273.15", toCelsius: (degrees: number) => degrees },
  K: { symbol: "K", floor: "0", toCelsius: (degrees: number) => degrees - ZERO_CELSIUS },
  F: { symbol: "°F", floor: "−459.67", toCelsius: (degrees: number) => (degrees - 32) / 1.8 },
};
export const TEMPERATURE_UNITS = ["C", "K", "F"] as const;
type TemperatureUnit = (typeof TEMPERATURE_UNITS)[number];

/** A temperature in use this low, in kelvin, was more likely meant in °C. */
const COLDEST_USE = 200;

/** How a test is to be read: its relation's effects, and the arguments `useStress` and `unit`. */
export interface StressRequest {
  readonly effects: readonly Effect[];
  readonly use: Grid;
  readonly unit: unknown;
}

/** The unit that the argument, or a heading above cell `first`, names. */
function statedUnit(given: unknown, { rows, index, argument }: Column, first: number) {
  const unit = isEmpty(given) ? undefined : temperatureUnitIn(`(${String(given).trim()})`);
  if (!unit && !isEmpty(given)) throw new InputError(`unit cannot be ${quote(given)}. Use C, K or F.`);
  const headings = rows.slice(0, first).map((row) => row[index]);
  const heading = headings.filter(isLabel).findLast(temperatureUnitIn);
  const headed = heading === undefined ? undefined : temperatureUnitIn(heading);
  if (unit && headed && unit !== headed)
    throw new InputError(
      `unit is ${unit}, but ${argument} is headed ${quote(heading)}. Correct one of them.`,
    );
  return unit ?? headed;
}

function temperatureNotes(unit: TemperatureUnit | undefined, tested: Float64Array, use: number): string[] {
  const [coolest] = extent(tested);
  return [
    (use === 0 || tested.includes(0)) &&
      `A stress of 0, which may be an empty cell, was read as 0 ${SCALES[unit ?? "C"].symbol}.`,
    !unit &&
      (coolest >= ZERO_CELSIUS || use >= ZERO_CELSIUS) &&
      'The temperatures look like kelvin, but were read as °C. Set unit to "K" if they are, or to "C".',
    unit === "K" &&
      use < COLDEST_USE &&
      coolest > COLDEST_USE &&
      `useStress was read as ${use} K, in the unit of the test. If it is in °C, add 273.15.`,
  ].filter((note) => note !== false);
}

/** Reads the given cells of a column for each effect. Temperatures become °C. */
export function readStresses(
  { effects, use: useRange, unit }: StressRequest,
  columns: readonly Column[],
  cells: readonly number[],
): { stresses: Stress[]; notes: string[] } {
  const uses = useRange.flat();
  if (uses.length !== effects.length) {
    const wanted = effects.length > 1 ? "two values: the temperature, then the other stress" : "one value";
    throw new InputError(`useStress needs ${wanted}. It has ${uses.length}.`);
  }
  const notes: string[] = [];
  const [first] = extent(cells);
  const stresses = effects.map((effect, j): Stress => {
    const column = columns[j];
    const stated = effect.isTemperature && statedUnit(unit, column, first);
    const { symbol, floor, toCelsius } = SCALES[stated ?? "C"];
    const wanted = effect.isTemperature ? `a temperature in ${symbol}, above ${floor}` : "a stress above 0";
    const holds = (stress: number) => toCelsius(stress) > (effect.isTemperature ? -ZERO_CELSIUS : 0);
    const numbers = readNumbers(column, { start: first });
    const bad = cells.find((i) => !holds(numbers[i]));
    if (bad !== undefined)
      refuse(
        column,
        bad,
        `is ${Number.isNaN(numbers[bad]) ? "empty" : numbers[bad]}, but must be ${wanted}.`,
      );
    const use = readNumber("useStress", uses[j], { wanted, holds });
    const values = new Float64Array(cells.length).map((_, row) => numbers[cells[row]]);
    if (effect.isTemperature) notes.push(...temperatureNotes(stated, values, use));
    return { effect, values: values.map(toCelsius), use: toCelsius(use) };
  });
  return { stresses, notes };
}

/** A range for each of `count` stresses. They run down, or across if the times do. */
export function eachStress(grid: Grid, count: number, times: Grid): [argument: string, grid: Grid][] {
  if (count === 1) return [["stresses", grid]];
  if (times.length === 1 && grid.length === count)
    return grid.map((row, j) => [`Line ${j + 1} of stresses`, [row]]);
  if (grid[0].length === count)
    return grid[0].map((_, j) => [`Column ${j + 1} of stresses`, grid.map((row) => [row[j]])]);
  throw new InputError(
    "stresses needs two columns for this relation: the temperature, then the other stress.",
  );
}

/** Reads an accelerated test: its lives, and for each effect the stress of every row and of normal use. */
export function readStressedData(
  request: StressRequest,
  stressRange: Grid,
  ranges: LifeRanges,
): { data: LifeData; stresses: Stress[] } {
  const columns = lifeColumns(ranges);
  const cells: number[] = [];
  const data = readUsableColumns(columns, { onRow: (i) => cells.push(i) });
  const beside = eachStress(stressRange, request.effects.length, ranges.times).map(([argument, grid]) =>
    alongside(columns, argument, grid),
  );
  const { stresses, notes } = readStresses(request, beside, cells);
  return { data: notes.length > 0 ? { ...data, notes: [...data.notes, ...notes] } : data, stresses };
}
