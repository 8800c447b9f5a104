// What the headings and cells of a warranty chart show: which columns are periods, and of what.
import { isDate } from "../../../../functions/cells/months";
import { earlyReturn, layoutOf, type Layout } from "../../../../functions/cells/nevadaLayout";
import { monthOfName } from "../../../../functions/cells/vocabulary/dates";
import { headingSays, headingWords } from "../../../../functions/cells/vocabulary/headings";
import { namesSale, namesService, namesShare } from "../../../../functions/cells/vocabulary/warrantyWords";
import { sum } from "../../../../src/numeric/elementary";
import type { Cell } from "../../../cell";
import { isDates, isNamedAsAge, isNumbers } from "../../columnKinds";
import type { DataColumn, DataTable } from "../../table";
import { holdsMonths, inMonths } from "./months";

/** More rows than this are a list, not a chart. */
const MOST_ROWS = 2000;
/** After a period with this many returns, one with none has not been observed. */
const MANY_RETURNS = 5;

const totalOf = ({ values }: DataColumn, { rows }: DataTable) => sum(rows.map((row) => values[row] || 0));

/** The month that text names, from 0, such as that of "Jan" or "Returns, Feb". */
function monthNamed(cell: Cell): number {
  const months =
    typeof cell === "string" ? headingWords(cell).flatMap((word) => monthOfName(word) ?? []) : [];
  return months.length === 1 ? months[0] - 1 : NaN;
}

/** Cells as dates in months, or else as months of no year, counted on from the first. */
export function calendarOf(cells: readonly Cell[], shift: number): number[] | undefined {
  const dated = cells.every(isDate) ? inMonths(cells, shift) : undefined;
  if (dated) return Array.from(dated);
  const months = cells.map(monthNamed);
  for (let i = 1; i < months.length; i++) while (months[i] < months[i - 1]) months[i] += 12;
  return months.some(Number.isNaN) ? undefined : months;
}

export const headingCell = (column: DataColumn, table: DataTable): Cell =>
  table.hasHeader ? column.cells[0] : "";

/** The number in a heading such as "Month 3". */
export const numberOf = ({ heading }: DataColumn) => Number(/\d+/.exec(heading)?.[0]);

const holdsCounts = (column: DataColumn) =>
  column.kind === "empty" || (isNumbers(column) && column.isWhole && column.least >= 0);

function isPeriod(column: DataColumn, table: DataTable): boolean {
  const cell = headingCell(column, table);
  return /\d/.test(String(cell)) || !Number.isNaN(monthNamed(cell));
}

export interface ChartColumns {
  /** What names each shipment: its month, as a rule. */
  readonly label?: DataColumn;
  readonly shipped: DataColumn;
  readonly periods: readonly DataColumn[];
  /** Its headings name periods, or half of it is empty. */
  readonly signs: number;
}

export const countsIn = (periods: readonly DataColumn[], rows: readonly number[]) =>
  rows.map((row) => periods.map(({ values }) => values[row] || 0));

const layoutDown = (periods: readonly DataColumn[], rows: readonly number[]) =>
  layoutOf(countsIn(periods, rows), (i, j) => Number.isNaN(periods[j].values[rows[i]]));

/** The layout that the cells show, with the shipments in the table's order or in the reverse. */
const layoutShown = (periods: readonly DataColumn[], { rows }: DataTable) =>
  layoutDown(periods, rows) ?? layoutDown(periods, [...rows].reverse());

export const isNewestFirst = (periods: readonly DataColumn[], table: DataTable) =>
  !layoutDown(periods, table.rows) && layoutShown(periods, table) !== undefined;

/** Without the periods at the end that were only made ready. */
function observed(periods: readonly DataColumn[], table: DataTable): DataColumn[] {
  const totals = periods.map((column) => totalOf(column, table));
  const last = totals.findLastIndex(Boolean);
  const isCalendar = !earlyReturn(countsIn(periods, table.rows));
  const isAhead = (j: number) =>
    j > last &&
    (isCalendar && totals[last] >= MANY_RETURNS
      ? true
      : j >= table.rows.length && (!isCalendar || periods[j].kind === "empty"));
  return periods.filter((_, j) => !isAhead(j));
}

/** The columns of a warranty chart, if the table can be one. */
export function chartColumns(table: DataTable): ChartColumns | undefined {
  if (table.rows.length > MOST_ROWS) return undefined;
  const counts = table.columns.filter(
    (column) =>
      holdsCounts(column) && !holdsMonths(column, table) && !column.isMoney && !namesShare(column.heading),
  );
  const fullest = (columns: DataColumn[]): DataColumn | undefined =>
    columns.filter(isNumbers).sort((a, b) => totalOf(b, table) - totalOf(a, table))[0];
  const shipped =
    fullest(counts.filter(({ heading }) => namesSale(heading) && !namesService(heading))) ??
    fullest(counts.filter((column) => !isNamedAsAge(column)));
  if (!shipped) return undefined;
  const others = counts.filter((column) => column !== shipped && !headingSays(column.heading, "total"));
  const headed = others.filter((column) => isPeriod(column, table));
  const periods = headed.length > 1 ? headed : others.filter(({ index }) => index > shipped.index);
  const returns = countsIn(periods, table.rows);
  const fitting = returns.filter((row, i) => sum(row) <= (shipped.values[table.rows[i]] || 0));
  if (periods.length < 2 || fitting.length < 0.8 * returns.length) return undefined;

  const rest = table.columns.filter((column) => column !== shipped && !periods.includes(column));
  const label =
    rest.find((column) => holdsMonths(column, table)) ??
    rest.find(
      (column) =>
        column.index < periods[0].index &&
        (column.kind === "text" || isDates(column) || (column.isRising && column.filled > 0)),
    );
  const isHalfEmpty =
    table.rows.length > 2 &&
    periods.length > 2 &&
    layoutShown(periods, table) !== undefined &&
    returns.flat().includes(0);
  return {
    label,
    shipped,
    periods: observed(periods, table),
    signs: Number(headed.length > 1) + Number(isHalfEmpty),
  };
}

/** The layout that the headings tell, or else the cells; undefined if neither does. */
export function layoutIn(periods: readonly DataColumn[], table: DataTable): Layout | undefined {
  if (
    calendarOf(
      periods.map((column) => headingCell(column, table)),
      table.dateShift,
    )
  )
    return "calendar";
  if (periods.every(({ heading }) => namesService(heading)) || numberOf(periods[0]) === 0) return "age";
  return layoutShown(periods, table);
}
