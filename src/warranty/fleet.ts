import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { fromRows, type Row } from "../data/rows";

/** The units sold in one calendar month, counted as 12 × year + month, that have had no claim. */
export interface Cohort {
  readonly month: number;
  readonly unclaimed: number;
}

export interface Warranty {
  /** The last month observed. */
  readonly asOf: number;
  readonly usagePerMonth: number;
  /** The age at which cover ends, and with it our knowledge of the unit. */
  readonly limit: number;
}

/** The claims, then each month's unclaimed units suspended at the age they have reached. */
export function fleetFromSales(
  cohorts: readonly Cohort[],
  claimAges: readonly number[],
  { asOf, usagePerMonth, limit }: Warranty,
): LifeData {
  const claims = claimAges.map((time): Row => ({ time, status: FAILED, count: 1 }));
  const survivors = cohorts.map(({ month, unclaimed }): Row => ({
    time: Math.min(limit, Math.max(0.5, asOf - month) * usagePerMonth),
    status: SUSPENDED,
    count: unclaimed,
  }));
  return fromRows([...claims, ...survivors]);
}

/** From a Nevada chart, in which `returns[j][i]` units of shipment i came back in period j, at age j − i + 1. */
export function fleetFromNevada(shipped: readonly number[], returns: readonly ArrayLike<number>[]): LifeData {
  const periods = returns.length;
  const failedAt = new Float64Array(periods);
  const survivors = shipped.slice(0, periods).map((units, i): Row => {
    let count = units;
    for (let j = i; j < periods; j++) {
      failedAt[j - i] += returns[j][i];
      count -= returns[j][i];
    }
    return { time: periods - i, status: SUSPENDED, count };
  });
  const failures = Array.from(failedAt, (count, k): Row => ({ time: k + 1, status: FAILED, count }));
  return fromRows([...failures, ...survivors.reverse()]);
}
