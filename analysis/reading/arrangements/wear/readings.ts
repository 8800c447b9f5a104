// What the arrangements of wear readings share.
import { namesLimit } from "../../../../functions/cells/vocabulary/measureWords";
import { namesMeter } from "../../../../functions/cells/vocabulary/recordWords";
import { extent } from "../../../../src/numeric/elementary";
import type { ChoiceField, Field, NumberField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { call, op, when, whereFilled, working, type Expr } from "../../../formula/expr";
import { counted, say } from "../../../formula/words";
import type { Arrangement } from "../../arrangement";
import { examined, isConstant, isDates, isGapAt, isNumbers, keyAt } from "../../columnKinds";
import type { Role } from "../../role";
import type { DataColumn } from "../../table";
import { AGE_UNIT, daysInUnit, unitOfDates } from "../dateUnits";
import { STRESS } from "../stress";

export const UNITS: Role = {
  id: "units",
  label: "Unit",
  hint: "What was measured. Choose two columns if it takes both, such as a vehicle and a wheel.",
  holds: "label",
  several: 1,
};

export const WHEN: Role = {
  id: "when",
  label: "Age or date of the reading",
  holds: "moment",
};

export const NEW_AT: Role = {
  id: "newAt",
  label: "When the unit was new",
  hint: "Only if readings go by date or by a meter: the date or the meter when it was fitted.",
  holds: "moment",
  optional: true,
  mayBeEmpty: true,
};

export const WEAR_STRESS: Role = {
  ...STRESS,
  hint: "Only if units ran at raised temperatures, loads or currents.",
  optional: true,
  mayBeEmpty: true,
};

/** The readings as the `WEAR` functions take them, but with times as the sheet has them. */
export interface Readings {
  readonly units: Expr;
  readonly times: Expr;
  readonly readings: Expr;
}

/** How an arrangement keeps its readings. */
export interface Layout extends Pick<Arrangement, "id" | "label" | "tables" | "explain"> {
  read(study: Study): Readings;
  /** What the times are: ages, dates, or years of the calendar. */
  clock(study: Study): "age" | "date" | "year";
  /** The unit of an age, as far as the sheet tells. */
  ageUnit(study: Study): string;
  readingColumns(study: Study): DataColumn[];
  /** Where the readings and their times stand, as a sentence. */
  inWords(study: Study): string;
  /** Whatever else must be asked. */
  questions?(study: Study): Field[];
}

export interface WearArrangement extends Arrangement {
  readonly layout: Layout;
}

export const layoutOf = ({ draft }: Study) => (draft.arrangement as WearArrangement).layout;

export const areYears = (least: number, most: number) => least >= 1950 && most <= 2100;

export function clockOf(when?: DataColumn): ReturnType<Layout["clock"]> {
  if (when && isDates(when)) return "date";
  return when?.isWhole && areYears(when.least, when.most) && (when.unit ?? "years") === "years"
    ? "year"
    : "age";
}

/** The names of the units, from one column or several. */
export const unitNames = (study: Study) =>
  study.columns(UNITS).reduce((name, part) => whereFilled(name, op(op(name, "&", " "), "&", part)));

/** A column that gives every row the same limit is offered as the limit. */
function limitField(study: Study): NumberField {
  const columns = study.draft.tables[0]?.columns ?? [];
  const stated = columns.find(
    (column) => isNumbers(column) && isConstant(column) && namesLimit(column.heading),
  );
  const [least, most] = extent(
    layoutOf(study)
      .readingColumns(study)
      .flatMap(({ least, most }) => [least, most]),
  );
  return {
    kind: "number",
    id: "limit",
    label: "Worn out at a reading of",
    hint: `The readings run from ${least} to ${most}.`,
    is: "any",
    initial: stated?.least,
    ask: stated && `Is a unit worn out at ${stated.least}, as “${stated.name}” says?`,
  };
}

export const limitOf = (study: Study) => study.optionalInput(limitField(study));

export const PATH: ChoiceField = {
  kind: "choice",
  id: "path",
  label: "Path of wear",
  initial: "best",
  choices: [
    { value: "best", label: "The one that fits best" },
    { value: "linear", label: "Linear: steady wear" },
    { value: "exponential", label: "Exponential: a steady percentage" },
    { value: "power", label: "Power of the age" },
    { value: "logarithmic", label: "Logarithmic: slowing sharply" },
    { value: "square root", label: "Square root: slowing, as diffusion does" },
  ],
};

const newOnField = (study: Study): NumberField => ({
  kind: "number",
  id: "newOn",
  label: "All units were new on",
  hint: "Leave it empty to count each unit's age from its first reading.",
  is: "date",
  optional: true,
  shift: study.dateShift,
});

/** How many of the sheet's own units of time make one unit of age. */
export const perAge = (study: Study) => (layoutOf(study).clock(study) === "date" ? daysInUnit(study) : 1);

export const keyIn = (columns: readonly DataColumn[], row: number) =>
  columns.map((column) => keyAt(column, row)).join("\n");

/** A meter that stood far from 0 at the units' first readings, as a vehicle's does when a tyre is fitted. */
function startsLate(study: Study): boolean {
  const [[meter], units, table] = [study.data(WHEN), study.data(UNITS), study.tableOf(WHEN)];
  if (!table || !meter || isDates(meter) || study.has(NEW_AT) || !namesMeter(meter.heading)) return false;
  const spans = new Map<string, number[]>();
  for (const row of examined(table).filter((row) => !isGapAt(meter, row))) {
    const unit = keyIn(units, row);
    spans.set(unit, extent([...(spans.get(unit) ?? []), meter.values[row]]));
  }
  const late = [...spans.values()].filter(([first, last]) => first > last - first);
  return 2 * late.length > spans.size;
}

function meterField(study: Study): ChoiceField | undefined {
  if (!study.once("meter starts late", () => startsLate(study))) return undefined;
  return {
    kind: "choice",
    id: "agesFrom",
    label: "Ages count from",
    ask: `“${study.data(WHEN)[0].name}” is far from 0 at the first readings. Were the units new about then, or at 0?`,
    initial: "first",
    choices: [
      { value: "first", label: "Each unit's first reading" },
      { value: "zero", label: "A meter reading of 0" },
    ],
    spread: true,
  };
}

/** The times are the units' ages as they stand. */
function areAges(study: Study): boolean {
  const field = meterField(study);
  return layoutOf(study).clock(study) === "age" && (!field || study.answer(field) === "zero");
}

const hasOrigin = (study: Study) =>
  study.has(NEW_AT) || (layoutOf(study).clock(study) === "date" && study.answer(newOnField(study)) !== "");

/** The six arguments that every `WEAR` function takes. */
export function wearArguments(study: Study): Expr[] {
  return study.once("wear arguments", () => {
    const layout = layoutOf(study);
    const { units, times, readings } = layout.read(study);
    const asAge = (moments: Expr) =>
      perAge(study) === 1
        ? moments
        : when(call("ISNUMBER", moments), op(moments, "/", perAge(study)), moments);
    const origin = () => (study.has(NEW_AT) ? study.column(NEW_AT) : study.input(newOnField(study)));
    const from = hasOrigin(study) ? asAge(origin()) : areAges(study) ? null : "first";
    return [units, asAge(times), readings, limitOf(study), study.input(PATH), from];
  });
}

function agesInWords(study: Study): string {
  if (study.has(NEW_AT)) return ` Ages count from “${study.data(NEW_AT)[0].name}”.`;
  return areAges(study) || hasOrigin(study) ? "" : " Ages count from each unit's first reading.";
}

export function wearArrangement(layout: Layout): WearArrangement {
  const { id, label, tables, explain } = layout;
  const isDated = (study: Study) => layout.clock(study) === "date";
  return {
    ...{ id, label, tables, explain, layout },
    questions: (study) => [
      ...(layout.questions?.(study) ?? []),
      ...[meterField(study) ?? []].flat(),
      limitField(study),
      ...(isDated(study) ? [AGE_UNIT, ...(study.has(NEW_AT) ? [] : [newOnField(study)])] : []),
    ],
    lives: (study) => working("Each unit's life", call("WEAR.LIVES", ...wearArguments(study)), 8),
    unit: (study) =>
      isDated(study) ? unitOfDates(study) : layout.clock(study) === "year" ? "years" : layout.ageUnit(study),
    sayBack: (study, source) =>
      say`${counted(op(call("ROWS", study.lives), "-", 1), "unit")} from ${source}. ${layout.inWords(study)}${agesInWords(study)}`,
    cautions: (study) => [
      areAges(study) || hasOrigin(study)
        ? ""
        : "Ages count from each unit's first reading. If units were not new then, their whole lives are longer: add a column that says when each was.",
    ],
  };
}
