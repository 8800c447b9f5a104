// The columns of a table that were given no role, but may have been meant to have one.
import { isFigure, isLabel } from "./column";
import { quote } from "./grid";
import { holdsFlags, holdsNumbers, mayBeCounts, mayBeDates, type Headed } from "./headedColumns";
import type { LifeColumns, Role } from "./lifeRanges";
import { numberIn } from "./options";
import { flagIn } from "./status";
import { hintsAtSuspension, namesAtRisk, namesGrouping } from "./vocabulary/columnWords";
import { isBrief } from "./vocabulary/headings";
import { isNoCause } from "./vocabulary/placeholders";

function inSomeLife(
  { times, start }: LifeColumns,
  { column }: Headed,
  test: (cell: unknown, time: unknown) => boolean,
): boolean {
  return column.rows.some(
    (row, i) => i >= start && isFigure(row[times.index]) && test(row[column.index], row[times.index]),
  );
}

function doubting(found: LifeColumns, one: Headed | undefined, doubt: string, note?: string): LifeColumns {
  if (!one) return found;
  const place = `Column ${one.column.index + 1} of ${found.times.argument}`;
  const notes = note ? [`The column ${quote(one.heading)} was ignored: ${note}`] : [];
  return {
    ...found,
    doubt: found.doubt ?? `${place} ${doubt} If not, leave that column out.`,
    notes: [...found.notes, ...notes],
  };
}

const holdsTicks = ({ values }: Headed) =>
  values().length > 0 && values().every((cell) => /^\s*[x+✓✔]\s*$/i.test(String(cell)));

const mayBeUnfailed = (cell: unknown) => isLabel(cell) && isBrief(cell) && hintsAtSuspension(cell);

/** Causes may stand for the status, and flags may have been meant to. */
function withoutStatus(found: LifeColumns, others: readonly Headed[]): LifeColumns {
  const cause = others.find(
    (one) => one.says("cause") && !one.values().every(isNoCause) && inSomeLife(found, one, isNoCause),
  );
  if (cause) {
    const note = `A row with no ${quote(cause.heading)} counts as a suspension.`;
    return { ...found, causes: cause.column, notes: [...found.notes, note] };
  }
  const isGroup = (one: Headed) =>
    namesGrouping(one.heading) && !(["status", "failures", "suspensions"] as const).some(one.says);
  const mayTell = (one: Headed) =>
    holdsFlags(one)
      ? inSomeLife(found, one, (cell) => !flagIn(cell, true))
      : holdsTicks(one) || one.values().some(mayBeUnfailed) || (one.says("suspensions") && holdsNumbers(one));
  return doubting(
    { ...found, notes: [...found.notes, "No column is named status, so every row counts as a failure."] },
    others.find((one) => !isGroup(one) && mayTell(one)),
    "may tell which units failed. If so, give a status of F or S for each life.",
  );
}

/** A start with no end of its own, never later than the age, makes that age an end. */
function loneStart(found: LifeColumns, others: readonly Headed[]): Headed | undefined {
  if (others.some((one) => one.says("end"))) return undefined;
  const isLater = (cell: unknown, time: unknown) => numberIn(time) > 0 && numberIn(cell) > numberIn(time);
  return others.find(
    (one) => one.says("start") && holdsNumbers(one) && !mayBeDates(one) && !inSomeLife(found, one, isLater),
  );
}

/** Adds a note and a doubt for any of `others` that may fill a role which the table lacks. */
export function withUnread(
  table: LifeColumns,
  others: readonly Headed[],
  has: (role: Role) => boolean,
): LifeColumns {
  const { start } = table;
  const told = has("status") || has("ends") || others.length === 0 ? table : withoutStatus(table, others);
  const counts = has("counts") ? undefined : others.find((one) => mayBeCounts(one, start));
  const counted = doubting(
    told,
    counts,
    "may count the units in each row. If so, name it count.",
    "name it count to use it.",
  );
  const atRisk = has("counts")
    ? undefined
    : others.find(
        (one) =>
          namesAtRisk(one.heading) &&
          one.values().some((cell) => numberIn(cell) > one.column.rows.length - start),
      );
  const ofRisk = "give a row and a count for the units that left unfailed, marked S.";
  const whole = doubting(counted, atRisk, `may count units that no row lists. If so, ${ofRisk}`, ofRisk);
  const ofStart =
    "If units failed between the two ages, name the columns time and end. If it is the age when records began, name it entry.";
  const from = has("ends") || has("entries") ? undefined : loneStart(table, others);
  return doubting(whole, from, `may be a start of the ages. ${ofStart}`, `it may be a start. ${ofStart}`);
}
