import type { IStyleData, Worksheet } from "@univerjs/core";
import { CellMap } from "../calculation/cellMap";
import { areaOf } from "../calculation/scheduler";
import { BUSY, forEachCell } from "../calculation/values";
import { areaAddress } from "../../workbook/address";
import { IndexedSet } from "../../workbook/indexedSet";
import type { Cell, CellStyle, Sheet, Workbook } from "../../workbook/workbook";
import type { Book } from "./book";
import { areaOfRange, points } from "./cells";
import type { GridSheet } from "./gridSheet";
import { fromUniverStyle } from "./styles";

function cellsOf(sheet: GridSheet, styleIndex: (row: number, column: number) => number | undefined): Cell[] {
  const results = sheet.book.calculation.results();
  const valueAt = sheet.values();
  const cells = new CellMap<Cell>();
  const add = (row: number, column: number) => {
    if (cells.get(sheet.id, row, column)) return;
    const [value, style] = [valueAt(row, column), styleIndex(row, column)];
    const formula = results.formulas.get(sheet.id, row, column);
    if (value === undefined && style === undefined) return;
    const cell: Cell = { row, column };
    cells.set({ sheet: sheet.id, row, column }, cell);
    if (value !== undefined && value !== BUSY)
      cell.value = typeof value === "object" ? { error: value.error } : value;
    if (style !== undefined) cell.style = style;
    if (formula) cell.formula = formula.text;
    if (!formula?.isSettled) return;
    const area = areaOf(formula, formula.table);
    if (area.rows * area.columns > 1) cell.spill = { rows: area.rows, columns: area.columns };
    forEachCell(area, add);
  };
  sheet.worksheet.getCellMatrix().forValue(add);
  return [...cells.values()];
}

/** Each cell's index in `styles`. A style set on a whole row or column passes to the cells in use there. */
function styleIndexes(worksheet: Worksheet, styles: IndexedSet<CellStyle>) {
  const known = new Map<string, number | undefined>();
  return (row: number, column: number) => {
    const layers = [
      worksheet.getRowStyle(row, true),
      worksheet.getColumnStyle(column, true),
      worksheet.getCellRaw(row, column)?.s,
    ].filter(Boolean);
    if (layers.length === 0) return undefined;
    const key = JSON.stringify(layers);
    if (!known.has(key)) {
      const data = layers.map((layer) =>
        typeof layer === "string" ? worksheet.getStyleDataByHash(layer) : layer,
      );
      const style = fromUniverStyle(Object.assign({}, ...data) as IStyleData);
      known.set(key, Object.keys(style).length ? styles.indexOf(style) : undefined);
    }
    return known.get(key);
  };
}

function sizes<T extends { hd?: number }>(lines: Record<number, T>, sizeOf: (line: T) => number | undefined) {
  const entries = Object.entries(lines).filter(([, line]) => line);
  const set = entries.flatMap(([index, line]) => (sizeOf(line) ? [[index, points(sizeOf(line) ?? 0)]] : []));
  const hidden = entries.filter(([, line]) => line.hd).map(([index]) => Number(index));
  return [Object.fromEntries(set) as Record<number, number>, hidden] as const;
}

function fromUniverSheet(sheet: GridSheet, styles: IndexedSet<CellStyle>): Sheet {
  const config = sheet.worksheet.getConfig();
  const [columnWidths, hiddenColumns] = sizes(config.columnData, ({ w }) => w);
  const [rowHeights, hiddenRows] = sizes(config.rowData, ({ h, ah, ia }) => (ia === 0 ? h : (ah ?? h)));
  const { xSplit, ySplit } = config.freeze;
  return {
    ...structuredClone(sheet.extras),
    name: config.name,
    cells: cellsOf(sheet, styleIndexes(sheet.worksheet, styles)),
    defaultColumnWidth: points(config.defaultColumnWidth),
    defaultRowHeight: points(config.defaultRowHeight),
    columnWidths,
    rowHeights,
    hiddenColumns,
    hiddenRows,
    merges: config.mergeData.map((range) => areaAddress(areaOfRange(range))),
    showGridlines: config.showGridlines !== 0,
    ...(config.hidden ? { hidden: true } : {}),
    ...(config.tabColor ? { tabColor: config.tabColor } : {}),
    ...(xSplit || ySplit ? { frozen: { rows: ySplit, columns: xSplit } } : {}),
  };
}

export function fromUniver(book: Book): Workbook {
  const styles = new IndexedSet<CellStyle>();
  const sheets = book.sheets;
  return {
    sheets: sheets.map((sheet) => fromUniverSheet(sheet, styles)),
    styles: styles.values,
    names: book.names,
    customXmlParts: structuredClone(book.customXmlParts),
    activeSheet: sheets.indexOf(book.activeSheet),
  };
}
