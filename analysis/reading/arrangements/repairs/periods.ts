// A row for each period, with its failures, and its running time or its date.
import { headingSays } from "../../../../functions/cells/vocabulary/headings";
import { namesPeriod } from "../../../../functions/cells/vocabulary/recordWords";
import { unitOfWord } from "../../../../functions/cells/vocabulary/units";
import type { ChoiceField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../../formula/expr";
import { counted, say } from "../../../formula/words";
import { assign, cluesOf, columnFor, heldAs, type Assigned } from "../../assign";
import {
  countOfValues,
  isDates,
  isGapAt,
  isNumbers,
  keyAt,
  looksLikeCounts,
  repeats,
  rowsByValue,
} from "../../columnKinds";
import { possible, sure, type Role } from "../../role";
import type { DataColumn, DataTable } from "../../table";
import { DAYS_IN } from "../dateUnits";
import { countsFailures, holdsCounts, talliesFailures, totalsCounts } from "./failureCounts";
import { recordOf, type Counts, type RepairArrangement, type RepairRecord } from "./record";
import { RUNNING_TIME, totalsField, totalsOf } from "./runningTime";

const FAILURES: Role = {
  id: "periodFailures",
  label: "Failures in the period",
  holds: "count",
  mayBeEmpty: true,
  clues: [
    sure(
      (column) =>
        countsFailures(column) ||
        (holdsCounts(column) && headingSays(column.heading, "count") && !headingSays(column.heading, "age")),
    ),
    possible(totalsCounts),
    possible((column) => holdsCounts(column) && looksLikeCounts(column)),
  ],
};

/** The column that tells apart the rows of one period, as the machines' names do. */
function assetsWithin(period: DataColumn, table: DataTable): DataColumn | undefined {
  const periods = [...rowsByValue(period, table).values()];
  const isOnceIn = (column: DataColumn) => (rows: number[]) =>
    new Set(rows.map((row) => keyAt(column, row))).size === rows.length;
  return repeats(period)
    ? table.columns.find(
        (column) => column.kind === "text" && repeats(column) && periods.every(isOnceIn(column)),
      )
    : undefined;
}

const PERIOD: Role = {
  id: "period",
  label: "Period",
  hint: "Its date or its number. Without it the rows run from the oldest down.",
  holds: "moment",
  optional: true,
  clues: [
    sure((column) => isDates(column) && !repeats(column)),
    sure(
      (column) =>
        isNumbers(column) &&
        column.isRising &&
        namesPeriod(column.heading) &&
        !repeats(column) &&
        !/\d|hour|time/i.test(column.heading),
    ),
    sure(
      (column, table) =>
        (isDates(column) || namesPeriod(column.heading)) &&
        column.kind !== "text" &&
        assetsWithin(column, table) !== undefined,
    ),
  ],
  areAlike: () => true,
};

const isSummed = (column: DataColumn, table: DataTable) =>
  holdsCounts(column) && table.columns.some((total) => totalsCounts(total, table));

const RUN: Role = {
  ...RUNNING_TIME,
  optional: true,
  mayBeEmpty: false,
  clues: cluesOf(RUNNING_TIME).map((clue) => ({
    ...clue,
    shows: (column, table) => !isSummed(column, table) && clue.shows(column, table),
  })),
};
const ROLES = [FAILURES, PERIOD, RUN];
const STEPS_TO_START = 3;

function meaningField(study: Study): ChoiceField {
  const field = totalsField(study, "the running time in that period");
  const [{ least, most, filled }] = study.data(RUN);
  // A total's first value is one step. Hours that only grow from period to period start far above their steps.
  const startsHigh = least > (STEPS_TO_START * (most - least)) / (filled - 1);
  return field.ask && (startsHigh || assetsOf(study)) ? { ...field, initial: "own" } : field;
}

/** Set where a period has a row for each asset. */
function assetsOf(study: Study): DataColumn | undefined {
  const [[period], table] = [study.data(PERIOD), study.tableOf(PERIOD)];
  return study.once("assets of a period", () => period && table && assetsWithin(period, table));
}

const areTotals = (study: Study) => study.has(RUN) && study.answer(meaningField(study)) === "total";

/** The shortest step between periods, and the unit that they are counted in. */
function calendarOf(period: DataColumn): { step: number; unit: string } {
  const values = period.values.filter((value) => !Number.isNaN(value)).sort();
  const least = values.reduce(
    (step, value, i) => Math.min(step, (i > 0 && value - values[i - 1]) || step),
    Infinity,
  );
  if (!isDates(period)) return { step: least, unit: period.unit ?? unitOfWord(period.heading) ?? "periods" };
  return least >= 28
    ? { step: Math.round(least / DAYS_IN.months), unit: "months" }
    : { step: least, unit: "days" };
}

/** Without a running time, age is the time since the first period began. A period with no row had no failure. */
function endsOf(study: Study): Expr {
  const [periods, [period]] = [study.column(PERIOD), study.data(PERIOD)];
  if (study.has(RUN)) {
    const run = study.column(RUN);
    return areTotals(study) ? run : totalsOf("Total running time", run, null, periods);
  }
  if (!period) return totalsOf("Period", whereFilled(study.column(FAILURES), 1), null, null);
  if (assetsOf(study))
    return totalsOf("Periods run", whereFilled(periods, calendarOf(period).step), null, periods);
  const { step, unit } = calendarOf(period);

  const month = op(op(call("YEAR", periods), "*", 12), "+", call("MONTH", periods));
  const clock =
    unit === "months" && isDates(period) ? dataColumn("Month", whereFilled(periods, month)) : periods;
  return dataColumn(
    "End of the period",
    whereFilled(clock, op(op(clock, "-", call("MIN", clock)), "+", step)),
  );
}

function record(study: Study): RepairRecord {
  const [ends, counts] = [endsOf(study), study.column(FAILURES)];
  const failures = dataColumn("Failures in the period", whereFilled(ends, when(isEmpty(counts), 0, counts)));
  return { ends, failures };
}

function explain(table: DataTable): Assigned {
  const found = assign(table, ROLES);
  const [period, run] = [PERIOD, RUN].map((role) => columnFor(found, role, table));
  const isEachOnce = (column?: DataColumn) => column && countOfValues(column) === column.filled;
  const isNamed = table.columns.some((column) => namesPeriod(column.heading) && isEachOnce(column));
  // With no period, the totals are those of assets.
  if (!period && table.columns.some((column) => totalsCounts(column, table))) return heldAs(found, undefined);
  if (period && repeats(period)) return talliesFailures(table) ? found : heldAs(found, "possible");
  return isEachOnce(period) || isNamed || (isEachOnce(run) && run?.isRising)
    ? found
    : heldAs(found, "possible");
}

function sayBack(study: Study, source: string): Expr {
  const { ends, failures } = recordOf(study) as Counts;
  const [[count], [period], [run]] = ROLES.map((role) => study.data(role));
  const order = period ? `in the order of “${period.name}”` : "from the top row down";
  const clock = !run
    ? `Periods run ${order}, with the same use in each.${assetsOf(study) ? " Each row is one asset's period." : ""}`
    : !areTotals(study)
      ? `“${run.name}” is the running time in each, ${order}.`
      : `“${run.name}” is the total running time at the end of each.`;
  return say`${counted(call("SUM", whereFilled(ends, 1)), "period")} from ${source}, with ${counted(call("SUM", failures), "failure")} by “${count.name}”. ${clock}`;
}

function unit(study: Study): string {
  const [[run], [period]] = [study.data(RUN), study.data(PERIOD)];
  if (run) return run.unit ?? "";
  return period ? `${assetsOf(study) ? "asset-" : ""}${calendarOf(period).unit}` : "periods";
}

export const countsByPeriod: RepairArrangement = {
  id: "counts by period",
  label: "Failures counted by period",
  tables: [{ label: "Periods", roles: ROLES }],
  explain,
  questions: (study) => (study.has(RUN) ? [meaningField(study)] : []),
  check(study) {
    const [column] = study.data(FAILURES);
    return (row) =>
      isGapAt(column, row)
        ? { column, message: "is empty. Enter 0 if nothing failed, or clear the row." }
        : undefined;
  },
  lives(study) {
    const { ends, failures } = recordOf(study) as Counts;
    return call("LIFE.DATA", ends, null, failures);
  },
  unit,
  sayBack,
  record,
  isFromNew: areTotals,
  year: (study) => (study.has(RUN) ? undefined : DAYS_IN.years / DAYS_IN[unit(study)] || undefined),
};
