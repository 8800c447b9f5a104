import type { ICommandInfo, Injector, Workbook } from "@univerjs/core";
import type { ISetRangeValuesMutationParams } from "@univerjs/preset-sheets-core";
import { areaOfRange, holdsSomething } from "../grid/cells";
import * as Univer from "../univer";
import type { Evaluator } from "./evaluator";
import { Scheduler } from "./scheduler";
import { showResults } from "./showResults";
import { forEachCell, overlaps, type Place, type SheetArea, type Value } from "./values";

/** Mutations after which any reference may mean something else. */
const RESHAPING = new RegExp(
  "(insert|remove|move|reorder)-(rows?|col|columns|sheet|range)$|" +
    "worksheet-(name|order|merge|row-count|column-count)$|defined-name$|copy-worksheet-end$",
);

const SLICE_MS = 30;
/** Quick functions answer within this, and so never show `#BUSY!`. */
const PATIENCE_MS = 250;

/**
 * Keeps a workbook calculated. It stands in for Univer's own scheduling, which follows a chain of spills
 * only one step, and holds up every formula while one custom function runs.
 */
export class Calculation {
  private current: Scheduler;
  private isReshaped = true;
  private edits: ISetRangeValuesMutationParams[] = [];
  private workTimer: number | undefined;
  private showTimer: number | undefined;
  private readonly subscription;

  constructor(
    private readonly injector: Injector,
    private readonly workbook: Workbook,
    private readonly evaluator: Evaluator,
    private readonly onShown: () => void,
  ) {
    this.current = this.newScheduler();
    this.subscription = injector
      .get(Univer.ICommandService)
      .onCommandExecuted((command) => this.note(command));
    this.schedule();
  }

  /** True when every formula has its result, and the grid shows it. */
  get isDone(): boolean {
    return this.workTimer === undefined && this.showTimer === undefined && this.current.isSettled;
  }

  /** The results so far, with all calculated that does not wait for a custom function. */
  results(): Scheduler {
    this.work(Infinity);
    return this.current;
  }

  /** A cell's latest result, with no calculation: for use while drawing. */
  shownAt(sheet: string, row: number, column: number): Value | undefined {
    return this.current.valueAt(sheet, row, column);
  }

  dispose(): void {
    this.subscription.dispose();
    for (const timer of [this.workTimer, this.showTimer]) clearTimeout(timer);
    for (const formula of this.current.formulas.values()) for (const call of formula.calls) call.cancel();
  }

  private note({ id, type, params }: ICommandInfo): void {
    if (type !== Univer.CommandType.MUTATION) return;
    if (RESHAPING.test(id)) this.isReshaped = true;
    else if (id === "sheet.mutation.set-range-values")
      this.edits.push(params as ISetRangeValuesMutationParams);
    else return;
    this.schedule();
  }

  /** Does any work there is, and then redraws. */
  schedule(): void {
    this.showSoon();
    this.workTimer ??= window.setTimeout(() => {
      this.workTimer = undefined;
      if (this.work(SLICE_MS)) this.schedule();
      else if (this.current.isSettled) this.show();
      // The last redraw may have come before this work, and a slow function may hold off the next for long.
      else this.showSoon();
    });
  }

  private showSoon(): void {
    this.showTimer ??= window.setTimeout(() => this.show(), PATIENCE_MS);
  }

  /** True if it ran out of time. */
  private work(milliseconds: number): boolean {
    this.takeInChanges();
    const deadline = performance.now() + milliseconds;
    while (this.current.step()) if (performance.now() > deadline) return true;
    return false;
  }

  private show(): void {
    clearTimeout(this.showTimer);
    this.showTimer = undefined;
    this.takeInChanges();
    showResults(this.injector, this.workbook, this.current);
    this.onShown();
  }

  private takeInChanges(): void {
    if (this.isReshaped) this.startOver();
    else for (const edit of this.edits) this.takeInEdit(edit);
    [this.isReshaped, this.edits] = [false, []];
  }

  private takeInEdit({ subUnitId: sheet, cellValue }: ISetRangeValuesMutationParams): void {
    const cells = new Univer.ObjectMatrix(cellValue);
    cells.forValue((row, column) => {
      const place = { sheet, row, column };
      this.current.setFormula(place, this.formulaAt(place));
    });
    const area = areaOfRange(cells.getDataRange());
    if (area.rows > 0) this.current.cellsChanged({ sheet, ...area });
  }

  /** Evaluates every formula again, but calls a custom function only where its arguments have changed. */
  private startOver(): void {
    const old = this.current;
    this.current = this.newScheduler();
    this.evaluator.load(this.workbook.getUnitId(), this.current);
    for (const worksheet of this.workbook.getSheets()) {
      const sheet = worksheet.getSheetId();
      worksheet.getCellMatrix().forValue((row, column, cell) => {
        if (!cell?.f && !cell?.si) return;
        const place = { sheet, row, column };
        this.current.setFormula(place, this.formulaAt(place), old.formulas.get(sheet, row, column));
      });
    }
    for (const { sheet, row, column, calls } of old.formulas.values()) {
      if (!this.current.formulas.get(sheet, row, column)) for (const call of calls) call.cancel();
    }
  }

  private newScheduler(): Scheduler {
    return new Scheduler({
      evaluate: (formula) => this.evaluator.evaluate(formula),
      isObstructed: (area) => this.isObstructed(area),
      onAnswer: () => this.schedule(),
    });
  }

  private formulaAt({ sheet, row, column }: Place): string | undefined {
    const model = this.injector.get(Univer.FormulaDataModel);
    return model.getFormulaStringByCell(row, column, sheet, this.workbook.getUnitId()) ?? undefined;
  }

  private isObstructed(area: SheetArea): boolean {
    const worksheet = this.workbook.getSheetBySheetId(area.sheet);
    if (!worksheet) return true;
    let isObstructed = worksheet.getMergeData().some((range) => overlaps(areaOfRange(range), area));
    forEachCell(area, (row, column) => {
      const isAnchor = row === area.row && column === area.column;
      isObstructed ||= !isAnchor && holdsSomething(worksheet.getCellRaw(row, column));
    });
    return isObstructed;
  }
}
