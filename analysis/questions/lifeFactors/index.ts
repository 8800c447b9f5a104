import { SIGNIFICANCE } from "../../../src/goodness/hypothesis";
import { listed } from "../../../src/wording";
import type { ChoiceField, Field, NumberField } from "../../answers/field";
import type { InputField, Study } from "../../answers/study";
import {
  call,
  cellOf,
  cells,
  isEmpty,
  lookUp,
  op,
  orElse,
  scalar,
  sideBySide,
  sum,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import { counted, named, percent, pValue, say } from "../../formula/words";
import { factorColumns, idFor, REGISTERS, type FactorColumn } from "../../reading/arrangements/factors";
import { observationsOf } from "../../reading/arrangements/observations";
import type { Chart, Figure, Report } from "../../report/report";
import type { Analysis } from "../analysis";
import { alignedLives, underHeader } from "../shared/alignedLives";
import { ratioChart } from "../shared/ratioChart";
import { effectAt, type Effect } from "./effects";
import { CONFIDENCE, inUnit, skippedCaution, unitField } from "../shared/lives";
import { shapeFigure } from "../shared/modelFigures";
import { groupsProbabilityPlot } from "../shared/probabilityPlot";

const MOST_SHOWN = 10;

const MODEL: ChoiceField = {
  kind: "choice",
  id: "model",
  label: "What to compare",
  initial: "life",
  advanced: true,
  choices: [
    { value: "life", label: "Length of life, by a distribution" },
    { value: "cox", label: "Rate of failure, by Cox's model" },
  ],
};

const DISTRIBUTION: ChoiceField = {
  kind: "choice",
  id: "distribution",
  label: "Distribution",
  initial: "weibull",
  choices: ["Weibull", "Lognormal", "Exponential", "Loglogistic"].map((label) => ({
    value: label.toLowerCase(),
    label,
  })),
};

const isCox = (study: Study) => study.answer(MODEL) === "cox";

/** It starts at a typical unit: the commonest level, or the median amount. */
function whatIfField({ column, levels }: FactorColumn): InputField {
  const asked = { id: idFor("whatIf", column), label: `What if: ${column.name}`, advanced: true };
  if (levels) {
    const choices = levels.toSorted().map((value) => ({ value, label: value }));
    return { ...asked, kind: "choice", initial: levels[0] ?? "", choices } satisfies ChoiceField;
  }
  const values = column.values.subarray(0, 5000).filter(Number.isFinite).sort();
  return { ...asked, kind: "number", is: "any", initial: values[values.length >> 1] } satisfies NumberField;
}

/** The arguments that the functions share, for the rows that have every factor, and how many lack one. */
function dataOf(study: Study) {
  const factors = factorColumns(study);
  const isWhole = op(sum(factors.map(({ cells: own }) => when(isEmpty(own), 1, 0))), "=", 0);
  const complete = working("Has every factor", isWhole, 1, "data");
  const { times, ends = times } = observationsOf(study);
  const hasLife = op(op(times, "<>", ""), "+", op(ends, "<>", ""));
  return {
    factors: underHeader(
      "Factors",
      factors.map(({ column, cells: own }) => [column.name, own]),
    ),
    lives: alignedLives(observationsOf(study), "Lives with every factor", complete),
    lacking: scalar("Rows that lack a factor", call("SUM", when(complete, 0, when(hasLife, 1, 0)))),
  };
}

function headlineOf(study: Study, top: Effect): Expr {
  const names = factorColumns(study).map(({ column }) => column.name);
  const others = names.map((name) => {
    const rest = names.filter((other) => other !== name);
    return rest.length === 0 ? "" : `, at the same ${listed(rest)}`;
  });
  const place = call("MATCH", top.factor, sideBySide(names), 0);
  const held =
    names.length === 1 ? "" : orElse(call("CHOOSE", place, ...others), ", with the other factors the same");
  const finding = say`${top.sentence}${held}. Records show association, not cause.`;
  // The best of several factors looks better than it is, so its p-value is multiplied by their number.
  return when(
    op(op(top.p, "*", names.length), "<", SIGNIFICANCE),
    say`${top.factor} ${names.length > 1 ? "matters most" : "matters"} (${pValue(top.p)}). ${finding}`,
    when(
      op(top.p, "<", SIGNIFICANCE),
      say`${top.factor} may matter (${pValue(top.p)}), though among ${names.length} factors that could be chance. ${finding}`,
      say`No factor shows a clear effect on life. The nearest is ${top.factor} (${pValue(top.p)}). More failures might still show one.`,
    ),
  );
}

function residualPlot(study: Study, residuals: Expr, distribution: Expr): Chart {
  const model = working("Fit to the residuals", call("LIFE.FIT", distribution, residuals), 5);
  const plot = groupsProbabilityPlot(study, [{ name: "Residuals", model, lives: residuals }]);
  const title = isCox(study) ? "Cumulative hazard at failure" : "Age over the unit's own fitted life";
  return { ...plot, title: "Probability plot of the residuals", x: { ...plot.x, title }, legend: false };
}

function whatIfFigures(study: Study, model: Expr): Figure[] {
  const figure = (label: string, row: string, column = 2): Figure => ({
    label,
    value: orElse(lookUp(model, row, column), "not known"),
    format: "number",
  });
  return [
    figure(inUnit(study, "What if: B10 life"), "B10"),
    figure("What if: B10, lower bound", "B10", 4),
    figure("What if: B10, upper bound", "B10", 5),
    figure(inUnit(study, "What if: median life"), "median"),
  ];
}

function whatIfCaution(study: Study): Expr {
  const outside = factorColumns(study).flatMap((factor) => {
    if (factor.levels) return [];
    const value = study.input(whatIfField(factor));
    return [op(op(value, "<", call("MIN", factor.cells)), "+", op(value, ">", call("MAX", factor.cells)))];
  });
  return outside.length === 0
    ? ""
    : when(
        op(sum(outside), ">", 0),
        "The what-if lies outside the values in the records, so it is an extrapolation.",
      );
}

function report(study: Study): Report {
  const cox = isCox(study);
  const [distribution, confidence] = [cox ? "cox" : study.input(DISTRIBUTION), study.input(CONFIDENCE)];
  const { factors, lives, lacking } = dataOf(study);
  const regression = working(
    "Regression",
    call("LIFE.REGRESS", distribution, factors, ...lives, confidence),
    7,
  );
  const ranking = working("Ranking", call("LIFE.EFFECTS", distribution, factors, ...lives, confidence), 7);
  const residuals = working("Residuals", call("LIFE.RESIDUALS", distribution, factors, ...lives), 5, "data");
  const terms = factorColumns(study).reduce(
    (count, { levels }) => count + (levels ? levels.length - 1 : 1),
    0,
  );
  const effects = Array.from({ length: Math.max(1, Math.min(MOST_SHOWN, terms)) }, (_, row) =>
    effectAt(ranking, row + 2, cox),
  );
  const values = cox
    ? null
    : sideBySide(factorColumns(study).map((factor) => study.input(whatIfField(factor))));
  const whatIf =
    values && working("What if", call("LIFE.AT", distribution, factors, values, ...lives, confidence), 5);
  const model = cox
    ? "Cox's proportional hazards, with Efron's ties"
    : say`A ${named(distribution)} regression, in which each factor multiplies life`;

  return {
    headline: headlineOf(study, effects[0]),
    cautions: [
      lookUp(regression, "note"),
      cox ? "" : whatIfCaution(study),
      when(op(lacking, ">", 0), say`Left out ${counted(lacking, "row")} with an empty factor.`),
      skippedCaution(study),
    ],
    method: say`${model}. Factors are ranked by likelihood-ratio tests, and the bounds have ${percent(confidence)} confidence. Something that was not recorded may lie behind any of these effects: only a trial can show cause. If the model suits, the residuals lie near their line.`,
    figures: [
      { label: "Ratio for the strongest factor", value: cellOf(ranking, 2, 4), format: "number" },
      ...(whatIf ? [...whatIfFigures(study, whatIf), shapeFigure(regression, distribution)] : []),
      { label: "Failures", value: lookUp(regression, "failures"), format: "whole" },
      { label: "Still running (suspensions)", value: lookUp(regression, "suspensions"), format: "whole" },
    ],
    charts: [
      ratioChart(
        "Each effect, with its bounds",
        cox ? "Times the rate of failure" : "Times as long",
        effects,
      ),
      residualPlot(study, residuals, cox ? "exponential" : distribution),
    ],
    tables: [
      {
        title: "In words, with the other factors the same",
        value: cells("In words", [
          ["factor", "effect"],
          ...effects.map(({ factor, verdict }) => [orElse(factor), verdict]),
        ]),
        formats: ["text", "words"],
        rows: effects.length + 1,
      },
      {
        title: "The factors, strongest first, with each one's p-value",
        value: ranking,
        formats: ["text", "text", "text", "number", "number", "number", "p-value"],
      },
    ],
  };
}

function options(study: Study): Field[] {
  const ofLife = isCox(study) ? [] : [DISTRIBUTION, ...factorColumns(study).map(whatIfField)];
  return [MODEL, ...ofLife, unitField(study), CONFIDENCE];
}

export const lifeFactors: Analysis = {
  id: "life-factors",
  question: "What makes it last longer?",
  name: "What drives life",
  about: "Supplier, site, load and temperature, each with the others held the same",
  arrangements: REGISTERS,
  options,
  report,
};
