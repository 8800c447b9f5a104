import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import { DISTRIBUTIONS } from "../distributions";
import type { Distribution } from "../distributions/distribution";
import { InputError, NoAnswerError } from "../errors";
import { requireFailures } from "../fit/existence";
import { fit, type Fit } from "../fit/fit";
import { report, type Report } from "../fit/report";
import { sum } from "../numeric/elementary";
import { asPart, type Work } from "../work";
import { KOLMOGOROV_SMIRNOV } from "./distances";
import { distanceTest, type DistanceTest } from "./distanceTest";
import { hypothesisOf } from "./hypothesis";

export const SIMPLE_DISTRIBUTIONS = DISTRIBUTIONS.filter(({ parameters }) => parameters.length <= 2);

/** One distribution in a comparison. What could not be had is absent, and `notes` says why. */
export interface Candidate {
  readonly distribution: Distribution;
  readonly report?: Report;
  readonly test?: DistanceTest;
  readonly notes: readonly string[];
}

export interface Ranked extends Candidate {
  readonly bic: number;
  /** The Akaike weight: this distribution's share of the evidence. */
  readonly weight: number;
}

function* candidate(distribution: Distribution, data: LifeData): Work<Candidate> {
  let reported: Report | undefined;
  try {
    const fitted = yield* fit(distribution, data);
    reported = yield* report(fitted, { kind: "none", confidence: NaN, data });
    const test = yield* distanceTest(KOLMOGOROV_SMIRNOV, hypothesisOf(fitted), data);
    return { distribution, report: reported, test, notes: [...reported.notes, ...test.notes] };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
    return {
      distribution,
      report: reported,
      notes: reported ? [...reported.notes, `No KS: ${error.message}`] : [error.message],
    };
  }
}

const orLast = (aicc = NaN) => (Number.isNaN(aicc) ? Infinity : aicc);

/** Fits each distribution by maximum likelihood and ranks them by AICc. Those with no fit come last. */
export function* compare(distributions: readonly Distribution[], data: LifeData): Work<Ranked[]> {
  requireFailures(summarise(data));
  const candidates: Candidate[] = [];
  for (const [i, distribution] of distributions.entries()) {
    candidates.push(yield* asPart(i, distributions.length, candidate(distribution, data)));
  }
  const aiccOf = ({ report }: Candidate) => orLast(report?.fit.aicc);
  candidates.sort((a, b) => aiccOf(a) - aiccOf(b) || Number(!a.report) - Number(!b.report));
  const evidence = candidates.map((one) =>
    aiccOf(one) < Infinity ? Math.exp((aiccOf(candidates[0]) - aiccOf(one)) / 2) : 0,
  );
  const bicOf = (fitted?: Fit) =>
    fitted ? fitted.parameters.length * Math.log(summarise(data).units) - 2 * fitted.logLikelihood : NaN;
  return candidates.map((one, i) => ({
    ...one,
    bic: bicOf(one.report?.fit),
    weight: aiccOf(one) < Infinity ? evidence[i] / sum(evidence) : NaN,
    notes:
      one.report && aiccOf(one) === Infinity
        ? [...one.notes, "Too few units for an AICc, so it is not ranked."]
        : one.notes,
  }));
}
