import { SAME_AGE } from "../../src/data/ties";
import { InputError, NoAnswerError } from "../../src/errors";
import { countAtMost } from "../../src/numeric/elementary";
import { twoSidedZ } from "../../src/numeric/normal";
import { meanCumulative, stepAt } from "../../src/repairs/meanCumulative";
import { sumByAsset } from "../../src/repairs/repairs";
import { screenAssets } from "../../src/repairs/screen";
import { TREND_LEVEL } from "../../src/repairs/trend";
import type { ResultCell } from "../cells/grid";
import { readRepairs } from "../cells/history/repairs";
import { NOT_NEGATIVE, readConfidence, readPoints } from "../cells/options";
import { longTable, requireSpillable } from "../cells/results";
import { optional, range, worksheetFunction } from "../definition";
import { HISTORY, PUMPS, REPAIR_COSTS } from "./history";
import { CONFIDENCE } from "./parameters";

const MCF_HEADINGS = ["time", "at risk", "repairs", "mcf", "std error", "lower", "upper"];

export const repairMcf = worksheetFunction({
  id: "REPAIR.MCF",
  help: "The mean cumulative function: the repairs, or their cost, that an asset has had on average by each age. It assumes no model. A curve that bends upward shows assets that get worse.",
  keywords: ["recurrent events", "repairable", "Nelson"],
  parameters: [
    ...HISTORY,
    REPAIR_COSTS,
    CONFIDENCE,
    optional(
      range("ages", "The ages at which to read the curve. Omit for every age at which there was a repair."),
    ),
    optional(range("only", "The assets to include, such as those of one site. Omit for all.")),
  ],
  returns:
    "The columns `time`, `at risk`, `repairs`, `mcf`, `std error`, `lower` and `upper`, a row for each distinct age of a repair. The errors are Lawless and Nadeau's, and the bounds are on the log scale. Both come from how the assets differ, so one asset has none, and with fewer than about 20 at risk they are too narrow. With `ages` there is a row for each, in which `repairs` counts all so far; past the oldest asset it is empty.",
  examples: [{ about: "Three pumps, watched for 1,000 hours.", formula: `REPAIR.MCF(${PUMPS})` }],
  *calculate(assets, at, until, status, from, costs, confidence, ages, only) {
    const z = twoSidedZ(readConfidence(confidence));
    const repairs = readRepairs({ assets, at, until, status, from }, costs, only);
    if (!status && !from && repairs.age[0] === 0) {
      throw new InputError(
        "at holds a 0, which may be an empty cell. An asset with no event is listed in from or until instead. For a repair at age 0, give a status of F.",
      );
    }
    yield;
    const curve = meanCumulative(repairs);
    const isFleet = repairs.ends.filter((end) => end > 0).length > 1;
    const row = (age: number, atRisk: number, count: number, mean: number, error: number): ResultCell[] => {
      if (error === 0) return [age, atRisk, count, mean, isFleet ? 0 : "", "", ""];
      const factor = Math.exp((z * error) / mean);
      return [age, atRisk, count, mean, error, mean / factor, mean * factor];
    };
    if (!ages) {
      if (curve.age.length === 0)
        throw new NoAnswerError("The history holds no failure, so the curve stays at 0.");
      requireSpillable(curve.age.length + 1, "Give the ages at which to read the curve.");
      return yield* longTable(MCF_HEADINGS, curve.age.length, (i) =>
        row(curve.age[i], curve.atRisk[i], curve.repairs[i], curve.mean[i], curve.error[i]),
      );
    }
    const [points, ends] = [readPoints("ages", ages, NOT_NEGATIVE), repairs.ends.slice().sort()];
    return yield* longTable(MCF_HEADINGS, points.length, (i) => {
      const [below, above] = [points[i] * (1 - SAME_AGE), points[i] * (1 + SAME_AGE)];
      const atRisk = ends.length - countAtMost(ends, below);
      if (Number.isNaN(below)) return [""];
      if (atRisk === 0) return [points[i], 0];
      const count = countAtMost(repairs.age, above);
      return row(points[i], atRisk, count, stepAt(curve, "mean", above), stepAt(curve, "error", above));
    });
  },
});

export const repairAssets = worksheetFunction({
  id: "REPAIR.ASSETS",
  help: "Ranks a fleet's assets by their repairs, and names those that fail more than chance explains, allowing for their ages and for how many were looked at.",
  keywords: ["bad actors", "worst", "repairable"],
  parameters: [...HISTORY, REPAIR_COSTS],
  returns:
    "The columns `asset`, `age`, `repairs`, `expected` (the fleet's mean by that age), `p-value`, `verdict`, `cost` and `until` (when its records end), a row for each asset, the most surprising first. The p-value allows for the number of assets. At 5% or less the verdict is `fails more`, and otherwise it is empty: in a fleet of like assets, the chance that any is named is at most 5%.",
  examples: [{ about: "Five repairs of ten could well be chance.", formula: `REPAIR.ASSETS(${PUMPS})` }],
  *calculate(assets, at, until, status, from, costs) {
    const history = readRepairs({ assets, at, until, status, from }, costs);
    yield;
    const { cost, names, ends } = history;
    const spent = cost && sumByAsset(history, (i) => cost[i]);
    const records = screenAssets(history);
    requireSpillable(records.length + 1, "Analyse fewer assets at once.");
    const headings = ["asset", "age", "repairs", "expected", "p-value", "verdict", "cost", "until"];
    return yield* longTable(headings, records.length, (i) => {
      const { asset, repairs, expected, pValue } = records[i];
      const verdict = pValue <= TREND_LEVEL ? "fails more" : "";
      return [
        names[asset],
        ends[asset],
        repairs,
        expected,
        pValue,
        verdict,
        spent?.[asset] ?? "",
        history.until[asset],
      ];
    });
  },
});
