import { settledOn } from "../../src/data/ageSearch";
import { summarise } from "../../src/data/summary";
import { NoAnswerError } from "../../src/errors";
import { boundsAtAge, INTERVAL_KINDS, kaplanMeier } from "../../src/nonparametric/kaplanMeier";
import { eachRank, POSITIONS, rankLimit } from "../../src/nonparametric/ranks";
import { stepModel } from "../../src/nonparametric/stepModel";
import { countAtMost } from "../../src/numeric/elementary";
import { curveTable } from "../cells/curveTable";
import { isBlank } from "../cells/grid";
import { readEveryLife } from "../cells/lifeData";
import { mapPoints, NOT_NEGATIVE, readConfidence, readOptionalWord, readPoints } from "../cells/options";
import { boundedRows, cellOrFault, longTable, orEmpty, requireSpillable } from "../cells/results";
import { choice, optional, range, value, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA, PLOTTING_POSITIONS } from "./parameters";

const EIGHT = "{100;200;300;400;400;500;600;650},{1;0;1;1;0;1;1;0}";

const kmSurv = worksheetFunction({
  id: "KM.SURV",
  help: "The Kaplan-Meier survival curve: reliability straight from the data, with no distribution assumed. Handles late entry, and inspection intervals by Turnbull's method.",
  parameters: [
    ...DATA,
    optional(range("at", "An age or a range of ages, to get the survival there. Omit for the whole table.")),
    optional(
      value(
        "confidence",
        "Two-sided level of the bounds, default 0.95. With at, give it to get a row of estimate, lower and upper for each age.",
      ),
    ),
    optional(
      choice(
        "interval",
        'The scale of the bounds: "log-log" (the default), "log" (as in R) or "plain" (as in Minitab).',
        INTERVAL_KINDS,
      ),
    ),
  ],
  returns:
    "The columns `time`, `at risk`, `failures`, `suspensions`, `survival`, `std error`, `lower` and `upper`, a row for each distinct time; this table serves as a model. With `at`, the result is shaped as that of `LIFE.SURV`, and is `#N/A` past the last time while units survive.",
  examples: [
    { about: "The whole curve for five failures and three suspensions.", formula: `KM.SURV(${EIGHT})` },
    { about: "Survival at age 450, with 90% bounds.", formula: `KM.SURV(${EIGHT},,450,0.9)` },
  ],
  *calculate(times, status, counts, at, confidence, interval) {
    const level = readConfidence(confidence);
    const kind = readOptionalWord("interval", interval, INTERVAL_KINDS) ?? "log-log";
    const curve = yield* kaplanMeier(readEveryLife(times, status, counts, { isOnlySummed: true }));
    if (!at) return yield* curveTable(curve, level, kind);
    const steps = stepModel(curve.time, curve.survival);
    const reliability = (age: number) => steps.reliability(settledOn(curve.time, age));
    if (isBlank(confidence))
      return yield* mapPoints("at", at, NOT_NEGATIVE, (age) => cellOrFault(() => reliability(age)));
    const boundsAt = boundsAtAge(curve, level, kind);
    return yield* boundedRows(readPoints("at", at, NOT_NEGATIVE), (age) => ({
      ...boundsAt(age),
      estimate: reliability(age),
    }));
  },
});

const lifeRanks = worksheetFunction({
  id: "LIFE.RANKS",
  help: "The points of a probability plot: each failure's order number, adjusted for suspensions, and its probability of failure with beta limits.",
  parameters: [...DATA, PLOTTING_POSITIONS, CONFIDENCE],
  returns:
    "The columns `time`, `order`, `probability`, `lower`, `upper`, `density` and `hazard`, a row for each failed unit. `density` is the rise in probability up to the next failure time, over that span, and `hazard` is the density over 1 − probability; they stand in the last row of each time but the final one.",
  examples: [{ about: "Median ranks with 90% limits.", formula: `LIFE.RANKS(${EIGHT},,"median",0.9)` }],
  *calculate(times, status, counts, positions, confidence) {
    const level = readConfidence(confidence);
    const data = readEveryLife(times, status, counts);
    const { failures } = summarise(data);
    if (failures === 0) throw new NoAnswerError("There are no failures to rank. Check the status.");
    requireSpillable(failures + 1, "Use KM.SURV, which has a row for each distinct time.");
    const { time, order, probability, units } = eachRank(
      data,
      readOptionalWord("positions", positions, POSITIONS) ?? "benard",
    );
    const headings = ["time", "order", "probability", "lower", "upper", "density", "hazard"];
    return yield* longTable(headings, time.length, (i) => {
      const next = time[i + 1] > time[i] ? countAtMost(time, time[i + 1]) - 1 : i;
      const density = (probability[next] - probability[i]) / (time[next] - time[i]);
      const [lower, upper] = [1 - level, 1 + level].map((twice) => rankLimit(twice / 2, order[i], units));
      return [
        time[i],
        order[i],
        probability[i],
        lower,
        upper,
        orEmpty(density),
        orEmpty(density / (1 - probability[i])),
      ];
    });
  },
});

export const SURVIVAL_FUNCTIONS = [kmSurv, lifeRanks];
