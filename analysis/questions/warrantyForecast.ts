import { call, cellOf, isEmpty, op, orElse, when, working, type Expr } from "../formula/expr";
import { counted, percent, rounded, say, whole } from "../formula/words";
import { agesWith } from "../reading/arrangements/ages";
import { datesWith } from "../reading/arrangements/dates";
import type { Arrangement } from "../reading/arrangement";
import { nevadaChart } from "../reading/arrangements/warranty/chart";
import { chartColumns } from "../reading/arrangements/warranty/chartShape";
import { A_MONTH, WARRANTY_LIMIT } from "../reading/arrangements/warranty/fields";
import { monthlyUse, salesAndClaims } from "../reading/arrangements/warranty/sales";
import { listsOnlyClaims, listsSales } from "../reading/arrangements/warranty/salesRoles";
import { noSurerThan } from "../reading/assign";
import { explain } from "../reading/readings";
import type { Chart, Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { Field, NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { failures, survivors } from "../reading/tallies";
import { plottable } from "../report/report";
import { band } from "./shared/charts";
import { DISTRIBUTION, fitCautions, fitMethod, plainModel } from "./shared/fit";
import { CONFIDENCE, unitField } from "./shared/lives";
import { probabilityPlot } from "./shared/probabilityPlot";

const MOST_PERIODS = 120;

const PERIODS: NumberField = {
  kind: "number",
  id: "periods",
  label: "Periods to forecast",
  is: "positive count",
  initial: 12,
  most: MOST_PERIODS,
};

const PERIOD_LENGTH: NumberField = {
  kind: "number",
  id: "periodLength",
  label: "Age gained in a period",
  hint: "For a monthly forecast: 1 if ages are in months, 30.4 if in days, or a month's km.",
  is: "positive",
};

/** Where the ages follow the calendar, a period is a month unless the user says otherwise. */
function periodLengthField(study: Study): NumberField {
  return { ...PERIOD_LENGTH, initial: A_MONTH[study.draft.arrangement?.unit(study) ?? ""] };
}

const listsUnits = ({ draft }: Study) =>
  draft.arrangement !== salesAndClaims && draft.arrangement !== nevadaChart;

function periodLength(study: Study): Expr {
  if (listsUnits(study)) return study.input(periodLengthField(study));
  return study.draft.arrangement === salesAndClaims ? monthlyUse(study) : 1;
}

function periodNoun(study: Study): string {
  const { arrangement } = study.draft;
  if (arrangement === nevadaChart) return nevadaChart.unit(study).replace(/s$/, "");
  return arrangement === salesAndClaims ? "month" : "period";
}

function claimsChart(forecast: Expr, noun: string): Chart {
  const rows = op(call("SEQUENCE", MOST_PERIODS), "+", 1);
  const periods = { rows: MOST_PERIODS, node: working("Periods", plottable(cellOf(forecast, rows, 1))) };
  const claims = working("Claims", plottable(cellOf(forecast, rows, op(call("SEQUENCE", 1, 3), "+", 1))), 3);
  return {
    kind: "scatter",
    title: "Claims to come, with prediction bounds",
    x: { title: `${noun[0].toUpperCase()}${noun.slice(1)}s ahead`, min: 0 },
    y: { title: `Claims in the ${noun}`, min: 0 },
    series: band("Expected", periods, claims).map((series, i) =>
      i === 0 ? { ...series, look: "line and points" } : series,
    ),
  };
}

function report(study: Study): Report {
  const model = plainModel(study);
  const [periods, confidence] = [study.input(PERIODS), study.input(CONFIDENCE)];
  const asked = study.questions.find(({ id }) => id === WARRANTY_LIMIT.id);
  const limit = study.optionalInput(asked?.kind === "number" ? asked : WARRANTY_LIMIT);
  const forecast = call(
    "WARRANTY.FORECAST",
    model,
    study.lives,
    periods,
    periodLength(study),
    limit,
    confidence,
  );
  const total = cellOf(forecast, call("ROWS", forecast), 5);
  const [next, fewest, most] = [2, 3, 4].map((column) => cellOf(forecast, 2, column));
  const noun = periodNoun(study);
  const soon = orElse(say` The first ${noun} should bring ${whole(fewest)} to ${whole(most)}.`);

  return {
    headline: say`Expect about ${rounded(total)} more claims in the next ${counted(periods, noun)}.${soon}`,
    cautions: [
      when(
        op(survivors(study), "=", 0),
        "No unit is still running, so there is nothing to forecast. Add the units that have not failed.",
      ),
      when(
        isEmpty(limit),
        `With no “${WARRANTY_LIMIT.label}”, every failure counts as a claim, however old the unit.`,
      ),
      ...fitCautions(study, model),
    ],
    method: say`${fitMethod(model)} The forecast covers the units now in service, not future sales or replacements. Prediction bounds, at ${percent(confidence)}, include the model's uncertainty.`,
    figures: [
      { label: "Claims to come", value: total, format: "number" },
      { label: `Claims in the first ${noun}`, value: next, format: "number" },
      { label: "Claims so far", value: failures(study), format: "whole" },
      { label: "Units without a claim", value: survivors(study), format: "whole" },
    ],
    charts: [claimsChart(forecast, noun), probabilityPlot(study, model)],
    tables: [
      { title: "Forecast", value: forecast, formats: ["whole", "number", "whole", "whole", "number"] },
    ],
  };
}

function options(study: Study): Field[] {
  const ofList = listsUnits(study) ? [periodLengthField(study), WARRANTY_LIMIT] : [];
  return [PERIODS, ...ofList, DISTRIBUTION, unitField(study), CONFIDENCE];
}

/** A list of units, unless the table is a chart, or holds only sales or claims and so needs the other beside it. */
function ofUnits(arrangement: Arrangement): Arrangement {
  return {
    ...arrangement,
    explain(table, place) {
      const found = explain(arrangement, table, place);
      return listsSales(table) || listsOnlyClaims(table) || chartColumns(table)?.signs
        ? noSurerThan(found, "possible")
        : found;
    },
  };
}

export const warrantyForecast: Analysis = {
  id: "warranty-forecast",
  question: "How many claims are coming?",
  name: "Warranty forecast",
  about: "From sales and claims, a warranty chart or ages",
  arrangements: [ofUnits(agesWith()), salesAndClaims, nevadaChart, ofUnits(datesWith())],
  options,
  report,
};
