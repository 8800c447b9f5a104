import type { Chart, ChartType, Font, Line, MarkerStyle, Series } from "./chart";

/** Excel's defaults, shared by the drawing and the saved file so that the two agree. */
const ACCENTS = ["#156082", "#E97132", "#196B24", "#0F9ED5", "#A02B93", "#4EA72E"];
export const GRIDLINE: Required<Line> = { lineStyle: "Continuous", color: "#D9D9D9", weight: 0.75 };
export const AXIS_LINE: Required<Line> = { ...GRIDLINE, color: "#BFBFBF" };
export const LABEL_FONT: Required<Font> = { size: 9, bold: false, color: "#595959" };
export const AXIS_TITLE_FONT: Required<Font> = { ...LABEL_FONT, size: 10 };
export const TITLE_FONT: Required<Font> = { ...LABEL_FONT, size: 14 };
export const GAP_WIDTH = 150;

export type Family = "scatter" | "line" | "column" | "bar";

export function familyOf(type: ChartType): Family {
  if (type.startsWith("XY")) return "scatter";
  if (type.startsWith("Line")) return "line";
  return type === "BarClustered" ? "bar" : "column";
}

/** A series with every default filled in. */
export interface SeriesLook {
  family: Family;
  isSmooth: boolean;
  line: Required<Line>;
  marker: { style: Exclude<MarkerStyle, "Automatic">; size: number; fill: string; stroke: string };
  fill: string;
}

export function lookOf(chart: Chart, series: Series): SeriesLook {
  const own = series.chartType ?? chart.chartType;
  const base = familyOf(chart.chartType);
  // Columns and lines share their axes. Other mixtures are drawn as the chart's own kind.
  const mixes = [base, familyOf(own)].every((family) => family === "line" || family === "column");
  const type = mixes || familyOf(own) === base ? own : chart.chartType;
  const accent = ACCENTS[chart.series.indexOf(series) % ACCENTS.length];
  const hasLine = /Line|Smooth/.test(type);
  const hasMarkers = type === "LineMarkers" || (base === "scatter" && !type.endsWith("NoMarkers"));
  const { markerStyle = hasMarkers ? "Circle" : "None", markerBackgroundColor: fill = accent } = series;
  return {
    family: familyOf(type),
    isSmooth: type.includes("Smooth"),
    line: { lineStyle: hasLine ? "Continuous" : "None", color: accent, weight: 1.5, ...series.line },
    marker: {
      style: markerStyle === "Automatic" ? "Circle" : markerStyle,
      size: series.markerSize ?? 5,
      fill,
      stroke: series.markerForegroundColor ?? fill,
    },
    fill: series.fill ?? accent,
  };
}
