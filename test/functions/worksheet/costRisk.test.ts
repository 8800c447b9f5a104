import { call, caseStudy, cellAt, column } from "../../support/formula";
import reference from "../../fixtures/upkeep/reference.json";

const given = (...args) => call("LIFE.MODEL", ...args);
const best = (...args) => Object.fromEntries(call("COST.OPT", ...args));
const risk = (...args) =>
  Object.fromEntries(call("COST.RISK", ...args).map(([label, ...cells]) => [label, cells]));
const MONTHS = caseStudy("tyres", "months");
const FEW = call("LIFE.DATA", column([310, 540, 720, 1000]), column([..."FFFS"]), column([1, 1, 1, 17]));
const POWER_LAW = [
  ["power law", "estimate"],
  ["shape", 2],
  ["scale", 100],
];

describe("blocks and discounting", () => {
  test.each(reference.costs)("$method at a discount of $discount agrees with SciPy", (sample) => {
    const { method, discount, age, rate, never } = sample;
    const found = best(given("gamma", 4, 5), 1, 6, method, discount);
    const [[onCurve]] = call("COST.CURVE", given("gamma", 4, 5), 1, 6, [[age]], method, discount);
    expect(found.age).toBeNear(age, 1e-5);
    expect([found["cost rate"], onCurve, found["run-to-failure rate"]]).toBeNear([rate, rate, never], 1e-7);
  });

  test("blocks of gamma lives of shape 2 pay only from a cost ratio of 4 up", () => {
    expect(best(given("gamma", 2, 1), 1, 3.9, "block")).toMatchObject({ age: "run to failure", saving: 0 });
    expect(best(given("gamma", 2, 1), 1, 4.1, "block").saving).toBeGreaterThan(0);
  });

  test.each(["renewal", "block", "minimal repair"])(
    "a constant rate never pays by %s, discounted",
    (method) => {
      const found = best(given("exponential", 0.1), 1, 50, method, 0.02);
      expect([found.age, found["cost rate"]]).toEqual(["run to failure", expect.closeTo(5, 8)]);
    },
  );

  test("a step curve is discounted life by life", () => {
    const lives = [10, 20, 30, 40];
    const worth = (age) => Math.exp(-0.02 * Math.min(age, 25));
    const cost = lives.reduce((all, life) => all + (life < 25 ? 5 : 1) * worth(life), 0);
    const length = lives.reduce((all, life) => all + (1 - worth(life)) / 0.02, 0);
    expect(call("COST.CURVE", call("KM.SURV", column(lives)), 1, 5, [[25]], null, 0.02)).toBeNear(
      cost / length,
      1e-12,
    );
  });

  test("a yearly discount given with ages in hours is questioned", () => {
    expect(best(given("weibull", 3, 4000), 1, 5, null, 0.08).note).toMatch(/per unit of age/);
    expect(best(given("weibull", 3, 4000), 1, 5, null, 0.08 / 8760).note).toBe("");
  });

  test("a power law takes minimal repair alone", () => {
    expect(best(POWER_LAW, 4, 1, "minimal repair").age).toBeNear(200);
    expect(risk(POWER_LAW, 4, 1, null, null, "minimal repair").verdict[0]).toBe("replace early");
    for (const id of ["COST.OPT", "COST.RISK"])
      expect(() => call(id, POWER_LAW, 4, 1)).toThrow(/minimal repair/);
  });
});

describe("the note of COST.OPT", () => {
  test("three failures get all three cautions, and 127 get none", () => {
    expect(best(call("WEIBULL.MLE", FEW), 1, 5).note).toMatch(
      /wear-out.*only 3 failures.*past nearly all the data/,
    );
    expect(best(call("LIFE.FIT", "lognormal", FEW), 1, 20).note).toMatch(/only 3 failures/);
    for (const name of ["weibull", "lognormal"])
      expect(best(call("LIFE.FIT", name, MONTHS), 1, 3).note).toBe("");
  });

  test.each(["weibull", "gamma"])("a %s age past a test's end is told from the table alone", (name) => {
    const failed = Array.from({ length: 40 }, (_, i) => 100 * ((i + 0.5) / 40) ** (1 / 3));
    const data = call(
      "LIFE.DATA",
      column([...failed, 100]),
      column([...failed.map(() => 1), 0]),
      column([...failed.map(() => 1), 2000]),
    );
    const model = call("LIFE.FIT", name, data);
    const [late, early] = [5, 200].map((ratio) => best(model, 1, ratio));
    expect([late.age > 100, early.age < 100]).toEqual([true, true]);
    expect(late.note).toMatch(/past/);
    expect(early.note).not.toMatch(/past/);
  });

  test("a table cut down to its parameters still has a best age", () => {
    const model = call("WEIBULL.MLE", MONTHS);
    expect(best(model.slice(0, 3), 1, 3).age).toBe(best(model, 1, 3).age);
  });
});

describe("COST.RISK", () => {
  test("the bounds of a large sample are those of the delta method", () => {
    const lives = Array.from({ length: 20_000 }, (_, i) => (-Math.log((i + 0.5) / 20_000)) ** (1 / 2.5));
    const model = call("WEIBULL.MLE", column(lives));
    const [shape, scale] = ["shape", "scale"].map((name) => cellAt(model, name));
    const found = risk(model, 1, 5);
    const saving = (other) =>
      1 - call("COST.CURVE", other, 1, 5, [[found.age[0]]])[0][0] / best(other, 1, 5)["run-to-failure rate"];
    for (const [bounds, value] of [
      [found.age, (other) => best(other, 1, 5).age],
      [found.saving, saving],
    ]) {
      const slope = (a, b) =>
        (value(given("weibull", shape + a, scale + b)) - value(given("weibull", shape - a, scale - b))) /
        2e-4;
      const [a, b] = [slope(1e-4, 0), slope(0, 1e-4)];
      const variance =
        (a * cellAt(model, "shape", 2)) ** 2 +
        (b * cellAt(model, "scale", 2)) ** 2 +
        2 * a * b * cellAt(model, "cov(shape, scale)");
      expect(bounds[2] - bounds[1]).toBeNear(2 * 1.959964 * Math.sqrt(variance), 5e-3);
    }
  });

  test("three failures show nothing, and the data tell where they end", () => {
    const found = risk(call("WEIBULL.MLE", FEW), 1, 5, null, FEW);
    expect([found.verdict[0], found.age[2]]).toEqual(["not shown", ""]);
    expect(found.saving[1]).toBeLessThan(0);
    expect(found.note[0]).toMatch(/past the oldest unit's, 1000/);
    expect(() => risk(call("WEIBULL.MLE", FEW), 1, 5, null, MONTHS)).toThrow(
      /not what this model was fitted to/,
    );
  });

  test.each(["lognormal", "gamma", "normal", "weibull3"])(
    "the tyres show it by a %s fit, with data or without",
    (name) => {
      const model = call("LIFE.FIT", name, MONTHS);
      const [plain, withData] = [null, MONTHS].map((data) => risk(model, 1, 3, null, data));
      expect([plain.verdict[0], plain.age[0]]).toEqual(["replace early", best(model, 1, 3).age]);
      expect(withData.saving).toBeNear(plain.saving, 0.02);
    },
  );

  test("a lower confidence narrows the bounds", () => {
    const [wide, narrow] = [0.99, 0.6].map((level) =>
      risk(call("WEIBULL.MLE", MONTHS), 1, 5, level, null, "block"),
    );
    for (const row of ["age", "saving"]) {
      const order = [wide[row][1], narrow[row][1], wide[row][0], narrow[row][2], wide[row][2]];
      expect([...new Set(order)].toSorted((a, b) => a - b)).toEqual(order);
    }
  });

  test("a falling rate runs to failure, and says if the data leave room for doubt", () => {
    const sure = risk(call("WEIBULL.MLE", caseStudy("engines-claims", "km")), 1, 10);
    expect([sure.verdict[0], sure.age[0], sure.saving[0]]).toEqual(["run to failure", "run to failure", 0]);
    expect(sure.note[0]).not.toMatch(/rule out/);
    expect(risk(call("WEIBULL.MLE", column([10, 30, 60, 130, 420])), 1, 10).note[0]).toMatch(
      /do not rule out/,
    );
  });

  test("given parameters are exact, and a table with no errors shows nothing", () => {
    const exact = risk(given("weibull", 3, 10), 1, 5);
    expect([exact.verdict[0], new Set(exact.saving).size]).toEqual(["replace early", 1]);
    const modes = risk(call("MODES.FIT", "weibull", MONTHS, caseStudy("tyres", "cause")), 1, 5);
    expect([modes.verdict[0], modes.saving[1]]).toEqual(["not shown", ""]);
    expect(modes.note[0]).toMatch(/LIFE.FIT/);
  });

  test("a step curve shows it for 127 tyres, and not for a lucky step among four", () => {
    expect(risk(call("KM.SURV", MONTHS), 1, 3).verdict[0]).toBe("replace early");
    expect(risk(call("KM.SURV", column([50, 60, 100, 300])), 1, 5).verdict[0]).toBe("not shown");
  });
});
