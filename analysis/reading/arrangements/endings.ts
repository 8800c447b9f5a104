// How the lives of a table with a row for each unit ended: by its status column, or else by its causes.
import { listed } from "../../../src/wording";
import type { Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import type { Plain } from "../../cell";
import { call, isEmpty, op, scalar, when, type Expr } from "../../formula/expr";
import { joined, say, whole } from "../../formula/words";
import { isDates, isGapAt, shown } from "../columnKinds";
import { isGap } from "../profile";
import type { Role } from "../role";
import { showsAny } from "../rows";
import { failures, survivors } from "../tallies";
import { asLetters, isMarkedAt, statusMarks, valuesMarked, valuesOfRemovals } from "./marks";
import { observationsOf } from "./observations";
import { CAUSE, STATUS } from "./roles";

/** The role that tells which units failed, if any does. */
export const endingRole = (study: Study): Role | undefined => [STATUS, CAUSE].find((role) => study.has(role));

/** A column of dates tells a failure by having one. */
const isByDate = (study: Study, role: Role) => isDates(study.data(role)[0]) && !study.draft.isReleased;

const cellsOf = (study: Study, role: Role) =>
  study.column(isByDate(study, role) ? { ...role, holds: "date", mayBeEmpty: true } : role);

export function endingQuestions(study: Study): Field[] {
  const role = endingRole(study);
  return role && !isByDate(study, role) ? [statusMarks(study, role)] : [];
}

/** F or S for each row. */
export function endingLetters(study: Study): Expr {
  const role = endingRole(study);
  if (!role) return "F";
  return isByDate(study, role)
    ? when(isEmpty(cellsOf(study, role)), "S", "F")
    : asLetters(study, role, cellsOf(study, role));
}

export const endingCells = (study: Study): Expr => {
  const role = endingRole(study);
  return role ? cellsOf(study, role) : null;
};

export function endsInFailure(study: Study): (row: number) => boolean {
  const role = endingRole(study);
  if (!role) return () => true;
  return isByDate(study, role) ? (row) => !isGapAt(study.data(role)[0], row) : isMarkedAt(study, role);
}

/** Whether no value, as answered, means a unit that has not failed. */
export function marksOnlyFailures(study: Study): boolean {
  const role = endingRole(study);
  if (!role) return true;
  return (
    !isByDate(study, role) &&
    !study.fault(statusMarks(study, role)) &&
    valuesMarked(study, role, false).length === 0
  );
}

function removals(study: Study): Plain[] {
  const role = endingRole(study);
  return role && !isByDate(study, role) ? valuesOfRemovals(study, role) : [];
}

/** Whether each row's unit was taken out without having failed. */
export const isRemoved = (study: Study): Expr => showsAny(endingCells(study), removals(study));

const MOST_NAMED = 6;

/** " (Scheduled, Upgrade)", or nothing. */
export function inBrackets(values: readonly Plain[]): string {
  const names = values.slice(0, MOST_NAMED).map(shown);
  if (values.length > MOST_NAMED) return ` (${listed([...names, `${values.length - MOST_NAMED} more`])})`;
  return values.every(isGap) && values.length < 2
    ? values.length
      ? " (no entry)"
      : ""
    : ` (${names.join(", ")})`;
}

/** "32 failed (Failed); 26 were removed (Scheduled); 12 still ran." `isByEnd`: a gap in the ends is what runs. */
export function endingsInWords(study: Study, { isByEnd = false, until = "" as Expr } = {}): Expr {
  const role = study.questions.some(({ kind }) => kind === "marks") ? endingRole(study) : undefined;
  const removed = role ? removals(study) : [];
  const others = role ? valuesMarked(study, role, false).filter((value) => !removed.includes(value)) : [];
  const { times, counts } = observationsOf(study);
  const isCounted = op(isRemoved(study), "*", op(op(times, "<>", ""), "*", op(times, "<>", 0)));
  const taken =
    removed.length > 0 ? scalar("Units removed", call("SUM", when(isCounted, counts ?? 1, 0))) : 0;
  const running = taken ? op(survivors(study), "-", taken) : survivors(study);
  const named = inBrackets(isByEnd ? others.filter((value) => !isGap(value)) : others);
  return joined([
    say`${whole(failures(study))} failed${role ? inBrackets(valuesMarked(study, role, true)) : ""}; `,
    taken
      ? say`${whole(taken)} ${when(op(taken, "=", 1), "was", "were")} removed${inBrackets(removed)}; `
      : "",
    when(op(running, "=", 0), "none still ran.", say`${whole(running)} still ran${until}${named}.`),
  ]);
}
