import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges, requireNoLateEntry, summarise } from "../data/summary";
import { betaQuantile } from "../numeric/beta";

export const POSITIONS = ["benard", "median", "mean", "km"] as const;
export type Positions = (typeof POSITIONS)[number];

/** Failures in order of age, with their plotting positions. */
export interface Ranks {
  readonly units: number;
  readonly time: number[];
  /** Johnson's order number, which suspensions make fractional. */
  readonly order: number[];
  readonly probability: number[];
  /** The units at risk when this one failed. */
  readonly atRisk: number[];
  /** The failures that the point stands for. */
  readonly weight: number[];
}

/** A run of tied ranks this much shorter than its distance from either end is smooth enough to merge. */
const MERGED_SHARE = 0.05;

function positionOf(positions: Exclude<Positions, "km">, order: number, units: number): number {
  if (positions === "median") return betaQuantile(0.5, order, units - order + 1);
  return positions === "mean" ? order / (units + 1) : (order - 0.3) / (units + 0.4);
}

function rank(data: LifeData, positions: Positions, merges: boolean): Ranks {
  const wayOut = "Use maximum likelihood or KM.SURV.";
  requireExactAges(data, "Ranking", wayOut);
  requireNoLateEntry(data, "Ranking", wayOut);
  const { time, atRisk, failures } = riskSets(data);
  const { units } = summarise(data);
  const ranks: Ranks = { units, time: [], order: [], probability: [], atRisk: [], weight: [] };
  let order = 0;
  let failed = 0;
  // The kth of the failures tied at time i.
  const add = (i: number, k: number, weight: number) => {
    const number = order + (k * (units + 1 - order)) / (atRisk[i] + 1);
    ranks.time.push(time[i]);
    ranks.order.push(number);
    ranks.probability.push(
      positions === "km" ? failed + ((1 - failed) * k) / atRisk[i] : positionOf(positions, number, units),
    );
    ranks.atRisk.push(atRisk[i] - k + 1);
    ranks.weight.push(weight);
  };
  for (let i = 0, before = 0; i < time.length; before += failures[i++]) {
    for (let done = 0; done < failures[i];) {
      const room = merges ? Math.floor(MERGED_SHARE * Math.min(before + done, atRisk[i] - done)) : 1;
      const size = Math.max(1, Math.min(room, failures[i] - done));
      // Two Gauss points reproduce the sum over a run of ranks to the fourth order.
      const [middle, reach] = [done + (size + 1) / 2, Math.sqrt((size * size - 1) / 12)];
      add(i, middle - reach, size > 1 ? size / 2 : 1);
      if (size > 1) add(i, middle + reach, size / 2);
      done += size;
    }
    order += (failures[i] * (units + 1 - order)) / (atRisk[i] + 1);
    failed += ((1 - failed) * failures[i]) / atRisk[i];
  }
  return ranks;
}

/** A point for each failed unit. At equal ages, failures come before suspensions. */
export function eachRank(data: LifeData, positions: Positions): Ranks {
  return rank(data, positions, false);
}

/** The same, with long runs of ties merged into weighted points, so that the cost follows rows and not units. */
export function weightedRanks(data: LifeData, positions: Positions): Ranks {
  return rank(data, positions, true);
}

/** The beta limit, with `tail` probability below it, on the fraction failed at an order number. */
export function rankLimit(tail: number, order: number, units: number): number {
  return betaQuantile(tail, order, units - order + 1);
}
