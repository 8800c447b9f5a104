import { PLOT_ROWS, PLOT_TICKS } from "../../../functions/worksheet/charts";
import { call, op, orElse, working, type Expr, type Node } from "../../formula/expr";
import { BLUE, GRID, ORANGE, slice, type Chart, type Series } from "../../report/report";
import type { Study } from "../../answers/study";
import { inUnit } from "./lives";

/** Every curve has a fixed number of points, so that its chart keeps its ranges however the data change. */
export interface Ages {
  readonly node: Node;
  readonly rows: number;
}

export function agesUpTo(title: string, last: Expr, rows = 60): Ages {
  return { rows, node: working(title, op(op(call("SEQUENCE", rows), "/", rows), "*", last)) };
}

/** So many that a step curve's risers look upright. */
export const STEP_POINTS = 300;

export function curve(name: string, ages: Ages, values: Node, color: string, column = 0): Series {
  return {
    name,
    x: slice(ages.node, 0, ages.rows),
    y: slice(values, column, ages.rows),
    look: "line",
    color,
  };
}

/** A curve and its bounds, from rows of estimate, lower and upper. */
export function band(name: string, ages: Ages, values: Node): Series[] {
  const bound = (label: string, column: number): Series => ({
    ...curve(label, ages, values, BLUE, column),
    look: "dashes",
  });
  return [curve(name, ages, values, BLUE), bound("Lower bound", 1), bound("Upper bound", 2)];
}

/** A chart plots text as 0 and skips #N/A, so whatever is no number becomes that. */
export const plottable = (values: Expr) => orElse(op(values, "+", 0), call("NA"));

export const ageAxis = (study: Study) => ({ title: inUnit(study, "Age"), min: 0 });

export function survivalChart(study: Study, title: string, series: Series[], legend = false): Chart {
  return {
    kind: "scatter",
    title,
    x: ageAxis(study),
    y: { title: "Still working", min: 0, max: 1, format: "0%" },
    series,
    legend,
  };
}

/** The paper is a unit square, with room at its left and under it for the labels. */
const PAPER_AXIS = { min: -0.13, max: 1.06, bare: true };

export function probabilityPlot(study: Study, model: Expr, confidence: Expr = null): Chart {
  const plot = working("Probability plot", call("LIFE.PLOT", model, study.lives, confidence), 14);
  const column = (index: number, rows = PLOT_ROWS) => slice(plot, index, rows, 1);
  const axis = (name: string, first: number, side: "Left" | "Bottom"): Series => ({
    name,
    x: column(first, PLOT_TICKS),
    y: column(first + 1, PLOT_TICKS),
    labels: { cells: column(first + 2, PLOT_TICKS), side },
    look: "points",
    color: GRID,
  });
  const bound = (name: string, x: number): Series => ({
    name,
    x: column(x),
    y: column(3),
    look: "dashes",
    color: BLUE,
  });
  return {
    kind: "scatter",
    title: "Probability plot",
    x: { ...PAPER_AXIS, min: -0.18, title: inUnit(study, "Age") },
    y: { ...PAPER_AXIS, title: "Failed" },
    series: [
      { name: "Grid", x: column(6), y: column(7), look: "grid", color: GRID },
      ...(confidence === null ? [] : [bound("Lower bound", 4), bound("Upper bound", 5)]),
      { name: "Model", x: column(2), y: column(3), look: "line", color: BLUE },
      { name: "Failures", x: column(0), y: column(1), look: "points", color: ORANGE },
      axis("Percent failed", 8, "Left"),
      axis("Age", 11, "Bottom"),
    ],
  };
}
