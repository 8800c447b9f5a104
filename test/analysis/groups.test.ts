// Expected values: R, by test/fixtures/taskpane/expected.R.
import { firstRows } from "../../analysis/formula/value";
import { manyParts } from "../../analysis/questions/manyParts";
import { valueOf } from "../../analysis/report/results";
import expected from "../fixtures/taskpane/expected.json";
import { caseStudy, cellAt } from "../support/formula";
import { draftOf, previewOf, rowsOf } from "./support";
import { TWELVE_PARTS } from "./walks";

async function preview(analysis, rows, answers?, dates?) {
  const previewed = await previewOf(draftOf(analysis, rows, answers, dates));
  const { results } = previewed;
  return {
    ...previewed,
    tables: results.report.tables.map(({ value }) => firstRows(valueOf(results, value), 99)),
  };
}

const quantiles = (size, shape, scale) =>
  Array.from({ length: size }, (_, i) => scale * (-Math.log(1 - (i + 0.5) / size)) ** (1 / shape));

describe("many parts", () => {
  test("the part that fails most leads, with its own fit and best age", async () => {
    const { name, shape, b10, bestAge } = expected.worstPart;
    const { headline, tables } = await preview(manyParts, TWELVE_PARTS);
    expect(headline).toContain(`Look at “${name}” first`);
    const figures = ["shape", "B10 (hours)", "best age (hours)"].map((heading) =>
      cellAt(tables[0], 1, heading),
    );
    expect(figures).toBeNear([shape, b10, bestAge], 1e-5);
  });

  test("each part gets a plain verdict, and an age only if it wears out", async () => {
    const { tables, figures } = await preview(manyParts, caseStudy("parts"));
    expect(tables[0].slice(1).map((row) => [row[0], row.at(-1), row.at(-3) !== ""])).toEqual([
      ["Bearing", "Wear-out", true],
      ["Gearbox", "Too few to tell", false],
      ["Sensor", "Early failures", false],
      ["Seal", "No clear trend", false],
      ["Belt", "Wear-out", true],
      ["Housing", "No failures", false],
    ]);
    expect(figures).toMatchObject({ Parts: 6, "Parts that account for 80%": 3, "Parts that wear out": 2 });
  });

  test("with costs, it can still rank by failures", async () => {
    const { headline } = await preview(manyParts, caseStudy("parts"), { rankBy: "failures" });
    expect(headline).toContain("Look at “Seal” first: 36 failures, 35% of the failures.");
  });

  test.each([
    ["B10", { hours: [30, 60, 90, 100], status: [..."FFFS"], count: [1, 1, 1, 5000] }, {}],
    [
      "a best age",
      {
        hours: [...quantiles(400, 3, 900).slice(0, 60), 491],
        status: [...Array(60).fill("F"), "S"],
        count: [...Array(60).fill(1), 340],
      },
      { costRatio: 2 },
    ],
  ])("%s past the data is cautioned", async (_, lives, answers) => {
    const rows = rowsOf({ part: lives.hours.map(() => "A"), ...lives });
    expect((await preview(manyParts, rows, answers)).caution).toContain("lies past the oldest unit");
  });

  test("a life with no part number counts, and a table with no failure is no error", async () => {
    const rows = rowsOf({ part: ["A*", "A*", "", "AB", "AB"], hours: [5, 9, 7, 3, 8], status: [..."SSSSS"] });
    const { headline, tables } = await preview(manyParts, rows);
    expect(headline).toContain("nothing to rank");
    expect(tables[0].slice(1).map(([name]) => name)).toEqual(["(not given)", "A*", "AB"]);
  });

  test("in a log, failures of unknown age are ranked though they cannot be fitted", async () => {
    const orders = [
      ...[1, 2, 3, 4].map((asset) => [`P-${asset}`, 45_000 + 31 * asset, "Motor", "Corrective", 900]),
      ...[0, 70, 190].map((day) => ["P-1", 45_010 + day, "Seal", "Corrective", 40]),
      ["P-2", 45_300, "Seal", "Preventive", 5000],
    ];
    const rows = [["Asset", "Date", "Part", "Work type", "Cost"], ...orders];
    const { tables, caution } = await preview(manyParts, rows, {}, ["Date"]);
    expect(tables[0].slice(1).map((row) => row.slice(0, 3))).toEqual([
      ["Motor", 4, 3600],
      ["Seal", 3, 120],
    ]);
    expect(caution).toContain("5 failures of unknown age");
  });
});

describe("group comparison", () => {
  test("has each group's fit, the tests, and the chance of outlasting", async () => {
    const { tables } = await preview("groups", expected.groups.data);
    const [, tests, chances, fits] = tables;
    expect(cellAt(chances, "South", "North")).toBeNear(expected.southOutlastsNorth);
    expect(cellAt(tests, "same life", "df")).toBe(4);
    expect(fits.map(([group]) => group)).toEqual(["group", "North", "South", "West"]);
  });

  const twoLots = (first, second) =>
    rowsOf({ hours: [...first, ...second], lot: [...first.map(() => "a"), ...second.map(() => "b")] });

  test("alike groups are not said to differ", async () => {
    const { headline, caution } = await preview(
      "groups",
      twoLots(quantiles(20, 2, 900), quantiles(15, 2, 950)),
    );
    expect(headline).toContain("No clear difference");
    expect(caution).not.toContain("shapes differ");
  });

  test("few failures get a caution with the corrected p-values, and many get none", async () => {
    const cautionOn = async (size) =>
      (await preview("groups", twoLots(quantiles(size, 2, 900), quantiles(size, 2, 950)))).caution;
    expect(await cautionOn(4)).toMatch(/p-values are too low. Bartlett's correction gives/);
    expect(await cautionOn(40)).toBe("");
  });

  test("curves that cross, which the log-rank test misses, are pointed out", async () => {
    const { headline } = await preview("groups", twoLots(quantiles(30, 1.2, 900), quantiles(30, 4, 1000)));
    expect(headline).toContain("different patterns");
  });

  test("a group with no failure does not spoil the report", async () => {
    const rows = twoLots(quantiles(12, 2, 300), quantiles(12, 8, 900)).map((row, i) => [
      ...row,
      i === 0 ? "status" : i <= 12 ? "F" : "S",
    ]);
    const { headline, tables } = await preview("groups", rows);
    expect(headline).toMatch(/“b” lasts longest, and “a” shortest.$/);
    expect(tables.flat(2).filter((cell) => typeof cell === "object")).toEqual([]);
  });

  test("inspection data are compared by their intervals", async () => {
    const rows = twoLots(quantiles(15, 2, 400), quantiles(15, 2, 1200)).map(([age, lot], i) => {
      const last = 200 * Math.floor(age / 200);
      return i === 0
        ? ["Last seen OK", "Found failed", lot]
        : [last || "", last > 1200 ? "" : last + 200, lot];
    });
    const { headline, figures } = await preview("groups", rows);
    expect(headline).toContain("The groups differ");
    expect(figures["Log-rank statistic"]).toBe("");
  });
});
