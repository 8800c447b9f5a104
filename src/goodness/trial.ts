import { SUSPENDED, type LifeData } from "../data/lifeData";
import type { Points } from "../data/sample";
import type { Fit } from "../fit/fit";
import type { Model } from "../model";
import type { SurvivalCurve } from "../nonparametric/kaplanMeier";
import { countAtMost, sum } from "../numeric/elementary";
import type { Random } from "../numeric/random";
import { roundedScheme, schemeByAge, schemeOf } from "../simulation/scheme";
import { simulator } from "../simulation/simulate";
import { rowsToFollow, unitSimulator } from "../simulation/unitByUnit";
import { counted } from "../wording";
import type { Work } from "../work";
import type { Distance } from "./distances";
import type { Hypothesis } from "./hypothesis";
import { atAges, hazardsAt, overSteps, type Measure } from "./measures";
import { failureAges, halfwayAges, roundingsOf, type Rounding } from "./rounding";
import { simulationClasses } from "./simulationClasses";

/** With more distinct failure ages than this, samples are simulated in classes, so that the cost is bounded. */
const MOST_AGES = 1000;
/** In such a sample, rounding matters only if this many failures share the average age. */
const COARSE_TIES = 4;

/** A bootstrap: where its samples come from, and what is measured on them and on the data. */
export interface Trial {
  /** What each sample is held against, unless it is refitted. */
  readonly model: Model;
  readonly fitted?: Fit;
  /** Gives a function that draws a sample. */
  simulator(random: Random): () => LifeData;
  readonly measure: Measure;
  readonly observed: number;
  /** About how many rows a simulated sample has. */
  readonly rows: number;
  readonly notes: readonly string[];
}

/** The failures to expect in a simulated sample: a model that was not fitted to the data may foresee far more than they hold. */
function foreseenFailures({ model, fitted }: Hypothesis, curve: SurvivalCurve): number {
  if (fitted) return 0;
  const hazards = hazardsAt(curve.time, model, 0);
  return sum(hazards.map((hazard, i) => Math.min(1, hazard) * (curve.failures[i] + curve.suspensions[i])));
}

function* trialInClasses(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  curve: SurvivalCurve,
  failures: Points,
): Work<Trial> {
  const isCoarse = sum(failures.weight) >= COARSE_TIES * failures.x.length;
  const rounding = isCoarse ? (yield* roundingsOf(hypothesis, data, curve)).at(0) : undefined;
  const source = rounding?.model ?? hypothesis.model;
  const byAge = schemeByAge(data, curve);
  const { ends, scheme } = simulationClasses(source, byAge, rounding?.grid);
  const measure = atAges(distance, data, Float64Array.from(ends));
  const { fitted } = hypothesis;
  return {
    model: source,
    fitted:
      fitted && rounding?.parameters ? { ...fitted, method: "mle", parameters: rounding.parameters } : fitted,
    simulator: (random) => simulator(scheme, source, random),
    measure,
    observed: measure(curve, source),
    rows: scheme.stops.length + byAge.stops.length,
    notes: [
      `Large sample: the p-value is from a grouped bootstrap, which compares the curve with the model at ${counted(ends.length, "age")}.`,
    ],
  };
}

/** The samples that repeat how `data` were observed, if their ages were rounded in this way. */
function samplesLike(data: LifeData, curve: SurvivalCurve, source: Model, rounding?: Rounding) {
  const scheme = rounding?.isOfSuspensions
    ? roundedScheme(data, curve, rounding.grid)
    : { ...schemeOf(data, curve), grid: rounding?.grid };
  const followed = rowsToFollow(data, curve, scheme);
  return {
    chance: rounding?.chance ?? 1,
    hasTiesMerged: rounding && !followed,
    stops: (followed?.filter(({ status }) => status === SUSPENDED) ?? scheme.stops).length,
    simulator: (random: Random) =>
      followed ? unitSimulator(followed, scheme, source, random) : simulator(scheme, source, random),
  };
}

/** Draws each sample in one of the `ways`, by their chances. */
function drawnInAnyWay(ways: readonly ReturnType<typeof samplesLike>[], random: Random): () => LifeData {
  const draws = ways.map((way) => way.simulator(random));
  if (draws.length === 1) return draws[0];
  let total = 0;
  const passed = ways.map(({ chance }) => (total += chance));
  return () => draws[countAtMost(passed, total * random.uniform())]();
}

/** The bootstrap that repeats how `data` were observed. `statistic` is their distance over all steps of their `curve`. */
export function* trialOf(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  curve: SurvivalCurve,
  statistic: number,
): Work<Trial> {
  const failures = failureAges(curve);
  const foreseen = failures.x.length > MOST_AGES ? Infinity : foreseenFailures(hypothesis, curve);
  if (foreseen > MOST_AGES + 3 * sum(failures.weight))
    return yield* trialInClasses(distance, hypothesis, data, curve, failures);
  const roundings = yield* roundingsOf(hypothesis, data, curve);
  const likeliest = roundings.at(0);
  const ways = likeliest
    ? roundings.map((rounding) => samplesLike(data, curve, rounding.model, rounding))
    : [samplesLike(data, curve, hypothesis.model)];
  // They follow the data, and so might miss a model that was not fitted to them.
  const halfways = hypothesis.fitted && !data.entry && likeliest?.step && halfwayAges(curve, likeliest.step);
  const measure = halfways ? atAges(distance, data, halfways) : overSteps(distance, data);
  const compared = halfways ? ", and compares the curve with the model halfway between them" : "";
  return {
    model: hypothesis.model,
    fitted: hypothesis.fitted,
    simulator: (random) => drawnInAnyWay(ways, random),
    measure,
    observed: halfways ? measure(curve, hypothesis.model) : statistic,
    rows:
      ways[0].stops + (ways[0].hasTiesMerged ? failures.x.length : Math.max(foreseen, sum(failures.weight))),
    notes: likeliest
      ? [`Some failures tie, so the p-value allows for times ${likeliest.words}${compared}.`]
      : [],
  };
}
