import { normalise } from "../../functions/cells/grid";
import { isDate } from "../../functions/cells/months";
import type { Assignment, Role } from "./role";
import { standardMeanings } from "./status";
import type { DataColumn, DataTable } from "./table";

const IDENTIFIER = /(^|\b|_)(id|no|nr|num|number|serial|vin|unit|machine|item|index|row|code|year)(\b|_|$)|#/;

const looksLikeMonths = ({ cells }: DataColumn) =>
  cells.slice(1, 4).some((cell) => typeof cell === "string" && isDate(cell));

function isIdentifier({ heading, cells }: DataColumn): boolean {
  const start = heading ? 1 : 0;
  const top = cells.slice(start, start + 20);
  return IDENTIFIER.test(normalise(heading)) || (top.length > 3 && top.every((cell, i) => cell === i + 1));
}

function looksLikeStatus({ distinct, heading }: DataColumn): boolean {
  if (!distinct || distinct.length > 6 || distinct.every(({ value }) => value === "")) return false;
  const values = distinct.map(({ value }) => value);
  return [heading, ""].some((above) => !standardMeanings(values, above).includes(undefined));
}

function canHold(column: DataColumn, { holds }: Role): boolean {
  if (holds === "date") return column.isDate;
  if (holds === "month") return column.isDate || looksLikeMonths(column);
  if (holds === "status" || holds === "label") return !column.isDate && column.distinct !== undefined;
  return !column.isDate && column.numbers > column.labels;
}

/** How well a column suits a role. At 0 or less it is not proposed. */
function fitness(column: DataColumn, role: Role, isFocus: boolean): number {
  if (!canHold(column, role)) return 0;
  const isNamed = role.headings?.test(normalise(column.heading)) ?? false;
  if (role.holds === "status") {
    if (role.several) return isNamed ? 1 : 0;
    return (looksLikeStatus(column) ? 2 : 0) + (isNamed && Number(column.distinct?.length) <= 12 ? 3 : 0);
  }
  if (role.several) return isIdentifier(column) || looksLikeStatus(column) ? 0 : 1;
  if (role.optional) return isNamed ? 4 : 0;
  const isUnlikely =
    isIdentifier(column) || looksLikeStatus(column) || (role.holds === "label" && column.labels === 0);
  return (isUnlikely ? 0.25 : 1) + (isNamed ? 4 : 0) + (isFocus && role.holds === "age" ? 8 : 0);
}

/** Gives each role its likeliest column, the surest matches first. `score` tells how well the roles suit. */
export function guessRoles(table: DataTable, roles: readonly Role[], focus?: number) {
  const candidates = roles
    .flatMap((role) =>
      table.columns.map((column, index) => ({ role, index, score: fitness(column, role, index === focus) })),
    )
    .filter(({ score }) => score > 0)
    // An optional role must not take the column that a needed one lacks.
    .sort(
      (a, b) =>
        Number(a.role.holds === "number" && !!a.role.optional) -
          Number(b.role.holds === "number" && !!b.role.optional) || b.score - a.score,
    );
  const given: Record<string, number[]> = Object.fromEntries(roles.map((role) => [role.id, []]));
  const taken = new Set<number>();
  let total = 0;
  for (const { role, index, score } of candidates) {
    if (taken.has(index) || (given[role.id].length > 0 && !role.several)) continue;
    if (given[role.id].length === 0) total += score;
    given[role.id].push(index);
    taken.add(index);
  }
  const missing = roles.filter((role) => !role.optional && given[role.id].length < (role.several ?? 1));
  return { roles: given as Assignment, score: total - 10 * missing.length };
}
