import { CHART_TYPES } from "../../analysis/report/chartLooks";
import type { CellsPlan, ChartPlan } from "../../analysis/report/plan";
import { addLabels, asChartText } from "./chartLabels";
import { chartSettings } from "./chartStyles";
import type { Formatter } from "./formatting";
import { commit, rangeAt } from "./host";

/** Excel guesses series from a chart's source range. Those go only once ours are in, so that it is never empty. */
async function addSeries(
  context: Excel.RequestContext,
  sheet: () => Excel.Worksheet,
  chart: () => Excel.Chart,
  plan: ChartPlan,
) {
  const guessed = await commit(context, () => {
    const { series } = sheet().charts.add(
      CHART_TYPES[plan.kind],
      rangeAt(sheet(), plan.series[0].y),
      "Columns",
    );
    return series.getCount();
  });
  await commit(context, () => {
    for (const { name, x, y } of plan.series) {
      const series = chart().series.add(asChartText(name));
      series.setValues(rangeAt(sheet(), y));
      series.setXAxisValues(rangeAt(sheet(), x));
    }
    for (let index = guessed.value - 1; index >= 0; index--) chart().series.getItemAt(index).delete();
    const { row, column, rows, columns } = plan.place;
    chart().setPosition(sheet().getCell(row, column), sheet().getCell(row + rows - 1, column + columns - 1));
  });
}

/** Adds a chart as far as Excel allows. Resolves with any further cells that its labels need. */
export async function addChart(
  formatter: Formatter,
  sheetName: string,
  plan: ChartPlan,
): Promise<CellsPlan[]> {
  const { context } = formatter;
  const sheet = () => context.workbook.worksheets.getItem(sheetName);
  const { value: index } = await commit(context, () => sheet().charts.getCount());
  const chart = () => sheet().charts.getItemAt(index);
  const refusal = await formatter.attempt(() => addSeries(context, sheet, chart, plan));
  if (refusal) {
    formatter.note(`the chart “${plan.title}”`, refusal);
    await formatter.tryTo(() => chart().delete());
    return [];
  }
  await formatter.apply(chartSettings(chart, plan));
  const needed: CellsPlan[] = [];
  for (const [i, { labels }] of plan.series.entries()) {
    const series = () => chart().series.getItemAt(i);
    const cells = labels && (await addLabels(formatter, { sheetName, sheet, series }, labels));
    if (cells) needed.push(cells);
  }
  return needed;
}
