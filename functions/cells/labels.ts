import { NO_LABEL, type LabelledData } from "../../src/data/labelled";
import { FAILED, SUSPENDED } from "../../src/data/lifeData";
import { requireExactAges } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { isFigure, isLabel, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { isBlank, normalise, quote, type Grid } from "./grid";
import { alongside, lifeColumns, type LifeColumns, type LifeRanges } from "./lifeColumns";
import { readUsableColumns } from "./lifeData";
import type { ReadOptions } from "./lifeRows";
import { EMPTY, readStatus } from "./status";
import { isNoCause } from "./vocabulary/placeholders";

/** Equal for labels that differ only in case, accents or spacing. */
export function labelKey(cell: unknown): string {
  return normalise(String(cell ?? "")).replaceAll(" ", "");
}

/** Numbers the distinct labels of the given cells, each shown as it was first written. */
function classify(
  column: Column,
  cells: Int32Array,
  isLabelled: (row: number) => boolean,
  most: number = LIMITS.labels,
) {
  const labels: (string | number)[] = [];
  const byKey = new Map<string, number>();
  const byCell = new Map<unknown, number>();
  const labelOf = new Int32Array(cells.length).fill(NO_LABEL);
  for (let row = 0; row < cells.length; row++) {
    if (!isLabelled(row)) continue;
    const cell = column.rows[cells[row]][0];
    const known = byCell.get(cell);
    let index = known ?? byKey.get(labelKey(cell));
    if (index === undefined) {
      index = labels.push(typeof cell === "number" ? cell : String(cell).replace(/\s+/g, " ").trim()) - 1;
      byKey.set(labelKey(cell), index);
      const wayOut = "Check that it is the right column, or merge rare ones.";
      requireWithin(labels.length, most, `different ${column.argument}`, wayOut);
    }
    if (known === undefined) byCell.set(cell, index);
    labelOf[row] = index;
  }
  return { labels, labelOf };
}

/** Reads life data, with the cell that each of their rows comes from. */
function readWithCells(columns: LifeColumns, options?: ReadOptions) {
  const cells = new Int32Array(columns.times.rows.length);
  let rows = 0;
  const data = readUsableColumns(columns, { ...options, onRow: (i) => (cells[rows++] = i) });
  return { data, cells: cells.subarray(0, rows) };
}

/** Like `classify`, with the groups of the rows that have an age but were left out for their count. */
function withEmptyGroups({ times, start }: LifeColumns, column: Column, cells: Int32Array, most?: number) {
  const all = Int32Array.from(column.rows.keys());
  const isUsed = new Uint8Array(all.length);
  for (const i of cells) isUsed[i] = 1;
  const isOfGroup = (i: number) =>
    isUsed[i] === 1 || (i >= start && isFigure(times.rows[i][times.index]) && !isEmpty(column.rows[i][0]));
  const { labels, labelOf } = classify(column, all, isOfGroup, most);
  return { labels, labelOf: cells.map((i) => labelOf[i]) };
}

export interface GroupOptions {
  /** How many different groups are allowed. */
  readonly most?: number;
  /** A group whose counts are all 0 keeps its label. */
  readonly keepsEmpty?: boolean;
  /** Told, in order, the cell that each row of the result comes from. */
  readonly onRow?: (i: number) => void;
}

/** Reads life data and the group, such as a supplier or a lot, of each row. */
export function readGroups(
  groups: Grid,
  ranges: LifeRanges,
  { most, keepsEmpty, onRow }: GroupOptions = {},
): LabelledData {
  const columns = lifeColumns(ranges);
  const column = alongside(columns, "groups", groups);
  const { data, cells } = readWithCells(columns);
  // Among numbers 0 is a group; among names it is an empty cell.
  const isMissing = cells.some((i) => isLabel(column.rows[i][0])) ? isEmpty : isBlank;
  const missing = cells.find((i) => isMissing(column.rows[i][0]));
  if (missing !== undefined) refuse(column, missing, "is empty. Name the group of every life.");
  const { labels, labelOf } =
    keepsEmpty && columns.counts
      ? withEmptyGroups(columns, column, cells, most)
      : classify(column, cells, () => true, most);
  if (onRow) for (const i of cells) onRow(i);
  const zeroNote =
    labels.includes(0) && labels.length > 2 ? ["0, which may be an empty cell, is a group."] : [];
  return { data: { ...data, notes: [...data.notes, ...zeroNote] }, labels, labelOf };
}

/** The distinct cells that name a cause, and a note on any other that might have been meant as one. */
function causesIn(
  column: Column,
  start: number,
  running?: Grid | null,
): { named: Set<unknown>; notes: string[] } {
  const distinct = new Set<unknown>();
  for (let i = start; i < column.rows.length; i++) distinct.add(column.rows[i][0]);
  const cells = [...distinct].filter((cell) => !isEmpty(cell));
  if (running) {
    const unfailed = new Set(["0", ...running.flat().map(labelKey)]);
    return { named: new Set(cells.filter((cell) => !unfailed.has(labelKey(cell)))), notes: [] };
  }
  const keys = new Set(cells.map(labelKey));
  // Beside the causes A and B, C is the third cause and not short for censored.
  const isLettered = keys.has("a") && keys.has("b");
  const isCause = (cell: unknown) => !isNoCause(cell) || (isLettered && labelKey(cell) === "c");
  const isAmongLetters = [...keys].some((key) => /^[a-eg-z]$/.test(key) && isCause(key));
  const mayBeCause = (cell: unknown) =>
    /^suspens(ion|ao|oe)/.test(labelKey(cell)) || (isAmongLetters && /^[cs]$/.test(labelKey(cell)));
  const notes = cells
    .filter((cell) => !isCause(cell) && mayBeCause(cell))
    .map(
      (cell) =>
        `${quote(cell)} was read as a suspension: a unit that did not fail. If it is a cause, give running: the labels that mean no failure, or "none".`,
    );
  return { named: new Set(cells.filter(isCause)), notes };
}

/** Past a heading of the causes that has no heading of the times beside it. */
function firstRow({ times, start }: LifeColumns, causes: Column): number {
  let first = start;
  for (let i = start; i < times.rows.length && !isFigure(times.rows[i][times.index]); i++) {
    const [cell] = causes.rows[i];
    if (!isLabel(cell)) continue;
    if (causes.rows.some(([other], j) => j > i && other === cell)) break;
    first = i + 1;
  }
  return first;
}

/**
 * Reads lives and the cause that ended each. A row with no cause, or that its table marks S, is a suspension.
 * `running` lists the labels that are no cause, in place of the usual words.
 */
export function readCauses(
  times: Grid,
  causes: Grid,
  counts: Grid | null,
  running?: Grid | null,
): LabelledData {
  const found = lifeColumns({ times, counts });
  const column = alongside(found, "causes", causes);
  const start = firstRow(found, column);
  const { named, notes: doubts } = causesIn(column, start, running);
  const own = found.status && readStatus(found.status, start, refuse);
  const codes = new Uint8Array(column.rows.length).map((_, i) => {
    const marked = !own ? FAILED : own.codes[i] === EMPTY ? own.emptyMeans : own.codes[i];
    if (named.has(column.rows[i][0])) return marked;
    return own && own.codes[i] !== EMPTY && marked > FAILED ? marked : EMPTY;
  });

  // The causes given here tell the status, whatever the table alone would have suggested.
  const notes = [...found.notes.filter((note) => !note.includes(" counts as a ")), ...doubts];
  const isUnexplained = (code: number, i: number) => code === FAILED && codes[i] === EMPTY;
  if (own && own.codes.includes(SUSPENDED, start) && own.codes.some(isUnexplained)) {
    notes.push('A failure with no cause was read as a suspension. Give it one, such as "unknown".');
  }
  const { data, cells } = readWithCells(
    { ...found, start, notes },
    { status: { codes, emptyMeans: SUSPENDED } },
  );
  requireExactAges(data, "An analysis by cause", "Give each failure's age.");
  const { labels, labelOf } = classify(column, cells, (row) => data.status[row] === FAILED);
  if (labels.length === 0) {
    throw new InputError(
      "causes names no failure: every row is a suspension. Enter the cause of each failure.",
    );
  }
  return { data, labels, labelOf };
}
