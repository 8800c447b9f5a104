// Asks which values of a column mean a failure, and turns the column into F and S.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { FAILED } from "../../../src/data/lifeData";
import { counted, listed } from "../../../src/wording";
import { marksId, type Marks, type MarksField } from "../../answers/field";
import type { Study } from "../../answers/study";
import type { Plain } from "../../cell";
import { when, type Expr } from "../../formula/expr";
import { isGapAt, keyAt, shown } from "../columnKinds";
import { meaningsOf, saysFailed, type Meaning, type Witness } from "../meanings";
import { isGap, keyOf, type Tally } from "../profile";
import type { Role } from "../role";
import { MOST_TICKED, showsAny, ticked } from "../rows";
import { standardMeanings } from "../standardCodes";
import { MOST_CAUSES, MOST_CODES, witnessFor } from "../statusClues";
import type { DataColumn } from "../table";

function talliesOf(study: Study, role: Role): Tally[] | undefined {
  const merged = new Map<string, Tally>();
  for (const { distinct } of study.data(role)) {
    if (!distinct) return undefined;
    for (const { value, rows } of distinct)
      merged.set(keyOf(value), { value, rows: rows + (merged.get(keyOf(value))?.rows ?? 0) });
  }
  return merged.size > MOST_CAUSES ? undefined : [...merged.values()];
}

/** A column of causes has no end of ways to fail, so a value that turns up later is one more. */
function holdsCauses(study: Study, role: Role): boolean {
  const values = talliesOf(study, role) ?? [];
  const isNamed = headingSays(study.data(role)[0]?.heading ?? "", "cause");
  return (
    role.holds === "label" ||
    values.length > MOST_CODES ||
    (isNamed && !values.some(({ value }) => saysFailed(value)))
  );
}

/** The column that is empty while a unit runs, where the arrangement has one. */
function endedColumn(study: Study): DataColumn | undefined {
  const roles = study.draft.arrangement?.tables[0].roles ?? [];
  const ended = roles.find(({ id }) => id === "ended");
  return ended && study.data(ended)[0];
}

/** Whether the role's columns are empty only beside an empty age, where they say nothing. */
function areGapsIdle(study: Study, role: Role): boolean {
  const aged = study.draft.arrangement?.tables[0].roles.find(({ holds, later }) => holds === "age" && !later);
  const [ages, rows] = [aged && !aged.mayBeEmpty ? study.data(aged) : [], study.tableOf(role)?.rows ?? []];
  return study
    .data(role)
    .every((column, i) => ages[i] && rows.every((row) => !isGapAt(column, row) || isGapAt(ages[i], row)));
}

/** "Censored", of "Belt censored" and "Fan censored". */
function sharedHeading(columns: readonly DataColumn[]): string {
  const [first = [], ...others] = columns.map(({ heading }) => heading.split(/[\s_]+/));
  const shared = first.filter((word) => others.every((other) => other.includes(word)));
  return others.length > 0 && shared.length > 0 ? shared.join(" ") : (columns[0]?.heading ?? "");
}

/** Each value of the role's columns, with what the sheet shows it to mean. */
export function meaningsIn(study: Study, role: Role): (Tally & { meaning?: Meaning })[] {
  return study.once(`meanings ${role.id}`, () => {
    const [tallies, columns, table] = [talliesOf(study, role) ?? [], study.data(role), study.tableOf(role)];
    const seen =
      table && columns.length === 1 ? witnessFor(columns[0], table, endedColumn(study)) : undefined;
    const witness: Witness = (value) =>
      isGap(value) && areGapsIdle(study, role) ? { is: "running", isEvident: true } : seen?.(value);
    const heading = sharedHeading(columns);
    const areCauses = role.holds === "label" || headingSays(heading, "cause");
    const meanings = meaningsOf(
      tallies.map(({ value }) => value),
      heading,
      { areCauses, witness },
    );
    return tallies.map((tally, i) => ({ ...tally, meaning: meanings[i] }));
  });
}

const MOST_QUOTED = 5;

/** Values with their counts of rows, for a question. */
export function quoted(values: readonly Tally[]): string {
  const some = values
    .slice(0, MOST_QUOTED)
    .map(
      ({ value, rows }) =>
        `${value === "" ? "an empty cell" : `“${shown(value)}”`} (${counted(rows, "row")})`,
    );
  return listed(values.length > MOST_QUOTED ? [...some, `${values.length - MOST_QUOTED} more`] : some);
}

/** Asks which values of a status column mean a failure. */
export function statusMarks(study: Study, role: Role): MarksField {
  const values = meaningsIn(study, role);
  const marksWhere = (isEvident: boolean): Marks =>
    values.flatMap(({ value, meaning }) =>
      meaning?.isEvident === isEvident ? [[value, meaning.is === "failure"] as const] : [],
    );
  const open = values.filter(({ meaning }) => !meaning?.isEvident);
  const field: MarksField = {
    kind: "marks",
    id: marksId(role),
    label: "Which values mean that the unit failed?",
    hint: "The others were still working when last seen. They count too, as lives at least that long.",
    prompt: "Tick the values that mean a failure.",
    ask:
      open.length > 0
        ? `Which values of “${study.data(role)[0].name}” mean that the unit failed? The sheet does not settle ${quoted(open)}.`
        : undefined,
    values,
    initial: marksWhere(true),
    suggested: marksWhere(false),
  };
  const others = study.marks(field).length - ticked(study.marks(field)).length;
  const isTooVaried = (values.length === 0 && study.has(role)) || others > MOST_TICKED;
  return isTooVaried
    ? { ...field, objection: "This column has too many different values. Choose the one with the status." }
    : field;
}

/** The values that the user has, or has not, marked as failures. */
export const valuesMarked = (study: Study, role: Role, asFailure: boolean): Plain[] =>
  study
    .marks(statusMarks(study, role))
    .flatMap(([value, isFailure]) => (isFailure === asFailure ? [value] : []));

/** The values of units that were taken out without having failed. */
export function valuesOfRemovals(study: Study, role: Role): Plain[] {
  const isRemoval = (value: Plain) =>
    meaningsIn(study, role).some((entry) => entry.value === value && entry.meaning?.is === "planned");
  return valuesMarked(study, role, false).filter(isRemoval);
}

/** Tells whether a row of the role's column is marked as a failure. */
export function isMarkedAt(study: Study, role: Role): (row: number) => boolean {
  const keys = new Set(valuesMarked(study, role, true).map((value) => (isGap(value) ? "" : keyOf(value))));
  return (row) => keys.has(keyAt(study.data(role)[0], row));
}

/**
 * `column` with F and S for the marked values. A status that turns up later passes through, to be read as a
 * standard code or refused, and is never taken for a suspension unasked.
 */
export function asLetters(study: Study, role: Role, column: Expr): Expr {
  const others = valuesMarked(study, role, false);
  if (holdsCauses(study, role)) {
    const isGapAFailure = valuesMarked(study, role, true).includes("");
    return when(showsAny(column, isGapAFailure ? others : [...new Set(["", ...others])]), "S", "F");
  }
  const failures = valuesMarked(study, role, true);
  const codes = standardMeanings([...failures, ...others]);
  // A failure of unknown age, such as L, keeps its code.
  const exact = failures.filter((_, i) => !(Number(codes[i]) > FAILED));
  const rest = others.length > 0 ? when(showsAny(column, others), "S", column) : column;
  return exact.length > 0 ? when(showsAny(column, exact), "F", rest) : rest;
}
