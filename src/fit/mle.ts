import { condense } from "../data/condense";
import type { LifeData } from "../data/lifeData";
import { toSample, type Sample } from "../data/sample";
import type { Distribution, Search } from "../distributions/distribution";
import { NoAnswerError } from "../errors";
import { maximise, type Climb, type Objective, type Region } from "../numeric/maximise";
import type { Work } from "../work";
import { propagate, type Estimate } from "./estimate";
import { requirePositiveFailures, requireSpread } from "./existence";
import { notDetermined, tooFewFigures } from "./identification";
import { likelihoodOf } from "./likelihood";

/** A large sample is searched on a stand-in of this many rows a kind, which leaves one step to take. */
export const STAND_IN_ROWS = 8192;
/** Fewer for trying many starts. */
const SCOUTING_ROWS = 1024;
/** A step this short ends the climb from a stand-in's peak. */
const LAST_STEP = 2e-6;

const NO_MAXIMUM =
  "The likelihood has no maximum for these data: the failures do not become more likely with age in a way this distribution can follow. Try another, or KM.SURV.";

const TOPPED =
  "The likelihood is higher still where one part shrinks onto a few close failures. That is taken for chance, and this is the best fit without it.";

/** The top of a likelihood. */
export interface Peak {
  readonly distribution: Distribution;
  readonly search: Search;
  /** The sample, or its stand-in if it is large. */
  readonly sample: Sample;
  readonly top: Climb;
  readonly parameters: number[];
  /** True when a spurious peak is higher. */
  readonly isTopped: boolean;
}

function holding(search: Search, start: readonly number[]): Region {
  const fixed = (limits: readonly number[] | undefined, none: number) =>
    start.map((value, i) => (i === search.held ? value : (limits?.[i] ?? none)));
  return { ...search, lower: fixed(search.lower, -Infinity), upper: fixed(search.upper, Infinity) };
}

function isProper(search: Search, { outcome, point }: Climb): boolean {
  return outcome === "maximum" && !search.isSpurious?.(point);
}

/** The distinct maxima that the starts lead to, highest first. */
function* maxima(objective: Objective, search: Search, starts: number[][]): Work<Climb[]> {
  const found: Climb[] = [];
  for (const start of starts) {
    const settled =
      search.held === undefined ? undefined : yield* maximise(objective, start, holding(search, start), 1e-2);
    const top = yield* maximise(objective, settled?.outcome === "maximum" ? settled.point : start, search);
    const isNew = found.every(({ value }) => Math.abs(value - top.value) > 1e-7);
    if (isNew && top.outcome === "maximum") found.push(top);
    yield;
  }
  return found.sort((a, b) => b.value - a.value);
}

function* allMaxima(sample: Sample, search: Search): Work<Climb[]> {
  const starts = search.starts();
  const scouted = starts.length > 1 ? condense(sample, SCOUTING_ROWS) : sample;
  const found = yield* maxima(likelihoodOf(scouted, search), search, starts);
  if (scouted === sample) return found;
  const leads = found.filter((top) => isProper(search, top)).slice(0, 3);
  return yield* maxima(
    likelihoodOf(sample, search),
    search,
    leads.length > 0 ? leads.map(({ point }) => point) : starts,
  );
}

/**
 * The highest proper maximum of the likelihood, or a `NoAnswerError` that says why there is none. With
 * `near`, the maximum that those parameters lead to is taken if there is one: for refits in a bootstrap.
 * It is then found to about the square of `tolerance`.
 */
export function* findPeak(
  distribution: Distribution,
  data: LifeData,
  near?: readonly number[],
  tolerance = 1e-5,
): Work<Peak> {
  requirePositiveFailures(distribution, data);
  const whole = toSample(data, distribution.paper.isLog);
  requireSpread(distribution, whole.summary);
  const sample = condense(whole, STAND_IN_ROWS);
  const search = distribution.search(sample);

  let top = near && (yield* maximise(likelihoodOf(sample, search), search.pointOf(near), search, tolerance));
  if (top && !isProper(search, top)) top = undefined;
  // A full search of a many-peaked likelihood is too slow to repeat for every replicate.
  const found = top || (near && search.held !== undefined) ? [] : yield* allMaxima(sample, search);
  top ??= found.find((climb) => isProper(search, climb));
  const isTopped = found.length > 0 && top !== found[0];
  if (top && sample !== whole)
    top = yield* maximise(likelihoodOf(whole, search), top.point, search, LAST_STEP);
  if (top?.outcome !== "maximum") {
    const tooFew = whole.summary.inexact > 0 && tooFewFigures(distribution.parameters.length, data);
    throw new NoAnswerError(tooFew ? notDetermined(tooFew) : (distribution.noMaximum ?? NO_MAXIMUM));
  }

  const parameters = search.parametersAt(top.point);
  const beyond = distribution.parameters.find(({ domain }, i) => !domain.holds(parameters[i]));
  if (beyond) {
    throw new NoAnswerError(
      `The ${beyond.name} that fits best is too extreme for a cell. The data say too little for a ${distribution.name} fit.`,
    );
  }
  return { distribution, search, sample, top, parameters, isTopped };
}

/** The parameters at a peak, with errors from the observed information. */
export function estimateAt({ distribution, search, top, parameters, isTopped }: Peak): Estimate {
  const uncertainty = propagate(search.parametersAt, top.point, top.covariance);
  const notes = distribution.onBoundary && uncertainty.errors.includes(0) ? [distribution.onBoundary] : [];
  return { distribution, parameters, ...uncertainty, notes: isTopped ? [...notes, TOPPED] : notes };
}
