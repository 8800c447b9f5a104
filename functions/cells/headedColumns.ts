import { FAILED, SUSPENDED } from "../../src/data/lifeData";
import { columnOf, isFigure, isLabel, type Column } from "./column";
import { isEmpty } from "./empty";
import { normalise, type Grid } from "./grid";
import { numberIn } from "./options";
import { flagIn } from "./status";
import {
  hintsAtCount,
  namesGrouping,
  namesSetting,
  namesSide,
  namesUnits,
  saysDate,
} from "./vocabulary/columnWords";
import { headingSays, isBrief, type Meaning } from "./vocabulary/headings";
import { isOpenEnd, isPlaceholder } from "./vocabulary/placeholders";
import { flagMeaning, isCensoringWord, statusOfWord } from "./vocabulary/statusWords";
import { unitInHeading } from "./vocabulary/units";

/** A column of a table, and its heading. */
export interface Headed {
  readonly heading: string;
  readonly column: Column;
  says(meaning: Meaning): boolean;
  /** Its distinct cells that are not empty, or the first of very many. */
  values(): readonly unknown[];
}

const ENOUGH_VALUES = 50;
/** A status has no more different values than this. */
const FEW_VALUES = 6;

/** The columns of `grid` under row `header`, which is −1 if there is none. */
export function headedColumns(argument: string, grid: Grid, header: number): Headed[] {
  return grid[0].map((_, index) => {
    const cell = grid[header]?.[index];
    const heading = isLabel(cell) ? cell : "";
    let values: unknown[] | undefined;
    const collect = () => {
      const found = new Set<unknown>();
      for (let row = header + 1; row < grid.length && found.size < ENOUGH_VALUES; row++)
        found.add(grid[row][index]);
      return [...found].filter((value) => !isEmpty(value));
    };
    const column = columnOf(argument, grid, index);
    return {
      heading,
      column,
      says: (meaning) => headingSays(heading, meaning),
      values: () => (values ??= collect()),
    };
  });
}

export const holdsNumbers = ({ values }: Headed): boolean => values().some(isFigure);
export const holdsNoWords = (one: Headed): boolean => holdsNumbers(one) || one.values().every(isOpenEnd);
export const holdsFlags = ({ values }: Headed): boolean =>
  values().length > 0 && values().every((cell) => flagIn(cell, true) !== undefined);

/** True for 1, 2, 3 and so on under a heading such as "n": the numbers of the rows. */
export const isIndex = ({ heading, values, column }: Headed, start: number): boolean =>
  heading.trim().length < 3 &&
  values().length > 3 &&
  values().every((_, i) => column.rows[start + i][column.index] === i + 1);

/** True for a "Frequency" of 50 and 60, which may be that of the power supply. */
export const isOfMains = ({ heading, says, values }: Headed): boolean =>
  says("count") && /^fre[qc]/.test(normalise(heading)) && String(values().map(numberIn).sort()) === "50,60";

/** Among counts, some row has no more units than this, or else a row has this many times those of another. */
const FEW_UNITS = 10;
/** Serial numbers below this would lie close together. "No." and "Nr" head them more often than counts. */
const SHORT_SERIAL = 1000;

/** True for whole numbers under a heading such as "No.", unless they number the rows in some order. */
export function mayBeCounts(one: Headed, start: number): boolean {
  const { heading, values, column } = one;
  if (isOfMains(one)) return true;
  if (heading !== "" && !hintsAtCount(heading)) return false;
  const numbers = values().map(numberIn);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const isLikeCounts =
    least <= FEW_UNITS ||
    namesUnits(heading) ||
    (heading.length > 3 && least < SHORT_SERIAL && most > FEW_UNITS * least);
  if (!numbers.every(Number.isInteger) || !isLikeCounts) return false;
  const cells = column.rows
    .slice(start)
    .flatMap((row) => (isEmpty(row[column.index]) ? [] : [row[column.index]]));
  const isNumbering = new Set(cells).size === cells.length && Math.max(...numbers) <= 2 * cells.length;
  return !isNumbering && numbers.some((number) => number > 1);
}

/** By its heading, or by its numbers, which as Excel counts days are from 1954 to 2119. */
export const mayBeDates = ({ heading, values }: Headed): boolean =>
  !unitInHeading(heading) &&
  (saysDate(heading) || values().every((cell) => numberIn(cell) > 20_000 && numberIn(cell) < 80_000));

/** True where a start and an end are those of the unit's service: dates, or readings that differ by its age. */
export function spanService(start: Headed, end: Headed, ages: Headed): boolean {
  if (!holdsNumbers(end)) return false;
  if (holdsNumbers(start) && mayBeDates(start) && mayBeDates(end)) return true;
  return ages.column.rows.every((row) => {
    const [from, to, age] = [start, end, ages].map(({ column }) => numberIn(row[column.index]) || 0);
    return to === 0 || Math.abs(to - from - age) <= 1e-9 * to;
  });
}

const isLetter = (cell: unknown) => isLabel(cell) && cell.trim().length === 1;
const holdsLetters = ({ values }: Headed) => values().length > 0 && values().every(isLetter);

export function holdsStatusWords({ heading, values }: Headed): boolean {
  const cells = values().filter((cell) => !isPlaceholder(cell));
  const known = cells
    .filter((cell) => typeof cell === "string" && statusOfWord(cell) !== undefined)
    .map(String);
  const kinds = new Set(known.map(statusOfWord));
  if (known.length === 0 || namesSide(heading)) return false;
  // Under "Wheel" or "Part", Left is a side and Suspension a part.
  if (namesGrouping(heading) && !headingSays(heading, "status") && !kinds.has(FAILED) && cells.length > 1)
    return false;
  const isLettered = cells.every(isLetter);
  // Letters may be sizes or lines. Among words, one that is unknown is refused in its row.
  if (isLettered)
    return kinds.has(FAILED)
      ? kinds.has(SUSPENDED) || known.length === cells.length
      : /^s$/i.test(cells.join(""));
  return known.length === cells.length || (cells.length <= FEW_VALUES && !headingSays(heading, "cause"));
}

/** The columns that may be the status, by the first kind of evidence that any has. */
export function statusColumns(free: readonly Headed[]): Headed[] {
  const isCoded = ({ values }: Headed) =>
    values().length > 0 && values().length <= FEW_VALUES && values().every((cell) => !(numberIn(cell) % 1));
  const saysStatus = (one: Headed) => one.says("status") && !namesSetting(one.heading);
  const tests: ((one: Headed) => boolean)[] = [
    (one) => isCensoringWord(one.heading),
    (one) => /^(failed|failures?|event)\??$/.test(normalise(one.heading)) && !one.values().some(isLabel),
    (one) => holdsStatusWords(one) && saysStatus(one),
    (one) => flagMeaning(one.heading) !== undefined && (holdsFlags(one) || holdsLetters(one)),
    holdsStatusWords,
    (one) => saysStatus(one) && isCoded(one),
  ];
  return tests.map((test) => free.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The one column that says failures and the one that says suspensions, among those that `suit`. */
function pairAmong(all: readonly Headed[], suits: (one: Headed) => boolean): [Headed, Headed] | undefined {
  const says = (one: Headed, side: Meaning) => one.says(side) || one.heading.trim() === side[0].toUpperCase();
  const [failures, suspensions] = (["failures", "suspensions"] as const).map((side) =>
    all.filter((one) => says(one, side) && holdsNoWords(one) && suits(one)),
  );
  const isPair = failures.length === 1 && suspensions.length === 1 && failures[0] !== suspensions[0];
  return isPair ? [failures[0], suspensions[0]] : undefined;
}

/** Columns that may hold the ages of the failures and of the suspensions. */
export const agePair = (all: readonly Headed[]) =>
  pairAmong(all, (one) => !holdsFlags(one) && !one.says("count"));

/** Columns that count the failures and the suspensions, unless they are flags that mirror each other. */
export function countPair(all: readonly Headed[]): [Headed, Headed] | undefined {
  const suits = (one: Headed) =>
    !one.says("age") && (one.says("count") || isBrief(one.heading) || flagMeaning(one.heading) !== undefined);
  const pair = pairAmong(all, suits);
  if (!pair) return undefined;
  const [a, b] = pair.map(({ column }) => column);
  const holdsSeveral = (row: Grid[number]) => Number(row[a.index]) + Number(row[b.index]) > 1;
  const servesAsStatus = flagMeaning(pair[1].heading) === "suspension";
  return !servesAsStatus ||
    a.rows.some(holdsSeveral) ||
    pair.some((one) => holdsNumbers(one) && !holdsFlags(one))
    ? pair
    : undefined;
}
