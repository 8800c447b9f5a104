import { WEIBULL_PAPER } from "../../src/distributions/distribution";
import { attempt } from "../../src/errors";
import { quantileOf } from "../../src/fit/quantities";
import { gridPath, sheetFor, type OnStep, type Point, type Sheet } from "../../src/plot/probabilityPaper";
import { MOST_TICKS, type Tick } from "../../src/plot/ticks";
import { attemptWork, type Work } from "../../src/work";
import { storedBounds } from "../cells/bounds";
import { isBlank, type Fault, type Grid, type ResultCell } from "../cells/grid";
import { readDataArgument } from "../cells/lifeData";
import { readModel, type ReadModel } from "../cells/model";
import type { StoredFit } from "../cells/modelTable";
import { readConfidence } from "../cells/options";
import { optional, range, value, worksheetFunction } from "../definition";
import { MODEL } from "./parameters";

/** Rows under the header, whatever the data, so that a chart's ranges never change. */
export const PLOT_ROWS = 200;
export const PLOT_TICKS = MOST_TICKS;

const HEADER = [
  "failure x",
  "failure y",
  "line x",
  "line y",
  "lower x",
  "upper x",
  "grid x",
  "grid y",
  "percent x",
  "percent y",
  "percent",
  "age x",
  "age y",
  "age",
];

const NO_POINT: Fault = { code: "#N/A", message: "No point here. Charts skip #N/A." };

/** Bounds are calculated at this many heights and joined straight: fewer where each takes a search. */
const KNOTS = { quick: 41, searched: 11 };

/** Gives the lower and upper bound's x at any height, NaN where there is none. */
function* boundsAcross(
  stored: StoredFit,
  sheet: Sheet,
  hasAge: (y: number) => boolean,
  confidence: number,
  data: Grid | null,
): Work<(y: number) => number[]> {
  const count =
    stored.bounds === "likelihood" || stored.bounds === "simulation" ? KNOTS.searched : KNOTS.quick;
  const knots = Array.from({ length: count }, (_, i) => i / (count - 1)).filter(hasAge);
  const quantities = knots.map((y) => quantileOf(stored.distribution, sheet.fractionAt(y)));
  const bounded = yield* storedBounds(stored, quantities, confidence, data);
  return (y) => {
    const above = knots.findIndex((knot, i) => i > 0 && knot >= y);
    if (above < 0 || y < knots[0]) return [NaN, NaN];
    const share = (y - knots[above - 1]) / (knots[above] - knots[above - 1]);
    return (["lower", "upper"] as const).map(
      (side) =>
        (1 - share) * sheet.across(bounded[above - 1][side]) + share * sheet.across(bounded[above][side]),
    );
  };
}

interface Plotted {
  readonly fit?: ReadModel;
  readonly data: Grid | null;
}

/** The paper for some samples, and at each height the x of their lines and of the first one's bounds. */
function* plotOf(samples: readonly Plotted[], confidence: unknown, onStep: OnStep) {
  const paper = samples.find(({ fit }) => fit?.stored)?.fit?.stored?.distribution.paper ?? WEIBULL_PAPER;
  const read = samples.map(({ fit, data }) => ({
    model: fit?.model,
    data: data ? readDataArgument(data) : undefined,
  }));
  const sheet = yield* sheetFor(read, paper, PLOT_ROWS, onStep);
  const lineAt = (y: number, sample: number) =>
    sheet.across(Number(attempt(() => read[sample].model?.quantile(sheet.fractionAt(y)))));
  const hasAge = (y: number) => Number.isFinite(lineAt(y, 0));
  const [{ fit, data }] = samples;
  // A model without bounds still has a plot.
  const bounds =
    fit?.stored && !isBlank(confidence)
      ? yield* attemptWork(boundsAcross(fit.stored, sheet, hasAge, readConfidence(confidence), data))
      : undefined;
  return {
    sheet,
    grid: gridPath(sheet),
    lineAt,
    boundsAt: typeof bounds === "function" ? bounds : () => [NaN, NaN],
  };
}

/** Cells for coordinates, with `none` where there is no point. */
const cellsWith = (none: ResultCell) => ({
  onSheet: (x: number) => (x >= 0 && x <= 1 ? x : none),
  pointCells: (point?: Point): ResultCell[] => (point ? [...point] : [none, none]),
});

const heightOf = (row: number) => row / (PLOT_ROWS - 1);

/** A spare tick is a real point with no text, so that it can carry a chart's label for later. */
function tickCells(ticks: Tick[], row: number, axis: "x" | "y"): ResultCell[] {
  if (row >= PLOT_TICKS) return [NO_POINT, NO_POINT, ""];
  const { at, label } = ticks[row] ?? { at: 0, label: "" };
  return axis === "x" ? [at, 0, label] : [0, at, label];
}

const lifePlot = worksheetFunction({
  id: "LIFE.PLOT",
  help: "Coordinates for a probability plot as a scatter chart: the failures, the model's line, its bounds, the grid and the axis labels. The result has one size for any data, so the chart follows when they change.",
  parameters: [
    MODEL,
    range("data", "The lives to plot: a LIFE.DATA table, or a range of failure times."),
    optional(value("confidence", "A two-sided level such as 0.95, to get bounds on age. Omit for none.")),
  ],
  returns:
    "A header and 200 rows, padded with `#N/A`, which charts skip. Coordinates run from 0 to 1 on the distribution's own paper (Weibull paper for other models). " +
    "`failure x`, `failure y`: the failures at Benard's median ranks, or on the Kaplan-Meier curve for interval data and late entry, thinned where they are many. " +
    "`line x`, `lower x` and `upper x` go with `line y`. `grid x`, `grid y`: the grid as one line. " +
    "The first 10 rows of `percent x`, `percent y`, `percent` and of `age x`, `age y`, `age` are the places and texts of the axis labels.",
  examples: [
    {
      about: "Six lives on Weibull paper, with 90% bounds.",
      formula: "LIFE.PLOT(WEIBULL.MLE({16;34;53;75;93;120}),{16;34;53;75;93;120},0.9)",
    },
  ],
  *calculate(table, data, confidence) {
    const { sheet, grid, lineAt, boundsAt } = yield* plotOf(
      [{ fit: readModel(table), data }],
      confidence,
      "middle",
    );
    const { onSheet, pointCells } = cellsWith(NO_POINT);
    const rows = Array.from({ length: PLOT_ROWS }, (_, row): ResultCell[] => {
      const y = heightOf(row);
      const line = [onSheet(lineAt(y, 0)), y, ...boundsAt(y).map(onSheet)];
      const labels = [...tickCells(sheet.percents, row, "y"), ...tickCells(sheet.ages, row, "x")];
      return [...pointCells(sheet.failures[0][row]), ...line, ...pointCells(grid[row]), ...labels];
    });
    return [[...HEADER], ...rows];
  },
});

export const MOST_SAMPLES = 8;

/** The columns of `LIFE.PAPER`: these, and then those of each sample. */
export const PAPER_COLUMNS = [...HEADER.slice(6), "line y", "lower x", "upper x"];
export const SAMPLE_COLUMNS = ["failure x", "failure y", "line x"];

const furtherSamples = Array.from({ length: MOST_SAMPLES - 1 }, (_, i) => [
  optional(
    range(`model${i + 2}`, "The model of a further group or stress level. Omit for its points alone."),
  ),
  optional(range(`data${i + 2}`, "The lives of that group or level. Omit for its line alone.")),
]).flat();

const unlessEmpty = (grid: Grid | null) => (grid?.length === 1 && grid[0].every(isBlank) ? null : grid);

const lifePaper = worksheetFunction({
  id: "LIFE.PAPER",
  help: "Coordinates for up to eight groups or stress levels on one probability plot. Like LIFE.PLOT, but with empty text and no error where there is no point.",
  keywords: ["Weibull plot", "overlay", "chart"],
  parameters: [
    MODEL,
    range("data", "The lives to plot: a LIFE.DATA table, or a range of failure times."),
    optional(
      value("confidence", "A two-sided level such as 0.95, to get bounds on the first model. Omit for none."),
    ),
    ...furtherSamples,
  ],
  returns:
    "A header and 200 rows, with the columns of `LIFE.PLOT` in another order: the grid, the axis labels, `line y`, `lower x` and `upper x`, then `failure x`, `failure y` and `line x` for each sample. " +
    "Failures found at inspections are at the fraction known to have failed by then. A chart plots empty text as 0, so chart a copy: `=IFERROR(E2#+0,NA())`.",
  examples: [
    {
      about: "Two designs on one Weibull paper.",
      formula: "LIFE.PAPER(WEIBULL.MLE({16;34;53;75}),{16;34;53;75},,WEIBULL.MLE({60;95;140}),{60;95;140})",
    },
  ],
  *calculate(table, data, confidence, ...further) {
    const given = [table, data, ...(further as (Grid | null)[])].map(unlessEmpty);
    const samples = Array.from(
      { length: Math.floor(Math.max(0, given.findLastIndex(Boolean)) / 2) + 1 },
      (_, i) => {
        const [model, lives] = given.slice(2 * i);
        return { fit: model ? readModel(model) : undefined, data: lives };
      },
    );
    const { sheet, grid, lineAt, boundsAt } = yield* plotOf(samples, confidence, "top");
    const { onSheet, pointCells } = cellsWith("");
    const rows = Array.from({ length: PLOT_ROWS }, (_, row): ResultCell[] => {
      const [y, percent, age] = [heightOf(row), sheet.percents[row], sheet.ages[row]];
      return [
        ...pointCells(grid[row]),
        ...(percent ? [0, percent.at, percent.label] : ["", "", ""]),
        ...(age ? [age.at, 0, age.label] : ["", "", ""]),
        y,
        ...boundsAt(y).map(onSheet),
        ...sheet.failures.flatMap((failures, i) => [...pointCells(failures[row]), onSheet(lineAt(y, i))]),
      ];
    });
    const own = samples.flatMap((_, i) => SAMPLE_COLUMNS.map((name) => (i > 0 ? `${name} ${i + 1}` : name)));
    return [[...PAPER_COLUMNS, ...own], ...rows];
  },
});

export const CHART_FUNCTIONS = [lifePlot, lifePaper];
