import type { LabelledData } from "../data/labelled";
import { toSample } from "../data/sample";
import type { Distribution } from "../distributions/distribution";
import { InputError, NoAnswerError } from "../errors";
import { findPeak } from "../fit/mle";
import { SIGNIFICANCE } from "../goodness/hypothesis";
import { sum } from "../numeric/elementary";
import { chiSquareQuantile, chiSquareSurvival, digamma } from "../numeric/gamma";
import { counted, listed, rounded } from "../wording";
import { asPart, attemptWork, type Work } from "../work";
import { commonShape } from "./commonShape";
import { splitByLabel } from "./split";

export interface RatioTest {
  /** Twice the gain in log-likelihood; NaN where the test cannot be made. */
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
}

export interface Equality {
  readonly sameShape: RatioTest;
  /** Given one shape. */
  readonly sameScale: RatioTest;
  readonly sameLife: RatioTest;
  readonly notes: readonly string[];
}

/** A statistic, with its mean in samples of these sizes when the groups are alike. */
interface Ratio {
  readonly statistic: number;
  readonly degrees: number;
  readonly expected: number;
}

const NO_RATIO: Ratio = { statistic: 0, degrees: 0, expected: 0 };

/** The chi-square p-value gets a warning where it would reject alike groups more often than this. */
const MOST_FALSE_ALARMS = 0.07;

/**
 * The mean of twice the log-likelihood gained by fitting one spread and so many locations, exact for a complete
 * normal sample. It tends to `locations` + 1.
 */
function expectedGain(failures: number, locations: number): number {
  return failures * (Math.log(failures / 2) - digamma(Math.max(1, failures - locations) / 2));
}

/** Bartlett's correction divides a statistic by this, so that its mean is its degrees of freedom. */
function bartlettFactor({ degrees, expected }: Ratio): number {
  if (degrees === 0) return 1;
  const factor = expected / degrees;
  const falseAlarms = chiSquareSurvival(chiSquareQuantile(1 - SIGNIFICANCE, degrees) / factor, degrees);
  return factor > 1 && falseAlarms > MOST_FALSE_ALARMS ? factor : 1;
}

function testOf(ratio: Ratio): RatioTest {
  const { degrees } = ratio;
  if (degrees === 0) return { statistic: NaN, degrees, pValue: NaN };
  const statistic = Math.max(0, ratio.statistic);
  return { statistic, degrees, pValue: chiSquareSurvival(statistic, degrees) };
}

function fewFailuresNote(ratios: Record<string, Ratio>): string | false {
  const corrected = Object.entries(ratios)
    .filter(([, ratio]) => bartlettFactor(ratio) > 1)
    .map(([name, ratio]) => {
      const { pValue } = testOf({ ...ratio, statistic: ratio.statistic / bartlettFactor(ratio) });
      return `${rounded(pValue, 3)} for ${name}`;
    });
  return (
    corrected.length > 0 &&
    `With so few failures the likelihood-ratio p-values are too low. Bartlett's correction gives ${listed(corrected)}.`
  );
}

function leftOutNote(labels: readonly (string | number)[]): string {
  const names =
    labels.length > 3 ? counted(labels.length, "group") : listed(labels.map((label) => `"${label}"`));
  return `Too few failures for a shape of their own, so only the scale is compared: ${names}.`;
}

function requireComparable(distribution: Distribution, groups: number): void {
  if (distribution.parameters.length > 2) {
    throw new InputError(
      `distribution cannot be ${distribution.name}: the test holds for a shape and a scale only. Use one such as weibull or lognormal, or KM.LOGRANK.`,
    );
  }
  if (groups < 2) throw new InputError("groups names one group only. It takes two or more to compare.");
}

/** Tests by likelihood ratio whether groups share a shape, a scale, or both. */
export function* testEquality(distribution: Distribution, grouped: LabelledData): Work<Equality> {
  requireComparable(distribution, grouped.labels.length);
  const hasShape = distribution.parameters.length === 2;
  const pooled = yield* findPeak(distribution, grouped.data);
  const groups = [];
  for (const [i, data] of splitByLabel(grouped).entries()) {
    const sample = toSample(data, distribution.paper.isLog);
    const fitting = asPart(i, grouped.labels.length, attemptWork(findPeak(distribution, data)));
    const own = hasShape && sample.summary.failures >= 2 ? yield* fitting : undefined;
    const alone = own && !(own instanceof NoAnswerError) ? own.top.value : undefined;
    groups.push({ label: grouped.labels[i], sample, failures: sample.summary.failures, alone });
  }
  type Groups = typeof groups;
  const together = (some: Groups) =>
    commonShape(
      some.map(({ sample }) => sample),
      pooled.search,
      pooled.top.point,
    );
  const failuresIn = (some: Groups) => sum(some.map(({ failures }) => failures));

  // With no failure, or none but failures before a first check, a group's own scale explains it wholly: its
  // log-likelihood rises to 0.
  const informative = groups.filter(
    ({ sample: { summary } }) => summary.failures > 0 && summary.longestLife > -Infinity,
  );
  const parallel = yield* together(informative);
  if (Number.isNaN(parallel)) {
    throw new NoAnswerError(
      "No group has failures enough to show a shape, so the likelihood has no maximum. Merge groups, or use KM.LOGRANK.",
    );
  }
  const failures = failuresIn(informative);
  const forSpread =
    expectedGain(failures, informative.length) - expectedGain(failures, 1) - (informative.length - 1);
  // With the shape known, each scale is an exponential mean, whose statistic has the mean 1 + 1 / (6·failures).
  const forSkew = (sum(informative.map((group) => 1 / group.failures)) - 1 / failures) / 6;
  const scale: Ratio = {
    statistic: 2 * (parallel - pooled.top.value),
    degrees: groups.length - 1,
    expected: groups.length - 1 + forSkew + (hasShape ? forSpread : 0),
  };

  const shaped = groups.filter(({ alone }) => alone !== undefined);
  let shape = NO_RATIO;
  if (shaped.length > 1) {
    const shared = shaped.length === informative.length ? parallel : yield* together(shaped);
    shape = {
      statistic: 2 * (sum(shaped.map(({ alone = 0 }) => alone)) - shared),
      degrees: shaped.length - 1,
      expected:
        sum(shaped.map((group) => expectedGain(group.failures, 1))) -
        expectedGain(failuresIn(shaped), shaped.length),
    };
  }
  const life: Ratio = {
    statistic: shape.statistic + scale.statistic,
    degrees: shape.degrees + scale.degrees,
    expected: shape.expected + scale.expected,
  };

  const [sameShape, sameScale, sameLife] = [shape, scale, life].map(testOf);
  const leftOut = groups.filter(({ alone }) => alone === undefined).map(({ label }) => label);
  const notes = [
    ...grouped.data.notes,
    !hasShape && `The ${distribution.name} distribution has no shape to compare.`,
    hasShape && leftOut.length > 0 && leftOutNote(leftOut),
    fewFailuresNote({ "same shape": shape, "same scale": scale, "same life": life }),
    sameShape.pValue <= SIGNIFICANCE &&
      "The shapes differ, so the test of the scale, which assumes one, means little.",
  ].filter((note) => typeof note === "string");
  return { sameShape, sameScale, sameLife, notes };
}
