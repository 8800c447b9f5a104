import { weibull } from "../../src/distributions/weibull";
import type { Evidence } from "../../src/maintenance/doubt";
import type { Model } from "../../src/model";
import { sum } from "../../src/numeric/elementary";
import { isBlank, normalise, type Grid } from "./grid";
import type { ReadModel } from "./model";
import { numberIn } from "./options";

/** What a model table says of its own uncertainty; undefined for a kind of table that has no standard errors. */
export function evidenceIn({ stored, powerLaw }: ReadModel): Evidence | undefined {
  if (!powerLaw) return stored?.fit;
  const { shape, scale, covariance, failures } = powerLaw;
  const errors = covariance.map((row, i) => Math.sqrt(row[i]));
  return {
    distribution: weibull,
    parameters: [shape, scale],
    errors,
    correlation: covariance.map((row, i) =>
      row.map((cell, j) => (i === j ? 1 : cell / errors[i] / errors[j] || 0)),
    ),
    method: "mle",
    failures,
    suspensions: NaN,
    notes: [],
  };
}

/** The rows of a table of `KM.SURV` or `MODES.FIT` that list failures. A mode's `time` is NaN. */
function failureRows(table: Grid): { time: number; failures: number }[] {
  const isText = (cell: unknown): cell is string => typeof cell === "string" && !isBlank(cell);
  const header = table.find((row) => row.some(isText)) ?? [];
  const [time, failures] = ["time", "failures"].map((heading) =>
    header.findIndex((cell) => isText(cell) && normalise(cell) === heading),
  );
  return table
    .map((row) => ({ time: numberIn(row[time]), failures: numberIn(row[failures]) }))
    .filter((row) => row.failures > 0);
}

/** The failures that such a table lists, up to `lastAge`; NaN if it lists none. */
export function failuresListed(table: Grid, lastAge = Infinity): number {
  return sum(failureRows(table).map(({ time, failures }) => (time > lastAge ? 0 : failures))) || NaN;
}

/**
 * How many complete lives a step curve is worth (Kish's effective size); NaN if its table does not tell.
 * Suspensions make the last failures weigh more, and so count for fewer.
 */
export function effectiveLives(table: Grid, model: Model): number {
  if (!model.steps) return NaN;
  let [squares, before] = [0, 1];
  for (const { time, failures } of failureRows(table)) {
    const after = model.reliability(time);
    [squares, before] = [squares + (before - after) ** 2 / failures, after];
  }
  return squares > 0 ? 1 / squares : NaN;
}
