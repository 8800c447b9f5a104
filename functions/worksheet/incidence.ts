import { InputError, NoAnswerError } from "../../src/errors";
import { requireWithin } from "../../src/limits";
import { incidence } from "../../src/modes/incidence";
import { rounded } from "../../src/wording";
import { readCauses } from "../cells/labels";
import { NOT_NEGATIVE, readPoints } from "../cells/options";
import { longTable, orEmpty, requireSpillable } from "../cells/results";
import { range, worksheetFunction } from "../definition";
import { CAUSES, COUNTS, RUNNING, TIMES } from "./parameters";

const MOST_CELLS = 10_000_000;

export const modesIncidence = worksheetFunction({
  id: "MODES.INCIDENCE",
  help: "The fraction of all units lost to each failure cause by given ages. It assumes no distribution, and does not take the causes to be independent.",
  keywords: ["cumulative incidence", "Aalen-Johansen", "competing risks"],
  parameters: [TIMES, CAUSES, range("at", "The ages by which to count."), COUNTS, RUNNING],
  returns:
    "The column `time`, then one for each cause, the most frequent first, with a row for each of `at` (Aalen-Johansen). A row adds up to one less the Kaplan-Meier survival. It is empty past the last age in the data, if units still run then.",
  examples: [
    {
      about: "Ten tyres, by 20 and by 35 months.",
      formula:
        'MODES.INCIDENCE({8;12;19;22;25;27;30;34;36;40},{"cut";"cut";"wear";"cut";"wear";"wear";"running";"wear";"wear";"running"},{20;35})',
    },
  ],
  *calculate(times, causes, at, counts, running) {
    const caused = readCauses(times, causes, counts, running);
    const ages = readPoints("at", at, NOT_NEGATIVE);
    if (ages.every(Number.isNaN)) throw new InputError("at holds no age. Give the ages by which to count.");
    requireSpillable(ages.length + 1, "Give fewer ages in at.");
    requireWithin(
      ages.length * caused.labels.length,
      MOST_CELLS,
      "ages times causes",
      "Give fewer ages in at.",
    );
    yield;
    const { labels, lost, horizon } = incidence(caused, ages);
    if (lost[0].every(Number.isNaN)) {
      throw new NoAnswerError(
        `at lies past the data, which end at ${rounded(horizon, 6)} with units still running. Give an earlier age, or use MODES.FIT to extrapolate.`,
      );
    }
    const rows = yield* longTable([], ages.length, (row) =>
      [ages[row], ...lost.map((cause) => cause[row])].map(orEmpty),
    );
    return [["time", ...labels], ...rows];
  },
});
