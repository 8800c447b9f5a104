import type { Field, NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { call, cells, lookUp, op, scalar, when, working, type Expr } from "../formula/expr";
import { counted, percent, rounded, say } from "../formula/words";
import { LIVES } from "../reading/arrangements";
import { hasUnlistedSurvivors } from "../reading/arrangements/observations";
import { RUNNING } from "../reading/arrangements/survivors";
import { failures } from "../reading/tallies";
import { BLUE, ORANGE, slice, type Chart, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import { decisionCautions } from "./shared/decisionCautions";
import { DISTRIBUTION, fitMethod, plainModel } from "./shared/fit";
import { isHistory, unitsInService, withUnits } from "./shared/inService";
import { ageInWords, inUnit, unitAfter, unitField } from "./shared/lives";
import { probabilityPlot } from "./shared/probabilityPlot";

const horizonField = (study: Study): NumberField => ({
  kind: "number",
  id: "horizon",
  label: inUnit(study, "Time the stock must last"),
  hint: "The age that each unit will gain until the next delivery.",
  is: "positive",
});

const SERVICE_LEVEL: NumberField = {
  kind: "number",
  id: "serviceLevel",
  label: "Service level",
  hint: "The chance that the stock does not run out.",
  is: "percent",
  initial: 0.95,
};

const REPLACE_AT: NumberField = {
  kind: "number",
  id: "replaceAt",
  label: "Age of planned replacement",
  hint: "Only if units are changed before they fail. Those changes take spares too.",
  is: "positive",
  optional: true,
};

const FURTHER: NumberField = {
  kind: "number",
  id: "furtherUnits",
  label: "Further units in service",
  hint: "Beside those that the data show as running. They need spares, but are not used in the fit.",
  is: "count",
  initial: 0,
};

const FURTHER_AGE: NumberField = {
  kind: "number",
  id: "furtherAge",
  label: "Their age today",
  is: "any",
  initial: 0,
};

/** A table of failures alone says nothing of the fleet, so that must be asked. */
function furtherField(study: Study): NumberField {
  const hasNone =
    study.questions.some(({ id }) => id === RUNNING.id) && !hasUnlistedSurvivors(study) && !isHistory(study);
  if (!hasNone) return FURTHER;
  const hint = "The data list failures alone. How many units need spares?";
  return {
    ...FURTHER,
    label: "Units in service",
    hint,
    is: "positive count",
    initial: undefined,
  };
}

const hasFurther = (study: Study) => Number(study.answer(furtherField(study))) > 0;

function options(study: Study): Field[] {
  const further = furtherField(study);
  const age = {
    ...FURTHER_AGE,
    objection: Number(study.answer(FURTHER_AGE)) < 0 ? "Enter 0 or more." : undefined,
  };
  return [
    horizonField(study),
    SERVICE_LEVEL,
    REPLACE_AT,
    further,
    ...(hasFurther(study) ? [age] : []),
    unitField(study),
    { ...DISTRIBUTION, advanced: true },
  ];
}

const POINTS = 40;
const OTHER_LEVELS = [0.5, 0.8, 0.9, 0.95, 0.99];

function riskChart(expected: Expr, stock: Expr, risk: Expr, riskOf: (stocks: Expr) => Expr): Chart {
  const margin = scalar("Margin", call("MAX", op(stock, "-", expected), op(call("SQRT", expected), "+", 1)));
  const least = scalar("Least stock shown", call("MAX", 0, call("INT", op(expected, "-", margin))));
  const span = op(op(op(expected, "+", op(2, "*", margin)), "-", least), "/", POINTS - 1);
  const stocks = working(
    "Stocks",
    op(least, "+", call("ROUND", op(op(call("SEQUENCE", POINTS), "-", 1), "*", span), 0)),
  );
  const risks = working("Chances of running out", riskOf(stocks));
  const chosen = cells("Stock to hold", [[stock, risk]]);
  return {
    kind: "scatter",
    title: "Chance of running out",
    x: { title: "Spares in stock" },
    y: { title: "Chance of running out", min: 0, max: 1, format: "0%" },
    legend: true,
    series: [
      {
        name: "Other stocks",
        x: slice(stocks, 0, POINTS),
        y: slice(risks, 0, POINTS),
        look: "line",
        color: BLUE,
      },
      {
        name: "Stock to hold",
        x: slice(chosen, 0, 1),
        y: slice(chosen, 1, 1),
        look: "points",
        color: ORANGE,
      },
    ],
  };
}

function report(study: Study): Report {
  const [horizon, level] = [study.input(horizonField(study)), study.input(SERVICE_LEVEL)];
  const replaceAt = study.optionalInput(REPLACE_AT);
  const model = plainModel(study);
  const { ages, counts } = hasFurther(study)
    ? withUnits(
        unitsInService(study),
        "further units",
        study.input(furtherField(study)),
        study.input(FURTHER_AGE),
      )
    : unitsInService(study);
  const neededAt = (title: string, confidence: Expr) =>
    working(title, call("SPARES.NEEDED", model, ages, horizon, counts, confidence, replaceAt), 2);
  const riskOf = (stocks: Expr) => call("SPARES.RISK", model, ages, horizon, stocks, counts, replaceAt);
  const needed = neededAt("Spares", level);
  const [expected, stock] = [lookUp(needed, "expected"), lookUp(needed, "stock")];
  const risk = scalar("Chance of running out", riskOf(stock));
  const units = scalar("Units in service today", call("SUM", counts));
  const period = unitAfter(study)
    ? say`the next ${rounded(horizon)}${unitAfter(study)}`
    : say`a further age of ${rounded(horizon)}`;
  const planned = when(
    op(replaceAt, "=", ""),
    "",
    say`, with planned changes at ${ageInWords(study, replaceAt)}`,
  );
  const others = cells("Other service levels", [
    ["service level", "stock"],
    ...OTHER_LEVELS.map((other) => [other, lookUp(neededAt(`Spares at ${100 * other}%`, other), "stock")]),
  ]);

  return {
    headline: say`Hold ${counted(stock, "spare")} to be ${percent(level)} sure of covering ${period}. The ${counted(units, "unit")} in service should need about ${rounded(expected)}${planned}.`,
    cautions: [
      call("SUBSTITUTE", lookUp(needed, "note"), "replaceAt", "the planned age"),
      ...decisionCautions(study, model),
    ],
    method: say`${fitMethod(model)} Each unit goes on from its age today, and each replacement starts new and may fail in its turn. The stock allows for chance, and for the uncertainty of the fit. No failed part comes back repaired.`,
    figures: [
      { label: "Spares to stock", value: stock, format: "whole" },
      { label: "Expected demand", value: expected, format: "number" },
      { label: "Chance of running out", value: risk, format: "percent" },
      { label: "Units in service", value: units, format: "whole" },
      { label: "Failures", value: failures(study), format: "whole" },
    ],
    charts: [riskChart(expected, stock, risk, riskOf), probabilityPlot(study, model)],
    tables: [
      {
        title: "Other service levels",
        value: others,
        formats: ["percent", "whole"],
        rows: OTHER_LEVELS.length + 1,
      },
    ],
  };
}

export const spares: Analysis = {
  id: "spares",
  question: "How many spares do I need?",
  name: "Spares",
  about: "The stock that lasts, from today's ages",
  arrangements: LIVES,
  options,
  report,
};
