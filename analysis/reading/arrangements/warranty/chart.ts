// A warranty chart: a row for each shipment, and a column for each period of the calendar or of service.
import { LAST_SERIAL } from "../../../../functions/cells/months";
import { unitOfWord } from "../../../../functions/cells/vocabulary/units";
import { headingWords } from "../../../../functions/cells/vocabulary/words";
import type { Field } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, cellOf, isEmpty, op, sideBySide, when, whereFilled, type Expr } from "../../../formula/expr";
import { counted, say, whole } from "../../../formula/words";
import type { Arrangement } from "../../arrangement";
import { assign, heldAs, type Assigned } from "../../assign";
import type { Role } from "../../role";
import type { DataTable } from "../../table";
import { failures, survivors, unitsFrom } from "../../tallies";
import { asLives } from "../observations";
import { calendar, isPlacedByMonth, periodName, RETURNS, SHIP_MONTH, SHIPPED } from "./chartCalendar";
import { chartLimit, chartTiming, lagShown, layoutField, runningTotalsField } from "./chartQuestions";
import { chartColumns } from "./chartShape";

const ROLES = [SHIP_MONTH, SHIPPED, RETURNS];

function explain(table: DataTable): Assigned {
  const chart = chartColumns(table);
  if (!chart) return heldAs(assign(table, ROLES), undefined);
  const roles = {
    [SHIP_MONTH.id]: chart.label ? [chart.label.index] : [],
    [SHIPPED.id]: [chart.shipped.index],
    [RETURNS.id]: chart.periods.map(({ index }) => index),
  };
  const doubts = chart.signs > 0 ? {} : { [RETURNS.id]: roles[RETURNS.id] };
  return { roles, doubts, sureness: chart.signs > 0 ? "sure" : "possible" };
}

function questions(study: Study): Field[] {
  return [layoutField(study), runningTotalsField(study) ?? [], chartTiming(study), chartLimit(study)].flat();
}

function oldestFirst(study: Study, role: Role): Expr[] {
  const columns = study.columns(role);
  if (!calendar(study).isReversed || isPlacedByMonth(study)) return columns;
  return columns.map((column) => {
    const rows = call("ROWS", column);
    return cellOf(column, op(op(rows, "+", 1), "-", call("SEQUENCE", rows)), 1);
  });
}

/** The columns of returns in the calendar's order, with an empty one for a month that has none. */
function periodColumns(study: Study): Expr[] {
  const { columns, isMonthly } = calendar(study);
  const given = oldestFirst(study, RETURNS);
  if (!columns || !isMonthly || study.draft.isReleased) return given;
  const months = columns.map(Math.floor);
  const first = Math.min(...months) - Math.min(0, lagShown(study) ?? 0);
  return Array.from(
    { length: Math.max(...months) + 1 - first },
    (_, j) => given[months.indexOf(first + j)] ?? "",
  );
}

function returnsOf(study: Study): Expr {
  const [field, columns] = [runningTotalsField(study), periodColumns(study)];
  if (!field || study.answer(field) !== "running") return sideBySide(columns);
  const orZero = (column: Expr) => when(isEmpty(column), 0, column);
  return sideBySide(
    columns.map((column, j) =>
      j === 0 ? column : whereFilled(column, op(column, "-", orZero(columns[j - 1]))),
    ),
  );
}

function monthsOfRows(study: Study): Expr {
  const months = study.column(SHIP_MONTH);
  if (!isPlacedByMonth(study)) return null;
  // Text is above any number.
  return study.dateShift
    ? when(op(months, "<=", LAST_SERIAL), op(months, "+", study.dateShift), months)
    : months;
}

function lives(study: Study): Expr {
  const chart = [
    oldestFirst(study, SHIPPED)[0],
    returnsOf(study),
    study.input(chartTiming(study)),
    study.answer(layoutField(study)),
  ];
  const more = study.draft.isReleased ? [] : [study.optionalInput(chartLimit(study)), monthsOfRows(study)];
  return asLives(call("WARRANTY.NEVADA", ...chart, ...more));
}

function unit(study: Study): string {
  const named = headingWords(study.data(RETURNS)[0]?.heading ?? "")
    .map(unitOfWord)
    .find(Boolean);
  return study.has(RETURNS) && study.has(SHIPPED) && calendar(study).isMonthly
    ? "months"
    : (named ?? "periods");
}

function sayBack(study: Study, source: string): Expr {
  const names = study.data(RETURNS).map((column) => periodName(column, study));
  const by = study.answer(layoutField(study)) === "age" ? "by period in service" : "by the calendar";
  const timing = study.input(chartTiming(study));
  const inService = when(
    op(timing, "=", "middle"),
    "Units ship all through each period.",
    when(
      op(timing, "=", "interval"),
      "Units are in service from the start of their first period.",
      "Each return is dated at the end of its period.",
    ),
  );
  return say`${unitsFrom(study, source)} ${whole(failures(study))} of those in “${study.data(SHIPPED)[0].name}” came back, ${by} from “${names[0]}” to “${names[names.length - 1]}”. ${inService}`;
}

function cautions(study: Study): Expr[] {
  const unseen = op(call("SUM", study.column(SHIPPED)), "-", op(failures(study), "+", survivors(study)));
  // As many again would be a row of totals.
  const isLeftOut = op(op(unseen, ">", 0), "*", op(unseen, "<>", op(failures(study), "+", survivors(study))));
  return [
    when(
      isLeftOut,
      say`The forecast leaves out ${counted(unseen, "unit")} shipped after the last period of returns. If the chart has gained a column, edit this analysis and add it.`,
    ),
  ];
}

export const nevadaChart: Arrangement = {
  id: "nevada",
  label: "A warranty (Nevada) chart",
  tables: [{ label: "Your data", roles: ROLES }],
  explain,
  questions,
  lives,
  unit,
  sayBack,
  cautions,
};
