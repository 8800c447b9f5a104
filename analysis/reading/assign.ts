import { namesDate } from "../../functions/cells/vocabulary/recordWords";
import {
  couldBeLives,
  isConstant,
  isDates,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  looksLikeCounts,
  namesRows,
  repeats,
} from "./columnKinds";
import { atMost, likely, possible, sure, SURENESS } from "./role";
import type { Assignment, Clue, Role, Sureness } from "./role";
import type { DataColumn, DataTable } from "./table";

/** For each role that the sheet leaves open, the columns that might play it. */
export type Doubts = Readonly<Record<string, readonly number[] | undefined>>;

/** The roles of a table's columns, and how well the table supports them. */
export interface Assigned {
  readonly roles: Assignment;
  readonly doubts: Doubts;
  /** That of the least certain role that is needed. Undefined if one has no column. */
  readonly sureness?: Sureness;
}

function canHold(column: DataColumn, { holds }: Role): boolean {
  if (holds === "date" || holds === "month") return isDates(column);
  if (holds === "moment") return isDates(column) || isNumbers(column);
  if (holds === "status" || holds === "label") return column.kind === "text" || isNumbers(column);
  return isNumbers(column);
}

/** What the cells alone can say for a role whose heading is not known. */
function cluesInCells(role: Role): Clue[] {
  const can = (column: DataColumn) => canHold(column, role);
  switch (role.holds) {
    case "age":
      return [
        likely((column, table) => couldBeLives(column, table) && !looksLikeCounts(column)),
        likely(couldBeLives),
        possible((column) => can(column) && !isIdentifier(column)),
        possible(can),
      ];
    case "label":
    case "status":
      return [
        likely((column) => column.kind === "text" && repeats(column) && !isConstant(column)),
        possible((column) => can(column) && repeats(column) && !isNamedAsAge(column)),
        possible((column) => column.kind === "text" && !namesRows(column)),
      ];
    case "month":
      return [likely(can), possible((column) => column.kind !== "empty" && namesDate(column.heading))];
    default:
      return [
        likely((column) => can(column) && !isIdentifier(column) && !isNamedAsAge(column)),
        possible(can),
      ];
  }
}

/** A role's own clues, or else its heading and then, if it is needed, its cells. */
export function cluesOf(role: Role): readonly Clue[] {
  if (role.clues) return role.clues;
  const isNamed = (column: DataColumn) =>
    canHold(column, role) &&
    (role.headings?.(column.heading) ?? false) &&
    // "Design A" over lives names no column of groups.
    (role.holds !== "label" || repeats(column) || (column.kind === "text" && !namesRows(column)));
  const byHeading = [sure((column) => isNamed(column) && !isConstant(column)), likely(isNamed)];
  return role.optional ? byHeading : [...byHeading, ...cluesInCells(role)];
}

/**
 * Gives each role the column with its most telling clue, the surest clues first. A tie, or a clue that is only
 * `possible`, is a doubt. Roles in `given` keep those columns.
 */
export function assign(table: DataTable, roles: readonly Role[], given: Assignment = {}): Assigned {
  const found: Record<string, readonly number[]> = Object.fromEntries(
    roles.map(({ id }) => [id, given[id] ?? []]),
  );
  const doubts: Record<string, number[]> = {};
  let sureness: Sureness = "sure";
  const isTaken = ({ index }: DataColumn) =>
    roles.some((role) => !role.shares && found[role.id].includes(index));

  const take = (role: Role, clue: Clue) => {
    const matches = table.columns.filter(
      (column) => (role.shares || !isTaken(column)) && clue.shows(column, table),
    );
    if (matches.length === 0) return false;
    const rivals = matches.filter((column, i) => i === 0 || !role.areAlike?.(matches[0], column, table));
    const isTie = !role.several && rivals.length > 1;
    const chosen = clue.onlyAsks ? [] : role.several ? matches : matches.slice(0, 1);
    found[role.id] = [...found[role.id], ...chosen.map(({ index }) => index)].sort((a, b) => a - b);
    if (isTie || clue.sureness === "possible") doubts[role.id] = rivals.map(({ index }) => index);
    if (!role.optional) sureness = atMost(sureness, atMost(clue.sureness, isTie ? "likely" : "sure"));
    return true;
  };
  const open = new Set(roles.filter(({ id }) => given[id] === undefined));
  for (const level of SURENESS) {
    for (const role of open) {
      const clues = cluesOf(role).filter((clue) => clue.sureness === level);
      const isTakenNow = clues.some((clue) => take(role, clue));
      if (isTakenNow && found[role.id].length >= (role.several ?? 0)) open.delete(role);
    }
  }

  const isMissing = (role: Role) => !role.optional && found[role.id].length < (role.several ?? 1);
  if (!roles.some(isMissing)) return { roles: found, doubts, sureness };
  // An optional role must not keep the column that a needed one lacks, but which of them it suits is then asked.
  const needed = roles.filter(({ optional }) => !optional);
  const alone = needed.length < roles.length ? assign(table, needed, given) : undefined;
  if (!alone?.sureness) return { roles: found, doubts };
  const contested = roles.filter(isMissing);
  const others = assign(table, roles, { ...given, ...alone.roles });
  return {
    ...others,
    doubts: {
      ...others.doubts,
      ...alone.doubts,
      ...Object.fromEntries(contested.map(({ id }) => [id, alone.roles[id]])),
    },
    sureness: "possible",
  };
}

/** The first column that has `role`. */
export const columnFor = ({ roles }: Assigned, role: Role, table: DataTable): DataColumn | undefined =>
  table.columns[roles[role.id]?.[0] ?? -1];

/** The same roles, held to be no surer than `limit`. */
export const noSurerThan = (assigned: Assigned, limit: Sureness): Assigned => ({
  ...assigned,
  sureness: assigned.sureness && atMost(assigned.sureness, limit),
});

/** The same roles, if none is missing, held to be as sure as the table as a whole makes them. */
export const heldAs = (assigned: Assigned, sureness: Sureness | undefined): Assigned => ({
  ...assigned,
  sureness: assigned.sureness && sureness,
});
