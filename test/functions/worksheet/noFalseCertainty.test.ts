import { call, cellAt, column } from "../../support/formula";

/** R: binom.test(units, units)$conf.int[1]. */
const shownBy = (units) => 0.025 ** (1 / units);

describe("before the first failure", () => {
  const UNFAILED = [column([500, 1500]), column([0, 0]), column([19, 31])];
  const lowerAt = (data, ...ages) => call("KM.SURV", ...data, column(ages), 0.95).map((row) => row[1]);

  test("KM.SURV's lower bound is the binomial one for the units then at risk", () => {
    expect(lowerAt(UNFAILED, 100, 500, 501, 1500)).toBeNear([50, 50, 31, 31].map(shownBy));
    expect([1, 2].map((row) => cellAt(call("KM.SURV", ...UNFAILED), row, "lower"))).toBeNear(
      [50, 31].map(shownBy),
    );
  });

  test("units that enter later, or may have failed already, do not count", () => {
    const late = [
      ["time", "status", "count", "entry"],
      [900, "S", 4, 100],
      [800, "F", 6, 300],
    ];
    expect(lowerAt([late, null, null], 50, 200, 400)).toBeNear([0, shownBy(4), shownBy(10)]);
    const inspected = [
      ["time", "status", "count", "end"],
      [10, "I", 2, 20],
      [20, "L", 1, ""],
      [30, "S", 5, ""],
    ];
    expect(lowerAt([inspected, null, null], 5)).toBeNear([shownBy(7)]);
  });

  test("KM.HAZARD and KM.MEAN follow that bound", () => {
    expect(cellAt(call("KM.HAZARD", ...UNFAILED), 2, "upper")).toBeNear(-Math.log(shownBy(31)));
    expect(call("KM.MEAN", ...UNFAILED, 1200)[1].slice(3)).toBeNear([
      500 * shownBy(50) + 700 * shownBy(31),
      1200,
    ]);
  });

  test("a lot with no failure cannot fail its standard", () => {
    const model = call("WEIBULL.WEIBAYES", 2, ...UNFAILED);
    expect(cellAt(call("LIFE.ACCEPT", model, "B10", 1e6), 1, "verdict")).toBe("not shown");
  });
});

describe("a fit that the data do not identify", () => {
  /** Units found failed every 10 hours; the last count survived. */
  const inspected = (...counts) => [
    ["time", "status", "count", "end"],
    ...counts.map((count, i) => {
      if (i === counts.length - 1) return [10 * i, "S", count, ""];
      return i > 0 ? [10 * i, "I", count, 10 * (i + 1)] : [10, "L", count, ""];
    }),
  ];
  const noteOn = (name, data) => cellAt(call("LIFE.FIT", name, data), "note");

  test.each(["weibull3", "weibull+exponential"])("says so: %s on three cells", (name) => {
    expect(noteOn(name, inspected(5, 30, 20))).toMatch(
      /2 independent figures for 3 parameters.*not identified/,
    );
  });

  test("is refused for that reason where the search finds no top", () => {
    expect(() => noteOn("weibull mixture", inspected(30, 10, 15, 40, 20))).toThrow(
      /4 independent figures for 5/,
    );
  });

  test("is told from one that merely cannot be checked, and from a sound one", () => {
    expect(noteOn("weibull", inspected(5, 30, 20))).toMatch(/only as many independent figures/);
    expect(noteOn("weibull", inspected(5, 30, 20, 10))).toBe("");
    expect(noteOn("weibull mixture", inspected(300, 100, 150, 400, 300, 100, 20))).toBe("");
  });
});

describe("an age that is off by rounding", () => {
  const third = 100 / 3;
  const DATA = [column([10, third, 50, 200 / 3]), column([1, 1, 1, 0]), null];

  test("is on the step, and not past the end", () => {
    const ages = column([third * (1 - 1e-14), (200 / 3) * (1 + 1e-14)]);
    expect(call("KM.SURV", ...DATA, ages)).toBeNear([0.5, 0.25]);
    expect(call("LIFE.SURV", call("KM.SURV", ...DATA), ages)).toBeNear([0.5, 0.25]);
    expect(cellAt(call("KM.MEAN", ...DATA, (200 / 3) * (1 + 1e-10)), "mean")).toBeNear(40);
  });

  test("is at the break of a life table", () => {
    const table = call("LIFE.TABLE", column([0, third * (1 - 1e-10), 100]), ...DATA);
    expect(cellAt(table, 1, "failures")).toBe(2);
  });
});

test("bounds that would take minutes are refused at once", () => {
  const lives = column([16, 34, 53, 75, 93, 120]);
  const model = call("WEIBULL.MLE", lives).map((row) =>
    row[0] === "bounds" ? row.with(1, "simulation") : row,
  );
  const ages = column(Array.from({ length: 5000 }, (_, i) => 1 + i));
  expect(() => call("LIFE.SURV", model, ages, 0.95, lives)).toThrow(/Too many figures.*Ask for fewer/);
});
