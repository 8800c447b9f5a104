// The columns of a warranty chart, and the dates of its rows and columns where it has them.
import { areMonths } from "../../../../functions/cells/claims";
import { isDate } from "../../../../functions/cells/months";
import type { Study } from "../../../answers/study";
import { isoDate } from "../../../dates";
import { isDates } from "../../columnKinds";
import { valuesOf } from "../../notation";
import type { Role } from "../../role";
import { keptRows } from "../../rows";
import type { DataColumn, DataTable } from "../../table";
import { calendarOf, headingCell, isNewestFirst } from "./chartShape";

export const SHIP_MONTH: Role = {
  id: "shipMonth",
  label: "Period of shipment",
  hint: "Without it, the rows must be one period apart, oldest first.",
  holds: "label",
  optional: true,
};

export const SHIPPED: Role = { id: "shipped", label: "Units shipped", holds: "count", mayBeEmpty: true };

export const RETURNS: Role = {
  id: "returns",
  label: "Returns in each period",
  hint: "A column for each period that has been observed, and no totals.",
  holds: "count",
  several: 1,
};

/** A heading that is a date would show as its serial number. */
export const periodName = ({ name }: DataColumn, { dateShift }: Study) =>
  /^\d{5}$/.test(name) ? isoDate(Number(name) + dateShift) : name;

const stepsOf = (dates: readonly number[]) => dates.slice(1).map((date, i) => date - dates[i]);

export interface Calendar {
  readonly table: DataTable;
  /** The table's rows that are meant, the oldest shipment first. */
  readonly order: readonly number[];
  readonly isReversed: boolean;
  /** The dates of those rows, and of the columns, in months. */
  readonly rows?: readonly number[];
  readonly columns?: readonly number[];
  readonly isMonthly: boolean;
  /** The rows have dates with a year. */
  readonly isDated: boolean;
}

export function calendar(study: Study): Calendar {
  return study.once("chart calendar", () => {
    const [table, [label], periods] = [
      study.tableOf(SHIPPED) as DataTable,
      study.data(SHIP_MONTH),
      study.data(RETURNS),
    ];
    const isReversed = !study.draft.isReleased && isNewestFirst(periods, table);
    const order = isReversed ? [...keptRows(study, 0)].reverse() : keptRows(study, 0);
    const typed = label ? order.map((row) => label.cells[row]).filter((cell) => cell !== "") : [];
    const serials = label && isDates(label) ? order.map(valuesOf(study, label)).filter(Boolean) : [];
    const rows = [serials, typed]
      .filter(({ length }) => length > 0)
      .map((cells) => calendarOf(cells, study.dateShift))
      .find(Boolean);
    const columns = calendarOf(
      periods.map((column) => headingCell(column, table)),
      study.dateShift,
    );
    const paced = columns ?? rows ?? [];
    const months = [...new Set(paced.map(Math.floor))].sort((a, b) => a - b);
    const isMonthly = (areMonths(paced) || months.length === paced.length) && stepsOf(months).includes(1);
    return {
      table,
      order,
      isReversed,
      rows,
      columns,
      isMonthly,
      isDated: typed.length > 0 && typed.every(isDate),
    };
  });
}

/** True if formulas can place each row by its month. Other rows must follow each other, a period apart. */
export const isPlacedByMonth = (study: Study) => calendar(study).isMonthly && calendar(study).isDated;

/** True if the rows' dates show a gap or a repeat that formulas cannot allow for. */
export function hasUnevenRows(study: Study): boolean {
  const steps = stepsOf(calendar(study).rows ?? []);
  return !isPlacedByMonth(study) && !study.draft.isReleased && Math.max(...steps) > 1.5 * Math.min(...steps);
}
