// What the report says of the lives that did not end in a failure.
import type { Study } from "../../answers/study";
import { call, columnOf, corner, countOf, op, scalar, when, working, type Expr } from "../../formula/expr";
import { counted, percent, say, whole } from "../../formula/words";
import type { FleetCells } from "../../reading/arrangements/fleets";
import type { Figure, Table } from "../../report/report";
import { failures, survivors } from "../../reading/tallies";
import { unitInBrackets } from "../shared/lives";

/** The share up to which the estimate keeps its calibration. */
const MOST_UNFINISHED = 0.6;

/** `lives` is how many the machines have in all, known or not. */
export function unfinishedLives(study: Study, lives: Expr) {
  const unfinished = scalar("Unfinished lives", op(lives, "-", failures(study)));
  const unknown = call("MAX", 0, op(unfinished, "-", survivors(study)));
  const share = op(unfinished, "/", lives);
  const figures: Figure[] = [
    { label: "Lives that ended in a failure", value: failures(study), format: "whole" },
    { label: "Unfinished lives: suspended", value: survivors(study), format: "whole" },
    { label: "Unfinished lives: unknown", value: unknown, format: "whole" },
  ];
  return {
    count: unfinished,
    figures,
    method: when(
      op(unfinished, ">", 0),
      say` Of ${whole(lives)} lives, ${whole(unfinished)} (${percent(share)}) were unfinished. The components estimate them from the same machine's other parts.`,
    ),
    cautions: [
      when(
        op(share, ">", MOST_UNFINISHED),
        say`With ${percent(share)} of the lives unfinished, the result rests largely on the model.`,
      ),
      when(
        op(unknown, ">", 0),
        say`The life is unknown for ${counted(unknown, "part")}. If one has not failed, enter its age as 7000+.`,
      ),
    ],
  };
}

const MOST_LISTED = 10;

export function likeliestToFail(
  study: Study,
  { lives, status, removed }: FleetCells,
): { table: Table; caution: Expr } {
  const remaining = working("Remaining lives", call("PCA.REMAINING", lives, status, null, null, removed), 8);
  const isDoubted = op(call("ISNUMBER", columnOf(remaining, 4)), "*", op(columnOf(remaining, 8), "<>", ""));
  return {
    table: {
      title: `Likeliest to fail next: remaining life${unitInBrackets(study)}, with 95% bounds`,
      value: corner(remaining, call("MIN", call("ROWS", remaining), MOST_LISTED + 1), 6),
      formats: ["text", "text", "number", "number", "number", "number"],
      rows: MOST_LISTED + 1,
    },
    caution: when(
      op(countOf(isDoubted), ">", 0),
      say`The age of ${counted(countOf(isDoubted), "running part")} is far beyond what the other lives foretell: see the notes under “Remaining lives” in the workings.`,
    ),
  };
}
