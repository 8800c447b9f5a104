import { countBefore, countUpTo } from "../data/ageSearch";
import { INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import { InputError } from "../errors";
import type { Model } from "../model";

/** The age at which all suspensions lie, past every failure: Infinity if there are none, undefined if there is no such age. */
export function endOfTest(data: LifeData): number | undefined {
  const { suspensions, lastAge } = summarise(data);
  if (data.entry || data.time.some((age, i) => data.status[i] === SUSPENDED && age < lastAge))
    return undefined;
  return suspensions > 0 ? lastAge : Infinity;
}

/** The first and the last class in which a failed row may lie. Class k runs from just after limit k − 1 up to limit k. */
export function classesOfRow(
  { time, status, end }: LifeData,
  i: number,
  limits: readonly number[],
): [number, number] {
  if (status[i] === INTERVAL && end) return [countUpTo(limits, time[i]), countBefore(limits, end[i])];
  return [
    status[i] === LEFT ? countUpTo(limits, 0) : countBefore(limits, time[i]),
    countBefore(limits, time[i]),
  ];
}

export function observedFailures(data: LifeData, limits: readonly number[]): Float64Array {
  const observed = new Float64Array(limits.length + 1);
  data.status.forEach((status, i) => {
    if (status === SUSPENDED) return;
    const [first, last] = classesOfRow(data, i, limits);
    if (first < last) {
      throw new InputError(
        `breaks has ${limits[first]}, which lies inside a failure's interval. Put the breaks on inspection ages.`,
      );
    }
    observed[last] += data.count[i];
  });
  return observed;
}

/** When units leave or enter at several ages, a class expects the hazard that they ran within it (Akritas, 1988). */
function hazardRun(model: Model, { time, count, entry }: LifeData, limits: readonly number[]): Float64Array {
  const starts = [0, ...limits.map((limit) => model.cumulativeHazard(limit))];
  const [run, leaving] = [new Float64Array(starts.length), new Float64Array(starts.length)];
  const add = (age: number, units: number) => {
    const k = countBefore(limits, age);
    run[k] += units * (model.cumulativeHazard(age) - starts[k]);
    leaving[k] += units;
  };
  time.forEach((age, i) => {
    add(age, count[i]);
    if (entry?.[i]) add(entry[i], -count[i]);
  });
  for (let k = limits.length - 1, passing = 0; k >= 0; k--) {
    passing += leaving[k + 1];
    if (passing > 0) run[k] += passing * (starts[k + 1] - starts[k]);
  }
  return run;
}

export function expectedFailures(
  model: Model,
  data: LifeData,
  limits: readonly number[],
  end?: number,
): Float64Array {
  if (end === undefined) return hazardRun(model, data, limits);
  const hazards = [0, ...[...limits, end].map((age) => (age < Infinity ? model.cumulativeHazard(age) : age))];
  const chance = (from: number, to: number) => (to > from ? -Math.exp(-from) * Math.expm1(from - to) : 0);
  return Float64Array.from(hazards.slice(1), (to, k) => summarise(data).units * chance(hazards[k], to));
}
