import { CHART_TYPES, type Chart } from "../../workbook/chart";
import type { GridSheet } from "../grid/gridSheet";
import type { CellRange } from "./cellRange";
import { axes, legend, title } from "./chartParts";
import { referenceTo, seriesCollection } from "./chartSeries";
import { clientObject } from "./clientObject";
import { oneOf, text } from "./errors";
import type { Handle } from "./handle";
import { cellsOf } from "./range";

/** A chart as Excel first makes it: with a series for each column, a title, a legend and gridlines. */
function addChart(sheet: GridSheet, type: string, source: CellRange): Chart {
  const charts = (sheet.extras.charts ??= []);
  const chart: Chart = {
    name: `Chart ${charts.length + 1}`,
    chartType: oneOf(type, CHART_TYPES),
    ...{ left: 100, top: 50, width: 360, height: 216 },
    title: { text: "Chart Title" },
    legend: { position: "Right" },
    series: Array.from({ length: source.columns }, (_, index) => ({
      name: `Series${index + 1}`,
      values: referenceTo({ ...source, column: source.column + index, columns: 1 }),
    })),
    categoryAxis: {},
    valueAxis: { majorGridlines: {} },
  };
  charts.push(chart);
  return chart;
}

function setPosition(chart: Chart, first: CellRange, last?: CellRange): void {
  const { top, left } = first.sheet.positionOf(first.row, first.column);
  const end = last?.sheet.positionOf(last.row + last.rows, last.column + last.columns);
  Object.assign(chart, { top, left }, end && { width: end.left - left, height: end.top - top });
}

function chart(handle: Handle<Chart>) {
  return clientObject<Excel.Chart, Chart>("Chart", handle, {
    write: { name: (target, name) => (target.name = text(name, 255)) },
    children: {
      series: () => seriesCollection(handle),
      title: () => title(handle),
      legend: () => legend(handle),
      axes: () => axes(handle),
    },
    methods: {
      setPosition: (first, last) =>
        handle.change((target) => setPosition(target, cellsOf(first), last ? cellsOf(last) : undefined)),
    },
  });
}

export function charts(handle: Handle<GridSheet>): Excel.ChartCollection {
  return clientObject<Excel.ChartCollection, GridSheet>("ChartCollection", handle, {
    methods: {
      add: (type: string, source: Excel.Range, seriesBy: string = "Columns") =>
        chart(
          handle.create((sheet) => {
            oneOf(seriesBy, ["Columns"]);
            return addChart(sheet, type, cellsOf(source));
          }),
        ),
      getCount: () => handle.result((sheet) => sheet.extras.charts?.length ?? 0),
    },
  });
}
