import { call, cellAt, column } from "../../support/formula";

describe("LIFE.PARETO", () => {
  const ROWS = [
    ["Part", "Hours", "Status", "Count", "Cost"],
    ["seal", 10, "F", 3, 10],
    ["pump", 20, "F", 1, "70"],
    ["", "", "", "", ""],
    ["fan", 50, "S", 2, "n/a"],
    ["SEAL", 40, "S", 1, 500],
    ["belt", 30, "F", 1, ""],
  ];
  const columns = (rows) => ROWS[0].map((_, k) => column(rows.map((row) => row[k])));

  test("ranks by failures, with ties by name, and tells each group's place in LIFE.BY", () => {
    expect(call("LIFE.PARETO", ...columns(ROWS).slice(0, 4)).slice(1)).toEqual([
      ["seal", 3, "", 0.6, 0.6, 1, ""],
      ["belt", 1, "", 0.2, 0.8, 4, ""],
      ["pump", 1, "", 0.2, 1, 2, ""],
      ["fan", 0, "", 0, 1, 3, ""],
    ]);
  });

  test("ranks by the cost of failures alone, and says when one has none", () => {
    expect(call("LIFE.PARETO", ...columns(ROWS)).slice(1, 3)).toEqual([
      ["pump", 1, 70, 0.7, 0.7, 2, expect.stringMatching(/No cost is given in 1 row/)],
      ["seal", 3, 30, 0.3, 1, 1, ""],
    ]);
  });

  test("can rank by failures though it has costs, and find places in another list", () => {
    const table = call("LIFE.PARETO", ...columns(ROWS), "failures", column(["group", "Pump", "seal"]));
    expect(table.slice(1, 4).map((row) => [row[0], row[2], row[5]])).toEqual([
      ["seal", 30, 2],
      ["belt", 0, ""],
      ["pump", 70, 1],
    ]);
  });

  test.each([-5, "dear"])("refuses a failure that costs %p", (cost) => {
    expect(() => call("LIFE.PARETO", ...columns([...ROWS, ["fan", 9, "F", 1, cost]]))).toThrow(/costs row 8/);
  });
});

test("COST.BY gives each group what COST.RISK gives it alone, and no age unless that is shown to pay", () => {
  const lives = { worn: [410, 560, 620, 700, 760, 810, 880, 950], young: [1, 8, 60, 900], lone: [70] };
  const groups = Object.entries(lives).flatMap(([name, ages]) => ages.map(() => name));
  const table = call("COST.BY", column(groups), 1, 5, column(Object.values(lives).flat()));
  const alone = call("COST.RISK", call("WEIBULL.MLE", column(lives.worn)), 1, 5);
  expect(table[1].slice(2, 5)).toBeNear([
    cellAt(alone, "age"),
    cellAt(alone, "saving"),
    cellAt(alone, "saving", "lower"),
  ]);
  expect(table.slice(1).map((row) => row[1])).toEqual(["replace early", "run to failure", ""]);
  expect(table[2].slice(2, 5)).toEqual(["", "", ""]);
});
