// The lives that a comparison fits.
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { isSameAge, settleTies } from "../data/ties";
import { sum } from "../numeric/elementary";
import { normalQuantile } from "../numeric/normal";
import { counted } from "../wording";
import { hasFailed, type Fleet } from "./fleet";

export function oneUnitEach(
  time: Float64Array,
  notes: readonly string[] = [],
  status: Uint8Array = new Uint8Array(time.length).fill(FAILED),
): LifeData {
  return { time, status, count: new Float64Array(time.length).fill(1), notes };
}

/** Without the lives that are unknown, or have not begun. */
function knownLives(ages: Float64Array, status: Uint8Array | undefined, notes: string[] = []): LifeData {
  const isKnown = (_: number, machine: number) => ages[machine] > 0;
  const time = ages.every(isKnown) ? ages.slice() : ages.filter(isKnown);
  settleTies(time);
  return oneUnitEach(time, notes, status?.filter(isKnown));
}

export const livesOfPart = ({ columns, statuses }: Fleet, part: number): LifeData =>
  knownLives(columns[part], statuses?.[part]);

export const OVERSTATES_LIFE =
  "Most machines have an unknown life, which may have ended first, so this overstates life.";

/**
 * A machine is watched until its shortest life ends, and fails then if any part does. An unknown life may have
 * been the shortest, so its machine is left out, unless that would leave under half of them.
 */
export function firstFailures(fleet: Fleet): LifeData {
  const machines = fleet.columns[0].length;
  const time = new Float64Array(machines).fill(Infinity);
  const [status, hasGap] = [new Uint8Array(machines), new Uint8Array(machines)];
  fleet.columns.forEach((ages, part) => {
    for (let machine = 0; machine < machines; machine++) {
      const isFailure = hasFailed(fleet, part, machine);
      if (Number.isNaN(ages[machine])) hasGap[machine] = 1;
      if (isSameAge(ages[machine], time[machine]) ? isFailure : ages[machine] < time[machine]) {
        time[machine] = ages[machine];
        status[machine] = isFailure ? FAILED : SUSPENDED;
      }
    }
  });
  const gaps = sum(hasGap);
  if (gaps > machines / 2) return knownLives(time, status, [OVERSTATES_LIFE]);
  return knownLives(
    time.map((age, machine) => (hasGap[machine] ? NaN : age)),
    status,
    gaps > 0 ? [`Leaves out ${counted(gaps, "machine")} with an unknown life.`] : [],
  );
}

const POINTS = 9;

/** Equally likely normal scores, stretched to a variance of 1. */
function evenScores(): number[] {
  const scores = Array.from({ length: POINTS }, (_, k) => normalQuantile((k + 0.5) / POINTS));
  const sd = Math.hypot(...scores) / Math.sqrt(POINTS);
  return scores.map((score) => score / sd);
}

/**
 * Expectations vary less than the lives would, and a fit to them gives too long a B10. So a life in `doubt` becomes
 * equally likely points of a lognormal with its mean and standard deviation, and a finished one counts as many times.
 */
export function spreadOut(expected: Float64Array, doubt: Float64Array, notes: readonly string[]): LifeData {
  const scores = evenScores();
  const [time, count]: number[][] = [[], []];
  expected.forEach((life, machine) => {
    const sigma = Math.sqrt(Math.log1p((doubt[machine] / life) ** 2));
    const factors = sigma > 0 ? scores.map((score) => Math.exp(sigma * score)) : [1];
    const meanFactor = sum(factors) / factors.length;
    for (const factor of factors) {
      time.push(life * (factor / meanFactor));
      count.push(POINTS / factors.length);
    }
  });
  return { ...oneUnitEach(Float64Array.from(time), notes), count: Float64Array.from(count) };
}
