// Numbers and dates, however they were typed: what must be asked of them, and the formulas that read them.
import {
  FIRST_REAL_DATE,
  LAST_REAL_DATE,
  parseDateText,
  withDayAndMonthSwapped,
} from "../../functions/cells/dateText";
import { timeOf } from "../../functions/cells/vocabulary/dates";
import { happeningIn } from "../../functions/cells/vocabulary/happenings";
import { statusOfWord } from "../../functions/cells/vocabulary/statusWords";
import { SUSPENDED } from "../../src/data/lifeData";
import { listed } from "../../src/wording";
import type { ChoiceField, Field } from "../answers/field";
import type { Study } from "../answers/study";
import { call, op, when, type Expr } from "../formula/expr";
import { filledValues, isDates, isNumbers, shown } from "./columnKinds";
import type { Role } from "./role";
import { showsAny } from "./rows";
import type { DataColumn } from "./table";

type Held = "number" | "date" | "text";

export function formOf({ holds }: Role, column: DataColumn): Held {
  if (holds === "status" || holds === "label") return "text";
  if (holds === "month") return isDates(column) ? "date" : "text";
  return holds === "date" || (holds === "moment" && isDates(column)) ? "date" : "number";
}

function columnsHeldAs(study: Study, held: Held): DataColumn[] {
  const roles = study.draft.arrangement?.tables.flatMap((table) => table.roles) ?? [];
  return roles.flatMap((role) => study.data(role).filter((column) => formOf(role, column) === held));
}

/** The first cell that reads two ways, and its two values. */
function twoWays({ cells, values, otherValues = values }: DataColumn) {
  const row = values.findIndex((value, i) => value !== otherValues[i] && !Number.isNaN(value));
  return { cell: `“${String(cells[row])}”`, readings: [values[row], otherValues[row]] };
}

/** Another column of the same kind may show the convention. If none does, it is asked. */
function conventionField(study: Study, held: "number" | "date"): ChoiceField | undefined {
  return study.once(`convention ${held}`, () => {
    const open = columnsHeldAs(study, held).find(({ otherValues }) => otherValues);
    if (!open) return undefined;
    const isAlike = held === "date" ? isDates : isNumbers;
    const all = study.draft.tables.flatMap((table) => table?.columns ?? []);
    const shownElsewhere = all.find((column) => isAlike(column) && column.convention)?.convention;
    const field = held === "date" ? dateOrder(open) : decimalMark(open);
    return shownElsewhere ? { ...field, initial: shownElsewhere, ask: undefined, advanced: true } : field;
  });
}

function decimalMark(column: DataColumn): ChoiceField {
  const { cell, readings } = twoWays(column);
  const choices = [".", ","].map((value, i) => ({ value, label: `${cell} is ${readings[i]}` }));
  return {
    kind: "choice",
    id: "decimalMark",
    label: "Numbers typed as text",
    ask: `In “${column.name}”, is ${cell} ${readings[0]} or ${readings[1]}?`,
    // Three digits after every mark are likelier thousands than decimals.
    initial: readings[0] > readings[1] ? "." : ",",
    choices,
    spread: true,
  };
}

function dateOrder(column: DataColumn): ChoiceField {
  const monthsIn = (values = column.values) =>
    new Set(Array.from(values.subarray(0, 1000), (serial) => Math.floor(serial / 31))).size;
  return {
    kind: "choice",
    id: "dateOrder",
    label: "Dates typed as text",
    ask: `In “${column.name}”, does ${twoWays(column).cell} have the day or the month first?`,
    // Read the wrong way round, the firsts of twelve months all fall in January.
    initial: monthsIn(column.otherValues) > 2 * monthsIn() ? "mdy" : "dmy",
    choices: [
      { value: "dmy", label: "Day first" },
      { value: "mdy", label: "Month first" },
    ],
    spread: true,
  };
}

/** Excel, set to the other order, turns 03/04 into a date the wrong way round and leaves 23/04 as text. */
function isHalfConverted(column: DataColumn, shift: number): boolean {
  const dayOf = (serial: number) => new Date(timeOf(serial)).getUTCDate();
  const days = { real: [] as number[], typed: [] as number[] };
  column.cells.slice(0, 5000).forEach((cell, row) => {
    const value = column.values[row];
    if (!Number.isNaN(value)) days[typeof cell === "number" ? "real" : "typed"].push(dayOf(value + shift));
  });
  const isSplit = days.real.every((day) => day <= 12) && days.typed.every((day) => day > 12);
  return column.convention !== undefined && days.real.length > 2 && days.typed.length > 2 && isSplit;
}

function swapField(study: Study): ChoiceField | undefined {
  return study.once("swapped dates", () => {
    const column = columnsHeldAs(study, "date").find((dates) => isHalfConverted(dates, study.dateShift));
    return (
      column && {
        kind: "choice",
        id: "swappedDates",
        label: "Dates that Excel converted",
        ask: `In “${column.name}”, every date after the 12th of a month is text, and every other is a real date. Did Excel swap day and month in those?`,
        initial: "swapped",
        choices: [
          { value: "swapped", label: "Yes: swap them back" },
          { value: "right", label: "No: they are right" },
        ],
        spread: true,
      }
    );
  });
}

const MOST_WORDS_FOR_DATES = 3;

/** Words such as "still running" that stand where an end date would. */
export function wordsForDates(role: Role, column: DataColumn): string[] {
  if (!role.mayBeEmpty || column.labels === 0) return [];
  const words = (filledValues(column) ?? []).flatMap(({ value }) =>
    typeof value === "string" && !/\d/.test(value) && !parseDateText(value) ? [value] : [],
  );
  return words.length <= MOST_WORDS_FOR_DATES ? words : [];
}

function wordsField(study: Study): ChoiceField | undefined {
  const isKnown = (word: string) => statusOfWord(word) === SUSPENDED || happeningIn(word) === "running";
  const roles = study.draft.arrangement?.tables.flatMap((table) => table.roles) ?? [];
  for (const role of roles) {
    const [column] = study.data(role);
    const words = column && formOf(role, column) === "date" ? wordsForDates(role, column) : [];
    if (words.every(isKnown)) continue;
    const field: ChoiceField = {
      kind: "choice",
      id: "wordsForDates",
      label: "Words among the dates",
      ask: `“${column.name}” has ${listed(words.map((word) => `“${shown(word)}”`))} in place of a date. Does that mean that there is no such date yet?`,
      initial: words.some((word) => !isKnown(word) && happeningIn(word)) ? "" : "none",
      choices: [
        { value: "none", label: "They mean no date yet" },
        { value: "missing", label: "The date is missing" },
      ],
      spread: true,
    };
    return study.answer(field) === "missing"
      ? { ...field, objection: "Enter those dates in the sheet." }
      : field;
  }
  return undefined;
}

export function notationQuestions(study: Study): Field[] {
  const fields = [
    conventionField(study, "number"),
    conventionField(study, "date"),
    swapField(study),
    wordsField(study),
  ];
  return fields.filter((field) => field !== undefined);
}

function conventionOf(study: Study, column: DataColumn, held: "number" | "date"): string | null {
  const field = conventionField(study, held);
  return column.convention ?? (field ? String(study.answer(field)) : null);
}

function isSwapped(study: Study, column: DataColumn): boolean {
  const field = swapField(study);
  return field !== undefined && study.answer(field) === "swapped" && isHalfConverted(column, study.dateShift);
}

/** A column's cells as the role holds them: see `Role.holds`. */
export function asHeld(study: Study, role: Role, column: DataColumn, cells: Expr): Expr {
  const held = formOf(role, column);
  if (held === "text" || study.draft.isReleased) return cells;
  const forNumbers = (value: Expr) => when(call("ISNUMBER", cells), value, cells);
  if (held === "number") {
    const scaled = column.duration ? forNumbers(op(cells, "*", column.duration.perDay)) : cells;
    const bare = column.suffix
      ? when(call("ISNUMBER", scaled), scaled, call("SUBSTITUTE", scaled, column.suffix, ""))
      : scaled;
    return column.isTyped ? call("READ.NUMBERS", bare, conventionOf(study, column, held)) : scaled;
  }
  if (!column.isTyped) {
    const isNever = op(op(cells, "<", FIRST_REAL_DATE), "+", op(cells, ">", LAST_REAL_DATE));
    return forNumbers(when(isNever, "", cells));
  }
  const words = wordsForDates(role, column);
  const dates = words.length > 0 ? when(showsAny(cells, words), "", cells) : cells;
  const settings = [
    conventionOf(study, column, held),
    study.dateShift ? 1904 : null,
    isSwapped(study, column) || null,
  ];
  return call("READ.DATES", dates, ...settings);
}

/** Gives the number or date that formulas get from a row of `column`; NaN if there is none. */
export function valuesOf(study: Study, column: DataColumn): (row: number) => number {
  const convention = conventionOf(study, column, isDates(column) ? "date" : "number");
  const values = ((convention === "mdy" || convention === ",") && column.otherValues) || column.values;
  if (!isDates(column))
    return (row) => values[row] * ((!study.draft.isReleased && column.duration?.perDay) || 1);
  const [swaps, shift] = [isSwapped(study, column), study.dateShift];
  return (row) => {
    const cell = column.cells[row];
    return swaps && cell === values[row] ? withDayAndMonthSwapped(cell + shift) - shift : values[row];
  };
}
