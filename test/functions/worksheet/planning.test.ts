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
