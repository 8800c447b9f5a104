import reference from "../../fixtures/decisions/reference.json";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const dataOf = ({ time, status, count, entry }) =>
  call("LIFE.DATA", column(time), column(status), column(count), null, entry && column(entry));

describe.each(reference.curves)("against R's survfit, sample %#", (sample) => {
  test("KM.MEAN", () => {
    const table = call("KM.MEAN", dataOf(sample), null, null, sample.limit, 0.9);
    const [mean, error] = sample.mean;
    expect(table[1].slice(1)).toBeNear([mean, error, mean - 1.644853627 * error, mean + 1.644853627 * error]);
    const median = ["estimate", "lower", "upper"].map((heading) => cellAt(table, "median", heading));
    expect(median.map((age) => (typeof age === "number" ? age : null))).toEqual(sample.median);
  });

  test("KM.HAZARD", () => {
    const rows = call("KM.HAZARD", dataOf(sample)).slice(1);
    const expected = sample.times.map((time, i) => [time, sample.hazard[i], sample.hazardError[i]]);
    expect(rows.map((row) => row.slice(0, 3))).toBeNear(expected, 1e-10);
  });
});

test("KM.HAZARD's bounds are symmetric on the log scale", () => {
  expect(call("KM.HAZARD", column([5, 9]), column([1, 0]))[1]).toBeNear([
    5,
    0.5,
    0.5,
    0.5 / Math.exp(1.959964),
    0.5 * Math.exp(1.959964),
  ]);
});

describe("KM.MEAN", () => {
  const bench = ["km", "status"].map((heading) => caseStudy("engines-dynamometer", heading));

  test("gives the published mean of the bench engines, and no median", () => {
    const table = call("KM.MEAN", ...bench);
    expect(table[1].slice(1, 3)).toBeNear([178424.73, 25420.383]);
    expect(cellAt(table, "median")).toMatchObject({ code: "#N/A" });
    expect(table[3]).toEqual(["limit", 206271.4, "", "", ""]);
  });

  test("gives the middle of a stretch at a half as the median, as R and MEDIAN do", () => {
    expect(cellAt(call("KM.MEAN", column([1, 2, 3, 8, 9, 10])), "median")).toBe(5.5);
    expect(cellAt(call("KM.MEAN", column([1, 2, 3, 8]), column([1, 1, 0, 0])), "median")).toBe(2);
  });

  test("takes a limit before the first time, and past the last only if no unit is left", () => {
    expect(call("KM.MEAN", ...bench, null, 100)[1]).toEqual([
      "mean",
      100,
      0,
      expect.closeTo(100 * 0.025 ** (1 / 6)),
      100,
    ]);
    expect(cellAt(call("KM.MEAN", column([1, 2, 6]), null, null, 50), "mean")).toBeNear(3);
    expect(() => call("KM.MEAN", ...bench, null, 1e6)).toThrow(/#N\/A limit is past the last time/);
  });
});

describe("KM.LOGRANK", () => {
  const statisticOf = (...args) => cellAt(call("KM.LOGRANK", ...args), "statistic");
  const times = column([3, 5, 5, 8, 9, 14]);

  test.each(reference.groups)("agrees with R's survdiff or Cox score test, sample %#", (sample) => {
    const table = call("KM.LOGRANK", column(sample.group), dataOf(sample));
    expect(table.slice(0, 3).map((row) => row[1])).toBeNear([sample.statistic, sample.df, sample.p], 1e-9);
  });

  test("groups may be 0 and 1, or names in any case under a header", () => {
    const named = column(["Supplier", "Acme", "acme ", "Bolt", "ACME", "bolt", "Bolt", ""]);
    expect(statisticOf(named, [["Hours"], ...times, [0]])).toBe(
      statisticOf(column([0, 0, 1, 0, 1, 1]), times),
    );
  });

  test("a group that is never at risk lowers df, with a note", () => {
    const table = call("KM.LOGRANK", column([..."aababbc"]), [...times, [1]], column([1, 1, 1, 1, 1, 1, 0]));
    expect(cellAt(table, "statistic")).toBeNear(statisticOf(column([..."aababb"]), times));
    expect(cellAt(table, "df")).toBe(1);
    expect(cellAt(table, "note")).toMatch(/1 group had no units at risk/);
  });

  test.each([
    [[column([..."aaaaaa"]), times], /two groups/],
    [[column(["a", "a", 0, "b", "b", "b"]), times], /groups row 3 is empty/],
    [[column([..."ab"]), times], /groups is 2 × 1/],
    [[column([..."aababb"]), times, column([0, 0, 0, 0, 0, 0])], /#N\/A There are no failures/],
    [[column([..."ab"]), column([4, 4])], /#N\/A The groups cannot be compared/],
    [[column([..."ab"]), column([4, 5]), column([..."LF"])], /cannot use left-censored/],
    [
      [column([..."aababb"]), call("LIFE.DATA", column([3, 0, 5, 8, 9, 14]))],
      /groups row 1 .*beside the header/,
    ],
  ])("refuses case %#", (args, message) => {
    expect(() => call("KM.LOGRANK", ...args)).toThrow(message);
  });
});

describe("LIFE.TABLE", () => {
  const data = [column([5, 9, 12, 20, 25]), column([1, 0, 1, 1, 0]), column([2, 4, 1, 2, 1])];

  test("a suspension is exposed for half its interval, and an empty interval tells nothing", () => {
    const [, first, second, third, last] = call("LIFE.TABLE", column([0, 10, 20, 40, 50]), ...data);
    expect(first).toBeNear([0, 10, 10, 2, 4, 1 - 2 / 8, 2 / 8 / 10, 2 / 10 / 10]);
    expect(second).toBeNear([10, 20, 4, 3, 0, 0.75 / 4, (0.75 * 0.75) / 10, 3 / 4 / 10]);
    expect(third).toBeNear([20, 40, 1, 0, 1, 0.75 / 4, 0, 0]);
    expect(last).toEqual([40, 50, 0, 0, 0, "", "", ""]);
  });

  test("units that outlast an interval are exposed for all of it", () => {
    const stopped = [column([400, 1000]), column([1, 0]), column([10, 90])];
    expect(call("LIFE.TABLE", [[0, 1000]], ...stopped)[1]).toBeNear([0, 1000, 100, 10, 90, 0.9, 1e-4, 1e-4]);
  });

  test("a unit dead on arrival is in the interval from 0", () => {
    const table = call("LIFE.TABLE", [[0, 5]], column([0, 2, 7]), column([..."FFF"]));
    expect(table[1].slice(2, 6)).toBeNear([3, 2, 0, 1 / 3]);
  });

  test("failures before the first break still count against survival", () => {
    expect(call("LIFE.TABLE", [[10, 20]], ...data)[1]).toEqual(call("LIFE.TABLE", [[0, 10, 20]], ...data)[2]);
  });

  test("takes inspections that lie within the breaks", () => {
    const inspected = call(
      "LIFE.DATA",
      column([0, 10, 20]),
      column([..."IIS"]),
      column([2, 3, 5]),
      column([10, 20, ""]),
    );
    expect(cellAt(call("LIFE.TABLE", [[0, 10, 20]], inspected), 1, "survival")).toBeNear(0.8);
    expect(() => call("LIFE.TABLE", [[0, 15, 20]], inspected)).toThrow(/spans the break at 15/);
  });

  test("refuses one break, or breaks out of order", () => {
    expect(() => call("LIFE.TABLE", 10, ...data)).toThrow(/breaks needs at least two/);
    expect(() => call("LIFE.TABLE", [[0, 20, 10]], ...data)).toThrow(/breaks must increase/);
  });
});
