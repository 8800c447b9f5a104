import { InputError } from "../../src/errors";
import { listed } from "../../src/wording";
import { requireOneUnit } from "./ages";
import { isFigure, isLabel, refuse } from "./column";
import { normalise, quote, type Grid } from "./grid";
import {
  agePair,
  countPair,
  headedColumns,
  holdsFlags,
  holdsNoWords,
  holdsNumbers,
  holdsStatusWords,
  isIndex,
  isOfMains,
  mayBeDates,
  spanService,
  statusColumns,
  type Headed,
} from "./headedColumns";
import { COMPANIONS, HEADINGS, type LifeColumns, type Role } from "./lifeRanges";
import { numberIn } from "./options";
import { stackAges, stackCounts } from "./stackedColumns";
import { withUnread } from "./unreadColumns";
import { hintsAtAge } from "./vocabulary/columnWords";
import { headingSays, isBrief } from "./vocabulary/headings";

type Roles = Partial<Record<Role, Headed>>;

const names = (columns: readonly Headed[]) =>
  listed(columns.slice(0, 3).map(({ heading }) => quote(heading)));

function onlyOne(role: Role, found: readonly Headed[]): Headed | undefined {
  if (found.length < 2) return found[0];
  const [{ argument }, name] = [found[0].column, HEADINGS[role]];
  throw new InputError(
    `${argument} has two ${name} columns: ${names(found)}. Name the one to use ${name}, and no other.`,
  );
}

/** The heading of `LIFE.DATA`, or the argument's name, settles a column's role whatever it holds. */
const namedFor = (role: Role, all: readonly Headed[]) =>
  onlyOne(
    role,
    all.filter(({ heading }) => normalise(heading) === HEADINGS[role] || normalise(heading) === role),
  );

/** The column of ages, or those of the start and the end, where none is named time. */
function agesAmong(all: readonly Headed[]): Roles {
  const named = all.filter((one) => one.says("age") && holdsNumbers(one));
  const isHinted = (one: Headed) => hintsAtAge(one.heading) && isBrief(one.heading) && holdsNumbers(one);
  const hasSpan = all.some((one) => one.says("start"));
  const ages = named.length > 0 || hasSpan ? named : all.filter(isHinted);
  const plain = ages.filter((one) => !one.says("start") && !one.says("end") && !one.says("entry"));
  const [starts, ends] = (["start", "end"] as const).map((side) =>
    all.filter((one) => one.says(side) && holdsNoWords(one)),
  );
  if (plain.length > 0) return { times: onlyOne("times", plain) };
  if (starts.length === 0)
    return {
      times: onlyOne(
        "times",
        ages.filter((one) => one.says("end")),
      ),
    };
  if (starts.length > 1 || ends.length !== 1 || starts[0] === ends[0]) return {};
  if (!mayBeDates(starts[0]) || !mayBeDates(ends[0])) return { times: starts[0], ends: ends[0] };
  throw new InputError(
    `${names([...starts, ...ends])} in ${ends[0].column.argument} look like dates. Give each unit's age and status instead. If they are the ages between which it failed, name them time and end.`,
  );
}

/** A row of totals would be read as one more life, or as many. */
function refuseTotals(all: readonly Headed[], start: number, status?: Headed): void {
  const { rows } = all[0].column;
  const last = rows.findLastIndex((row) => row.some(isFigure));
  if (last <= start) return;
  const isTotal = (cell: unknown) => isLabel(cell) && isBrief(cell) && headingSays(cell, "total");
  const marked = all.find(({ column }) => isTotal(rows[last][column.index]))?.column;
  const isLife = status && status.column !== marked && isLabel(rows[last][status.column.index]);
  if (marked && !isLife)
    refuse(
      marked,
      last,
      `is ${quote(rows[last][marked.index])}, so the row is no life. Leave it out of the range.`,
    );
}

/** Failures beside suspensions, if the table is such. Beside other numbers, they could as well be counts. */
function stackedAges(all: readonly Headed[], start: number): LifeColumns | undefined {
  const pair = agePair(all);
  const other = all.find((one) => !pair?.includes(one) && holdsNumbers(one));
  if (!pair || (other && countPair(all) && all.some((one) => one.says("age")))) return undefined;
  refuseTotals(all, start);
  requireOneUnit(pair.map(({ heading }) => heading));
  if (!other) return stackAges(pair[0].column, pair[1].column, start);
  throw new InputError(
    `${other.column.argument} has ${quote(other.heading)} beside ${names(pair)}. If those two hold ages, list them in one column named time, with a status and any count. If they count units, name the ages time.`,
  );
}

/** One text over several columns of like numbers, as "Pump lives" over a block of them. */
function isTitle(all: readonly Headed[]): boolean {
  const filled = all.filter((one) => one.values().length > 0);
  if (filled.length < 2 || all.filter(({ heading }) => heading).length !== 1) return false;
  const numbers = filled.map(({ values }) => values().map(numberIn).filter(Boolean));
  const greatest = Math.max(...numbers.flat());
  const countsOrNumbersRows = (own: number[]) =>
    own.every(Number.isInteger) && Math.min(...own) <= 10 && 5 * Math.max(...own) < greatest;
  return filled.every((one) => holdsNumbers(one) && !holdsFlags(one)) && !numbers.some(countsOrNumbersRows);
}

/**
 * The columns of a table whose header is row `header`, told by what their headings mean and what they hold;
 * undefined if that row names no ages. No column is sought for the roles in `given`.
 */
export function tableColumns(
  argument: string,
  grid: Grid,
  header: number,
  given: readonly Role[],
): LifeColumns | undefined {
  const all = headedColumns(argument, grid, header);
  const start = header + 1;
  const named = namedFor("times", all);
  if (!named && isTitle(all)) return undefined;
  const stacked = named ? undefined : stackedAges(all, start);
  if (stacked) return stacked;
  const roles: Roles = named ? { times: named } : agesAmong(all);
  const { times } = roles;
  if (!times) return undefined;

  const free = () => all.filter((one) => !Object.values(roles).includes(one));
  const seek = (role: Role, suits: (one: Headed) => boolean) => {
    if (!given.includes(role)) roles[role] ??= onlyOne(role, free().filter(suits));
  };
  const isAgeToo = (one: Headed) => isBrief(one.heading) && holdsNumbers(one) && !mayBeDates(one);
  const isOfService = (one: Headed) =>
    one.says("end") && free().some((from) => from.says("start") && spanService(from, one, times));
  for (const role of COMPANIONS)
    roles[role] ??= namedFor(
      role,
      free().filter((one) => !isOfService(one)),
    );
  seek("entries", (one) => one.says("entry") && isAgeToo(one));
  // With a start of its own, an end is that of the unit's service.
  if (!free().some((one) => one.says("start"))) seek("ends", (one) => one.says("end") && isAgeToo(one));
  // A form's unused column of ends does not make every unit a survivor.
  if (named && roles.ends?.values().length === 0 && !given.includes("ends")) roles.ends = undefined;

  const pair = roles.status || roles.counts || roles.ends ? undefined : countPair(free());
  if (pair) {
    refuseTotals(all, start);
    return stackCounts(times.column, pair[0].column, pair[1].column, start, roles.entries?.column);
  }
  const mayCount = (one: Headed) => one.says("count") && holdsNumbers(one) && !isOfMains(one);
  seek("counts", (one) => mayCount(one) && !isIndex(one, start));
  const likeliest = roles.status ? [] : statusColumns(free());
  seek("status", (one) => likeliest.includes(one));
  const last = times.column.rows.findLast((row) => row.some(isFigure));
  if (isFigure(last?.[times.column.index])) refuseTotals(all, start, roles.status);

  const has = (role: Role) => roles[role] !== undefined || given.includes(role);
  const ignored = has("counts") ? [] : free().filter(mayCount);
  const found: LifeColumns = {
    ...Object.fromEntries(COMPANIONS.map((role) => [role, roles[role]?.column])),
    times: times.column,
    start,
    isTable: true,
    notes: ignored.map(({ heading }) => `The column ${quote(heading)} was ignored: name it count to use it.`),
  };
  const settled = withUnread(found, free(), has);
  if (settled.doubt && !named) throw new InputError(settled.doubt);
  return settled;
}

/** Two columns with no heading that names them, of which one holds status words. */
export function unheadedColumns(argument: string, grid: Grid, start: number): LifeColumns | undefined {
  const pair = grid[0].length === 2 ? headedColumns(argument, grid, start - 1) : [];
  const status = pair.find(holdsStatusWords);
  const times = pair.find((one) => one !== status && holdsNumbers(one));
  return status && times && { times: times.column, status: status.column, start, isTable: true, notes: [] };
}
