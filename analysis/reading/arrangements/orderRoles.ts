// The columns of a log of work orders, and the signs that a table is one.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { namesKindOfWork } from "../../../functions/cells/vocabulary/happenings";
import {
  namesAsset,
  namesFinish,
  namesInstalling,
  namesMeter,
  namesOrder,
  namesGroup,
  namesOtherDate,
  namesOtherNumber,
  namesOtherTime,
  namesRemark,
  namesPart,
  namesRemoving,
} from "../../../functions/cells/vocabulary/recordWords";
import { assign, cluesOf, columnFor, heldAs, type Assigned } from "../assign";
import {
  countOfValues,
  couldBeLives,
  examined,
  isConstant,
  isDates,
  isGapAt,
  isNamedAsAge,
  isNumbers,
  keyAt,
  namesRows,
  precedes,
  repeats,
  rowsByValue,
} from "../columnKinds";
import { wordMeaning } from "../meanings";
import { keyOf } from "../profile";
import { likely, possible, sure, type Role, type Sureness } from "../role";
import { BY_VALUES, isHeadedStatus, MOST_CODES, mostly, valuesIn } from "../statusClues";
import type { DataColumn, DataTable } from "../table";
import { isJobLength, isStart } from "./dates";
import { STATUS } from "./roles";

export const holdsKindsOfWork = (column: DataColumn) =>
  column.kind === "text" &&
  countOfValues(column) <= MOST_CODES &&
  mostly(column, (value) => namesKindOfWork(String(value)));

/** Its values recur: an asset has half as many orders again as one, on average. */
const recurs = (column: DataColumn) =>
  (column.kind === "text" ||
    (isNumbers(column) && column.isWhole && !isNamedAsAge(column) && !column.isMoney)) &&
  1.5 * countOfValues(column) <= column.filled &&
  !mostly(column, wordMeaning);

const isNamedAsset = (column: DataColumn) =>
  recurs(column) &&
  namesAsset(column.heading) &&
  !namesPart(column.heading) &&
  !/typ|class|model/i.test(column.heading);

const isAssetLike = (column: DataColumn) =>
  recurs(column) &&
  countOfValues(column) > 2 &&
  !namesPart(column.heading) &&
  !headingSays(column.heading, "cause");

/** Codes such as P-008, as against words. */
const hasDigits = (column: DataColumn) => mostly(column, (value) => /\d/.test(String(value)));

/** Of a site and its machines, the machines are the assets. */
const mostVaried = (holds: (column: DataColumn) => boolean) => (column: DataColumn, table: DataTable) =>
  holds(column) &&
  !table.columns.some((other) => holds(other) && countOfValues(other) > countOfValues(column));

export const ASSET: Role = {
  id: "asset",
  label: "Asset",
  hint: "The machine or vehicle of each order. None, if all are of one.",
  holds: "label",
  optional: true,
  clues: [
    sure(mostVaried(isNamedAsset)),
    likely(mostVaried((column) => isAssetLike(column) && column.kind === "text" && hasDigits(column))),
    possible(
      mostVaried(
        (column) =>
          isAssetLike(column) &&
          isNumbers(column) &&
          !namesOtherTime(column.heading) &&
          !namesOtherNumber(column.heading),
      ),
    ),
    possible(
      mostVaried(
        (column) =>
          isAssetLike(column) &&
          column.kind === "text" &&
          !namesRemark(column.heading) &&
          !namesGroup(column.heading),
      ),
    ),
  ],
  areAlike: (a, b, table) =>
    [...rowsByValue(a, table).values()].every((rows) =>
      rows.every((row) => keyAt(b, row) === keyAt(b, rows[0])),
    ),
};

const assets = new WeakMap<DataTable, DataColumn | undefined>();

function assetOf(table: DataTable): DataColumn | undefined {
  if (!assets.has(table)) assets.set(table, columnFor(assign(table, [ASSET]), ASSET, table));
  return assets.get(table);
}

const historiesOf = (table: DataTable, asset = assetOf(table)): number[][] =>
  asset ? [...rowsByValue(asset, table).values()] : [table.rows.slice(0, 5000)];

/** The same in all of an asset's rows, as the day when it was new is. */
const isOfTheAsset = (column: DataColumn, table: DataTable) =>
  assetOf(table) !== undefined &&
  historiesOf(table).every((rows) =>
    rows.every((row) => isGapAt(column, row) || column.values[row] === column.values[rows[0]]),
  );

/** Whether it only rises, or only falls, down the rows of each asset, or with their dates. */
function accumulates(column: DataColumn, table: DataTable): boolean {
  const dates = table.columns.find((other) => isOrderDate(other, table));
  const steps = historiesOf(table).flatMap((rows) => {
    const filled = rows.filter((row) => !isGapAt(column, row));
    if (dates) filled.sort((a, b) => dates.values[a] - dates.values[b]);
    return filled.slice(1).map((row, i) => Math.sign(column.values[row] - column.values[filled[i]]));
  });
  const [up, down] = [1, -1].map((sign) => steps.filter((step) => step === sign).length);
  return up + down >= 8 && Math.min(up, down) <= (up + down) / 20;
}

const isOrderDate = (column: DataColumn, table: DataTable) =>
  isDates(column) && !namesOtherDate(column.heading) && !isOfTheAsset(column, table);

const isMeter = (column: DataColumn, table: DataTable) =>
  isNumbers(column) && !namesRows(column) && (namesMeter(column.heading) || couldBeLives(column, table));

/** "Current reading" rows are there for the meter's sake. */
const hasReadings = (table: DataTable) =>
  table.columns.some(
    (column) =>
      holdsKindsOfWork(column) &&
      valuesIn(column).some((value) => /read|leitura|lectura|releve|stand|ablesung/i.test(String(value))),
  );

export const AT: Role = {
  id: "at",
  label: "Date or meter reading",
  hint: "When the work was needed.",
  holds: "moment",
  mayBeEmpty: true,
  clues: [
    sure((column, table) => isMeter(column, table) && column.index === table.focus),
    sure((column, table) => isMeter(column, table) && namesMeter(column.heading) && hasReadings(table)),
    // Of the days when a job was raised, begun and finished, the first is nearest the failure.
    sure(
      (column, table) =>
        isOrderDate(column, table) &&
        !table.columns.some(
          (other) => isOrderDate(other, table) && other.gaps <= column.gaps && precedes(other, column, table),
        ),
    ),
    sure((column, table) => isMeter(column, table) && namesMeter(column.heading)),
    likely((column, table) => isMeter(column, table) && (isNamedAsAge(column) || accumulates(column, table))),
    possible(isMeter),
  ],
  areAlike: (a, b) => isDates(a) && namesFinish(b.heading),
};

const closesEveryAsset = (column: DataColumn, table: DataTable) =>
  column !== assetOf(table) &&
  repeats(column) &&
  table.columns.some((at) => isMeter(at, table) && !repeats(at) && isClosedByARow(at, column, table));

export const KIND: Role = {
  ...STATUS,
  label: "Kind of work",
  hint: "Only if some orders are not failures.",
  clues: [
    sure(holdsKindsOfWork),
    sure(closesEveryAsset),
    ...BY_VALUES,
    likely(
      (column) =>
        column.kind === "text" &&
        repeats(column) &&
        !isConstant(column) &&
        countOfValues(column) <= 8 &&
        /typ|tipo|art\b|kind|class|categ/i.test(column.heading) &&
        !namesAsset(column.heading),
    ),
    sure(isHeadedStatus),
    ...cluesOf(STATUS).filter(({ sureness }) => sureness === "possible"),
  ],
};

export const PART: Role = {
  id: "part",
  label: "Part",
  hint: "Only if orders name the part that was changed. Each part of each asset then has its own history.",
  holds: "label",
  optional: true,
  clues: [sure((column) => namesPart(column.heading) && recurs(column) && !isConstant(column))],
  areAlike: ASSET.areAlike,
};

export const NEW_ON: Role = {
  id: "newOn",
  label: "When the asset was new",
  hint: "Only if a column has it.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [sure((column, table) => isStart(column) && isOfTheAsset(column, table))],
};

/** The key of the value that every asset has in its first row, or in its last row and no other. */
export function valueAtEveryAssets(
  end: "first" | "last",
  at: DataColumn,
  kind: DataColumn,
  table: DataTable,
) {
  const histories = historiesOf(table);
  const sign = end === "last" ? 1 : -1;
  const isAtTheEnd = (row: number, rows: number[]) =>
    rows.every((other) => !(sign * at.values[other] > sign * at.values[row]));
  const holds = (key: string, rows: number[]) => {
    const own = rows.filter((row) => keyAt(kind, row) === key);
    return (end === "first" || own.length === 1) && own.some((row) => isAtTheEnd(row, rows));
  };
  const keys = valuesIn(kind)
    .filter((value) => wordMeaning(value) !== "failure")
    .map(keyOf);
  return histories.length > 2 && keys.length <= MOST_CODES
    ? keys.find((key) => histories.every((rows) => holds(key, rows)))
    : undefined;
}

/** Every asset's rows end with one that closes its records, as in a table of ages at repair. */
export const isClosedByARow = (at: DataColumn, kind: DataColumn | undefined, table: DataTable) =>
  kind !== undefined && valueAtEveryAssets("last", at, kind, table) !== undefined;

/** An asset that is said to be still running in several rows stands for several units. */
function runsTwice(kind: DataColumn, table: DataTable): boolean {
  const keys = new Set(
    valuesIn(kind)
      .filter((value) => wordMeaning(value) === "running" && !/install|fitted|eingebaut/i.test(String(value)))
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
      (value) =>
        namesInstalling(String(value)) && keyOf(value) === valueAtEveryAssets("first", at, kind, table),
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
    return namesMeter(at.heading) && at.isRising && (isOfWork || /cumul|kumul/i.test(at.heading))
      ? "sure"
      : "possible";
  // A table that is sorted by age rises within any group at all.
  const rises = accumulates(at, table) && (!at.isRising || isOfWork);
  return isClosedByARow(at, kind, table) || rises || (namesMeter(at.heading) && (isNamed || isOfWork))
    ? "sure"
    : "possible";
}

/** `extra` roles may share the columns of the asset and the part. */
export function explainOrders(table: DataTable, extra: readonly Role[]): Assigned {
  const own = [ASSET, NEW_ON, AT, PART, KIND];
  const base = assign(table, own);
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
