import type { LifeData } from "../data/lifeData";
import { riskSets, type RiskSets } from "../data/riskSets";
import { summarise } from "../data/summary";
import type { Bounded } from "../model";
import { twoSidedZ } from "../numeric/normal";
import type { Work } from "../work";
import { turnbull } from "./turnbull";

export interface SurvivalCurve extends RiskSets {
  /** Just after each time. */
  readonly survival: Float64Array;
  /** The variance of ln(survival); not finite where it cannot be had. */
  readonly logVariance: Float64Array;
}

export const INTERVAL_KINDS = ["log-log", "log", "plain"] as const;
export type IntervalKind = (typeof INTERVAL_KINDS)[number];

/** The product-limit estimate, with Greenwood's variance. */
export function productLimit(sets: RiskSets): SurvivalCurve {
  const { atRisk, failures } = sets;
  const survival = new Float64Array(atRisk.length);
  const logVariance = new Float64Array(atRisk.length);
  for (let i = 0, level = 1, variance = 0; i < atRisk.length; i++) {
    if (failures[i] > 0) {
      const left = atRisk[i] - failures[i];
      level *= left / atRisk[i];
      variance += failures[i] / (atRisk[i] * left);
    }
    survival[i] = level;
    logVariance[i] = variance;
  }
  return { ...sets, survival, logVariance };
}

/** Kaplan-Meier, or Turnbull's generalisation of it when some failures are known only by interval. */
export function* kaplanMeier(data: LifeData): Work<SurvivalCurve> {
  return summarise(data).inexact > 0 ? yield* turnbull(data) : productLimit(riskSets(data));
}

/** Gives pointwise bounds on the curve just after step `i`, where −1 is before the first. */
export function survivalBounds(
  curve: SurvivalCurve,
  confidence: number,
  kind: IntervalKind,
): (i: number) => Bounded {
  const z = twoSidedZ(confidence);
  return (i) => {
    const estimate = i < 0 ? 1 : curve.survival[i];
    if (estimate === 1) return { estimate, lower: 1, upper: 1 };
    const reach = estimate > 0 ? z * Math.sqrt(curve.logVariance[i]) : NaN;
    const bound = (side: number) => {
      if (kind === "log-log") return estimate ** Math.exp((side * reach) / Math.log(estimate));
      const value = estimate * (kind === "log" ? Math.exp(side * reach) : 1 + side * reach);
      return Math.min(1, Math.max(0, value));
    };
    return { estimate, lower: bound(-1), upper: bound(1) };
  };
}
