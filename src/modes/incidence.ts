import { NO_LABEL, type LabelledData } from "../data/labelled";
import { riskSets } from "../data/riskSets";
import { SAME_AGE } from "../data/ties";
import { productLimit } from "../nonparametric/kaplanMeier";
import { countAtMost } from "../numeric/elementary";
import { rankedCauses } from "./loss";

export interface Incidence {
  /** The most frequent first. */
  readonly labels: readonly (string | number)[];
  /** For each cause, the fraction of all units lost to it by each age asked for; NaN past `horizon`. */
  readonly lost: readonly Float64Array[];
  /** The last age for which that is known: finite if the data end while units survive. */
  readonly horizon: number;
}

/**
 * The cumulative incidence of each cause (Aalen and Johansen, 1978): each drop of the Kaplan-Meier curve of all
 * causes is shared among the failures at that age.
 */
export function incidence(caused: LabelledData, at: Float64Array): Incidence {
  // An age that is a failure's but for rounding counts that failure.
  const ages = at.map((age) => age * (1 + SAME_AGE));
  const { data, labelOf } = caused;
  const { time, atRisk, survival } = productLimit(riskSets(data));
  const horizon = survival[time.length - 1] > 0 ? time[time.length - 1] : Infinity;
  const ascending = ages.filter((age) => !Number.isNaN(age)).sort();
  const descending = ascending.map((age) => -age).reverse();

  const totals = caused.labels.map(() => new Float64Array(ascending.length + 1));
  labelOf.forEach((cause, row) => {
    if (cause === NO_LABEL) return;
    const step = countAtMost(time, data.time[row]) - 1;
    const agesBefore = ascending.length - countAtMost(descending, -data.time[row]);
    totals[cause][agesBefore] += ((step > 0 ? survival[step - 1] : 1) * data.count[row]) / atRisk[step];
  });
  for (const total of totals) for (let i = 1; i < total.length; i++) total[i] += total[i - 1];

  const places = ages.map((age) => countAtMost(ascending, age) - 1);
  const causes = rankedCauses(caused);
  return {
    labels: causes.map(({ label }) => label),
    lost: causes.map(({ index }) =>
      ages.map((age, i) => (age <= horizon * (1 + 2 * SAME_AGE) ? totals[index][places[i]] : NaN)),
    ),
    horizon,
  };
}
