import { FUNCTIONS } from "../../functions/catalog";
import { analyse, cell, InputError, NoAnswerError, worksheet } from "../../library";

test("every function is there", () => {
  const ids = Object.entries(worksheet).flatMap(([family, members]) =>
    Object.keys(members).map((name) => `${family}.${name}`),
  );
  expect(ids.sort()).toEqual(FUNCTIONS.map(({ id }) => id).sort());
});

test("lists, typed arrays, ragged rows and dates are ranges", () => {
  // The exponential's mean is the total time over the failures.
  const meanOf = (...data) => cell(worksheet.LIFE.FIT("exponential", ...data), "mean");
  expect(meanOf([10, 20, 60], ["F", "F", "S"])).toBeNear(45);
  expect(meanOf(Float64Array.of(10, 20, 60))).toBeNear(30);
  expect(meanOf([[10, 20], [60]])).toBeNear(30);
  expect(worksheet.READ.DATES(new Date("2024-03-15T12:00Z"))).toEqual([[45_366.5]]);
});

test.each([
  [() => worksheet.WEIBULL.MLE([-1, 2]), InputError, /row 1/],
  [() => worksheet.WEIBULL.MLE([5, 6], [0, 0]), NoAnswerError, /no failures/],
  [() => worksheet.WEIBULL.MLE(), InputError, /needs times/],
  [() => worksheet.WEIBULL.MLE([]), InputError, /times is empty/],
  [() => cell([["a", 1]], "b"), InputError, /no row "b"/],
])("fault %# is thrown with its cause", (call, kind, cause) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(cause);
});

test("a question with no data needs no table, and an unknown one is refused", async () => {
  // ln(0.1) / ln(0.9), rounded up.
  expect((await analyse("test-plan", [])).figures["Units to test"]).toBe(22);
  await expect(analyse("weibull", [[1]])).rejects.toThrow(InputError);
});

test("a number that is none is a cell to correct", async () => {
  const { questions } = await analyse("kaplan-meier", [["hours"], [5], [NaN], [9], [12]]);
  expect(questions[0].text).toContain("Data!A3 holds the error");
});
