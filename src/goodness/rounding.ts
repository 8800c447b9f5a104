import { INTERVAL, LEFT, FAILED, type LifeData } from "../data/lifeData";
import type { RiskSets } from "../data/riskSets";
import { fromRows, toRows, type Row } from "../data/rows";
import type { Points } from "../data/sample";
import { NoAnswerError } from "../errors";
import { findPeak } from "../fit/mle";
import type { Model } from "../model";
import { sum } from "../numeric/elementary";
import { roundingGrid, ROUNDINGS, type Grid } from "../simulation/grid";
import { rounded } from "../wording";
import { attemptWork, type Work } from "../work";
import type { Hypothesis } from "./hypothesis";

/** How the failure ages were rounded, as far as their ties show it. */
export interface Rounding {
  readonly grid: Grid;
  /** For a note: "rounded to steps of 0.25". */
  readonly words: string;
  /** The hypothesis about the true ages: a fit to rounded ages is biased, so this one is fitted to their cells. */
  readonly model: Model;
  readonly parameters?: readonly number[];
}

/** With fewer ties than this share of the failures, the grid is too fine to matter much. */
const MANY_TIES = 0.25;
/** Rounding up or down is believed over rounding to the nearest when it raises the log-likelihood by this. */
const EVIDENCE = 1;

export function failureAges({ time, failures }: RiskSets): Points {
  return { x: time.filter((_, i) => failures[i] > 0), weight: failures.filter((count) => count > 0) };
}

/** The longest step that divides every gap between the ascending `ages`. */
function commonStep(ages: Float64Array): number | undefined {
  const gaps = ages.subarray(1).map((age, i) => age - ages[i]);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  for (let parts = 1; parts <= 100; parts++) {
    const step = least / parts;
    if (gaps.every((gap) => Math.abs(gap / step - Math.round(gap / step)) < 1e-4)) return step;
  }
  return undefined;
}

/** On the true grid, an age that several units share has another recorded age within a few steps. */
function explainsTies({ x, weight }: Points, step: number): boolean {
  const steps = x.map(
    (age, i) => Math.min(age - (x[i - 1] ?? -Infinity), (x[i + 1] ?? Infinity) - age) / step,
  );
  return sum(steps.map((apart, i) => (weight[i] - 1) * apart)) <= 3 * (sum(weight) - x.length);
}

/** The values that ages were rounded to: even steps, or else just the ages that were recorded. */
function recordedValues(failures: Points) {
  const { x, weight } = failures;
  const ties = sum(weight) - x.length;
  if (ties === 0 || x.length < 2) return undefined;
  const step = commonStep(x);
  const isCoarse = ties >= MANY_TIES * sum(weight);
  if (step && (!isCoarse || explainsTies(failures, step))) {
    return { values: [x[0]], first: step, last: step, words: `rounded to steps of ${rounded(step)}` };
  }
  const [first, last] = [x[1] - x[0], x[x.length - 1] - x[x.length - 2]];
  return isCoarse ? { values: x, first, last, words: "rounded to the ages recorded" } : undefined;
}

/** Each failure as the interval of ages that round to it. */
function inCells(data: LifeData, grid: Grid): LifeData {
  return fromRows(
    toRows(data).map((row): Row => {
      if (row.status !== FAILED) return row;
      const { from, to } = grid(row.time);
      const start = Math.max(from, row.entry ?? 0);
      return start > 0
        ? { ...row, status: INTERVAL, time: start, end: to }
        : { ...row, status: LEFT, time: to };
    }),
  );
}

/** The part of a known model's log-likelihood that depends on the grid. */
function logChanceOfCells(model: Model, { x, weight }: Points, grid: Grid): number {
  const logChances = x.map((age, i) => {
    const { from, to } = grid(age);
    const spent = model.cumulativeHazard(from);
    return weight[i] * (Math.log(-Math.expm1(spent - model.cumulativeHazard(to))) - spent);
  });
  return sum(logChances);
}

/** Finds the grid from the ties, and whether ages went up, down or to the nearest from the likelihood. */
export function* roundingOf(
  { model, fitted }: Hypothesis,
  data: LifeData,
  failures: Points,
): Work<Rounding | undefined> {
  const recorded = recordedValues(failures);
  if (!recorded) return undefined;
  const { values, first, last, words } = recorded;
  const isPositive = failures.x[0] > 0 && model.cumulativeHazard(0) === 0;
  let best: Rounding | undefined;
  let bestScore = -Infinity;
  for (const share of Object.values(ROUNDINGS)) {
    const grid = roundingGrid(values, first, last, share, isPositive);
    let candidate: Rounding = { grid, words, model };
    let score = -Infinity;
    if (fitted && fitted.method !== "weibayes") {
      const peak = yield* attemptWork(findPeak(fitted.distribution, inCells(data, grid), fitted.parameters));
      if (!(peak instanceof NoAnswerError)) {
        const { parameters, top } = peak;
        [candidate, score] = [
          { grid, words, model: fitted.distribution.model(parameters), parameters },
          top.value,
        ];
      }
    } else {
      score = logChanceOfCells(model, failures, grid);
    }
    if (share === ROUNDINGS.nearest) score += EVIDENCE;
    if (!best || score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
