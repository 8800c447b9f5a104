import type { LifeData } from "../data/lifeData";
import { momentsOf } from "../data/sample";
import { summarise } from "../data/summary";
import type { Distribution } from "../distributions/distribution";
import { weibull } from "../distributions/weibull";
import { InputError, NoAnswerError } from "../errors";
import { rounded } from "../wording";
import { propagate, type Estimate } from "./estimate";
import { requireSpread } from "./existence";

type FromMoments = (mean: number, deviation: number) => number[];

function matchMoments(
  distribution: Distribution,
  data: LifeData,
  method: string,
  fromMoments: FromMoments,
): Estimate {
  const summary = summarise(data);
  if (summary.suspensions > 0 || summary.inexact > 0 || data.entry) {
    throw new InputError(
      `method ${method} needs complete data, with no suspensions, intervals or late entry. Use mle.`,
    );
  }
  requireSpread(distribution, summary);
  const { mean, deviation: raw, total: units } = momentsOf({ x: data.time, weight: data.count });
  const standardMoment = (power: number) =>
    data.time.reduce((sum, age, i) => sum + data.count[i] * ((age - mean) / raw) ** power, 0) / units;

  // With one parameter the mean alone is matched, and the model gives the deviation.
  const isMeanOnly = distribution.parameters.length === 1;
  const deviation = isMeanOnly ? mean : raw * Math.sqrt(units / (units - 1));
  // Of the mean and the deviation, both in units of the deviation (Kendall and Stuart, chapter 10).
  const cross = isMeanOnly ? 0 : standardMoment(3) / (2 * units);
  const ofDeviation = isMeanOnly ? 0 : (standardMoment(4) - (units - 3) / (units - 1)) / (4 * units);
  const covariance = [
    [1 / units, cross],
    [cross, ofDeviation],
  ];
  const parametersAt = ([byMean, byDeviation]: number[]) =>
    fromMoments(mean + deviation * byMean, deviation * (1 + byDeviation));
  return {
    distribution,
    parameters: parametersAt([0, 0]),
    ...propagate(parametersAt, [0, 0], covariance),
    notes: [],
  };
}

/** Matches the sample's mean and standard deviation (with n − 1). */
export function fitMoments(distribution: Distribution, data: LifeData): Estimate {
  if (distribution.fromMoments) return matchMoments(distribution, data, "moments", distribution.fromMoments);
  throw new InputError(
    `method moments is for distributions with one or two parameters. Fit ${distribution.name} by mle.`,
  );
}

/** The Weibull field formula from the coefficient of variation (Haviaras, 2005). It is a curve fitted for shapes 1 to 10. */
export function fitByVariation(distribution: Distribution, data: LifeData): Estimate {
  if (distribution !== weibull)
    throw new InputError(`method cv is for weibull only. Fit ${distribution.name} by mle.`);
  const estimate = matchMoments(weibull, data, "cv", (mean, deviation) => {
    const shape = 0.9896 * (deviation / mean) ** -1.0957;
    const g = 1 + 1 / shape;
    return [shape, mean / (0.4768 * g * g - 1.4145 * g + 1.9311)];
  });
  const [shape] = estimate.parameters;
  if (shape >= 1 && shape <= 10) return estimate;
  throw new NoAnswerError(
    `The cv formula holds for shapes 1 to 10, and these data give ${rounded(shape, 3)}. Use method moments or mle.`,
  );
}
