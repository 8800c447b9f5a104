import type { LifeData } from "../../data/lifeData";
import { summarise } from "../../data/summary";
import { InputError, NoAnswerError } from "../../errors";
import { LIMITS } from "../../limits";
import { maximise } from "../../numeric/maximise";
import { twoSidedZ } from "../../numeric/normal";
import { Random } from "../../numeric/random";
import { replicate } from "../../simulation/replicate";
import { schemeOf } from "../../simulation/scheme";
import { simulator } from "../../simulation/simulate";
import { asPart, type Work } from "../../work";
import { likelihoodOf } from "../likelihood";
import { estimateAt, findPeak, type Peak } from "../mle";
import type { Quantity } from "../quantities";
import { limitsAtEdge, type Limits } from "./fisher";
import { Profile } from "./profile";

/** From here up, the noise of a bootstrap exceeds the error of the normal approximation that it corrects. */
export const MOST_FAILURES_SIMULATED = 500;

export const LARGE_SAMPLE_NOTE = `With over ${MOST_FAILURES_SIMULATED} failures simulation is not needed: the bounds are the large-sample likelihood-ratio ones.`;

function replicatesFor({ parameters }: Peak, confidence: number): number {
  // Ten in each tail at least. Models of three or more parameters are slow to refit.
  const replicates = Math.max(parameters.length > 2 ? 499 : 1999, Math.round(20 / (1 - confidence)) - 1);
  if (replicates <= LIMITS.replicates) return replicates;
  throw new InputError(
    "confidence is too close to 1 for simulation bounds. Use 0.9998 or less, or likelihood bounds.",
  );
}

/** The value below which `share` of a new draw would fall. */
function percentile(sorted: Float64Array, share: number): number {
  const rank = Math.min(sorted.length - 1, Math.max(0, share * (sorted.length + 1) - 1));
  const below = Math.floor(rank);
  return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
}

/**
 * For each quantity, the percentiles of the signed likelihood ratio at the true value, in samples drawn from
 * the fit under the data's own censoring (Jeng and Meeker, 2000).
 */
function* calibratedRoots(
  peak: Peak,
  data: LifeData,
  quantities: readonly Quantity[],
  confidence: number,
): Work<Limits[]> {
  const { distribution, parameters } = peak;
  const model = distribution.model(parameters);
  const { firstFailure, lastAge, units } = summarise(data);
  const random = Random.from([units, model.cumulativeHazard(firstFailure), model.cumulativeHazard(lastAge)]);
  const draw = simulator(schemeOf(data), model, random);
  const truths = quantities.map((quantity) => quantity.linked(parameters));

  const roots = yield* replicate(replicatesFor(peak, confidence), function* () {
    const refitted = yield* findPeak(distribution, draw(), parameters);
    const found: number[] = [];
    for (const [i, quantity] of quantities.entries()) {
      const profile = Number.isFinite(truths[i]) ? new Profile(refitted, quantity) : undefined;
      found.push(profile?.isUsable ? yield* profile.rootAt(truths[i]) : NaN);
      if (i % 16 === 15) yield;
    }
    return found;
  });
  return quantities.map((_, i) => {
    const sorted = new Float64Array(roots.map((found) => found[i]).filter(Number.isFinite)).sort();
    if (sorted.length < roots.length / 2) return [NaN, NaN];
    return [percentile(sorted, (1 - confidence) / 2), percentile(sorted, (1 + confidence) / 2)];
  });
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
  const roots = isCalibrated ? yield* calibratedRoots(peak, data, quantities, confidence) : undefined;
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
