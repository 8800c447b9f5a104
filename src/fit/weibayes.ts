import type { LifeData } from "../data/lifeData";
import { requireExactAges, summarise } from "../data/summary";
import { weibull } from "../distributions/weibull";
import { NoAnswerError } from "../errors";
import { chiSquareQuantile } from "../numeric/gamma";
import { withoutUncertainty, type Estimate } from "./estimate";

/** A Weibull with a known shape: scale^shape = Σ age^shape / failures, with one failure assumed if there is none. */
export function estimateWeibayes(shape: number, data: LifeData): Estimate {
  requireExactAges(data, "Weibayes", "Use WEIBULL.MLE.");
  const { time, count, entry } = data;
  const { failures, lastAge } = summarise(data);
  // In units of the last age, so that a large shape cannot overflow.
  const wear = (age: number) => (age / lastAge) ** shape;
  const exposure = time.reduce(
    (sum, age, i) => sum + count[i] * (wear(age) - (entry ? wear(entry[i]) : 0)),
    0,
  );
  const scale = lastAge * (exposure / Math.max(1, failures)) ** (1 / shape);
  if (!(scale > 0 && scale < Infinity)) {
    throw new NoAnswerError(
      "These ages and this shape give no usable scale. Check the shape, and that some unit has run.",
    );
  }
  return {
    ...withoutUncertainty(weibull, [shape, scale]),
    errors: [0, failures > 0 ? scale / (shape * Math.sqrt(failures)) : 0],
    notes:
      failures > 0
        ? []
        : ["No unit has failed, so the estimate assumes one failure, and there is no upper bound on life."],
  };
}

/** The parameters at the lower and upper bound on the scale: chi-square with 2r + 2 and 2r degrees of freedom. */
export function weibayesLimits(
  [shape, scale]: readonly number[],
  failures: number,
  confidence: number,
): number[][] {
  const scaleAt = (tail: number, degrees: number) =>
    degrees > 0
      ? scale * ((2 * Math.max(1, failures)) / chiSquareQuantile(tail, degrees)) ** (1 / shape)
      : Infinity;
  return [
    [shape, scaleAt((1 + confidence) / 2, 2 * failures + 2)],
    [shape, scaleAt((1 - confidence) / 2, 2 * failures)],
  ];
}
