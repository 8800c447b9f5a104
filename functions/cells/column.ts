import { InputError } from "../../src/errors";
import { newFloats } from "../../src/numeric/arrays";
import { isBlank, place, quote, type Grid } from "./grid";
import { parseLifeText, type LifeText } from "./lifeText";
import { markShownBy, type DecimalMark } from "./numberText";

/** A list of cells from one argument: cell `i` is `rows[i][index]`. */
export interface Column {
  readonly argument: string;
  readonly rows: Grid;
  readonly index: number;
  /** The range as it was given, and the place of cell `i` in it. */
  readonly source: Grid;
  position(i: number): [row: number, column: number];
}

/** Told of each bad cell. If it returns, reading goes on without that cell. */
export type Report = (column: Column, i: number, complaint: string) => void;

/** Where cell `i` stands, such as "times row 3". */
export function placeOf(column: Column, i: number): string {
  return place(column.argument, column.source, ...column.position(i));
}

/** The usual `Report`: the first bad cell ends the call. */
export function refuse(column: Column, i: number, complaint: string): never {
  throw new InputError(`${placeOf(column, i)} ${complaint}`);
}

export function columnOf(argument: string, grid: Grid, index: number): Column {
  return { argument, rows: grid, index, source: grid, position: (i) => [i, index] };
}

/** Every cell of a column, a row or a block, row by row. */
export function cellsOf(argument: string, grid: Grid): Column {
  const width = grid[0].length;
  if (width === 1) return columnOf(argument, grid, 0);
  const rows = grid.flatMap((row) => row.map((cell) => [cell]));
  return { argument, rows, index: 0, source: grid, position: (i) => [Math.floor(i / width), i % width] };
}

/** True for text that is neither empty nor a number, nor a life such as `<100` or `1200 h`. */
export function isLabel(cell: unknown): cell is string {
  return typeof cell === "string" && !isBlank(cell) && !parseLifeText(cell);
}

/** True for a number other than 0, typed as text or not. A 0 may be an empty cell. */
export function isFigure(cell: unknown): boolean {
  return typeof cell === "number" ? cell !== 0 : typeof cell === "string" && !!parseLifeText(cell);
}

/** The first cell after any title and header. */
export function afterHeadings({ rows, index }: Column): number {
  let start = 0;
  for (let i = 0; i < rows.length && !isFigure(rows[i][index]); i++) {
    if (isLabel(rows[i][index])) start = i + 1;
  }
  return start;
}

export interface NumberOptions {
  /** The first cell to read. */
  readonly start?: number;
  readonly report?: Report;
  /** Lets `1394+` and `>1394` through, and is told the cell. */
  readonly onSuspension?: (i: number) => void;
  /** Lets a life with a mark or a unit through. */
  readonly accepts?: (life: LifeText, i: number) => boolean;
  /** True for text that stands for an empty cell. */
  readonly isNone?: (cell: unknown) => boolean;
  /** What to do about a cell that is no number. */
  readonly wayOut?: string;
}

/**
 * The numbers of a column, NaN where a cell is empty, bad or before `start`. Numbers typed as text are
 * read with one decimal mark for the whole column, which the column itself must settle.
 */
export function readNumbers(column: Column, options: NumberOptions = {}): Float64Array {
  const { rows, index } = column;
  const { start = 0 } = options;
  const values = newFloats(rows.length).fill(NaN, 0, start);
  const others: number[] = [];
  for (let i = start; i < rows.length; i++) {
    const cell = rows[i][index];
    if (typeof cell === "number" && Number.isFinite(cell)) {
      values[i] = cell;
    } else {
      values[i] = NaN;
      if (!isBlank(cell)) others.push(i);
    }
  }
  if (others.length > 0) readTexts(column, others, values, options);
  return values;
}

function readTexts(column: Column, cells: number[], values: Float64Array, options: NumberOptions): void {
  const { report = refuse, onSuspension, isNone, wayOut = "Correct it or clear the cell." } = options;
  const { accepts = (life) => !life.unit && !life.isLeftCensored && (!life.isSuspension || !!onSuspension) } =
    options;
  const cellAt = (i: number) => column.rows[i][column.index];
  let settled: { mark: DecimalMark; by: number } | undefined;
  const open: [number, Record<DecimalMark, number>][] = [];
  for (const i of cells) {
    const cell = cellAt(i);
    const number = typeof cell === "string" ? parseLifeText(cell) : undefined;
    if (!number || !accepts(number, i)) {
      if (!isNone?.(cell)) report(column, i, `is ${quote(cell)}, which is not a number. ${wayOut}`);
      continue;
    }
    if (number.isSuspension) onSuspension?.(i);
    const mark = markShownBy(number);
    if (mark) settled ??= { mark, by: i };
    if (mark && settled && mark !== settled.mark) {
      const other = quote(cellAt(settled.by));
      report(column, i, `is ${quote(cell)}, but ${other} above has the other decimal mark. Use one mark.`);
    } else if (mark || number["."] === number[","]) {
      values[i] = number[mark ?? "."];
    } else {
      open.push([i, number]);
    }
  }
  for (const [i, number] of open) {
    if (settled) {
      values[i] = number[settled.mark];
    } else {
      const either = `${number["."]} or ${number[","]}`;
      report(
        column,
        i,
        `is ${quote(cellAt(i))}: ${either}? The decimal mark is unclear. Enter it as a number.`,
      );
    }
  }
}
