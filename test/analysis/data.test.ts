import { groupRows, MOST_ROWS_ON_THE_WEB } from "../../analysis/reading/group";
import { isDateFormat } from "../../analysis/reading/formats";
import { findHeader } from "../../analysis/reading/header";
import { countFootRows } from "../../analysis/reading/margins";
import { isUnchanged } from "../../analysis/reading/table";
import { AGE, STATUS } from "../../analysis/reading/arrangements/roles";
import { boxAddress } from "../../analysis/address";
import { problemsOf } from "../../analysis/reading/problems";
import { Study } from "../../analysis/answers/study";
import { caseStudy } from "../support/formula";
import { draftOf, rowsOf, tableOf } from "./support";

test.each([
  ["no header", [[10], [20]], undefined],
  [
    "no header, with letters",
    [
      [10, "F"],
      [20, "S"],
    ],
    undefined,
  ],
  ["ages typed as text", [["1 394"], ["8,5+"]], undefined],
  [
    "a header",
    [
      ["hours", "status"],
      [10, "F"],
    ],
    0,
  ],
  [
    "a title over a header",
    [
      ["Pump test 2024", ""],
      ["", ""],
      ["hours", "status"],
      [10, "F"],
    ],
    2,
  ],
  ["a title over one column", [["Pump test"], ["hours"], [10]], 1],
  [
    "dates over a Nevada chart",
    [
      ["month", 45000, 45031],
      [44970, 3, 4],
      [45000, "", 2],
    ],
    0,
  ],
  [
    "ages over readings",
    [
      ["Position", 0, 250, 500],
      ["FL", 12, 11.1, 10.3],
      ["FR", 12, 11.4, 10.1],
    ],
    0,
  ],
])("the header row of %s", (_, rows, header) => {
  expect(findHeader(rows)?.row).toBe(header);
});

test.each([
  [
    "none",
    [
      ["a", 10],
      ["b", 20],
    ],
    0,
  ],
  [
    "a label",
    [
      ["a", 10],
      ["Total:", 10],
    ],
    1,
  ],
  [
    "an unlabelled sum",
    [
      ["a", 10],
      ["", "=SUM(C$2:C9)"],
    ],
    1,
  ],
  [
    "several, after a gap",
    [
      ["a", 10],
      ["", ""],
      ["Mean", 10],
      ["", "=SUBTOTAL(9,C2:C9)"],
    ],
    3,
  ],
  [
    "a sum across the row",
    [
      ["a", 10],
      ["b", "=SUM(D9:F9)"],
    ],
    0,
  ],
  [
    "a cause that starts like a total",
    [
      ["a", 10],
      ["total loss", 20],
    ],
    0,
  ],
  [
    "a word that stands in every row",
    [
      ["max", 10],
      ["max", 20],
    ],
    0,
  ],
])("totals under columns B and C: %s", (_, rows, totals) => {
  const values = rows.map((row) => row.map((cell) => (String(cell).startsWith("=") ? 99 : cell)));
  expect(countFootRows(values, rows.slice(1), 1)).toBe(totals);
});

test("date formats are told from others", () => {
  expect(["yyyy-mm-dd", "d/m/yy h:mm", "[$-409]mmm-yy"].map(isDateFormat)).toEqual([true, true, true]);
  expect(["General", "Standard", '0 "days"', "[Red]0.0", "[h]:mm"].some(isDateFormat)).toBe(false);
});

const SERIALS = [5001, 5002, 5003, 5004];
const LIVES = [120, 80, 300, 45];

test.each([
  ["life-distribution", caseStudy("turbines"), { time: "weeks", status: "status", count: "count" }],
  [
    "life-distribution",
    rowsOf({ serial: SERIALS, x: LIVES, y: [1, 0, 0, 1] }),
    { time: "x", status: "y", name: "serial" },
  ],
  ["life-distribution", rowsOf({ a: [1, 2, 3, 4], b: LIVES }), { time: "b", name: "a" }],
  ["life-distribution", rowsOf({ price: SERIALS, "Vida (horas)": LIVES }), { time: "Vida (horas)" }],
  ["failure-modes", caseStudy("tyres"), { time: "months", cause: "cause" }],
  [
    "groups",
    rowsOf({ state: [..."FSFF"], lot: [..."abab"], km: LIVES }),
    { time: "km", status: "state", group: "lot" },
  ],
  ["accelerated-test", rowsOf({ hours: LIVES, "°C": [80, 80, 120, 120] }), { time: "hours", stress: "°C" }],
  ["warranty-forecast", caseStudy("engines-sales"), { saleMonth: "month", unitsSold: "sold" }],
  ["warranty-forecast", caseStudy("engines-claims"), { claimSold: "sold", claimAge: "km" }],
])("roles are guessed for %s (case %#)", async (analysis, rows, roles) => {
  const given = Object.entries((await draftOf(analysis, rows)).roles).filter(
    ([, columns]) => columns.length > 0,
  );
  expect(Object.fromEntries(given.map(([id, [column]]) => [id, rows[0][column]]))).toEqual(roles);
});

test("problem cells are named, and only true faults block the way", async () => {
  const rows = rowsOf({
    hours: [10, "lost", -5, { error: "#DIV/0!" }, 0, "", "8,5", 20, 30, 40, 50],
    count: [1, 1, 1, 1, 1, 1, 1, 2.5, 1, 1, 1],
  });
  const { listed, errors, skipped } = await problemsOf(new Study(await draftOf("life-distribution", rows)));
  expect(listed.map(({ cell, isSkipped }) => [boxAddress(cell), isSkipped])).toEqual([
    ["A3", false],
    ["A4", false],
    ["A5", false],
    ["A6", true],
    ["A7", true],
    ["B9", false],
  ]);
  expect([errors, skipped]).toEqual([4, 2]);
});

test("an end before its start is a problem", async () => {
  const rows = rowsOf({ start: [45000, 45000], end: [45100, 44000] });
  const { listed } = await problemsOf(
    new Study(await draftOf("life-distribution", rows, {}, ["start", "end"])),
  );
  expect(listed.map(({ cell, message }) => `${boxAddress(cell)} ${message}`)).toEqual([
    "B3 is before the start date.",
  ]);
});

test("a second reading is told from the first by any cell", async () => {
  const read = (last) => tableOf([["hours"], [{ error: "#N/A" }], [last]]);
  expect(await isUnchanged(await read(5), await read(5))).toBe(true);
  expect(await isUnchanged(await read(5), await read("5"))).toBe(false);
});

describe("grouping into counts", () => {
  async function grouped(columns) {
    const [age, status, counts] = (await tableOf(rowsOf(columns))).columns;
    return groupRows(
      [
        { role: AGE, column: age },
        { role: STATUS, column: status },
      ],
      counts,
      1,
    );
  }

  test("equal rows add up, and ages stay exact where they can", async () => {
    expect(
      await grouped({ age: [9.87654, 3, 9.87654, 3], status: [..."FFFS"], count: [1, 2, 3, 4] }),
    ).toEqual({
      rows: [
        [3, "F", 2],
        [3, "S", 4],
        [9.87654, "F", 4],
      ],
    });
  });

  test("ages are rounded no more than needed, and no unit is lost", async () => {
    const age = Array.from({ length: 20_000 }, (_, i) => 1000 + 0.37 * i);
    const { rows, digits } = await grouped({ age, status: age.map(() => "F") });
    expect(digits).toBe(3);
    expect(rows.length).toBeLessThanOrEqual(MOST_ROWS_ON_THE_WEB);
    expect(rows.reduce((units, row) => units + Number(row[2]), 0)).toBe(20_000);
  });
});
