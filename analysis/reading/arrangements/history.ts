// A log of work orders as the arguments of the `REPAIR` functions, and what must be asked to make them.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import {
  namesAsset,
  namesInstalling,
  namesLatest,
  namesMeter,
  namesRemoving,
} from "../../../functions/cells/vocabulary/recordWords";
import {
  marksId,
  type ChoiceField,
  type Field,
  type MarksField,
  type NumberField,
} from "../../answers/field";
import type { Study } from "../../answers/study";
import type { Plain } from "../../cell";
import {
  call,
  dataColumn,
  isEmpty,
  op,
  sideBySide,
  when,
  whereFilled,
  working,
  type Expr,
} from "../../formula/expr";
import { isDates, isNumbers, namesRows } from "../columnKinds";
import { keyOf } from "../profile";
import { likely, sure, type Role } from "../role";
import { showsAny, ticked } from "../rows";
import { AGE_UNIT, daysInUnit } from "./dateUnits";
import { isStart } from "./dates";
import { asLetters, meaningsIn, quoted, statusMarks, valuesMarked } from "./marks";
import {
  ASSET,
  AT,
  holdsKindsOfWork,
  isClosedByARow,
  KIND,
  NEW_ON,
  PART,
  valueAtEveryAssets,
} from "./orderRoles";
import { recordsEnd, recordsEndField, spanOfValues } from "./recordsEnd";
import { RUNNING, RUNNING_AGE, survivorQuestions } from "./survivors";

export const LISTED: Role = {
  id: "listedAsset",
  label: "Asset",
  hint: "Every asset once, also those with no orders.",
  holds: "label",
  clues: [sure((column) => namesRows(column) && namesAsset(column.heading)), likely(namesRows)],
};

export const LISTED_NEW: Role = {
  id: "listedNew",
  label: "When it was new",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(isStart),
    sure((column) => isNumbers(column) && headingSays(column.heading, "start")),
    likely(
      (column) =>
        isDates(column) &&
        column.gaps === 0 &&
        !namesRemoving(column.heading) &&
        !namesLatest(column.heading),
    ),
  ],
};

export const LISTED_END: Role = {
  id: "listedEnd",
  label: "When its records end",
  hint: "Only if a column has its retirement, or its reading today.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
  clues: [
    sure(
      (column) =>
        column.kind !== "text" &&
        column.kind !== "empty" &&
        [namesRemoving, namesLatest, namesMeter].some((names) => names(column.heading)),
    ),
  ],
};

export const isByDate = (study: Study) => isDates(study.data(AT)[0]);

/** Whether a role has a column of the same kind as the orders' own: dates, or readings. */
const hasLike = (study: Study, role: Role) =>
  study.data(role).some((column) => isDates(column) === isByDate(study));

export const asOfField = (study: Study) => recordsEndField(study, [AT], "Each asset counts as");

function recurringValue(study: Study, end: "first" | "last"): string | undefined {
  const [[at], [kind], table] = [study.data(AT), study.data(KIND), study.tableOf(AT)];
  return study.once(`${end} order`, () => table && kind && valueAtEveryAssets(end, at, kind, table));
}

/** In a log of fittings and removals, each asset's first row is the one that puts it into service. */
export const isFitting = (study: Study, value: Plain) =>
  keyOf(value) === recurringValue(study, "first") && namesInstalling(String(value));

/** A planned order renews the part, unless its word says that it was only a look. */
export function renewalMarks(study: Study): MarksField | undefined {
  const others = study.has(KIND) ? valuesMarked(study, KIND, false) : [];
  const values = meaningsIn(study, KIND).filter(({ value }) => others.includes(value));
  if (values.length === 0) return undefined;
  const closing = recurringValue(study, "last");
  const open = values.filter(
    ({ value, meaning }) =>
      keyOf(value) !== closing &&
      !isFitting(study, value) &&
      (!meaning?.isEvident || meaning.is === "failure"),
  );
  const renews = ({ value, meaning }: (typeof values)[number]) =>
    [
      value,
      isFitting(study, value) || !meaning?.isEvident || !["check", "running"].includes(meaning.is),
    ] as const;
  return {
    kind: "marks",
    id: `${marksId(KIND)}Renew`,
    label: "Which other orders renew the part?",
    hint: "A planned change starts a new life. An inspection or a reading does not.",
    prompt: "Tick the orders that renew the part.",
    ask:
      open.length > 0 && !study.isOpen(statusMarks(study, KIND))
        ? `Which of these orders renew the part: ${quoted(open)}?`
        : undefined,
    values,
    initial: values.map(renews),
  };
}

export function startField(study: Study): ChoiceField {
  const [[at], [kind], table] = [study.data(AT), study.data(KIND), study.tableOf(AT)];
  const listed = [NEW_ON, LISTED_NEW].find((role) => hasLike(study, role));
  const countsFromNew =
    !isByDate(study) &&
    table &&
    (/cumul|kumul/i.test(at.heading) ||
      (!namesMeter(at.heading) && isClosedByARow(at, kind, table) && !holdsKindsOfWork(kind)));
  return {
    kind: "choice",
    id: "assetStart",
    label: "Is it known when the assets were new?",
    ask: listed
      ? undefined
      : "Is it known when the assets were new? If not, the stretch before each one's first order has no known age.",
    initial: listed ? "listed" : countsFromNew ? "zero" : "unknown",
    choices: [
      { value: "unknown", label: "No", hint: "The stretch before each asset's first order is left out." },
      isByDate(study)
        ? { value: "date", label: "Yes: all on one day" }
        : { value: "zero", label: "Yes: each at a reading of 0" },
      ...(listed ? [{ value: "listed", label: `Yes: as in “${study.data(listed)[0].name}”` }] : []),
    ],
    spread: true,
  };
}

function newOnField(study: Study): NumberField {
  const field: NumberField = {
    kind: "number",
    id: "newOnDate",
    label: "All were new on",
    is: "date",
    shift: study.dateShift,
  };
  const isLate = Number(study.answer(field)) > spanOfValues(study, [AT]).least;
  return isLate ? { ...field, objection: "There are orders before this day." } : field;
}

/** The assets with no orders are the longest-lived, so leaving them out shortens the life. */
function quietQuestions(study: Study): Field[] {
  const isStartKnown = study.answer(startField(study)) !== "unknown";
  const count: NumberField = {
    ...RUNNING,
    label: "Assets with no orders",
    initial: 0,
    hint: "They ran without a failure, and count too. An asset list, as a second table, can name them.",
    ask:
      isStartKnown && study.has(ASSET) && !isClosed(study)
        ? "How many more assets ran all that time with no order?"
        : undefined,
  };
  const days = Number(study.answer(asOfField(study))) - Number(study.answer(newOnField(study)));
  const initial =
    study.answer(startField(study)) === "date" && days > 0 ? days / daysInUnit(study) : undefined;
  return survivorQuestions(study, count, {
    ...RUNNING_AGE,
    label: "Age of the assets with no orders",
    hint: undefined,
    initial,
  });
}

function isClosed(study: Study): boolean {
  const table = study.tableOf(AT);
  return table !== undefined && isClosedByARow(study.data(AT)[0], study.data(KIND)[0], table);
}

export function historyQuestions(study: Study, asksForQuietAssets: boolean): Field[] {
  const renewals = renewalMarks(study);
  const marks = study.has(KIND)
    ? [{ ...statusMarks(study, KIND), label: "Which orders are failures?", hint: undefined }]
    : [];
  const kinds = [...marks, ...(renewals ? [renewals] : [])];
  const span = [
    ...(isByDate(study) ? [asOfField(study)] : []),
    startField(study),
    ...(study.answer(startField(study)) === "date" ? [newOnField(study)] : []),
    ...(asksForQuietAssets && !study.has(LISTED) ? quietQuestions(study) : []),
  ];
  const unit = isByDate(study) ? [AGE_UNIT] : [];
  return kinds.some(({ ask }) => ask) ? [...kinds, ...span, ...unit] : [...span, ...kinds, ...unit];
}

/** The arguments `HISTORY` and `parts`. Dates are counted in the unit of age, so that every result is. */
export interface History {
  readonly assets: Expr;
  readonly at: Expr;
  readonly until: Expr;
  /** F, S for a planned change, or `reading`. */
  readonly status: Expr;
  /** Omitted where the start is not known. */
  readonly from: Expr;
  readonly parts: Expr;
  /** Another column of the log, empty in the rows that are no order. */
  inLine(column: Expr): Expr;
}

function statusOf(study: Study): Expr {
  if (!study.has(KIND)) return "F";
  const [kinds, renewals] = [study.column(KIND), renewalMarks(study)];
  const renewing = renewals ? ticked(study.marks(renewals)) : [];
  const looks = valuesMarked(study, KIND, false).filter((value) => !renewing.includes(value));
  const letters = asLetters(study, KIND, kinds);
  return looks.length > 0 ? when(showsAny(kinds, looks), "reading", letters) : letters;
}

export function historyOf(study: Study): History {
  return study.once("history", () => {
    const days = isByDate(study) ? daysInUnit(study) : 1;
    const scaled = (value: Expr) =>
      days === 1 ? value : when(call("ISNUMBER", value), op(value, "/", days), value);
    const byAsset = (title: string, assets: Expr, values: Expr) =>
      working(title, sideBySide([assets, whereFilled(assets, scaled(values))]), 2, "data");
    const moments = study.column(AT);
    const inLine = (column: Expr) => whereFilled(moments, column);
    const end = isByDate(study) ? recordsEnd(study, asOfField(study), [AT]) : undefined;
    const [listed, ends] = [study.column(LISTED), study.column(LISTED_END)];
    const until = hasLike(study, LISTED_END)
      ? byAsset("Records end", listed, end ? when(isEmpty(ends), end, ends) : ends)
      : end
        ? scaled(end)
        : "last";

    const start = study.answer(startField(study));
    const common = start === "date" ? study.input(newOnField(study)) : 0;
    const from = () => {
      if (start !== "listed")
        return listed && until !== "last" ? byAsset("Asset was new", listed, common) : scaled(common);
      return hasLike(study, NEW_ON)
        ? byAsset("Asset was new", study.column(ASSET), study.column(NEW_ON))
        : byAsset("Asset was new", listed, study.column(LISTED_NEW));
    };
    return {
      assets: study.has(ASSET) ? dataColumn("Asset", inLine(study.column(ASSET))) : "asset",
      at: days === 1 ? moments : dataColumn("When", scaled(moments)),
      until,
      status: dataColumn("Failure, planned or reading", inLine(statusOf(study))),
      from: start === "unknown" ? null : from(),
      parts: study.has(PART) ? dataColumn("Part", inLine(study.column(PART))) : null,
      inLine,
    };
  });
}
