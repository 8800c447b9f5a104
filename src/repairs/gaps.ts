import { logRatio, sumByAsset, sumOfLogRatios, type Repairs } from "./repairs";

/** Running sums over the gaps between the events of each asset, which must be added in their order. */
export class Gaps {
  readonly count: Float64Array;
  readonly total: Float64Array;
  private readonly squares: Float64Array;
  /** Each gap times the number before it. */
  private readonly moment: Float64Array;

  constructor(readonly assets: number) {
    [this.count, this.total, this.squares, this.moment] = [0, 1, 2, 3].map(() => new Float64Array(assets));
  }

  add(asset: number, gap: number): void {
    this.moment[asset] += gap * this.count[asset]++;
    this.total[asset] += gap;
    this.squares[asset] += gap * gap;
  }

  /** Adds the gap from the asset's last event to `age`. */
  reach(asset: number, age: number): void {
    this.add(asset, age - this.total[asset]);
  }

  /** The sum of squared deviations of the gaps, as shares of their total. */
  scatter(asset: number): number {
    const scatter = this.squares[asset] / this.total[asset] ** 2 - 1 / this.count[asset];
    return scatter > 1e-14 ? scatter : 0;
  }

  /** Laplace's sum of (age / total − ½) over the events between the gaps: positive if the short gaps come late. */
  lateness(asset: number): number {
    return this.scatter(asset) > 0 ? (this.count[asset] - 1) / 2 - this.moment[asset] / this.total[asset] : 0;
  }

  /** The variance of `lateness` over all orders of the gaps. For a Poisson process it averages (gaps − 1) / 12. */
  shuffledVariance(asset: number): number {
    return (this.count[asset] * (this.count[asset] + 1) * this.scatter(asset)) / 12;
  }

  sum(value: (asset: number) => number): number {
    let total = 0;
    for (let asset = 0; asset < this.assets; asset++) total += value(asset);
    return total;
  }

  /** Standard normal if each asset's gaps could have come in any order; NaN if none has two that differ. */
  orderScore(): number {
    return this.sum((j) => this.lateness(j)) / Math.sqrt(this.sum((j) => this.shuffledVariance(j)));
  }
}

/** The gaps from new to each asset's last repair. */
export function completeGaps({ age, asset, ends }: Repairs): Gaps {
  const gaps = new Gaps(ends.length);
  for (let i = 0; i < age.length; i++) gaps.reach(asset[i], age[i]);
  return gaps;
}

/** Standard errors from a Poisson process at which repairs count as clustered, or as regular. */
const SHOWN = 2;

/**
 * How the repairs scatter about their power-law trend, as a multiple of a Poisson process, or 1 if no difference
 * is shown: Greenwood's statistic of the gaps, pooled over assets. Takes the repairs `beforeEnds`.
 */
export function dispersionOf(repairs: Repairs): number {
  const count = repairs.age.length;
  const shape = count / sumOfLogRatios(repairs);
  const gaps = new Gaps(repairs.ends.length);
  for (let i = 0; i < count; i++) gaps.reach(repairs.asset[i], Math.exp(-shape * logRatio(repairs, i)));
  let variance = 0;
  sumByAsset(repairs).forEach((n, asset) => {
    gaps.reach(asset, 1);
    variance += (4 * n * (n + 1) ** 2) / ((n + 3) * (n + 4));
  });
  const observed = 12 * gaps.sum((j) => gaps.shuffledVariance(j));
  return Math.abs(observed - count) > SHOWN * Math.sqrt(variance) ? observed / count : 1;
}
