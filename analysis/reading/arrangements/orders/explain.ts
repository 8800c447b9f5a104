// The signs that a table is a log of work orders.
import { headingSays, headingWords, namesCumulative } from "../../../../functions/cells/vocabulary/headings";
import {
  namesAsset,
  namesMeter,
  namesOrder,
  namesRemoving,
} from "../../../../functions/cells/vocabulary/recordWords";
import { assign, columnFor, heldAs, type Assigned } from "../../assign";
import { couldBeLives, examined, isDates, isNamedAsAge, keyAt, precedes } from "../../columnKinds";
import { saysFitted, wordMeaning } from "../../meanings";
import { keyOf } from "../../profile";
import type { Role, Sureness } from "../../role";
import { valuesIn } from "../../statusClues";
import type { DataColumn, DataTable } from "../../table";
import { isJobLength, isStart } from "../dates";
import {
  ASSET,
  assetOf,
  historiesOf,
  accumulates,
  isOrderDate,
  valueAtEveryAssets,
  isClosedByARow,
} from "./assets";
import { holdsKindsOfWork, AT, KIND, PART, NEW_ON, READ_TODAY } from "./roles";

/** An asset that is said to be still running in several rows stands for several units. */
function runsTwice(kind: DataColumn, table: DataTable): boolean {
  const keys = new Set(
    valuesIn(kind)
      .filter((value) => wordMeaning(value) === "running" && !saysFitted(value))
      .map(keyOf),
  );
  return historiesOf(table).some((rows) => rows.filter((row) => keys.has(keyAt(kind, row))).length > 1);
}

/** Hours that are a sliver of the time between an asset's orders are how long each job took. */
function isJobTime(column: DataColumn, dates: DataColumn, table: DataTable): boolean {
  const days = column.duration ? 1 : { minutes: 1 / 1440, hours: 1 / 24, days: 1 }[column.unit ?? ""];
  const rows = examined(table);
  const total = rows.reduce((sum, row) => sum + (column.values[row] || 0), 0);
  const watched = historiesOf(table).length * (dates.most - dates.least);
  return days !== undefined && assetOf(table) !== undefined && 50 * days * total < watched;
}

function surenessOf(found: Assigned, table: DataTable): Sureness {
  const [asset, at, kind] = [ASSET, AT, KIND].map((role) => columnFor(found, role, table));
  if (!at || (kind && runsTwice(kind, table))) return "possible";
  const isOfWork =
    (kind !== undefined && holdsKindsOfWork(kind)) ||
    table.columns.some(({ heading }) => namesOrder(heading));
  const isFitted =
    kind !== undefined &&
    valuesIn(kind).some(
      (value) => saysFitted(value) && keyOf(value) === valueAtEveryAssets("first", at, kind, table),
    );
  if (isFitted && asset) return "sure";
  const isNamed = asset !== undefined && namesAsset(asset.heading);
  if (isDates(at)) {
    const isOther = (end: DataColumn) => end !== at && isOrderDate(end, table);
    const endsLives = table.columns.some(
      (end) => isOther(end) && precedes(at, end, table) && !isJobLength(at, end, table),
    );
    const endsNothing = at.gaps * 10 > at.filled && !columnFor(found, NEW_ON, table);
    const hasAges = table.columns.some(
      (column) =>
        isNamedAsAge(column) &&
        couldBeLives(column, table) &&
        !accumulates(column, table) &&
        !isJobTime(column, at, table),
    );
    if (endsLives || endsNothing || (isStart(at) && !isOfWork && !table.columns.some(isOther)))
      return "possible";
    if (hasAges && !isOfWork) return "possible";
    return isOfWork || isNamed || namesRemoving(at.heading) ? (asset ? "sure" : "likely") : "likely";
  }
  if (!asset)
    return namesMeter(at.heading) && at.isRising && (isOfWork || namesCumulative(at.heading))
      ? "sure"
      : "possible";
  // A table that is sorted by age rises within any group at all.
  const rises = accumulates(at, table) && (!at.isRising || isOfWork);
  return isClosedByARow(at, kind, table) || rises || (namesMeter(at.heading) && (isNamed || isOfWork))
    ? "sure"
    : "possible";
}

const stemsOf = ({ heading }: DataColumn) => headingWords(heading).map((word) => word.slice(0, 4));

/** One unit or one name, and readings today that lie past the last order's, but not several times as far. */
const isSameMeter = (meter: DataColumn, today: DataColumn) =>
  !isDates(meter) &&
  (meter.unit && today.unit
    ? meter.unit === today.unit
    : stemsOf(meter).some((stem) => stemsOf(today).includes(stem))) &&
  today.most >= meter.most &&
  today.most < 2 * meter.most;

/** `extra` roles may share the columns of the asset and the part. */
export function explainOrders(table: DataTable, extra: readonly Role[]): Assigned {
  const own = [ASSET, NEW_ON, AT, PART, KIND];
  const withToday = assign(table, [...own, READ_TODAY]);
  const [meter, today] = [AT, READ_TODAY].map((role) => columnFor(withToday, role, table));
  const base = !today || (meter && isSameMeter(meter, today)) ? withToday : assign(table, own);
  const [at, kind] = [AT, KIND].map(({ id }) => ({ id, columns: base.roles[id] ?? [] }));
  const isCause =
    extra.some(({ id }) => id === "cause") &&
    headingSays(columnFor(base, KIND, table)?.heading ?? "", "cause");
  const more = assign(table, [AT, KIND, ...extra.map((role) => ({ ...role, shares: false }))], {
    [at.id]: at.columns,
    [kind.id]: isCause ? [] : kind.columns,
  });
  const found = {
    roles: { ...more.roles, ...base.roles },
    doubts: { ...more.doubts, ...base.doubts },
    sureness: base.sureness && more.sureness,
  };
  const sureness = surenessOf(found, table);
  return heldAs(
    found,
    found.sureness === "possible"
      ? "possible"
      : more.sureness === "sure" || sureness === "possible"
        ? sureness
        : "likely",
  );
}

/** Whether the table is surely a log, in which `column` is the meter or the length of each job. */
export function belongsToALog(column: DataColumn, table: DataTable): boolean {
  const found = explainOrders(table, []);
  const at = found.sureness === "sure" ? columnFor(found, AT, table) : undefined;
  return (
    at !== undefined &&
    (isDates(at) ? isJobTime(column, at, table) || accumulates(column, table) : at === column)
  );
}
