import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  op,
  orElse,
  sideBySide,
  when,
  working,
  type Expr,
  type Node,
} from "../../formula/expr";
import { BLUE, COLORS, ORANGE, plottable, slice, type Chart, type Series } from "../../report/report";
import { inUnit } from "../shared/lives";

export const RULES = ["Kaiser", "Scree", "70% of variance"];

/** Each rule is an upright line just past the last component that it keeps. */
export function screePlot(eigen: Node, kept: Expr[], parts: number): Chart {
  const numbers = working("Component", call("SEQUENCE", parts));
  const rules = RULES.map((name, rule): Series => {
    const ends = op(call("SEQUENCE", 2), "-", 1);
    const place = op(kept[rule], "+", (6 + 4 * rule) / 20);
    const line = working(`${name} rule`, sideBySide([place, op(ends, "*", cellOf(eigen, 2, 3))]), 2);
    return { name, x: slice(line, 0, 2), y: slice(line, 1, 2), look: "dashes", color: COLORS[rule + 1] };
  });
  return {
    kind: "scatter",
    title: "Scree plot, and where each rule stops",
    x: { title: "Component", min: 0 },
    y: { title: "Share of variance", min: 0, format: "0%" },
    legend: true,
    series: [
      {
        name: "Share",
        x: slice(numbers, 0, parts),
        y: slice(eigen, 2, parts, 1),
        look: "line and points",
        color: BLUE,
      },
      ...rules,
    ],
  };
}

export function livesChart(study: Study, compared: Node, parts: number): Chart {
  const rows = parts + 3;
  const lives = working("B10 lives", plottable(cellOf(compared, op(call("SEQUENCE", rows), "+", 1), 3)));
  return {
    kind: "columns",
    title: "B10 of each part, and of the machine",
    x: { title: "" },
    y: { title: inUnit(study, "B10") },
    series: [
      { name: "B10", x: slice(compared, 0, rows, 1), y: slice(lives, 0, rows), look: "bars", color: BLUE },
    ],
  };
}

const MOST_PLOTTED = 400;
export const MOST_NAMED = 6;

/** The machines of a `PCA.MACHINES` table, or an even pick of them, with names beside the most unusual. */
export function machinesChart(placed: Node, machinesToday: number): Chart {
  const rows = Math.min(MOST_PLOTTED, 2 * machinesToday);
  const stride = call("MAX", 1, op(op(call("ROWS", placed), "-", 1), "/", rows));
  const picked = op(call("INT", op(op(call("SEQUENCE", rows), "-", 1), "*", stride)), "+", 2);
  const points = working(
    "Machines plotted",
    sideBySide([2, 3].map((k) => plottable(cellOf(placed, picked, k)))),
    2,
  );
  const top = (column: number) => cellOf(placed, op(call("SEQUENCE", MOST_NAMED), "+", 1), column);
  // The farthest is always named, so that the series is never empty.
  const isNamed = op(top(5), "+", op(call("SEQUENCE", MOST_NAMED), "=", 1));
  const ifUnusual = (column: number) => plottable(when(isNamed, top(column)));
  const named = working(
    "Unusual machines",
    sideBySide([orElse(op(top(1), "&", "")), ifUnusual(2), ifUnusual(3)]),
    3,
  );
  return {
    kind: "scatter",
    title: "The machines, with the most unusual named",
    x: { title: "PC1: longer lives to the right" },
    y: { title: "PC2" },
    series: [
      { name: "Machines", x: slice(points, 0, rows), y: slice(points, 1, rows), look: "points", color: BLUE },
      {
        name: "Unusual",
        x: slice(named, 1, MOST_NAMED),
        y: slice(named, 2, MOST_NAMED),
        labels: { cells: slice(named, 0, MOST_NAMED), side: "Top" },
        look: "points",
        color: ORANGE,
      },
    ],
  };
}
