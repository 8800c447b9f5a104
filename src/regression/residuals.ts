import { SUSPENDED, type LifeData } from "../data/lifeData";
import { selectRows } from "../data/rows";
import type { CoxFit, FactorFit, LifeFit } from "./factorFit";

function overFittedLives({ design, regression, data }: LifeFit): LifeData {
  const logLives = design.predict(regression.coefficients);
  const scaled = (ages?: Float64Array) => ages?.map((age, i) => age * Math.exp(-logLives[i]));
  return { ...data, time: scaled(data.time) ?? data.time, end: scaled(data.end), entry: scaled(data.entry) };
}

function cumulativeHazards({ regression, data }: CoxFit): LifeData {
  return { ...data, time: regression.likelihood.hazardsAt(regression.coefficients), entry: undefined };
}

/**
 * The lives with the factors' effects taken out, censored as they were. If the model is right they follow its
 * distribution with a scale of 1, or for Cox's the exponential with a mean of 1 (Cox and Snell, 1968).
 */
export function residualLives(fit: FactorFit): LifeData {
  const residuals = fit.distribution === "cox" ? cumulativeHazards(fit) : overFittedLives(fit);
  const { time, status } = residuals;
  // Units that the model does not expect to fail at all say nothing of its fit.
  const reach = fit.distribution === "cox" ? 1 : fit.regression.spread;
  const least = fit.regression.ridges.length > 0 ? Math.exp(-15 * reach) : 0;
  const rows = Array.from(time.keys()).filter((i) => status[i] !== SUSPENDED || time[i] > least);
  return selectRows(residuals, rows);
}
