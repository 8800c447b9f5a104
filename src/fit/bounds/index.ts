import type { LifeData } from "../../data/lifeData";
import { attempt, InputError } from "../../errors";
import type { Bounded } from "../../model";
import type { Work } from "../../work";
import { requireAffordable, valueEffort } from "../effort";
import { isRankRegression, type Fit, type Recipe } from "../fit";
import { findPeak } from "../mle";
import type { Quantity } from "../quantities";
import { weibayesLimits } from "../weibayes";
import { betaBinomialLimits } from "./betaBinomial";
import { fisherLimits, type Limits } from "./fisher";
import { likelihoodLimits } from "./likelihoodRatio";

export const BOUNDS_METHODS = ["fisher", "likelihood", "simulation", "beta-binomial"] as const;
export type BoundsMethod = (typeof BOUNDS_METHODS)[number];

/** `chi-square` belongs to Weibayes, and `none` to given parameters. */
export type BoundsKind = BoundsMethod | "chi-square" | "none";

export interface BoundsRequest {
  readonly kind: BoundsKind;
  /** Two-sided. */
  readonly confidence: number;
  /** What the model was fitted to. */
  readonly data?: LifeData;
}

export function defaultBounds(method: Recipe["method"]): BoundsKind {
  if (method === "given") return "none";
  if (method === "weibayes") return "chi-square";
  return isRankRegression(method) ? "beta-binomial" : "fisher";
}

export function needsData(kind: BoundsKind): boolean {
  return kind === "likelihood" || kind === "simulation" || kind === "beta-binomial";
}

function* limitsOn(
  fitted: Fit,
  quantities: readonly Quantity[],
  { kind, confidence, data }: BoundsRequest,
): Work<Limits[]> {
  if (kind === "none") return quantities.map(() => [NaN, NaN]);
  if (kind === "chi-square") {
    const [low, high] = weibayesLimits(fitted.parameters, fitted.failures, confidence);
    return quantities.map(({ linked, isHeight }) =>
      linked(low) === linked(high) && !isHeight ? [NaN, NaN] : [linked(low), linked(high)],
    );
  }
  const { distribution } = fitted;
  const values = 2 * distribution.parameters.length + (kind === "beta-binomial" ? 20 : 2);
  if (kind === "fisher" || kind === "beta-binomial")
    requireAffordable(
      quantities,
      (quantity) => values * valueEffort(distribution, quantity),
      "Ask for fewer at a time, or leave confidence out.",
    );
  if (kind === "fisher") {
    const limits: Limits[] = [];
    for (const quantity of quantities) {
      if (limits.push(fisherLimits(fitted, quantity, confidence)) % 64 === 0)
        yield limits.length / quantities.length;
    }
    return limits;
  }
  if (!data) {
    throw new InputError(
      `This model has ${kind} bounds, which need the data argument: the lives that it was fitted to, as a table or a range of failure times.`,
    );
  }
  if (kind === "beta-binomial") return betaBinomialLimits(fitted, data, quantities, confidence);
  const peak = yield* findPeak(distribution, data, fitted.method === "mle" ? fitted.parameters : undefined);
  return yield* likelihoodLimits(peak, data, quantities, confidence, kind === "simulation");
}

/** Estimates with bounds. A quantity that the model does not have is NaN throughout. */
export function* boundsOn(
  fitted: Fit,
  quantities: readonly Quantity[],
  request: BoundsRequest,
): Work<Bounded[]> {
  const limits = yield* limitsOn(fitted, quantities, request);
  return quantities.map((quantity, i) => {
    const estimate = attempt(() => quantity.value(fitted.parameters));
    if (typeof estimate !== "number") return { estimate: NaN, lower: NaN, upper: NaN };
    const ends = limits[i].map((linked) => quantity.fromLinked(linked));
    return { estimate, lower: Math.min(...ends), upper: Math.max(...ends) };
  });
}
