import { InputError } from "../../../src/errors";
import { LIMITS, requireWithin } from "../../../src/limits";
import { zeros } from "../../../src/numeric/arrays";
import { NO_EVENT, PLANNED } from "../../../src/repairs/eventLog";
import { readAges, type UnitInUse } from "../ages";
import { cellsOf, isFigure, isLabel, refuse, type Column } from "../column";
import { parseDateDigits } from "../dateText";
import { isEmpty } from "../empty";
import { isOneCell, type Grid } from "../grid";
import { isDate } from "../months";
import { EMPTY, UNKNOWN } from "../status";
import { headingMatcher, namesCumulative, namesGaps } from "../vocabulary/headings";
import { unitInHeading } from "../vocabulary/units";
import { readKinds, refuseStatus } from "./kinds";
import { namelessIn, Names, refuseTotals } from "./names";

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

/** Serials of 1980 to 2069. Ages and readings seldom all lie there, and `from` settles it if they do. */
export const FIRST_DATE = 29_221;
const LAST_DATE = 62_093;
/** Under a heading that says so, dates go back to 1950. */
const FIRST_HEADED_DATE = 18_264;
const holdsDateWord = headingMatcher("date, dates, *datum, fecha");
const namesDate = (heading: string) => holdsDateWord(heading) && !/\bto.date\b/i.test(heading);

const headingOf = ({ atColumn, start }: Pick<Events, "atColumn" | "start">) =>
  String(atColumn.rows[start - 1]?.[0] ?? "");

/** True for dates whose heading leaves no doubt. */
export const isHeadedAsDates = (events: Events): boolean =>
  namesDate(headingOf(events)) && looksDated(events);

export function looksDated({ at, atColumn, start }: Pick<Events, "at" | "atColumn" | "start">): boolean {
  const heading = headingOf({ atColumn, start });
  if (unitInHeading(heading)) return false;
  const first = namesDate(heading) ? FIRST_HEADED_DATE : FIRST_DATE;
  return (
    at.some((value) => value > 0) && at.every((value) => !value || (value >= first && value <= LAST_DATE))
  );
}

/** Clearing the cell would lose the event. */
export const AS_NUMBER = "Enter a number or a real Excel date: DATEVALUE converts a date held as text.";

/** Differences of dates such as 20240315 are no numbers of days. */
function refuseDigitDates(column: Column, at: Float64Array): void {
  const first = at.findIndex((value) => value > 0);
  if (first < 0 || !at.every((value) => !value || (parseDateDigits(value)?.dmy ?? 0) > 0)) return;
  const wayOut = "Convert the dates with DATE(LEFT(A2,4),MID(A2,5,2),RIGHT(A2,2)).";
  refuse(column, first, `is ${at[first]}, a date written as digits. ${wayOut}`);
}

/** "Hours since last overhaul" is an age. */
const headsGaps = (heading: string) =>
  namesGaps(heading) &&
  !namesCumulative(heading) &&
  !/since (last|previous) (?!fail|break|repair)/i.test(heading);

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
  const at = readAges(atColumn, { start, wayOut: AS_NUMBER }, unit);
  refuseDigitDates(atColumn, at);
  if (headsGaps(headingOf({ atColumn, start })))
    refuse(atColumn, start - 1, "heads times between failures, not ages. Put the range in REPAIR.AGES.");
  const { codes: kind, emptyMeans } = readKinds(status, start, size);
  const names = new Names();
  if (!assetColumn) names.indexOf(isEmpty(assets[0][0]) ? "asset" : assets[0][0]);
  const isNameless = assetColumn && namelessIn(assetColumn, start);
  const asset = zeros(Int32Array, size);
  // One asset's zeros are spare rows, but for one that opens a log of ages: that is when it was new.
  const opensAtZero = at[start] === 0 && at[start + 1] > 0 && !looksDated({ at, atColumn, start });
  if (!assetColumn && opensAtZero && kind[start] === EMPTY) kind[start] = PLANNED;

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
  if (assetColumn) refuseTotals(assetColumn, names);
  return { kind, at, asset, names, atColumn, assetColumn, start, unit };
}
