import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges } from "../data/summary";
import { newFloats } from "../numeric/arrays";

/** The cumulative hazard Σ d/n at each distinct age, with Aalen's standard error √Σ d/n². */
export function nelsonAalen(data: LifeData) {
  requireExactAges(data, "The Nelson-Aalen estimate", "Use KM.SURV, or fit a distribution.");
  const { time, atRisk, failures } = riskSets(data);
  const cumulativeHazard = newFloats(time.length);
  const standardError = newFloats(time.length);
  for (let i = 0, total = 0, variance = 0; i < time.length; i++) {
    if (failures[i] > 0) {
      total += failures[i] / atRisk[i];
      variance += failures[i] / atRisk[i] ** 2;
    }
    cumulativeHazard[i] = total;
    standardError[i] = Math.sqrt(variance);
  }
  return { time, atRisk, cumulativeHazard, standardError };
}
