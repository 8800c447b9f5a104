// What must be asked of a log of work orders.
import { namesCumulative } from "../../../../functions/cells/vocabulary/headings";
import { namesMeter } from "../../../../functions/cells/vocabulary/recordWords";
import {
  marksId,
  type ChoiceField,
  type Field,
  type MarksField,
  type NumberField,
} from "../../../answers/field";
import { namesReading } from "../../../../functions/cells/vocabulary/happenings";
import { valuesIn } from "../../statusClues";
import { sum } from "../../../../src/numeric/elementary";
import { isoDate } from "../../../dates";
import type { Study } from "../../../answers/study";
import type { Plain } from "../../../cell";
import { isDates } from "../../columnKinds";
import { saysFitted } from "../../meanings";
import { keyOf } from "../../profile";
import type { Role } from "../../role";
import { AGE_UNIT, daysInUnit } from "../dateUnits";
import { meaningsIn, quoted, statusMarks, valuesMarked } from "../marks";
import { recordsEndField, spanOfValues } from "../recordsEnd";
import { RUNNING, RUNNING_AGE, survivorQuestions } from "../survivors";
import { LISTED, LISTED_NEW } from "./assetList";
import { ASSET, isClosedByARow, valueAtEveryAssets } from "./assets";
import { AT, holdsKindsOfWork, KIND, NEW_ON } from "./roles";

export const isByDate = (study: Study) => isDates(study.data(AT)[0]);

/** Whether a role has a column of the same kind as the orders' own: dates, or readings. */
export const hasLike = (study: Study, role: Role) =>
  study.data(role).some((column) => isDates(column) === isByDate(study));

export const asOfField = (study: Study) => recordsEndField(study, [AT], "Each asset counts as");

function recurringValue(study: Study, end: "first" | "last"): string | undefined {
  const [[at], [kind], table] = [study.data(AT), study.data(KIND), study.tableOf(AT)];
  return study.once(`${end} order`, () => table && kind && valueAtEveryAssets(end, at, kind, table));
}

/** In a log of fittings and removals, each asset's first row is the one that puts it into service. */
export const isFitting = (study: Study, value: Plain) =>
  keyOf(value) === recurringValue(study, "first") && saysFitted(value);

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

/** Too few orders cannot show that a stretch without any was not luck. */
const FEWEST_ORDERS = 10;

/** The assets' time in service before the log's first order, over their time since. */
function quietLead(study: Study, listed: Role): number {
  const [[at], [news]] = [study.data(AT), study.data(listed)];
  if (!isDates(at) || at.filled < FEWEST_ORDERS) return 0;
  const starts = news.values.filter((start) => start < at.most);
  const before = sum(starts.map((start) => Math.max(0, at.least - start)));
  return before / sum(starts.map((start) => at.most - Math.max(start, at.least)));
}

/** Parts that wear out are quiet at first too, but hardly for longer than the orders then run. */
const LEAD = { doubtful: 0.75, unlikely: 1.5 };

function aboutListedStart(study: Study, listed: Role): Pick<ChoiceField, "ask" | "initial"> {
  const lead = quietLead(study, listed);
  if (!(lead > LEAD.doubtful)) return { initial: "listed" };
  const first = isoDate(study.data(AT)[0].least + study.dateShift);
  return {
    ask: `The first order is from ${first}, long after “${study.data(listed)[0].name}”. Do the records go back to when the assets were new?`,
    initial: lead > LEAD.unlikely ? "unknown" : "listed",
  };
}

export function startField(study: Study): ChoiceField {
  const [[at], [kind], table] = [study.data(AT), study.data(KIND), study.tableOf(AT)];
  const listed = [NEW_ON, LISTED_NEW].find((role) => hasLike(study, role));
  const countsFromNew =
    !isByDate(study) &&
    table &&
    (namesCumulative(at.heading) ||
      (!namesMeter(at.heading) &&
        isClosedByARow(at, kind, table) &&
        !holdsKindsOfWork(kind) &&
        !valuesIn(kind).some((value) => namesReading(String(value)))));
  return {
    kind: "choice",
    id: "assetStart",
    label: "Is it known when the assets were new?",
    ...(listed
      ? aboutListedStart(study, listed)
      : {
          ask: "Is it known when the assets were new? If not, the stretch before each one's first order has no known age.",
          initial: countsFromNew ? "zero" : "unknown",
        }),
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

export function newOnField(study: Study): NumberField {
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
