import {
  axesLook,
  chartName,
  seriesLook,
  TITLE_FONT,
  type SeriesLook,
} from "../../analysis/report/chartLooks";
import type { ChartPlan } from "../../analysis/report/plan";
import { setting, type Setting } from "./formatting";

function seriesSettings(series: () => Excel.ChartSeries, look: SeriesLook): Setting[] {
  const what = "chart colours and markers";
  const { chartType, line = {}, fill, ...others } = look;
  const filling: Setting[] = fill ? [[what, () => series().format.fill.setSolidColor(fill)]] : [];
  return [
    ...setting("series types", series, { chartType }),
    ...setting(what, () => series().format.line, line),
    ...setting(what, series, others),
    ...filling,
  ];
}

function axisSettings(
  axis: () => Excel.ChartAxis,
  look: ReturnType<typeof axesLook>["valueAxis"],
): Setting[] {
  const what = "axis settings";
  const { title = {}, scaleType, majorGridlines, line = {}, ...others } = look;
  return [
    ...setting(what, () => axis().title, title),
    ...setting("a logarithmic axis", axis, { scaleType }),
    ...setting(what, axis, others),
    ...setting(what, () => axis().majorGridlines, { visible: majorGridlines !== undefined }),
    ...setting(what, () => axis().majorGridlines.format.line, majorGridlines ?? {}),
    ...setting(what, () => axis().format.line, line),
  ];
}

export function chartSettings(chart: () => Excel.Chart, plan: ChartPlan): Setting[] {
  const { kind, title, legend, series } = plan;
  const { categoryAxis, valueAxis } = axesLook(plan);
  const unlisted = series.flatMap(({ unlisted }, index) => (legend && unlisted ? [index] : []));
  return [
    ...setting("chart names", chart, { name: chartName(plan) }),
    ...setting("charts of hidden cells", chart, { plotVisibleOnly: false }),
    ...setting("chart titles", () => chart().title, { text: title.slice(0, 255) }),
    ...setting("chart titles", () => chart().title.format.font, TITLE_FONT),
    ...series.flatMap((one, i) => seriesSettings(() => chart().series.getItemAt(i), seriesLook(one, kind))),
    ...axisSettings(() => chart().axes.categoryAxis, categoryAxis),
    ...axisSettings(() => chart().axes.valueAxis, valueAxis),
    ...setting("legends", () => chart().legend, { visible: legend, position: legend ? "Bottom" : undefined }),
    // From the last, in case a hidden entry loses its index.
    ...unlisted
      .toReversed()
      .flatMap((index) =>
        setting("legends", () => chart().legend.legendEntries.getItemAt(index), { visible: false }),
      ),
  ];
}
