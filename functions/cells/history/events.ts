import { FAILED, SUSPENDED } from "../../../src/data/lifeData";
import { InputError } from "../../../src/errors";
import { LIMITS, requireWithin } from "../../../src/limits";
import { zeros } from "../../../src/numeric/arrays";
import { FAILURE, NO_EVENT, READING } from "../../../src/repairs/eventLog";
import { readAges, type UnitInUse } from "../ages";
import { cellsOf, isFigure, isLabel, refuse, type Column } from "../column";
import { isEmpty } from "../empty";
import { normalise, quote, type Grid } from "../grid";
import { isDate } from "../months";
import { EMPTY, readStatus, UNKNOWN } from "../status";
import { namelessIn, Names } from "./names";

/** The rows of a history, before its `from` and `until` are known. */
export interface Events {
  readonly kind: Uint8Array;
  readonly at: Float64Array;
  readonly asset: Int32Array;
  readonly names: Names;
  readonly atColumn: Column;
  /** Absent where one label serves all rows. */
  readonly assetColumn?: Column;
  /** The first row of data. */
  readonly start: number;
  readonly unit: UnitInUse;
}

const shapeOf = (grid: Grid) => `${grid.length} × ${grid[0].length}`;
export const isOneCell = (grid: Grid): boolean => grid.length === 1 && grid[0].length === 1;

/** A range with a cell for each event. */
export function besideEvents({ source, argument: other }: Column, argument: string, grid: Grid): Column {
  if (shapeOf(grid) === shapeOf(source)) return cellsOf(argument, grid);
  throw new InputError(
    `${argument} is ${shapeOf(grid)} cells, but ${other} is ${shapeOf(source)}. Select the same rows for both.`,
  );
}

/** More rows of text than this are no title and header, but the wrong column. */
const MOST_HEADINGS = 20;

/** Past any title and header. A row that has the marks of an event is data, whatever its `at` looks like. */
export function firstRow(at: Column, assets?: Column, status?: Column): number {
  let [start, headings] = [0, 0];
  for (let i = 0; i < at.rows.length && !isFigure(at.rows[i][0]); i++) {
    const [[cell], [name], [code]] = [at.rows[i], assets?.rows[i] ?? [], status?.rows[i] ?? []];
    if (!isLabel(cell)) continue;
    if (++headings > MOST_HEADINGS) break;
    const recurs = !isEmpty(name) && assets?.rows.some(([other], j) => j > i && other === name);
    if (recurs || /^\W*\d/.test(cell) || isDate(cell) || [1, true, "F", "S"].includes(code as string)) break;
    start = i + 1;
  }
  return start;
}

const isReadingWord = (cell: unknown) =>
  typeof cell === "string" && /^(meter )?reading$/.test(normalise(cell));

/** For each row `FAILURE`, `PLANNED`, `READING`, `EMPTY` or `UNKNOWN`, and what an empty cell means. */
function readKinds(status: Column | undefined, start: number, size: number) {
  if (!status) return { codes: zeros(Uint8Array, size).fill(EMPTY), emptyMeans: FAILURE };
  const { codes, emptyMeans } = readStatus(status, start, refuse);
  for (let i = start; i < size; i++) {
    const code = codes[i];
    if (code === FAILED || code === SUSPENDED || code === EMPTY) continue;
    codes[i] = isReadingWord(status.rows[i][0]) ? READING : UNKNOWN;
  }
  return { codes, emptyMeans };
}

function refuseStatus(status: Column, i: number): never {
  const [cell] = status.rows[i];
  const found = isEmpty(cell)
    ? "is empty among other codes"
    : `is ${quote(cell)}, which is no code for an event`;
  return refuse(status, i, `${found}. Use F or 1 for a failure, S or 0 for a planned change, or "reading".`);
}

export function readEvents(assets: Grid, atRange: Grid, statusRange: Grid | null): Events {
  if (atRange.length > 1 && atRange[0].length > 1)
    throw new InputError(
      `at is ${shapeOf(atRange)} cells. Select the one column of dates, ages or readings.`,
    );
  requireWithin(atRange.length, LIMITS.rows, "rows", "Analyse fewer assets at once.");
  const atColumn = cellsOf("at", atRange);
  const size = atColumn.rows.length;
  const assetColumn = isOneCell(assets) ? undefined : besideEvents(atColumn, "assets", assets);
  const status = statusRange ? besideEvents(atColumn, "status", statusRange) : undefined;
  const start = firstRow(atColumn, assetColumn, status);
  const unit: UnitInUse = {};
  const at = readAges(atColumn, { start }, unit);
  const { codes: kind, emptyMeans } = readKinds(status, start, size);
  const names = new Names();
  if (!assetColumn) names.indexOf(isEmpty(assets[0][0]) ? "asset" : assets[0][0]);
  const isNameless = assetColumn && namelessIn(assetColumn, start);
  const asset = zeros(Int32Array, size);

  for (let i = 0; i < size; i++) {
    const name = assetColumn?.rows[i][0];
    if (i < start || (!at[i] && isEmpty(name) && (assetColumn || kind[i] === EMPTY))) {
      kind[i] = NO_EVENT;
      at[i] = 0;
      continue;
    }
    if (Number.isNaN(at[i])) {
      const wayOut = "Enter when it happened. An asset with no event is listed in from or until instead.";
      refuse(atColumn, i, `is empty. ${wayOut}`);
    }
    if (at[i] < 0)
      refuse(atColumn, i, `is ${at[i]}, but a date, age or reading cannot be negative. Correct it.`);
    if (assetColumn) {
      if (isNameless?.(name)) refuse(assetColumn, i, "is empty. Name the asset of every event.");
      asset[i] = names.indexOf(name);
    }
    if (kind[i] === EMPTY) kind[i] = emptyMeans;
    if (status && kind[i] === UNKNOWN) refuseStatus(status, i);
  }
  return { kind, at, asset, names, atColumn, assetColumn, start, unit };
}
