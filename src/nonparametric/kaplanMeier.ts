import { countBefore, settledOn } from "../data/ageSearch";
import type { LifeData } from "../data/lifeData";
import { riskSets, type RiskSets } from "../data/riskSets";
import { summarise } from "../data/summary";
import { settleTies } from "../data/ties";
import type { Bounded } from "../model";
import { newFloats } from "../numeric/arrays";
import { countAtMost } from "../numeric/elementary";
import { twoSidedZ } from "../numeric/normal";
import type { Work } from "../work";
import { unfailedBound, unitsReaching } from "./noFailure";
import { turnbull } from "./turnbull";

export interface SurvivalCurve extends RiskSets {
  /** Just after each time. */
  readonly survival: Float64Array;
  /** The variance of ln(survival); not finite where it cannot be had. */
  readonly logVariance: Float64Array;
  /** 1 where the step at a time stands for failures anywhere since the time before. */
  readonly isSpread?: Uint8Array;
  /** The units seen to reach an age, where late entry or intervals keep `atRisk` from telling. */
  readonly reaching?: (age: number) => number;
}

export const INTERVAL_KINDS = ["log-log", "log", "plain"] as const;
export type IntervalKind = (typeof INTERVAL_KINDS)[number];

function greenwood({ atRisk, failures }: RiskSets): Float64Array {
  const variances = newFloats(atRisk.length);
  for (let i = 0, total = 0; i < atRisk.length; i++) {
    if (failures[i] > 0) total += failures[i] / (atRisk[i] * (atRisk[i] - failures[i]));
    variances[i] = total;
  }
  return variances;
}

class ProductLimit implements SurvivalCurve {
  readonly time: Float64Array;
  readonly atRisk: Float64Array;
  readonly failures: Float64Array;
  readonly suspensions: Float64Array;
  readonly survival: Float64Array;
  private variance?: Float64Array;

  constructor({ time, atRisk, failures, suspensions }: RiskSets) {
    [this.time, this.atRisk, this.failures, this.suspensions] = [time, atRisk, failures, suspensions];
    const survival = (this.survival = newFloats(time.length));
    for (let i = 0, level = 1; i < time.length; i++) {
      if (atRisk[i] > 0) level *= (atRisk[i] - failures[i]) / atRisk[i];
      survival[i] = level;
    }
  }

  get logVariance(): Float64Array {
    return (this.variance ??= greenwood(this));
  }
}

/** The product-limit estimate, with Greenwood's variance when it is asked for. */
export const productLimit = (sets: RiskSets): SurvivalCurve => new ProductLimit(sets);

/** Kaplan-Meier, or Turnbull's generalisation of it when some failures are known only by interval. */
export function* kaplanMeier(data: LifeData): Work<SurvivalCurve> {
  const isInexact = summarise(data).inexact > 0;
  if (isInexact && data.hasNearTies) settleTies(data.time);
  const curve = isInexact ? yield* turnbull(data) : productLimit(riskSets(data));
  if (!isInexact && !data.entry) return curve;
  let reaching: SurvivalCurve["reaching"];
  return Object.assign(curve, { reaching: (age: number) => (reaching ??= unitsReaching(data))(age) });
}

/** Before the first failure Greenwood's variance is 0, so the lower bound is the binomial one for the units then at risk. */
function unfailedAt({ time, atRisk, reaching }: SurvivalCurve, age: number, confidence: number): Bounded {
  const units = reaching?.(age) ?? atRisk[countBefore(time, age)] ?? 0;
  return { estimate: 1, lower: unfailedBound(units, confidence), upper: 1 };
}

/** Gives pointwise bounds on the curve just after step `i`. */
export function survivalBounds(
  curve: SurvivalCurve,
  confidence: number,
  kind: IntervalKind,
): (i: number) => Bounded {
  const z = twoSidedZ(confidence);
  return (i) => {
    const estimate = curve.survival[i];
    if (estimate === 1) return unfailedAt(curve, curve.time[i], confidence);
    const reach = estimate > 0 ? z * Math.sqrt(curve.logVariance[i]) : NaN;
    const bound = (side: number) => {
      if (kind === "log-log") return estimate ** Math.exp((side * reach) / Math.log(estimate));
      const value = estimate * (kind === "log" ? Math.exp(side * reach) : 1 + side * reach);
      return Math.min(1, Math.max(0, value));
    };
    return { estimate, lower: bound(-1), upper: bound(1) };
  };
}

/** Gives bounds at any age. Between two inspections, they allow for the next step having come already. */
export function boundsAtAge(
  curve: SurvivalCurve,
  confidence: number,
  kind: IntervalKind,
): (age: number) => Bounded {
  const boundsAfter = survivalBounds(curve, confidence, kind);
  return (asked) => {
    const age = settledOn(curve.time, asked);
    const next = countAtMost(curve.time, age);
    const bounds = curve.survival[next - 1] < 1 ? boundsAfter(next - 1) : unfailedAt(curve, age, confidence);
    if (!curve.isSpread?.[next] || age === (curve.time[next - 1] ?? 0)) return bounds;
    const after = boundsAfter(next);
    return { ...bounds, lower: after.estimate === 0 ? 0 : after.lower };
  };
}
