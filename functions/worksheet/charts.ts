import { WEIBULL_PAPER } from "../../src/distributions/distribution";
import { attempt, NoAnswerError } from "../../src/errors";
import { quantileOf } from "../../src/fit/quantities";
import { gridPath, sheetFor, type Point, type Sheet } from "../../src/plot/probabilityPaper";
import { MOST_TICKS, type Tick } from "../../src/plot/ticks";
import type { Work } from "../../src/work";
import { storedBounds } from "../cells/bounds";
import { isBlank, type Fault, type Grid, type ResultCell } from "../cells/grid";
import { readDataArgument } from "../cells/lifeData";
import { readModel } from "../cells/model";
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

const onSheet = (x: number) => (x >= 0 && x <= 1 ? x : NO_POINT);

/** Gives the lower and upper bound's x at any height, NaN where there is none. */
function* boundsAcross(
  stored: StoredFit,
  sheet: Sheet,
  hasAge: (y: number) => boolean,
  confidence: number,
  data: Grid,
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

const pointCells = (point?: Point): ResultCell[] => (point ? [...point] : [NO_POINT, NO_POINT]);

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
    const { model, stored } = readModel(table);
    const sheet = yield* sheetFor(
      model,
      readDataArgument(data),
      stored?.distribution.paper ?? WEIBULL_PAPER,
      PLOT_ROWS,
    );
    const lineAt = (y: number) => sheet.across(Number(attempt(() => model.quantile(sheet.fractionAt(y)))));
    const hasAge = (y: number) => Number.isFinite(lineAt(y));
    let boundsAt: (y: number) => number[] = () => [NaN, NaN];
    try {
      if (stored && !isBlank(confidence))
        boundsAt = yield* boundsAcross(stored, sheet, hasAge, readConfidence(confidence), data);
    } catch (error) {
      // A model without bounds still has a plot.
      if (!(error instanceof NoAnswerError)) throw error;
    }
    const grid = gridPath(sheet);
    const rows = Array.from({ length: PLOT_ROWS }, (_, row): ResultCell[] => {
      const y = row / (PLOT_ROWS - 1);
      const line = [onSheet(lineAt(y)), y, ...boundsAt(y).map(onSheet)];
      const labels = [...tickCells(sheet.percents, row, "y"), ...tickCells(sheet.ages, row, "x")];
      return [...pointCells(sheet.failures[row]), ...line, ...pointCells(grid[row]), ...labels];
    });
    return [[...HEADER], ...rows];
  },
});

export const CHART_FUNCTIONS = [lifePlot];
