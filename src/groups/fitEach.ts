import type { LabelledData } from "../data/labelled";
import type { LifeData } from "../data/lifeData";
import { summarise, type Summary } from "../data/summary";
import type { Distribution } from "../distributions/distribution";
import { attempt, InputError, NoAnswerError } from "../errors";
import { fisherLimits } from "../fit/bounds/fisher";
import { likelihoodLimits } from "../fit/bounds/likelihoodRatio";
import type { Estimate } from "../fit/estimate";
import { estimateAt, findPeak } from "../fit/mle";
import { parameterOf, quantileOf } from "../fit/quantities";
import { LIMITS } from "../limits";
import type { Bounded } from "../model";
import { counted } from "../wording";
import { asPart, type Work } from "../work";
import { splitByLabel } from "./split";

export interface GroupFit {
  readonly fit: Estimate;
  /** The parameters, then B10. */
  readonly figures: readonly Bounded[];
}

export interface Group {
  readonly label: string | number;
  readonly data: LifeData;
  readonly summary: Summary;
  /** Absent where the group cannot be fitted; the notes then say why. */
  readonly fitted?: GroupFit;
  readonly notes: readonly string[];
}

export const GROUP_BOUNDS = ["fisher", "likelihood"] as const;

export interface GroupBounds {
  readonly kind: (typeof GROUP_BOUNDS)[number];
  /** Two-sided. */
  readonly confidence: number;
}

/** Below this many failures, either kind of bounds misses clearly more often than it claims. */
const FEW_FAILURES = 10;
/** A figure this many times the oldest age rests on the distribution's form, not on the data. */
const FAR_PAST = 2;

const B10_PAST_DATA = "B10 lies far past the data.";

/** The most groups that can be fitted in well under a minute. More parameters take a search from many starts. */
export function mostGroups({ parameters }: Distribution): number {
  if (parameters.length <= 2) return LIMITS.groups;
  return parameters.length === 3 ? 2000 : 100;
}

function* fitGroup(
  distribution: Distribution,
  data: LifeData,
  { kind, confidence }: GroupBounds,
): Work<GroupFit> {
  const peak = yield* findPeak(distribution, data);
  const estimate = estimateAt(peak);
  const quantities = [
    ...peak.parameters.map((value, i) => parameterOf(distribution, i, value)),
    quantileOf(distribution, 0.1),
  ];
  const limits =
    kind === "fisher"
      ? quantities.map((quantity) => fisherLimits(estimate, quantity, confidence))
      : yield* likelihoodLimits(peak, data, quantities, confidence, false);
  const figures = quantities.map(({ value, fromLinked }, i) => {
    const found = attempt(() => value(peak.parameters));
    const ceiling = distribution.parameters[i]?.isThreshold ? peak.sample.summary.firstFailure : Infinity;
    const [lower, upper] = [fromLinked(limits[i][0]), Math.min(ceiling, fromLinked(limits[i][1]))];
    return { estimate: typeof found === "number" ? found : NaN, lower, upper };
  });
  return { fit: estimate, figures };
}

function doubts({ fit, figures }: GroupFit, { failures, lastAge }: Summary): string[] {
  const b10 = figures[figures.length - 1].estimate;
  return [
    ...fit.notes,
    failures < FEW_FAILURES &&
      `Only ${counted(failures, "failure")}: a rough fit, and its bounds too narrow.`,
    b10 > FAR_PAST * lastAge && B10_PAST_DATA,
    b10 < 0 && "B10 is negative, so this distribution does not suit these lives.",
  ].filter((note) => typeof note === "string");
}

/** Fits each group by maximum likelihood. One that has no fit does not stop the others. Notes on the data go with the first. */
export function* fitEach(
  distribution: Distribution,
  grouped: LabelledData,
  bounds: GroupBounds,
): Work<Group[]> {
  if (bounds.kind === "likelihood" && distribution.parameters.length > 2) {
    throw new InputError(
      `bounds cannot be likelihood for ${distribution.name}, which is too slow for many groups. Use fisher, or LIFE.FIT on one group.`,
    );
  }
  const groups: Group[] = [];
  for (const [i, data] of splitByLabel(grouped).entries()) {
    const summary = summarise(data);
    const add = (notes: string[], fitted?: GroupFit) =>
      groups.push({ label: grouped.labels[i], data, summary, fitted, notes });
    if (summary.failures === 0) {
      add([
        summary.units === 0
          ? "Every count is 0, so no fit."
          : "No failures, so no fit. With a known shape, use WEIBULL.WEIBAYES.",
      ]);
      continue;
    }
    try {
      const fitted = yield* asPart(i, grouped.labels.length, fitGroup(distribution, data, bounds));
      add(doubts(fitted, summary), fitted);
    } catch (error) {
      // A failure at age 0 is an `InputError`, but spoils only its own group.
      if (!(error instanceof NoAnswerError || error instanceof InputError)) throw error;
      add([error.message]);
    }
  }
  return groups.with(0, { ...groups[0], notes: [...grouped.data.notes, ...groups[0].notes] });
}
