import fc from "fast-check";
import { categoryScale, valueScale } from "../../../playground/charts/scale";

const labels = (axis, values) =>
  valueScale(axis, values, 10)
    .ticks.map(({ label }) => label)
    .join(" ");

test.each([
  ["starts at 0 and leaves room above", {}, [8.5, 30], "0 5 10 15 20 25 30 35"],
  ["closes in on values within a sixth of each other", {}, [100, 104], "98 99 100 101 102 103 104 105"],
  ["spans 0", {}, [-3, 5], "-4 -3 -2 -1 0 1 2 3 4 5 6"],
  [
    "keeps given limits and format",
    { minimum: 0, maximum: 1, majorUnit: 0.25, numberFormat: "0%" },
    [7],
    "0% 25% 50% 75% 100%",
  ],
  [
    "shows no rounding noise",
    { minimum: -0.3, maximum: 0.3, majorUnit: 0.1 },
    [],
    "-0.3 -0.2 -0.1 0 0.1 0.2 0.3",
  ],
  [
    "goes by decades when logarithmic",
    { scaleType: "Logarithmic" },
    [0, 0.03, 250],
    "0.01 0.1 1 10 100 1000",
  ],
])("an axis %s", (_, axis, values, expected) => {
  expect(labels(axis, values)).toBe(expected);
});

test("an automatic axis holds every value", () => {
  const value = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -12, max: 12 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      const { place, ticks } = valueScale({}, values, 8);
      expect(values.filter((each) => !(place(each) >= -1e-9 && place(each) <= 1 + 1e-9))).toEqual([]);
      expect(ticks.length).toBeGreaterThan(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("reversed categories start at the far end", () => {
  expect(categoryScale({ reversePlotOrder: true }, ["a", "b"]).ticks).toEqual([
    { at: 0.75, label: "a" },
    { at: 0.25, label: "b" },
  ]);
});
