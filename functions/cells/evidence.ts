import { weibull } from "../../src/distributions/weibull";
import { sum } from "../../src/numeric/elementary";
import type { Evidence } from "../../src/maintenance/doubt";
import { normalise, type Grid } from "./grid";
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

/** The failures that a table of `KM.SURV`, up to `lastAge`, or of `MODES.FIT` lists; NaN if it lists none. */
export function failuresListed(table: Grid, lastAge = Infinity): number {
  const columnIn = (row: Grid[number], heading: string) =>
    row.findIndex((cell) => typeof cell === "string" && normalise(cell) === heading);
  const header = table.find((row) => row.some((cell) => typeof cell === "string" && cell.trim())) ?? [];
  const [failures, time] = [columnIn(header, "failures"), columnIn(header, "time")];
  if (failures < 0) return NaN;
  return sum(table.map((row) => (numberIn(row[time]) > lastAge ? 0 : numberIn(row[failures]) || 0)));
}
