import { InputError } from "../src/errors";
import { defaultBounds } from "../src/fit/bounds";
import { tracedTo } from "../src/fit/fit";
import { compare as rank, SIMPLE_DISTRIBUTIONS } from "../src/goodness/compare";
import { KOLMOGOROV_SMIRNOV } from "../src/goodness/distances";
import { distanceTest } from "../src/goodness/distanceTest";
import { LIMITS } from "../src/limits";
import { finish } from "../src/work";
import { checked, confidenceOf, whole, withKeys } from "./checks";
import { distributionOf, type DistributionModel, type DistributionName } from "./distributions";
import { fittedModel, type FittedModel } from "./fits";
import { insideOf } from "./lifeModel";
import { readLives, type Lives } from "./lives";

export interface FitTest {
  /** The largest gap between the Kaplan-Meier curve and the model. */
  readonly statistic: number;
  /** At 0.05 or below, the model is rejected. */
  readonly pValue: number;
  readonly notes: readonly string[];
}

/** The Kolmogorov-Smirnov test, with a p-value that allows for fitting, suspensions and rounding. */
export function ksTest(
  model: DistributionModel,
  lives: Lives,
  options: { readonly replicates?: number } = {},
): FitTest {
  const { replicates } = withKeys("options", options, ["replicates"]);
  if (replicates !== undefined) checked("replicates", replicates, whole(1, LIMITS.replicates));
  const { fit, model: tested } = insideOf(model);
  if (!fit) throw new InputError("model must be a single distribution, such as from fit or givenModel.");
  const { data } = readLives(lives);
  const fitted = finish(tracedTo(fit, data));
  const { statistic, pValue, notes } = finish(
    distanceTest(KOLMOGOROV_SMIRNOV, { model: tested, fitted }, data, replicates),
  );
  const asKnown =
    fitted || fit.method === "given"
      ? []
      : ["The model was not fitted to these lives, so its parameters are taken as known."];
  return { statistic, pValue, notes: [...data.notes, ...asKnown, ...notes] };
}

/** NaN marks a figure that could not be had; the notes say why. */
export interface Candidate {
  readonly distribution: DistributionName;
  /** Undefined where this distribution has no fit. */
  readonly model: FittedModel | undefined;
  /** The Akaike weight: this distribution's share of the evidence. */
  readonly weight: number;
  /** That of `ksTest`. */
  readonly pValue: number;
  readonly notes: readonly string[];
}

/** Fits several distributions by maximum likelihood, best AICc first. By default, all with one or two parameters. */
export function compare(
  lives: Lives,
  options: { readonly distributions?: readonly DistributionName[]; readonly confidence?: number } = {},
): Candidate[] {
  const { distributions, confidence } = withKeys("options", options, ["distributions", "confidence"]);
  const chosen = distributions ? [...new Set(distributions)].map(distributionOf) : SIMPLE_DISTRIBUTIONS;
  const { data } = readLives(lives);
  const request = { kind: defaultBounds("mle"), confidence: confidenceOf(confidence), data };
  return finish(rank(chosen, data)).map(({ distribution, report, test, weight, notes }) => ({
    distribution: distribution.name as DistributionName,
    model: report && fittedModel(report.fit, request),
    weight,
    pValue: test?.pValue ?? NaN,
    notes,
  }));
}
