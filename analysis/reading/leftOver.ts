// Columns with no role whose heading or values show that they would change the answer.
import { happeningIn, saysVoid } from "../../functions/cells/vocabulary/happenings";
import { headingSays } from "../../functions/cells/vocabulary/headings";
import {
  namesAllUnits,
  namesOtherNumber,
  namesRemark,
  namesTestSize,
} from "../../functions/cells/vocabulary/recordWords";
import { unitOfWord } from "../../functions/cells/vocabulary/units";
import { counted, listed } from "../../src/wording";
import type { Study } from "../answers/study";
import { hasObservations, type RowArrangement } from "./arrangements/observations";
import { LISTED, LISTED_END } from "./arrangements/orders/assetList";
import { AT } from "./arrangements/orders/roles";
import { countOfValues, filledValues, isGapAt, isNumbers, shown } from "./columnKinds";
import { wordMeaning, yesMeans } from "./meanings";
import type { Tally } from "./profile";
import { keptRows } from "./rows";
import { unusedColumns } from "./sayBack";
import { holdsTicks, MOST_CAUSES, MOST_CODES, mostly } from "./statusClues";
import type { DataColumn } from "./table";

/** Gives what follows "“Column” was not used", or undefined. */
type Sign = (column: DataColumn, study: Study, place: number) => string | undefined;

const codesIn = (column: DataColumn): Tally[] =>
  column.kind === "text" && countOfValues(column) <= MOST_CODES && !namesRemark(column.heading)
    ? (filledValues(column) ?? [])
    : [];

const firstRowWhere = (study: Study, holds: (row: number) => boolean) =>
  keptRows(study, 0).slice(0, 5000).find(holds);

const failsAt = (study: Study) => (study.draft.arrangement as RowArrangement).failsAt(study);

/** A word such as "Scheduled" beside a unit that was read as failed. */
const contradicts: Sign = (column, study) => {
  if (column.kind !== "text" || countOfValues(column) > MOST_CAUSES || !mostly(column, wordMeaning))
    return undefined;
  const fails = failsAt(study);
  const isUnfailed = (row: number) =>
    !isGapAt(column, row) && ["planned", "running"].includes(happeningIn(String(column.cells[row])) ?? "");
  const row = firstRowWhere(study, (index) => fails(index) && isUnfailed(index));
  return row === undefined
    ? undefined
    : `, but says “${shown(String(column.cells[row]))}” of a unit that was read as failed.`;
};

/** A column for each cause, of which one was taken for the status. */
const ticksSurvivors: Sign = (column, study) => {
  if (!holdsTicks(column) || (yesMeans(column.heading) ?? "failure") !== "failure") return undefined;
  const fails = failsAt(study);
  return firstRowWhere(study, (row) => fails(row) && !isGapAt(column, row)) === undefined
    ? ", but is ticked only for units that were read as not failed. If it is a cause, list the causes in one column."
    : undefined;
};

const counts: Sign = (column, study) =>
  isNumbers(column) && column.most > 1 && headingSays(column.heading, "count") && !study.has(AT)
    ? ", so each age stands for one unit."
    : undefined;

const countsAllUnits: Sign = (column) =>
  isNumbers(column) &&
  column.isWhole &&
  column.most > 1 &&
  (namesAllUnits(column.heading) || namesTestSize(column.heading)) &&
  !column.unit &&
  !namesOtherNumber(column.heading)
    ? ", so any units that it counts and no row lists are missing, and the life looks too short. Add a row for those that had not failed."
    : undefined;

const voidsRows: Sign = (column) => {
  const codes = codesIn(column);
  const code = codes.find(({ value }) => saysVoid(String(value)));
  return code && codes.length > 1
    ? `, but says “${shown(code.value)}” in ${counted(code.rows, "row")}. Such rows count like any other, unless you limit the rows to its other values.`
    : undefined;
};

const mixesUnits: Sign = (column) => {
  // Single letters may be shifts or sizes.
  const words = codesIn(column).map(({ value }) => String(value));
  const units = new Set(words.some((word) => word.length > 1) ? words.map(unitOfWord) : []);
  return units.size > 1 && !units.has(undefined)
    ? `, so ages in ${listed([...units].map(String))} are mixed as if they were alike. Convert them to one unit before you trust this result.`
    : undefined;
};

const retiresAssets: Sign = (column, study, place) => {
  const code = codesIn(column).find(({ value }) => wordMeaning(value) === "ended");
  return code && place === study.placeOf(LISTED) && !study.has(LISTED_END)
    ? `, but says “${shown(code.value)}” of ${counted(code.rows, "asset")}. They count as in service until the records end, unless a column has the day when each left.`
    : undefined;
};

const BESIDE_LIVES = [contradicts, ticksSurvivors, counts, countsAllUnits];
const ANYWHERE = [voidsRows, mixesUnits, retiresAssets];

function aboutEmpty({ kind, heading }: DataColumn): string | undefined {
  const isTelling = (["status", "cause", "count"] as const).some((meaning) => headingSays(heading, meaning));
  return kind === "empty" && isTelling
    ? `“${heading}” is empty in every row. Check that the export is whole.`
    : undefined;
}

export function leftOverCautions(study: Study): string[] {
  return study.draft.tables.flatMap((_, place) => {
    const isOfLives = place === 0 && hasObservations(study);
    return unusedColumns(study, place).flatMap((column) => {
      for (const sign of isOfLives ? [...BESIDE_LIVES, ...ANYWHERE] : ANYWHERE) {
        const found = sign(column, study, place);
        if (found) return `“${column.name}” was not used${found}`;
      }
      return (isOfLives && aboutEmpty(column)) || [];
    });
  });
}
