// A column of running time, which may hold totals or each row's own stretch.
import { namesCumulative, namesGaps } from "../../../../functions/cells/vocabulary/headings";
import { namesTotalSoFar, namesMeter } from "../../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, dataColumn, type Expr } from "../../../formula/expr";
import { couldBeLives, countOfValues, isNamedAsAge, isNumbers } from "../../columnKinds";
import { likely, possible, sure, type Role } from "../../role";
import type { DataColumn } from "../../table";

export const namesTotals = (heading: string) =>
  !namesGaps(heading) && (namesMeter(heading) || namesTotalSoFar(heading));

/** A meter that may have run long before its first row, unlike the clock of a test. */
export const namesOdometer = (heading: string) => namesMeter(heading) && !namesCumulative(heading);

/** Its values go up from row to row, too many of them for chance. */
export const climbs = (column: DataColumn) =>
  column.isRising && countOfValues(column) >= Math.max(4, 0.8 * column.filled);

export const RUNNING_TIME: Role = {
  id: "runningTime",
  label: "Running time",
  hint: "Hours, km or cycles: the total so far, or each row's own.",
  holds: "age",
  mayBeEmpty: true,
  clues: [
    sure((column, table) => couldBeLives(column, table) && column.index === table.focus),
    sure(
      (column) =>
        isNumbers(column) && namesTotals(column.heading) && (isNamedAsAge(column) || climbs(column)),
    ),
    sure((column) => isNumbers(column) && namesGaps(column.heading)),
    sure(isNamedAsAge),
    likely((column, table) => couldBeLives(column, table) && climbs(column)),
    possible(couldBeLives),
  ],
};

/** `own` says what a row's own stretch is, such as "The time since the failure before". */
export function totalsField(study: Study, own: string): ChoiceField {
  const [column] = study.data(RUNNING_TIME);
  const areTotals =
    !namesGaps(column.heading) &&
    (namesMeter(column.heading) || (column.isRising && countOfValues(column) > column.filled / 2));
  const isEvident =
    namesGaps(column.heading) ||
    namesMeter(column.heading) ||
    (namesTotals(column.heading) && climbs(column));
  return {
    kind: "choice",
    id: "runningTimeIs",
    label: `“${column.name}” is`,
    ask: isEvident ? undefined : `Is “${column.name}” the total running time so far, or ${own}?`,
    initial: areTotals ? "total" : "own",
    choices: [
      { value: "total", label: "The total running time so far" },
      { value: "own", label: own[0].toUpperCase() + own.slice(1) },
    ],
    spread: true,
  };
}

/** The running totals of `gaps`, by asset and in the order of a column, where those are given. */
export const totalsOf = (title: string, gaps: Expr, assets: Expr, order: Expr) =>
  dataColumn(title, call("REPAIR.AGES", gaps, assets, order));
