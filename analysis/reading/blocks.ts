// A label that is written once over its rows, as merged cells and pivot tables have it.
import { headingSays } from "../../functions/cells/vocabulary/headings";
import { namesRemark } from "../../functions/cells/vocabulary/recordWords";
import type { Cell } from "../cell";
import { wordMeaning } from "./meanings";
import { isGap, type Profile } from "./profile";

/** Such labels stand at the left. Further right, a sparse column is one of remarks or causes. */
const LAST_COLUMN = 1;

export function labelsBlocks(found: Profile, heading: string, index: number, first: Cell): boolean {
  const labels = (found.distinct ?? []).filter(({ value }) => !isGap(value));
  const isAboutUnits =
    namesRemark(heading) || headingSays(heading, "cause") || headingSays(heading, "status");
  return (
    index <= LAST_COLUMN &&
    found.kind === "text" &&
    first !== "" &&
    found.gaps >= 2 * found.filled &&
    labels.length > 1 &&
    labels.every(({ value, rows }) => rows === 1 && !wordMeaning(value)) &&
    !isAboutUnits
  );
}

/** The cells with each label repeated in the empty ones of `rows` under it. */
export function filledDown(cells: readonly Cell[], rows: readonly number[]): Cell[] {
  const filled = [...cells];
  rows.forEach((row, i) => (filled[row] = cells[row] === "" && i > 0 ? filled[rows[i - 1]] : cells[row]));
  return filled;
}
