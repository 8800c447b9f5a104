// Measures the statistical promises of the built functions from both sides: size with power, coverage with width.
import { parseArgs } from "node:util";
import { loadAddIn, type Call } from "./addIn";
import { calibrateBounds, calibrateCurves } from "./calibration/bounds";
import { calibrateComponentLives } from "./calibration/componentLives";
import { calibrateFactors } from "./calibration/factors";
import { calibrateGroups } from "./calibration/groups";
import { calibrateRepairs } from "./calibration/repairs";
import {
  calibrateChiSquare,
  calibrateLarge,
  calibratePower,
  calibrateRounding,
  calibrateSize,
} from "./calibration/testsOfFit";
import { calibrateUpkeep } from "./calibration/upkeep";
import { calibrateWarranty } from "./calibration/warranty";
import { calibrateWear } from "./calibration/wear";
import { runParts } from "./parts";

/** Each calibration, and the samples behind its published figures. */
const CALIBRATIONS: Record<string, [(call: Call, samples: number) => Promise<void>, number]> = {
  size: [calibrateSize, 4000],
  power: [calibratePower, 500],
  rounding: [calibrateRounding, 1000],
  large: [calibrateLarge, 200],
  "chi-square": [calibrateChiSquare, 1000],
  coverage: [calibrateBounds, 2000],
  curves: [calibrateCurves, 2000],
  warranty: [calibrateWarranty, 2000],
  pca: [calibrateComponentLives, 2000],
  repairs: [calibrateRepairs, 2000],
  upkeep: [calibrateUpkeep, 500],
  groups: [calibrateGroups, 2000],
  factors: [calibrateFactors, 1000],
  wear: [calibrateWear, 1000],
};

const COMMAND = "npm run calibrate -- [--samples N]";

const { values, positionals } = parseArgs({
  options: { samples: { type: "string" } },
  allowPositionals: true,
});
if (values.samples !== undefined && !(Number(values.samples) >= 1)) throw new Error(`Usage: ${COMMAND}`);

const call = loadAddIn();
const parts = Object.entries(CALIBRATIONS).map(([name, [calibrate, usual]]) => {
  const samples = Number(values.samples ?? usual);
  const run = () => {
    console.log(`\n## ${name}, with --samples ${samples}`);
    return calibrate(call, samples);
  };
  return [name, run] as const;
});
void runParts(Object.fromEntries(parts), positionals, COMMAND);
