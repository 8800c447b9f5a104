import * as Plot from "@observablehq/plot";
import { placeAxis, reserveAxis } from "./axes";
import type { Chart, ValuesOfRange } from "../../workbook/chart";
import { boxes, FONT_FAMILY, lineHeight, pixels, shortened, texts, type Box } from "./ink";
import { legendMarks } from "./legend";
import { familyOf, GRIDLINE, TITLE_FONT } from "../../workbook/chartLook";
import { traceOf, type Trace } from "./points";
import { categoryScale, valueScale } from "./scale";
import { seriesMarks } from "./seriesMarks";

const PADDING = 10;
/** Pixels between ticks, at the least. */
const TICK_SPACING = { across: 56, up: 26 };

const isSecondary = ({ series }: Trace) => series.axisGroup === "Secondary";
const isBars = ({ look }: Trace) => look.family === "bar" || look.family === "column";

const coordinates = (traces: readonly Trace[], axis: "x" | "y") =>
  traces.flatMap(({ points }) => points.map((point) => point[axis])).filter(Number.isFinite);

/** Draws the title at the top of `free`, and takes its room out of that box. */
function titleMark({ title }: Chart, free: Box): Plot.Markish {
  if (!title) return null;
  const font = { ...TITLE_FONT, ...title.font };
  const text = shortened(title.text, font, free.right - free.left);
  const mark = texts([{ at: [(free.left + free.right) / 2, free.top + lineHeight(font) / 2], text }], font);
  free.top += lineHeight(font) + 6;
  return mark;
}

function plotMarks(chart: Chart, traces: readonly Trace[], free: Box): { plot: Box; marks: Plot.Markish } {
  const { categoryAxis, valueAxis, secondaryValueAxis = {} } = chart;
  const family = familyOf(chart.chartType);
  const isSideways = family === "bar";
  const intervals = (isUpright: boolean) => {
    const fitting = isUpright
      ? (free.bottom - free.top - 40) / TICK_SPACING.up
      : (free.right - free.left - 50) / TICK_SPACING.across;
    return Math.min(Math.max(Math.floor(fitting), 2), 10);
  };
  const slots = Math.max(1, ...traces.map(({ categories }) => categories.length));
  const x =
    family === "scatter"
      ? valueScale(categoryAxis, coordinates(traces, "x"), intervals(false))
      : categoryScale(
          categoryAxis,
          Array.from({ length: slots }, (_, i) => traces[0]?.categories[i] ?? ""),
        );
  const [primary, secondary] = [traces.filter((trace) => !isSecondary(trace)), traces.filter(isSecondary)];
  const y = valueScale(valueAxis, coordinates(primary, "y"), intervals(!isSideways));
  const secondY = valueScale(secondaryValueAxis, coordinates(secondary, "y"), intervals(!isSideways));

  const axes = [
    placeAxis(categoryAxis, x, isSideways, y.crossing, valueAxis.reversePlotOrder),
    placeAxis(valueAxis, y, !isSideways, x.crossing, categoryAxis.reversePlotOrder),
    ...(secondary.length > 0
      ? [placeAxis({ ...secondaryValueAxis, tickLabelPosition: "High" }, secondY, !isSideways, 1)]
      : []),
  ].map((axis) => reserveAxis(axis, free));
  // The end labels of an axis overhang the plot.
  const [left, top] = [free.left, free.top + 6];
  const plot = {
    left,
    top,
    right: Math.max(free.right - 12, left + 1),
    bottom: Math.max(free.bottom, top + 1),
  };

  const drawn = axes.map((draw) => draw(plot));
  const series = (trace: Trace) => {
    const [group, scale] = isSecondary(trace) ? [secondary, secondY] : [primary, y];
    return seriesMarks(trace, { plot, x, y: scale, cluster: group.filter(isBars) });
  };
  const marks = [
    drawn.map(({ under }) => under),
    traces.filter(isBars).map(series),
    drawn.map(({ over }) => over),
    traces.filter((trace) => !isBars(trace)).map(series),
  ];
  return { plot, marks };
}

/** Draws a chart at its own size, in CSS pixels. */
export function drawChart(chart: Chart, valuesOfRange: ValuesOfRange): SVGSVGElement {
  const [width, height] = [pixels(chart.width), pixels(chart.height)];
  const traces = chart.series.map((series) => traceOf(chart, series, valuesOfRange));
  const free = { left: PADDING, top: PADDING, right: width - PADDING, bottom: height - PADDING };
  const border = { ...GRIDLINE, ...chart.border };
  const paper = boxes([{ left: 0.5, top: 0.5, right: width - 1.5, bottom: height - 1.5 }], {
    fill: "#FFFFFF",
    stroke: border.lineStyle === "None" ? "none" : border.color,
    shapeRendering: "crispEdges",
  });
  const [title, legend] = [titleMark(chart, free), legendMarks(chart, traces, free)];
  const { plot, marks } = plotMarks(chart, traces, free);
  const svg = Plot.plot({
    width,
    height,
    marginLeft: plot.left,
    marginTop: plot.top - 1,
    marginRight: width - plot.right,
    marginBottom: height - plot.bottom - 1,
    x: { type: "identity", axis: null },
    y: { type: "identity", axis: null },
    style: { fontFamily: FONT_FAMILY, maxWidth: "none" },
    ariaLabel: chart.altText ?? chart.title?.text ?? chart.name,
    marks: [paper, title, legend, marks],
  }) as SVGSVGElement;
  svg.setAttribute("role", "img");
  // Plot labels each group of marks, which assistive technology does not allow inside an image.
  for (const group of svg.querySelectorAll("g[aria-label]")) group.removeAttribute("aria-label");
  return svg;
}
