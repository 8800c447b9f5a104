import { betaCdf } from "../numeric/beta";
import { dispersionOf } from "./gaps";
import { meanCumulative, stepAt } from "./meanCumulative";
import { afterAgeZero, beforeEnds, sumByAsset, type Repairs } from "./repairs";

export interface AssetRecord {
  readonly asset: number;
  readonly repairs: number;
  /** The fleet's mean by this asset's age. */
  readonly expected: number;
  /** Allows for the number of assets looked at. */
  readonly pValue: number;
}

/**
 * Every asset in service, the most surprising first. If assets are alike, each repair falls on any of those at
 * risk by lot, and the binomial tail bounds the chance of so many. Holm's method allows for looking at all.
 */
export function screenAssets(all: Repairs): AssetRecord[] {
  const curve = meanCumulative({ ...all, cost: undefined });
  const counts = sumByAsset(all);
  const total = all.age.length;
  // A cluster is one piece of evidence. Far in the tail, geometric runs of repeats weigh as the ratio of their
  // third cumulant to their second.
  const dispersion = Math.max(1, dispersionOf(beforeEnds(afterAgeZero(all))));
  const size = (3 * dispersion ** 2 - 1) / (2 * dispersion);
  const records = [];
  for (const [asset, repairs] of counts.entries()) {
    if (all.ends[asset] === 0 && repairs === 0) continue;
    const expected = stepAt(curve, "mean", all.ends[asset]);
    const isAbove = repairs > expected * (1 + 1e-9);
    const pValue = isAbove ? betaCdf(expected / total, repairs / size, (total - repairs) / size + 1) : 1;
    records.push({ asset, repairs, expected, pValue });
  }
  records.sort((a, b) => a.pValue - b.pValue || b.repairs - b.expected - (a.repairs - a.expected));
  let floor = 0;
  records.forEach((record, rank) => {
    record.pValue = floor = Math.max(floor, Math.min(1, record.pValue * (records.length - rank)));
  });
  return records;
}
