import type { LifeData } from "../data/lifeData";
import { requireExactAges, summarise } from "../data/summary";
import { exponential } from "../distributions/exponential";
import type { LocationScale } from "../distributions/locationScale";
import { loglogistic } from "../distributions/loglogistic";
import { lognormal } from "../distributions/lognormal";
import { weibull } from "../distributions/weibull";
import { NoAnswerError } from "../errors";
import { requirePositiveFailures } from "../fit/existence";
import { requireWithin } from "../limits";
import type { Work } from "../work";
import { numberingNotes, repetitionNotes, requireVariation, scarcityNotes } from "./checks";
import { regressHazards, type CoxRegression } from "./cox";
import { Design } from "./design";
import { termNames, type Factor } from "./factor";
import { regressLives, type LifeRegression } from "./lifeRegression";

/** Those in which a factor can multiply life. */
export const REGRESSION_DISTRIBUTIONS = [weibull, lognormal, exponential, loglogistic];

/** Cox's model sweeps the rows for each level of a category. Only categories of many levels can come to this. */
const MOST_COX_WORK = 50_000_000;

interface Fitted {
  readonly design: Design;
  readonly data: LifeData;
  readonly notes: readonly string[];
}

export interface LifeFit extends Fitted {
  readonly distribution: LocationScale;
  readonly regression: LifeRegression;
}

export interface CoxFit extends Fitted {
  readonly distribution: "cox";
  readonly regression: CoxRegression;
}

export type FactorFit = LifeFit | CoxFit;

function* prepare(factors: readonly Factor[], data: LifeData, extra: number): Work<Fitted> {
  factors.forEach(requireVariation);
  const design = new Design(factors, data.time.length);
  const scarcity = () => scarcityNotes(factors, data, extra);
  // With no more rows than terms, every factor repeats the others, and that is not the fault to name.
  if (summarise(data).units < design.size) scarcity();
  const repetition = yield* repetitionNotes(design);
  return { design, data, notes: [...data.notes, ...numberingNotes(factors), ...repetition, ...scarcity()] };
}

export function* fitLives(
  distribution: LocationScale,
  factors: readonly Factor[],
  data: LifeData,
): Work<LifeFit> {
  requirePositiveFailures(distribution, data);
  const prepared = yield* prepare(factors, data, distribution.parameters.length);
  const regression = yield* regressLives(distribution.family, prepared.design, data);
  if (regression) return { ...prepared, distribution, regression };
  throw new NoAnswerError(
    "The likelihood has no maximum: the factors leave no scatter in the lives. There are too few distinct failures for so many terms, or a factor is made from the age. Use fewer factors.",
  );
}

export function* fitCox(factors: readonly Factor[], data: LifeData): Work<CoxFit> {
  requireExactAges(data, "Cox's model", 'Use "weibull" or "lognormal".');
  const work = data.time.length * factors.flatMap(termNames).length;
  requireWithin(work, MOST_COX_WORK, "rows × terms for Cox's model", 'Merge rare levels, or use "weibull".');
  const prepared = yield* prepare(factors, data, 1);
  const regression = yield* regressHazards(prepared.design, data);
  if (regression) return { ...prepared, distribution: "cox", regression };
  throw new NoAnswerError(
    'No term has a finite estimate: the factors put the failures in perfect order. Leave out any factor that is made from the age, or use "weibull".',
  );
}

export function fitFactors(
  distribution: LocationScale | "cox",
  factors: readonly Factor[],
  data: LifeData,
): Work<FactorFit> {
  return distribution === "cox" ? fitCox(factors, data) : fitLives(distribution, factors, data);
}
