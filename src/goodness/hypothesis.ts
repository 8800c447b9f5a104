import { estimatedCount, type Fit } from "../fit/fit";
import type { Model } from "../model";

/** What a test of fit puts on trial. */
export interface Hypothesis {
  readonly model: Model;
  /** Set when the model was estimated from the very data that test it, which flatters it. */
  readonly fitted?: Fit;
  /** For a model that is not refitted: what drawing one life costs, as `rowEffort` counts it. */
  readonly effort?: number;
}

export function hypothesisOf(fit: Fit): Hypothesis {
  const model = fit.distribution.model(fit.parameters);
  return fit.method === "given" ? { model } : { model, fitted: fit };
}

export const estimatedIn = ({ fitted }: Hypothesis) => (fitted ? estimatedCount(fitted) : 0);

export const SIGNIFICANCE = 0.05;

export const verdictOn = (pValue: number) => (pValue <= SIGNIFICANCE ? "rejected" : "not rejected");
