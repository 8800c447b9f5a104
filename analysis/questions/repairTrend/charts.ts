import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  cells,
  columnOf,
  lookUp,
  op,
  orElse,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import type { Events } from "../../reading/arrangements/repairs/record";
import {
  BLUE,
  COLORS,
  ORANGE,
  plottable,
  slice,
  type Chart,
  type Series,
  type Table,
} from "../../report/report";
import { ageAxis, agesUpTo, band, curve, type Ages } from "../shared/charts";
import { CONFIDENCE, inUnit } from "../shared/lives";
import { spreadOver, type Evidence } from "./evidence";

const [POINTS, STEPS] = [100, 150];
/** Columns of `REPAIR.MCF`, counted from 1. */
const [AT_RISK, MEAN, LOWER, UPPER] = [2, 4, 6, 7];

const stepsOf = (study: Study, { oldest }: Evidence) =>
  study.once("repair ages", () => agesUpTo("Ages", oldest, STEPS));

function observedPoints(study: Study, { observed }: Evidence): Series {
  const points = study.once("repair points", () => {
    const some = spreadOver(observed, POINTS);
    return working("Repairs, as plotted", plottable(when(op(some, ">", 0), some)), 2);
  });
  return {
    name: "Observed",
    x: slice(points, 0, POINTS),
    y: slice(points, 1, POINTS),
    look: "points",
    color: ORANGE,
  };
}

/** Repairs against age on logarithmic axes, where the power law is a straight line. */
export function crowChart(study: Study, evidence: Evidence, measure: string): Chart {
  const { fit, observed, oldest } = evidence;
  const fitted = (age: Expr) =>
    call("EXP", op(lookUp(fit, "shape"), "*", call("LN", op(age, "/", lookUp(fit, "scale")))));
  const ends = cells(
    "Power law, as plotted",
    [cellOf(observed, 1, 1), oldest].map((age) => [plottable(age), plottable(fitted(age))]),
  );
  return {
    kind: "scatter",
    title: "Crow-AMSAA plot",
    x: { title: inUnit(study, "Age"), log: true },
    y: { title: measure, log: true },
    legend: true,
    series: [
      { name: "Power law", x: slice(ends, 0, 2), y: slice(ends, 1, 2), look: "line", color: BLUE },
      observedPoints(study, evidence),
    ],
  };
}

const overAge = (study: Study, title: string, measure: string, series: Series[], legend = false): Chart => ({
  kind: "scatter",
  title,
  x: ageAxis(study),
  y: { title: measure, min: 0 },
  series,
  legend,
});

/** For one asset, whose count has no bounds. */
export function countChart(study: Study, evidence: Evidence): Chart {
  const steps = stepsOf(study, evidence);
  const fitted = working(
    "Repairs by the power law",
    plottable(call("LIFE.RENEWALS", evidence.fit, steps.node)),
  );
  const series = [curve("Power law", steps, fitted, BLUE), observedPoints(study, evidence)];
  return overAge(study, "Repairs so far", "Repairs", series, true);
}

const curveAt = (study: Study, { history }: Events, ages: Expr, costs: Expr, only: Expr = null) =>
  call("REPAIR.MCF", ...history, costs, study.input(CONFIDENCE), ages, only);

/** The curve and its bounds, ready to plot. */
function plotted(title: string, table: Expr, steps: Ages) {
  const columns = call("CHOOSE", call("SEQUENCE", 1, 3), MEAN, LOWER, UPPER);
  return working(title, plottable(cellOf(table, op(call("SEQUENCE", steps.rows), "+", 1), columns)), 3);
}

/** The mean cumulative function of the repairs, or of their cost. */
export function meanChart(study: Study, events: Events, evidence: Evidence, costs?: Events["costs"]): Chart {
  const [steps, name] = [stepsOf(study, evidence), costs?.name ?? "Repairs"];
  const values = plotted(
    `${name} per asset`,
    curveAt(study, events, steps.node, costs?.values ?? null),
    steps,
  );
  const title = events.isFleet ? `${name} per asset so far, with confidence bounds` : `${name} so far`;
  const series = band(name, steps, values);
  return overAge(
    study,
    title,
    events.isFleet ? `${name} per asset` : name,
    events.isFleet ? series : series.slice(0, 1),
  );
}

/** Each group's curve, and its height at the oldest age that half of every group has reached. */
export function byGroup(
  study: Study,
  events: Events,
  evidence: Evidence,
  costs?: Events["costs"],
): { chart: Chart; table: Table } {
  const [steps, name] = [stepsOf(study, evidence), costs?.name ?? "Repairs"];
  const groups = (events.groups ?? []).map((group) => ({
    name: group.name,
    table: working(
      `Curve: ${group.name}`,
      curveAt(study, events, steps.node, costs?.values ?? null, group.assets),
      7,
    ),
  }));
  const reached = (table: Expr) => {
    const atRisk = columnOf(table, AT_RISK);
    const isHalfLeft = op(atRisk, ">=", op(call("MAX", atRisk), "/", 2));
    return orElse(call("SUM", when(call("ISNUMBER", atRisk), when(isHalfLeft, 1, 0), 0)), STEPS);
  };
  const common = op(call("MIN", ...groups.map(({ table }) => reached(table))), "+", 1);
  const rows = groups.map(({ name: group, table }) => [
    group,
    ...[1, AT_RISK, MEAN, LOWER, UPPER].map((column) => orElse(cellOf(table, common, column))),
  ]);
  const series = groups.map(({ name: group, table }, i) =>
    curve(group, steps, plotted(`Plotted: ${group}`, table, steps), COLORS[i]),
  );
  return {
    chart: overAge(study, `${name} per asset so far, by group`, `${name} per asset`, series, true),
    table: {
      title: `${name} per asset, by an age that half of each group has reached`,
      value: cells("Groups", [["group", "age", "assets that old", "per asset", "lower", "upper"], ...rows]),
      formats: ["text", "number", "whole", "number", "number", "number"],
      rows: rows.length + 1,
    },
  };
}
