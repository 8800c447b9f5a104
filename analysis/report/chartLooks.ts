// How a chart's plan looks, in the words of Office.js, which the workbook files share.
import type { AxisPlan, ChartPlan, SeriesPlan } from "./plan";

export const CHART_TYPES = {
  scatter: "XYScatter",
  columns: "ColumnClustered",
  bars: "BarClustered",
} as const;
export const TITLE_FONT = { size: 12 };

const SCATTER_TYPES = {
  points: "XYScatter",
  unseen: "XYScatter",
  line: "XYScatterLinesNoMarkers",
  dashes: "XYScatterLinesNoMarkers",
  grid: "XYScatterLinesNoMarkers",
  "line and points": "XYScatterLines",
} as const;

/** Excel may take no more. */
const LONGEST_NAME = 31;

export const chartName = ({ title }: ChartPlan) => title.slice(0, LONGEST_NAME).trim();

export interface SeriesLook {
  readonly chartType?: (typeof SCATTER_TYPES)[keyof typeof SCATTER_TYPES] | "LineMarkers";
  readonly line?: { color: string; weight: number; lineStyle?: "Dash" };
  readonly markerStyle?: "Circle" | "None";
  readonly markerSize?: number;
  readonly markerBackgroundColor?: string;
  readonly markerForegroundColor?: string;
  readonly gapWidth?: number;
  readonly fill?: string;
}

export function seriesLook({ look, color }: SeriesPlan, kind: ChartPlan["kind"]): SeriesLook {
  if (look === "bars") return { gapWidth: 50, fill: color };
  const line = {
    color,
    weight: look === "dashes" || look === "grid" ? 1 : 2,
    lineStyle: look === "dashes" ? ("Dash" as const) : undefined,
  };
  const hasMarkers = look.endsWith("points");
  return {
    chartType: kind === "scatter" ? SCATTER_TYPES[look] : "LineMarkers",
    line: look === "points" || look === "unseen" ? undefined : line,
    markerStyle: hasMarkers ? "Circle" : "None",
    ...(hasMarkers && { markerSize: 5, markerBackgroundColor: color, markerForegroundColor: color }),
  };
}

function axisLook({ title, log, min, max, format, bare }: AxisPlan, mayHaveGridlines: boolean) {
  return {
    title: title ? { text: title.slice(0, 255) } : undefined,
    scaleType: log ? ("Logarithmic" as const) : undefined,
    minimum: min,
    maximum: max,
    numberFormat: format,
    tickLabelPosition: bare ? ("None" as const) : ("Low" as const),
    majorTickMark: bare ? ("None" as const) : undefined,
    majorGridlines: mayHaveGridlines && !bare ? { color: "#E1E1E1" } : undefined,
    line: bare ? { lineStyle: "None" as const } : undefined,
  };
}

export const axesLook = ({ kind, x, y }: ChartPlan) => ({
  categoryAxis: { ...axisLook(x, kind === "scatter"), reversePlotOrder: kind === "bars" || undefined },
  valueAxis: axisLook(y, true),
});
