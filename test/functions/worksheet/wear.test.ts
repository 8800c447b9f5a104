import { Random } from "../../../src/numeric/random";
import reference from "../../fixtures/factors/reference.json";
import { call, cellAt, column } from "../../support/formula";
import { boundsOf } from "../../support/modelTable";

const { wear } = reference;
const LONG = [wear.unit, wear.age, wear.reading].map(column);
const rowsOf = (result, ...headings) =>
  result.slice(1).map((row) => headings.map((h) => row[result[0].indexOf(h)]));
const one = (ages, readings, ...rest) => call("WEAR.LIVES", "a", column(ages), column(readings), ...rest)[1];
const wide = (ages, rows) => [column(rows.map((_, i) => `u${i + 1}`)), [ages], rows];

test.each(Object.entries(wear.paths))("%s paths agree with R's lm", (path, expected) => {
  expect(rowsOf(call("WEAR.LIVES", ...LONG, 8, path), "time", "r-squared")).toBeNear(expected, 1e-9);
});

test("headers, blank rows, row order, dates and a column for each inspection give the same lives", () => {
  const expected = wear.paths.linear.map(([time]) => time);
  const times = (...args) => rowsOf(call("WEAR.LIVES", ...args), "time").flat();
  for (const blank of [0, "", null]) {
    const messy = LONG.map((cells, j) => [
      [["Unit", "Hours", "mm"][j]],
      [blank],
      ...cells.toReversed(),
      [blank],
    ]);
    expect(times(...messy, 8).reverse()).toBeNear(expected);
    const block = [0, 4, 8].map((from) => wear.reading.slice(from, from + 4).toSpliced(2, 0, blank));
    expect(times(...wide([10, 25, 30, 40, 70], block), 8)).toBeNear(expected);
  }
  const fitted = wear.unit.map((unit) => 45_000 + 100 * Number(unit[1]));
  const dates = column(wear.age.map((age, i) => age + fitted[i]));
  expect(times(LONG[0], dates, LONG[2], 8, null, column(fitted))).toBeNear(expected);
  expect(times(LONG[0], dates, LONG[2], 8, null, "first")).toBeNear(expected.map((time) => time - 10));
  expect(cellAt(call("WEAR.LIVES", LONG[0], dates, LONG[2], 8), 1, "note")).toMatch(/look like dates/);
});

test.each([
  ["flat", [0, 20], [12, 12], 3, 20, "S", /Does not move toward/],
  ["moving away", [0, 20], [12, 13], 3, 20, "S", /Does not move toward/],
  ["read once", [20], [12], 3, 20, "S", /two ages/],
  ["growing from 0", [0, 10, 20], [0, 1, 2], 3, 30, "F", /^$/],
  ["worn to 0", [0, 10, 20], [10, 5, 0], 3, 14, "F", /^$/],
  [
    "with a missed reading",
    [0, 10, 20, 30],
    [12, 11, 10, 0],
    3,
    90,
    "F",
    /1 reading of 0 as empty. 4.5 times/,
  ],
])("a unit that is %s", (_, ages, readings, limit, time, status, note) => {
  expect(one(ages, readings, limit)).toEqual([
    expect.closeTo(time),
    status,
    1,
    "",
    "",
    "a",
    expect.anything(),
    expect.stringMatching(note),
  ]);
});

test("a unit already past the limit is no survivor", () => {
  const lives = call(
    "WEAR.LIVES",
    ...wide(
      [10, 20],
      [
        [9, 8],
        [9, 7],
        [9, 6],
        [2, 1.9],
        [2.5, 1.5],
      ],
    ),
    3,
  );
  expect(rowsOf(lives, "time", "status").slice(3)).toEqual([
    [10, "L"],
    [5, "F"],
  ]);
});

test.each([
  [[LONG[0], LONG[1].slice(1), LONG[2], 8], /times is 11 × 1 cells, but readings is 12 × 1/],
  [[LONG[0].with(3, [""]), LONG[1], LONG[2], 8], /units row 4 is empty/],
  [[LONG[0], LONG[1], LONG[2].with(3, ["worn"]), 8], /readings row 4 is "worn"/],
  [[...LONG, 0, "power"], /limit is 0, but the power path stays above 0/],
  [[...LONG, 8, null, 20], /times row 1 is before from/],
])("refuses bad readings %#", (args, message) => {
  expect(() => call("WEAR.LIVES", ...args)).toThrow(message);
});

const RATES = [0.8, 1.3, 1, 0.9, 1.15, 1.05];
const AGES = [10, 20, 30, 40];
const exact = (at) =>
  wide(
    AGES,
    RATES.map((rate) => AGES.map((age) => at(rate * age))),
  );

test.each([
  ["linear", (x) => 1 + x / 10],
  ["exponential", (x) => Math.exp(x / 30)],
  ["power", (x) => x ** 1.5 / 60],
  ["logarithmic", (x) => 2 * Math.log(x)],
  ["square root", (x) => 1 + Math.sqrt(x)],
])("the best path is %s for readings that follow it", (path, at) => {
  const fitted = call("WEAR.FIT", "exponential", ...exact(at), at(60), "best");
  expect(cellAt(fitted, "path")).toBe(path);
  expect(cellAt(fitted, "mean")).toBeNear(RATES.reduce((total, rate) => total + 10 / rate, 0));
});

test("without scatter, the B10 bounds are the noncentral t's", () => {
  const fitted = call("WEAR.FIT", "lognormal", ...exact((x) => 1 + x / 10), 7);
  const logs = RATES.map((rate) => Math.log(60 / rate));
  const mean = logs.reduce((a, b) => a + b) / 6;
  const deviation = Math.sqrt(logs.reduce((total, x) => total + (x - mean) ** 2, 0) / 5);
  // R: qt(c(0.975, 0.025), 5, qnorm(0.9) * sqrt(6)) / sqrt(6). The tolerance is that of 999 replicates.
  expect(boundsOf(fitted, "B10").map((bound) => (mean - Math.log(bound)) / deviation)).toBeNear(
    [3.568, 0.455],
    0.15,
  );
});

test("the note says when the path matters, and when the answer is far past the readings", () => {
  const twice = wide(
    [10, 20],
    RATES.map((rate) => [1 + rate / 2, 1 + rate]),
  );
  const [best, given] = ["best", "linear"].map((path) => call("WEAR.FIT", "weibull", ...twice, 6, path));
  expect(cellAt(best, "note")).toMatch(/choice of path matters.*Extrapolated far past the readings/);
  expect(cellAt(best, "B10", "lower")).toBeLessThan(cellAt(best, "B10 if exponential"));
  expect(cellAt(given, "B10", "lower")).toBeGreaterThan(cellAt(best, "B10", "lower"));
  const curved = call("WEAR.FIT", "exponential", ...exact((x) => Math.exp(x / 30)), 5);
  expect(cellAt(curved, "note")).toMatch(/exponential path fits the readings clearly better/);
});

test("with stresses, the estimates are ALT.FIT's", () => {
  const readings = [...exact((x) => 1 + x / 10), 7];
  const kelvin = column([350, 390, 370, 350, 390, 370]);
  const fitted = call("WEAR.FIT", "weibull", ...readings, null, null, null, "arrhenius", kelvin, 320, "K");
  const plain = call(
    "ALT.FIT",
    "weibull",
    "arrhenius",
    kelvin,
    320,
    call("WEAR.LIVES", ...readings),
    null,
    null,
    null,
    "K",
  );
  for (const label of ["B10", "activation energy"])
    expect(cellAt(fitted, label)).toBeNear(cellAt(plain, label));
  expect(cellAt(fitted, "B10", "lower")).toBeLessThan(cellAt(plain, "B10", "lower"));
});

test("WEAR.NEXT lists by life left, and WEAR.PLOT draws each path to the limit", () => {
  const treads = [
    ...wide(
      [0, 10],
      [
        [9, 8],
        [9, 6],
        [9, 9],
        [9, 2],
      ],
    ),
    3,
  ];
  expect(call("WEAR.NEXT", ...treads).slice(1)).toEqual([
    ["u2", 6, 10, 20, 10],
    ["u1", 8, 10, 60, 50],
  ]);
  const path = rowsOf(call("WEAR.PLOT", ...exact((x) => 1 + x / 10), 7), "path x", "path y");
  const ends = path.filter(([, y]) => Math.abs(y - 7) < 1e-9).map(([x]) => x);
  expect(ends).toBeNear(RATES.map((rate) => 60 / rate).sort((a, b) => a - b));
});

test("noisy readings put the fitted B10 too low, which the note says and the bounds allow for", () => {
  const random = new Random(1);
  const lives = Array.from({ length: 150 }, () => 100 * random.exponential() ** 0.2);
  const ages = [0, 10, 20, 30];
  const readings = lives.map((life) => ages.map((age) => 10 - (6 * age) / life + 0.3 * random.normal()));
  const fitted = call("WEAR.FIT", "weibull", ...wide(ages, readings), 4);
  const truth = 100 * (-Math.log(0.9)) ** 0.2;
  expect(
    cellAt(call("WEIBULL.MLE", call("WEAR.LIVES", ...wide(ages, readings), 4)), "B10", "upper"),
  ).toBeLessThan(truth);
  expect(cellAt(fitted, "B10", "upper")).toBeGreaterThan(truth);
  expect(cellAt(fitted, "note")).toMatch(/Scatter in the readings/);
});
