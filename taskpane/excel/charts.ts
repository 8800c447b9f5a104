import { cellAddress, quotedSheet } from "../../analysis/address";
import type { AxisPlan, ChartPlan, Look, SeriesPlan } from "../../analysis/report/plan";
import { rangeAt, tryToFormat } from "./host";

const CHART_TYPES = { scatter: "XYScatter", columns: "ColumnClustered", bars: "BarClustered" } as const;
const SERIES_TYPES: Partial<Record<Look, `${Excel.ChartType}`>> = {
  points: "XYScatter",
  line: "XYScatterLinesNoMarkers",
  dashes: "XYScatterLinesNoMarkers",
  grid: "XYScatterLinesNoMarkers",
  "line and points": "XYScatterLines",
};
const GRIDLINE = "#E1E1E1";

function styleSeries(series: Excel.ChartSeries, { look, color, labels }: SeriesPlan): void {
  if (look === "bars") {
    series.gapWidth = 50;
    return series.format.fill.setSolidColor(color);
  }
  const hasMarkers = look === "points" || look === "line and points";
  if (look !== "points") {
    series.format.line.color = color;
    series.format.line.weight = look === "dashes" || look === "grid" ? 1 : 2;
    if (look === "dashes") series.format.line.lineStyle = "Dash";
  }
  series.markerStyle = hasMarkers && !labels ? "Circle" : "None";
  if (!hasMarkers || labels) return;
  series.markerSize = 5;
  series.markerBackgroundColor = color;
  series.markerForegroundColor = color;
}

function styleAxis(axis: Excel.ChartAxis, plan: AxisPlan, hasGridlines: boolean): void {
  if (plan.title) axis.title.text = plan.title;
  if (plan.min !== undefined) axis.minimum = plan.min;
  if (plan.max !== undefined) axis.maximum = plan.max;
  if (plan.format) axis.numberFormat = plan.format;
  axis.majorGridlines.visible = hasGridlines && !plan.bare;
  if (hasGridlines && !plan.bare) axis.majorGridlines.format.line.color = GRIDLINE;
  axis.tickLabelPosition = plan.bare ? "None" : "Low";
  if (!plan.bare) return;
  axis.majorTickMark = "None";
  axis.format.line.lineStyle = "None";
}

/** Links each point's label to a cell, so that the labels follow the data. */
function linkLabels(series: Excel.ChartSeries, sheetName: string, { labels }: SeriesPlan): void {
  if (!labels) return;
  for (let index = 0; index < labels.cells.rows; index++) {
    const point = series.points.getItemAt(index);
    point.hasDataLabel = true;
    point.dataLabel.position = labels.side;
    point.dataLabel.formula = `=${quotedSheet(sheetName)}!${cellAddress(labels.cells.row + index, labels.cells.column, "$")}`;
  }
}

/** Excel may take a series name that starts with = for a formula. */
const asName = (text: string) => (/^[=+\-@]/.test(text) ? ` ${text}` : text).slice(0, 255);

/** Excel guesses series from a chart's source range. Those go only once ours are in, so that it is never empty. */
async function replaceSeries(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  chart: Excel.Chart,
  plan: ChartPlan,
) {
  const guessed = chart.series.load("items/name");
  await context.sync();
  for (const { name, x, y, look } of plan.series) {
    const series = chart.series.add(asName(name));
    series.setValues(rangeAt(sheet, y));
    series.setXAxisValues(rangeAt(sheet, x));
    series.chartType = SERIES_TYPES[look] ?? CHART_TYPES[plan.kind];
  }
  // Series are known by their index, so they go from the last, and ours are fetched anew.
  for (const series of guessed.items.toReversed()) series.delete();
  const ours = chart.series.load("items/name");
  await context.sync();
  return ours.items;
}

/** A point whose cells are still being calculated may not take a label yet. */
const LABEL_ATTEMPTS = 6;

/** Resolves with the parts of the formatting that Excel refused. */
export async function addChart(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  sheetName: string,
  plan: ChartPlan,
): Promise<string[]> {
  const chart = sheet.charts.add(CHART_TYPES[plan.kind], rangeAt(sheet, plan.series[0].y), "Columns");
  const { row, column, rows, columns } = plan.place;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + rows - 1, column + columns - 1));
  const series = await replaceSeries(context, sheet, chart, plan);
  chart.name = plan.title;
  chart.title.text = plan.title;
  chart.title.format.font.size = 12;
  chart.legend.visible = plan.legend;
  if (plan.legend) chart.legend.position = "Bottom";
  await context.sync();

  const refused: string[] = [];
  const format = async (what: string, change: () => unknown, attempts = 1) => {
    while (!(await tryToFormat(context, change))) {
      if (--attempts === 0) return void refused.push(what);
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  };
  await format("chart colours", () => series.forEach((one, i) => styleSeries(one, plan.series[i])));
  await format("chart axes", () => {
    styleAxis(chart.axes.categoryAxis, plan.x, plan.kind === "scatter");
    styleAxis(chart.axes.valueAxis, plan.y, true);
    if (plan.kind === "bars") chart.axes.categoryAxis.reversePlotOrder = true;
  });
  if (plan.y.log) await format("a logarithmic axis", () => (chart.axes.valueAxis.scaleType = "Logarithmic"));
  if (plan.series.some(({ labels }) => labels)) {
    const link = () => series.forEach((one, i) => linkLabels(one, sheetName, plan.series[i]));
    await format("axis labels", link, LABEL_ATTEMPTS);
  }
  return refused;
}
