// A log of work orders as the repairs of its assets, whatever part each changed.
import { namesGroup } from "../../../../functions/cells/vocabulary/recordWords";
import { counted } from "../../../../src/wording";
import type { Study } from "../../../answers/study";
import { call, dataColumn, op, shows, when, type Expr } from "../../../formula/expr";
import { joined } from "../../../formula/words";
import { COLORS } from "../../../report/report";
import { assign, columnFor, heldAs } from "../../assign";
import {
  countOfValues,
  filledValues,
  isConstant,
  isDates,
  isGapAt,
  isNumbers,
  keyAt,
  repeats,
} from "../../columnKinds";
import { sure, type Role } from "../../role";
import { keptRows } from "../../rows";
import type { DataColumn, DataTable } from "../../table";
import { DAYS_IN, daysInUnit } from "../dateUnits";
import { inBrackets } from "../endings";
import { asOfField, historyQuestions, isByDate, renewalMarks, startField } from "../orders/questions";
import { historyOf } from "../orders/history";
import { LISTED } from "../orders/assetList";
import { isMarkedAt, valuesMarked } from "../marks";
import type { RowArrangement } from "../observations";
import { ASSET } from "../orders/assets";
import { AT, KIND, PART } from "../orders/roles";
import { laterDatesCaution } from "../recordsEnd";
import { ordersInWords, workOrdersAndAssetsWith, workOrdersWith } from "../orders/lives";
import { talliesFailures } from "./failureCounts";
import { recordOf, type Events, type RepairArrangement, type RepairRecord } from "./record";
import { namesOdometer } from "./runningTime";

const COST: Role = {
  id: "repairCost",
  label: "Cost",
  hint: "Only for a curve of cost, or of downtime.",
  holds: "number",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure((column) => isCost(column) && /total|gesamt/i.test(column.heading)),
    sure((column) => isCost(column)),
  ],
  areAlike: () => true,
};

const isCost = (column: DataColumn) => isNumbers(column) && column.isMoney && column.least >= 0;

const holdsGroups = (column: DataColumn) =>
  column.kind === "text" && namesGroup(column.heading) && repeats(column) && countOfValues(column) > 1;

/** Whether `column` is the same in all the rows of each asset. */
const goesWith = (asset: DataColumn | undefined, column: DataColumn, table: DataTable) =>
  asset !== undefined && asset !== column && ASSET.areAlike?.(asset, column, table) === true;

const GROUP: Role = {
  id: "assetGroup",
  label: "Group",
  hint: "Only to compare sites, makes or models.",
  holds: "label",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(
      (column, table) =>
        holdsGroups(column) && goesWith(columnFor(assign(table, [ASSET]), ASSET, table), column, table),
    ),
  ],
  areAlike: () => true,
};

const LISTED_GROUP: Role = { ...GROUP, id: "listedGroup", clues: [sure(holdsGroups)] };

const isFromNew = (study: Study) => study.answer(startField(study)) !== "unknown";

export const hasCostsAndGroups = (study: Study) =>
  study.has(COST) && (study.has(GROUP) || study.has(LISTED_GROUP));

/** The asset list's groups come first, since they cover the assets with no orders too. */
function groupsOf(study: Study): Events["groups"] {
  const isListed = study.has(LISTED_GROUP);
  const [role, assets] = isListed ? [LISTED_GROUP, study.column(LISTED)] : [GROUP, historyOf(study).assets];
  if (!study.has(role) || !study.has(ASSET)) return undefined;
  return (filledValues(study.data(role)[0]) ?? []).slice(0, COLORS.length).map(({ value }) => ({
    name: String(value),
    assets: when(shows(study.column(role), value), assets),
  }));
}

function record(study: Study): RepairRecord {
  const { assets, at, until, status, from, inLine } = historyOf(study);
  const [cost] = study.data(COST);
  return {
    history: [assets, at, until, status, from ?? "first"],
    isFleet: study.has(ASSET) && countOfValues(study.data(ASSET)[0]) > 1,

    endsTogether: isByDate(study),
    costs: cost && { name: cost.name, values: dataColumn("Cost of each order", inLine(study.column(COST))) },
    groups: groupsOf(study),
    fewestListed: study.has(LISTED) ? undefined : Number(isFromNew(study)),
  };
}

/** The stretches between failures. */
export function gapsOf(study: Study): Expr {
  const [assets, at, until, status, from] = (recordOf(study) as Events).history;
  const unrenewed = status === null ? null : when(op(status, "=", "S"), "reading", status);
  return call("REPAIR.LIVES", assets, at, until, unrenewed, from);
}

/** Says which rows were repairs. */
export function kindsInWords(study: Study): string {
  if (!study.has(KIND)) return " Every record is a repair.";
  const [repairs, others] = [true, false].map((isFailure) => valuesMarked(study, KIND, isFailure));
  return ` Failures${inBrackets(repairs)} count as repairs${others.length > 0 ? `; the others${inBrackets(others)} do not` : ""}.`;
}

function sayBack(study: Study, source: string): Expr {
  const [[cost], [group]] = [study.data(COST), [...study.data(LISTED_GROUP), ...study.data(GROUP)]];
  return joined([
    call("TRIM", ordersInWords(study, source)),
    kindsInWords(study),
    isFromNew(study)
      ? " Age counts from new."
      : " Age counts from each asset's first record, which is not counted as a repair.",
    cost ? ` Cost is “${cost.name}”.` : "",
    group ? ` Groups are by “${group.name}”.` : "",
  ]);
}

function groupCaution(study: Study): string {
  const [[group], [asset], table] = [study.data(GROUP), study.data(ASSET), study.tableOf(AT)];
  if (!group || !table || study.has(LISTED_GROUP)) return "";
  if (!goesWith(asset, group, table))
    return `Some assets have several values of “${group.name}”, and count in full in each group.`;
  return study.has(LISTED)
    ? `Assets with no orders have no “${group.name}”, so each group looks worse than it is.`
    : "";
}

/** More orders than this share an asset and a day only where one repair has several lines. */
const MOST_ON_SAME_DAY = 0.1;

function sameDayCaution(study: Study): string {
  const [[at], [asset]] = [study.data(AT), study.data(ASSET)];
  const fails = study.has(KIND) ? isMarkedAt(study, KIND) : () => true;
  const rows = keptRows(study, 0).filter((row) => fails(row) && !isGapAt(at, row));
  const further =
    rows.length - new Set(rows.map((row) => `${asset && keyAt(asset, row)} ${at.values[row]}`)).size;
  return further > MOST_ON_SAME_DAY * rows.length
    ? `In ${counted(further, "row")} the asset and “${at.name}” are those of another row, and each counts as a repair. If they are lines of one order, limit the rows to one kind of line.`
    : "";
}

function cautions(study: Study): Expr[] {
  const { costs, history } = recordOf(study) as Events;
  const unpriced =
    costs && call("SUM", when(op(history[3], "=", "F"), when(call("ISNUMBER", costs.values), 0, 1), 0));
  return [
    isByDate(study) ? laterDatesCaution(study, asOfField(study), [AT]) : "",
    unpriced ? when(op(unpriced, ">", 0), `Repairs with no “${costs.name}” count as 0 in its curve.`) : "",
    groupCaution(study),
    sameDayCaution(study),
  ];
}

function asRepairs(orders: RowArrangement, id: string): RepairArrangement {
  const [log, ...lists] = orders.tables;
  return {
    ...orders,
    id,
    tables: [
      { ...log, roles: log.roles.filter((role) => role !== PART) },
      ...lists.map((list) => ({ ...list, roles: [...list.roles, LISTED_GROUP] })),
    ],
    explain(table, place) {
      const found = orders.explain?.(table, place) ?? assign(table, []);
      if (place > 0) {
        const roles = assign(table, [...lists[0].roles, LISTED_GROUP], found.roles).roles;
        return { ...found, roles };
      }
      if (talliesFailures(table)) return heldAs(found, undefined);
      // One asset's running times are a test log.
      const [at, asset] = [AT, ASSET].map((role) => columnFor(found, role, table));
      const isOfOne = !asset || isConstant(asset);
      return at && !isDates(at) && isOfOne && !namesOdometer(at.heading) ? heldAs(found, undefined) : found;
    },
    questions: (study) => historyQuestions(study, false).filter(({ id }) => id !== renewalMarks(study)?.id),
    lives: gapsOf,
    sayBack,
    cautions,
    record,
    isFromNew,
    year: (study) => (isByDate(study) ? DAYS_IN.years / daysInUnit(study) : undefined),
  };
}

export const repairOrders = asRepairs(workOrdersWith(COST, GROUP), "repair orders");
export const repairOrdersAndAssets = asRepairs(
  workOrdersAndAssetsWith(COST, GROUP),
  "repair orders and assets",
);
