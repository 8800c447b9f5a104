import { MAX_COLUMNS, MAX_ROWS, areaAddress } from "../../workbook/address";
import { AreaIndex } from "./areaIndex";
import { CellMap } from "./cellMap";
import { BUSY, forEachCell, type Place, type SheetArea, type Table, type Value } from "./values";

/** One call of a custom function. Starting or cancelling it twice is harmless. */
export interface Call {
  readonly result: Table | undefined;
  start(onAnswer: () => void): void;
  cancel(): void;
}

export interface Formula extends Place {
  readonly text: string;
  /** Fixes its random numbers, so that a call gets the same arguments when its answer is collected. */
  readonly seed: number;
  table: Table;
  /** False from a change to anything it depends on until it has its new result. */
  isSettled: boolean;
  calls: readonly Call[];
}

export interface Evaluation {
  readonly table: Table;
  /** The cells that were read. */
  readonly reads: readonly SheetArea[];
  /** The calls that were needed: those of `formula.calls` where the arguments are the same, else new ones. */
  readonly calls: readonly Call[];
}

export interface Sheets {
  evaluate(formula: Formula): Evaluation;
  /** Whether any cell but the first holds something, or any is merged. */
  isObstructed(area: SheetArea): boolean;
  /** Told when there is work for `step` that no change has announced. */
  onAnswer(): void;
}

const CIRCULAR: Table = [[{ error: "#REF!", message: "This formula depends on a circular reference." }]];

/** Spills that keep pushing each other aside never settle. */
const MOST_RESULTS_PER_CHANGE = 200;

export function areaOf({ sheet, row, column }: Place, table: Table): SheetArea {
  return { sheet, row, column, rows: table.length, columns: table[0].length };
}

/**
 * Decides what to recalculate, in what order, and where results spill. A formula depends on the cells it
 * read when last evaluated, so the order holds also through spills, names, `OFFSET` and `INDIRECT`.
 */
export class Scheduler {
  readonly formulas = new CellMap<Formula>();
  private readonly spills = new CellMap<Formula>();
  private readonly filled = new AreaIndex<Formula>();
  private readonly read = new AreaIndex<Formula>();
  /** Where obstructed formulas would spill. */
  private readonly wanted = new AreaIndex<Formula>();
  private readonly unsettled = new Set<Formula>();
  private readonly queue = new Set<Formula>();
  private next = this.queue.values();
  private readonly waiting = new Set<Formula>();
  private readonly resultCounts = new Map<Formula, number>();

  constructor(private readonly sheets: Sheets) {}

  get isSettled(): boolean {
    return this.unsettled.size === 0;
  }

  /** The calculated value of a cell, if a formula fills it. */
  valueAt(sheet: string, row: number, column: number): Value | undefined {
    const formula = this.formulas.get(sheet, row, column);
    if (formula) return formula.isSettled ? formula.table[0][0] : BUSY;
    const parent = this.spills.get(sheet, row, column);
    return parent?.isSettled ? parent.table[row - parent.row][column - parent.column] : undefined;
  }

  /** Enters, changes or (without `text`) removes a formula. `calls` hands over answers already known. */
  setFormula({ sheet, row, column }: Place, text: string | undefined, known?: Formula): void {
    const old = this.formulas.get(sheet, row, column);
    if (old?.text === text) return;
    if (old) this.remove(old);
    if (text === undefined) return;
    const { calls = [], seed = Math.random() } = known ?? {};
    const formula: Formula = { sheet, row, column, text, seed, calls, table: [[BUSY]], isSettled: true };
    this.formulas.set(formula, formula);
    this.filled.set(formula, [areaOf(formula, formula.table)]);
    this.invalidate([formula]);
  }

  /** Call after cells were edited, and after `setFormula` for those that hold or held a formula. */
  cellsChanged(area: SheetArea): void {
    this.resultCounts.clear();
    for (const index of [this.filled, this.read, this.wanted]) this.invalidate(index.overlapping(area));
  }

  /** Evaluates one formula. False when there is nothing to do, or nothing until a call answers. */
  step(): boolean {
    if (this.queue.size === 0) {
      // With none queued and none waiting for an answer, those left can only be waiting for each other.
      if (this.waiting.size === 0) for (const formula of this.unsettled) this.fill(formula, CIRCULAR);
      return false;
    }
    const formula = this.dequeue();
    const { table, reads, calls } = this.sheets.evaluate(formula);
    this.read.set(formula, reads);
    this.waiting.delete(formula);
    // It is queued again when the formula that it read too early settles.
    if (reads.some((area) => [...this.filled.overlapping(area)].some((other) => !other.isSettled)))
      return true;
    for (const call of formula.calls) if (!calls.includes(call)) call.cancel();
    formula.calls = calls;
    const count = (this.resultCounts.get(formula) ?? 0) + 1;
    this.resultCounts.set(formula, count);
    const unanswered = calls.filter((call) => !call.result);
    if (count > MOST_RESULTS_PER_CHANGE + calls.length) this.fill(formula, CIRCULAR);
    else if (unanswered.length) this.waitFor(formula, unanswered);
    else this.settle(formula, table);
    return true;
  }

  /** Keeps one iterator, since finding the first of a set is slow after many deletions. */
  private dequeue(): Formula {
    let { value: formula } = this.next.next();
    while (!formula) formula = (this.next = this.queue.values()).next().value;
    this.queue.delete(formula);
    return formula;
  }

  private waitFor(formula: Formula, calls: readonly Call[]): void {
    this.waiting.add(formula);
    for (const call of calls) {
      call.start(() => {
        if (this.waiting.has(formula)) this.queue.add(formula);
        this.sheets.onAnswer();
      });
    }
  }

  private settle(formula: Formula, table: Table): void {
    const before = areaOf(formula, formula.table);
    const area = areaOf(formula, table);
    const fits = area.rows * area.columns === 1 || this.hasRoom(formula, area);
    const message = `The result needs ${areaAddress(area)}. Empty those cells, or move the formula.`;
    this.fill(formula, fits ? table : [[{ error: "#SPILL!", message }]]);
    this.wanted.set(formula, fits ? [] : [area]);
    const after = areaOf(formula, formula.table);
    const hasShrunk = after.rows < before.rows || after.columns < before.columns;
    if (hasShrunk) this.invalidate([...this.wanted.overlapping(before)].filter((other) => other !== formula));
    for (const changed of [before, after]) this.invalidate(this.read.overlapping(changed));
  }

  private hasRoom(formula: Formula, area: SheetArea): boolean {
    if (area.row + area.rows > MAX_ROWS || area.column + area.columns > MAX_COLUMNS) return false;
    const isTaken = [...this.filled.overlapping(area)].some((other) => other !== formula);
    return !isTaken && !this.sheets.isObstructed(area);
  }

  private fill(formula: Formula, table: Table): void {
    this.markSpill(formula, undefined);
    formula.table = table;
    this.markSpill(formula, formula);
    this.filled.set(formula, [areaOf(formula, table)]);
    formula.isSettled = true;
    this.unsettled.delete(formula);
  }

  private markSpill(formula: Formula, parent: Formula | undefined): void {
    const area = areaOf(formula, formula.table);
    if (area.rows * area.columns === 1) return;
    forEachCell(area, (row, column) => this.spills.set({ sheet: area.sheet, row, column }, parent));
  }

  private remove(formula: Formula): void {
    for (const call of formula.calls) call.cancel();
    this.markSpill(formula, undefined);
    this.formulas.set(formula, undefined);
    for (const index of [this.filled, this.read, this.wanted]) index.set(formula, []);
    for (const set of [this.unsettled, this.queue, this.waiting]) set.delete(formula);
    this.cellsChanged(areaOf(formula, formula.table));
  }

  /** Queues the formulas, and all that depend on them. */
  private invalidate(formulas: Iterable<Formula>): void {
    const reached = new Set(formulas);
    for (const formula of reached) {
      this.queue.add(formula);
      if (!formula.isSettled) continue;
      formula.isSettled = false;
      this.unsettled.add(formula);
      for (const reader of this.read.overlapping(areaOf(formula, formula.table))) reached.add(reader);
    }
  }
}
