// Which columns of a table of machines hold a part's lives. A part may have any name, so the cells must tell.
import { headingSays, headingWords } from "../../../functions/cells/vocabulary/headings";
import { namesAsset, namesMeter, namesSummary } from "../../../functions/cells/vocabulary/recordWords";
import { sum } from "../../../src/numeric/elementary";
import { correlationPValue, moments } from "../../../src/pca/moments";
import { finish } from "../../../src/work";
import { cluesOf } from "../assign";
import {
  couldBeLives,
  countOfValues,
  examined,
  isConstant,
  isFlags,
  isNumbers,
  isSumOf,
  looksLikeCounts,
  namesRows,
  repeats,
} from "../columnKinds";
import { flagsIn } from "../meanings";
import { valuesIn } from "../statusClues";
import type { DataColumn, DataTable } from "../table";
import { hasPlusAt } from "./fleets";
import { STATUS } from "./roles";

/** The greatest lives of a machine's parts seldom lie further apart than this factor. */
const ALIKE = 10;
const [MOST_ROWS_COMPARED, MOST_COLUMNS_COMPARED] = [300, 12];

/** Whether a column's figures rise with those of one of `others`, as lives that wear together do. */
function follows(column: DataColumn, others: readonly DataColumn[], table: DataTable): boolean {
  const hasLife = (one: DataColumn, row: number) => one.values[row] > 0 && !hasPlusAt(one, row);
  const risesWith = (other: DataColumn) => {
    const rows = table.rows
      .slice(0, MOST_ROWS_COMPARED)
      .filter((row) => hasLife(column, row) && hasLife(other, row));
    if (rows.length < 4) return false;
    const columns = [column, other].map(({ values }) =>
      Float64Array.from(rows, (row) => Math.log(values[row])),
    );
    const [[, r]] = finish(moments({ names: ["", ""], columns })).correlation;
    return r > 0.3 && correlationPValue(r, rows.length) < 0.005;
  };
  return others.slice(0, MOST_COLUMNS_COMPARED).some((other) => other !== column && risesWith(other));
}

/** A total or an average of the parts, or the machine's own age, which no part's life exceeds. */
function isOfWholeMachine(column: DataColumn, all: readonly DataColumn[], table: DataTable): boolean {
  const others = all.filter((other) => other !== column);
  const { heading, values } = column;
  if (column.hasMarks || others.length < 2) return false;
  const rows = examined(table);
  const isAmid = (row: number) =>
    others.some((other) => !(other.values[row] > values[row])) &&
    others.some((other) => !(other.values[row] < values[row]));
  // "Filter media" is a part, though "media" is an average.
  const isSummary = namesSummary(heading) && (headingWords(heading).length === 1 || rows.every(isAmid));
  if (isSummary || isSumOf(column, all, table)) return true;
  if (!rows.every((row) => others.every((other) => !(other.values[row] > values[row])))) return false;
  const reached = rows.filter((row) => others.some((other) => other.values[row] === values[row]));
  const isNamed =
    namesMeter(heading) ||
    namesSummary(heading) ||
    (headingSays(heading, "age") && !others.some((other) => headingSays(other.heading, "age")));
  return isNamed || 10 * reached.length > rows.length;
}

export const isSurelyStatus = (column: DataColumn, table: DataTable) =>
  cluesOf(STATUS).some(({ sureness, shows }) => sureness === "sure" && shows(column, table));

const isStatus = (column: DataColumn, table: DataTable) =>
  !column.hasMarks &&
  (isSurelyStatus(column, table) ||
    (column.kind === "text" && countOfValues(column) <= 4) ||
    (countOfValues(column) <= 3 && flagsIn(valuesIn(column)) !== undefined));

/** The part that a status column's heading names, by the words that set that part's heading apart. */
function partNamedBy(status: DataColumn, parts: readonly DataColumn[]): DataColumn | undefined {
  const words = headingWords(status.heading);
  const shared = parts.map(({ heading }) =>
    sum(headingWords(heading).map((word) => Number(words.includes(word)))),
  );
  const most = Math.max(...shared);
  return most > 0 && shared.indexOf(most) === shared.lastIndexOf(most)
    ? parts[shared.indexOf(most)]
    : undefined;
}

/** The part of each status column: by their headings, or else in order. Undefined if neither fits. */
export function partsOfStatuses(statuses: readonly DataColumn[], parts: readonly DataColumn[]) {
  const named = statuses.flatMap((status) => partNamedBy(status, parts) ?? []);
  if (new Set(named).size === statuses.length) return named;
  return statuses.length === parts.length ? parts : undefined;
}

/** A status of the machine as a whole, or a site, belongs to no part. */
function statusColumns(parts: readonly DataColumn[], table: DataTable): DataColumn[] {
  const all = table.columns.filter(
    (column) => !parts.includes(column) && (column.kind === "empty" || isStatus(column, table)),
  );
  const isSure = (column: DataColumn) => isSurelyStatus(column, table);
  const named = all.filter((column) => partNamedBy(column, parts));
  const following = all.filter(({ index }) => parts.some((part) => part.index === index - 1));
  const ofEach = [following, all.filter(isSure)].find(({ length }) => length === parts.length);
  const found =
    named.length < parts.length && ofEach ? ofEach : named.length > 1 || named.some(isSure) ? named : [];
  return found.some(({ filled }) => filled > 0) && partsOfStatuses(found, parts) ? found : [];
}

/** Years, and codes, vary far less than lives. */
const isNarrow = (column: DataColumn) => column.most < 1.1 * column.least && !isConstant(column);

/** A first column of whole numbers under a heading such as "Pump" numbers the pumps, unless it wears with the rest. */
const numbersMachines = (column: DataColumn, others: readonly DataColumn[], table: DataTable) =>
  column.index === 0 &&
  namesAsset(column.heading) &&
  column.isWhole &&
  column.isRising &&
  !column.hasMarks &&
  !follows(column, others, table);

/** The columns of lives and of their status, and whether the choice is open to doubt. */
export function partColumns(table: DataTable) {
  const figures = table.columns.filter((column) => isNumbers(column) && !column.isMoney && !isFlags(column));
  const plain = figures.filter(
    (column) =>
      couldBeLives(column, table) &&
      !(looksLikeCounts(column) && repeats(column)) &&
      !numbersMachines(column, figures, table) &&
      (column.hasMarks || !isNarrow(column) || figures.every(isNarrow)),
  );
  const sizes = (plain.length > 0 ? plain : figures).map(({ most }) => most).sort((a, b) => a - b);
  const usual = sizes[sizes.length >> 1];
  const alike = figures.filter(({ most }) => most < ALIKE * usual && usual < ALIKE * most);
  const peers = alike.filter(
    (column) => plain.includes(column) || (!isNarrow(column) && follows(column, alike, table)),
  );
  const withStatus = table.columns.flatMap(
    (column) => (isStatus(column, table) && partNamedBy(column, figures)) || [],
  );
  const isAttested = (column: DataColumn) =>
    column.hasMarks || column.unit !== undefined || withStatus.includes(column);

  let isDoubtful = false;
  const parts = figures.filter((column) => {
    if (
      column.hasMarks ||
      (withStatus.includes(column) && (plain.includes(column) || alike.includes(column)))
    )
      return true;
    if (!plain.includes(column) && !peers.includes(column)) return false;
    if (isOfWholeMachine(column, peers, table)) return false;
    const others = peers.filter((other) => other !== column);
    const standsOut = !isAttested(column) && others.length > 1 && others.every(isAttested);
    if (peers.includes(column) && !standsOut) return true;
    const isPart = follows(column, others, table) || others.length < 2;
    // Two signs one way and one the other leave a doubt; three the same way do not.
    isDoubtful ||= isPart ? !peers.includes(column) : peers.includes(column) || !standsOut;
    return isPart;
  });
  const statuses = statusColumns(parts, table);
  const rest = table.columns.filter((column) => !parts.includes(column) && !statuses.includes(column));
  const name = rest.find((column) => namesRows(column) || numbersMachines(column, figures, table));
  return { parts, statuses, name, isDoubtful };
}
