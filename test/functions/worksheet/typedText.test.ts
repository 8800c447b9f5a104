// Expected serial numbers: days since 30 December 1899, which is how Excel numbers every date from March 1900.
import { call, column } from "../../support/formula";

const MARCH_15 = 45_366;
const dates = (cells, ...options) => call("READ.DATES", column(cells), ...options).flat();
const numbers = (cells, ...options) => call("READ.NUMBERS", column(cells), ...options).flat();

test.each([
  ...[
    "2024-03-15",
    "2024/3/15",
    "15/03/2024",
    "3/15/24",
    "15.03.24",
    "15-Mar-24",
    "Friday, March 15th, 2024",
  ],
  ...[
    "15 de março de 2024",
    "15. März 2024",
    "15 mars 2024",
    "2024年3月15日",
    "20240315",
    20_240_315,
    "45366",
    45_366,
  ],
])("%s is a date", (cell) => {
  expect(dates([cell])).toEqual([MARCH_15]);
});

test("a time of day is kept, and a month is its first day", () => {
  expect(dates(["2024-03-15T18:00:00Z", "3/15/2024 6:00 AM", "Mar-24", "03/2024"])).toEqual([
    MARCH_15 + 0.75,
    MARCH_15 + 0.25,
    MARCH_15 - 14,
    MARCH_15 - 14,
  ]);
});

test("gaps, and dates that mean never, are empty", () => {
  const cells = ["", null, 0, "-", "31/12/9999", 2_958_465, "1900-01-01", "0000-00-00"];
  expect(dates(cells)).toEqual(cells.map(() => ""));
});

test("the order comes from the cells or the argument, and is never guessed", () => {
  expect(dates(["04/03/2024", "15/03/2024"])).toEqual([MARCH_15 - 11, MARCH_15]);
  expect(() => dates(["03/04/2024"])).toThrow(/cells row 1 .* Give order as "dmy" or "mdy"/);
  expect(dates(["03/04/2024"], "mdy")).toEqual([MARCH_15 - 11]);
  expect(() => dates(["15/03/2024", "03/15/2024"])).toThrow(/row 2 .* the other dates have the day first/);
  expect(() => dates(["30/02/2024"])).toThrow(/row 1 is "30\/02\/2024", which is no date/);
});

test("text follows the 1904 system, and swapping touches only real dates", () => {
  expect(dates(["2024-03-15", MARCH_15 - 1462], null, 1904)).toEqual([MARCH_15 - 1462, MARCH_15 - 1462]);
  expect(dates([MARCH_15 + 19, "15/03/2024"], "dmy", null, true)).toEqual([MARCH_15 - 11, MARCH_15]);
});

test("numbers lose their units and currencies", () => {
  expect(numbers(["1 394,5 h", "10250:30", 700, "n/a"])).toEqual([1394.5, 10_250.5, 700, ""]);
  expect(numbers(["$1,200.50", "35.5 €"])).toEqual([1200.5, 35.5]);
  expect(numbers(["85 °C", "-40°C", "12,5 C"])).toEqual([85, -40, 12.5]);
  expect(() => numbers(["85 °C", "358 K"])).toThrow(/row 2 .* one unit/);
  expect(() => numbers(["5 h", "2 days"])).toThrow(/row 2 .* one unit/);
});

test("the decimal mark comes from the cells or the argument, and is never guessed", () => {
  expect(() => numbers(["1,394"])).toThrow(/decimal mark/);
  expect([numbers(["1,394", "1,394 h"], "."), numbers(["1,394", "1,394 h"], ",")]).toEqual([
    [1394, 1394],
    [1.394, 1.394],
  ]);
});

test("a label holds until the next, whatever an empty cell arrives as", () => {
  expect(call("READ.LABELS", column(["", "a", 0, null, "b", ""])).flat()).toEqual([
    "",
    "a",
    "a",
    "a",
    "b",
    "b",
  ]);
});

test("a marked life stays marked, in a form that cannot be misread", () => {
  const lives = call("LIFE.DATA", column(numbers(["1,394+", "<2,5", "7"], ",")));
  expect(lives.slice(1).map((row) => row.slice(0, 2))).toEqual([
    [1.394, "S"],
    [2.5, "L"],
    [7, "F"],
  ]);
});

describe("spans of ages", () => {
  const spans = (...cells) => call("READ.SPANS", column(cells));

  test("are split, with open sides and the decimal mark that keeps them in order", () => {
    expect(spans("< 250 h", "250 – 500", "500 to 1,000 h", ">1,000", "")).toEqual([
      ["", 250],
      [250, 500],
      [500, 1000],
      [1000, ""],
      ["", ""],
    ]);
    expect(spans("0,5 bis 1,5")).toEqual([[0.5, 1.5]]);
  });

  test.each([
    [["0-250", 300], /row 2 .* no span/],
    [["500-250"], /ends before it starts/],
    [["0-2 days", "2-9 h"], /one unit/],
    [["1.000-2.000"], /decimal mark is unclear/],
  ])("%j is refused", (cells, cause) => expect(() => spans(...cells)).toThrow(cause));
});
