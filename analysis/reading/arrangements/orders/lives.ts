// A log with several rows an asset: each order ends a life, and the last life runs until the records end.
import { namesLatest } from "../../../../functions/cells/vocabulary/recordWords";
import { counted as countedToday } from "../../../../src/wording";
import type { Study } from "../../../answers/study";
import {
  call,
  cellOf,
  columnOf,
  dataColumn,
  op,
  orElse,
  when,
  whereFilled,
  working,
  type Expr,
} from "../../../formula/expr";
import { counted, joined, say, whole } from "../../../formula/words";
import type { Finding } from "../../arrangement";
import { assign, heldAs } from "../../assign";
import { countOfValues, isDates, isGapAt, keyAt } from "../../columnKinds";
import { valuesOf } from "../../notation";
import type { Role } from "../../role";
import { keptRows, showsAny, ticked } from "../../rows";
import { addressIn } from "../../table";
import { failures, survivors } from "../../tallies";
import { unitOfDates } from "../dateUnits";
import { inBrackets } from "../endings";
import {
  asOfField,
  hasLike,
  historyQuestions,
  isByDate,
  isFitting,
  renewalMarks,
  startField,
} from "./questions";
import { historyOf } from "./history";
import { LISTED, LISTED_END, LISTED_NEW } from "./assetList";
import { isMarkedAt, valuesMarked } from "../marks";
import { observedLives, type Observations, type RowArrangement } from "../observations";
import { ASSET } from "./assets";
import { AT, KIND, NEW_ON, PART, READ_TODAY } from "./roles";
import { explainOrders } from "./explain";
import { laterDatesCaution, onTheDay, recordsEnd } from "../recordsEnd";
import { driftCaution } from "./drift";
import { NAME } from "../roles";

/** The columns of `REPAIR.LIVES`, counted from 1. The row of each life's order comes last. */
const [TIME, STATUS, ASSET_COLUMN, PART_COLUMN] = [1, 2, 6, 7];

function livesTable(study: Study, title: string, status: Expr) {
  const { assets, at, until, from, parts, inLine } = historyOf(study);
  const rows = inLine(call("SEQUENCE", call("ROWS", at)));
  const width = parts ? 8 : 7;
  const table = working(
    title,
    call("REPAIR.LIVES", assets, at, until, status, from, parts, rows),
    width,
    "data",
  );
  const isHeader = op(call("SEQUENCE", call("ROWS", table)), "=", 1);
  return { table, width, column: (index: number) => when(isHeader, "", columnOf(table, index)) };
}

const livesOf = (study: Study) =>
  study.once("repair lives", () => livesTable(study, "Lives between orders", historyOf(study).status));

/** Where the log has fittings, a life runs from one. The stretch from a removal to the next fitting is none. */
function inServiceOnly(study: Study): Expr {
  const fittings = study.has(KIND)
    ? valuesMarked(study, KIND, false).filter((value) => isFitting(study, value))
    : [];
  if (fittings.length === 0) return null;
  const [kinds] = align(study, KIND);
  return dataColumn(
    "Was in service",
    whereFilled(kinds, when(op(showsAny(kinds, fittings), "=", isRunning(study)), 1, 0)),
  );
}

function observe(study: Study): Observations {
  const { column } = livesOf(study);
  return {
    times: dataColumn("Age", column(TIME)),
    status: dataColumn("Failed or suspended", column(STATUS)),
    counts: inServiceOnly(study),
  };
}

/** A life has the values of the order that ended it, or else of its asset's last order. */
function align(study: Study, role: Role): Expr[] {
  const { column, width } = livesOf(study);
  if (role.id === NAME.id)
    return study.has(ASSET) ? [dataColumn("Asset of each life", column(ASSET_COLUMN))] : [];
  return study.data(role).map((data, index) => {
    if (study.data(PART).includes(data)) return dataColumn(data.name, column(PART_COLUMN));
    if (study.data(ASSET).includes(data)) return dataColumn(data.name, column(ASSET_COLUMN));
    const value = orElse(
      cellOf(study.columns(role)[index], when(call("ISNUMBER", column(width)), column(width), 1), 1),
    );
    return dataColumn(`${data.name} of each life`, whereFilled(column(width), value));
  });
}

/** With every change taken as a failure, the suspensions that remain are the lives that go on. */
function isRunning(study: Study): Expr {
  return study.once("is running", () => {
    const { status } = historyOf(study);
    const ended = livesTable(
      study,
      "Lives, with every change as an end",
      when(op(status, "=", "S"), "F", status),
    );
    return op(ended.column(STATUS), "=", "S");
  });
}

/** By date, an asset whose own records end before the fleet's is retired, unless that is only when it was last seen. */
function isRetired(study: Study): Expr | undefined {
  const [column] = study.data(LISTED_END);
  if (!column || !isByDate(study) || !isDates(column) || namesLatest(column.heading)) return undefined;
  const [ends, until] = [study.column(LISTED_END), recordsEnd(study, asOfField(study), [AT])];
  const isGone = when(call("ISNUMBER", ends), op(ends, "<", until), false);
  const gone = dataColumn("Retired assets", when(isGone, call("TRIM", study.column(LISTED))));
  const assets = dataColumn("Asset, as text", call("TRIM", livesOf(study).column(ASSET_COLUMN)));
  return dataColumn("Asset is retired", call("ISNUMBER", call("MATCH", assets, gone, 0)));
}

/** The rows whose meter reads less than it did on an earlier day, each with the row of that day. */
function backwardReadings(study: Study): Map<number, number> {
  const found = new Map<number, number>();
  const [[at], [asset]] = [study.data(AT), study.data(ASSET)];
  const dates = study
    .tableOf(AT)
    ?.columns.find((column) => isDates(column) && !study.data(NEW_ON).includes(column));
  if (isByDate(study) || !dates) return found;
  const readingAt = valuesOf(study, at);
  const rows = keptRows(study, 0).filter((row) => !isGapAt(at, row) && !isGapAt(dates, row));
  rows.sort((a, b) => dates.values[a] - dates.values[b] || readingAt(a) - readingAt(b));
  const previous = new Map<string, number>();
  for (const row of rows) {
    const key = asset ? keyAt(asset, row) : "";
    const before = previous.get(key);
    if (before !== undefined && readingAt(row) < readingAt(before)) found.set(row, before);
    previous.set(key, row);
  }
  return found;
}

function checkOrders(study: Study): (row: number) => Finding | undefined {
  const [[at], [asset], table] = [study.data(AT), study.data(ASSET), study.tableOf(AT)];
  const backwards = backwardReadings(study);
  const fails = study.has(KIND) ? isMarkedAt(study, KIND) : () => !study.has(NEW_ON);
  return (row) => {
    const before = backwards.get(row);
    if (table && before !== undefined)
      return {
        column: at,
        message: `is less than ${addressIn(table, before, at)}, an earlier reading of the same meter. If the meter was changed, add its old total.`,
      };
    if (isGapAt(at, row))
      return fails(row)
        ? { column: at, message: "is empty. Enter when it failed." }
        : study.has(NEW_ON)
          ? undefined
          : { column: at, message: "is empty, so its row is skipped.", isSkipped: true };
    return asset && isGapAt(asset, row) ? { column: asset, message: "is empty. Name the asset." } : undefined;
  };
}

/** What the log is, for any report on it. */
export function ordersInWords(study: Study, source: string): Expr {
  const { at } = historyOf(study);
  const [asset, part, moments] = [ASSET, PART, AT].map((role) => study.data(role)[0]);
  const whose = asset
    ? `each ${part ? `“${part.name}” of each ` : ""}“${asset.name}”`
    : part
      ? `each “${part.name}”`
      : "one asset";
  const end = isByDate(study)
    ? say`Records end${onTheDay(study, recordsEnd(study, asOfField(study), [AT]))}${hasLike(study, LISTED_END) ? `, or on an asset's “${study.data(LISTED_END)[0].name}”` : ""}.`
    : study.has(LISTED_END)
      ? ""
      : `Records end at each asset's ${study.has(READ_TODAY) ? `“${study.data(READ_TODAY)[0].name}”` : "last reading"}.`;
  const orders = counted(call("SUM", when(call("ISNUMBER", at), 1, 0)), "record");
  return say`${orders} from ${source}: the history of ${whose}, by “${moments.name}”. ${end}`;
}

function sayBack(study: Study, source: string): Expr {
  const renewals = renewalMarks(study);
  const planned = renewals ? ticked(study.marks(renewals)) : [];
  const others = study.has(KIND)
    ? valuesMarked(study, KIND, false).filter((value) => !planned.includes(value))
    : [];
  const failed = study.has(KIND) ? inBrackets(valuesMarked(study, KIND, true)) : " (every order)";
  const isStartKnown = study.answer(startField(study)) !== "unknown";
  return joined([
    ordersInWords(study, source),
    say` Of the lives between them, ${whole(failures(study))} ended in a failure${failed}; ${whole(survivors(study))} `,
    planned.length > 0 ? `ended in a planned change${inBrackets(planned)} or still ran.` : "still ran.",
    others.length > 0 ? ` Other orders${inBrackets(others)} renew nothing.` : "",
    isStartKnown
      ? study.has(PART)
        ? " Every asset is taken to have had every part from new."
        : ""
      : " The stretch before each first order has no known age, and was left out.",
  ]);
}

function cautions(study: Study, extra: readonly Role[]): Expr[] {
  const [part] = study.data(PART);
  const isSplit =
    extra.some((role) => study.data(role).includes(part)) ||
    study.filters.some((field) => field.kind === "role" && study.data(field.role).includes(part));
  return [
    driftCaution(livesOf(study).table),
    isByDate(study) ? laterDatesCaution(study, asOfField(study), [AT]) : "",
    part && !isSplit
      ? `The lives of ${countedToday(countOfValues(part), "kind")} of “${part.name}” are taken together. Limit the rows to one, or ask which parts to look at first.`
      : "",
  ];
}

/** A log of work orders, with any further columns in `extra`. */
export function workOrdersWith(...extra: Role[]): RowArrangement {
  const shared = extra.map((role) => ({ ...role, shares: true, mayBeEmpty: true }));
  return {
    id: "work orders",
    label: "Work orders: several rows for each asset",
    tables: [{ label: "Work orders", roles: [ASSET, AT, KIND, PART, NEW_ON, READ_TODAY, ...shared] }],
    explain: (table) => explainOrders(table, extra),
    questions: (study) => historyQuestions(study, extra.length === 0),
    check: (study, place) => (place === 0 ? checkOrders(study) : () => undefined),
    observe,
    align,
    lives: observedLives,
    failsAt: (study) => (study.has(KIND) ? isMarkedAt(study, KIND) : () => true),
    isRunning,
    isRetired,
    unit: (study) =>
      !study.has(AT) ? "" : isByDate(study) ? unitOfDates(study) : (study.data(AT)[0].unit ?? ""),
    sayBack,
    cautions: (study) => cautions(study, extra),
  };
}

/** The same, with a second table that lists the assets. */
export function workOrdersAndAssetsWith(...extra: Role[]): RowArrangement {
  const orders = workOrdersWith(...extra);
  const roles = [LISTED, LISTED_NEW, LISTED_END];
  return {
    ...orders,
    id: "work orders and assets",
    label: "Work orders, and a list of the assets",
    tables: [...orders.tables, { label: "Assets", roles, feeds: /^(from|until)$/, isSupplement: true }],
    explain(table, place) {
      if (place === 0) return explainOrders(table, extra);
      const found = assign(table, roles);
      // A list that gives no asset a start or an end could be any table at all.
      return heldAs(
        found,
        found.roles[LISTED_NEW.id]?.length || found.roles[LISTED_END.id]?.length ? "likely" : "possible",
      );
    },
  };
}
