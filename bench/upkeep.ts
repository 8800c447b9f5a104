import { Random } from "../src/numeric/random";
import { column, type Call } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { weibullLives } from "./samples";
import { inMs, medianTime } from "./timing";

/** Prints the times of the upkeep functions, on a Weibull fit whose mean life is about 900. */
export async function benchUpkeep(call: Call): Promise<void> {
  const random = new Random(1);
  const model = await call("WEIBULL.MLE", column(weibullLives(30, random)));
  const [few, many] = [50, 1_000_000].map((size) => column(weibullLives(size, random)));
  const cases: [string, () => unknown][] = [
    ["`COST.RISK`", () => call("COST.RISK", model, 1, 5)],
    ["`COST.RISK`, in blocks", () => call("COST.RISK", model, 1, 5, null, null, "block")],
    ["`LIFE.RENEWALS` at 1,000 mean lives", () => call("LIFE.RENEWALS", model, [[900_000]])],
    ["`SPARES.NEEDED`, 50 ages", () => call("SPARES.NEEDED", model, few, 1000)],
    ["`SPARES.NEEDED`, a million ages", () => call("SPARES.NEEDED", model, many, 1000)],
    ["The same for 1,000 mean lives", () => call("SPARES.NEEDED", model, many, 900_000)],
  ];
  printTitle("Upkeep", ["Call", "Time"]);
  for (const [name, work] of cases) printRow([name, inMs(await medianTime(work))]);
}
