import type { Arrangement } from "./arrangement";
import { assign, noSurerThan, type Assigned } from "./assign";
import { atMost, SURENESS, type Sureness } from "./role";
import type { DataTable } from "./table";

/** One arrangement's account of the tables at hand. */
export interface Reading extends Assigned {
  readonly arrangement: Arrangement;
  /** One for each of the arrangement's places. */
  readonly tables: readonly (DataTable | undefined)[];
}

export function explain(arrangement: Arrangement, table: DataTable, place: number): Assigned {
  const found = arrangement.explain?.(table, place) ?? assign(table, arrangement.tables[place].roles);
  const usesFocus = table.focus === undefined || Object.values(found.roles).flat().includes(table.focus);
  return usesFocus ? found : noSurerThan(found, "possible");
}

/** Every way to put `tables` in `places` places, with as few left empty as can be. */
function placings(tables: readonly DataTable[], places: number): (DataTable | undefined)[][] {
  if (places === 0) return [[]];
  const firsts = tables.length < places ? [...tables, undefined] : tables;
  return firsts.flatMap((first) =>
    placings(
      tables.filter((table) => table !== first),
      places - 1,
    ).map((rest) => [first, ...rest]),
  );
}

function readingOf(arrangement: Arrangement, tables: readonly (DataTable | undefined)[]): Reading {
  const parts = tables.flatMap((table, place) => (table ? [explain(arrangement, table, place)] : []));
  const least = (a?: Sureness, b?: Sureness) => a && b && atMost(a, b);
  const isBare = tables.every((table, place) => !table || arrangement.tables[place].isSupplement);
  const sureness = parts.map((part) => part.sureness).reduce(least, "sure");
  return {
    arrangement,
    tables,
    roles: Object.assign({}, ...parts.map(({ roles }) => roles)),
    doubts: Object.assign({}, ...parts.map(({ doubts }) => doubts)),
    // A guess at one table is no ground to ask for another.
    sureness: tables.includes(undefined) && (sureness === "possible" || isBare) ? undefined : sureness,
  };
}

/** The columns that a reading gives a role. */
export function columnsExplained({ arrangement, tables, roles }: Reading) {
  return new Set(
    arrangement.tables.flatMap((place, i) =>
      place.roles.flatMap(({ id }) => (roles[id] ?? []).map((index) => tables[i]?.columns[index])),
    ),
  );
}

const rankOf = ({ sureness }: Reading) => (sureness ? SURENESS.indexOf(sureness) : SURENESS.length);
const emptyPlaces = ({ tables }: Reading) => tables.filter((table) => !table).length;

/** A reading that is only possible gains nothing by taking more tables. */
const tablesTaken = ({ sureness, tables }: Reading) =>
  sureness && sureness !== "possible" ? tables.filter(Boolean).length : 0;

/** One that takes more of the tables first; then the surest; then one that lacks none; then the fullest. */
const byMerit = (a: Reading, b: Reading) =>
  tablesTaken(b) - tablesTaken(a) ||
  rankOf(a) - rankOf(b) ||
  emptyPlaces(a) - emptyPlaces(b) ||
  columnsExplained(b).size - columnsExplained(a).size;

/** How `arrangement` would best read `tables`. */
export function bestReading(arrangement: Arrangement, tables: readonly DataTable[]): Reading {
  return placings(tables, arrangement.tables.length)
    .map((placed) => readingOf(arrangement, placed))
    .sort(byMerit)[0];
}

/** The best of the arrangements' readings, and the others that are as plausible and so must be asked about. */
export function readTables(arrangements: readonly Arrangement[], tables: readonly DataTable[]) {
  const readings = arrangements.map((arrangement) => bestReading(arrangement, tables));
  // Where nothing explains the table, the plainest arrangement shows best what it lacks.
  const [best, ...others] = readings.some(({ sureness }) => sureness) ? readings.sort(byMerit) : readings;
  const covered = columnsExplained(best);
  const addsNothing = (other: Reading) =>
    best.sureness === "sure" &&
    columnsExplained(other).size < covered.size &&
    [...columnsExplained(other)].every((column) => covered.has(column));
  const isRival = (other: Reading) =>
    other.sureness &&
    other.sureness === best.sureness &&
    tablesTaken(other) >= tablesTaken(best) &&
    emptyPlaces(other) <= emptyPlaces(best) &&
    !addsNothing(other);
  return { best, rivals: others.filter(isRival).map(({ arrangement }) => arrangement) };
}
