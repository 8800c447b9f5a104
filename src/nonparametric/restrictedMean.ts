import { NoAnswerError } from "../errors";
import type { Bounded } from "../model";
import { countAtMost } from "../numeric/elementary";
import { survivalBounds, type SurvivalCurve } from "./kaplanMeier";
import { unfailedBound } from "./noFailure";

/**
 * The area under the Kaplan-Meier curve up to `limit`, and its standard error √Σ A²·d / (n·(n − d)), where
 * A is the area from each failure to the limit.
 */
export function restrictedMean({ time, atRisk, failures, survival }: SurvivalCurve, limit: number) {
  const last = time[time.length - 1];
  if (limit > last && survival[time.length - 1] > 0) {
    throw new NoAnswerError(
      `limit is past the last time, ${last}, when units were still running. Lower it, or fit a distribution.`,
    );
  }
  // In units of the longest age, so that the squares stay in range at any time scale.
  const unit = Math.min(limit, last) || 1;
  const size = countAtMost(time, limit);
  let [area, variance] = [0, 0];
  for (let i = size - 1; i >= 0; i--) {
    area += (survival[i] * ((i + 1 < size ? time[i + 1] : limit) - time[i])) / unit;
    if (failures[i] > 0 && area > 0)
      variance += (area * area * failures[i]) / (atRisk[i] * (atRisk[i] - failures[i]));
  }
  return { estimate: Math.min(limit, time[0]) + area * unit, standardError: Math.sqrt(variance) * unit };
}

/**
 * A lower bound on that area when nothing failed by `limit`: the area under the curve's own lower bound. That
 * holds at all ages at once, since any lower curve would have made the lack of failures unlikely.
 */
export function unfailedMeanBound(
  { time, atRisk }: SurvivalCurve,
  limit: number,
  confidence: number,
): number {
  let area = 0;
  for (let i = 0, from = 0; i < time.length && from < limit; from = time[i++])
    area += (Math.min(limit, time[i]) - from) * unfailedBound(atRisk[i], confidence);
  return area;
}

/** Lets a product such as 5/6 · 4/5 · 3/4 count as a half. */
const ROUNDING = 1e-12;

/**
 * The first ages at which the curve and its log-log bounds reach a half (Brookmeyer and Crowley); else NaN.
 * Where the curve rests at exactly a half, the median is the middle of that stretch, as a plain median is.
 */
export function medianLife(curve: SurvivalCurve, confidence: number): Bounded {
  const { time, failures, survival } = curve;
  const boundsAt = survivalBounds(curve, confidence, "log-log");
  const firstAge = (side: keyof Bounded, from: number) => {
    for (let i = from; i < time.length; i++) {
      if (failures[i] > 0 && boundsAt(i)[side] <= 0.5 + ROUNDING) return time[i];
    }
    return NaN;
  };
  const stepBelow = (level: number, from: number) => {
    let i = from;
    while (i < time.length && !(survival[i] < level)) i++;
    return i;
  };
  const step = stepBelow(0.5 + ROUNDING, 0);
  const reached = time[step] ?? NaN;
  const left = time[stepBelow(0.5 - ROUNDING, step)] ?? reached;
  return {
    estimate: reached + (left - reached) / 2,
    lower: firstAge("lower", 0),
    upper: firstAge("upper", step),
  };
}
