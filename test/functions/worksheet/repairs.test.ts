import reference from "../../fixtures/repairs/reference.json";
import { call, cellAt, column } from "../../support/formula";
import { boundsOf } from "../../support/modelTable";

const { fleet, rig, periods } = reference;
const FLEET = [column(fleet.asset), column(fleet.age), "last", column(fleet.failed), null];
const under = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
const pair = (table, heading) => ["shape", "scale"].map((label) => cellAt(table, label, heading));
const range = (count, at) => Array.from({ length: count }, (_, i) => at(i + 1));

describe("REPAIR.MCF", () => {
  test.each([
    ["counts", null],
    ["costs", column(fleet.cost)],
  ])("agrees with the plain sums over assets and ages, for %s", (kind, costs) => {
    const table = call("REPAIR.MCF", ...FLEET, costs, 0.9);
    const { atRisk, mean, error } = reference[kind];
    expect([under(table, "time"), under(table, "at risk")]).toEqual([reference.ages, atRisk]);
    expect([under(table, "mcf"), under(table, "std error")]).toBeNear([mean, error], 1e-8);
    expect(under(table, "upper")).toBeNear(mean.map((m, i) => m * Math.exp((1.6448536 * error[i]) / m)));
  });

  test("an asset with no failure is at risk, and ages that differ by rounding are one", () => {
    const starts = Object.entries({ a: 1400.2, b: 0, c: 0 });
    const ends = Object.entries({ a: 1600, b: 200, c: 100.1 });
    const table = call("REPAIR.MCF", column("abb"), column([1500.3, 100.1, 100.1]), ends, null, starts);
    expect(table.slice(1).map((row) => row.slice(0, 4))).toBeNear([100.1, 3, 3, 1]);
  });

  test("reads the curve of some assets at given ages", () => {
    const log = [column("aabc"), column([10, 30, 20, 5]), 50, null, null, null, null];
    const table = call("REPAIR.MCF", ...log, column([5, 30, 60]), column(["Asset", "a", "", "B"]));
    expect(table.slice(1).map((row) => row.slice(0, 4))).toEqual([
      [5, 2, 0, 0],
      [30, 2, 3, 1.5],
      [60, 0, "", ""],
    ]);
  });

  test("readings under a unit are not taken for dates", () => {
    expect(call("REPAIR.MCF", "van", column(["Odometer (km)", 45_000]), 46_000)[1][0]).toBe(45_000);
  });

  test("from each asset's first row, that row is no repair", () => {
    const table = call("REPAIR.MCF", column("abab"), column([130, 250, 100, 200]), 300, null, "first");
    expect(table.slice(1).map((row) => row.slice(0, 4))).toEqual([
      [30, 2, 1, 0.5],
      [50, 2, 1, 1],
    ]);
  });

  test("one asset has no bounds", () => {
    expect(call("REPAIR.MCF", "rig", column([7, 0]), 9).slice(1)).toEqual([[7, 1, 1, 1, "", "", ""]]);
  });
});

describe("REPAIR.FIT", () => {
  test("a fleet agrees with R's optimiser and a numerical sandwich", () => {
    const table = call("REPAIR.FIT", ...FLEET);
    expect(pair(table, "estimate")).toBeNear(reference.fit.estimates, 1e-4);
    expect([pair(table, "lower"), pair(table, "upper")]).toBeNear(
      [reference.fit.lower, reference.fit.upper],
      1e-3,
    );
    expect(cellAt(table, "log-likelihood")).toBeNear(reference.fit.logLikelihood);
    expect(cellAt(table, "fit p-value")).toBeNear(reference.fit.pValue, 0.05);
  });

  test.each([
    ["timed", 600, 1e-7],
    ["stopped", "last", 0.02],
  ])("one %s test gets exact bounds", (kind, until, tolerance) => {
    const table = call("REPAIR.FIT", "rig", column(rig.ages), until, null, null, 0.9);
    const labels = Object.keys(rig[kind]);
    expect(labels.map((label) => boundsOf(table, label))).toBeNear(Object.values(rig[kind]), tolerance);
  });

  test("dates give the same fit as ages, and a repair at age 0 is noted", () => {
    const dates = column([0, ...rig.ages].map((age) => 45_000 + age));
    const table = call("REPAIR.FIT", "rig", dates, 45_600, null, 45_000);
    expect(pair(table, "estimate")).toBeNear(
      pair(call("REPAIR.FIT", "rig", column(rig.ages), 600), "estimate"),
    );
    expect(cellAt(table, "fit p-value")).toBeNear(rig.pValue, 0.05);
    expect(cellAt(table, "note")).toMatch("Left out 1 repair at age 0");
  });

  test("warns of a fleet whose records all end at a failure", () => {
    expect(cellAt(call("REPAIR.FIT", column("aabb"), column([1, 5, 2, 7]), "last"), "note")).toMatch(
      "true ends",
    );
  });

  test("its table serves the functions that count repairs, and no other", () => {
    const table = call("REPAIR.FIT", "rig", column(rig.ages), 600);
    expect(call("LIFE.HAZARD", table, 600)).toBeNear(1 / cellAt(table, "mtbf"));
    for (const id of ["LIFE.SURV", "LIFE.MEAN", "LIFE.PDF"])
      expect(() => call(id, table, 10)).toThrow(/power law.*REPAIR.LIVES/);
    const cutOff = table.map((row) => row.slice(0, 2));
    expect(() => call("LIFE.HAZARD", cutOff, 600)).toThrow(/std error/);
  });
});

test("REPAIR.GROWTH agrees with R's Poisson likelihood, in any order and under headings", () => {
  const [ends, counts] = [periods.ends, periods.counts].map((values) =>
    column(["Heading", ...values.toReversed(), 0]),
  );
  const table = call("REPAIR.GROWTH", ends, counts);
  expect(pair(table, "estimate")).toBeNear(periods.estimates, 1e-3);
  expect(cellAt(table, "log-likelihood")).toBeNear(periods.logLikelihood);
  expect(cellAt(table, "fit p-value")).toBeNear(periods.pValue, 1e-4);
});

describe("REPAIR.TREND", () => {
  const trendOf = (ages, until) => call("REPAIR.TREND", "rig", column(ages), until);

  test("gives the textbook statistics", () => {
    const table = call("REPAIR.TREND", ...FLEET);
    expect([cellAt(table, "laplace"), cellAt(table, "mil-hdbk-189")]).toBeNear([
      reference.laplace,
      reference.handbook,
    ]);
    expect(cellAt(trendOf(rig.ages, 600), "lewis-robinson")).toBeNear(rig.lewisRobinson);
    // The failure that stops a test is no evidence: (10 − 20) / √(40² / 12).
    expect(cellAt(trendOf([10, 40], "last"), "laplace")).toBeNear(-Math.sqrt(0.75));
  });

  test("a fleet's first quiet lives are no worsening", () => {
    const ages = range(160, (i) => 0.23 * (1 + ((i - 1) % 4)) + ((i % 7) - 3) / 100);
    const table = call("REPAIR.TREND", column(range(160, (i) => Math.ceil(i / 4))), column(ages), 1);
    expect([cellAt(table, "laplace") > 3, cellAt(table, "verdict")]).toEqual([true, "no clear trend"]);
  });

  test.each([
    ["worsening", range(40, (i) => Math.sqrt(i / 41))],
    ["improving", range(40, (i) => (i / 41) ** 2)],
    ["no clear trend", range(9, (i) => i / 10)],
    ["no clear trend", [0.2, 0.5, ...range(20, (i) => 0.8 + i / 1000)]],
    ["no clear trend", [1]],
  ])("says %s", (verdict, ages) => {
    expect(cellAt(trendOf(ages, 1), "verdict")).toBe(verdict);
  });
});

describe("REPAIR.ASSETS", () => {
  test("expects of each asset the fleet's mean at its age", () => {
    const rows = call("REPAIR.ASSETS", ...FLEET).slice(1);
    expect(rows.sort((a, b) => a[0] - b[0]).map((row) => row[3])).toBeNear(reference.expected);
  });

  test("the p-value is the binomial tail times the assets looked at", () => {
    const [at, costs] = [range(6, (i) => i), range(6, () => 10)].map(column);
    const ends = Object.entries({ a: 7, b: 7, c: 7 });
    const [, first, second] = call("REPAIR.ASSETS", column("bbbbbb"), at, ends, null, null, costs);
    expect(first).toEqual([
      "b",
      7,
      6,
      expect.closeTo(2),
      expect.closeTo(3 / 3 ** 6, 10),
      "fails more",
      60,
      7,
    ]);
    expect(second.slice(4)).toEqual([1, "", 0, 7]);
  });
});

test("REPAIR.AGES totals each asset's gaps in the order given, and leaves spare rows empty", () => {
  expect(call("REPAIR.AGES", column(["TBF", 5, 0, 7, 0])).flat()).toEqual(["", 5, 5, 12, ""]);
  const ages = call("REPAIR.AGES", column([5, 1, 7, ""]), column("aba "), column([30, 20, 10, ""]));
  expect(ages.flat()).toEqual([12, 1, 7, ""]);
});

test("REPAIR.DRIFT compares each life with those of its own asset", () => {
  const driftOf = (assets, ages) =>
    call("REPAIR.DRIFT", call("REPAIR.LIVES", column(assets), column(ages), "last", null, 0));
  // Lives of 3, 2 and 1 give the greatest of the sums 2, 1, 1, −1, −1 and −2 that their six orders can.
  expect(cellAt(driftOf("aaa", [3, 5, 6]), "order")).toBeNear(Math.SQRT2);
  expect(cellAt(driftOf("aaabbb", [3, 5, 6, 300, 500, 600]), "verdict")).toBe("shortening");
  expect(cellAt(driftOf("aaabbb", [30, 60, 90, 1, 2, 3]), "verdict")).toBe("no clear trend");
});

test.each([
  [/looks like dates.*from as 0/, "REPAIR.MCF", "a", column([45_000, 45_100]), 45_200],
  [
    /from row 2, column 2 is empty/,
    "REPAIR.FIT",
    "a",
    45_100,
    45_200,
    null,
    Object.entries({ a: 45_000, b: 0 }),
  ],
  [/costs row 2 is -1/, "REPAIR.MCF", "a", column([1, 2]), 3, null, null, column([1, -1])],
  [/#N\/A .*needs a failure/, "REPAIR.FIT", "a", 5, "last"],
  [/#N\/A .*no failure/, "REPAIR.MCF", "a", 5, "last", "S"],
  [/ends row 2 is 30 again/, "REPAIR.GROWTH", column([30, 30, 30]), column([3, 2, 1])],
  [/failures row 1 is 1.5/, "REPAIR.GROWTH", column([30, 60]), column([1.5, 1])],
  [/ends looks like dates/, "REPAIR.GROWTH", column([45_030, 45_060]), column([3, 2])],
  [/#N\/A .*outside the first/, "REPAIR.GROWTH", column([30, 60]), column([3, 0])],
  [/whole table of REPAIR.LIVES/, "REPAIR.DRIFT", column([1, 2])],
])("refuses with %s", (message, id, ...args) => {
  expect(() => call(id, ...args)).toThrow(message);
});

describe("a clock that does not start at 0", () => {
  const counts = column([12, 6, 5, 3]);

  test("calendar years need from, and then count from it", () => {
    const years = column([2019, 2020, 2021, 2022]);
    expect(() => call("REPAIR.GROWTH", years, counts)).toThrow(/years. Give from/);
    expect(call("REPAIR.GROWTH", years, counts, null, 2018)).toEqual(
      call("REPAIR.GROWTH", column([1, 2, 3, 4]), counts),
    );
  });

  test("a meter that starts high is noted until from is given", () => {
    const note = (from) =>
      cellAt(call("REPAIR.FIT", "rig", column([9100, 9350, 9700]), 10000, null, from), "note");
    expect(note(null)).toMatch(/give from/);
    expect(note(9000)).not.toMatch(/give from/);
  });

  test("dates before 1980 are known by their heading", () => {
    expect(() => call("REPAIR.MCF", "rig", column(["Date", 27000, 31000]), "last")).toThrow(/need from/);
  });

  test("ends out of order may be lengths", () => {
    const note = (ends) => cellAt(call("REPAIR.GROWTH", column(ends), counts), "note");
    expect(note([100, 300, 150, 120])).toMatch(/lengths/);
    expect(note([400, 300, 200, 100]) + note([100, 200, 300, 400])).not.toMatch(/lengths/);
  });
});

test("a fleet's MTBF is no surer than Poisson counts make it", () => {
  const fit = call("REPAIR.FIT", column([..."aaab"]), column([10, 50, 50, 50]), 50);
  expect(cellAt(fit, "mtbf", "std error")).toBeNear(cellAt(fit, "mtbf") * Math.sqrt(2 / 4));
});
