import { isVerdictCertain } from "../../../src/goodness/earlyStop";

// R: pbinom(c(0, 1), 199, 0.05) is 3.7e-5 and 4.2e-4; 1 - pbinom(c(22, 23), 199, 0.05) is 1.8e-4 and 6.7e-5.
test.each([
  [0, 199, true],
  [1, 199, false],
  [23, 199, false],
  [24, 199, true],
  [199, 199, true],
  [0, 99, false],
  [0, 250, false],
  [45, 899, false],
])("%d larger distances of %d settle the verdict: %s", (larger, drawn, isCertain) => {
  expect(isVerdictCertain(larger, drawn)).toBe(isCertain);
});
