import fc from "fast-check";
import { call, cellAt, column } from "../../support/formula";

/** The rows that were read, such as "10 F" or "20 S ×3". */
const read = (...args) =>
  call("LIFE.DATA", ...args)
    .slice(1)
    .map(([time, status, count]) => `${time} ${status}${count > 1 ? ` ×${count}` : ""}`);

describe.each([0, "", null])("with an empty cell as %j", (blank) => {
  test("titles, headers and empty rows are skipped", () => {
    const [times, status] = [
      ["Bench test", blank, "hours", 10, blank, 20, blank],
      [blank, blank, "state", "F", blank, "S", blank],
    ];
    expect(read(column(times), column(status))).toEqual(["10 F", "20 S"]);
  });

  test.each([
    [
      [1, blank],
      ["10 F", "20 S"],
    ],
    [
      ["failed", blank],
      ["10 F", "20 S"],
    ],
    [
      ["running", blank],
      ["10 S", "20 F"],
    ],
  ])("an empty status beside %j is the other kind", (status, wanted) => {
    expect(read(column([10, 20]), column(status))).toEqual(wanted);
  });

  test("an empty status among both kinds is an error", () => {
    expect(() => read(column([10, 20, 30]), column(["F", blank, "S"]))).toThrow(/status row 2 is empty/);
  });

  test("a row with no count is skipped, and the note says so", () => {
    const fitted = call("WEIBULL.MLE", column([10, 20, 30, 40]), null, column([1, blank, 2, 3]));
    expect(cellAt(fitted, "failures")).toBe(6);
    expect(cellAt(fitted, "note")).toMatch(/Skipped 1 row with a count of 0/);
  });
});

test.each([
  [
    ["1 394", "8,5"],
    ["1394 F", "8.5 F"],
  ],
  [
    ["1.394,5", "1.394"],
    ["1394.5 F", "1394 F"],
  ],
  [
    ["1,394.5", "1,394"],
    ["1394.5 F", "1394 F"],
  ],
  [
    ["1394+", ">20", 7],
    ["1394 S", "20 S", "7 F"],
  ],
])("numbers typed as text: %j", (times, wanted) => {
  expect(read(column(times))).toEqual(wanted);
});

test("a row, a block and a table are read", () => {
  expect(read([[10, 20]], [[true, false]])).toEqual(["10 F", "20 S"]);
  expect(
    read([
      [10, 20],
      [30, ""],
    ]),
  ).toEqual(["10 F", "20 F", "30 F"]);
  expect(
    read([
      ["Count", "serial", " STATUS", "Time"],
      [3, "x", "falha", 10],
      [1, "y", "censura", 20],
    ]),
  ).toEqual(["10 F ×3", "20 S"]);
});

test("the heading of the status says what 1 means", () => {
  const under = (heading, ...rest) => read(column(["time", 10, 20]), column([heading, 1, 0]), ...rest);
  expect(under("censored")).toEqual(["10 S", "20 F"]);
  expect(under("failed")).toEqual(["10 F", "20 S"]);
  expect(() => under("cens")).toThrow(/failureCodes/);
  expect(under("cens", null, null, null, 0)).toEqual(["10 S", "20 F"]);
});

test("a heading in two rows says so too, or is refused", () => {
  const under = (second) => read(column(["time", "(h)", 10, 20]), column(["Censored", second, 1, 0]));
  expect(under("(1 = yes)")).toEqual(["10 S", "20 F"]);
  expect(() => under("code")).toThrow(/failureCodes/);
});

describe("a table with no column named status", () => {
  const table = (...rows) => read(rows);

  test("takes it from a column of flags named failed or event", () => {
    expect(table(["time", "Event"], [10, 1], [20, 0])).toEqual(["10 F", "20 S"]);
    expect(table(["time", "failure"], [10, "worn"])).toEqual(["10 F"]);
    expect(() => table(["time", "failures"], [10, 3])).toThrow(/row 2, column 2 is 3/);
  });

  test("may count failures and suspensions side by side", () => {
    expect(table(["time", "failures", "suspensions"], [10, 1, 0], [20, 1, 1])).toEqual([
      "10 F",
      "20 F",
      "20 S",
    ]);
    expect(table(["time", "failures", "suspensions"], [10, 4, 0], [20, 0, 1])).toEqual(["10 F ×4", "20 S"]);
    expect(table(["time", "failed", "censored"], [10, 1, 0], [20, 0, 1])).toEqual(["10 F", "20 S"]);
  });
});

test("a title above a table may hold a date", () => {
  const rows = [
    ["Report of", 45123],
    ["", ""],
    ["time", "status"],
    [10, "S"],
  ];
  expect(read(rows)).toEqual(["10 S"]);
});

test("an interval from 0 is left-censored", () => {
  expect(read(column([0, 5]), column(["I", "I"]), null, column([5, 9]))).toEqual(["5 L", "5 I"]);
});

test.each([
  [[column([10, "n/a", 20])], /times row 2 is "n\/a", which is not a number/],
  [[column(["hours", 10, -2])], /times row 3 is -2/],
  [[column(["1,394"])], /decimal mark is unclear/],
  [[column(["8,5", "9.5"])], /times row 2.*other decimal mark/],
  [[column([10, 20]), column([1])], /status is 1 × 1 cells, but times is 2 × 1/],
  [[column([10, 20]), column([1, 2])], /status row 2 is 2, which is no status code/],
  [[column([10, 20]), null, column([1, 2.5])], /counts row 2 is 2.5/],
  [[column([10]), column(["I"]), null, column([8])], /ends row 1 must be later/],
  [[column([10]), null, null, null, column([12])], /entries row 1 is 12/],
  [
    [
      [
        ["belt", "pump"],
        [10, 20],
      ],
    ],
    /none is named time/,
  ],
  [
    [
      [
        [10, 1],
        [20, 0],
        [30, 1],
      ],
    ],
    /Column 2 of times holds only 0 and 1/,
  ],
  [[column(["hours", ""])], /holds no lives/],
  [[column([10]), null, column([1e13])], /Too many units/],
])("bad input names its place, case %#", (args, message) => {
  expect(() => read(...args)).toThrow(message);
});

test("LIFE.CENSOR stops a test at a time or at a failure, and adds the units not listed", () => {
  const censored = (...args) => read(call("LIFE.CENSOR", column([30, 10, 20]), ...args));
  expect(censored("time", 20)).toEqual(["20 S", "10 F", "20 S"]);
  expect(censored("failures", 2, 10)).toEqual(["20 S", "10 F", "20 F", "20 S ×7"]);
  expect(() => censored("failures", 4)).toThrow(/only 3 failures/);
});

test("any cells give a table that reads back as itself, or an error meant for the user", () => {
  const cell = fc.oneof(
    fc.integer({ min: -1, max: 9 }),
    fc.constantFrom(null, "", "F", "S", "L", "I", true, "time", "3,5", "4+"),
    fc.string(),
  );
  fc.assert(
    fc.property(
      fc.array(fc.array(cell, { minLength: 5, maxLength: 5 }), { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 5 }),
      (rows, used) => {
        let table;
        try {
          table = call("LIFE.DATA", ...rows[0].slice(0, used).map((_, j) => rows.map((row) => [row[j]])));
        } catch (error) {
          expect(error.message).toMatch(/^#VALUE! (times|status|counts|ends|entries) /);
          return;
        }
        expect(call("LIFE.DATA", table)).toEqual(table);
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
});
