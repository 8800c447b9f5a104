import { FAILED, SUSPENDED } from "../../../src/data/lifeData";
import type { Role } from "../role";
import { standardMeanings } from "../status";
import { keyOf, type Tally } from "../table";
import { op, shows, sum, when, type Expr } from "../../formula/expr";
import type { Plain } from "../../cell";
import { marksId, type MarksField } from "../../answers/field";
import type { Study } from "../../answers/study";

/** More would not fit in a formula, and are no status codes. */
const MOST_CODES = 40;

function talliesOf(study: Study, role: Role): Tally[] | undefined {
  const merged = new Map<string, Tally>();
  for (const { distinct } of study.data(role)) {
    if (!distinct) return undefined;
    for (const { value, rows } of distinct)
      merged.set(keyOf(value), { value, rows: rows + (merged.get(keyOf(value))?.rows ?? 0) });
  }
  return merged.size > MOST_CODES ? undefined : [...merged.values()];
}

/** Asks which values of a status column mean a failure. */
export function statusMarks(study: Study, role: Role): MarksField {
  const values = talliesOf(study, role);
  const meanings = standardMeanings(values?.map(({ value }) => value) ?? [], study.data(role)[0]?.heading);
  return {
    kind: "marks",
    id: marksId(role),
    label: "Which values mean that the unit failed?",
    hint: "The others were still working when last seen. They count too, as lives at least that long.",
    values: values ?? [],
    initial: (values ?? []).flatMap(({ value }, i) =>
      meanings[i] === undefined ? [] : [[value, meanings[i] !== SUSPENDED] as const],
    ),
    objection: values
      ? undefined
      : `This column has more than ${MOST_CODES} different values. Choose the one with the status.`,
  };
}

export function showsAny(column: Expr, values: readonly Plain[]): Expr {
  return values.length === 1
    ? shows(column, values[0])
    : op(sum(values.map((value) => shows(column, value))), ">", 0);
}

/** Whether the worksheet functions, left to themselves, read the column as the user does. */
export function isReadAsMarked(study: Study, role: Role): boolean {
  const marks = study.marks(statusMarks(study, role));
  const meanings = standardMeanings(marks.map(([value]) => value));
  return marks.every(
    ([, isFailure], i) => meanings[i] !== undefined && (meanings[i] !== SUSPENDED) === isFailure,
  );
}

/**
 * `column` with F and S for the marked values. A value that turns up later passes through, to be read as a
 * standard code or refused, and is never taken for a suspension unasked.
 */
export function asLetters(study: Study, role: Role, column: Expr): Expr {
  const marks = study.marks(statusMarks(study, role));
  const meanings = standardMeanings(marks.map(([value]) => value));
  const isInexact = (i: number) => Number(meanings[i]) > FAILED;
  const failures = marks.filter(([, isFailure], i) => isFailure && !isInexact(i)).map(([value]) => value);
  const others = marks.filter(([, isFailure]) => !isFailure).map(([value]) => value);
  const rest = others.length > 0 ? when(showsAny(column, others), "S", column) : column;
  return failures.length > 0 ? when(showsAny(column, failures), "F", rest) : rest;
}
