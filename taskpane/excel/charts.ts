import { cellAddress, quotedSheet } from "../sheet/address";
import type { AxisPlan, ChartPlan, SeriesPlan } from "../sheet/plan";
import { rangeAt } from "./host";

const CHART_TYPES = { scatter: "XYScatter", columns: "ColumnClustered", bars: "BarClustered" } as const;
const GRIDLINE = "#E1E1E1";

function styleSeries(series: Excel.ChartSeries, { look, color, labels }: SeriesPlan): void {
  if (look === "bars") {
    series.gapWidth = 50;
    return series.format.fill.setSolidColor(color);
  }
  const hasMarkers = look === "points" || look === "line and points";
  if (look !== "points") {
    series.chartType = hasMarkers ? "XYScatterLines" : "XYScatterLinesNoMarkers";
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

export async function addChart(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  sheetName: string,
  plan: ChartPlan,
): Promise<void> {
  const chart = sheet.charts.add(CHART_TYPES[plan.kind], rangeAt(sheet, plan.series[0].y), "Columns");
  const guessed = chart.series.load("items/name");
  await context.sync();

  // Excel guesses series from the source range. They go from the last, so that no index shifts.
  for (const series of guessed.items.toReversed()) series.delete();
  const added = plan.series.map((seriesPlan) => {
    const series = chart.series.add(asName(seriesPlan.name));
    series.setValues(rangeAt(sheet, seriesPlan.y));
    series.setXAxisValues(rangeAt(sheet, seriesPlan.x));
    styleSeries(series, seriesPlan);
    return series;
  });
  const { row, column, rows, columns } = plan.place;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + rows - 1, column + columns - 1));
  chart.name = plan.title;
  chart.title.text = plan.title;
  chart.title.format.font.size = 12;
  chart.legend.visible = plan.legend;
  if (plan.legend) chart.legend.position = "Bottom";
  styleAxis(chart.axes.categoryAxis, plan.x, plan.kind === "scatter");
  styleAxis(chart.axes.valueAxis, plan.y, true);
  if (plan.kind === "bars") chart.axes.categoryAxis.reversePlotOrder = true;
  await context.sync();

  added.forEach((series, index) => linkLabels(series, sheetName, plan.series[index]));
  await context.sync();

  if (!plan.y.log) return;
  chart.axes.valueAxis.scaleType = "Logarithmic";
  // Some builds of Excel refuse this. The chart is still right on a linear axis.
  await context.sync().catch(() => undefined);
}
