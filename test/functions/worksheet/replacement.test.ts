import fc from "fast-check";
import reference from "../../fixtures/decisions/reference.json";
import { call, caseStudy, column } from "../../support/formula";

const given = (...args) => call("LIFE.MODEL", ...args);
const best = (...args) => Object.fromEntries(call("COST.OPT", ...args));
const curve = (model, planned, failure, ages, method?) =>
  call("COST.CURVE", model, planned, failure, column(ages), method).flat();
const MONTHS = caseStudy("tyres", "months");

test.each(reference.costs)("$method on $model at $planned to $failure agrees with R's optimize", (sample) => {
  const { model, planned, failure, method, age, rate } = sample;
  const found = best(given(...model), planned, failure, method);
  expect(found.age).toBeNear(age, 1e-5);
  expect([found["cost rate"], ...curve(given(...model), planned, failure, [age], method)]).toBeNear(
    [rate, rate],
    1e-9,
  );
});

test("the tyres give the published 24 and 19 months, and 21.7 by renewal", () => {
  const fit = call("WEIBULL.MLE", MONTHS);
  expect(["simple", "approximate", " Renewal"].map((method) => best(fit, 1, 3, method).age)).toBeNear(
    [24.105, 19.161, 21.7],
    2e-3,
  );
  expect(best(fit, 1, 2, "simple").age).toBe("run to failure");
  expect(best(fit, 1, 1.2, "approximate").note).toMatch(/costs more than running to failure/);
});

test.each([1e-200, 1e-6, 1e12, 1e200])("a time unit of %p only scales the age", (unit) => {
  for (const method of ["renewal", "simple", "approximate", "minimal repair"]) {
    const { age } = best(given("weibull", 3, 1), 1, 5, method);
    expect(best(given("weibull", 3, unit), 1e9, 5e9, method).age).toBeNear(age * unit, 1e-9);
  }
});

test.each([
  [1.001, 1],
  [2, 1e-9],
  [3, 1e4],
  [200, 0.5],
])("minimal repair at shape %p and cost ratio %p has a closed form", (shape, ratio) => {
  const found = best(given("weibull", shape, 7), ratio, 1, "minimal repair");
  expect(found.age).toBeNear(7 * (ratio / (shape - 1)) ** (1 / shape), 1e-8);
  expect(found.saving).toBe("");
});

test.each([
  [["exponential", 0.1], 1, "renewal", 0.5, /does not rise/],
  [["exponential", 0.1], 1, "minimal repair", 0.5, /does not rise/],
  [["weibull", 0.5, 10], 1, "approximate", 0.25, /does not rise/],
  [["weibull", 0.5, 10], 1, "minimal repair", 0, /does not rise/],
  [["gamma", 3, 10], 5, "renewal", 5 / 30, /as much as a failure/],
  [["lognormal", 0, 1.5], 1, "renewal", 5 / Math.exp(1.125), /does not rise/],
  [["lognormal", 3, 0.3], 1, "minimal repair", 0, /local minimum/],
  [["loglogistic", 0.9, 10], 1, "renewal", 0, /infinite/],
  [["defective weibull", 0.9, 5, 10], 1, "renewal", 0, /infinite.*local minimum/],
])("%j at a planned cost of %p by %s runs to failure", (model, planned, method, rate, note) => {
  const found = best(given(...model), planned, 5, method);
  expect(found).toMatchObject({
    age: "run to failure",
    saving: 0,
    reliability: "",
    note: expect.stringMatching(note),
  });
  expect([found["cost rate"], found["run-to-failure rate"]]).toBeNear([rate, rate]);
});

test("a flat minimum says so", () => {
  expect(best(given("weibull", 1.3, 10), 1, 3)).toMatchObject({
    age: expect.any(Number),
    note: expect.stringMatching(/flat/),
  });
  expect(best(given("weibull", 1.6, 10), 1, 3).note).toMatch(/under 5%/);
  expect(best(given("weibull", 3, 10), 1, 3).note).toBe("");
});

test("where failures start at a threshold, the best age can be that threshold", () => {
  for (const shape of [0.7, 1]) {
    const found = best(given("weibull3", shape, 10, 40), 1, 5);
    expect([found.age, found["cost rate"]]).toBeNear([40, 1 / 40]);
  }
});

test("a dip too shallow for the grid of ages is found", () => {
  // The simple curve of a Weibull first dips at Cf / Cp = 1 + 1 / (shape·exp(1 / shape − 1) − 1).
  const critical = 1 + 1 / (3 * Math.exp(1 / 3 - 1) - 1);
  const ageAt = (ratio) => best(given("weibull", 3, 1), 1, ratio, "simple").age;
  expect(ageAt(critical * (1 + 1e-7))).toBeNear((2 / 3) ** (1 / 3), 1e-3);
  expect(ageAt(critical * (1 - 1e-7))).toBe("run to failure");
});

test("no age on a fine grid beats the optimum of a mixture with a narrow mode", () => {
  const pick = (min, max) => fc.integer({ min, max });
  const ages = Array.from({ length: 1500 }, (_, i) => 0.5 * 1.005 ** i);
  const property = fc.property(
    pick(1, 60),
    pick(2, 400),
    pick(5, 95),
    pick(6, 80),
    pick(2, 40),
    (percent, narrow, at, tenths, ratio) => {
      const model = given("weibull mixture", percent / 100, narrow, at, tenths / 10, 100);
      const found = best(model, 1, ratio);
      expect(found["cost rate"]).toBeLessThanOrEqual(Math.min(...curve(model, 1, ratio, ages)) * (1 + 1e-9));
      if (found.saving > 0) expect(curve(model, 1, ratio, [found.age])).toBeNear(found["cost rate"], 1e-9);
    },
  );
  fc.assert(property, { seed: 9, numRuns: 30 });
});

describe("on a Kaplan-Meier curve", () => {
  const months = MONTHS.flat();
  const table = call("KM.SURV", MONTHS);
  const rateBefore = (age) =>
    months.reduce((all, life) => all + (life < age ? 3 : 1), 0) /
    months.reduce((all, life) => all + Math.min(life, age), 0);

  test("the best age is just before a step, as counting the tyres shows", () => {
    const least = Math.min(...months.map(rateBefore));
    const found = best(table, 1, 3);
    expect([found.age, found["cost rate"]]).toBeNear(
      [months.find((age) => rateBefore(age) === least), least],
      1e-10,
    );
    expect(curve(table, 1, 3, [found.age, 20.1, 99])).toBeNear([
      least,
      rateBefore(20.1),
      found["run-to-failure rate"],
    ]);
  });

  test("a saving that rests on the longest life alone is called what it is", () => {
    expect(best(call("KM.SURV", column([1, 10, 100, 1000])), 1, 1.5).note).toMatch(/no sign of wear-out/);
    expect(best(table, 1, 3).note).not.toMatch(/no sign/);
    expect(best(table, 1, 3, "simple").note).toMatch(/first dip is at the first failure/);
  });

  test("a curve that ends with survivors claims no saving", () => {
    const open = call("KM.SURV", column([10, 11, 12, 13]), column([1, 1, 1, 0]));
    expect(best(open, 1, 5)).toMatchObject({
      age: expect.closeTo(10),
      saving: "",
      note: expect.stringMatching(/data end at 13/),
    });
    const sparse = call("KM.SURV", column([1, 100]), column([1, 0]), column([1, 50]));
    expect(best(sparse, 1, 5)).toMatchObject({ age: "run to failure", "cost rate": "" });
  });
});

test("COST.CURVE keeps the shape of at, and marks the ages that have no rate", () => {
  const open = call("KM.SURV", column([10, 13]), column([1, 0]));
  const fault = expect.objectContaining({ code: "#N/A" });
  expect(
    call("COST.CURVE", open, 1, 5, [
      [5, "", 0],
      [14, 2, 5],
    ]),
  ).toEqual([
    [0.2, "", fault],
    [fault, 0.5, 0.2],
  ]);
});

test.each([
  [[0, 3], /plannedCost must be a number above 0/],
  [[1, "dear"], /failureCost/],
  [[1, 3, "yearly"], /renewal, block, minimal repair, simple or approximate/],
  [[1, 3, "simple", 0.1], /cannot discount/],
  [[1, 3, null, -0.1], /discount must be/],
  [[1, 3, "approximate"], /needs a two-parameter Weibull/],
])("COST.OPT refuses %j", (args, message) => {
  expect(() => call("COST.OPT", given("lognormal", 3, 0.3), ...args)).toThrow(message);
});
