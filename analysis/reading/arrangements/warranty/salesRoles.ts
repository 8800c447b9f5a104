// Which table has the sales and which the claims, and what their columns are.
import { monthOfName } from "../../../../functions/cells/vocabulary/dates";
import { headingSays } from "../../../../functions/cells/vocabulary/headings";
import {
  namesClaim,
  namesRunningTotal,
  namesSale,
  namesShare,
} from "../../../../functions/cells/vocabulary/warrantyWords";
import { assign, columnFor, heldAs, noSurerThan, type Assigned } from "../../assign";
import {
  couldBeLives,
  countOfValues,
  examined,
  filledValues,
  isDates,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  precedes,
} from "../../columnKinds";
import { likely, possible, sure, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { chartColumns } from "./chartShape";
import { A_MONTH } from "./fields";
import { holdsMonths, inMonths } from "./months";

const datesIn = (table: DataTable) => table.columns.filter((column) => holdsMonths(column, table));

const isSaleDate = (column: DataColumn, table: DataTable) =>
  holdsMonths(column, table) && namesSale(column.heading) && !namesClaim(column.heading);

const holdsUnits = (column: DataColumn, table: DataTable) =>
  isNumbers(column) &&
  column.isWhole &&
  !column.isMoney &&
  !namesShare(column.heading) &&
  !holdsMonths(column, table);

const holdsYears = (column: DataColumn) =>
  isNumbers(column) &&
  column.isWhole &&
  column.least >= 1990 &&
  column.most < 2100 &&
  !namesSale(column.heading) &&
  column.most - column.least <= column.filled / 2;

const holdsMonthsOfYear = (column: DataColumn) =>
  isNumbers(column)
    ? column.isWhole && column.least >= 1 && column.most <= 12
    : column.filled > 0 && (filledValues(column)?.every(({ value }) => monthOfName(String(value))) ?? false);

export const SALE_MONTH: Role = {
  id: "saleMonth",
  label: "Month",
  holds: "month",
  clues: [
    sure(isSaleDate),
    sure(holdsMonths),
    sure((column, table) => table.columns.some(holdsYears) && holdsMonthsOfYear(column)),
  ],
};

export const SALE_YEAR: Role = {
  id: "saleYear",
  label: "Year",
  hint: "Only if the months have none.",
  holds: "label",
  optional: true,
  clues: [sure((column, table) => holdsYears(column) && datesIn(table).length === 0)],
};

const isNoAge = (column: DataColumn, table: DataTable) => holdsUnits(column, table) && !isNamedAsAge(column);
const saysUnits = ({ heading }: DataColumn) =>
  (namesSale(heading) || headingSays(heading, "count")) && !namesClaim(heading);

export const UNITS_SOLD: Role = {
  id: "unitsSold",
  label: "Units sold",
  holds: "count",
  mayBeEmpty: true,
  clues: [
    sure(
      (column, table) => isNoAge(column, table) && saysUnits(column) && !namesRunningTotal(column.heading),
    ),
    likely((column, table) => isNoAge(column, table) && !isIdentifier(column)),
    possible(holdsUnits),
  ],
};

/** Of two dates in a row, the one that comes first. */
const comesFirst = (column: DataColumn, table: DataTable) =>
  isDates(column) && datesIn(table).some((other) => other !== column && precedes(column, other, table));

/** A unit's age counts from its sale, if its date of manufacture is there too. */
const comesLast = (column: DataColumn, table: DataTable) =>
  !table.columns.some(
    (other) => other !== column && isSaleDate(other, table) && precedes(column, other, table),
  );

export const CLAIM_SOLD: Role = {
  id: "claimSold",
  label: "Date or month of sale",
  holds: "month",
  optional: true,
  clues: [
    sure((column, table) => isSaleDate(column, table) && comesLast(column, table)),
    likely(comesFirst),
    likely((column, table) => holdsMonths(column, table) && !namesClaim(column.heading)),
  ],
};

export const CLAIM_DATE: Role = {
  id: "claimDate",
  label: "Date or month of the claim",
  hint: "Or give the age at failure.",
  holds: "month",
  optional: true,
  clues: [
    sure((column, table) => holdsMonths(column, table) && namesClaim(column.heading)),
    likely(
      (column, table) =>
        holdsMonths(column, table) && !isSaleDate(column, table) && !comesFirst(column, table),
    ),
  ],
};

export const CLAIM_AGE: Role = {
  id: "claimAge",
  label: "Age at failure",
  hint: "In months, or in use such as km. It is used in place of the date of the claim.",
  holds: "age",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure((column, table) => isNamedAsAge(column) && couldBeLives(column, table) && column.unit === "months"),
    sure((column, table) => isNamedAsAge(column) && couldBeLives(column, table)),
    sure((column) => isNumbers(column) && /^\s*mis\s*$/i.test(column.heading)),
    possible((column, table) => couldBeLives(column, table) && !namesSale(column.heading)),
  ],
};

export const CLAIM_COUNT: Role = {
  id: "claimCount",
  label: "Claims in the row",
  hint: "Only if a row stands for several claims.",
  holds: "count",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(
      (column, table) =>
        isNoAge(column, table) && headingSays(column.heading, "count") && !namesSale(column.heading),
    ),
    sure((column, table) => isNoAge(column, table) && namesClaim(column.heading) && !isIdentifier(column)),
  ],
};

export const SALES_ROLES = [SALE_MONTH, SALE_YEAR, UNITS_SOLD];
export const CLAIMS_ROLES = [CLAIM_SOLD, CLAIM_DATE, CLAIM_COUNT, CLAIM_AGE];

/** True for a table with a row for each month, and a column headed as its sales. */
export function listsSales(table: DataTable): boolean {
  const found = assign(table, SALES_ROLES);
  const [month, units] = [SALE_MONTH, UNITS_SOLD].map((role) => columnFor(found, role, table));
  const isOnceEach =
    month !== undefined && countOfValues(month) === month.filled && datesIn(table).length === 1;
  return (
    isOnceEach &&
    units !== undefined &&
    namesSale(units.heading) &&
    !hasStatus(table) &&
    !chartColumns(table)?.signs
  );
}

const hasStatus = ({ columns }: DataTable) =>
  columns.some(({ heading }) => headingSays(heading, "status") && !namesClaim(heading));

/** True if in some row `claimed` is of an earlier month than `sold`. */
function comesBefore(claimed: DataColumn, sold: DataColumn, table: DataTable): boolean {
  const [later, earlier] = [claimed, sold].map(({ cells }) =>
    inMonths(
      examined(table).map((row) => cells[row]),
      table.dateShift,
    ),
  );
  return later?.some((date, i) => date < Math.floor(earlier?.[i] ?? NaN)) ?? false;
}

/** Dates need no guess at how much a unit is used, so they are preferred to ages, unless some are in the wrong order. */
export function explainClaims(table: DataTable): Assigned {
  const byDate = assign(table, CLAIMS_ROLES, { [CLAIM_AGE.id]: [] });
  if (listsSales(table)) return noSurerThan(byDate, "possible");
  const [sold, claimed] = [CLAIM_SOLD, CLAIM_DATE].map((role) => columnFor(byDate, role, table));
  // With many left empty, the table lists every unit.
  if (claimed && claimed.gaps > claimed.filled / 4) return noSurerThan(byDate, "possible");
  const byAge = assign(table, CLAIMS_ROLES, { [CLAIM_DATE.id]: [] });
  const isSound = sold && claimed && claimed.gaps === 0 && !comesBefore(claimed, sold, table);
  if (!sold) {
    const both = assign(table, CLAIMS_ROLES);
    const age = columnFor(both, CLAIM_AGE, table);
    return heldAs(both, claimed && isDates(claimed) && A_MONTH[age?.unit ?? ""] ? "likely" : undefined);
  }
  if (claimed && (isSound || !columnFor(byAge, CLAIM_AGE, table) || byAge.doubts[CLAIM_AGE.id]))
    return byDate;
  if (!columnFor(byAge, CLAIM_AGE, table)) return heldAs(byAge, undefined);
  return byAge.doubts[CLAIM_AGE.id] ? noSurerThan(byAge, "possible") : byAge;
}

/** True for a list in which every row is a claim: it has no survivors of its own. */
export function listsOnlyClaims(table: DataTable): boolean {
  const found = explainClaims(table);
  const claimed = columnFor(found, CLAIM_DATE, table);
  return (
    found.sureness !== undefined &&
    found.sureness !== "possible" &&
    !hasStatus(table) &&
    (!claimed || claimed.gaps === 0)
  );
}

export function explainSales(table: DataTable): Assigned {
  const found = assign(table, SALES_ROLES);
  const others = table.columns.filter((column) => column !== columnFor(found, SALE_MONTH, table));
  const isOther = chartColumns(table)?.signs || datesIn(table).length > 1 || others.some(isNamedAsAge);
  return isOther && !listsSales(table) ? noSurerThan(found, "possible") : found;
}
