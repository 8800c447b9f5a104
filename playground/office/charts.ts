import { CHART_TYPES, type Chart } from "../../workbook/chart";
import type { GridSheet } from "../grid/gridSheet";
import { cellsOf, type CellRange } from "./cellRange";
import { axes, legend, title } from "./chartParts";
import { referenceTo, seriesCollection } from "./chartSeries";
import { clientObject } from "./clientObject";
import { flag, found, oneOf, text } from "./errors";
import type { Handle } from "./handle";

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

function chart(handle: Handle<Chart>, sheet: Handle<GridSheet>) {
  const longestName = () => (handle.batch.host.hardships.on.has("charts") ? 31 : 255);
  return clientObject<Excel.Chart, Chart>("Chart", handle, {
    write: {
      name: (target, name) => (target.name = text(name, longestName())),
      // The playground always draws hidden cells, and saves charts that do.
      plotVisibleOnly: (_, isOn) => flag(isOn),
    },
    children: {
      series: () => seriesCollection(handle),
      title: () => title(handle),
      legend: () => legend(handle),
      axes: () => axes(handle),
    },
    methods: {
      delete: () =>
        sheet.change(
          ({ extras }) => (extras.charts = extras.charts?.filter((other) => other !== handle.target)),
        ),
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
          handle,
        ),
      getItemAt: (index) =>
        chart(
          handle.find(({ extras }) => found(extras.charts?.[index], `chart ${index}`)),
          handle,
        ),
      getCount: () => handle.result((sheet) => sheet.extras.charts?.length ?? 0),
    },
  });
}
