import type { ICellData, Injector, IObjectMatrixPrimitiveType, IRange, Workbook } from "@univerjs/core";
import { cellData, rangeOf } from "../grid/cells";
import { makeRoom } from "../grid/sheetSize";
import * as Univer from "../univer";
import { areaOf, type Scheduler } from "./scheduler";
import { BUSY, forEachCell } from "./values";

type BySheet<T> = Record<string, IObjectMatrixPrimitiveType<T>>;

function put<T>(sheets: BySheet<T>, sheet: string, row: number, column: number, value: T): void {
  ((sheets[sheet] ??= {})[row] ??= {})[column] = value;
}

/** Puts results where Univer keeps its own, so that it draws, copies and outlines them as usual. */
export function showResults(injector: Injector, workbook: Workbook, scheduler: Scheduler): void {
  const unit = workbook.getUnitId();
  const ranges: BySheet<IRange> = {};
  const spilled: BySheet<ICellData> = {};
  for (const formula of scheduler.formulas.values()) {
    const { sheet, row, column } = formula;
    const worksheet = workbook.getSheetBySheetId(sheet);
    const cell = worksheet?.getCellRaw(row, column);
    if (!worksheet || !cell) continue;
    const table = formula.isSettled ? formula.table : [[BUSY]];
    Object.assign(cell, cellData(table[0][0]));
    const area = areaOf(formula, table);
    if (area.rows * area.columns === 1) continue;
    makeRoom(injector, worksheet, area);
    put(ranges, sheet, row, column, rangeOf(area));
    forEachCell(area, (r, c) => put(spilled, sheet, r, c, cellData(table[r - row][c - column])));
  }
  injector
    .get(Univer.ICommandService)
    .syncExecuteCommand(
      "formula.mutation.set-array-formula-data",
      { arrayFormulaRange: { [unit]: ranges }, arrayFormulaCellData: { [unit]: spilled } },
      { onlyLocal: true },
    );
  for (const skeleton of injector.get(Univer.SheetSkeletonService).getSkeletonsByUnitId(unit)) {
    skeleton.resetCache();
  }
  const render = injector.get(Univer.IRenderManagerService).getRenderUnitById(unit);
  render?.with(Univer.SheetSkeletonManagerService).reCalculate();
  render?.mainComponent?.makeDirty();
}
