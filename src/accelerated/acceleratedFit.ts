import type { LifeData } from "../data/lifeData";
import { toSample } from "../data/sample";
import { summarise } from "../data/summary";
import { exponential } from "../distributions/exponential";
import {
  frameOf,
  lineAt,
  startingOffset,
  type Frame,
  type LocationScale,
} from "../distributions/locationScale";
import { lognormal } from "../distributions/lognormal";
import { weibull } from "../distributions/weibull";
import { NoAnswerError } from "../errors";
import { propagate } from "../fit/estimate";
import { requireFailures, requirePositiveFailures } from "../fit/existence";
import { correctedAic, type Fit } from "../fit/fit";
import { report, type Figure, type Report } from "../fit/report";
import { twoSidedZ } from "../numeric/normal";
import { rounded } from "../wording";
import type { Work } from "../work";
import { assumptionNotes } from "./assumptions";
import { layOutTest, type Stress } from "./levels";
import { regress } from "./regression";

export const ACCELERATED_DISTRIBUTIONS = [weibull, lognormal, exponential];

/** A life this many times the longest tested rests almost wholly on the relation. */
const FAR_PAST = 10;

function coefficientNotes(coefficients: readonly Figure[]): string[] {
  return coefficients.flatMap(({ name, estimate, lower }) => {
    if (estimate <= 0)
      return [`The ${name} is not positive: life does not fall as this stress rises. Check the stresses.`];
    return lower <= 0
      ? [`The bounds on the ${name} include 0: the test does not show that this stress shortens life.`]
      : [];
  });
}

/** Fits all levels of an accelerated test at once, and gives the model in normal use with the relation's coefficients. */
export function* fitAccelerated(
  distribution: LocationScale,
  stresses: readonly Stress[],
  data: LifeData,
  confidence: number,
): Work<{ report: Report; coefficients: Figure[] }> {
  const { family } = distribution;
  const { levels, inUse, reaches } = yield* layOutTest(stresses, data);
  const { failures, suspensions, units, lastAge } = summarise(data);
  requirePositiveFailures(distribution, data);
  requireFailures(summarise(data));

  const pooled = toSample(data, true);
  const frame: Frame = family.spread ? { centre: Math.log(lastAge), width: family.spread } : frameOf(pooled);
  const top = yield* regress(family, frame, levels, [
    startingOffset(pooled, family.paper.standard),
    ...stresses.map(() => 0),
  ]);
  if (top.outcome !== "maximum") {
    throw new NoAnswerError(
      `The likelihood has no maximum: it takes failures at ${stresses.length + 1} or more stress levels, with some scatter among them. Test longer, or at higher stress.`,
    );
  }

  const lineInUse = ([b, ...weights]: number[]) =>
    lineAt(
      { ...frame, centre: frame.centre + inUse.offset },
      weights.reduce((a, weight, j) => a + weight * inUse.design[j], 0),
      b,
    );
  const parametersAt = (point: number[]) => family.fromLine(lineInUse(point));
  const coefficientsAt = (point: number[]) =>
    reaches.map((reach, j) => (point[j + 2] * lineInUse(point)[1]) / reach);
  const parameters = parametersAt(top.point);
  if (!distribution.parameters.every(({ domain }, i) => domain.holds(parameters[i]))) {
    throw new NoAnswerError(
      "The life at useStress is too extreme for a cell. Check that it is in the unit of stresses.",
    );
  }
  const { errors } = propagate(coefficientsAt, top.point, top.covariance);
  const coefficients = coefficientsAt(top.point).map((estimate, j): Figure => {
    const reach = twoSidedZ(confidence) * errors[j];
    return {
      name: stresses[j].effect.name,
      estimate,
      error: errors[j],
      lower: estimate - reach,
      upper: estimate + reach,
    };
  });

  const beyond = distribution.model(parameters).quantile(0.5) / lastAge;
  const fitted: Fit = {
    distribution,
    parameters,
    ...propagate(parametersAt, top.point, top.covariance),
    method: "mle",
    positions: "benard",
    failures,
    suspensions,
    logLikelihood: top.value,
    aicc: correctedAic(top.value, parameters.length + stresses.length, units),
    rSquared: NaN,
    notes: [
      ...data.notes,
      ...(yield* assumptionNotes(distribution, frame, levels)),
      ...coefficientNotes(coefficients),
      ...(beyond > FAR_PAST
        ? [
            `Extrapolated far past the data: the median is ${rounded(beyond, 2)} times the longest time tested.`,
          ]
        : []),
    ],
  };
  return { report: yield* report(fitted, { kind: "fisher", confidence }), coefficients };
}
