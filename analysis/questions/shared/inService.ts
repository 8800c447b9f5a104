import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, cellOf, columnOf, dataColumn, op, scalar, when, withRow, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import {
  beside,
  hasUnlistedSurvivors,
  observationsOf,
  type RowArrangement,
} from "../../reading/arrangements/observations";
import { AT, PART } from "../../reading/arrangements/orders/roles";
import { NAME } from "../../reading/arrangements/roles";
import { RUNNING, RUNNING_AGE } from "../../reading/arrangements/survivors";

/** The units in service today, as columns in line. Other rows are empty. */
export interface InService {
  readonly ages: Expr;
  readonly counts: Expr;
  readonly names?: Expr;
}

export const isHistory = (study: Study) => study.has(AT);

/** The same with one more row, which is empty if `count` is 0. */
export function withUnits(
  { ages, counts, names }: InService,
  label: string,
  count: Expr,
  age: Expr,
): InService {
  const longer = (title: string, column: Expr, last: Expr) =>
    dataColumn(`${title}, with ${label}`, withRow(column, call("ROWS", ages), when(op(count, ">", 0), last)));
  return {
    ages: longer("Age today", ages, age),
    counts: longer("Units", counts, count),
    names: names && longer("Name", names, label),
  };
}

function onlyWhere(isIn: Expr, ages: Expr, counts: Expr, names?: Expr): InService {
  const flag = dataColumn(
    "In service",
    when(op(op(ages, "<>", ""), "*", op(counts, "<>", "")), op(isIn, "*", op(counts, "<>", 0)), 0),
  );
  return {
    ages: dataColumn("Age today", when(flag, ages)),
    counts: dataColumn("Units in service", when(flag, counts)),
    names,
  };
}

function namesOf(study: Study): Expr | undefined {
  const [name] = beside(study, NAME);
  const [part] = isHistory(study) ? beside(study, PART) : [];
  return name && part ? dataColumn("Asset and part", call("TRIM", say`${name} ${part}`)) : (name ?? part);
}

/**
 * A part fitted just as its asset's records end has lived no time, so it has no row among the lives. Those of one
 * place stand together, so this counts the places that have none running.
 */
function justFitted({ counts, names }: InService): Expr {
  let places: Expr = 1;
  if (names) {
    const row = call("SEQUENCE", call("ROWS", names));
    const above = cellOf(names, when(op(row, "=", 1), 1, op(row, "-", 1)), 1);
    places = call("SUM", op(op(names, "<>", above), "*", op(names, "<>", "")));
  }
  return scalar("Just fitted", call("MAX", 0, op(places, "-", call("SUM", counts))));
}

/** Not every suspension is in service: a planned change ends one too. Where the table cannot tell, all are. */
export function unitsInService(study: Study): InService {
  return study.once("in service", () => {
    // The columns of an analysis from version 1 may hold numbers as text.
    const arrangement = study.draft.arrangement as RowArrangement;
    const isRunning = !study.draft.isReleased && arrangement.isRunning?.(study);
    if (!isRunning) {
      const [ages, status, counts] = [1, 2, 3].map((column) => columnOf(study.lives, column));
      return onlyWhere(op(status, "=", "S"), ages, counts);
    }
    const { times, counts } = observationsOf(study);
    const [isRetired, names] = [arrangement.isRetired?.(study), namesOf(study)];
    let units = isRetired
      ? onlyWhere(
          when(isRetired, 0, isRunning),
          times,
          counts ?? 1,
          names && dataColumn("Name, if in service", when(isRetired, "", names)),
        )
      : onlyWhere(isRunning, times, counts ?? 1, names);
    if (isHistory(study)) units = withUnits(units, "just fitted", justFitted(units), 0);
    if (!hasUnlistedSurvivors(study)) return units;
    const [count, age] = [RUNNING, RUNNING_AGE].map(
      ({ id }) => study.questions.find((field) => field.id === id) as NumberField,
    );
    return withUnits(units, "not listed", study.input(count), study.input(age));
  });
}
