import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import { exponential } from "../distributions/exponential";
import type { LocationScale } from "../distributions/locationScale";
import { lognormal } from "../distributions/lognormal";
import { weibull } from "../distributions/weibull";
import { NoAnswerError } from "../errors";
import { requireFailures, requirePositiveFailures } from "../fit/existence";
import { report, type Figure, type Report } from "../fit/report";
import { regressLives, type LifeRegression } from "../regression/lifeRegression";
import { fitAt } from "../regression/modelAt";
import { combination } from "../regression/regression";
import { rounded } from "../wording";
import type { Work } from "../work";
import { assumptionNotes } from "./assumptions";
import type { Stress } from "./relations";
import { stressDesign, type StressDesign } from "./stressDesign";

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

/** The model in normal use, and the relation's coefficients. */
export interface InUse {
  readonly report: Report;
  readonly coefficients: Figure[];
}

export function* reportInUse(
  distribution: LocationScale,
  { stresses, design, inUse }: StressDesign,
  regression: LifeRegression,
  data: LifeData,
  confidence: number,
  doubts: readonly string[],
): Work<InUse> {
  const fitted = fitAt(distribution, regression, data, inUse.terms, inUse.offset);
  if (!fitted) {
    throw new NoAnswerError(
      "The life at useStress is too extreme for a cell. Check that it is in the unit of stresses.",
    );
  }
  const coefficients = stresses.map(({ effect }, j) =>
    combination(regression, effect.name, design.change(j, 0, 1), confidence),
  );
  const beyond = distribution.model(fitted.parameters).quantile(0.5) / summarise(data).lastAge;
  const far = `Extrapolated far past the data: the median is ${rounded(beyond, 2)} times the longest time tested.`;
  const notes = [
    ...data.notes,
    ...doubts,
    ...coefficientNotes(coefficients),
    ...(beyond > FAR_PAST ? [far] : []),
  ];
  return { report: yield* report({ ...fitted, notes }, { kind: "fisher", confidence }), coefficients };
}

function* regressOnStresses(
  distribution: LocationScale,
  { stresses, design, offsets }: StressDesign,
  data: LifeData,
): Work<LifeRegression> {
  requirePositiveFailures(distribution, data);
  requireFailures(summarise(data));
  const regression = yield* regressLives(distribution.family, design, data, offsets);
  if (regression?.ridges.length === 0) return regression;
  throw new NoAnswerError(
    `The likelihood has no maximum: it takes failures at ${stresses.length + 1} or more stress levels, with some scatter among them. Test longer, or at higher stress.`,
  );
}

/** Fits all levels of an accelerated test at once. */
export function* fitAccelerated(
  distribution: LocationScale,
  stresses: readonly Stress[],
  data: LifeData,
  confidence: number,
): Work<InUse> {
  const test = stressDesign(stresses, data.time.length);
  const regression = yield* regressOnStresses(distribution, test, data);
  const doubts = yield* assumptionNotes(distribution, test, data, regression);
  return yield* reportInUse(distribution, test, regression, data, confidence, doubts);
}
