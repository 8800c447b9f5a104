// Signs, once the lives are known, that the table holds more than its reading shows.
import type { Watch } from "../../functions/runtime/calculate";
import { namesPart } from "../../functions/cells/vocabulary/recordWords";
import { counted } from "../../src/wording";
import { cellsAsWatched, type Study } from "../answers/study";
import type { Calculator } from "../formula/calculator";
import { call, isEmpty, lookUp, when, whereFilled, type Expr, type Source } from "../formula/expr";
import { hasObservations, observationsOf, type RowArrangement } from "./arrangements/observations";
import { CAUSE } from "./arrangements/roles";
import { countOfValues, isConstant, repeats } from "./columnKinds";
import { leftOverCautions } from "./leftOver";
import { misreadings } from "./released";
import { repeatedRowsCautions } from "./repeatedRows";
import { unusedColumns } from "./sayBack";
import { MOST_CAUSES, mostly } from "./statusClues";
import { wordMeaning } from "./meanings";
import type { DataColumn, DataTable } from "./table";

/** So small that, among the few columns tried, a table of like units seldom raises a false alarm. */
const SHARP = 0.001;
const MOST_COLUMNS_TRIED = 8;
const MOST_ROWS_TRIED = 200_000;

async function splitsTheLives(
  study: Study,
  column: DataColumn,
  table: DataTable,
  calculator: Calculator,
  watch: Watch,
) {
  const { times, status, counts, ends } = observationsOf(study);
  if (ends) return false;
  const cells: Source = { kind: "source", key: "unused", cells: cellsAsWatched(column, table) };
  const groups = whereFilled(times, when(isEmpty(cells), "(empty)", cells));
  const test = lookUp(call("KM.LOGRANK", groups, times, status, counts), "p-value");
  const [p] = (await calculator.evaluate(test, watch)).cells;
  return typeof p === "number" && p < SHARP;
}

async function aboutUnusedLabels(study: Study, calculator: Calculator, watch: Watch): Promise<string[]> {
  const [table] = study.draft.tables;
  if (!table || !hasObservations(study)) return [];
  const { align, extra = [] } = study.draft.arrangement as RowArrangement;
  // A question that needs further columns, causes aside, is itself about how the lives differ.
  const isOfOneSample = extra.every((role) => role.optional || role === CAUSE);
  if (align || !isOfOneSample || table.rows.length > MOST_ROWS_TRIED) return [];
  const labels = unusedColumns(study, 0).filter(
    (column) =>
      repeats(column) &&
      !isConstant(column) &&
      countOfValues(column) <= MOST_CAUSES &&
      column.gaps < table.rows.length / 5 &&
      column.kind !== "date" &&
      !mostly(column, wordMeaning),
  );
  const found: string[] = [];
  for (const column of labels.slice(0, MOST_COLUMNS_TRIED)) {
    const values = counted(countOfValues(column), "value");
    const way = "Limit the rows to one, or compare them as groups.";
    if (await splitsTheLives(study, column, table, calculator, watch))
      found.push(`Lives differ sharply by “${column.name}”, whose ${values} are taken together here. ${way}`);
    else if (namesPart(column.heading))
      found.push(`“${column.name}” has ${values}, which are taken together here. ${way}`);
  }
  return found;
}

/** What every report must say of its reading: each a sentence or `""`. */
export async function readingCautions(study: Study, calculator: Calculator, watch: Watch): Promise<Expr[]> {
  const { arrangement } = study.draft;
  if (!arrangement) return [];
  const old = misreadings(study);
  return [
    ...(old.length > 0
      ? [`${old.join(" ")} To mend that, edit this analysis and read its data afresh.`]
      : []),
    ...(arrangement.cautions?.(study) ?? []),
    ...repeatedRowsCautions(study),
    ...leftOverCautions(study),
    ...(await aboutUnusedLabels(study, calculator, watch)),
  ];
}
