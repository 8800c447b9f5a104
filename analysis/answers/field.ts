import type { Role } from "../reading/role";
import { keyOf, type Tally } from "../reading/profile";
import type { Plain } from "../cell";

/** For each value of a column, whether it is ticked: as a failure, for example. */
export type Marks = readonly (readonly [value: Plain, isTicked: boolean])[];

/** An empty box is `""`. */
export type Answer = Plain | Marks;
export type Answers = Readonly<Record<string, Answer | undefined>>;

interface Asked {
  /** Stored in workbooks. */
  readonly id: string;
  readonly label: string;
  readonly hint?: string;
  /** Folded away under "More options". */
  readonly advanced?: boolean;
  /** A reason, from the data, why this answer cannot be used. */
  readonly objection?: string;
  /** The sheet leaves this open, and it matters: the question in full, with some of the user's own cells. */
  readonly ask?: string;
  /** What an analysis stored in version 1 did without being asked, and why that misleads where it does. */
  readonly released?: { readonly answer: Plain; readonly misleads?: string };
}

export interface ChoiceField extends Asked {
  readonly kind: "choice";
  readonly choices: readonly { readonly value: string; readonly label: string; readonly hint?: string }[];
  readonly initial: string;
  /** Shows every choice at once. */
  readonly spread?: boolean;
}

export interface NumberField extends Asked {
  readonly kind: "number";
  /** A `percent` is kept as a fraction, and a `date` as Excel's serial number. */
  readonly is: "positive" | "any" | "count" | "positive count" | "percent" | "date";
  readonly initial?: number;
  readonly most?: number;
  readonly optional?: boolean;
  /** For a date, the `dateShift` of the data. */
  readonly shift?: number;
}

export interface TextField extends Asked {
  readonly kind: "text";
  readonly initial: string;
  readonly must?: { readonly match: RegExp; readonly otherwise: string };
}

export interface MarksField extends Asked {
  readonly kind: "marks";
  readonly values: readonly Tally[];
  /** For the values whose meaning is evident. */
  readonly initial: Marks;
  /** For others, whose meaning is only likely. They hold until the user answers. */
  readonly suggested?: Marks;
  /** Asks for the marks that are missing. */
  readonly prompt: string;
}

/** Asks for a column. Its answer is the role's assignment. */
export interface RoleField extends Asked {
  readonly kind: "role";
  readonly role: Role;
}

/** A question of the wizard. */
export type Field = ChoiceField | NumberField | TextField | MarksField | RoleField;

export const roleField = (role: Role): RoleField => ({
  kind: "role",
  id: role.id,
  label: role.label,
  hint: role.hint,
  role,
});

/** The answer that goes with a role's column, and lapses when the role gets another. */
export const marksId = (role: Role) => `${role.id}Marks`;

/** The marks of the values now in the column: the user's where given, else the evident ones. */
export function currentMarks(
  { values, initial, suggested = [] }: MarksField,
  given: Answer | undefined,
): Marks {
  const known = new Map(
    [...initial, ...(typeof given === "object" ? given : suggested)].map(([value, mark]) => [
      keyOf(value),
      mark,
    ]),
  );
  return values.flatMap(({ value }) => {
    const mark = known.get(keyOf(value));
    return mark === undefined ? [] : [[value, mark] as const];
  });
}

const isWhole = Number.isInteger;

const NUMBER_RULES: Record<NumberField["is"], readonly [holds: (x: number) => boolean, wanted: string]> = {
  any: [() => true, "a number"],
  positive: [(x) => x > 0, "a number above 0"],
  count: [(x) => isWhole(x) && x >= 0, "a whole number, 0 or more"],
  "positive count": [(x) => isWhole(x) && x > 0, "a whole number, 1 or more"],
  percent: [(x) => x > 0 && x < 1, "a percentage between 0 and 100"],
  date: [(x) => x > 0 && x < 2_958_466, "a date"],
};

function numberFault(field: NumberField, answer: Answer): string | undefined {
  if (answer === "" && field.optional) return undefined;
  const [holds, wanted] = NUMBER_RULES[field.is];
  if (typeof answer !== "number" || !holds(answer)) return `Enter ${wanted}.`;
  return answer > (field.most ?? Infinity) ? `Enter ${field.most} at most.` : undefined;
}

/** What is wrong with an answer, if anything. */
export function faultOf(field: Exclude<Field, RoleField>, answer: Answer): string | undefined {
  if (field.objection) return field.objection;
  switch (field.kind) {
    case "number":
      return numberFault(field, answer);
    case "choice":
      return field.choices.some(({ value }) => value === answer) ? undefined : "Choose one of these.";
    case "text":
      if (typeof answer !== "string") return "Enter text.";
      return field.must && !field.must.match.test(answer) ? field.must.otherwise : undefined;
    case "marks":
      return currentMarks(field, answer).length < field.values.length ? field.prompt : undefined;
  }
}
