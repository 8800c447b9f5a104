import { condense } from "../data/condense";
import type { LifeData } from "../data/lifeData";
import { selectRows } from "../data/rows";
import { toSample } from "../data/sample";
import { InputError } from "../errors";
import { STAND_IN_ROWS } from "../fit/mle";
import { LIMITS, requireWithin } from "../limits";
import { extent } from "../numeric/elementary";
import type { Work } from "../work";
import type { Level } from "./regression";
import type { Effect } from "./relations";

/** One stress of a test: how it acts, its value in each row of the data, and its value in normal use. */
export interface Stress {
  readonly effect: Effect;
  readonly values: Float64Array;
  readonly use: number;
}

export interface TestLayout {
  readonly levels: readonly (Level & { data: LifeData })[];
  readonly inUse: Pick<Level, "design" | "offset">;
  /** For each stress, the change in its term that 1 in the design stands for. */
  readonly reaches: readonly number[];
}

function rowsByLevel([{ values }, second]: readonly Stress[]): number[][] {
  const byFirst = new Map<number, Map<number, number[]>>();
  const levels: number[][] = [];
  values.forEach((value, row) => {
    const bySecond = byFirst.get(value) ?? new Map<number, number[]>();
    const key = second?.values[row] ?? 0;
    let rows = bySecond.get(key);
    if (!rows) {
      levels.push((rows = []));
      byFirst.set(value, bySecond.set(key, rows));
      requireWithin(levels.length, LIMITS.stressLevels, "stress levels", "Round the stresses.");
    }
    rows.push(row);
  });
  return levels;
}

/** Gives a stress's term and offset about the middle of those tested, with the term scaled to run from −1 to 1. */
function centred({ effect, values }: Stress, column: string) {
  const ends = extent(values);
  if (ends[0] === ends[1]) {
    throw new InputError(
      `${column} has a single level, ${ends[0]}. It takes two or more to see how stress shortens life.`,
    );
  }
  const [low, high] = ends.map(effect.term);
  const reach = Math.abs(high - low) / 2;
  return {
    reach,
    term: (stress: number) => (effect.term(stress) - (low + high) / 2) / reach,
    offset: (stress: number) => effect.offset(stress) - effect.offset((ends[0] + ends[1]) / 2),
  };
}

/** With two stresses, the levels must not lie on one line. */
function requireSeparable(designs: readonly (readonly number[])[]): void {
  const [[, x, y], [, x1, y1]] = designs;
  if (
    y === undefined ||
    designs.some(([, x2, y2]) => Math.abs((x1 - x) * (y2 - y) - (y1 - y) * (x2 - x)) > 1e-9)
  )
    return;
  throw new InputError(
    "The two columns of stresses change together, so their effects cannot be told apart. It takes three or more levels, with one stress changed on its own.",
  );
}

/** Splits the lives by stress level, and places each level and normal use in one design. */
export function* layOutTest(stresses: readonly Stress[], data: LifeData): Work<TestLayout> {
  const scales = stresses.map((stress, j) =>
    centred(stress, stresses.length > 1 ? `Column ${j + 1} of stresses` : "stresses"),
  );
  const placed = (values: readonly number[]) => ({
    design: [1, ...values.map((value, j) => scales[j].term(value))],
    offset: values.reduce((total, value, j) => total + scales[j].offset(value), 0),
  });
  const levels = [];
  for (const rows of rowsByLevel(stresses)) {
    const own = selectRows(data, rows);
    const sample = toSample(own, true);
    levels.push({
      data: own,
      sample,
      standIn: condense(sample, STAND_IN_ROWS),
      ...placed(stresses.map(({ values }) => values[rows[0]])),
    });
    yield;
  }
  requireSeparable(levels.map(({ design }) => design));
  return { levels, inUse: placed(stresses.map(({ use }) => use)), reaches: scales.map(({ reach }) => reach) };
}
