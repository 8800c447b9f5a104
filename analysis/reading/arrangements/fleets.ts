// What the arrangements of machines and their parts' lives have in common.
import { listed } from "../../../src/wording";
import type { MarksField } from "../../answers/field";
import type { Study } from "../../answers/study";
import type { Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import type { Arrangement } from "../arrangement";
import { isGapAt, shown } from "../columnKinds";
import { isGap } from "../profile";
import type { Role } from "../role";
import { keptRows } from "../rows";
import type { DataColumn } from "../table";
import { failures, survivors } from "../tallies";
import { meaningsIn, statusMarks, valuesMarked } from "./marks";

/** The arguments of the PCA functions. The blocks have one shape. */
export interface FleetCells {
  readonly lives: Expr;
  readonly status: Expr;
  /** TRUE where a part was taken out without having failed. */
  readonly removed: Expr;
  readonly rows: Expr;
  /** Whether the first column names the machines. */
  readonly hasNames: boolean;
  /** How many the data have today. */
  readonly parts: number;
  /** Whether, today, some lives may be suspended or unknown. */
  readonly isUnfinished: boolean;
  /** A version 1 analysis that takes its suspensions as failures in the components. */
  readonly isNaive?: boolean;
}

export interface FleetArrangement extends Arrangement {
  fleet(study: Study): FleetCells;
}

export const fleetOf = (study: Study) => (study.draft.arrangement as FleetArrangement).fleet(study);

/** Whether a row holds a life that is written as `7000+`. */
export const hasPlusAt = ({ cells, hasMarks }: DataColumn, row: number) =>
  hasMarks && /^\s*[>≥]|\+/.test(String(cells[row]));

/** A life that a PCA cannot use, as a problem cell. */
export function leftCensoredIn(columns: readonly DataColumn[], row: number) {
  const column = columns.find(({ cells, hasMarks }) => hasMarks && /^\s*[<≤]/.test(String(cells[row])));
  return column && { column, message: "gives only a limit. Enter the age at failure, or clear the cell." };
}

/** Asks which values mean a failure. An empty status needs no meaning beside a life that is empty or marked. */
export function marksBeside(study: Study, role: Role, lives: readonly DataColumn[]): MarksField {
  const field = statusMarks(study, role);
  const lacksStatus = (status: DataColumn, k: number) =>
    keptRows(study, 0).some(
      (row) => isGapAt(status, row) && lives[k].values[row] > 0 && !hasPlusAt(lives[k], row),
    );
  if (study.data(role).some(lacksStatus)) return field;
  const isOpen = meaningsIn(study, role).some(({ value, meaning }) => !isGap(value) && !meaning?.isEvident);
  return {
    ...field,
    values: field.values.filter(({ value }) => !isGap(value)),
    ask: isOpen ? field.ask : undefined,
  };
}

const MOST_NAMED = 6;

export function someOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return listed(more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names);
}

/** "182 lives ended in a failure (Failed); 52 did not (Running)." `role` is that of the status, if one is read. */
export function livesInWords(study: Study, role?: Role): Expr {
  const [ofFailures, ofOthers] = [true, false].map((asFailure) => {
    const values = role ? valuesMarked(study, role, asFailure).filter((value) => !isGap(value)) : [];
    return values.length > 0 ? ` (${someOf(values.map(shown))})` : "";
  });
  return say`${whole(failures(study))} lives ended in a failure${ofFailures}; ${whole(survivors(study))} did not${ofOthers}.`;
}
