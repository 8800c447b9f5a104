import { chiSquareSurvival } from "../numeric/gamma";
import { normalLogSurvival } from "../numeric/normal";
import { counted } from "../wording";
import { completeGaps, dispersionOf, type Gaps } from "./gaps";
import { afterAgeZero, beforeEnds, sumOfLogRatios, type Repairs } from "./repairs";

/** NaN where the repairs are too few. */
export interface TrendTest {
  readonly statistic: number;
  /** Two-sided. */
  readonly pValue: number;
}

export interface Trend {
  readonly laplace: TrendTest;
  readonly lewisRobinson: TrendTest;
  readonly handbook: TrendTest;
  /** The test that gives the verdict. Its statistic is positive where repairs come ever sooner. */
  readonly robust: TrendTest;
  readonly notes: readonly string[];
}

export const TREND_LEVEL = 0.05;
/** With fewer repairs, even a shape of 2 is missed more often than not. */
const FEW_REPAIRS = 15;

const CLUSTERED = "Repairs come in clusters. The verdict allows for that; laplace and mil-hdbk-189 do not.";
const REGULAR =
  "Repairs come more evenly than by chance, as when a part wears out and is replaced. An analysis of its lives may say more.";

const upperTail = (z: number) => Math.exp(normalLogSurvival(z));

export function normalTest(statistic: number): TrendTest {
  return { statistic, pValue: Number.isFinite(statistic) ? 2 * upperTail(Math.abs(statistic)) : NaN };
}

function laplaceScore({ age, asset, ends }: Repairs): number {
  let [total, variance] = [0, 0];
  for (let i = 0; i < age.length; i++) {
    total += age[i] - ends[asset[i]] / 2;
    variance += ends[asset[i]] ** 2 / 12;
  }
  return total / Math.sqrt(variance);
}

/** The gaps' coefficient of variation. A fleet's is pooled, over what short Poisson histories would show. */
function variation(gaps: Gaps): number {
  const isFleet = gaps.sum((j) => Number(gaps.count[j] > 1)) > 1;
  const degrees = (n: number) => (n < 2 ? 0 : (n - 1) * (isFleet ? n / (n + 1) : 1));
  const squares = gaps.sum((j) => gaps.scatter(j) * gaps.count[j] ** 2);
  return Math.sqrt(squares / gaps.sum((j) => degrees(gaps.count[j])));
}

function handbookTest(inner: Repairs): TrendTest {
  if (inner.age.length === 0) return { statistic: NaN, pValue: NaN };
  const statistic = 2 * sumOfLogRatios(inner);
  const above = chiSquareSurvival(statistic, 2 * inner.age.length);
  return { statistic, pValue: 2 * Math.min(above, 1 - above) };
}

/** Laplace's sum over the larger of two variances: from shuffling each asset's gaps, and from how the assets differ. */
function robustScore(inner: Repairs): number {
  const gaps = completeGaps(inner);
  inner.ends.forEach((end, asset) => gaps.reach(asset, end));
  const total = gaps.sum((j) => gaps.lateness(j));
  const perRepair = total / inner.age.length;
  const within = gaps.sum((j) => gaps.shuffledVariance(j));
  const between = gaps.sum((j) => (gaps.lateness(j) - perRepair * (gaps.count[j] - 1)) ** 2);
  return total / Math.sqrt(Math.max(within, between));
}

/** Whether the rate of repairs changes with age. Each asset is compared with itself alone. */
export function trendOf(all: Repairs): Trend {
  const repairs = afterAgeZero(all);
  const inner = beforeEnds(repairs);
  const complete = completeGaps(repairs);
  const laplace = normalTest(laplaceScore(inner));
  const handbook = handbookTest(inner);
  let robust = normalTest(robustScore(inner));
  const notes = [...repairs.notes];
  const dispersion = dispersionOf(inner);
  if (dispersion !== 1) notes.push(dispersion > 1 ? CLUSTERED : REGULAR);
  // From age 0, quick repeats look like improvement, and a part's first quiet life like worsening. The order of
  // the complete gaps, which has no such start, must then agree.
  if ((dispersion - 1) * robust.statistic < 0) {
    const agreement = upperTail(Math.sign(robust.statistic) * (complete.orderScore() || 0));
    robust = { ...robust, pValue: Math.max(robust.pValue, agreement) };
  }
  if (!(robust.pValue <= TREND_LEVEL)) {
    if (repairs.age.length < FEW_REPAIRS) {
      notes.push(`With only ${counted(repairs.age.length, "repair")}, even a strong trend could go unseen.`);
    } else if (dispersion === 1 && Math.min(handbook.pValue, laplace.pValue) <= TREND_LEVEL) {
      notes.push(
        "A test that assumes independent repairs finds a trend, but the scatter here could explain it.",
      );
    }
  }
  const lewisRobinson = normalTest(laplace.statistic / variation(complete));
  return { laplace, lewisRobinson, handbook, robust, notes };
}
