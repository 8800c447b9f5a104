// The parts of a chart around its series: titles, legend, axes and lines.
import {
  LEGEND_POSITIONS,
  LINE_STYLES,
  type Axis,
  type Chart,
  type Font,
  type Line,
  type Series,
  type Title,
} from "../../workbook/chart";
import { clientObject } from "./clientObject";
import { between, color, flag, oneOf, text } from "./errors";
import type { Handle } from "./handle";

export function lineFormat<T>(handle: Handle<T>, lineOf: (target: T) => Line): Excel.ChartLineFormat {
  return clientObject<Excel.ChartLineFormat, T>("ChartLineFormat", handle, {
    write: {
      color: (target, value) => (lineOf(target).color = color(value)),
      weight: (target, weight) => (lineOf(target).weight = between(weight, 0, 1584)),
      lineStyle: (target, style) => (lineOf(target).lineStyle = oneOf(style, LINE_STYLES)),
    },
  });
}

function font<T>(handle: Handle<T>, fontOf: (target: T) => Font): Excel.ChartFont {
  return clientObject<Excel.ChartFont, T>("ChartFont", handle, {
    write: {
      size: (target, size) => (fontOf(target).size = between(size, 1, 409)),
      bold: (target, isBold) => (fontOf(target).bold = flag(isBold)),
      color: (target, value) => (fontOf(target).color = color(value)),
    },
  });
}

type Titled = { title?: Title };
type TitleApi = Excel.ChartTitle & Excel.ChartAxisTitle;

export function title<T extends Titled>(handle: Handle<T>): TitleApi {
  const titleOf = (owner: T) => (owner.title ??= { text: "" });
  const format = () =>
    clientObject<TitleApi["format"], T>("ChartTitleFormat", handle, {
      children: { font: () => font(handle, (owner) => (titleOf(owner).font ??= {})) },
    });
  return clientObject<TitleApi, T>("ChartTitle", handle, {
    write: { text: (owner, value) => (titleOf(owner).text = text(value, 255)) },
    children: { format },
  });
}

function legendEntries(handle: Handle<Chart>) {
  const entry = (series: Handle<Series>) =>
    clientObject<Excel.ChartLegendEntry, Series>("ChartLegendEntry", series, {
      write: { visible: (target, isShown) => (target.hiddenInLegend = !flag(isShown)) },
    });
  return clientObject<Excel.ChartLegendEntryCollection, Chart>("ChartLegendEntryCollection", handle, {
    methods: {
      getItemAt: (index) => entry(handle.find(({ series }) => series[between(index, 0, series.length - 1)])),
    },
  });
}

export function legend(handle: Handle<Chart>): Excel.ChartLegend {
  return clientObject<Excel.ChartLegend, Chart>("ChartLegend", handle, {
    write: {
      visible: (chart, isShown) =>
        (chart.legend = flag(isShown) ? (chart.legend ?? { position: "Right" }) : undefined),
      position: (chart, position) =>
        (chart.legend = { ...chart.legend, position: oneOf(position, LEGEND_POSITIONS) }),
    },
    children: { legendEntries: () => legendEntries(handle) },
  });
}

function gridlines(handle: Handle<Axis>) {
  const format = () =>
    clientObject<Excel.ChartGridlinesFormat, Axis>("ChartGridlinesFormat", handle, {
      children: { line: () => lineFormat(handle, (axis) => (axis.majorGridlines ??= {})) },
    });
  return clientObject<Excel.ChartGridlines, Axis>("ChartGridlines", handle, {
    write: {
      visible: (axis, isShown) =>
        (axis.majorGridlines = flag(isShown) ? (axis.majorGridlines ?? {}) : undefined),
    },
    children: { format },
  });
}

function axis(handle: Handle<Axis>) {
  const format = () =>
    clientObject<Excel.ChartAxisFormat, Axis>("ChartAxisFormat", handle, {
      children: {
        line: () => lineFormat(handle, (target) => (target.line ??= {})),
        font: () => font(handle, (target) => (target.font ??= {})),
      },
    });
  return clientObject<Excel.ChartAxis, Axis>("ChartAxis", handle, {
    write: {
      minimum: (target, value) => (target.minimum = between(value)),
      maximum: (target, value) => (target.maximum = between(value)),
      majorUnit: (target, value) => (target.majorUnit = between(value, Number.MIN_VALUE)),
      numberFormat: (target, value) => (target.numberFormat = text(value, 255)),
      scaleType: (target, type) => (target.scaleType = oneOf(type, ["Linear", "Logarithmic"])),
      reversePlotOrder: (target, isReversed) => (target.reversePlotOrder = flag(isReversed)),
      majorTickMark: (target, mark) => (target.majorTickMark = oneOf(mark, ["None", "Outside"])),
      tickLabelPosition: (target, position) =>
        (target.tickLabelPosition = oneOf(position, ["NextToAxis", "Low", "High", "None"])),
    },
    children: { title: () => title(handle), majorGridlines: () => gridlines(handle), format },
  });
}

export function axes(handle: Handle<Chart>): Excel.ChartAxes {
  return clientObject<Excel.ChartAxes, Chart>("ChartAxes", handle, {
    children: {
      categoryAxis: () => axis(handle.find((chart) => chart.categoryAxis)),
      valueAxis: () => axis(handle.find((chart) => chart.valueAxis)),
    },
  });
}
