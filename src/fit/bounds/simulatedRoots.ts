import type { LifeData } from "../../data/lifeData";
import { summarise } from "../../data/summary";
import { InputError } from "../../errors";
import { LIMITS } from "../../limits";
import { countAtMost } from "../../numeric/elementary";
import { Random } from "../../numeric/random";
import { replicate } from "../../simulation/replicate";
import { schemeOf } from "../../simulation/scheme";
import { simulator } from "../../simulation/simulate";
import { asPart, type Work } from "../../work";
import { requireAffordable, rowEffort, sampleEffort, stepEffort } from "../effort";
import { likelihoodOf } from "../likelihood";
import { findPeak, type Peak } from "../mle";
import type { Quantity } from "../quantities";
import type { Limits } from "./fisher";
import { Profile } from "./profile";

/** So many refits are held in memory at a time. */
const BATCH = 2000;
/** A refit ends with a step this short, which leaves its log-likelihood right to about the cube. */
const REFIT_STEP = 2e-3;

function replicatesFor({ parameters }: Peak, confidence: number): number {
  // Ten in each tail at least. Models of three or more parameters are slow to refit.
  const replicates = Math.max(parameters.length > 2 ? 499 : 1999, Math.round(20 / (1 - confidence)) - 1);
  if (replicates <= LIMITS.replicates) return replicates;
  throw new InputError(
    "confidence is too close to 1 for simulation bounds. Use 0.9998 or less, or likelihood bounds.",
  );
}

/** The value below which `share` of a new draw would fall. */
function percentile(sorted: readonly number[], share: number): number {
  const rank = Math.min(sorted.length - 1, Math.max(0, share * (sorted.length + 1) - 1));
  const below = Math.floor(rank);
  return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
}

/** The roots of one quantity, of which only the `depth` most extreme on each side need be known. */
class Tails {
  private readonly sorted: number[] = [];
  private passed = 0;

  constructor(private readonly depth: number) {}

  /** Counts a root that lies between 0 and `ceiling`, if that keeps it out of both tails. */
  passes(ceiling: number): boolean {
    const { sorted, depth } = this;
    if (sorted.length < 2 * depth) return false;
    const isInside =
      sorted[depth - 1] < Math.min(0, ceiling) && sorted[sorted.length - depth] > Math.max(0, ceiling);
    this.passed += Number(isInside);
    return isInside;
  }

  add(root: number): void {
    if (Number.isFinite(root)) this.sorted.splice(countAtMost(this.sorted, root), 0, root);
  }

  /** NaN unless `least` roots were found. */
  limits(confidence: number, least: number): Limits {
    const { sorted, passed } = this;
    const middle = countAtMost(sorted, 0);
    const all = sorted.slice(0, middle).concat(new Array<number>(passed).fill(0), sorted.slice(middle));
    if (all.length < least) return [NaN, NaN];
    return [percentile(all, (1 - confidence) / 2), percentile(all, (1 + confidence) / 2)];
  }
}

/**
 * For each quantity, the percentiles of the signed likelihood ratio at the true value, in samples drawn from
 * the fit under the data's own censoring (Jeng and Meeker, 2000). No quantity's ratio exceeds that of all the
 * true parameters together, so samples are taken from the greatest such ratio down, and most need no profile.
 */
export function* simulatedRoots(
  peak: Peak,
  data: LifeData,
  quantities: readonly Quantity[],
  confidence: number,
): Work<Limits[]> {
  const { distribution, parameters } = peak;
  const model = distribution.model(parameters);
  const { failures, firstFailure, inexact, lastAge, units } = summarise(data);
  const random = Random.from([units, model.cumulativeHazard(firstFailure), model.cumulativeHazard(lastAge)]);
  const scheme = schemeOf(data);
  const draw = simulator(scheme, model, random);
  const truths = quantities.map((quantity) => quantity.linked(parameters));
  const replicates = replicatesFor(peak, confidence);
  const rows = inexact > 0 ? 4 * scheme.stops.length : failures + scheme.stops.length;
  // A root takes about four steps. The share of samples that may reach a tail grows with the parameters.
  const steps = 4 * replicates * Math.min(1, 2 * (1 - confidence) * parameters.length ** 2);
  requireAffordable(
    quantities,
    (quantity) => steps * stepEffort(distribution, quantity, rows),
    "Ask for fewer at a time, lower confidence, or fit with likelihood bounds.",
    replicates * sampleEffort(rows, rowEffort(distribution)),
  );
  const tails = quantities.map(() => new Tails(Math.ceil(((replicates + 1) * (1 - confidence)) / 2) + 1));

  function* refitOne() {
    const refitted = yield* findPeak(distribution, draw(), parameters, REFIT_STEP);
    const { sample, search, top } = refitted;
    const [atTruth] = yield* likelihoodOf(sample, search)(search.pointOf(parameters));
    return { refitted, ceiling: Math.sqrt(2 * (top.value - atTruth)) || Infinity };
  }

  function* addBatch(size: number): Work<number> {
    const refits = yield* asPart(0, 2, replicate(size, refitOne));
    refits.sort((a, b) => b.ceiling - a.ceiling || 0);
    for (const [k, { refitted, ceiling }] of refits.entries()) {
      for (let i = 0; i < quantities.length; i++) {
        if (i % 16 === 0) yield (1 + k / refits.length) / 2;
        if (!Number.isFinite(truths[i])) continue;
        const gap = truths[i] - quantities[i].linked(refitted.parameters);
        if (!Number.isFinite(gap) || tails[i].passes(Math.sign(gap) * ceiling)) continue;
        const profile = new Profile(refitted, quantities[i]);
        if (profile.isUsable) tails[i].add(yield* profile.rootAt(truths[i]));
      }
    }
    return refits.length;
  }

  const batches = Math.ceil(replicates / BATCH);
  let made = 0;
  for (let batch = 0; batch < batches; batch++)
    made += yield* asPart(batch, batches, addBatch(Math.min(BATCH, replicates - batch * BATCH)));
  return tails.map((one) => one.limits(confidence, made / 2));
}
