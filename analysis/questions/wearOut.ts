import { WEAR_PLOT_ROWS } from "../../functions/worksheet/wear";
import { PATHS } from "../../src/wear/paths";
import type { Field } from "../answers/field";
import type { Study } from "../answers/study";
import { call, cellOf, cells, isEmpty, lookUp, op, orElse, when, working, type Expr } from "../formula/expr";
import { counted, named, percent, rounded, say } from "../formula/words";
import {
  relationAndUnit,
  stressFields,
  stressIn,
  symbolAfter,
  useField,
} from "../reading/arrangements/stress";
import { readingsByInspection } from "../reading/arrangements/wear/byInspection";
import { readingsByUnit } from "../reading/arrangements/wear/byUnit";
import { longReadings } from "../reading/arrangements/wear/long";
import {
  layoutOf,
  limitOf,
  PATH,
  perAge,
  WEAR_STRESS,
  wearArguments,
} from "../reading/arrangements/wear/readings";
import {
  BLUE,
  COLORS,
  ORANGE,
  plottable,
  slice,
  type Chart,
  type Report,
  type Series,
  type Table,
} from "../report/report";
import type { Analysis } from "./analysis";
import { ageAxis, agesUpTo, curve, survivalChart } from "./shared/charts";
import { plainDistribution } from "./shared/fit";
import { ageInWords, CONFIDENCE, inUnit, unitAfter, unitField } from "./shared/lives";
import { coefficientFigure, shapeFigure } from "./shared/modelFigures";
import { probabilityPlot } from "./shared/probabilityPlot";

const DISTRIBUTION = plainDistribution(3);
const MOST_LISTED = 10;

function stressOf(study: Study) {
  const [column] = study.data(WEAR_STRESS);
  return column && stressIn(study, column);
}

function pathsChart(study: Study): Chart {
  const plot = working("Paths", call("WEAR.PLOT", ...wearArguments(study)), 6);
  const series = (
    name: string,
    column: number,
    look: Series["look"],
    color: string,
    rows = WEAR_PLOT_ROWS,
  ): Series => {
    return { name, x: slice(plot, column, rows, 1), y: slice(plot, column + 1, rows, 1), look, color };
  };
  const columns = layoutOf(study).readingColumns(study);
  return {
    kind: "scatter",
    title: "Each unit's path to the limit",
    x: ageAxis(study),
    y: { title: columns.length === 1 ? columns[0].name : "Reading" },
    legend: true,
    series: [
      series("Paths", 2, "line", BLUE),
      series("Readings", 0, "points", ORANGE),
      series("Limit", 4, "dashes", COLORS[6], 2),
    ],
  };
}

/** Lives at several stresses are of no one distribution, so they get no probability plot. */
function livesChart(study: Study, model: Expr): Chart {
  if (!stressOf(study)) return { ...probabilityPlot(study, model), title: "Probability plot of the lives" };
  const span = agesUpTo("Ages", call("LIFE.QUANTILE", model, 0.95));
  const survival = working("Reliability", plottable(call("LIFE.SURV", model, span.node)));
  return survivalChart(study, "Not yet worn out, in normal use", [
    curve("Reliability", span, survival, BLUE),
  ]);
}

/** As text, since the codes of a date format differ between locales. */
function isoDate(serial: Expr): Expr {
  const part = (name: string) => say`${when(op(call(name, serial), "<", 10), "0")}${call(name, serial)}`;
  return say`${call("YEAR", serial)}-${part("MONTH")}-${part("DAY")}`;
}

/** The units that will reach the limit first, with the sentence on the very first. */
function firstUnits(study: Study): { table: Table; sentence: Expr } {
  const clock = layoutOf(study).clock(study);
  // The preview can name a date only in the 1900 system.
  const isNamed = clock === "year" || (clock === "date" && !study.dateShift);
  const listing = working("Units by life left", call("WEAR.NEXT", ...wearArguments(study)), 5);
  const count = op(call("ROWS", listing), "-", 1);
  // Units that were last read on different days are due in the order of their dates.
  const body = cellOf(listing, op(call("SEQUENCE", call("MAX", count, 1)), "+", 1), call("SEQUENCE", 1, 5));
  const next = working("Units, soonest first", clock === "age" ? body : call("SORT", body, 4), 5);
  const moment = (row: number, column: number) => {
    const value = cellOf(next, row, column);
    if (!isNamed) return clock === "age" ? value : "";
    return clock === "date" ? isoDate(op(value, "*", perAge(study))) : say`${call("INT", value)}`;
  };
  const rows = Array.from({ length: MOST_LISTED }, (_, i) =>
    [
      cellOf(next, i + 1, 1),
      cellOf(next, i + 1, 2),
      moment(i + 1, 3),
      moment(i + 1, 4),
      cellOf(next, i + 1, 5),
    ].map((cell) => orElse(cell)),
  );
  const header = ["unit", "last reading", "read at", "at the limit", inUnit(study, "life left")];
  const value = cells("First to the limit", [header, ...rows]);
  const left = say`${rounded(cellOf(next, 1, 5))}${unitAfter(study)} after its last reading`;
  const due = isNamed ? say`${clock === "date" ? "about" : "in"} ${cellOf(value, 2, 4)}` : left;
  const momentFormat = clock === "age" ? "number" : "text";
  return {
    table: {
      title: "First to reach the limit",
      value,
      formats: ["text", "number", momentFormat, momentFormat, "number"],
      rows: rows.length + 1,
    },
    sentence: orElse(say` The next to reach it is “${cellOf(next, 1, 1)}”, ${due}.`),
  };
}

function pathsTable(study: Study, model: Expr): Table {
  const rows = PATHS.map(({ name }) => [
    name,
    lookUp(model, `scatter if ${name}`),
    lookUp(model, `B10 if ${name}`),
    when(
      op(lookUp(model, "path"), "=", name),
      "used",
      when(isEmpty(lookUp(model, `scatter if ${name}`)), "cannot fit"),
    ),
  ]);
  return {
    title: "The paths compared: less scatter is a better fit",
    value: cells("Paths compared", [["path", "scatter", inUnit(study, "B10"), "choice"], ...rows]),
    formats: ["text", "number", "number", "text"],
    rows: rows.length + 1,
  };
}

function report(study: Study): Report {
  const seen = stressOf(study);
  const [distribution, confidence] = [study.input(DISTRIBUTION), study.input(CONFIDENCE)];
  const { relation = null, unit = null } = seen ? relationAndUnit(study, seen) : {};
  const stress = seen
    ? [relation, study.column(WEAR_STRESS), study.optionalInput(useField(study, seen)), unit]
    : [];
  const model = working(
    "Model",
    call("WEAR.FIT", distribution, ...wearArguments(study), confidence, ...stress),
    5,
  );
  const [b10, lower, upper] = [2, 4, 5].map((column) => lookUp(model, "B10", column));
  const [last, past] = [lookUp(model, "last reading"), lookUp(model, "past the limit")];
  const reach = op(b10, "/", last);
  const distance = when(
    op(reach, ">", 1),
    say`That is ${rounded(op(b10, "-", last))}${unitAfter(study)} past the oldest reading, or ${rounded(reach)} times its age.`,
    "That is within the ages that were read.",
  );
  const first = firstUnits(study);
  const symbol = seen && symbolAfter(study, seen);

  return {
    headline: say`${seen ? "In normal use, " : ""}10% reach the limit of ${limitOf(study)} by ${ageInWords(study, b10)}, between ${rounded(lower)} and ${rounded(upper)}. ${distance}${seen ? "" : first.sentence}`,
    cautions: [
      when(op(past, ">", 0), say`Already at or past the limit: ${counted(past, "unit")}.`),
      lookUp(model, "note"),
    ],
    method: say`A ${lookUp(model, "path")} path is fitted to each unit by least squares${when(op(study.input(PATH), "=", "best"), ", since that kind fits best")}, and a ${named(distribution)} distribution to the ages at which the paths meet the limit.${seen ? say` The ${relation} relation carries them to normal use${symbol ? `, with temperatures in${symbol}` : ""}.` : ""} The ${percent(confidence)} bounds allow for each life being an estimate, but assume that wear keeps to its path.`,
    figures: [
      { label: inUnit(study, seen ? "B10 in normal use" : "B10 life"), value: b10, format: "number" },
      { label: "B10, lower bound", value: lower, format: "number" },
      { label: "B10, upper bound", value: upper, format: "number" },
      { label: inUnit(study, "Median life"), value: lookUp(model, "median"), format: "number" },
      shapeFigure(model, distribution),
      ...(seen ? [coefficientFigure(model, op(relation, "=", "power"))] : []),
      { label: inUnit(study, "Age at the oldest reading"), value: last, format: "number" },
      { label: "Units on a path to the limit", value: lookUp(model, "failures"), format: "whole" },
      { label: "Units that do not move toward it", value: lookUp(model, "suspensions"), format: "whole" },
    ],
    charts: [pathsChart(study), livesChart(study, model)],
    tables: [pathsTable(study, model), first.table],
  };
}

function options(study: Study): Field[] {
  const seen = stressOf(study);
  return [...(seen ? stressFields(study, seen) : []), PATH, DISTRIBUTION, unitField(study), CONFIDENCE];
}

export const wearOut: Analysis = {
  id: "wear-out",
  question: "When will it wear out?",
  name: "Wear to a limit",
  about: "From readings of tread, wall thickness, cracks or light, before anything has failed",
  arrangements: [longReadings, readingsByInspection, readingsByUnit],
  options,
  report,
};
