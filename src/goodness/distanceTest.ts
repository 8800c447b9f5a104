import type { LifeData } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import type { Points } from "../data/sample";
import { requireExactAges, summarise } from "../data/summary";
import { refit, type Fit } from "../fit/fit";
import type { Model } from "../model";
import { productLimit, type SurvivalCurve } from "../nonparametric/kaplanMeier";
import { newFloats } from "../numeric/arrays";
import { countAtMost, extent, sum } from "../numeric/elementary";
import { Random } from "../numeric/random";
import { replicate } from "../simulation/replicate";
import { roundedScheme, schemeByAge, schemeOf, type Scheme } from "../simulation/scheme";
import { simulator } from "../simulation/simulate";
import { counted } from "../wording";
import type { Work } from "../work";
import { circumstancesUnder, withoutDrift, type Replicate } from "./circumstances";
import { simulationClasses } from "./simulationClasses";
import { KOLMOGOROV_SMIRNOV, type Distance } from "./distances";
import { SIGNIFICANCE, type Hypothesis } from "./hypothesis";
import { kolmogorovSurvival } from "./kolmogorov";
import { failureAges, roundingOf } from "./rounding";

const DEFAULT_REPLICATES = 999;
/** With more distinct failure ages than this, samples are simulated in classes, so that the cost is bounded. */
const MOST_AGES = 1000;
/** In such a sample, rounding matters only if this many failures share the average age. */
const COARSE_TIES = 4;

export interface DistanceTest {
  readonly statistic: number;
  readonly pValue: number;
  /** The samples simulated; NaN when the p-value is exact. */
  readonly replicates: number;
  readonly notes: readonly string[];
}

/** A bootstrap: where its samples come from, and what is measured on them and on the data. */
interface Trial {
  readonly source: Model;
  readonly fitted?: Fit;
  readonly scheme: Scheme;
  measure(curve: SurvivalCurve, model: Model): number;
  readonly observed: number;
  readonly notes: readonly string[];
}

/** With late entry the curve starts at the first entry, so the model is taken from there too. */
function hazardsAt(ages: Float64Array, model: Model, start: number): Float64Array {
  const spent = start > 0 ? model.cumulativeHazard(start) : 0;
  const hazards = newFloats(ages.length);
  for (let i = 0; i < ages.length; i++) hazards[i] = Math.max(0, model.cumulativeHazard(ages[i]) - spent);
  return hazards;
}

const firstEntry = ({ entry }: LifeData) => (entry ? extent(entry)[0] : 0);

function overSteps(distance: Distance, data: LifeData): Trial["measure"] {
  const [start, { units }] = [firstEntry(data), summarise(data)];
  return ({ time, survival }, model) =>
    distance.overSteps({ survival, hazard: hazardsAt(time, model, start), units });
}

function atAges(distance: Distance, data: LifeData, ages: Float64Array): Trial["measure"] {
  const [start, { units }] = [firstEntry(data), summarise(data)];
  return ({ time, survival }, model) => {
    const last = time.length - 1;
    const known = survival[last] > 0 ? ages.subarray(0, countAtMost(ages, time[last])) : ages;
    const levels = known.map((age) => survival[countAtMost(time, age) - 1] ?? 1);
    return distance.atAges({ survival: levels, hazard: hazardsAt(known, model, start), units });
  };
}

/** A model that was not fitted to the data may foresee far more failures than they hold. */
function isLarge({ model, fitted }: Hypothesis, curve: SurvivalCurve, failures: Points): boolean {
  if (failures.x.length > MOST_AGES) return true;
  if (fitted) return false;
  const hazards = hazardsAt(curve.time, model, 0);
  const foreseen = sum(
    hazards.map((hazard, i) => Math.min(1, hazard) * (curve.failures[i] + curve.suspensions[i])),
  );
  return foreseen > MOST_AGES + 3 * sum(failures.weight);
}

function* trialInClasses(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  curve: SurvivalCurve,
  failures: Points,
): Work<Trial> {
  const isCoarse = sum(failures.weight) >= COARSE_TIES * failures.x.length;
  const rounding = isCoarse ? yield* roundingOf(hypothesis, data, curve) : undefined;
  const source = rounding?.model ?? hypothesis.model;
  const scheme = schemeByAge(data, curve);
  const { ends, grid } = simulationClasses(source, scheme, rounding?.grid);
  const measure = atAges(distance, data, Float64Array.from(ends));
  const { fitted } = hypothesis;
  return {
    source,
    fitted:
      fitted && rounding?.parameters ? { ...fitted, method: "mle", parameters: rounding.parameters } : fitted,
    scheme: { ...scheme, grid },
    measure,
    observed: measure(curve, source),
    notes: [
      `Large sample: the p-value is from a grouped bootstrap, which compares the curve with the model at ${counted(ends.length, "age")}.`,
    ],
  };
}

function* trialOf(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  curve: SurvivalCurve,
  observed: number,
): Work<Trial> {
  const failures = failureAges(curve);
  if (isLarge(hypothesis, curve, failures))
    return yield* trialInClasses(distance, hypothesis, data, curve, failures);
  const rounding = yield* roundingOf(hypothesis, data, curve);
  return {
    source: rounding?.model ?? hypothesis.model,
    fitted: hypothesis.fitted,
    scheme: rounding?.isOfSuspensions
      ? roundedScheme(data, curve, rounding.grid)
      : { ...schemeOf(data, curve), grid: rounding?.grid },
    measure: overSteps(distance, data),
    observed,
    notes: rounding ? [`Some failures tie, so the p-value allows for times ${rounding.words}.`] : [],
  };
}

function* bootstrap(
  { source, fitted, scheme, measure, observed }: Trial,
  curve: SurvivalCurve,
  count: number,
): Work<number[]> {
  const draw = simulator(scheme, source, Random.from([scheme.units, observed]));
  const circumstancesOf = circumstancesUnder(scheme, fitted);
  const own = circumstancesOf(curve, fitted?.distribution.model(fitted.parameters) ?? source);
  const replicates = yield* replicate(count, function* (): Work<Replicate> {
    const sample = draw();
    const refitted = fitted ? fitted.distribution.model(yield* refit(fitted, sample)) : source;
    const simulated = productLimit(riskSets(sample));
    const drift = circumstancesOf(simulated, refitted).map((value, j) => value - own[j]);
    return { distance: measure(simulated, refitted), drift };
  });
  return withoutDrift(replicates);
}

function powerNotes(failures: number, replicates: number): string[] {
  return [
    failures < 10 &&
      `With only ${counted(failures, "failure")}, the test can hardly tell a wrong model from a right one.`,
    1 / (replicates + 1) > SIGNIFICANCE && "With fewer than 19 replicates, no model can be rejected.",
  ].filter((note) => note !== false);
}

const isComplete = (data: LifeData) => summarise(data).suspensions === 0 && !data.entry;

/** The tabulated p-value of a Kolmogorov-Smirnov distance; NaN unless the data are complete. */
export function textbookPValue(statistic: number, data: LifeData): number {
  return isComplete(data) ? kolmogorovSurvival(summarise(data).units, statistic) : NaN;
}

/**
 * Tests a model by its distance from the Kaplan-Meier curve. The p-value is from samples that are drawn from
 * the model, censored and rounded as the data are, and refitted as the model was.
 */
export function* distanceTest(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  replicates = DEFAULT_REPLICATES,
): Work<DistanceTest> {
  requireExactAges(data, "This test", "Use CHISQ.GOF, or compare distributions by AICc.");
  const { failures } = summarise(data);
  const curve = productLimit(riskSets(data));
  yield;
  const statistic = overSteps(distance, data)(curve, hypothesis.model);
  if (
    distance === KOLMOGOROV_SMIRNOV &&
    !hypothesis.fitted &&
    isComplete(data) &&
    curve.time.length === failures
  ) {
    return {
      statistic,
      pValue: textbookPValue(statistic, data),
      replicates: NaN,
      notes: powerNotes(failures, Infinity),
    };
  }
  yield;
  const trial = yield* trialOf(distance, hypothesis, data, curve, statistic);
  const distances = yield* bootstrap(trial, curve, replicates);
  // A distance equal to the one observed, as rounding makes likely, counts half.
  const [low, high] = [trial.observed * (1 - 1e-9), trial.observed * (1 + 1e-9)];
  const larger = sum(distances.map((found) => (Number(found >= low) + Number(found > high)) / 2));
  return {
    statistic,
    pValue: (larger + 1) / (distances.length + 1),
    replicates: distances.length,
    notes: [...trial.notes, ...powerNotes(failures, distances.length)],
  };
}
