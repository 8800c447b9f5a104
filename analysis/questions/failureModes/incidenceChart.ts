import type { Study } from "../../answers/study";
import { call, cellOf, cells, columnOf, op, working, type Expr } from "../../formula/expr";
import { NOT_GIVEN } from "../../reading/arrangements/causes";
import { valuesBeside, type RowArrangement } from "../../reading/arrangements/observations";
import { CAUSE } from "../../reading/arrangements/roles";
import { keyAt } from "../../reading/columnKinds";
import { keyOf } from "../../reading/profile";
import { keptRows } from "../../reading/rows";
import { COLORS, plottable, type Chart } from "../../report/report";
import { ageAxis, agesUpTo, curve, lastSeen, STEP_POINTS } from "../shared/charts";

/** More curves than this cannot be told apart. */
const MOST_CURVES = 5;

/** The causes that end the most rows today. A chart's series are named once, when it is drawn. */
function commonestCauses(study: Study): string[] {
  const [column] = study.data(CAUSE);
  const fails = (study.draft.arrangement as RowArrangement).failsAt(study);
  const rows = new Map<string, number>();
  for (const row of keptRows(study, 0).filter(fails))
    rows.set(keyAt(column, row), (rows.get(keyAt(column, row)) ?? 0) + 1);
  const names = new Map(valuesBeside(study, CAUSE).map(({ value }) => [keyOf(value), String(value)]));
  return [...rows]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_CURVES)
    .map(([key]) => names.get(key) ?? NOT_GIVEN);
}

/** `lostBy` calls `MODES.INCIDENCE`, whose columns are in the order of the rows of `loss`, the table of `MODES.LOSS`. */
export function incidenceChart(study: Study, lostBy: (ages: Expr) => Expr, loss: Expr): Chart {
  const names = commonestCauses(study);
  const ages = agesUpTo("Ages", lastSeen(study.lives), STEP_POINTS);
  const listed = call("SUBSTITUTE", columnOf(loss, 1), " ", "");
  const columns = cells("Columns of the causes drawn", [
    names.map((name) => call("MATCH", true, op(listed, "=", name.replace(/\s/g, "")), 0)),
  ]);
  const lost = cellOf(lostBy(ages.node), op(call("SEQUENCE", STEP_POINTS), "+", 1), columns);
  const plotted = working("Lost to each cause", plottable(lost), names.length);
  return {
    kind: "scatter",
    title: "Lost to the commonest causes over time",
    x: ageAxis(study),
    y: { title: "Share of all units", min: 0, format: "0%" },
    series: names.map((name, i) => curve(name, ages, plotted, COLORS[i], i)),
    legend: true,
  };
}
