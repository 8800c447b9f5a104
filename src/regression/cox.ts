import type { LifeData } from "../data/lifeData";
import { factorise, solveFactored } from "../numeric/cholesky";
import { chiSquareSurvival } from "../numeric/gamma";
import { curvatureAt, type Jet } from "../numeric/jet";
import { sortedOrder } from "../numeric/sort";
import type { Work } from "../work";
import { climb } from "./climb";
import { dot } from "./dependence";
import type { Design } from "./design";
import { gatherLives } from "./gather";
import { startingCoefficients } from "./levels";
import { PartialLikelihood } from "./partialLikelihood";
import type { Regression } from "./regression";

/** ln(hazard) = that of a baseline, whatever its form, + X·coefficients. The constant's coefficient means nothing. */
export interface CoxRegression extends Regression {
  /** Of the rows in `order`, which is by age. */
  readonly likelihood: PartialLikelihood;
  readonly order: Uint32Array;
}

/** A level with this ln(risk) adds nothing to the likelihood. */
const FAR = -40;
/** Past this range of ln(risk), the square of a risk would underflow. */
const WIDEST_RANGE = 300;

/** Fits Cox's model to exact failures and suspensions; undefined if the factors put the failures in order. */
export function* regressHazards(design: Design, data: LifeData): Work<CoxRegression | undefined> {
  const order = sortedOrder(data.time);
  let likelihood: PartialLikelihood | undefined;
  const top = yield* climb(design.select(order), gatherLives(data, order), {
    objectiveOf(rows, lives) {
      const own = (likelihood = new PartialLikelihood(rows, lives));
      return (point) => own.jetAt(point);
    },
    start: startingCoefficients(design, data, FAR),
    held: [0],
    isDegenerate: () => (likelihood?.range ?? 0) > WIDEST_RANGE,
  });
  if (top.outcome !== "maximum" || !likelihood) return undefined;
  const { point, covariance, ridges, value } = top;
  return { coefficients: point, covariance, ridges, logLikelihood: value, likelihood, order };
}

/** The p-values of a test that effects stay the same with age, for all factors together and for each. NaN if there is none. */
export interface Proportionality {
  readonly overall: number;
  readonly byFactor: readonly number[];
}

/** Grambsch and Therneau's (1994) score test for coefficients that change in step with the fraction failed. */
export function* testProportionality(
  design: Design,
  { coefficients, covariance, likelihood }: CoxRegression,
): Work<Proportionality> {
  const weights = likelihood.fractionsFailed();
  // Centred, which changes nothing but the rounding.
  const middle = weights[weights.length >> 1];
  for (let event = 0; event < weights.length; event++) weights[event] -= middle;
  const once = yield* likelihood.jetAt(coefficients, weights);
  for (let event = 0; event < weights.length; event++) weights[event] *= weights[event];
  const twice = yield* likelihood.jetAt(coefficients, weights);
  const information = (jet: Jet) =>
    coefficients.map((_, i) => coefficients.map((_, j) => -jet[curvatureAt(design.size, i, j)]));
  const [shared, own] = [information(once), information(twice)];
  const explained = shared.map((row) => covariance.map((column) => dot(row, column)));

  function pValue(terms: readonly number[]): number {
    const free = terms.filter((term) => covariance[term][term] > 0);
    const variance = free.map((i) => free.map((j) => own[i][j] - dot(explained[i], shared[j])));
    const scores = free.map((term) => once[1 + term]);
    const isTestable = free.length > 0 && variance.every((row, i) => row[i] > 1e-9) && factorise(variance);
    return isTestable ? chiSquareSurvival(dot(scores, solveFactored(variance, scores)), free.length) : NaN;
  }
  return { overall: pValue(design.termsOf.flat()), byFactor: design.termsOf.map(pValue) };
}
