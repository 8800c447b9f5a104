// The signs that a column tells which units failed.
import { saysSurvived } from "../../functions/cells/vocabulary/happenings";
import { headingSays } from "../../functions/cells/vocabulary/headings";
import { isNoCause } from "../../functions/cells/vocabulary/placeholders";
import {
  namesAsset,
  namesGroup,
  namesOtherDate,
  namesOtherNumber,
  namesPart,
  namesRemark,
  namesRemoving,
} from "../../functions/cells/vocabulary/recordWords";
import { statusOfWord } from "../../functions/cells/vocabulary/statusWords";
import type { Plain } from "../cell";
import {
  countOfValues,
  couldBeLives,
  examined,
  filledValues,
  isConstant,
  isDates,
  isGapAt,
  isNamedAsAge,
  isNumbers,
  keyAt,
  repeats,
  rowsByValue,
} from "./columnKinds";
import {
  areWaysToFail,
  flagsIn,
  meaningsOf,
  saysFailed,
  wordMeaning,
  yesMeans,
  type Witness,
} from "./meanings";
import { keyOf } from "./profile";
import { likely, possible, sure, type Clue } from "./role";
import type { DataColumn, DataTable } from "./table";

/** More would not fit in a formula, and are no status codes. */
export const MOST_CODES = 40;
export const MOST_CAUSES = 500;

export const valuesIn = (column: DataColumn): Plain[] => (column.distinct ?? []).map(({ value }) => value);

const holdsCodes = (column: DataColumn, most = MOST_CODES) =>
  (column.kind === "text" || (isNumbers(column) && column.isWhole)) && countOfValues(column) <= most;

const holdsFlags = (column: DataColumn) => holdsCodes(column, 4) && flagsIn(valuesIn(column)) !== undefined;

/** A cross or a tick in some rows, and nothing in the others. */
export const holdsTicks = (column: DataColumn) =>
  column.kind === "text" && column.gaps > 0 && countOfValues(column) === 1 && holdsFlags(column);

/** Whether the values for which `holds` is true fill at least half of the filled rows. */
export function mostly(column: DataColumn, holds: (value: Plain) => unknown): boolean {
  const rows = (filledValues(column) ?? []).reduce(
    (sum, { value, rows }) => sum + (holds(value) ? rows : 0),
    0,
  );
  return rows > 0 && 2 * rows >= column.filled;
}

/** F with S or its fellows, and not F beside M. */
const holdsLetters = (column: DataColumn) =>
  mostly(column, (value) => typeof value === "string" && statusOfWord(value) !== undefined) &&
  (filledValues(column) ?? []).every(
    ({ value }) => String(value).length > 1 || statusOfWord(String(value)) !== undefined,
  );

const saysWhichFailed = (column: DataColumn) =>
  holdsCodes(column) &&
  valuesIn(column).some(saysFailed) &&
  (holdsLetters(column) || mostly(column, wordMeaning) || headingSays(column.heading, "status"));

const isHeadedFlag = (column: DataColumn) =>
  holdsFlags(column) && ![undefined, "check", "ended"].includes(yesMeans(column.heading));

const holdsCauses = (column: DataColumn) =>
  holdsCodes(column, MOST_CAUSES) && headingSays(column.heading, "cause");

/** "OK" in every row tells nothing, and neither do codes such as PM/410. */
const holdsKnownWords = (column: DataColumn) =>
  holdsCodes(column, MOST_CAUSES) &&
  valuesIn(column).length > 1 &&
  (repeats(column) || column.filled < 8 || !mostly(column, (value) => /\d/.test(String(value)))) &&
  mostly(column, wordMeaning) &&
  !namesPart(column.heading);

/** One word in every row, which says that no unit failed. */
const holdsOnlySurvivors = (column: DataColumn) =>
  column.kind === "text" && isConstant(column) && column.gaps === 0 && mostly(column, saysRunning);
const saysRunning = (value: Plain) => wordMeaning(value) === "running";

/** "Leak" and "Worn", as against "Failed" or "Corrective". */
export const namesWaysToFail = (column: DataColumn) =>
  column.kind === "text" &&
  holdsCodes(column, MOST_CAUSES) &&
  repeats(column) &&
  areWaysToFail(valuesIn(column));

/** Remarks may tell of failures, or be about anything else. */
const holdsKnownRemarks = (column: DataColumn) => holdsKnownWords(column) && namesRemark(column.heading);

/** "Closed" in every row is the state of a ticket. */
export const isHeadedStatus = (column: DataColumn) =>
  headingSays(column.heading, "status") &&
  holdsCodes(column, 6) &&
  // Numbers under "Failed" are counts.
  !(isNumbers(column) && column.most > 2 && yesMeans(column.heading)) &&
  (valuesIn(column).length > 1 || holdsFlags(column) || holdsLetters(column) || mostly(column, wordMeaning));

/** A date of failure that only the failed have. */
const datesTheFailures = (column: DataColumn) =>
  isDates(column) && column.gaps > 0 && namesRemoving(column.heading) && !namesOtherDate(column.heading);

/** Its heading gives it some other job. */
const isSpokenFor = ({ heading }: DataColumn) =>
  [namesGroup, namesPart, namesAsset, namesOtherNumber].some((names) => names(heading)) ||
  headingSays(heading, "count");

/** A few texts that repeat, and many rows without one, as causes have it. */
const looksLikeCauses = (column: DataColumn) =>
  column.kind === "text" &&
  repeats(column) &&
  holdsCodes(column, MOST_CAUSES) &&
  (column.distinct ?? []).some(({ value, rows }) => isNoCause(value) && 10 * rows >= column.filled) &&
  !isSpokenFor(column) &&
  !namesRemark(column.heading);

const hasTwoValues = (column: DataColumn) =>
  holdsCodes(column, 3) &&
  !(isNumbers(column) && column.most > 9) &&
  countOfValues(column) > 1 &&
  repeats(column) &&
  !isSpokenFor(column) &&
  !isNamedAsAge(column);

const tellsState = (value: Plain) => ["failure", "running"].includes(wordMeaning(value) ?? "");

/** The value that all units have which share the greatest age, as they do when a test is stopped. */
function valueAtTheStop(column: DataColumn, table: DataTable): string | undefined {
  const ages = table.columns.filter(
    (other) => other !== column && couldBeLives(other, table) && countOfValues(other) > 3,
  );
  for (const { values, most, distinct } of ages) {
    const keys = examined(table)
      .filter((row) => values[row] === most)
      .map((row) => keyAt(column, row));
    const standsOut = keys.length > Math.max(3, 1.5 * (distinct?.[1].rows ?? 0));
    if (standsOut && keys.every((key) => key === keys[0]) && valuesIn(column).length > 1) return keys[0];
  }
  return undefined;
}

export const BY_VALUES: readonly Clue[] = [
  sure(saysWhichFailed),
  sure(isHeadedFlag),
  sure(holdsCauses),
  sure((column) => holdsKnownWords(column) && !namesRemark(column.heading)),
];

const BY_WORDS = [...BY_VALUES, sure(isHeadedStatus)];

/** By its heading or its words. */
export const tellsWhichFailed = (column: DataColumn, table: DataTable) =>
  BY_WORDS.some(({ shows }) => shows(column, table));

/** Beside ages, where nothing else can tell a survivor. */
export const STATUS_CLUES: readonly Clue[] = [
  ...BY_WORDS,
  sure(datesTheFailures),
  sure((column) => holdsOnlySurvivors(column) && mostly(column, (value) => saysSurvived(String(value)))),
  possible(holdsOnlySurvivors),
  possible(holdsKnownRemarks),
  possible((column) => hasTwoValues(column) && valuesIn(column).some(tellsState)),
  possible((column) => holdsFlags(column) && valuesIn(column).length > 1 && !isSpokenFor(column)),
  possible((column, table) => hasTwoValues(column) && valueAtTheStop(column, table) !== undefined),
  possible(
    (column, table) =>
      hasTwoValues(column) &&
      table.columns.some((other) => looksLikeCauses(other) && goesWith(column, other, table)),
  ),
  possible(looksLikeCauses),
  possible((column) => headingSays(column.heading, "status") && column.kind === "text" && isConstant(column)),
  { ...possible(hasTwoValues), onlyAsks: true },
];

/** Whether a value of `column` stands in just those rows where `other` is empty. */
function goesWith(column: DataColumn, other: DataColumn, table: DataTable): boolean {
  if (other === column || other.gaps === 0) return false;
  const groups = [...rowsByValue(column, table).values()];
  const gapless = groups.filter((rows) => !rows.some((row) => isGapAt(other, row)));
  return (
    gapless.length > 0 &&
    groups.every((rows) => gapless.includes(rows) || rows.every((row) => isGapAt(other, row)))
  );
}

/** Beside an end date or reading, whose gaps tell the survivors. It then says why the others ended. */
export const ENDING_CLUES: readonly Clue[] = [
  ...BY_WORDS,
  possible(holdsKnownRemarks),
  likely(
    (column, table) =>
      holdsCodes(column) &&
      repeats(column) &&
      !namesRemark(column.heading) &&
      table.columns.some((other) => other.kind !== "text" && goesWith(column, other, table)),
  ),
  {
    ...possible((column) => holdsFlags(column) && valuesIn(column).length > 1 && !isSpokenFor(column)),
    onlyAsks: true,
  },
];

/** What the other columns show of each value of a status column. `ended` is the column of end dates, if any. */
export function witnessFor(column: DataColumn, table: DataTable, ended?: DataColumn): Witness {
  const groups = rowsByValue(column, table);
  const causes = table.columns.find(
    (other) => (holdsCauses(other) || looksLikeCauses(other)) && goesWith(column, other, table),
  );
  const atTheStop = ended ? undefined : valueAtTheStop(column, table);
  return (value) => {
    const key = groups.has(keyOf(value)) ? keyOf(value) : "";
    const rows = groups.get(key) ?? [];
    const lacks = (other?: DataColumn) =>
      other && rows.length > 0 && rows.every((row) => isGapAt(other, row));
    if (lacks(ended)) return { is: "running", isEvident: true };
    if (causes) return { is: lacks(causes) ? "running" : "failure", isEvident: holdsCauses(causes) };
    return key === atTheStop && !wordMeaning(value) ? { is: "running", isEvident: false } : undefined;
  };
}

/** Two columns that mark the same rows as failures. */
export function agreeOnFailures(a: DataColumn, b: DataColumn, table: DataTable): boolean {
  const [inA, inB] = [a, b].map((column) => {
    const meanings = meaningsOf(valuesIn(column), column.heading);
    const failures = new Set(
      valuesIn(column)
        .filter((_, i) => meanings[i]?.is === "failure")
        .map(keyOf),
    );
    return (row: number) => failures.has(keyAt(column, row));
  });
  return examined(table).every((row) => inA(row) === inB(row));
}
