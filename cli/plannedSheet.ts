import { boxAddress, columnLetters, type Box } from "../analysis/address";
import { axesLook, CHART_TYPES, chartName, seriesLook, TITLE_FONT } from "../analysis/report/chartLooks";
import { HEAT, type ChartPlan, type LabelsPlan, type SheetPlan, type Style } from "../analysis/report/plan";
import type { Chart } from "../workbook/chart";
import type { IndexedSet } from "../workbook/indexedSet";
import type { Cell, CellStyle, Sheet } from "../workbook/workbook";
import { rulers } from "../workbook/xlsx/geometry";

function cellStyle(style: Style, row: number, column: number, isLastRow: boolean): CellStyle {
  const { bold, size, color, fill, indent, align, rule, paragraph, numberFormat } = style;
  const code = Array.isArray(numberFormat) ? numberFormat[row][column] : numberFormat;
  const all: CellStyle = {
    bold,
    color,
    fill,
    indent,
    fontSize: size,
    numberFormat: code === "General" ? undefined : code,
    horizontalAlignment: align && (align === "Left" ? "left" : "right"),
    verticalAlignment: paragraph ? "center" : undefined,
    wrapText: style.wrap ?? paragraph,
    borders: rule && isLastRow ? { bottom: { style: "thin", color: rule } } : undefined,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

function cellsOf(plan: SheetPlan, styles: IndexedSet<CellStyle>): Cell[] {
  const cells = new Map<string, Cell & { look?: CellStyle }>();
  const cellAt = (row: number, column: number) => {
    const cell = cells.get(`${row} ${column}`) ?? { row, column };
    cells.set(`${row} ${column}`, cell);
    return cell;
  };
  for (const { row, column, content } of plan.cells) {
    content.forEach((values, r) =>
      values.forEach((value, c) => {
        if (typeof value === "object" && "formula" in value)
          throw new Error("Only a plan of values can be saved.");
        if (value !== "") cellAt(row + r, column + c).value = value;
      }),
    );
  }
  for (const { box, style } of plan.styles) {
    for (let r = 0; r < box.rows; r++) {
      for (let c = 0; c < box.columns; c++) {
        const cell = cellAt(box.row + r, box.column + c);
        cell.look = { ...cell.look, ...cellStyle(style, r, c, r === box.rows - 1) };
      }
    }
  }
  return [...cells.values()].map(({ look, ...cell }) => ({ ...cell, style: look && styles.indexOf(look) }));
}

function sizes({ styles }: SheetPlan, size: "width" | "height"): Record<number, number> {
  const [first, count] = size === "width" ? (["column", "columns"] as const) : (["row", "rows"] as const);
  return Object.fromEntries(
    styles.flatMap(({ box, style }) =>
      Array.from({ length: style[size] ? box[count] : 0 }, (_, i) => [box[first] + i, Number(style[size])]),
    ),
  );
}

const pointLabels = ({ texts, side }: LabelsPlan) =>
  Object.fromEntries(
    texts.flatMap((text, index) => (text === "" ? [] : [[index, { text, position: side }]])),
  );

function chartOn(sheet: Sheet, plan: ChartPlan): Chart {
  const [{ across, down }, { row, column, rows, columns }] = [rulers(sheet), plan.place];
  const [left, top] = [across.start(column), down.start(row)];
  const reference = (cells: Box) => ({ sheet: sheet.name, address: boxAddress(cells) });
  return {
    name: chartName(plan),
    chartType: CHART_TYPES[plan.kind],
    ...{ left, top, width: across.start(column + columns) - left, height: down.start(row + rows) - top },
    title: { text: plan.title, font: TITLE_FONT },
    legend: plan.legend ? { position: "Bottom" } : undefined,
    ...axesLook(plan),
    series: plan.series.map((series) => ({
      ...seriesLook(series, plan.kind),
      name: series.name,
      xValues: reference(series.x),
      values: reference(series.y),
      hiddenInLegend: series.unlisted,
      pointLabels: series.labels && pointLabels(series.labels),
    })),
  };
}

/** A plan of values as a sheet of a file, as the pane would write it in Excel. Its styles are added to `styles`. */
export function plannedSheet(plan: SheetPlan, styles: IndexedSet<CellStyle>): Sheet {
  const { name, charts = [], heatMaps = [], printedColumns } = plan;
  const stops = HEAT.map((color, i) => ({ value: i - 1, color }));
  const sheet: Sheet = {
    name,
    cells: cellsOf(plan, styles),
    columnWidths: sizes(plan, "width"),
    rowHeights: sizes(plan, "height"),
    merges: plan.styles.filter(({ style }) => style.paragraph).map(({ box }) => boxAddress(box)),
    colorScales: heatMaps.map((cells) => ({ address: boxAddress(cells), stops })),
    ...(printedColumns && {
      showGridlines: false,
      print: { area: `A:${columnLetters(printedColumns - 1)}`, fitToPages: { wide: 1, tall: 0 } },
    }),
  };
  return { ...sheet, charts: charts.map((chart) => chartOn(sheet, chart)) };
}
