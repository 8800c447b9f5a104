import { traceOf } from "../../../playground/charts/points";

const NA = { error: "#N/A" };

function points(cells, extras = {}) {
  const series = { name: "Fit", xValues: { address: "x" }, values: { address: "y" }, ...extras };
  const chart = { chartType: "XYScatter", series: [series], categoryAxis: {} };
  return traceOf(chart, series, ({ address }) => cells[address]).points;
}

test("#N/A is passed over, and an empty cell leaves a gap", () => {
  expect(points({ x: [1, 2, NA, 4, 5], y: [10, NA, 30, null, 50] })).toEqual([
    { x: 1, y: 10 },
    { x: NaN, y: NaN },
    { x: 5, y: 50 },
  ]);
});

test("text counts as 0 among the Y values, and numbers the points among the X values", () => {
  expect(points({ x: [7, ""], y: [10, ""] })).toEqual([
    { x: 1, y: 10 },
    { x: 2, y: 0 },
  ]);
});

test("a linked label stays with its point when an earlier one is passed over", () => {
  const pointLabels = {
    1: { cell: { address: "text" }, position: "Left" },
    2: { cell: { address: "blank" } },
  };
  const drawn = points({ x: [1, 2, 3], y: [NA, 2, 3], text: ["10%"], blank: [""] }, { pointLabels });
  expect(drawn.map(({ label }) => label)).toEqual([{ text: "10%", position: "Left" }, undefined]);
});
