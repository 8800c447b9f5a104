import reference from "../../fixtures/fits/reference.json";
import { drawSample, titled } from "../../fixtures/fits/samples";
import { call, cellAt, column } from "../../support/formula";

const EIGHT = [column([100, 200, 300, 400, 400, 500, 600, 650]), column([1, 0, 1, 1, 0, 1, 1, 0])];
const columnOf = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
const intervals = (rows) => [["time", "status", "count", "end"], ...rows];

test.each(titled(reference.curves))("KM.SURV agrees with R's survfit: %s", (_, recipe) => {
  const table = call("KM.SURV", drawSample(recipe).table, null, null, null, 0.9, recipe.interval);
  expect(columnOf(table, "at risk")).toEqual(recipe.atRisk);
  expect(columnOf(table, "survival")).toBeNear(recipe.survival);
  const isInside = (_, i) => recipe.survival[i] > 0 && recipe.survival[i] < 1;
  for (const [heading, wanted] of [
    ["std error", recipe.error],
    ["lower", recipe.lower],
    ["upper", recipe.upper],
  ]) {
    expect(columnOf(table, heading).filter(isInside)).toBeNear(wanted.filter(isInside));
  }
});

test("at given ages it is a step curve, and #N/A past the last time while units survive", () => {
  const [[before], [on], [past]] = call("KM.SURV", ...EIGHT, null, column([50, 300, 700]));
  expect([before, on]).toBeNear([1, 35 / 48]);
  expect(past).toMatchObject({ code: "#N/A", message: expect.stringMatching(/data end at 650/) });
  expect(call("KM.SURV", column([1, 2]), null, null, 9)).toEqual([[0]]);
});

test("its table serves as a model", () => {
  const table = call("KM.SURV", ...EIGHT);
  expect(call("LIFE.SURV", table, 550)).toBeNear(7 / 18);
  expect(call("LIFE.QUANTILE", table, 0.5)).toEqual([[500]]);
});

describe("Turnbull's estimator", () => {
  test("gives the shares, with binomial errors, when the intervals do not overlap", () => {
    const table = call(
      "KM.SURV",
      intervals([
        [10, "L", 2, ""],
        [10, "I", 3, 20],
        [20, "S", 5, ""],
      ]),
    );
    expect(columnOf(table, "survival")).toBeNear([0.8, 0.5]);
    expect(columnOf(table, "std error")).toBeNear([Math.sqrt(0.016), Math.sqrt(0.025)]);
  });

  test("between two inspections, the bounds allow for the failures found at the next", () => {
    const data = intervals([
      [10, "L", 2, ""],
      [10, "I", 3, 20],
      [30, "F", 1, ""],
      [40, "S", 4, ""],
    ]);
    const reach = (share) => 1.959964 * Math.sqrt((share * (1 - share)) / 10);
    expect(call("KM.SURV", data, null, null, column([0, 5, 10, 15, 25]), 0.95, "plain")).toBeNear([
      [1, 0.025 ** (1 / 8), 1],
      [1, 0.8 - reach(0.8), 1],
      [0.8, 0.8 - reach(0.8), 1],
      [0.8, 0.5 - reach(0.5), 1],
      [0.5, 0.5 - reach(0.5), 0.5 + reach(0.5)],
    ]);
  });

  test("gives the isotonic regression of units inspected once", () => {
    // The shares failed are 1/4, 3/4, 1/4 and 4/5; the middle two pool to 1/2.
    const rows = [
      [1, 1, 3],
      [2, 3, 1],
      [3, 1, 3],
      [4, 4, 1],
    ].flatMap(([age, failed, working]) => [
      [age, "L", failed, ""],
      [age, "S", working, ""],
    ]);
    expect(call("KM.SURV", intervals(rows), null, null, [[1, 2, 3, 4]])).toBeNear([0.75, 0.5, 0.5, 0.2]);
  });
});

test("LIFE.RANKS adjusts the orders by Johnson's method, with beta limits", () => {
  const table = call("LIFE.RANKS", column([10, 20, 30, 40]), column([1, 0, 1, 1]), null, null, 0.9);
  expect(columnOf(table, "order")).toBeNear([1, 7 / 3, 11 / 3]);
  expect(cellAt(table, 2, "probability")).toBeNear((7 / 3 - 0.3) / 4.4);
  // The first of four has the limits 1 − (1 − p)^(1/4).
  expect([cellAt(table, 1, "lower"), cellAt(table, 1, "upper")]).toBeNear([
    1 - 0.95 ** 0.25,
    1 - 0.05 ** 0.25,
  ]);
});
