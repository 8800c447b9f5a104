import { INTERVAL, LEFT, FAILED, type LifeData } from "../data/lifeData";
import type { RiskSets } from "../data/riskSets";
import { fromRows, toRows, type Row } from "../data/rows";
import type { Points } from "../data/sample";
import { summarise } from "../data/summary";
import { NoAnswerError } from "../errors";
import { findPeak } from "../fit/mle";
import type { Model } from "../model";
import { extent, log1mExp, sum } from "../numeric/elementary";
import { middleOf, roundingGrid, ROUNDINGS, type Grid } from "../simulation/grid";
import { rounded } from "../wording";
import { attemptWork, type Work } from "../work";
import type { Hypothesis } from "./hypothesis";

/** A way in which the failure ages may have been rounded. */
export interface Rounding {
  readonly grid: Grid;
  /** Set when the values of the grid are evenly spaced. */
  readonly step?: number;
  /** The probability, given the data, that they were rounded in this way. */
  readonly chance: number;
  /** Set when units were suspended at several ages, all of them rounded too. */
  readonly isOfSuspensions: boolean;
  /** For a note: "rounded to steps of 0.25". */
  readonly words: string;
  /** The hypothesis about the true ages: a fit to rounded ages is biased, so this one is fitted to their cells. */
  readonly model: Model;
  readonly parameters?: readonly number[];
}

/** With fewer ties than this share of the failures, the grid is too fine to matter much. */
const MANY_TIES = 0.25;
/** −ln of the least chance that a pile of ties may have on an even grid. */
const MOST_SURPRISE = 6;
/** Before the data are seen, rounding to the nearest is as likely as rounding up and down together. */
const ODDS_OF_NEAREST = 2;
/** A way of rounding that is less likely than this is not worth simulating. */
const LEAST_CHANCE = 0.01;
/** Failures that fill fewer of the steps than this are too sparse for the rounding to hide a misfit. */
const LEAST_FILLED = 0.25;

/** True if so many failures tie that their rounding matters. */
export const isCoarse = ({ x, weight }: Points): boolean => sum(weight) - x.length >= MANY_TIES * sum(weight);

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

/** On the true grid, the failures of a stretch of many steps would not all fall on one of them. */
function explainsTies({ x, weight }: Points, step: number): boolean {
  const last = x.length - 1;
  const surprises = x.map((_, i) => {
    const [below, above] = [Math.max(0, i - 1), Math.min(last, i + 1)];
    return (weight[i] - 1) * Math.log((x[above] - x[below]) / (above - below) / step);
  });
  return extent(surprises)[1] < MOST_SURPRISE && sum(surprises) < (sum(weight) - x.length) * Math.log(3);
}

/** The values that ages were rounded to: even steps, or else just the ages that were recorded. */
function recordedValues(failures: Points) {
  const { x, weight } = failures;
  const ties = sum(weight) - x.length;
  if (ties === 0 || x.length < 2) return undefined;
  const step = commonStep(x);
  if (step && (!isCoarse(failures) || explainsTies(failures, step))) {
    return { values: [x[0]], step, first: step, last: step, words: `rounded to steps of ${rounded(step)}` };
  }
  const [first, last] = [x[1] - x[0], x[x.length - 1] - x[x.length - 2]];
  return isCoarse(failures) ? { values: x, first, last, words: "rounded to the ages recorded" } : undefined;
}

/** Each failure as the interval of ages that round to it, and each rounded suspension in the middle of its own. */
function inCells(
  data: LifeData,
  { grid, isOfSuspensions }: Pick<Rounding, "grid" | "isOfSuspensions">,
): LifeData {
  const rows = toRows(data);
  const { lastAge } = summarise(data);
  const hasEnded = !isOfSuspensions && rows.some(({ time, status }) => status !== FAILED && time === lastAge);
  return fromRows(
    rows.map((row): Row => {
      const cell = grid(row.time);
      const entry = row.entry ?? 0;
      if (row.status !== FAILED)
        return isOfSuspensions ? { ...row, time: Math.max(entry, middleOf(cell)) } : row;
      const start = Math.max(cell.from, entry);
      const end = hasEnded ? Math.min(cell.to, lastAge) : cell.to;
      return start > 0 ? { ...row, status: INTERVAL, time: start, end } : { ...row, status: LEFT, time: end };
    }),
  );
}

/** The log-likelihood of a known model, less the terms of late entry, which no grid changes. */
function logLikelihoodOf(model: Model, { time, status, count, end }: LifeData): number {
  const terms = time.map((age, i) => {
    const spent = model.cumulativeHazard(age);
    if (status[i] === LEFT) return count[i] * log1mExp(-spent);
    return count[i] * (end?.[i] ? log1mExp(spent - model.cumulativeHazard(end[i])) - spent : -spent);
  });
  return sum(terms);
}

/** The hypothesis about the true ages under one way of rounding, and its log-likelihood. */
function* explain(
  { model, fitted }: Hypothesis,
  cells: LifeData,
): Work<Pick<Rounding, "model" | "parameters"> & { score: number }> {
  if (!fitted || fitted.method === "weibayes") return { model, score: logLikelihoodOf(model, cells) };
  const peak = yield* attemptWork(findPeak(fitted.distribution, cells, fitted.parameters));
  if (peak instanceof NoAnswerError) return { model, score: -Infinity };
  return {
    model: fitted.distribution.model(peak.parameters),
    parameters: peak.parameters,
    score: peak.top.value,
  };
}

/**
 * Finds the grid from the ties, and weighs rounding to the nearest, up and down by Bayes' rule. The likeliest
 * way is first, and there is none if the ties show no rounding. `sets` are those of `data`.
 */
export function* roundingsOf(hypothesis: Hypothesis, data: LifeData, sets: RiskSets): Work<Rounding[]> {
  const failures = failureAges(sets);
  const recorded = recordedValues(failures);
  if (!recorded) return [];
  const { values, step, first, last, words } = recorded;
  const isPositive = failures.x[0] > 0 && hypothesis.model.cumulativeHazard(0) === 0;
  const suspended = sets.time.filter((_, i) => sets.suspensions[i] > 0);
  const ways = [];
  for (const share of Object.values(ROUNDINGS)) {
    const grid = roundingGrid(values, first, last, share, isPositive);
    const isOfSuspensions =
      suspended.length > 1 && suspended.every((age) => Math.abs(grid(age).value - age) < 1e-3 * first);
    const { score, ...explanation } = yield* explain(hypothesis, inCells(data, { grid, isOfSuspensions }));
    const credit = score + (share === ROUNDINGS.nearest ? Math.log(ODDS_OF_NEAREST) : 0);
    ways.push({ grid, step, isOfSuspensions, words, ...explanation, credit });
  }
  const possible = ways.filter(({ credit }) => Number.isFinite(credit)).sort((a, b) => b.credit - a.credit);
  if (possible.length === 0) return [{ ...ways[0], chance: 1 }];
  const odds = possible.map(({ credit }) => Math.exp(credit - possible[0].credit));
  return possible
    .map((way, k) => ({ ...way, chance: odds[k] / sum(odds) }))
    .filter(({ chance }) => chance >= LEAST_CHANCE);
}

/**
 * The ages halfway between the steps of a coarse grid. The curve jumps past any model at each step, which drowns
 * a misfit; between steps it is true to the lives, unless units left on the way. The ages reach as far again on
 * each side of the data, since a simulated sample may. Undefined if they would not help.
 */
export function halfwayAges(sets: RiskSets, step: number): Float64Array | undefined {
  const failures = failureAges(sets);
  const [youngest, oldest] = [failures.x[0], sets.time[sets.time.length - 1]];
  const steps = Math.round((oldest - youngest) / step) + 1;
  const haveLeft = sets.suspensions.subarray(0, -1).some((count) => count > 0);
  if (haveLeft || !isCoarse(failures) || failures.x.length < LEAST_FILLED * steps) return undefined;
  const halfways = Float64Array.from({ length: 3 * steps }, (_, k) => youngest + (k - steps + 0.5) * step);
  // The first step takes all younger ages too.
  return halfways.filter((age) => age > Math.min(youngest, step));
}
