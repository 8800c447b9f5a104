// With no failure nothing can be fitted, but a known shape turns the ages reached into a life that has been shown.
import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, cellOf, cells, op, when, working, type Expr } from "../../formula/expr";
import { counted, percent, say, whole } from "../../formula/words";
import { failures, survivors } from "../../reading/tallies";
import { BLUE, plottable, type Chart, type Table } from "../../report/report";
import { agesUpTo, curve, survivalChart } from "./charts";
import { CONFIDENCE, oldestAge, skippedCaution } from "./lives";

export const KNOWN_SHAPE: NumberField = {
  kind: "number",
  id: "knownShape",
  label: "Known Weibull shape",
  hint: "From earlier failures of like parts: 1 for random failures, 2 to 4 for wear.",
  ask: "No unit has failed, so the data cannot tell the Weibull shape. What shape do like parts have? It is 1 for random failures, and 2 to 4 for wear.",
  is: "positive",
};

const OTHER_SHAPES = [1, 1.5, 2, 3, 4];

/** The level whose lower bound has the report's confidence on its own. */
const twoSided = (study: Study) => call("MAX", op(op(2, "*", study.input(CONFIDENCE)), "-", 1), 1e-9);

const weibayes = (study: Study, shape: Expr) => call("WEIBULL.WEIBAYES", shape, study.lives);

export const knownShapeModel = (study: Study) =>
  study.once("known shape", () => working("Model", weibayes(study, study.input(KNOWN_SHAPE)), 5));

/** The one-sided lower bound on the age by which `fraction` fails. */
export const lifeShown = (study: Study, model: Expr, fraction: Expr) =>
  cellOf(call("LIFE.QUANTILE", model, fraction, twoSided(study)), 1, 2);

/** The report is live, so a failure may have been added since. */
export function noFailureInWords(study: Study): Expr {
  const units = counted(op(failures(study), "+", survivors(study)), "unit");
  return when(
    op(failures(study), "=", 0),
    say`None of ${units} has failed.`,
    say`${whole(failures(study))} of ${units} failed.`,
  );
}

export const knownShapeMethod = (study: Study) =>
  say`Weibayes: a Weibull distribution with the shape that was given. The life shown is its one-sided lower bound, at ${percent(study.input(CONFIDENCE))} confidence. The true life may be far longer.`;

export function knownShapeCautions(study: Study): Expr[] {
  const onShape = when(
    op(failures(study), "<", 2),
    "This rests on the shape that was given, which the data cannot check.",
    "There are failures now. Edit this analysis to fit the shape to them.",
  );
  return [onShape, skippedCaution(study)];
}

export function shownReliabilityChart(study: Study): Chart {
  const span = agesUpTo("Ages", op(oldestAge(study), "*", 2));
  const bounds = call("LIFE.SURV", knownShapeModel(study), span.node, twoSided(study));
  const shown = curve("At least", span, working("Reliability shown", plottable(bounds), 3), BLUE, 1);
  return survivalChart(study, "Reliability shown: at least this share still works", [shown]);
}

export function otherShapesTable(study: Study, fraction: Expr): Table {
  const rows = OTHER_SHAPES.map((shape) => [shape, lifeShown(study, weibayes(study, shape), fraction)]);
  return {
    title: "With other shapes",
    value: cells("With other shapes", [["shape", "life shown"], ...rows]),
    formats: ["text", "number"],
    rows: rows.length + 1,
  };
}
