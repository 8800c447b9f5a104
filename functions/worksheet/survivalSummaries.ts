import { settledOn } from "../../src/data/ageSearch";
import { riskSets } from "../../src/data/riskSets";
import { requireExactAges, summarise } from "../../src/data/summary";
import { productLimit } from "../../src/nonparametric/kaplanMeier";
import { lifeTable } from "../../src/nonparametric/lifeTable";
import { logRank } from "../../src/nonparametric/logRank";
import { nelsonAalen } from "../../src/nonparametric/nelsonAalen";
import { unfailedBound } from "../../src/nonparametric/noFailure";
import { medianLife, restrictedMean, unfailedMeanBound } from "../../src/nonparametric/restrictedMean";
import { clamp } from "../../src/numeric/elementary";
import { twoSidedZ } from "../../src/numeric/normal";
import type { Fault } from "../cells/grid";
import { readGroups } from "../cells/labels";
import { readEveryLife } from "../cells/lifeData";
import { POSITIVE, readBreaks, readConfidence, readOptionalNumber } from "../cells/options";
import { longTable, noteText, orEmpty, requireSpillable } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA } from "./parameters";

const EXAMPLE_DATA = "{100;200;300;400;400;500;600;650},{1;0;1;1;0;1;1;0}";

const NO_MEDIAN: Fault = {
  code: "#N/A",
  message:
    "More than half the units outlive the data, so the median is not reached. Fit a distribution to estimate it.",
};

const kmMean = worksheetFunction({
  id: "KM.MEAN",
  help: "Mean and median life from the Kaplan-Meier curve, with no distribution assumed. The mean counts life only up to limit, so it is too low while units still run.",
  parameters: [
    ...DATA,
    optional(value("limit", "The age up to which life is counted. Default: the last time in the data.")),
    CONFIDENCE,
  ],
  returns:
    "The rows `mean`, `median` and `limit`, under `estimate`, `std error`, `lower` and `upper`. The median is `#N/A` if the curve stays above a half, and a bound that the data do not reach is empty.",
  examples: [{ about: "Five failures and three suspensions.", formula: `KM.MEAN(${EXAMPLE_DATA})` }],
  *calculate(times, status, counts, limit, confidence) {
    const level = readConfidence(confidence);
    const data = readEveryLife(times, status, counts);
    requireExactAges(data, "KM.MEAN", "Use LIFE.MEAN on a fitted distribution.");
    yield;
    const curve = productLimit(riskSets(data));
    const { firstFailure, lastAge } = summarise(data);
    const upTo = settledOn(curve.time, readOptionalNumber("limit", limit, POSITIVE) ?? lastAge);
    const { estimate, standardError } = restrictedMean(curve, upTo);
    const bound = (side: number) => clamp(estimate + side * twoSidedZ(level) * standardError, 0, Infinity);
    const lower = firstFailure >= upTo ? unfailedMeanBound(curve, upTo, level) : bound(-1);
    yield;
    const median = medianLife(curve, level);
    return [
      ["kaplan-meier", "estimate", "std error", "lower", "upper"],
      ["mean", estimate, standardError, lower, bound(1)],
      [
        "median",
        Number.isNaN(median.estimate) ? NO_MEDIAN : median.estimate,
        "",
        orEmpty(median.lower),
        orEmpty(median.upper),
      ],
      ["limit", upTo],
    ];
  },
});

const kmHazard = worksheetFunction({
  id: "KM.HAZARD",
  help: "The Nelson-Aalen cumulative hazard, with no distribution assumed. Plotted against age, it bends up for wear-out and down for early failures.",
  parameters: [...DATA, CONFIDENCE],
  returns:
    "The columns `time`, `cumulative hazard`, `std error`, `lower` and `upper`, a row for each distinct time. The bounds are symmetric on the log scale; before the first failure, the upper one is the exact one for the units at risk.",
  examples: [{ about: "Five failures and three suspensions.", formula: `KM.HAZARD(${EXAMPLE_DATA})` }],
  *calculate(times, status, counts, confidence) {
    const level = readConfidence(confidence);
    const z = twoSidedZ(level);
    const data = readEveryLife(times, status, counts);
    yield;
    const { time, atRisk, cumulativeHazard, standardError } = nelsonAalen(data);
    requireSpillable(time.length + 1, "Round the times.");
    return yield* longTable(
      ["time", "cumulative hazard", "std error", "lower", "upper"],
      time.length,
      (i) => {
        const hazard = cumulativeHazard[i];
        if (hazard === 0) return [time[i], 0, 0, 0, orEmpty(-Math.log(unfailedBound(atRisk[i], level)))];
        const factor = Math.exp((z * standardError[i]) / hazard);
        return [time[i], hazard, standardError[i], hazard / factor, hazard * factor];
      },
    );
  },
});

const kmLogRank = worksheetFunction({
  id: "KM.LOGRANK",
  help: "Tests whether two or more groups, such as suppliers, lots or fleets, differ in life. A p-value below 0.05 says they do. It can miss curves that cross.",
  parameters: [range("groups", "For each time, the name or number of its group."), ...DATA],
  returns: "The rows `statistic` (chi-square), `df`, `p-value` and `note`, each a label and a value.",
  examples: [
    {
      about: "Two suppliers, with one unit of each still running.",
      formula:
        'KM.LOGRANK({"north";"north";"north";"north";"south";"south";"south";"south"},{90;140;180;260;230;310;380;400},{1;1;1;0;1;1;1;0})',
    },
  ],
  *calculate(groups, times, status, counts) {
    const { statistic, degrees, pValue, notes } = yield* logRank(
      readGroups(groups, { times, status, counts }),
    );
    return [
      ["statistic", statistic],
      ["df", degrees],
      ["p-value", pValue],
      ["note", noteText(notes)],
    ];
  },
});

const lifeTableFunction = worksheetFunction({
  id: "LIFE.TABLE",
  help: "An actuarial life table: the failures, survival and failure rate in each age interval, with no distribution assumed.",
  parameters: [
    range(
      "breaks",
      "The limits of the intervals, ascending, such as {0;500;1000}. A life at a limit belongs to the interval that ends there.",
    ),
    ...DATA,
  ],
  returns:
    "The columns `from`, `to`, `at risk` (units entering), `failures`, `suspensions`, `survival` (at `to`, with a unit suspended before then exposed for half the interval), `density` and `hazard` (failures over units at risk and width).",
  examples: [{ about: "Intervals of 250 hours.", formula: `LIFE.TABLE({0;250;500;750},${EXAMPLE_DATA})` }],
  calculate: (breaks, times, status, counts) => [
    ["from", "to", "at risk", "failures", "suspensions", "survival", "density", "hazard"],
    ...lifeTable(readEveryLife(times, status, counts), readBreaks(breaks)).map((row) => [
      row.from,
      row.to,
      row.atRisk,
      row.failures,
      row.suspensions,
      ...[row.survival, row.density, row.hazard].map(orEmpty),
    ]),
  ],
});

export const SURVIVAL_SUMMARY_FUNCTIONS = [kmMean, kmHazard, kmLogRank, lifeTableFunction];
