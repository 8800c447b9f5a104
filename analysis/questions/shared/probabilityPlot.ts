import {
  MOST_SAMPLES,
  PAPER_COLUMNS,
  PLOT_ROWS,
  PLOT_TICKS,
  SAMPLE_COLUMNS,
} from "../../../functions/worksheet/charts";
import type { Study } from "../../answers/study";
import { call, orElse, working, type Expr } from "../../formula/expr";
import type { Side } from "../../report/plan";
import { BLUE, COLORS, GRID, ORANGE, plottable, slice, type Chart, type Series } from "../../report/report";
import { inUnit } from "./lives";

/** The paper is a unit square, with room at its left and under it for the labels. */
const PAPER_AXIS = { min: -0.13, max: 1.06, bare: true };

function paperOf(study: Study, samples: number, args: readonly Expr[]) {
  const columns = PAPER_COLUMNS.length + samples * SAMPLE_COLUMNS.length;
  const paper = working("Probability paper", call("LIFE.PAPER", ...args), columns);
  const plotted = working("Probability paper, as plotted", plottable(paper), columns);
  const common = (name: string, rows = PLOT_ROWS, of = plotted) =>
    slice(of, PAPER_COLUMNS.indexOf(name), rows, 1);
  const own = (name: string, sample: number) =>
    slice(
      plotted,
      PAPER_COLUMNS.length + sample * SAMPLE_COLUMNS.length + SAMPLE_COLUMNS.indexOf(name),
      PLOT_ROWS,
      1,
    );
  const axis = (name: string, stem: string, side: Side): Series => ({
    name,
    x: common(`${stem} x`, PLOT_TICKS),
    y: common(`${stem} y`, PLOT_TICKS),
    labels: { cells: common(stem, PLOT_TICKS, paper), side },
    look: "unseen",
    color: GRID,
    unlisted: true,
  });
  const y = common("line y");
  return {
    bound: (name: string, x: string): Series => ({ name, x: common(x), y, look: "dashes", color: BLUE }),
    line: (name: string, color: string, i = 0): Series => ({
      name,
      x: own("line x", i),
      y,
      look: "line",
      color,
    }),
    points: (name: string, color: string, i = 0): Series => ({
      name,
      x: own("failure x", i),
      y: own("failure y", i),
      look: "points",
      color,
    }),
    chart: (series: readonly Series[]): Chart => ({
      kind: "scatter",
      title: "Probability plot",
      x: { ...PAPER_AXIS, min: -0.18, title: inUnit(study, "Age") },
      y: { ...PAPER_AXIS, title: "Failed" },
      series: [
        { name: "Grid", x: common("grid x"), y: common("grid y"), look: "grid", color: GRID, unlisted: true },
        ...series,
        axis("Percent failed", "percent", "Left"),
        axis("Age", "age", "Bottom"),
      ],
    }),
  };
}

export function probabilityPlot(study: Study, model: Expr, confidence: Expr = null): Chart {
  const { bound, line, points, chart } = paperOf(study, 1, [model, study.lives, confidence]);
  const bounds =
    confidence === null ? [] : [bound("Lower bound", "lower x"), bound("Upper bound", "upper x")];
  return chart([...bounds, line("Model", BLUE), points("Failures", ORANGE)]);
}

/** A group or a stress level. Without `lives` it has only a line, as a model of normal use does. */
export interface PlottedGroup {
  readonly name: string;
  readonly model: Expr;
  readonly lives?: Expr;
}

/** The first eight groups on one paper. A model or lives that are an error are left off. */
export function groupsProbabilityPlot(study: Study, groups: readonly PlottedGroup[]): Chart {
  const shown = groups.slice(0, MOST_SAMPLES);
  const [first, ...others] = shown.map(({ model, lives }) => [orElse(model), lives ? orElse(lives) : ""]);
  const { line, points, chart } = paperOf(study, shown.length, [...first, null, ...others.flat()]);
  const series = shown.flatMap(({ name, lives }, i) => [
    line(name, COLORS[i], i),
    ...(lives ? [{ ...points(`${name}: failures`, COLORS[i], i), unlisted: true }] : []),
  ]);
  return { ...chart(series), legend: true };
}
