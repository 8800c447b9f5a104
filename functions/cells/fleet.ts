import { SUSPENDED } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Fleet } from "../../src/maintenance/spares/fleet";
import { sum } from "../../src/numeric/elementary";
import { sortedOrder } from "../../src/numeric/sort";
import { counted } from "../../src/wording";
import type { Work } from "../../src/work";
import { readAges } from "./ages";
import { readNumbers, refuse } from "./column";
import { isOneCell, type Grid } from "./grid";
import { RENEWAL_HEADINGS } from "./history/sequences";
import { lifeColumns, type LifeColumns } from "./lifeColumns";
import { readUsableColumns } from "./lifeData";
import { readNumber, wholeNumber } from "./options";

interface Rows {
  readonly ages: Float64Array;
  /** 0 in a row that is left out. */
  readonly counts: Float64Array;
  readonly notes: readonly string[];
}

function runningRows(columns: LifeColumns): Rows {
  const { time, status, count, notes } = readUsableColumns(columns);
  const counts = count.map((units, i) => (status[i] === SUSPENDED ? units : 0));
  return {
    ages: time,
    counts,
    notes: [...notes, "The suspensions in ages are taken as the units in service."],
  };
}

/**
 * A table of `REPAIR.LIVES` also has planned changes among its suspensions. Only the last life in each place goes
 * on, and if that failed its successor is new.
 */
function fittedRows(table: Grid, columns: LifeColumns): Rows {
  const [asset, part] = ["asset", "part"].map((heading) => table[0].indexOf(heading));
  const rows: number[] = [];
  const { time, status, count } = readUsableColumns(columns, { onRow: (i) => rows.push(i) });
  const lastIn = new Map(
    rows.map((row, i) => [`${String(table[row][asset])}\n${String(table[row][part])}`, i]),
  );
  const last = [...lastIn.values()];
  return {
    ages: Float64Array.from(last, (i) => (status[i] === SUSPENDED ? time[i] : 0)),
    counts: Float64Array.from(last, (i) => count[i]),
    notes: ["The last life of each asset in ages is taken as the unit in service."],
  };
}

/** A 0 may be an empty cell, so it is a new unit only where it stands alone or has a count of its own. */
function listedRows({ times, counts: own, start }: LifeColumns, each: number): Rows {
  const ages = readAges(times, {
    start,
    onMark(i, status) {
      if (status !== SUSPENDED)
        refuse(times, i, "is marked as failed by <. Give only the ages of units in service.");
    },
  });
  const given = own && readNumbers(own, { start });
  const skipped = { zeros: 0, uncounted: 0 };
  const counts = ages.map((age, i) => {
    const count = given ? given[i] : each;
    if (age < 0) refuse(times, i, `is ${age}, but an age cannot be negative. Correct it.`);
    if (own && (count < 0 || count % 1 > 0))
      refuse(own, i, `is ${count}, but a count is a whole number, 0 or more.`);
    if (Number.isNaN(age)) {
      if (own && count > 0)
        refuse(times, i, "is empty, but has a count. Enter the age, which is 0 for new units.");
      return 0;
    }
    const mayBeEmpty = age === 0 && (own ? !count : ages.length - start > 1);
    if (count > 0 && !mayBeEmpty) return count;
    skipped[mayBeEmpty ? "zeros" : "uncounted"]++;
    return 0;
  });
  const { source } = times;
  const isPair = times.rows !== source && source.length > 1 && source[0].length === 2;
  const notes = [
    Number(isPair) &&
      "Both columns of ages were read as ages. If the second holds numbers of units, give it as counts.",
    skipped.zeros &&
      `Skipped ${counted(skipped.zeros, "row")} with an age of 0 and no count, as empty. To include new units, give counts.`,
    skipped.uncounted && `Skipped ${counted(skipped.uncounted, "row")} with a count of 0 or none.`,
  ];
  return { ages: ages.map((age) => age || 0), counts, notes: notes.filter((note) => note !== 0) };
}

function rowsIn(ages: Grid, counts: Grid | null): Rows {
  const isShared = counts !== null && isOneCell(counts);
  const each = isShared ? readNumber("counts", counts[0][0], wholeNumber(1)) : 1;
  const found = lifeColumns({ times: ages, counts: isShared ? null : counts }, "ages");
  if (isShared && (found.status ?? found.counts))
    throw new InputError("ages is a table with a status or a count of its own. Leave counts out.");
  if (RENEWAL_HEADINGS.every((heading, j) => ages[0][j] === heading)) return fittedRows(ages, found);
  return found.status ? runningRows(found) : listedRows(found, each);
}

/** Reads the arguments `ages` and `counts`: today's ages, or a life-data table whose suspensions are in service. */
export function* readFleet(
  ages: Grid,
  counts: Grid | null,
): Work<{ fleet: Fleet; notes: readonly string[] }> {
  const rows = rowsIn(ages, counts);
  const fleet = { ages: [] as number[], units: [] as number[] };
  yield;
  const order = sortedOrder(rows.ages);
  for (let rank = 0; rank < order.length; rank++) {
    if (rank % 65_536 === 0) yield;
    const i = order[rank];
    if (rows.counts[i] === 0) continue;
    if (rows.ages[i] === fleet.ages.at(-1)) {
      fleet.units[fleet.units.length - 1] += rows.counts[i];
    } else {
      fleet.ages.push(rows.ages[i]);
      fleet.units.push(rows.counts[i]);
    }
  }
  if (fleet.ages.length === 0) {
    throw new InputError(
      "ages holds no unit in service. Give the ages today of the units that need spares. New units have the age 0, and need a count.",
    );
  }
  requireWithin(sum(fleet.units), LIMITS.units, "units in counts", "Check the counts.");
  return { fleet, notes: rows.notes };
}
