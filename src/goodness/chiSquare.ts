import { INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges, summarise } from "../data/summary";
import { InputError, NoAnswerError } from "../errors";
import type { Model } from "../model";
import { countAtMost, extent, sum } from "../numeric/elementary";
import { chiSquareSurvival } from "../numeric/gamma";
import { middleOf } from "../simulation/grid";
import { counted, rounded } from "../wording";
import type { Work } from "../work";
import type { Hypothesis } from "./hypothesis";
import { roundingOf, type Rounding } from "./rounding";

export interface ChiSquareTest {
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
  readonly classes: number;
  readonly smallestExpected: number;
  readonly notes: readonly string[];
}

const LEAST_EXPECTED = 5;

/** The age at which all suspensions lie, past every failure: Infinity if there are none, undefined if there is no such age. */
function endOfTest(data: LifeData): number | undefined {
  const { suspensions, lastAge } = summarise(data);
  if (data.entry || data.time.some((age, i) => data.status[i] === SUSPENDED && age < lastAge))
    return undefined;
  return suspensions > 0 ? lastAge : Infinity;
}

/** The class of an age, where class k runs from just after limit k − 1 up to limit k. */
function classOf(limits: readonly number[], age: number): number {
  const k = countAtMost(limits, age);
  return limits[k - 1] === age ? k - 1 : k;
}

/** The first and the last class in which a failed row may lie. */
function classesOfRow(
  { time, status, end }: LifeData,
  i: number,
  limits: readonly number[],
): [number, number] {
  if (status[i] === INTERVAL && end) return [countAtMost(limits, time[i]), classOf(limits, end[i])];
  return [status[i] === LEFT ? countAtMost(limits, 0) : classOf(limits, time[i]), classOf(limits, time[i])];
}

function observedFailures(data: LifeData, limits: readonly number[]): Float64Array {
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
    const k = classOf(limits, age);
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

function expectedFailures(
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

/** The inspection ages that cut no row's interval. */
function inspectionLimits(data: LifeData): number[] {
  const ages = [...new Set([...data.time, ...(data.end ?? [])])]
    .filter((age) => age > 0)
    .sort((a, b) => a - b);
  const opened = new Int32Array(ages.length + 1);
  data.status.forEach((status, i) => {
    if (status === SUSPENDED) return;
    const [first, last] = classesOfRow(data, i, ages);
    opened[first]++;
    opened[last]--;
  });
  let open = 0;
  return ages.filter((_, k) => (open += opened[k]) === 0);
}

/** Joins classes until each expects `least`. */
function joinClasses(limits: readonly number[], expected: Float64Array, least: number): number[] {
  let [held, left] = [0, sum(expected)];
  return limits.filter((_, k) => {
    [held, left] = [held + expected[k], left - expected[k]];
    if (held < least * (1 - 1e-9) || left < LEAST_EXPECTED * (1 - 1e-9)) return false;
    held = 0;
    return true;
  });
}

/** Each rounded age in the middle of its cell, which is how far such a unit ran on average. */
function unrounded(data: LifeData, { grid, isOfSuspensions }: Rounding): LifeData {
  const isRounded = (i: number) => isOfSuspensions || data.status[i] !== SUSPENDED;
  return {
    ...data,
    time: data.time.map((age, i) =>
      isRounded(i) ? Math.max(data.entry?.[i] ?? 0, middleOf(grid(age))) : age,
    ),
  };
}

/** About 2n^0.4 classes (Moore, 1986) that expect alike, with limits that rounding does not blur. */
function* defaultClasses(
  hypothesis: Hypothesis,
  data: LifeData,
  end?: number,
): Work<{ model: Model; lives: LifeData; limits: number[] }> {
  const { inexact, lastAge } = summarise(data);
  const rounding = inexact > 0 ? undefined : yield* roundingOf(hypothesis, data, riskSets(data));
  const model = rounding?.model ?? hypothesis.model;
  const lives = rounding && end === undefined ? unrounded(data, rounding) : data;
  const [total] = expectedFailures(model, lives, [], end);
  const classes = Math.max(1, Math.floor(Math.min(total / LEAST_EXPECTED + 1e-9, 2 * total ** 0.4, 100)));
  const reached = model.unreliability(end === Infinity ? 1e300 : lastAge);
  const quantiles = () =>
    Array.from({ length: reached > 0 ? 20 * classes - 1 : 0 }, (_, k) =>
      model.quantile((reached * (k + 1)) / (20 * classes)),
    );
  const candidates =
    inexact > 0 ? inspectionLimits(data) : quantiles().map((age) => rounding?.grid(age).to ?? age);
  const fine = [...new Set(candidates)].filter((age) => age < (end ?? lastAge));
  const least = Math.max(LEAST_EXPECTED, total / classes);
  return { model, lives, limits: joinClasses(fine, expectedFailures(model, lives, fine, end), least) };
}

/** Compares the failures in each class with those expected. `breaks` are the ascending inner limits. */
export function* chiSquareTest(
  hypothesis: Hypothesis,
  data: LifeData,
  breaks?: readonly number[],
): Work<ChiSquareTest> {
  const { units, suspensions, lastAge } = summarise(data);
  const end = endOfTest(data);
  if (end === undefined)
    requireExactAges(
      data,
      "With early suspensions or late entry, this test",
      "Compare distributions by AICc.",
    );
  const { model, lives, limits } = breaks
    ? {
        model: hypothesis.model,
        lives: data,
        limits: breaks.filter((age) => age > 0 && age < (end ?? lastAge)),
      }
    : yield* defaultClasses(hypothesis, data, end);
  yield;
  const observed = Array.from(observedFailures(data, limits));
  const expected = Array.from(expectedFailures(model, lives, limits, end));
  if (end !== undefined && suspensions > 0) {
    const survivors = units * model.reliability(end);
    // A default class of survivors that expects too few joins the one before.
    const k = breaks || survivors >= LEAST_EXPECTED ? observed.length : observed.length - 1;
    [observed[k], expected[k]] = [(observed[k] ?? 0) + suspensions, (expected[k] ?? 0) + survivors];
  }

  const { fitted } = hypothesis;
  const estimated = fitted ? fitted.parameters.length - Number(fitted.method === "weibayes") : 0;
  const used = expected.filter((count, k) => count > 0 || observed[k] > 0);
  // Counts that must add up to the units lose one degree of freedom; hazards run do not.
  const degrees = used.length - estimated - Number(end !== undefined);
  if (degrees < 1) {
    const wayOut = breaks
      ? "Give more breaks within the data"
      : "There are too few failures: use KS.TEST or AD.TEST";
    throw new NoAnswerError(`The test has no degree of freedom left with ${used.length} classes. ${wayOut}.`);
  }
  const statistic = sum(
    expected.map((count, k) => (observed[k] === count ? 0 : (observed[k] - count) ** 2 / count)),
  );
  const [smallestExpected] = extent(used);
  const unused = breaks?.filter((age) => age > (end ?? lastAge)).length;
  const notes = [
    smallestExpected < LEAST_EXPECTED * (1 - 1e-9) &&
      `A class expects only ${rounded(smallestExpected, 2)}, fewer than ${LEAST_EXPECTED}, so the p-value is rough.`,
    !!unused && `Left out ${counted(unused, "break")} past the end of the data.`,
    end === undefined &&
      "Units left or entered at several ages, so each class expects the hazard run within it.",
    fitted &&
      fitted.method !== "mle" &&
      "The p-value is too small for a fit that is not by mle: use KS.TEST or AD.TEST.",
  ].filter((note) => typeof note === "string");
  const pValue = statistic < Infinity ? chiSquareSurvival(statistic, degrees) : 0;
  return { statistic, degrees, pValue, classes: used.length, smallestExpected, notes };
}
