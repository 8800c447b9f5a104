import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import type { Model } from "../model";
import type { SurvivalCurve } from "../nonparametric/kaplanMeier";
import { newFloats } from "../numeric/arrays";
import { countAtMost, extent } from "../numeric/elementary";
import type { Distance } from "./distances";

/** A distance of a curve from a model, taken alike on the data and on each simulated sample. */
export type Measure = (curve: SurvivalCurve, model: Model) => number;

/** With late entry the curve starts at the first entry, so the model is taken from there too. */
export function hazardsAt(ages: Float64Array, model: Model, start: number): Float64Array {
  const spent = start > 0 ? model.cumulativeHazard(start) : 0;
  const hazards = newFloats(ages.length);
  for (let i = 0; i < ages.length; i++) hazards[i] = Math.max(0, model.cumulativeHazard(ages[i]) - spent);
  return hazards;
}

const firstEntry = ({ entry }: LifeData) => (entry ? extent(entry)[0] : 0);

/** Measures at each drop of the curve and at its end: between them it is flat. */
export function overSteps(distance: Distance, data: LifeData): Measure {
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

/** Measures at the ascending `ages`, as far as the curve is known. */
export function atAges(distance: Distance, data: LifeData, ages: Float64Array): Measure {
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
