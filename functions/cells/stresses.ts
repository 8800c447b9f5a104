import type { Stress } from "../../src/accelerated/levels";
import type { Effect } from "../../src/accelerated/relations";
import type { LifeData } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { readNumbers, refuse } from "./column";
import type { Grid } from "./grid";
import { alongside, lifeColumns, type LifeRanges } from "./lifeColumns";
import { readUsableColumns } from "./lifeData";
import { readNumber } from "./options";

const ZERO_NOTE = "A stress of 0, which may be an empty cell, was read as 0 °C.";

/** A range for each of `count` stresses. They run down, or across if the times do. */
function eachStress(grid: Grid, count: number, times: Grid): [argument: string, grid: Grid][] {
  if (count === 1) return [["stresses", grid]];
  if (times.length === 1 && grid.length === count)
    return grid.map((row, j) => [`Line ${j + 1} of stresses`, [row]]);
  if (grid[0].length === count)
    return grid[0].map((_, j) => [`Column ${j + 1} of stresses`, grid.map((row) => [row[j]])]);
  throw new InputError(
    "stresses needs two columns for this relation: the temperature in °C, then the other stress.",
  );
}

/** Reads an accelerated test: its lives, and for each effect the stress of every row and of normal use. */
export function readStressedData(
  effects: readonly Effect[],
  stressRange: Grid,
  useRange: Grid,
  ranges: LifeRanges,
): { data: LifeData; stresses: Stress[] } {
  const columns = lifeColumns(ranges);
  const cells: number[] = [];
  const data = readUsableColumns(columns, { onRow: (i) => cells.push(i) });
  const uses = useRange.flat();
  if (uses.length !== effects.length) {
    const wanted =
      effects.length > 1 ? "two values: the temperature in °C, then the other stress" : "one value";
    throw new InputError(`useStress needs ${wanted}. It has ${uses.length}.`);
  }
  const stresses = eachStress(stressRange, effects.length, ranges.times).map(
    ([argument, grid], j): Stress => {
      const { floor, wanted } = effects[j];
      const column = alongside(columns, argument, grid);
      const numbers = readNumbers(column, { start: cells[0] });
      const bad = cells.find((i) => !(numbers[i] > floor));
      if (bad !== undefined)
        refuse(
          column,
          bad,
          `is ${Number.isNaN(numbers[bad]) ? "empty" : numbers[bad]}, but must be ${wanted}.`,
        );
      const use = readNumber("useStress", uses[j], { wanted, holds: (stress) => stress > floor });
      return {
        effect: effects[j],
        values: new Float64Array(cells.length).map((_, row) => numbers[cells[row]]),
        use,
      };
    },
  );
  const hasZero = stresses.some(({ values, use }) => use === 0 || values.includes(0));
  return { data: hasZero ? { ...data, notes: [...data.notes, ZERO_NOTE] } : data, stresses };
}
