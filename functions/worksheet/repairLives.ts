import { NoAnswerError } from "../../src/errors";
import { renewalLives, type RowLabels } from "../../src/repairs/lives";
import type { Grid, ResultCell } from "../cells/grid";
import { readHistory } from "../cells/history";
import { besideEvents } from "../cells/history/events";
import { readRowLabels } from "../cells/history/names";
import { RENEWAL_HEADINGS } from "../cells/history/sequences";
import { longTable, requireSpillable } from "../cells/results";
import { optional, range, worksheetFunction } from "../definition";
import { HISTORY } from "./history";

export const repairLives = worksheetFunction({
  id: "REPAIR.LIVES",
  help: "Turns a log of work orders into the lives of a part that is replaced each time: from one change to the next, and from the last to the end of the records.",
  parameters: [
    ...HISTORY,
    optional(
      range(
        "parts",
        "The part that each event changed. Each part of each asset then has its own history, and a row with no part is only a reading.",
      ),
    ),
    optional(
      range("labels", "Any label of each event, such as its cause, supplier or site, to carry to the lives."),
    ),
  ],
  returns:
    "The columns of `LIFE.DATA`, then `asset`, and `part` and `label` if those are given. A failure or a planned change renews the part; a row marked `reading` does not. With no `from`, the stretch before the first change has no known age and is left out. With `from`, every asset is taken to have every part. Stretches of 0 are dropped, and of two events at one time the failure ends the life. A life has the label of the event that ended it, or of the last event if it is still open.",
  examples: [
    {
      about: "Two pumps watched until hour 1,000. One seal was changed as planned.",
      formula: 'REPAIR.LIVES({"a";"b";"a";"a";"b"},{100;130;350;700;640},1000,{"F";"F";"F";"S";"F"})',
    },
  ],
  *calculate(assets, at, until, status, from, partRange, labelRange) {
    const { log, events } = readHistory({ assets, at, until, status, from }, false);
    const labelsIn = (argument: string, grid: Grid | null): RowLabels | undefined =>
      grid ? readRowLabels(besideEvents(events.atColumn, argument, grid), log.kind) : undefined;
    const [parts, labels] = [labelsIn("parts", partRange), labelsIn("labels", labelRange)];
    yield;
    const lives = renewalLives(log, parts, labels);
    if (lives.length === 0) {
      throw new NoAnswerError(
        "The history holds no life of known length. Give from, when the assets were new, or an until that is later than the last event.",
      );
    }
    requireSpillable(lives.length + 1, "Analyse fewer assets at once.");
    const headings: string[] = [...RENEWAL_HEADINGS];
    if (parts) headings.push("part");
    if (labels) headings.push("label");
    return yield* longTable(headings, lives.length, (i) => {
      const row: ResultCell[] = [
        lives.time[i],
        lives.status[i] ? "F" : "S",
        1,
        "",
        "",
        log.names[lives.asset[i]],
      ];
      if (parts) row.push(parts.names[lives.part[i]]);
      if (labels) row.push(labels.names[lives.label[i]] ?? "");
      return row;
    });
  },
});
