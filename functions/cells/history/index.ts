import { isSameAge } from "../../../src/data/ties";
import { InputError } from "../../../src/errors";
import { FAILURE, NO_EVENT, PLANNED, type EventLog } from "../../../src/repairs/eventLog";
import { refuse } from "../column";
import { isOneCell, isBlank, normalise, quote, type Grid } from "../grid";
import { NOT_NEGATIVE, readNumber, type Rule } from "../options";
import { readAssetList, type AssetList } from "./byAsset";
import { FIRST_DATE, isHeadedAsDates, looksDated, readEvents, type Events } from "./events";

export interface HistoryRanges {
  readonly assets: Grid;
  readonly at: Grid;
  readonly until: Grid;
  readonly status: Grid | null;
  readonly from: Grid | null;
}

export interface History {
  readonly log: EventLog;
  readonly events: Events;
}

/** One value for all assets, or a list. */
type Limit = number | AssetList;
type Ending = Limit | "last";

const isWord = (grid: Grid, word: string) => isOneCell(grid) && normalise(String(grid[0][0])) === word;

const UNTIL: Rule = {
  wanted: 'the date, age or reading at which the records end, two columns of asset and value, or "last"',
  holds: (value) => value > 0,
};

function readUntil(grid: Grid, events: Events): Ending {
  if (!isOneCell(grid)) return readAssetList("until", grid, events);
  return isWord(grid, "last") ? "last" : readNumber("until", grid[0][0], UNTIL);
}

function readFrom(grid: Grid | null, events: Events, needsAges: boolean): Limit {
  if (grid && !isOneCell(grid)) return readAssetList("from", grid, events);
  // Beside dates, a 0 is an empty cell.
  if (grid && !isBlank(grid[0][0]) && !(grid[0][0] === 0 && isHeadedAsDates(events)))
    return readNumber("from", grid[0][0], NOT_NEGATIVE);
  if (!needsAges) return NaN;
  if (!looksDated(events)) return 0;
  const ifAges = isHeadedAsDates(events) ? "name their unit in its heading" : "give from as 0";
  throw new InputError(
    `at looks like dates, so ages need from: the date when the assets were new, or two columns of asset and date. If at holds ages or readings, ${ifAges}.`,
  );
}

/** Refuses an asset that a list lacks, at the place where it is named. */
function refuseUnlisted(events: Events, asset: number, lists: Ending[], complaint: string): never {
  const name = quote(events.names.all[asset]);
  const row = events.kind.findIndex((kind, i) => kind !== NO_EVENT && events.asset[i] === asset);
  if (row >= 0 && events.assetColumn) refuse(events.assetColumn, row, `is ${name}, ${complaint}`);
  for (const list of lists) {
    const entry = typeof list === "object" && list.entries.get(asset);
    if (entry) refuse(list.assets, entry.row, `is ${name}, ${complaint}`);
  }
  throw new InputError(`assets is ${name}, ${complaint}`);
}

/** Each asset's last `at`, or with a `direction` of −1 its first; NaN if it has no row. */
function outermost({ kind, at, asset, names }: Events, direction: 1 | -1): Float64Array {
  const last = new Float64Array(names.all.length).fill(NaN);
  for (let i = 0; i < at.length; i++) {
    if (kind[i] !== NO_EVENT && !(direction * (last[asset[i]] - at[i]) >= 0)) last[asset[i]] = at[i];
  }
  return last;
}

function startsOf(events: Events, from: Limit, until: Ending, needsAges: boolean): Float64Array {
  const starts = new Float64Array(events.names.all.length);
  if (typeof from === "number") return starts.fill(from);
  // Beside dates, a 0 is an empty cell.
  const isDated = looksDated(events) && [...from.entries.values()].some(({ value }) => value >= FIRST_DATE);
  return starts.map((_, asset) => {
    const entry =
      from.entries.get(asset) ??
      refuseUnlisted(events, asset, [until], "which from does not list. Add it there, or correct the name.");
    const value = isDated && entry.value === 0 ? NaN : entry.value;
    if (needsAges && Number.isNaN(value))
      refuse(from.values, entry.row, "is empty. Enter when the asset was new.");
    return value;
  });
}

function endsOf(events: Events, until: Ending, from: Limit, starts: Float64Array): Float64Array {
  if (typeof until === "number") return starts.map(() => until);
  if (until === "last") {
    const complaint =
      'which has no row, so "last" gives it no end. Add a reading of it, or give until a value.';
    return outermost(events, 1).map((last, asset) =>
      Number.isNaN(last) ? refuseUnlisted(events, asset, [from], complaint) : last,
    );
  }
  return starts.map((start, asset) => {
    const { row, value } =
      until.entries.get(asset) ??
      refuseUnlisted(events, asset, [from], "which until does not list. Add it there, or correct the name.");
    if (Number.isNaN(value)) refuse(until.values, row, "is empty. Enter when the asset's records end.");
    if (value < start && !isSameAge(value, start))
      refuse(until.values, row, `is ${value}, before the asset was new at ${start}. Correct one of them.`);
    return value;
  });
}

function requireEventsWithin(events: Events, { from, until, names }: EventLog, isFromFirst: boolean): void {
  const { kind, at, asset, atColumn } = events;
  const hasDates = looksDated(events) && (isFromFirst || !from.includes(0));
  for (let i = 0; i < at.length; i++) {
    if (kind[i] === NO_EVENT) continue;
    const start = from[asset[i]];
    const end = until[asset[i]];
    if (at[i] === 0 && hasDates) refuse(atColumn, i, "is empty. Enter the date of the event.");
    if (at[i] > end && !isSameAge(at[i], end)) {
      const whose = `after the records of ${quote(names[asset[i]])} end at ${end}`;
      refuse(atColumn, i, `is ${at[i]}, ${whose}. Correct it, or make until later.`);
    }
    if (at[i] < start && !isSameAge(at[i], start)) {
      const whose = `before ${quote(names[asset[i]])} was new at ${start}`;
      refuse(
        atColumn,
        i,
        `is ${at[i]}, ${whose}. Correct it or from. If the meter was changed, add the old meter's total.`,
      );
    }
  }
}

/** A failure that starts the watch is not one seen in it, and an asset with no row was never watched. */
function startAtFirstRows({ kind, at, asset, from, until }: EventLog): void {
  for (let i = 0; i < at.length; i++) {
    if (kind[i] === FAILURE && isSameAge(at[i], from[asset[i]])) kind[i] = PLANNED;
  }
  from.forEach((start, j) => (from[j] = Number.isNaN(start) ? until[j] : start));
}

/** Reads `assets, at, until, [status], [from]`. With `needsAges` every asset's start is known, and is 0 by default. */
export function readHistory(ranges: HistoryRanges, needsAges: boolean): History {
  const events = readEvents(ranges.assets, ranges.at, ranges.status);
  const ending = readUntil(ranges.until, events);
  const isFromFirst = ranges.from !== null && isWord(ranges.from, "first");
  const starting = isFromFirst ? NaN : readFrom(ranges.from, events, needsAges);
  if (events.names.all.length === 0)
    throw new InputError("at holds no event. Select the dates, ages or meter readings of the events.");
  const from = isFromFirst ? outermost(events, -1) : startsOf(events, starting, ending, needsAges);
  const until = endsOf(events, ending, starting, from);
  const { kind, at, asset } = events;
  const log = { kind, at, asset, names: events.names.all, from, until };
  if (isFromFirst) startAtFirstRows(log);
  requireEventsWithin(events, log, isFromFirst);
  return { log, events };
}
