import { SUSPENDED, type LifeData } from "../data/lifeData";
import type { Points } from "../data/sample";
import { summarise } from "../data/summary";
import type { Fit } from "../fit/fit";
import type { Model } from "../model";
import type { SurvivalCurve } from "../nonparametric/kaplanMeier";
import { newFloats } from "../numeric/arrays";
import { countAtMost, extent, sum } from "../numeric/elementary";
import type { Random } from "../numeric/random";
import { roundedScheme, schemeByAge, schemeOf } from "../simulation/scheme";
import { simulator } from "../simulation/simulate";
import { rowsToFollow, unitSimulator } from "../simulation/unitByUnit";
import { counted } from "../wording";
import type { Work } from "../work";
import type { Distance } from "./distances";
import type { Hypothesis } from "./hypothesis";
import { failureAges, roundingOf } from "./rounding";
import { simulationClasses } from "./simulationClasses";

/** With more distinct failure ages than this, samples are simulated in classes, so that the cost is bounded. */
const MOST_AGES = 1000;
/** In such a sample, rounding matters only if this many failures share the average age. */
const COARSE_TIES = 4;

/** A bootstrap: where its samples come from, and what is measured on them and on the data. */
export interface Trial {
  readonly source: Model;
  readonly fitted?: Fit;
  /** Gives a function that draws a sample from `source`. */
  simulator(random: Random): () => LifeData;
  measure(curve: SurvivalCurve, model: Model): number;
  readonly observed: number;
  /** About how many rows a simulated sample has. */
  readonly rows: number;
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

/** Measures at each drop of the curve and at its end: between them it is flat. */
export function overSteps(distance: Distance, data: LifeData): Trial["measure"] {
  const [start, { units }] = [firstEntry(data), summarise(data)];
  return ({ time, failures, survival }, model) => {
    const [ages, levels] = [newFloats(time.length), newFloats(time.length)];
    let size = 0;
    for (let i = 0; i < time.length; i++) {
      ages[size] = time[i];
      levels[size] = survival[i];
      if (failures[i] > 0 || i === time.length - 1) size++;
    }
    const hazard = hazardsAt(ages.subarray(0, size), model, start);
    return distance.overSteps({ survival: levels, hazard, units });
  };
}

function atAges(distance: Distance, data: LifeData, ages: Float64Array): Trial["measure"] {
  const [start, { units }] = [firstEntry(data), summarise(data)];
  return ({ time, survival }, model) => {
    const last = time.length - 1;
    const known = survival[last] > 0 ? ages.subarray(0, countAtMost(ages, time[last])) : ages;
    const levels = newFloats(known.length);
    for (let k = 0, passed = 0; k < known.length; k++) {
      while (passed <= last && time[passed] <= known[k]) passed++;
      levels[k] = passed > 0 ? survival[passed - 1] : 1;
    }
    return distance.atAges({ survival: levels, hazard: hazardsAt(known, model, start), units });
  };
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
  const rounding = isCoarse ? yield* roundingOf(hypothesis, data, curve) : undefined;
  const source = rounding?.model ?? hypothesis.model;
  const byAge = schemeByAge(data, curve);
  const { ends, scheme } = simulationClasses(source, byAge, rounding?.grid);
  const measure = atAges(distance, data, Float64Array.from(ends));
  const { fitted } = hypothesis;
  return {
    source,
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

/** The bootstrap that repeats how `data` were observed. `observed` is their distance over all steps of their `curve`. */
export function* trialOf(
  distance: Distance,
  hypothesis: Hypothesis,
  data: LifeData,
  curve: SurvivalCurve,
  observed: number,
): Work<Trial> {
  const failures = failureAges(curve);
  const foreseen = failures.x.length > MOST_AGES ? Infinity : foreseenFailures(hypothesis, curve);
  if (foreseen > MOST_AGES + 3 * sum(failures.weight))
    return yield* trialInClasses(distance, hypothesis, data, curve, failures);
  const rounding = yield* roundingOf(hypothesis, data, curve);
  const scheme = rounding?.isOfSuspensions
    ? roundedScheme(data, curve, rounding.grid)
    : { ...schemeOf(data, curve), grid: rounding?.grid };
  const source = rounding?.model ?? hypothesis.model;
  const followed = rowsToFollow(data, curve, scheme);
  const failureRows = rounding && !followed ? failures.x.length : Math.max(foreseen, sum(failures.weight));
  return {
    source,
    fitted: hypothesis.fitted,
    simulator: (random) =>
      followed ? unitSimulator(followed, scheme, source, random) : simulator(scheme, source, random),
    measure: overSteps(distance, data),
    observed,
    rows: failureRows + (followed?.filter(({ status }) => status === SUSPENDED) ?? scheme.stops).length,
    notes: rounding ? [`Some failures tie, so the p-value allows for times ${rounding.words}.`] : [],
  };
}
