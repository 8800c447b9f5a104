import { call, columnOf, op, when, working, type Expr, type Node } from "../../formula/expr";
import { BLUE, plottable, slice, type Chart, type Series } from "../../report/report";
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

/** The oldest age at which a `LIFE.DATA` table has a unit. A Kaplan-Meier curve says nothing past it. */
export function lastSeen(lives: Expr): Expr {
  const ofUnits = (column: number) => when(op(columnOf(lives, 3), ">", 0), columnOf(lives, column), 0);
  return call("MAX", ofUnits(1), ofUnits(4));
}

/** `ages`, left empty past `last`. A function then gives `""` there and not an error, which may fail its whole spill. */
export const upTo = (ages: Expr, last: Expr) => when(op(ages, ">", last), "", ages);

/** The Kaplan-Meier curve of a `LIFE.DATA` table, ready to plot. With `confidence` its bounds follow. */
export function observedSurvival(title: string, lives: Expr, ages: Ages, confidence: Expr = null): Node {
  const survival = call("KM.SURV", lives, null, null, upTo(ages.node, lastSeen(lives)), confidence);
  return working(title, plottable(survival), confidence === null ? 1 : 3);
}
