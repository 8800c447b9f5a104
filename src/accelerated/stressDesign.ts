import { InputError } from "../errors";
import { extent } from "../numeric/elementary";
import { Design } from "../regression/design";
import type { Stress } from "./relations";

/** The stresses of a test as a regression. */
export interface StressDesign {
  readonly stresses: readonly Stress[];
  readonly design: Design;
  /** The part of ln(life) in each row that the relation fixes; absent where there is none. */
  readonly offsets?: Float64Array;
  readonly inUse: { readonly terms: number[]; readonly offset: number };
}

/** With two stresses, the levels must not lie on one line. */
function requireSeparable([first, second]: readonly Float64Array[], argument: string): void {
  if (!second) return;
  const [width, height] = [first, second].map(extent).map(([least, greatest]) => greatest - least);
  const other = first.findIndex((value) => value !== first[0]);
  const [run, rise] = [first[other] - first[0], second[other] - second[0]];
  const isOffLine = (value: number, i: number) =>
    Math.abs(run * (second[i] - second[0]) - rise * (value - first[0])) > 1e-9 * width * height;
  if (first.some(isOffLine)) return;
  throw new InputError(
    `The two stresses in ${argument} change together, so their effects cannot be told apart. It takes three or more levels, with one stress changed on its own.`,
  );
}

export function stressDesign(stresses: readonly Stress[], rows: number, argument = "stresses"): StressDesign {
  const middles = stresses.map(({ values }, j) => {
    const [least, greatest] = extent(values);
    if (least < greatest) return (least + greatest) / 2;
    const which = stresses.length > 1 ? `Stress ${j + 1} of ${argument}` : argument;
    throw new InputError(
      `${which} has a single level, ${least}. It takes two or more to see how stress shortens life.`,
    );
  });
  const factors = stresses.map(({ effect, values }) => ({
    name: effect.name,
    values: values.map(effect.term),
  }));
  requireSeparable(
    factors.map(({ values }) => values),
    argument,
  );
  // Only the first stress, a temperature, can have an offset. It is centred, so that lives keep their size.
  const first = stresses.at(0);
  const fixed = first?.effect.offset;
  const offset = fixed && ((stress: number) => fixed(stress) - fixed(middles[0]));
  const design = new Design(factors, rows);
  return {
    stresses,
    design,
    offsets: offset && first.values.map(offset),
    inUse: {
      terms: design.rowAt(stresses.map(({ effect, use }) => effect.term(use))),
      offset: offset ? offset(first.use) : 0,
    },
  };
}
