// Times the built functions from cells in to cells out, beside R and SciPy on the same data.
import { cpus } from "node:os";
import { loadAddIn } from "./addIn";
import { printComponentLives } from "./componentLives";
import { printCosts } from "./costs";
import { timeRegressionLimits } from "./factors";
import { printGrowth } from "./growth";
import { printLongest } from "./longest";
import { runParts } from "./parts";
import { printModels, printRivals } from "./races";
import { printRepairs } from "./repairs";
import { printReport } from "./report";
import { benchUpkeep } from "./upkeep";
import { printWaits } from "./waits";

const call = loadAddIn();

const USUAL = {
  waits: () => printWaits(call),
  report: printReport,
  rivals: () => printRivals(call),
  models: () => printModels(call),
  costs: () => printCosts(call),
  growth: () => printGrowth(call),
  pca: () => printComponentLives(call),
  repairs: printRepairs,
  upkeep: () => benchUpkeep(call),
};

/** Calls at their limits take minutes, so these run only by name. */
const AT_LIMITS = { longest: () => printLongest(call), regression: () => timeRegressionLimits(call) };

const named = process.argv.slice(2);
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.version}. Medians of repeated calls on generated data.`,
);
void runParts({ ...USUAL, ...AT_LIMITS }, named.length > 0 ? named : Object.keys(USUAL), "npm run bench --");
