import { FAILED, INTERVAL, LEFT, SUSPENDED } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { zeros } from "../../src/numeric/arrays";
import { isLabel, type Column, type Report } from "./column";
import { isEmpty } from "./empty";
import { isBlank, normalise, quote, type Grid } from "./grid";
import { numberIn } from "./options";
import { isDash, isNoCause } from "./vocabulary/placeholders";
import {
  asksInIberian,
  flagMeaning,
  statusFlagMeaning,
  isCensoringWord,
  statusOfWord,
  yesOrNo,
} from "./vocabulary/statusWords";

/** Codes beside the four of `Status`. An empty cell and a 0 cannot be told apart. */
export const EMPTY = 4;
export const UNKNOWN = 5;

export interface StatusColumn {
  /** For each cell a `Status`, `EMPTY` or `UNKNOWN`. */
  readonly codes: Uint8Array;
  /** The `Status` of an `EMPTY` cell, or `UNKNOWN` where the column leaves that open. */
  readonly emptyMeans: number;
}

const USE_CODES = "name the failure values in LIFE.DATA's failureCodes";

function codeEach({ rows, index }: Column, start: number, codeOf: (cell: unknown) => number): Uint8Array {
  const codes = zeros(Uint8Array, rows.length);
  const known = new Map<unknown, number>();
  const ofBit = [-1, -1];
  for (let i = start; i < rows.length; i++) {
    const cell = rows[i][index];
    // The commonest cells, 0 and 1, bypass the map.
    const isBit = typeof cell === "number" && (cell & 1) === cell;
    let code = isBit ? ofBit[cell] : (known.get(cell) ?? -1);
    if (code < 0) {
      code = codeOf(cell);
      if (isBit) ofBit[cell] = code;
      else known.set(cell, code);
    }
    codes[i] = code;
  }
  return codes;
}

/** 1, 0 and their spellings as true and false. Yes and no count only under a heading that asks. */
export function flagIn(cell: unknown, allowsYesNo: boolean): boolean | undefined {
  if (typeof cell === "boolean") return cell;
  const number = numberIn(cell);
  if (number === 0 || number === 1) return number === 1;
  const word = typeof cell === "string" ? normalise(cell) : "";
  if (/^(true|verdadeiro|verdadero|vrai|wahr)$/.test(word)) return true;
  if (/^(false|falso|faux|falsch)$/.test(word)) return false;
  return allowsYesNo ? yesOrNo(cell) : undefined;
}

const isLetter = (cell: unknown, letters: RegExp) => typeof cell === "string" && letters.test(cell.trim());

/** The last text above the data. A heading may take two rows, as "Censored" over "(1 = yes)" does. */
function headingOf({ rows, index }: Column, start: number): string {
  const above = rows.slice(0, start).map((row) => row[index]);
  const [last = "", before = ""] = above.filter(isLabel).reverse();
  return isCensoringWord(before) && !flagMeaning(last) ? `${before} ${last}` : last;
}

/** Reads the standard codes, in the light of the column's heading. */
export function readStatus(column: Column, start: number, report: Report): StatusColumn {
  const heading = headingOf(column, start);
  const meaning = heading ? statusFlagMeaning(heading) : undefined;
  const [ofFalse, ofTrue] = meaning === "suspension" ? [FAILED, SUSPENDED] : [SUSPENDED, FAILED];
  const seen = { flag: false, failureWord: false, suspensionWord: false };
  const holds = (letters: RegExp) => column.rows.some((row) => isLetter(row[column.index], letters));
  // Beside N, S is "sim" or "sí" and O is "oui".
  const isYes = (cell: unknown) => meaning && isLetter(cell, /^[so]$/i) && holds(/^n$/i) && !holds(/^f$/i);
  const codes = codeEach(column, start, (cell) => {
    if (isEmpty(cell) || isDash(cell)) return EMPTY;
    const flag = isYes(cell) || flagIn(cell, meaning !== undefined);
    if (flag !== undefined) {
      seen.flag = true;
      return flag ? ofTrue : ofFalse;
    }
    const status = typeof cell === "string" ? statusOfWord(cell) : undefined;
    if (status !== undefined) seen[status === SUSPENDED ? "suspensionWord" : "failureWord"] = true;
    return status ?? UNKNOWN;
  });

  const hasWords = seen.failureWord || seen.suspensionWord;
  if (meaning === "unclear" && (seen.flag || !hasWords)) {
    const complaint = `is the heading ${quote(heading)}, under which tools disagree on what 0 and 1 mean`;
    report(column, start - 1, `${complaint}. Use F and S, or ${USE_CODES}.`);
  }
  if (meaning === "failure" && asksInIberian(heading) && !seen.flag && !seen.failureWord && holds(/^s$/i)) {
    const complaint = `is the heading ${quote(heading)}, under which S may be a yes or a suspension`;
    report(column, start - 1, `${complaint}. Mark each failure F, and each suspension S.`);
  }
  if (seen.flag || !hasWords) return { codes, emptyMeans: ofFalse };
  if (seen.failureWord && seen.suspensionWord) return { codes, emptyMeans: UNKNOWN };
  return { codes, emptyMeans: seen.failureWord ? SUSPENDED : FAILED };
}

/** Reads causes as a status: a row with a cause failed, and any other is a suspension. */
export function readCauseStatus(column: Column, start: number): StatusColumn {
  return {
    codes: codeEach(column, start, (cell) => (isNoCause(cell) ? EMPTY : FAILED)),
    emptyMeans: SUSPENDED,
  };
}

/** Equal for cells that a user would call the same code. */
function keyOf(cell: unknown): string | number {
  if (isBlank(cell)) return 0;
  if (typeof cell === "boolean") return Number(cell);
  return isLabel(cell) || Number.isNaN(numberIn(cell)) ? normalise(String(cell)) : numberIn(cell);
}

/** Reads the user's own codes: those in `failureCodes` are failures, each of its own kind, and all others suspensions. */
export function readOwnStatus(column: Column, start: number, failureCodes: Grid): StatusColumn {
  const given = failureCodes.flat().filter((cell) => !isBlank(cell));
  // Among words, a 0 is a spare cell of the range.
  const keys = new Set(given.filter((cell) => cell !== 0 || !given.some(isLabel)).map(keyOf));
  if (keys.size === 0)
    throw new InputError("failureCodes is empty. List the status values that mean failure.");
  // Among the user's own letters, L may be a leak.
  const areStandard = [...keys].every((key) => statusOfWord(String(key)) !== undefined);
  const codes = codeEach(column, start, (cell) => {
    if (isEmpty(cell)) return EMPTY;
    if (!keys.has(keyOf(cell))) return SUSPENDED;
    const kind = areStandard || !isLetter(cell, /^.$/) ? statusOfWord(String(cell)) : undefined;
    return kind === LEFT || kind === INTERVAL ? kind : FAILED;
  });
  return { codes, emptyMeans: keys.has(0) ? FAILED : SUSPENDED };
}

export function statusComplaint(cell: unknown, takesCodes = true): string {
  if (isEmpty(cell) || isDash(cell)) return "is empty among both failures and suspensions. Mark it F or S.";
  // Under a heading such as "censored", advice to use 1 for a failure would reverse the result.
  const wayOut = `Use F for a failure and S for a suspension${takesCodes ? `, or ${USE_CODES}` : ""}.`;
  const ifCount = takesCodes && numberIn(cell) > 1 ? " A number of units belongs in counts." : "";
  return `is ${quote(cell)}, which is no status code. ${wayOut}${ifCount}`;
}
