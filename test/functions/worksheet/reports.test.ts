// The functions that are there for the sake of reports.
import { call, cellAt, column } from "../../support/formula";

describe("LIFE.COUNTS", () => {
  const data = [
    column([30, 45, 30, 30, 60, 45, 70]),
    column(["F", "F", "F", "S", "S", "F", "F"]),
    column([1, 2, 3, 1, 5, 1, 0]),
  ];

  test("merges like rows, and drops those with no units", () => {
    expect(call("LIFE.COUNTS", ...data).map((row) => row.slice(0, 3))).toEqual([
      ["time", "status", "count"],
      [30, "F", 4],
      [45, "F", 3],
      [30, "S", 1],
      [60, "S", 5],
    ]);
  });

  test("keeps rows apart that differ only in their entry or their end", () => {
    const rows = call(
      "LIFE.COUNTS",
      column([9, 9, 9]),
      column(["I", "I", "I"]),
      null,
      column([12, 15, 12]),
      column([1, 1, 2]),
    );
    expect(rows).toHaveLength(4);
  });

  test("gives the fit of the rows themselves", () => {
    const shape = (...lives) => cellAt(call("WEIBULL.MLE", ...lives), "shape");
    expect(shape(call("LIFE.COUNTS", ...data))).toBeNear(shape(...data));
  });
});

describe("LIFE.WHY", () => {
  const HOURS = ["times", "C5", "Hours"];
  const why = (where, ...args) => call("LIFE.WHY", [["weibull.mle"]], where, ...args)[0][0];

  test("is empty for a call that has a result", () => {
    expect(why([HOURS], column([10, 20, 40]))).toBe("");
  });

  test("gives the function's own message, with the cell where that is known", () => {
    const lives = column(["", 10, -3, 40]);
    expect(why(null, lives)).toMatch(/^times row 3 is -3, but a life cannot be negative/);
    expect(why([HOURS], lives)).toMatch(/^Cell C7 \(Hours\) is -3, but a life cannot be negative/);
  });

  test("names the cells behind an error that a formula made of several", () => {
    const where = [HOURS, ["times", "AA5", 0], ["status", "D5", "State"]];
    expect(why(where, column([10, "#error"]))).toMatch(/^The row of C6 \(Hours\) and AA6 holds an error/);
  });

  test("refuses a name that is no function", () => {
    expect(() => call("LIFE.WHY", [["SUM"]])).toThrow(/#VALUE! name cannot be "SUM"/);
  });
});
