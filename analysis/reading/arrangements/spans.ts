// What registers by date and by meter reading share: a life is its end less its start.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import type { Study } from "../../answers/study";
import { isError } from "../../cell";
import { call, dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import type { Finding } from "../arrangement";
import { isGapAt, keyAt, shown } from "../columnKinds";
import { valuesOf } from "../notation";
import type { Role } from "../role";
import { ENDING_CLUES } from "../statusClues";
import { endingCells, endingLetters, endingRole, endsInFailure, isRemoved } from "./endings";
import { observationsOf, type Observations } from "./observations";
import { COUNT, STATUS } from "./roles";

export const ENDING: Role = {
  ...STATUS,
  label: "Status or reason for removal",
  hint: "Only if some units with an end did not fail.",
  clues: ENDING_CLUES,
};

export interface Span {
  readonly starts: Expr;
  /** Empty while the unit runs. */
  readonly ends: Expr;
  /** Where a unit with no end had got to. */
  readonly latest: Expr;
  age(length: Expr): Expr;
  readonly title: string;
}

/** Whether each row's status names a failure in so many words. An empty one goes by the end alone. */
const isSaidToFail = (study: Study) =>
  op(op(endingLetters(study), "=", "F"), "*", op(endingCells(study), "<>", ""));

export function observeSpans(
  study: Study,
  { starts, ends, latest, age, title }: Span,
  entries?: Expr,
): Observations {
  const last = when(isEmpty(ends), latest, ends);
  // A unit that started after the records end has no life in them yet.
  const length = when(op(isEmpty(ends), "*", op(starts, ">", last)), 0, op(last, "-", entries ? 0 : starts));
  // Excel would read text by the viewer's locale, so that is made an error; so is a failure with no end.
  const areNumbers = op(call("ISNUMBER", starts), "*", call("ISNUMBER", last));
  const isDated =
    endingRole(study) && !study.draft.isReleased
      ? when(op(isEmpty(ends), "*", isSaidToFail(study)), 0, areNumbers)
      : areNumbers;
  const times = dataColumn(title, whereFilled(starts, when(isDated, age(length), call("NA"))));
  const status = whereFilled(starts, when(isEmpty(ends), "S", endingLetters(study)));
  return {
    times,
    status: dataColumn("Failed or suspended", status),
    counts: study.column(COUNT),
    entries,
    recorded: ends,
  };
}

export function spanFailsAt(study: Study, ended: Role): (row: number) => boolean {
  const fails = endsInFailure(study);
  return (row) => !isGapAt(study.data(ended)[0], row) && fails(row);
}

/** `removedOn` is filled for the units that another column shows to be gone. */
export function spanIsRunning(study: Study, removedOn: Expr = null): Expr {
  const isGone = removedOn ? op(isRemoved(study), "+", op(removedOn, "<>", "")) : isRemoved(study);
  return op(op(observationsOf(study).status, "=", "S"), "*", when(isGone, 0, 1));
}

/** Finds an end before its start, and a failure with no end. */
export function spanCheck(
  study: Study,
  started: Role,
  ended: Role,
  backwards: string,
): (row: number) => Finding | undefined {
  const [[start], [end]] = [study.data(started), study.data(ended)];
  const [startAt, endAt, fails] = [valuesOf(study, start), valuesOf(study, end), endsInFailure(study)];
  const role = study.draft.isReleased ? undefined : endingRole(study);
  const ending = role && study.data(role)[0];
  return (row) => {
    if (endAt(row) < startAt(row)) return { column: end, message: backwards };
    const said = ending?.cells[row] ?? "";
    if (!ending || isError(said) || keyAt(ending, row) === "" || !fails(row) || !isGapAt(end, row))
      return undefined;
    return {
      column: end,
      message: `is empty, but “${ending.name}” says “${shown(said)}”. Enter when it failed.`,
    };
  };
}

/** An end that is not headed as a failure, with no reason beside it, may as well be a planned removal. */
export function unexplainedEndsCaution(study: Study, ended: Role): string {
  const [{ name, heading, filled }] = study.data(ended);
  if (endingRole(study) || filled === 0 || headingSays(heading, "failures")) return "";
  return `Every unit with a “${name}” was read as failed. If some were removed for another reason, add a column that says so.`;
}
