import { SUSPENDED, type LifeData } from "../data/lifeData";
import { NoAnswerError } from "../errors";
import { LIMITS, requireWithin } from "../limits";
import type { Model } from "../model";
import { sortedOrder } from "../numeric/sort";
import { rounded } from "../wording";
import type { Work } from "../work";

/** Units still running: how many at each distinct age, youngest first. */
export interface Survivors {
  readonly ages: readonly number[];
  readonly units: readonly number[];
}

export interface Outlook {
  readonly periods: number;
  readonly periodLength: number;
  /** The age past which a failure is no claim. */
  readonly limit: number;
}

/** The units suspended in `data` that are still under warranty. */
export function survivorsIn({ time, status, count }: LifeData, limit: number): Survivors {
  if (!status.includes(SUSPENDED)) {
    throw new NoAnswerError(
      "data has no suspended units, so none is left to claim. Include the survivors, with WARRANTY.DATA or WARRANTY.NEVADA.",
    );
  }
  const [ages, units]: number[][] = [[], []];
  for (const row of sortedOrder(time)) {
    if (status[row] !== SUSPENDED || time[row] >= limit) continue;
    if (time[row] === ages.at(-1)) {
      units[units.length - 1] += count[row];
    } else {
      ages.push(time[row]);
      units.push(count[row]);
    }
  }
  return { ages, units };
}

/** The hazard that a unit now of `age` meets in each period, while under warranty. */
export function hazardByPeriod(
  model: Model,
  age: number,
  { periods, periodLength, limit }: Outlook,
): number[] {
  let spent = model.cumulativeHazard(age);
  if (spent === Infinity) {
    throw new NoAnswerError(
      `data has units running at age ${rounded(age)}, which none reaches under model. Check the unit of time.`,
    );
  }
  const hazards: number[] = [];
  for (let period = 1; period <= periods; period++) {
    const next = model.cumulativeHazard(Math.min(limit, age + period * periodLength));
    hazards.push(next > spent ? next - spent : 0);
    spent = next;
  }
  return hazards;
}

/** The claims expected in each period from the survivors. A unit claims once at most. */
export function* expectedClaims(
  model: Model,
  { ages, units }: Survivors,
  outlook: Outlook,
): Work<Float64Array> {
  const what = "distinct ages times periods";
  requireWithin(
    ages.length * outlook.periods,
    LIMITS.forecastCells,
    what,
    "Round the ages, or use longer periods.",
  );
  const expected = new Float64Array(outlook.periods);
  const stride = Math.ceil(2000 / outlook.periods);
  for (let i = 0; i < ages.length; i++) {
    let running = units[i];
    hazardByPeriod(model, ages[i], outlook).forEach((hazard, period) => {
      expected[period] -= running * Math.expm1(-hazard);
      running *= Math.exp(-hazard);
    });
    if (i % stride === 0) yield i / ages.length;
  }
  return expected;
}
