// The column that names a log's assets, and what each asset's rows show.
import { headingSays } from "../../../../functions/cells/vocabulary/headings";
import {
  namesKind,
  namesAsset,
  namesGroup,
  namesOtherDate,
  namesOtherNumber,
  namesOtherTime,
  namesRemark,
  namesPart,
} from "../../../../functions/cells/vocabulary/recordWords";
import { assign, columnFor } from "../../assign";
import {
  countOfValues,
  examined,
  isDates,
  isGapAt,
  isNamedAsAge,
  isNumbers,
  keyAt,
  rowsByValue,
} from "../../columnKinds";
import { wordMeaning } from "../../meanings";
import { keyOf } from "../../profile";
import { likely, possible, sure, type Role } from "../../role";
import { MOST_CODES, mostly, valuesIn } from "../../statusClues";
import type { DataColumn, DataTable } from "../../table";

/** Its values recur: an asset has half as many orders again as one, on average. */
export const recurs = (column: DataColumn) =>
  (column.kind === "text" ||
    (isNumbers(column) && column.isWhole && !isNamedAsAge(column) && !column.isMoney)) &&
  1.5 * countOfValues(column) <= column.filled &&
  !mostly(column, wordMeaning);

const isNamedAsset = (column: DataColumn) =>
  recurs(column) && namesAsset(column.heading) && !namesPart(column.heading) && !namesKind(column.heading);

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

export function assetOf(table: DataTable): DataColumn | undefined {
  if (!assets.has(table)) assets.set(table, columnFor(assign(table, [ASSET]), ASSET, table));
  return assets.get(table);
}

export const historiesOf = (table: DataTable, asset = assetOf(table)): number[][] =>
  asset ? [...rowsByValue(asset, table).values()] : [examined(table)];

/** The same in all of an asset's rows, as the day when it was new is. */
export const isOfTheAsset = (column: DataColumn, table: DataTable) =>
  assetOf(table) !== undefined &&
  historiesOf(table).every((rows) =>
    rows.every((row) => isGapAt(column, row) || column.values[row] === column.values[rows[0]]),
  );

/** Whether it only rises, or only falls, down the rows of each asset, or with their dates. */
export function accumulates(column: DataColumn, table: DataTable): boolean {
  const dates = table.columns.find((other) => isOrderDate(other, table));
  const steps = historiesOf(table).flatMap((rows) => {
    const filled = rows.filter((row) => !isGapAt(column, row));
    if (dates) filled.sort((a, b) => dates.values[a] - dates.values[b]);
    return filled.slice(1).map((row, i) => Math.sign(column.values[row] - column.values[filled[i]]));
  });
  const [up, down] = [1, -1].map((sign) => steps.filter((step) => step === sign).length);
  return up + down >= 8 && Math.min(up, down) <= (up + down) / 20;
}

export const isOrderDate = (column: DataColumn, table: DataTable) =>
  isDates(column) && !namesOtherDate(column.heading) && !isOfTheAsset(column, table);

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
