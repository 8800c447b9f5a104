// Expected values: examples/data/pumps.R and test/fixtures/repairs/make.R.
import { withAnswers, withTables } from "../../analysis/answers/draft";
import { repairTrend } from "../../analysis/questions/repairTrend";
import { valueOf } from "../../analysis/report/results";
import reference from "../fixtures/repairs/reference.json";
import { caseStudy } from "../support/formula";
import { draftOf, previewOf, rowsOf, tableOf } from "./support";

const PUMPS = caseStudy("pumps");
const DATES = ["Installed", "Date", "Month", "Retired"];
const SHAPE = "Shape (above 1 is worsening)";
const AHEAD = "Repairs to expect in the next year";
const preview = (rows, answers = {}) => previewOf(draftOf(repairTrend, rows, answers, DATES));
const only = (...headings) => PUMPS.map((row) => headings.map((name) => row[PUMPS[0].indexOf(name)]));

describe("work orders", () => {
  test("give the trend, the outlook, the worst asset, and curves by cost and group", async () => {
    const { headline, figures, caution, results } = await preview(PUMPS, {
      asOf: 46_022,
      overhaulCost: 4000 / 1100,
    });
    expect(headline).toMatch(/^Getting worse.*62 repairs in the next year.*at 1,426 days. “P-07” fails more/);
    expect([figures[SHAPE], figures["MTBF of the oldest asset (days)"], figures[AHEAD]]).toBeNear([
      1.72356224, 120.41397, 62.4586329,
    ]);
    expect(caution).toMatch(/^Only assets with a record are counted[^.]*\.[^.]*\.$/);
    expect(results.report.charts.map(({ title }) => title).join()).toMatch(/Crow-AMSAA.*Cost per.*by group/);
    expect(valueOf(results, results.report.tables[1].value).cells).toEqual(
      expect.arrayContaining(["Mill", "Quarry"]),
    );
  });

  test("with no known start, each first order only starts the watch, and no overhaul age is given", async () => {
    const { headline, figures, caution } = await preview(only("Pump", "Date"));
    expect(figures.Repairs).toBe(153 - 24);
    expect(headline).not.toMatch("overhaul");
    expect(caution).toMatch("An overhaul age needs the true ages");
  });

  test("an asset list adds those with no orders, and a retired one has no repairs ahead", async () => {
    const orders = rowsOf({ Pump: [..."aabb"], Date: [45_100, 45_300, 45_150, 45_250] });
    const list = rowsOf({
      Pump: [..."abcd"],
      Installed: Array(4).fill(45_000),
      Retired: ["", "", "", 45_200],
    });
    const tables = [await tableOf(orders, DATES), await tableOf(list, DATES)];
    const draft = withAnswers(withTables(await draftOf(repairTrend, undefined), tables), { asOf: 45_400 });
    const { headline, figures } = await previewOf(draft);
    expect(headline).toMatch(/^No clear trend.*The MTBF is 350 days per asset/);
    expect(figures[AHEAD]).toBeNear((3 * 365) / 350);
  });

  test("a life analysis of them warns of the trend", async () => {
    const { caution } = await previewOf(
      draftOf("life-distribution", only("Pump", "Installed", "Date"), {}, DATES),
    );
    expect(caution).toMatch(/grow shorter.*one distribution does not describe them/);
  });
});

describe("a test log", () => {
  const { ages, timed } = reference.rig;
  const gaps = ages.map((age, i) => age - (ages[i - 1] ?? 0));

  test.each([
    ["totals", rowsOf({ "Cumulative hours": ages })],
    ["gaps", rowsOf({ "Hours between failures": gaps })],
    ["gaps, newest first", rowsOf({ Date: ages.map((_, i) => 45_100 - i), "TBF (h)": gaps.toReversed() })],
  ])("of %s gets Crow's bounds", async (_, rows) => {
    const { figures } = await preview(rows, { testEnd: 600, confidence: 0.9 });
    expect([figures["Shape, lower bound"], figures["Shape, upper bound"]]).toBeNear(timed.shape);
  });

  test("that may be the lives of separate units says so", async () => {
    expect((await preview(rowsOf({ Hours: [700, 120, 950, 430, 610] }))).caution).toMatch("another unit");
  });

  test("is not one vehicle's odometer, whose start is unknown", async () => {
    const km = ages.map((age) => 90_000 + 100 * age);
    expect((await preview(rowsOf({ "Odometer (km)": km }))).figures.Repairs).toBe(ages.length - 1);
  });
});

describe("counts by period", () => {
  const { ends, counts, estimates } = reference.periods;
  const lengths = ends.map((end, i) => end - (ends[i - 1] ?? 0));

  test.each([
    ["totals", rowsOf({ "Cumulative hours": ends, Failures: counts }), {}],
    [
      "lengths",
      rowsOf({ Phase: [1, 2, 3, 4, 5], Hours: lengths, Failures: counts }),
      { runningTimeIs: "own" },
    ],
    // The ends of months 1, 2, 4, 7 and 10 of 2025.
    [
      "months",
      rowsOf({ Month: [45_688, 45_716, 45_777, 45_869, 45_961].reverse(), Breakdowns: counts.toReversed() }),
      {},
    ],
  ])("by %s", async (_, rows, answers) => {
    const { headline, figures } = await preview(rows, answers);
    expect(headline).toMatch(/^Getting better/);
    expect(figures[SHAPE]).toBeNear(estimates[0], 1e-3);
  });
});
