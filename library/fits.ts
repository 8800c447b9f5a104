import { POSITIVE } from "../src/distributions/domains";
import { BOUNDS_METHODS, boundsOn, defaultBounds, type BoundsRequest } from "../src/fit/bounds";
import { fit as fitBy, fitWeibayes, METHODS, type Fit } from "../src/fit/fit";
import { quantileOf, reliabilityOf, type Quantity } from "../src/fit/quantities";
import { report } from "../src/fit/report";
import type { Bounded } from "../src/model";
import { POSITIONS } from "../src/nonparametric/ranks";
import { finish } from "../src/work";
import { checked, confidenceOf, oneOf, withKeys } from "./checks";
import {
  distributionOf,
  publishDistribution,
  type ByParameter,
  type DistributionModel,
  type DistributionName,
} from "./distributions";
import { checkedAge, checkedFraction } from "./lifeModel";
import { readLives, type Lives } from "./lives";

export interface FitOptions {
  /** Maximum likelihood (the default), rank regression on Y or X, moments, or the Weibull field formula. */
  readonly method?: "mle" | "rry" | "rrx" | "moments" | "cv";
  /** Two-sided. Default 0.95. */
  readonly confidence?: number;
  /** Default `fisher`, or `beta-binomial` for rank regression. With few failures, use `simulation`. */
  readonly bounds?: "fisher" | "likelihood" | "simulation" | "beta-binomial";
  /** The plotting positions of rank regression. Default `benard`. */
  readonly positions?: "benard" | "median" | "mean" | "km";
}

export interface Estimate extends Bounded {
  standardError: number;
}

/** NaN marks a figure that does not apply, and Infinity a bound that the data leave open. */
export interface FittedModel<
  Name extends DistributionName = DistributionName,
> extends DistributionModel<Name> {
  /** The parameters and three lives, with their bounds. */
  readonly estimates: ByParameter<Name, Estimate> & Readonly<Record<"mean" | "B10" | "median", Estimate>>;
  readonly failures: number;
  readonly suspensions: number;
  readonly logLikelihood: number;
  readonly aicc: number;
  readonly rSquared: number;
  /** What the user must know, such as few failures or an estimate on a boundary. */
  readonly notes: readonly string[];
  reliabilityBounds(age: number): Bounded;
  quantileBounds(fraction: number): Bounded;
}

export function fittedModel<Name extends DistributionName>(
  fitted: Fit,
  request: BoundsRequest,
): FittedModel<Name> {
  const { distribution, failures, suspensions, logLikelihood, aicc, rSquared } = fitted;
  const { parameters, lives, notes } = finish(report(fitted, request));
  const estimates = [...parameters, ...lives].map(({ name, estimate, error, lower, upper }) => [
    name,
    { estimate, standardError: error, lower, upper },
  ]);
  const bounds = (quantity: Quantity) => finish(boundsOn(fitted, [quantity], request))[0];
  return publishDistribution(fitted, {
    estimates: Object.fromEntries(estimates),
    ...{ failures, suspensions, logLikelihood, aicc, rSquared, notes },
    reliabilityBounds: (age: number) => bounds(reliabilityOf(distribution, checkedAge(age))),
    quantileBounds: (fraction: number) => bounds(quantileOf(distribution, checkedFraction(fraction))),
  });
}

/**
 * Fits a life distribution. It needs no starting values, and throws `NoAnswerError` where no estimate exists.
 * @example fit("weibull", [16, 34, 53, 75, 93, 120]).parameters.shape // 1.933
 */
export function fit<Name extends DistributionName>(
  distribution: Name,
  lives: Lives,
  options: FitOptions = {},
): FittedModel<Name> {
  const {
    method = "mle",
    positions = "benard",
    confidence,
    bounds,
  } = withKeys("options", options, ["method", "confidence", "bounds", "positions"]);
  const { data } = readLives(lives);
  const fitting = fitBy(
    distributionOf(distribution),
    data,
    oneOf("method", method, METHODS),
    oneOf("positions", positions, POSITIONS),
  );
  const kind = bounds === undefined ? defaultBounds(method) : oneOf("bounds", bounds, BOUNDS_METHODS);
  const request = { kind, confidence: confidenceOf(confidence), data };
  return fittedModel(finish(fitting), request);
}

/** Fits a Weibull scale when the shape is known. It works with one failure or none. */
export function weibayes(
  shape: number,
  lives: Lives,
  options: Pick<FitOptions, "confidence"> = {},
): FittedModel<"weibull"> {
  const confidence = confidenceOf(withKeys("options", options, ["confidence"]).confidence);
  const { data } = readLives(lives);
  const fitted = finish(fitWeibayes(checked("shape", shape, POSITIVE), data));
  return fittedModel(fitted, { kind: defaultBounds(fitted.method), confidence, data });
}
