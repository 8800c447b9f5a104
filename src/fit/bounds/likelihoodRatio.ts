import type { LifeData } from "../../data/lifeData";
import { summarise } from "../../data/summary";
import { NoAnswerError } from "../../errors";
import { maximise } from "../../numeric/maximise";
import { twoSidedZ } from "../../numeric/normal";
import { asPart, type Work } from "../../work";
import { requireAffordable, stepEffort } from "../effort";
import { likelihoodOf } from "../likelihood";
import { estimateAt, type Peak } from "../mle";
import type { Quantity } from "../quantities";
import { limitsAtEdge, type Limits } from "./fisher";
import { Profile } from "./profile";
import { simulatedRoots } from "./simulatedRoots";

/** From here up, the noise of a bootstrap exceeds the error of the normal approximation that it corrects. */
export const MOST_FAILURES_SIMULATED = 500;

export const LARGE_SAMPLE_NOTE = `With over ${MOST_FAILURES_SIMULATED} failures simulation is not needed: the bounds are the large-sample likelihood-ratio ones.`;

/** The usual number of Newton steps to both limits of a quantity. */
const STEPS_TO_LIMITS = 20;

function requireProfilable(peak: Peak, quantities: readonly Quantity[]): void {
  const { exact, suspended, intervals, entered } = peak.sample;
  const rows = exact.x.length + suspended.x.length + 3 * intervals.x.length + entered.x.length;
  requireAffordable(
    quantities,
    (quantity) => STEPS_TO_LIMITS * stepEffort(peak.distribution, quantity, rows),
    "Ask for fewer at a time, or fit with fisher bounds.",
  );
}

/** Profile likelihood limits, with critical values from the normal distribution or from simulation. */
export function* likelihoodLimits(
  peak: Peak,
  data: LifeData,
  quantities: readonly Quantity[],
  confidence: number,
  simulates: boolean,
): Work<Limits[]> {
  const z = twoSidedZ(confidence);
  const isCalibrated = simulates && summarise(data).failures <= MOST_FAILURES_SIMULATED;
  if (!isCalibrated) requireProfilable(peak, quantities);
  const roots = isCalibrated ? yield* simulatedRoots(peak, data, quantities, confidence) : undefined;
  // A large sample is profiled on its stand-in, whose own peak lies a hair away.
  const top = yield* maximise(likelihoodOf(peak.sample, peak.search), peak.top.point, peak.search);
  if (top.outcome !== "maximum")
    throw new NoAnswerError("The likelihood is too flat to give bounds. Use a simpler distribution.");

  function* limitsOn(quantity: Quantity, [low, high]: Limits): Work<Limits> {
    const profile = new Profile({ ...peak, top }, quantity);
    const centre = quantity.linked(peak.parameters);
    if (quantity.isHeight && Math.abs(centre) === Infinity)
      return limitsAtEdge(estimateAt(peak), quantity, confidence);
    if (!profile.isUsable || Number.isNaN(low)) return [NaN, NaN];
    const offset = centre - profile.centre;
    return [offset + (yield* profile.limitAt(low)), offset + (yield* profile.limitAt(high))];
  }
  const limits: Limits[] = [];
  for (const [i, quantity] of quantities.entries()) {
    const work = limitsOn(quantity, roots?.[i] ?? [-z, z]);
    limits.push(yield* roots ? work : asPart(i, quantities.length, work));
  }
  return limits;
}
