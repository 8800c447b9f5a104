import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import type { LocationScale } from "../distributions/locationScale";
import { NoAnswerError } from "../errors";
import { correctedAic, type Fit } from "../fit/fit";
import { extent } from "../numeric/elementary";
import { rounded } from "../wording";
import { isEstimable } from "./climb";
import { isCategory } from "./factor";
import type { LifeFit } from "./factorFit";
import { parametersAt, type LifeRegression } from "./lifeRegression";
import { emptyTermNotes } from "./terms";

/** The fit for a unit with these terms, without notes; undefined if a cell cannot hold it. */
export function fitAt(
  distribution: LocationScale,
  regression: LifeRegression,
  data: LifeData,
  terms: readonly number[],
  offset = 0,
): Fit | undefined {
  const estimate = parametersAt(distribution.family, regression, terms, offset);
  if (!distribution.parameters.every(({ domain }, i) => domain.holds(estimate.parameters[i])))
    return undefined;
  const { failures, suspensions, units } = summarise(data);
  const { logLikelihood } = regression;
  return {
    distribution,
    ...estimate,
    method: "mle",
    positions: "benard",
    failures,
    suspensions,
    logLikelihood,
    aicc: correctedAic(logLikelihood, estimate.parameters.length + terms.length - 1, units),
    rSquared: NaN,
    notes: [],
  };
}

/** The life of a unit with these values: a number for each measure, and the index of a level for each category. */
export function modelAt(fit: LifeFit, values: readonly number[]): Fit {
  const { distribution, design, regression, data } = fit;
  const terms = design.rowAt(values);
  if (!isEstimable(regression.ridges, terms))
    throw new NoAnswerError(`The life at these values is not known. ${emptyTermNotes(fit).join(" ")}`);
  const fitted = fitAt(distribution, regression, data, terms);
  if (!fitted) {
    throw new NoAnswerError(
      "The life at these values is too extreme for a cell. Check that they are in the order and the units of factors.",
    );
  }
  const outside = design.factors.flatMap((factor, f) => {
    if (isCategory(factor)) return [];
    const [least, greatest] = extent(factor.values);
    if (values[f] >= least && values[f] <= greatest) return [];
    return [
      `Extrapolated: ${factor.name} is ${rounded(values[f], 6)}, but the data run from ${rounded(least, 6)} to ${rounded(greatest, 6)}.`,
    ];
  });
  return { ...fitted, notes: [...fit.notes, ...outside] };
}
