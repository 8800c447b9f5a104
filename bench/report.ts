import { box } from "../analysis/address";
import { withAnalysis, withFirstTable } from "../analysis/answers/draft";
import type { Cell } from "../analysis/cell";
import { Calculator } from "../analysis/formula/calculator";
import { lifeDistribution } from "../analysis/questions/lifeDistribution";
import { describeTable } from "../analysis/reading/table";
import { calculateReport } from "../analysis/report/results";
import { Random } from "../src/numeric/random";
import { printRow, printTitle } from "./markdown";
import { OBSERVED } from "./samples";
import { inMs } from "./timing";
import { tripsOf } from "./traffic";

/** The median is taken of this many edits. One is long enough to time on a large table. */
const editsOf = (rows: number) => (rows > 10_000 ? 1 : 5);
const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1];
const inMb = (bytes: number) => `${(bytes / 1e6).toFixed(2)} MB`;

/** Every formula of the report depends on the data, so an edit leaves nothing to keep. */
async function afterEdit(cells: Cell[][]) {
  cells[1][0] = Number(cells[1][0]) + 1;
  const area = { sheet: "Data", ...box(0, 0, cells.length, 2) };
  const table = await describeTable({ area, hasHeader: true, dateShift: 0 }, cells, () => "General");
  const [draft, calculator] = [
    withFirstTable(withAnalysis(undefined, lifeDistribution), table),
    new Calculator(),
  ];
  const start = performance.now();
  let headline = 0;
  const results = await calculateReport(draft, calculator, {
    onHeadline: () => (headline = performance.now() - start),
  });
  return { headline, whole: performance.now() - start, trips: () => tripsOf(results, calculator) };
}

/** A life report's formulas on one thread, and what Excel would carry to and from its functions. */
export async function printReport(): Promise<void> {
  printTitle("A life report after one edited cell", [
    "Rows",
    "Ages",
    "Headline",
    "Whole report",
    "Calls",
    "Longest chain",
    "All results",
    "Largest payload",
  ]);
  const sizes = [100, 2000, 100_000].map((rows) => ({ rows, isWhole: true }));
  for (const { rows, isWhole } of [...sizes, { rows: 100_000, isWhole: false }]) {
    const { time, failed } = OBSERVED.random(rows, new Random(rows));
    const lives = time.map((age, i) => [isWhole ? Math.ceil(age) : age, failed[i] ? "failed" : "running"]);
    const cells = [["hours", "status"], ...lives];
    const runs = [];
    for (let run = 0; run < editsOf(rows); run++) runs.push(await afterEdit(cells));
    const trips = await runs[0].trips();
    printRow([
      rows.toLocaleString("en-US"),
      isWhole ? "Whole hours" : "All different",
      inMs(median(runs.map(({ headline }) => headline))),
      inMs(median(runs.map(({ whole }) => whole))),
      trips.length,
      Math.max(...trips.map(({ link }) => link)),
      inMb(trips.reduce((total, { returned }) => total + returned, 0)),
      inMb(Math.max(...trips.flatMap(({ sent, returned }) => [sent, returned]))),
    ]);
  }
}
