// The signs that a column counts failures, so that a row is a period and no single repair.
import { headingMatcher, headingSays } from "../../../../functions/cells/vocabulary/headings";
import { namesOrder, namesRepairs, namesSummary } from "../../../../functions/cells/vocabulary/recordWords";
import { isFlags, isNumbers, isSumOf, namesRows } from "../../columnKinds";
import type { DataColumn, DataTable } from "../../table";

const namesEarlier = headingMatcher(
  "previous, prior, earlier, past, anterior*, previ*, preceden*, vorherig*, fruher*",
);

/** 1, 2, 3 and so on number the failures, and do not count them. */
const numbersRows = (column: DataColumn) =>
  column.isRising && column.most - column.least === column.filled - 1;

export const holdsCounts = (column: DataColumn) =>
  isNumbers(column) &&
  column.isWhole &&
  column.least >= 0 &&
  !column.unit &&
  !column.isMoney &&
  !isFlags(column) &&
  !numbersRows(column);

export const countsFailures = (column: DataColumn) =>
  holdsCounts(column) &&
  !headingSays(column.heading, "age") &&
  !namesEarlier(column.heading) &&
  (headingSays(column.heading, "failures") || namesRepairs(column.heading));

/** The total of a column of counts for each line or machine. */
export const totalsCounts = (column: DataColumn, table: DataTable) =>
  holdsCounts(column) &&
  namesSummary(column.heading) &&
  isSumOf(column, table.columns.filter(holdsCounts), table);

/** Some rows count no failure, which no log of single orders has. */
export const talliesFailures = (table: DataTable) =>
  !table.columns.some((column) => namesOrder(column.heading) && namesRows(column)) &&
  table.columns.some(
    (column) => (countsFailures(column) && column.least === 0) || totalsCounts(column, table),
  );
