import { InputError } from "../../src/errors";
import type { Model } from "../../src/model";
import { survivalBounds, type IntervalKind, type SurvivalCurve } from "../../src/nonparametric/kaplanMeier";
import { stepModel } from "../../src/nonparametric/stepModel";
import type { Work } from "../../src/work";
import { columnOf, readNumbers, refuse } from "./column";
import { normalise, type Grid, type Table } from "./grid";
import { longTable, orEmpty, requireSpillable } from "./results";

const HEADINGS = ["time", "at risk", "failures", "suspensions", "survival", "std error", "lower", "upper"];

/** The table of `KM.SURV`. */
export function curveTable(curve: SurvivalCurve, confidence: number, kind: IntervalKind): Work<Table> {
  const { time, atRisk, failures, suspensions, logVariance } = curve;
  requireSpillable(time.length + 1, "Give the ages you need in the argument at.");
  const boundsAfter = survivalBounds(curve, confidence, kind);
  return longTable(HEADINGS, time.length, (i) => {
    const { estimate, lower, upper } = boundsAfter(i);
    const error = estimate * Math.sqrt(logVariance[i]);
    return [
      time[i],
      atRisk[i],
      failures[i],
      suspensions[i],
      estimate,
      orEmpty(error),
      orEmpty(lower),
      orEmpty(upper),
    ];
  });
}

/** Reads any table with the columns `time` and `survival` as a step curve. */
export function readCurveTable(rows: Grid): Model | undefined {
  const headings = rows[0].map((cell) => (typeof cell === "string" ? normalise(cell) : ""));
  if (!headings.includes("time") || !headings.includes("survival")) return undefined;
  const [timeColumn, survivalColumn] = ["time", "survival"].map((name) =>
    columnOf("model", rows, headings.indexOf(name)),
  );
  const [time, survival] = [timeColumn, survivalColumn].map((column) => readNumbers(column, { start: 1 }));
  let size = 0;
  for (let i = 1; i < rows.length; i++) {
    // A spare row, whose cells may arrive as 0.
    if (!time[i] && !survival[i]) continue;
    if (!(size > 0 ? time[i] > time[size - 1] : time[i] >= 0))
      refuse(timeColumn, i, "must be a time later than the one above.");
    if (!(survival[i] >= 0 && survival[i] <= (size > 0 ? survival[size - 1] : 1))) {
      refuse(survivalColumn, i, "must be a survival from 0 to 1, and no higher than the one above.");
    }
    [time[size], survival[size]] = [time[i], survival[i]];
    size++;
  }
  if (size === 0)
    throw new InputError("model has a header but no rows. Select the whole table, for example E2#.");
  return stepModel(time.subarray(0, size), survival.subarray(0, size));
}
