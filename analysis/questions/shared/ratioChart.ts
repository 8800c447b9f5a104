import { cells, orElse, type Expr } from "../../formula/expr";
import { BLUE, COLORS, ORANGE, plottable, slice, type Chart, type Series } from "../../report/report";

export interface Ratio {
  readonly name: Expr;
  readonly ratio: Expr;
  readonly lower: Expr;
  readonly upper: Expr;
}

/** A row for each ratio, with its name over it and a line between its bounds. The dashes mark 1: no effect. */
export function ratioChart(title: string, axis: string, ratios: readonly Ratio[]): Chart {
  const count = ratios.length;
  const points = cells(
    title,
    ratios.map(({ name, ratio }, i) => [orElse(name), plottable(ratio), count - i]),
  );
  const ends = cells(`${title}: bounds`, [
    ...ratios.flatMap(({ lower, upper }, i) => [lower, upper].map((end) => [plottable(end), count - i])),
    [1, 0.5],
    [1, count + 0.8],
  ]);
  const between = (name: string, pair: number) => ({
    name,
    x: slice(ends, 0, 2, 2 * pair),
    y: slice(ends, 1, 2, 2 * pair),
  });
  return {
    kind: "scatter",
    title,
    // A logarithmic axis in Excel has a number only at each power of ten.
    x: { title: axis, min: 0 },
    y: { title: "", min: 0.5, max: count + 0.8, bare: true },
    series: [
      { ...between("No effect", count), look: "dashes", color: COLORS[7] },
      ...ratios.map((_, i): Series => ({ ...between(`Bounds ${i + 1}`, i), look: "line", color: BLUE })),
      {
        name: axis,
        x: slice(points, 1, count),
        y: slice(points, 2, count),
        labels: { cells: slice(points, 0, count), side: "Top" },
        look: "points",
        color: ORANGE,
      },
    ],
  };
}
