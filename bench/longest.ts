// Holds the costs that src/fit/effort.ts reckons with to the clock: what is not refused must end within a minute.
import { Random } from "../src/numeric/random";
import { column, type Call, type Cells } from "./addIn";
import { printRow, printTitle } from "./markdown";
import { asRanges, EARLY_AND_WORN, OBSERVED } from "./samples";
import { verdict } from "./timing";

/** The time is measured on this share of the most that is allowed, and scaled up. */
const SHARE = 0.03;

/** The limit that the refusal of `asked` names. */
async function mostAllowed(run: (count: number) => Promise<Cells>, asked: number): Promise<number> {
  const message = await run(asked).then(
    () => "",
    (error: Error) => error.message,
  );
  const limit = /the limit is ([\d,]*\d)/.exec(message)?.[1];
  if (!limit) throw new Error(`${asked} were not refused as too many. ${message}`);
  return Number(limit.replaceAll(",", ""));
}

export async function printLongest(call: Call): Promise<void> {
  const lives = await call("LIFE.DATA", ...asRanges(OBSERVED.staggered(900, new Random(1), EARLY_AND_WORN)));
  const few = lives.slice(0, 401);
  const ages = (count: number) => column(Array.from({ length: count }, (_, i) => 100 + (1000 * i) / count));
  printTitle("The longest calls that are not refused", [
    "Call",
    "Distribution",
    "Most allowed",
    "Time",
    "Target",
  ]);
  for (const name of ["lognormal", "gamma", "weibull mixture"]) {
    const model = await call("LIFE.FIT", name, few);
    const bounded = (id: string, bounds: string) => (count: number) =>
      call(
        id,
        model.map((row) => (row[0] === "bounds" ? row.with(1, bounds) : row)),
        ages(count),
        0.95,
        few,
      );
    const calls = {
      "`KS.TEST` on 900 rows: replicates": (count: number) =>
        call("KS.TEST", [[name]], lives, null, null, count),
      "`LIFE.SURV`, `likelihood` bounds from 400 rows: ages": bounded("LIFE.SURV", "likelihood"),
      "The same with `simulation` bounds": bounded("LIFE.SURV", "simulation"),
      "`LIFE.MEAN`, `fisher` bounds: ages": bounded("LIFE.MEAN", "fisher"),
    };
    for (const [work, run] of Object.entries(calls)) {
      const most = await mostAllowed(run, 99_999);
      const [count, start] = [Math.ceil(SHARE * most), performance.now()];
      await run(count);
      const seconds = (((performance.now() - start) / 1000) * most) / count;
      printRow([
        work,
        name,
        most.toLocaleString("en-US"),
        `${seconds.toFixed(0)} s`,
        verdict("60 s", seconds <= 60),
      ]);
    }
  }
}
