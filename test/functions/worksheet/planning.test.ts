import reference from "../../fixtures/decisions/reference.json";
import { call } from "../../support/formula";

const one = (id, ...args) => call(id, ...args)[0][0];

test.each(reference.plans)("PLAN.UNITS agrees with R's pbinom: %j", (plan) => {
  const { reliability, confidence, failures, lives, units } = plan;
  expect(one("PLAN.UNITS", reliability, confidence, failures, 1.5, lives)).toBe(units);
  const lengthFor = (n) => one("PLAN.LIVES", reliability, confidence, n, 1.5, failures);
  expect(lengthFor(units)).toBeLessThanOrEqual(lives);
  if (units > failures + 1) expect(lengthFor(units - 1)).toBeGreaterThan(lives);
});

test("a success run follows the closed forms, also at extreme reliability", () => {
  expect(one("PLAN.UNITS", 0.9, 0.9)).toBe(22);
  expect(one("PLAN.UNITS", 0.999999, 0.99)).toBe(Math.ceil(Math.log(0.01) / Math.log(0.999999)));
  expect(one("PLAN.LIVES", 0.9, 0.9, 6, 2)).toBeNear(Math.sqrt(Math.log(0.1) / (6 * Math.log(0.9))), 1e-10);
  expect(one("PLAN.LIVES", 0.9, 0.99999, 1, 1)).toBeNear(Math.log(1e-5) / Math.log(0.9), 1e-9);
});

test("a plan that meets its confidence exactly needs no further unit", () => {
  expect(one("PLAN.UNITS", 0.5, 0.75)).toBe(2);
  expect(one("PLAN.UNITS", 0.9, 0.19)).toBe(2);
  expect(one("PLAN.UNITS", 0.9, 0.9, 0, 8, 100)).toBe(1);
});

test.each(reference.widths)("PLAN.WIDTH is the widest of R's qbeta intervals: %j", (plan) => {
  expect(one("PLAN.WIDTH", plan.units, plan.confidence)).toBeNear(plan.width);
});

test.each([
  ["PLAN.UNITS", [90, 0.9], /reliability must be a fraction/],
  ["PLAN.UNITS", [0.9, 1], /confidence/],
  ["PLAN.UNITS", [0.9, 0.9, 1.5], /failures must be a whole number/],
  ["PLAN.UNITS", [0.9, 0.9, 0, null, 2], /shape is needed/],
  ["PLAN.UNITS", [0.9, 0.9, 0, 10, 0.001], /#N\/A.*trillion/],
  ["PLAN.LIVES", [0.9, 0.9, 2, 2, 2], /failures is 2/],
  ["PLAN.WIDTH", [0], /units/],
])("%s refuses %j", (id, args, message) => {
  expect(() => call(id, ...args)).toThrow(message);
});

test("an MTBF test takes the chi-square time", () => {
  // R: 500 * qchisq(0.9, c(2, 6))
  expect([null, 2].map((failures) => call("PLAN.MTBF", 1000, 0.9, failures)[0][0])).toBeNear([
    2302.585093, 5322.320338,
  ]);
  expect(() => call("PLAN.MTBF", 1000, 0.9, 1.5)).toThrow(/failures must be a whole number/);
});

describe("PLAN.INSPECT", () => {
  const given = (...args) => call("LIFE.MODEL", ...args);

  test.each([0.5, 0.99])("at a constant rate the interval has a mean availability of %p", (availability) => {
    const [[interval]] = call("PLAN.INSPECT", given("exponential", 1e-5), availability);
    expect(-Math.expm1(-1e-5 * interval) / (1e-5 * interval)).toBeNear(availability, 1e-10);
  });

  test("a tiny downtime keeps its digits", () => {
    // The mean of (t / scale)^3 up to t is a quarter of its last value.
    expect(call("PLAN.INSPECT", given("weibull", 3, 100), 1 - 2 ** -40)).toBeNear(100 * 2 ** (-38 / 3), 1e-9);
  });

  test("on a step curve the downtime is counted", () => {
    // Half are down from age 10 on: 0.5·(t − 10) / t = 0.1.
    expect(call("PLAN.INSPECT", call("KM.SURV", [[10], [40]]), 0.9)).toBeNear(12.5, 1e-10);
  });

  test("it says why there is no interval", () => {
    expect(() => call("PLAN.INSPECT", given("defective weibull", 0.005, 2, 10), 0.99)).toThrow(
      /no checks at all/,
    );
    expect(() => call("PLAN.INSPECT", given("normal", 10, 10), 0.99)).toThrow(/failed at age 0/);
    expect(() => call("PLAN.INSPECT", call("KM.SURV", [[10], [11]], [[1], [0]]), 0.9)).toThrow(
      /data end, at 11/,
    );
  });
});
