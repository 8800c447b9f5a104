import {
  CHART_TYPES,
  LABEL_POSITIONS,
  MARKER_STYLES,
  type Chart,
  type RangeReference,
  type Series,
} from "../../workbook/chart";
import { areaAddress, parseArea, parseReference } from "../../workbook/address";
import { cellsOf, type CellRange } from "./cellRange";
import { lineFormat } from "./chartParts";
import { clientObject, collection } from "./clientObject";
import { between, check, color, flag, oneOf, text } from "./errors";
import type { Handle } from "./handle";
import type { Host } from "./host";

const MOST_SERIES = 255;

export function referenceTo(cells: CellRange): RangeReference {
  check(cells.rows === 1 || cells.columns === 1, "A series takes one row or one column.");
  return { sheet: cells.sheet.name, address: areaAddress(cells) };
}

interface Point {
  readonly series: Series;
  readonly index: number;
}

function pointAt({ book, hardships }: Host, series: Series, index: number): Point {
  const { row = 0, column = 0, rows = 0, columns = 0 } = parseArea(series.values?.address ?? "") ?? {};
  between(index, 0, rows * columns - 1);
  if (hardships.on.has("charts")) {
    const valueAt = book.sheetNamed(series.values?.sheet ?? "")?.values();
    const value = rows > 1 ? valueAt?.(row + index, column) : valueAt?.(row, column + index);
    check(typeof value === "number", "The point has no value, and takes no label.");
  }
  return { series, index };
}

function labelOf({ series, index }: Point) {
  const label = series.dataLabels ? ((series.pointLabels ??= {})[index] ??= {}) : series.pointLabels?.[index];
  check(label !== undefined, "The point has no data label.");
  return label;
}

function setHasLabels(series: Series, hasLabels: boolean): void {
  if (flag(hasLabels)) series.dataLabels = { showValue: true };
  else series.dataLabels = series.pointLabels = undefined;
}

function linkLabel(point: Point, formula: string): void {
  const cell = formula.startsWith("=") ? parseReference(formula.slice(1)) : undefined;
  check(cell !== undefined && parseArea(cell.address) !== undefined, `${formula} does not refer to a cell.`);
  labelOf(point).cell = cell;
}

function setHasLabel({ series, index }: Point, hasLabel: boolean): void {
  const labels = (series.pointLabels ??= {});
  if (flag(hasLabel)) labels[index] ??= {};
  else Reflect.deleteProperty(labels, index);
}

function point(handle: Handle<Point>) {
  const dataLabel = () =>
    clientObject<Excel.ChartDataLabel, Point>("ChartDataLabel", handle, {
      write: {
        position: (target, position) => (labelOf(target).position = oneOf(position, LABEL_POSITIONS)),
        formula: linkLabel,
        text: (target, value) => Object.assign(labelOf(target), { cell: undefined, text: text(value, 255) }),
      },
    });
  return clientObject<Excel.ChartPoint, Point>("ChartPoint", handle, {
    write: { hasDataLabel: setHasLabel },
    children: { dataLabel },
  });
}

function seriesFormat(handle: Handle<Series>) {
  const fill = () =>
    clientObject<Excel.ChartFill, Series>("ChartFill", handle, {
      methods: { setSolidColor: (value) => handle.change((series) => (series.fill = color(value))) },
    });
  return clientObject<Excel.ChartSeriesFormat, Series>("ChartSeriesFormat", handle, {
    children: { fill, line: () => lineFormat(handle, (series) => (series.line ??= {})) },
  });
}

function chartSeries(handle: Handle<Series>, chart: Handle<Chart>) {
  const points = () =>
    clientObject<Excel.ChartPointsCollection, Series>("ChartPointsCollection", handle, {
      methods: {
        getItemAt: (index) => point(handle.find((series) => pointAt(handle.batch.host, series, index))),
      },
    });
  return clientObject<Excel.ChartSeries, Series>("ChartSeries", handle, {
    read: { name: ({ name }) => name },
    write: {
      chartType: (series, type) => (series.chartType = oneOf(type, CHART_TYPES)),
      markerStyle: (series, style) => (series.markerStyle = oneOf(style, MARKER_STYLES)),
      markerSize: (series, size) => (series.markerSize = between(size, 2, 72)),
      markerBackgroundColor: (series, value) => (series.markerBackgroundColor = color(value)),
      markerForegroundColor: (series, value) => (series.markerForegroundColor = color(value)),
      hasDataLabels: setHasLabels,
      gapWidth: (series, width) => (series.gapWidth = between(width, 0, 500)),
    },
    children: { format: () => seriesFormat(handle), points },
    methods: {
      setValues: (range) => handle.change((series) => (series.values = referenceTo(cellsOf(range)))),
      setXAxisValues: (range) => handle.change((series) => (series.xValues = referenceTo(cellsOf(range)))),
      delete: () =>
        chart.change((owner) => (owner.series = owner.series.filter((other) => other !== handle.target))),
    },
  });
}

function addSeries(chart: Chart, name = `Series${chart.series.length + 1}`): Series {
  check(chart.series.length < MOST_SERIES, `A chart holds ${MOST_SERIES} series at most.`);
  const series = { name: text(name, 255) };
  chart.series.push(series);
  return series;
}

export function seriesCollection(handle: Handle<Chart>): Excel.ChartSeriesCollection {
  const wrap = (series: Handle<Series>) => chartSeries(series, handle);
  return collection<Excel.ChartSeriesCollection, Chart, Series>(
    "ChartSeriesCollection",
    handle,
    { list: (chart) => chart.series, wrap },
    {
      add: (name) => wrap(handle.create((chart) => addSeries(chart, name))),
      getItemAt: (index) => wrap(handle.find(({ series }) => series[between(index, 0, series.length - 1)])),
      getCount: () => handle.result(({ series }) => series.length),
    },
  );
}
