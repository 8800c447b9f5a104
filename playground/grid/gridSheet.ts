import type { ICellData, IStyleData, Worksheet } from "@univerjs/core";
import { areaOf } from "../calculation/scheduler";
import { forEachCell, overlaps, type Value } from "../calculation/values";
import type { Area } from "../../workbook/address";
import type { CellStyle } from "../../workbook/workbook";
import type { Book } from "./book";
import { areaOfRange, cellData, pixels, points, rangeOf, storedValue } from "./cells";
import type { Extras } from "./extras";
import { makeRoom } from "./sheetSize";
import { fromUniverStyle, toUniverStyle } from "./styles";

/** What goes into a cell; `null` empties it. */
export type Entry = Value | { readonly formula: string } | null;

function entryData(entry: Entry): ICellData {
  const empty = { v: null, f: null, si: null, p: null };
  if (entry === null) return empty;
  return {
    ...empty,
    ...(typeof entry === "object" && "formula" in entry ? { f: entry.formula } : cellData(entry)),
  };
}

/** One sheet of the open workbook, in Excel's terms: all 1,048,576 rows are there, and lengths are in points. */
export class GridSheet {
  constructor(
    readonly book: Book,
    readonly id: string,
    public extras: Extras = {},
  ) {}

  get exists(): boolean {
    return Boolean(this.book.workbook.getSheetBySheetId(this.id));
  }

  get worksheet(): Worksheet {
    const worksheet = this.book.workbook.getSheetBySheetId(this.id);
    if (!worksheet) throw new Error("The sheet has been deleted.");
    return worksheet;
  }

  get name(): string {
    return this.worksheet.getName();
  }

  /** Reads cells as they stand now, results and spills included. An empty cell is undefined. */
  values(): (row: number, column: number) => Value | undefined {
    const [results, { worksheet, id }] = [this.book.calculation.results(), this];
    return (row, column) =>
      results.valueAt(id, row, column) ?? storedValue(worksheet.getCellRaw(row, column));
  }

  formulaAt(row: number, column: number): string | undefined {
    return this.book.calculation.results().formulas.get(this.id, row, column)?.text;
  }

  spillAt(row: number, column: number): Area | undefined {
    const formula = this.book.calculation.results().formulas.get(this.id, row, column);
    const area = formula?.isSettled ? areaOf(formula, formula.table) : undefined;
    return area && area.rows * area.columns > 1 ? area : undefined;
  }

  styleAt(row: number, column: number): CellStyle {
    return fromUniverStyle(this.worksheet.getCellStyle(row, column) ?? {});
  }

  /** The smallest area that holds all that is in use within `area`. Formats count unless `valuesOnly`. */
  usedPart(area: Area, valuesOnly: boolean): Area | undefined {
    const valueAt = this.values();
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    const include = (used: Area) => {
      if (!overlaps(used, area)) return;
      top = Math.min(top, Math.max(used.row, area.row));
      left = Math.min(left, Math.max(used.column, area.column));
      bottom = Math.max(bottom, Math.min(used.row + used.rows, area.row + area.rows));
      right = Math.max(right, Math.min(used.column + used.columns, area.column + area.columns));
    };
    this.worksheet.getCellMatrix().forValue((row, column, cell) => {
      const spill = cell?.f || cell?.si ? this.spillAt(row, column) : undefined;
      const isUsed = valueAt(row, column) !== undefined || (!valuesOnly && cell?.s);
      if (isUsed) include(spill ?? { row, column, rows: 1, columns: 1 });
    });
    return bottom < 0 ? undefined : { row: top, column: left, rows: bottom - top, columns: right - left };
  }

  /** From the sheet's top left corner. */
  positionOf(row: number, column: number): { top: number; left: number } {
    const { worksheet } = this;
    let [top, left] = [0, 0];
    for (let i = 0; i < row; i++) top += worksheet.getRowRawVisible(i) ? worksheet.getRowHeight(i) : 0;
    for (let i = 0; i < column; i++) left += worksheet.getColVisible(i) ? worksheet.getColumnWidth(i) : 0;
    return { top: points(top), left: points(left) };
  }

  /** Cells for which `entryAt` gives undefined are left alone. */
  write(area: Area, entryAt: (row: number, column: number) => Entry | undefined): void {
    this.setCells(area, (row, column) => {
      const entry = entryAt(row, column);
      return entry === undefined ? undefined : entryData(entry);
    });
  }

  restyle(area: Area, change: (style: CellStyle, row: number, column: number) => CellStyle): void {
    const styleOf = (row: number, column: number): IStyleData =>
      toUniverStyle(change(this.styleAt(row, column), row, column));
    this.setCells(area, (row, column) => ({ s: styleOf(row, column) }), true);
  }

  setColumnWidth(area: Area, width: number): void {
    const columns = { ...area, row: 0, rows: 1 };
    makeRoom(this.book.injector, this.worksheet, columns);
    this.execute("sheet.mutation.set-worksheet-col-width", {
      ranges: [rangeOf(columns)],
      colWidth: pixels(width),
    });
  }

  setRowHeight(area: Area, height: number): void {
    const rows = { ...area, column: 0, columns: 1 };
    const ranges = [rangeOf(rows)];
    makeRoom(this.book.injector, this.worksheet, rows);
    this.execute("sheet.mutation.set-worksheet-row-height", { ranges, rowHeight: pixels(height) });
    this.execute("sheet.mutation.set-worksheet-row-is-auto-height", { ranges, autoHeightInfo: 0 });
  }

  /** As in Excel, only the first cell's content is kept. */
  merge(area: Area): void {
    this.write(area, (row, column) => (row === area.row && column === area.column ? undefined : null));
    const inTheWay = this.worksheet.getMergeData().filter((range) => overlaps(areaOfRange(range), area));
    if (inTheWay.length) this.execute("sheet.mutation.remove-worksheet-merge", { ranges: inTheWay });
    if (area.rows * area.columns > 1)
      this.execute("sheet.mutation.add-worksheet-merge", { ranges: [rangeOf(area)] });
  }

  showGridlines(isShown: boolean): void {
    this.execute("sheet.mutation.toggle-gridlines", { showGridlines: Number(isShown) });
  }

  rename(name: string): void {
    this.execute("sheet.command.set-worksheet-name", { name });
  }

  delete(): void {
    this.execute("sheet.command.remove-sheet", {});
  }

  activate(): void {
    this.execute("sheet.operation.set-worksheet-active", {});
  }

  /** Selects the area, and scrolls to it if it is out of sight. */
  select(area: Area): void {
    this.activate();
    const { worksheet } = this;
    makeRoom(this.book.injector, worksheet, { ...area, rows: 1, columns: 1 });
    const rows = Math.min(area.rows, worksheet.getRowCount() - area.row);
    const columns = Math.min(area.columns, worksheet.getColumnCount() - area.column);
    const sheet = this.book.facade.getActiveSheet();
    sheet.setActiveRange(sheet.getRange(area.row, area.column, rows, columns));
    const seen = sheet.getVisibleRange();
    if (!seen) return;
    const isRowSeen = area.row >= seen.startRow && area.row < seen.endRow;
    const isColumnSeen = area.column >= seen.startColumn && area.column < seen.endColumn;
    if (isRowSeen && isColumnSeen) return;
    sheet.scrollToCell(
      isRowSeen ? seen.startRow : Math.max(0, area.row - 3),
      isColumnSeen ? seen.startColumn : Math.max(0, area.column - 1),
    );
  }

  private setCells(
    area: Area,
    dataAt: (row: number, column: number) => ICellData | undefined,
    isOverrideStyle = false,
  ): void {
    makeRoom(this.book.injector, this.worksheet, area);
    const cellValue: Record<number, Record<number, ICellData>> = {};
    forEachCell(area, (row, column) => {
      const data = dataAt(row, column);
      if (data) (cellValue[row] ??= {})[column] = data;
    });
    if (Object.keys(cellValue).length)
      this.execute("sheet.mutation.set-range-values", { cellValue, isOverrideStyle });
  }

  private execute(id: string, parameters: object): void {
    this.book.execute(id, { subUnitId: this.id, ...parameters });
  }
}
