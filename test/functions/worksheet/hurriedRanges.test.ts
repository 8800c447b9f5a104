import { call, cellAt, column } from "../../support/formula";

describe("factors", () => {
  const LIVES = [820, 1130, 540, 760, 310, 450, 1500, 1400, 990, 1380, 560, 840];
  const regress = (cells) => call("LIFE.REGRESS", "exponential", column(cells), column(LIVES));
  const twice = (cells) => [...cells, ...cells];

  test("bands are the levels of a category", () => {
    const table = regress(["load", ...twice(["<10", "<10", "10-20", "10-20", "20+", "20+"])]);
    expect(cellAt(table, "load: 20+", "ratio")).toBeNear(
      (310 + 450 + 560 + 840) / (820 + 1130 + 1500 + 1400),
    );
  });

  test("a rare 0 among a few levels is noted, and a level of 0 is not", () => {
    const note = (cells) => cellAt(regress(cells), "note");
    expect(note([200, 0, 200, 200, 300, 300, 200, 200, 200, 300, 300, 300])).toMatch(/A 0 in/);
    expect(note([10, 0, 20, 20, 30, 30, 10, 10, 20, 20, 30, 30])).toMatch(/A 0 in/);
    expect(note([0, 10, 20, 30, 0, 10, 20, 30, 0, 10, 20, 30])).not.toMatch(/A 0 in/);
  });

  test("a heading beside a life is named as such", () => {
    expect(() => regress(["load", 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2])).toThrow(
      /row 1 .*heading, select one more row/,
    );
  });
});

test("a profile's header must not deny that it starts with the ends", () => {
  const step = (header) =>
    call(
      "ALT.STEP",
      "weibull",
      "power",
      [header, [100, 20], [150, 30], [200, 40]],
      12,
      column([72, 108, 124, 139, 154, 173]),
    );
  expect(() => step(["Duration (h)", "volts"])).toThrow(/running total/);
  expect(() => step(["volts", "hours"])).toThrow(/ends first/);
  expect(step(["Total duration", "volts"])).toEqual(step(["end", "volts"]));
});

test("the header of a block of readings is no unit", () => {
  const ages = [0, 10, 20];
  const table = call("WEAR.LIVES", column(["unit", "a"]), [ages], [ages, [12, 10, 8]], 3);
  expect(table.slice(1).map(([time]) => time)).toBeNear([45]);
});

test("two bare columns of ages may be ages and counts", () => {
  const rows = [
    [100, 3],
    [200, 5],
  ];
  const note = (ages) =>
    cellAt(call("SPARES.NEEDED", call("LIFE.MODEL", "exponential", 0.001), ages, 10), "note");
  expect(note(rows)).toMatch(/give it as counts/);
  expect(note([["age", "count"], ...rows])).toBe("");
});

test("of a history's lives, only the last in each asset needs spares", () => {
  const lives = call(
    "REPAIR.LIVES",
    column("aaabb"),
    column([100, 350, 700, 130, 1000]),
    1000,
    column("FSSFF"),
  );
  const figures = (...fleet) =>
    call("SPARES.NEEDED", call("LIFE.MODEL", "weibull", 3, 1000), ...fleet).slice(0, 2);
  expect(figures(lives, 500)).toEqual(figures(column([300, 0]), 500, column([1, 1])));
});

test("a curve that ends early gives spares only as far as it goes", () => {
  const curve = call("KM.SURV", column([10, 20, 30]), column("FFS"));
  expect(cellAt(call("SPARES.NEEDED", curve, 0, 15, 30), "expected")).toBeNear(10);
  expect(() => call("SPARES.NEEDED", curve, 20, 50)).toThrow(/Shorten horizon/);
});
