import { call, caseStudy, cellAt, column } from "../../support/formula";
import { boundsOf } from "../../support/modelTable";

const LAMPS = caseStudy("lamps", "hours");
const FITTED = call("WEIBULL.MLE", LAMPS);
const given = (...args) => call("LIFE.MODEL", ...args);

test.each([
  // R: plnorm(400, 10, 0.5), exp(dnorm(50, log = TRUE) - pnorm(-50, log.p = TRUE)) / 10. The rest are closed forms.
  ["LIFE.CDF", given("lognormal", 10, 0.5), 400, 5.41483059e-16],
  ["LIFE.HAZARD", given("normal", 100, 10), 600, 5.001998],
  ["LIFE.SURV", given("gamma", 3, 1), 600, Math.exp(-600) * (1 + 600 + 180_000)],
  ["LIFE.PDF", given("exponential", 0.01), 50, 0.01 * Math.exp(-0.5)],
  ["LIFE.QUANTILE", given("loglogistic", 2, 100), 0.8, 200],
  ["LIFE.MEAN", given("exponential", 0.01), 1e6, 100],
  ["LIFE.MEAN", given("weibull", 2, 1e-20), null, (1e-20 * Math.sqrt(Math.PI)) / 2],
  ["LIFE.MEAN", given("weibull+exponential", 0.01, 1, 25), null, 20],
  ["LIFE.MEAN", given("weibull+exponential", 0.01, 1e9, 100), null, -100 * Math.expm1(-1)],
  ["LIFE.MEAN", given("weibull+exponential", 0, 0.1, 1), null, 3_628_800],
  ["LIFE.MEAN", given("weibull+exponential", 1e6, 2, 1), null, 1e-6],
])("%s, case %#", (id, model, at, wanted) => {
  expect(call(id, model, at)).toBeNear(wanted);
});

test("a result has the shape of at, and an empty cell stays empty", () => {
  expect(
    call("LIFE.SURV", given("exponential", 1), [
      [0, ""],
      [null, 0],
    ]),
  ).toEqual([
    [1, ""],
    ["", 1],
  ]);
});

test("what a model never reaches is #N/A, with the reason", () => {
  const defective = given("defective weibull", 0.3, 2, 100);
  expect(() => call("LIFE.QUANTILE", defective, 0.5)).toThrow(/#N\/A Only 30% of the units ever fail/);
  expect(() => call("LIFE.MEAN", given("loglogistic", 0.9, 100))).toThrow(/#N\/A.*infinite/);
});

test("below an estimated location, the bound on reliability mirrors the bound on life", () => {
  const fitted = call("LIFE.FIT", "weibull3", caseStudy("tyres", "months"));
  const [[estimate, , upper]] = call("LIFE.CDF", fitted, 6, 0.9);
  expect(estimate).toBe(0);
  expect(call("LIFE.QUANTILE", fitted, upper, 0.9)[0][1]).toBeNear(6);
  expect(call("LIFE.SURV", fitted, 0, 0.9)).toEqual([[1, 1, 1]]);
});

describe("a model table is read by label", () => {
  test.each([0, "", null])("pasted with spare rows of %j, and its rows in another order", (blank) => {
    const [header, ...rows] = FITTED.map((row) => row.map((cell) => (cell === "" ? blank : cell)));
    const pasted = [header, ...rows.reverse(), header.map(() => blank)];
    expect(call("LIFE.QUANTILE", pasted, 0.1, 0.95)).toBeNear([
      cellAt(FITTED, "B10"),
      ...boundsOf(FITTED, "B10"),
    ]);
  });

  test("one that is cut short gives point values, and an error for bounds", () => {
    expect(call("LIFE.QUANTILE", FITTED.slice(0, 3), 0.1)).toBeNear(cellAt(FITTED, "B10"));
    expect(() => call("LIFE.QUANTILE", FITTED.slice(0, 3), 0.1, 0.9)).toThrow(/has no method row/);
    expect(() => call("LIFE.SURV", FITTED.slice(0, 2), 1)).toThrow(/has no scale row/);
  });

  test("bounds that need the data refuse none, and other data", () => {
    const profiled = call("WEIBULL.MLE", LAMPS, null, null, null, "likelihood");
    expect(() => call("LIFE.SURV", profiled, 1500, 0.9)).toThrow(/need the data argument/);
    const others = LAMPS.map(([hours]) => [2 * hours]);
    expect(() => call("LIFE.SURV", profiled, 1500, 0.9, others)).toThrow(/not what this model was fitted to/);
  });
});

describe("LIFE.ACCEPT", () => {
  test("the lamps against their standard", () => {
    const ranked = call("LIFE.FIT", "weibull", LAMPS, null, null, "rry");
    const table = call(
      "LIFE.ACCEPT",
      ranked,
      column(["B3", "b 50", "B10", "Shape"]),
      column([500, 1650, 1500, 4]),
      0.95,
      LAMPS,
    );
    expect(table.slice(1).map((row) => row[4])).toEqual(["pass", "not shown", "fail", "pass"]);
    expect(cellAt(table, "B3", "estimate")).toBeNear(1229, 1e-3);
  });

  test("its bound is one-sided", () => {
    const table = call("LIFE.ACCEPT", FITTED, "B10", 1, 0.975);
    expect(cellAt(table, "B10", "lower")).toBeNear(cellAt(FITTED, "B10", "lower"));
  });

  test("given parameters show nothing", () => {
    expect(call("LIFE.ACCEPT", given("exponential", 0.001), "mean", 900)[1].slice(3)).toEqual([
      "",
      "not shown",
    ]);
  });

  test.each([
    [["B100"], [5], /quantities row 1 is "B100". Use shape, scale, mean or a B-life/],
    [["B10", "mean"], [5, 0], /minimums row 2 is empty/],
    [["B10", "mean"], [5], /minimum for each/],
  ])("refuses %j with %j", (quantities, minimums, message) => {
    expect(() => call("LIFE.ACCEPT", FITTED, column(quantities), column(minimums))).toThrow(message);
  });
});

test.each([1, 3])("a long range of ages, %d wide, keeps its shape and its empty cells", (width) => {
  const ages = Array.from({ length: 600 }, (_, i) =>
    Array.from({ length: width }, (_, j) => ((i + j) % 7 ? i + j / 4 : "")),
  );
  const table = call("LIFE.SURV", call("LIFE.MODEL", "weibull", 2, 500), ages);
  expect(table).toEqual(
    ages.map((row) =>
      row.map((age) => (age === "" ? "" : expect.closeTo(Math.exp(-((age / 500) ** 2)), 12))),
    ),
  );
});
