import { asRanges, OBSERVED } from "../../../bench/samples";
import { kolmogorovSurvival } from "../../../src/goodness/kolmogorov";
import { Random } from "../../../src/numeric/random";
import reference from "../../fixtures/fits/reference.json";
import { drawSample, titled } from "../../fixtures/fits/samples";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const CLAIMS = caseStudy("engines-claims", "km");
const TYRES = caseStudy("tyres", "months");
const TURBINES = ["weeks", "status", "count"].map((heading) => caseStudy("turbines", heading));
const figures = (table, ...labels) => labels.map((label) => cellAt(table, label));

const generated = (observed, size) => asRanges(OBSERVED[observed](size, new Random(1)));

test.each(titled(reference.known))("a known model is tested as in R: %s", (_, recipe) => {
  const [model, { table }] = [call("LIFE.MODEL", "weibull", 2, recipe.tested), drawSample(recipe)];
  const tested = call("KS.TEST", model, table);
  expect(figures(tested, "statistic", "p-value", "textbook p-value")).toBeNear([
    recipe.ks,
    recipe.pValue,
    recipe.pValue,
  ]);
  expect(cellAt(call("AD.TEST", model, table, null, null, 1), "statistic")).toBeNear(recipe.ad);
});

test.each([
  // R: 1 - .Call(stats:::C_pKolmogorov2x, d, n).
  [5000, 0.012, 0.4639912182],
  [20_000, 0.0095, 0.0537593328],
])("the textbook p-value of %d lives is R's exact one to five decimals", (size, distance, wanted) => {
  expect(kolmogorovSurvival(size, distance)).toBeCloseTo(wanted, 5);
});

describe("after a fit", () => {
  test("the engine claims are near rejection, though the table says 0.47", () => {
    const tested = call("KS.TEST", "weibull", CLAIMS, null, null, 4999);
    expect(figures(tested, "statistic", "textbook p-value")).toBeNear([0.13841743, 0.4720969]);
    // SciPy: goodness_of_fit(weibull_min, km, known_params={"loc": 0}, statistic="ks", n_mc_samples=9999).
    expect(Math.abs(cellAt(tested, "p-value") - 0.073)).toBeLessThan(0.012);
  });

  test("a name, its fitted table and another row order give one p-value", () => {
    const pValue = (model, times) => cellAt(call("KS.TEST", model, times), "p-value");
    expect(pValue(call("WEIBULL.MLE", TYRES), TYRES.toReversed())).toBe(pValue("weibull", TYRES));
  });

  test("a table fitted to other data counts as known, and the note says so", () => {
    const tested = call("KS.TEST", call("WEIBULL.MLE", CLAIMS.slice(10)), CLAIMS);
    expect(cellAt(tested, "p-value")).toBe(cellAt(tested, "textbook p-value"));
    expect(cellAt(tested, "note")).toMatch(/not fitted to these data/);
  });

  test("the turbines, censored and in whole weeks, are not Weibull", () => {
    const tested = call("KS.TEST", "weibull", ...TURBINES);
    expect(cellAt(tested, "statistic")).toBeNear(0.127, 1e-3);
    expect(figures(tested, "verdict", "textbook p-value")).toEqual(["rejected", ""]);
    expect(cellAt(tested, "note")).toMatch(/rounded to steps of 1/);
  });

  test.each(["KS.TEST", "AD.TEST"])(
    "%s on a large sample names its method, and still tells right from wrong",
    (id) => {
      const data = generated("random", 5000);
      const [right, wrong] = ["weibull", "gamma"].map((name) => call(id, name, ...data, 39));
      expect([right, wrong].map((tested) => cellAt(tested, "verdict"))).toEqual(["not rejected", "rejected"]);
      expect(cellAt(right, "note")).toMatch(/grouped bootstrap/);
    },
  );
});

describe("CHISQ.GOF", () => {
  test("the engine claims, as published: 6.81 with 4 degrees of freedom", () => {
    const tested = call(
      "CHISQ.GOF",
      "exponential",
      CLAIMS,
      null,
      null,
      column([1, 2, 3, 4, 5].map((k) => 58657.742 * k)),
    );
    expect(figures(tested, "statistic", "df", "p-value")).toBeNear([6.81, 4, 0.146], 4e-3);
    expect(cellAt(tested, "note")).toMatch(/expects only/);
  });

  test("breaks on rounded ages get a warning, and on exact ones none", () => {
    const noteOn = (observed) =>
      cellAt(
        call("CHISQ.GOF", "weibull", ...generated(observed, 200), column([500, 700, 900, 1100])),
        "note",
      );
    expect(noteOn("rounded up")).toMatch(/leave breaks out/);
    expect(noteOn("complete")).toBe("");
  });

  test("twenty lamps, some tied, make four classes of five", () => {
    const tested = call("CHISQ.GOF", "weibull", caseStudy("lamps", "hours"));
    expect(figures(tested, "classes", "df", "smallest expected")).toBeNear([4, 1, 5]);
  });

  test("survivors of a test are a class", () => {
    const halving = call("LIFE.MODEL", "exponential", Math.LN2);
    const tested = call(
      "CHISQ.GOF",
      halving,
      column([0.5, 1.5, 2]),
      column([1, 1, 0]),
      column([40, 30, 30]),
      1,
    );
    expect(figures(tested, "statistic", "df", "classes")).toBeNear([100 / 50 + 25 / 25 + 25 / 25, 2, 3]);
  });

  test("with early suspensions a class expects the hazard run within it", () => {
    const tested = call(
      "CHISQ.GOF",
      call("LIFE.MODEL", "exponential", 1),
      column([0.5, 1, 3]),
      column([0, 1, 1]),
      column([10, 10, 10]),
      1,
    );
    expect(figures(tested, "statistic", "df")).toBeNear([15 ** 2 / 25 + 10 ** 2 / 20, 2]);
  });

  test.each(Object.keys(OBSERVED))("default classes expect at least 5: %s", (observed) => {
    expect(
      cellAt(call("CHISQ.GOF", "weibull", ...generated(observed, 70)), "smallest expected"),
    ).toBeGreaterThan(5 - 1e-6);
  });
});

describe("LIFE.COMPARE", () => {
  test("ranks by AICc, with weights that sum to 1 and the figures of the other functions", () => {
    const table = call("LIFE.COMPARE", ...TURBINES);
    const [aiccs, weights] = [2, 4].map((index) => table.slice(1).map((row) => row[index]));
    expect(cellAt(table, 1, "distribution")).toBe("lognormal");
    expect(aiccs).toEqual(aiccs.toSorted((a, b) => a - b));
    expect(weights.reduce((a, b) => a + b)).toBeNear(1);
    expect(cellAt(table, "weibull", "BIC")).toBeNear(2 * 734.641777031 + 2 * Math.log(205));
    expect(cellAt(table, "weibull", "p-value")).toBe(
      cellAt(call("KS.TEST", "weibull", ...TURBINES), "p-value"),
    );
  });

  test("a distribution that cannot be fitted keeps the last row, with the reason", () => {
    const table = call(
      "LIFE.COMPARE",
      column([0, 3, 4, 6, 9]),
      column([1, 1, 1, 1, 1]),
      null,
      "weibull, normal",
    );
    expect(table[2]).toEqual(["weibull", ...Array(9).fill(""), expect.stringMatching(/failure at age 0/)]);
    expect(cellAt(table, "normal", "mean")).toBeNear(4.4);
  });
});

test.each([
  ["KS.TEST", ["weibull", column([5, 9]), column(["L", "F"])], /cannot use left-censored or interval rows/],
  ["KS.TEST", ["weibull", TYRES, null, null, 0], /replicates must be a whole number from 1 to 99,999/],
  [
    "KS.TEST",
    ["gamma", ...generated("complete", 900), 99_999],
    /Too many replicates.*the limit is [\d,]+\. Lower/,
  ],
  ["AD.TEST", [call("KM.SURV", TYRES), TYRES], /step curve/],
  ["CHISQ.GOF", ["weibull", column([1, 2, 3, 4, 5, 6])], /no degree of freedom/],
  ["CHISQ.GOF", ["weibull", TYRES, null, null, column([30, 20])], /breaks must increase/],
])("%s refuses bad input %#", (id, args, message) => {
  expect(() => call(id, ...args)).toThrow(message);
});
