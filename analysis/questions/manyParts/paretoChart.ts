import { call, cellOf, cells, orElse, sideBySide, sum, working, type Expr } from "../../formula/expr";
import { BLUE, ORANGE, plottable, slice, type Chart } from "../../report/report";

/** The first `rows` of a ranking as columns of their share, under a line of the share so far. */
export function paretoChart(title: string, axis: string, names: Expr, shares: Expr, rows: number): Chart {
  const top = (column: Expr) => cellOf(column, call("SEQUENCE", rows), 1);
  const bars = working(title, sideBySide([orElse(top(names)), plottable(top(shares))]), 2);
  const each = Array.from({ length: rows }, (_, row) => cellOf(bars, row + 1, 2));
  const soFar = cells(
    `${title}, so far`,
    each.map((_, row) => [sum(each.slice(0, row + 1))]),
  );
  const x = slice(bars, 0, rows);
  return {
    kind: "columns",
    title,
    x: { title: "" },
    y: { title: axis, min: 0, max: 1, format: "0%" },
    legend: true,
    series: [
      { name: axis, x, y: slice(bars, 1, rows), look: "bars", color: BLUE },
      { name: "Cumulative", x, y: slice(soFar, 0, rows), look: "line and points", color: ORANGE },
    ],
  };
}
