import { fitCounts } from "../../src/repairs/fitCounts";
import { fitHistory } from "../../src/repairs/fitHistory";
import { normalTest, TREND_LEVEL, trendOf, type TrendTest } from "../../src/repairs/trend";
import { readPeriods } from "../cells/history/periods";
import { readRepairs } from "../cells/history/repairs";
import { readSequences } from "../cells/history/sequences";
import { readConfidence } from "../cells/options";
import { powerLawTable } from "../cells/powerLawTable";
import { noteText, orEmpty } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { HISTORY, PUMPS } from "./history";
import { CONFIDENCE } from "./parameters";
import { repairAges } from "./repairAges";
import { repairAssets, repairMcf } from "./repairCurves";
import { repairLives } from "./repairLives";

const repairFit = worksheetFunction({
  id: "REPAIR.FIT",
  help: "Fits the power law (Crow-AMSAA) to the repairs of one asset or a fleet, and gives today's MTBF. A shape above 1 means that repairs come ever sooner, and below 1 that reliability grows.",
  keywords: ["MTBF", "reliability growth", "Duane", "NHPP", "repairable"],
  parameters: [...HISTORY, CONFIDENCE],
  returns:
    "A model table named `power law`, for (age / scale)^shape repairs by an age. Its rows are `shape`, `scale`, `lambda` (scale^−shape), `mtbf` (at the greatest age), `cumulative mtbf`, `failures`, `assets`, `log-likelihood`, `fit p-value`, `cov(shape, scale)` and `note`. One asset gets Crow's exact bounds; a fleet's allow for unlike assets. It serves `LIFE.HAZARD`, `LIFE.RENEWALS`, `SPARES.NEEDED`, and `COST.OPT` with `minimal repair`.",
  examples: [
    { about: "Three pumps that get worse.", formula: `REPAIR.FIT(${PUMPS})` },
    {
      about: "A prototype's test, stopped at 600 hours.",
      formula: 'REPAIR.FIT("rig",{4;15;31;70;118;205;340;520},600)',
    },
  ],
  *calculate(assets, at, until, status, from, confidence) {
    const level = readConfidence(confidence);
    const repairs = readRepairs({ assets, at, until, status, from });
    yield;
    return powerLawTable(yield* fitHistory(repairs, level));
  },
});

const repairGrowth = worksheetFunction({
  id: "REPAIR.GROWTH",
  help: "Fits the power law (Crow-AMSAA) to the number of failures in each of some consecutive periods.",
  keywords: ["MTBF", "reliability growth", "Duane", "grouped"],
  parameters: [
    range("ends", "The total running time at the end of each period. The first period starts at 0."),
    range("failures", "The failures in each period: not a running total."),
    CONFIDENCE,
    optional(value("from", "When the first period began, if ends holds dates or meter readings.")),
  ],
  returns:
    "The table of `REPAIR.FIT`. The bounds widen if the counts scatter more than chance explains, and `fit p-value` is that of a chi-square test.",
  examples: [
    { about: "Five phases of a test.", formula: "REPAIR.GROWTH({100;200;400;700;1000},{12;6;7;5;4})" },
  ],
  calculate: (ends, failures, confidence, from) =>
    powerLawTable(fitCounts(readPeriods(ends, failures, from), readConfidence(confidence))),
});

function verdictRow({ statistic, pValue }: TrendTest, sooner: string, later: string) {
  const verdict = !(pValue <= TREND_LEVEL) ? "no clear trend" : statistic > 0 ? sooner : later;
  return ["verdict", verdict, orEmpty(pValue)];
}

const TEST_HEADINGS = ["test", "statistic", "p-value"];
const testRow = (name: string, test: TrendTest) => [name, orEmpty(test.statistic), orEmpty(test.pValue)];

const repairTrend = worksheetFunction({
  id: "REPAIR.TREND",
  help: "Tests whether repairs come more or less often as assets age. The verdict is not fooled by unlike assets or by repairs that come in clusters.",
  keywords: ["Laplace", "repairable", "deteriorating"],
  parameters: [...HISTORY],
  returns:
    "The columns `test`, `statistic` and `p-value` (two-sided), with the rows `laplace`, `lewis-robinson`, `mil-hdbk-189`, `verdict` and `note`. The verdict is `improving`, `worsening` or `no clear trend`, at 5%, by a test of its own whose p-value stands beside it.",
  examples: [{ about: "Three pumps that get worse.", formula: `REPAIR.TREND(${PUMPS})` }],
  *calculate(assets, at, until, status, from) {
    const repairs = readRepairs({ assets, at, until, status, from });
    yield;
    const { laplace, lewisRobinson, handbook, robust, notes } = trendOf(repairs);
    return [
      [...TEST_HEADINGS],
      testRow("laplace", laplace),
      testRow("lewis-robinson", lewisRobinson),
      testRow("mil-hdbk-189", handbook),
      verdictRow(robust, "worsening", "improving"),
      ["note", noteText(notes)],
    ];
  },
});

const repairDrift = worksheetFunction({
  id: "REPAIR.DRIFT",
  help: "Tests whether a part's lives grow shorter or longer from one replacement to the next. If they do, one distribution does not describe them.",
  parameters: [range("lives", "The whole table of REPAIR.LIVES, in its own order.")],
  returns:
    "The columns of `REPAIR.TREND`, with the rows `order` and `verdict`: `shortening`, `lengthening` or `no clear trend`, at 5%. Only lives that ended in failure count, and each is compared with those of its own asset and part.",
  examples: [
    {
      about: "Three pumps whose repairs last ever less.",
      formula: `REPAIR.DRIFT(REPAIR.LIVES(${PUMPS},,0))`,
    },
  ],
  calculate(lives) {
    const test = normalTest(readSequences(lives).orderScore());
    return [[...TEST_HEADINGS], testRow("order", test), verdictRow(test, "shortening", "lengthening")];
  },
});

export const REPAIR_FUNCTIONS = [
  repairLives,
  repairAges,
  repairMcf,
  repairFit,
  repairGrowth,
  repairTrend,
  repairAssets,
  repairDrift,
];
