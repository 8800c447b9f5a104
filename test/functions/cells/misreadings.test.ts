// Ranges that invite a wrong number. Each gives the number worked out by hand, or an error that names the cause.
import { call, cellAt, column } from "../../support/formula";

const HOURS = column(["Hours", 100, 200, 300, 400, 500]);
const survivalAt = (age, times, status = null) => call("KM.SURV", times, status, null, [[age]])[0][0];

test.each(["Planned", "PM", "Passed", "Withdrawn", "Planned removal?", "Still installed", "CNSR"])(
  "a 1 under “%s” did not fail",
  (heading) => expect(survivalAt(300, HOURS, column([heading, 0, 0, 0, 1, 1]))).toBeNear(0.4),
);

test.each([
  "Flag",
  "Operating status",
  "Removed",
  "Failed in service",
  "Stopped working",
  "Did not survive",
  "Passed limit",
  "Overhauled",
])("a 1 under “%s” failed", (heading) =>
  expect(survivalAt(300, HOURS, column([heading, 1, 1, 1, 0, 0]))).toBeNear(0.4),
);

test("S alone under “Falhou?” may be a yes, and under “Failed” is a suspension", () => {
  expect(() => survivalAt(300, HOURS, column(["Falhou?", "S", "S", "S", "", ""]))).toThrow(/S may be a yes/);
  expect(survivalAt(300, HOURS, column(["Falhou?", "F", "F", "F", "S", "S"]))).toBeNear(0.4);
  expect(survivalAt(300, HOURS, column(["Failed", "", "", "", "S", "S"]))).toBeNear(0.4);
});

test("labels stay with their rows beside failures and suspensions in two columns", () => {
  const lives = call("LIFE.DATA", [
    ["Failures", "Suspensions"],
    ["", 100],
    ["", 200],
    [30, ""],
    [40, ""],
  ]);
  const table = call("LIFE.BY", "exponential", column([..."aabb"]), lives);
  expect(["a", "b"].map((group) => cellAt(table, group, "failures"))).toEqual([0, 2]);
});

test("a group whose counts are all 0 keeps its row, in each table of groups", () => {
  const [groups, ...data] = [column([..."bbaa"]), column([1, 2, 3, 4]), null, column([0, 0, 1, 1])];
  const table = call("LIFE.BY", "weibull", groups, ...data);
  expect(table.slice(1).map((row) => row.slice(0, 2).join())).toEqual(["b,0", "a,2"]);
  expect(cellAt(table, "b", "note")).toMatch("Every count is 0");
  expect(call("COST.BY", groups, 1, 5, ...data).map(([group]) => group)).toEqual(["group", "b", "a"]);
  expect(cellAt(call("LIFE.PARETO", groups, ...data), "a", "place")).toBe(2);
});

test("large counts under a loose heading are not dropped, and serial numbers are", () => {
  const table = (heading, [a, b, c]) => [
    ["Hours", "State", heading],
    [100, "F", a],
    [150, "F", b],
    [200, "S", c],
  ];
  expect(() => survivalAt(100, table("Number", [120, 340, 5000]))).toThrow(/name it count/);
  expect(() => survivalAt(100, table("Population", [200, 400, 300]))).toThrow(/name it count/);
  expect(survivalAt(100, table("count", [120, 340, 5000]))).toBeNear(1 - 120 / 5460);
  expect(survivalAt(100, table("Number", [4711, 4802, 51_230]))).toBeNear(2 / 3);
});

test.each([
  "1200 hors",
  "1h 30m",
  "at least 1200",
  "mais de 1200",
  "failed at 1200",
  "F 1200",
  "1200 hrs, still running",
])("“%s” in the first row is no heading", (text) =>
  expect(() => survivalAt(1, column(["Hours", text, 2, 3]))).toThrow(/row 2/),
);

test.each([
  "Failed 2024",
  "Failures 1000 h",
  "Lot 1200",
  "S 45",
  "6205 bearing",
  "6205-2RS",
  "4x4",
  "8 pumps",
  "2023/24",
  "1000s of km",
  "10^6 cycles",
  "1. Hours",
  "(1)",
  "C-130",
  "F-150",
  "Failure 1",
  "125 C",
  "Failure at 150°C",
  "85C 85RH",
  "Operating at 80%",
  "2024-01-05",
])("“%s” is a title", (text) => expect(survivalAt(2, column([text, 2, 3]))).toBeNear(0.5));

test("every column of a block is read under a title that names ages", () => {
  expect(
    survivalAt(250, [
      ["Pump lives", ""],
      [100, 200],
      [300, 400],
      [500, 600],
    ]),
  ).toBeNear(4 / 6);
});

test("one long life does not make a table of a block, and a title over its middle is refused", () => {
  const block = [
    [120, 340, 95],
    [9600, 410, 780],
  ];
  expect(survivalAt(400, [["Hours to failure", "", ""], ...block])).toBeNear(0.5);
  expect(() => survivalAt(400, [["", "Pump lives", ""], ...block])).toThrow(/none is named time/);
});

test("a column with no heading beside ages is no ages, if it numbers or may count the rows", () => {
  expect(
    survivalAt(2500, [
      ["", "Hours"],
      [1, 1200],
      [2, 2300],
      [3, 3100],
      [4, 4500],
    ]),
  ).toBeNear(0.5);
  expect(() =>
    survivalAt(2500, [
      ["Hours", ""],
      [1200, 2],
      [2300, 2],
      [3100, 30],
    ]),
  ).toThrow(/name it count/);
});

test("a frequency of 50 and 60 may be no count, and others are", () => {
  const table = (counts) => [["time", "Frequency"], ...counts.map((count, i) => [100 * (i + 1), count])];
  const fit = (counts) => call("WEIBULL.MLE", table(counts));
  expect(survivalAt(100, table([50, 60]).with(0, ["time", "Frequency (Hz)"]))).toBeNear(0.5);
  expect(cellAt(fit([50, 60, 50]), "note")).toMatch("name it count");
  expect(() => call("LIFE.DATA", table([50, 60, 50]))).toThrow(/name it count/);
  expect(
    [
      [50, 60, 50],
      [50, 50, 50],
    ].map((counts) => cellAt(fit(counts), "failures")),
  ).toEqual([3, 150]);
});

test("a mistyped unit in the first row is no title", () => {
  expect(() => survivalAt(1, column(["1200 hrz", 2, 3]))).toThrow(/row 1/);
});

test("“none so far” is no cause, and “no signal” is one", () => {
  const causes = column(["Leak", "nil to date", "No signal", "None so far"]);
  expect(
    call("MODES.LOSS", column([1, 2, 3, 4]), causes)
      .slice(1)
      .map(([cause]) => cause)
      .sort(),
  ).toEqual(["Leak", "No signal"]);
});

test("a row of 0 and 1 under a row of ages is no ages", () => {
  expect(() =>
    survivalAt(250, [
      [100, 200, 300, 400],
      [1, 0, 1, 1],
    ]),
  ).toThrow(/Row 2 .* like a status/);
});

const MIXED_PARTS = [
  ["seal (h)", "pump (days)"],
  [10, 20],
  [20, 35],
  [30, 30],
  [40, 50],
];

test.each([
  [
    "KM.SURV",
    [
      ["Failures (h)", "Suspensions (days)"],
      [400, 20],
      [700, 30],
    ],
  ],
  ["LIFE.DATA", column(["Start (days)", 4, 7]), null, null, column(["End (h)", 200, 300])],
  [
    "LIFE.DATA",
    [
      ["Age (h)", "Entry (days)"],
      [400, 2],
      [700, 3],
    ],
  ],
  [
    "ALT.STEP",
    "weibull",
    "power",
    [
      ["End (days)", "volts"],
      [300, 20],
      [500, 30],
    ],
    12,
    HOURS,
  ],
  ["PCA.LIFE", MIXED_PARTS],
  ["PCA.COMPARE", MIXED_PARTS],
])("%s refuses headings in two units", (id, ...args) => expect(() => call(id, ...args)).toThrow(/one unit/));

test("letters that name parts, and verbs, are no units", () => {
  const lives = MIXED_PARTS.slice(1);
  expect(call("PCA.LIFE", [["Life D", "Seal (H)"], ...lives])).toEqual(call("PCA.LIFE", lives));
  const entries = column(["Observation starts", 1, 2, 3, 4, 5]);
  expect(cellAt(call("LIFE.DATA", HOURS, null, null, null, entries), 2, "entry")).toBe(2);
});

test("a block of statuses must have its parts in the order of the lives", () => {
  const lives = [["seal", "pump"], ...MIXED_PARTS.slice(1), [50, 90], [60, 70]];
  const marks = (header) => [header, ...lives.slice(1).map((_, i) => [i === 2 ? "S" : "F", "F"])];
  expect(() => call("PCA.CORREL", lives, null, marks(["pump", "seal"]))).toThrow(/same order/);
  expect(call("PCA.CORREL", lives, null, marks(["seal status", "pump status"]))).toEqual(
    call("PCA.CORREL", lives, null, marks(["a", "b"])),
  );
});

describe("a warranty chart", () => {
  const [SHIPPED, BY_AGE] = [
    [200, 240, 260],
    [
      [2, 5, 9],
      [3, 6, ""],
      [4, "", ""],
    ],
  ];
  const plain = () => call("WARRANTY.NEVADA", column(SHIPPED), BY_AGE);

  test("may have its totals first", () => {
    expect(call("WARRANTY.NEVADA", column([700, ...SHIPPED]), [[9, 11, 9], ...BY_AGE])).toEqual(plain());
    const totalled = BY_AGE.map((row, i) => [[16, 9, 4][i], ...row]);
    expect(call("WARRANTY.NEVADA", column(SHIPPED), totalled)).toEqual(plain());
  });

  test("keeps a first line of few returns that is the sum of the others", () => {
    const claims = (...args) => cellAt(call("WEIBULL.MLE", call("WARRANTY.NEVADA", ...args)), "failures");
    expect(
      claims(column([200, 100, 100]), [
        [0, 2, 3],
        ["", 2, 1],
        ["", "", 2],
      ]),
    ).toBe(10);
    expect(
      claims(column([100, 100, 100]), [
        [2, 1, 0, 1],
        [1, 0, 1, ""],
        [1, 1, "", ""],
      ]),
    ).toBe(8);
  });

  test.each([null, "age"])("with the newest shipment first is refused, in the layout %s", (layout) => {
    expect(() =>
      call("WARRANTY.NEVADA", column(SHIPPED.toReversed()), BY_AGE.toReversed(), null, layout),
    ).toThrow(/oldest first/);
  });
});

describe("a history", () => {
  const GAPS = column(["Time between failures", 300, 250, 200, 150, 100, 80, 50, 30, 20, 10]);

  test("of times between failures goes through REPAIR.AGES", () => {
    expect(() => call("REPAIR.TREND", "a", GAPS, "last")).toThrow(/REPAIR.AGES/);
    expect(cellAt(call("REPAIR.TREND", "a", call("REPAIR.AGES", GAPS).slice(1), "last"), "verdict")).toBe(
      "worsening",
    );
  });

  test("of running totals is no count by period", () => {
    expect(() =>
      call("REPAIR.GROWTH", column(["Hours", 100, 200, 400]), column(["Cumulative failures", 12, 18, 25])),
    ).toThrow(/running total/);
  });

  test("has a repair at age 0 only where a status says so", () => {
    const curve = (status) =>
      call("REPAIR.MCF", column([..."aabc"]), column([100, 300, 200, 0]), 500, status);
    expect(() => curve(null)).toThrow(/may be an empty cell/);
    expect(curve(column([..."FFFF"])).at(-1)[3]).toBeNear(4 / 3);
  });
});
