import type { AxisPlan, ChartPlan, Look, SeriesPlan } from "../../analysis/report/plan";
import { setting, type Setting } from "./formatting";

export const CHART_TYPES = {
  scatter: "XYScatter",
  columns: "ColumnClustered",
  bars: "BarClustered",
} as const;
const SCATTER_TYPES: Partial<Record<Look, `${Excel.ChartType}`>> = {
  line: "XYScatterLinesNoMarkers",
  dashes: "XYScatterLinesNoMarkers",
  grid: "XYScatterLinesNoMarkers",
  "line and points": "XYScatterLines",
};
const GRIDLINE = "#E1E1E1";
const LONGEST_NAME = 31;

function seriesSettings(
  series: () => Excel.ChartSeries,
  { look, color }: SeriesPlan,
  kind: ChartPlan["kind"],
): Setting[] {
  const what = "chart colours and markers";
  if (look === "bars")
    return [
      ...setting(what, series, { gapWidth: 50 }),
      [what, () => series().format.fill.setSolidColor(color)],
    ];
  const chartType = kind === "scatter" ? (SCATTER_TYPES[look] ?? "XYScatter") : "LineMarkers";
  const line: Partial<Excel.ChartLineFormat> = {
    color,
    weight: look === "dashes" || look === "grid" ? 1 : 2,
    lineStyle: look === "dashes" ? "Dash" : undefined,
  };
  const markers = { markerSize: 5, markerBackgroundColor: color, markerForegroundColor: color };
  return [
    ...setting("series types", series, { chartType }),
    ...setting(what, () => series().format.line, look === "points" || look === "unseen" ? {} : line),
    ...setting(
      what,
      series,
      look.endsWith("points") ? { markerStyle: "Circle", ...markers } : { markerStyle: "None" },
    ),
  ];
}

function axisSettings(axis: () => Excel.ChartAxis, plan: AxisPlan, mayHaveGridlines: boolean): Setting[] {
  const what = "axis settings";
  const hasGridlines = mayHaveGridlines && !plan.bare;
  return [
    ...setting(what, () => axis().title, { text: plan.title.slice(0, 255) || undefined }),
    ...setting("a logarithmic axis", axis, { scaleType: plan.log ? "Logarithmic" : undefined }),
    ...setting(what, axis, {
      minimum: plan.min,
      maximum: plan.max,
      numberFormat: plan.format,
      tickLabelPosition: plan.bare ? "None" : "Low",
      majorTickMark: plan.bare ? "None" : undefined,
    }),
    ...setting(what, () => axis().majorGridlines, { visible: hasGridlines }),
    ...setting(what, () => axis().majorGridlines.format.line, { color: hasGridlines ? GRIDLINE : undefined }),
    ...setting(what, () => axis().format.line, { lineStyle: plan.bare ? "None" : undefined }),
  ];
}

export function chartSettings(chart: () => Excel.Chart, plan: ChartPlan): Setting[] {
  const { kind, title, legend, series } = plan;
  const unlisted = series.flatMap(({ unlisted }, index) => (legend && unlisted ? [index] : []));
  return [
    ...setting("chart names", chart, { name: title.slice(0, LONGEST_NAME).trim() }),
    ...setting("charts of hidden cells", chart, { plotVisibleOnly: false }),
    ...setting("chart titles", () => chart().title, { text: title.slice(0, 255) }),
    ...setting("chart titles", () => chart().title.format.font, { size: 12 }),
    ...series.flatMap((one, index) => seriesSettings(() => chart().series.getItemAt(index), one, kind)),
    ...axisSettings(() => chart().axes.categoryAxis, plan.x, kind === "scatter"),
    ...axisSettings(() => chart().axes.valueAxis, plan.y, true),
    ...setting("axis settings", () => chart().axes.categoryAxis, {
      reversePlotOrder: kind === "bars" || undefined,
    }),
    ...setting("legends", () => chart().legend, { visible: legend, position: legend ? "Bottom" : undefined }),
    // From the last, in case a hidden entry loses its index.
    ...unlisted
      .toReversed()
      .flatMap((index) =>
        setting("legends", () => chart().legend.legendEntries.getItemAt(index), { visible: false }),
      ),
  ];
}
