import { SUSPENDED, type LifeData } from "../data/lifeData";
import { selectRows } from "../data/rows";
import type { CoxFit, FactorFit } from "./factorFit";
import { dividedBy } from "./lifeRegression";

function cumulativeHazards({ regression: { likelihood, coefficients, order }, data }: CoxFit): LifeData {
  const time = new Float64Array(order.length);
  likelihood.hazardsAt(coefficients).forEach((hazard, i) => (time[order[i]] = hazard));
  return { ...data, time, entry: undefined };
}

/**
 * The lives with the factors' effects taken out, censored as they were. If the model is right they follow its
 * distribution with a scale of 1, or for Cox's the exponential with a mean of 1 (Cox and Snell, 1968).
 */
export function residualLives(fit: FactorFit): LifeData {
  const residuals =
    fit.distribution === "cox"
      ? cumulativeHazards(fit)
      : dividedBy(fit.data, fit.design.predict(fit.regression.coefficients));
  const { time, status } = residuals;
  // Units that the model does not expect to fail at all say nothing of its fit.
  const reach = fit.distribution === "cox" ? 1 : fit.regression.spread;
  const least = fit.regression.ridges.length > 0 ? Math.exp(-15 * reach) : 0;
  const rows = Array.from(time.keys()).filter((i) => status[i] !== SUSPENDED || time[i] > least);
  return selectRows(residuals, rows);
}
