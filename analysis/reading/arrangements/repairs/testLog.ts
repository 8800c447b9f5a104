// The failures of one prototype by running time, or any assets' times between failures.
import { namesGaps } from "../../../../functions/cells/vocabulary/headings";
import type { Field, NumberField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, dataColumn, scalar, whereFilled, type Expr } from "../../../formula/expr";
import { counted, joined, rounded, say } from "../../../formula/words";
import { assign, columnFor, heldAs, noSurerThan, type Assigned } from "../../assign";
import { isConstant, isDates, isGapAt } from "../../columnKinds";
import { valuesOf } from "../../notation";
import { sure, type Role } from "../../role";
import { keptRows } from "../../rows";
import type { DataTable } from "../../table";
import { asLetters, isMarkedAt, statusMarks } from "../marks";
import { ASSET } from "../orders/assets";
import { KIND } from "../orders/roles";
import { talliesFailures } from "./failureCounts";
import { gapsOf, kindsInWords } from "./orders";
import { recordOf, type Events, type RepairArrangement, type RepairRecord } from "./record";
import { climbs, namesOdometer, namesTotals, RUNNING_TIME, totalsField, totalsOf } from "./runningTime";

const DATE: Role = {
  id: "failedOn",
  label: "Date",
  hint: "Only to put times between failures in order.",
  holds: "date",
  optional: true,
  mayBeEmpty: true,
  clues: [sure((column) => isDates(column) && column.gaps === 0)],
  areAlike: () => true,
};

const ROLES = [RUNNING_TIME, KIND, ASSET, DATE];

const meaningField = (study: Study) => totalsField(study, "the time since the failure before");
const areGaps = (study: Study) => study.answer(meaningField(study)) === "own";

function endField(study: Study): NumberField {
  const valueAt = valuesOf(study, study.data(RUNNING_TIME)[0]);
  const values = keptRows(study, 0).map((row) => valueAt(row) || 0);
  const last = values.reduce((a, b) => (areGaps(study) ? a + b : Math.max(a, b)), 0);
  const field: NumberField = {
    kind: "number",
    id: "testEnd",
    label: "Total running time at the end",
    hint: "Time run after the last failure counts in the design's favour.",
    ask: `How long had it run when the records end? The last row is at ${Number(last.toPrecision(12))}.`,
    is: "positive",
    initial: Number(last.toPrecision(12)),
  };
  const isEarly = Number(study.answer(field)) < Number(field.initial);
  return isEarly ? { ...field, objection: "The table has later rows." } : field;
}

function questions(study: Study): Field[] {
  return [
    meaningField(study),
    ...(study.has(KIND)
      ? [{ ...statusMarks(study, KIND), label: "Which rows are failures?", hint: undefined }]
      : []),
    ...(study.has(ASSET) ? [] : [endField(study)]),
  ];
}

function record(study: Study): RepairRecord {
  const times = study.column(RUNNING_TIME);
  const inLine = (title: string, column: Expr) => dataColumn(title, whereFilled(times, column));
  const assets = study.has(ASSET) ? inLine("Asset", study.column(ASSET)) : null;
  const at = areGaps(study) ? totalsOf("Total running time", times, assets, study.column(DATE)) : times;
  const status = study.has(KIND)
    ? inLine("Failure or not", asLetters(study, KIND, study.column(KIND)))
    : null;
  // A row that is added later moves the end.
  const until = assets ? "last" : scalar("Records end", call("MAX", study.input(endField(study)), at));
  return { history: [assets ?? "asset", at, until, status, 0], isFleet: assets !== null };
}

function explain(table: DataTable): Assigned {
  const all = assign(table, ROLES);
  if (talliesFailures(table)) return heldAs(all, undefined);
  const [time, asset] = [RUNNING_TIME, ASSET].map((role) => columnFor(all, role, table));
  const isFleet = asset !== undefined && !isConstant(asset);
  const found = isFleet ? all : { ...all, roles: { ...all.roles, [ASSET.id]: [] } };
  if (time && namesOdometer(time.heading) && !namesGaps(time.heading)) return noSurerThan(found, "possible");
  if (!time || namesGaps(time.heading) || (namesTotals(time.heading) && !isFleet)) return found;
  // Under a plain heading these may as well be the lives of separate units.
  return noSurerThan(found, climbs(time) && !isFleet ? "likely" : "possible");
}

function cautions(study: Study): Expr[] {
  const { heading } = study.data(RUNNING_TIME)[0];
  return namesGaps(heading) || namesTotals(heading) || study.has(ASSET)
    ? []
    : [
        "The rows were read as one asset's failures, one after another. If each is another unit, ask about its life instead.",
      ];
}

function sayBack(study: Study, source: string): Expr {
  const [, at, until] = (recordOf(study) as Events).history;
  const [[time], [asset], [date]] = [RUNNING_TIME, ASSET, DATE].map((role) => study.data(role));
  const order = date ? `in the order of “${date.name}”` : "from the top row down";
  return joined([
    say`${counted(call("SUM", whereFilled(at, 1)), "record")} from ${source}, of ${asset ? `each “${asset.name}”` : "one asset"}.`,
    areGaps(study)
      ? ` “${time.name}” is the time between them, ${order}.`
      : ` “${time.name}” is the total running time.`,
    kindsInWords(study),
    asset ? " Records end at each asset's last row." : say` Records end at ${rounded(until)}.`,
  ]);
}

export const testLog: RepairArrangement = {
  id: "test log",
  label: "A test log, or times between failures",
  tables: [{ label: "Failures", roles: ROLES }],
  explain,
  questions,
  check(study) {
    const [column] = study.data(RUNNING_TIME);
    const fails = study.has(KIND) ? isMarkedAt(study, KIND) : () => true;
    return (row) =>
      isGapAt(column, row) && fails(row)
        ? { column, message: "is empty, so its row is skipped.", isSkipped: true }
        : undefined;
  },
  lives: gapsOf,
  unit: (study) => study.data(RUNNING_TIME)[0]?.unit ?? "",
  sayBack,
  cautions,
  record,
  isFromNew: () => true,
  year: () => undefined,
};
