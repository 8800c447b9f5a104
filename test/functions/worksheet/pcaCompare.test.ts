import { drawFleet, USUAL } from "../../../bench/fleets";
import { Random } from "../../../src/numeric/random";
import reference from "../../fixtures/decisions/reference.json";
import { call, cellAt, column } from "../../support/formula";

const figuresOf = (table, series) => table.find(([name]) => name === series).slice(1, 6);

test.each(reference.compared)("agrees with R's survreg, survfit and prcomp: $distribution", (sample) => {
  const { lives, status, distribution, parts } = sample;
  const table = call("PCA.COMPARE", lives, null, distribution, status);
  expect(table.map(([name]) => name).slice(3)).toEqual(["part 3", "parts average", "PC1", "first failure"]);
  expect(table.slice(1, 4).map((row) => row.slice(1, 6))).toBeNear(parts);
  const average = [0, 1, 2, 3].map((k) => (parts[0][k] + parts[1][k] + parts[2][k]) / 3);
  expect(figuresOf(table, "parts average").slice(0, 4)).toBeNear(average);
  expect(figuresOf(call("PCA.COMPARE", lives, null, distribution), "PC1")).toBeNear(sample.component);
  expect(figuresOf(table, "first failure")).toBeNear(sample.first);

  const suspended = status.flat().filter((mark) => mark === 0).length;
  expect(cellAt(table, "PC1", "note")).toContain(`${suspended} suspended lives`);
  const alone = call(
    "KS.TEST",
    distribution,
    ...[lives, status].map((rows) => column(rows.map(([one]) => one))),
  );
  expect(cellAt(table, "part 1", "p-value")).toBe(cellAt(alone, "p-value"));
});

test("many complete parts share one simulation, which gives the p-values of their own", () => {
  const { whole } = drawFleet({ ...USUAL, machines: 100, parts: 12, family: "Weibull" }, new Random(1));
  const table = call("PCA.COMPARE", whole);
  for (const part of [0, 5, 11]) {
    const alone = call("KS.TEST", "weibull", column(whole.map((row) => row[part])), null, null, 999);
    expect(cellAt(table, part + 1, "KS")).toBeNear(cellAt(alone, "statistic"));
    expect(Math.abs(cellAt(table, part + 1, "p-value") - cellAt(alone, "p-value"))).toBeLessThan(0.06);
  }
});

test("too many parts for a slow distribution are refused", () => {
  const lives = [1, 2].map((life) => Array(201).fill(life));
  expect(() => call("PCA.COMPARE", lives, null, "weibull mixture")).toThrow(/Too many parts.*simpler/);
});

const HEADER = ["belt", "pump"];
const LIVES = [HEADER, [410, 520], [480, 470], [350, 500], [620, 700], [540, 690]];
const compare = (lives, status?, basis?) => call("PCA.COMPARE", lives, basis, null, status);

test.each([0, "", null])("suspensions may be marked in any of three ways, with blanks of %p", (_) => {
  const marks = LIVES.slice(1).map((row) => row.map((life) => (life === 470 ? "S" : _)));
  const flags = marks.map((row) => row.map((mark) => (mark === "S" ? _ : 1)));
  const expected = compare(LIVES.map((row) => row.map((life) => (life === 470 ? "470+" : life))));
  expect(cellAt(expected, "PC1", "note")).toMatch(/1 suspended life/);
  expect(compare(LIVES, marks)).toEqual(expected);
  expect(compare(LIVES, [HEADER, ...flags])).toEqual(expected);
});

test("an unknown life is left out of its part, and its machine out of the first failures", () => {
  const table = compare([...LIVES, [300, ""]]);
  for (const series of ["pump", "first failure"])
    expect(figuresOf(table, series)).toEqual(figuresOf(compare(LIVES), series));
  expect(cellAt(table, "first failure", "note")).toMatch(/Leaves out 1 machine/);
  expect(cellAt(table, "PC1", "note")).toMatch(/1 unknown life/);
});

test("a series with no fit keeps its row, and the others their figures", () => {
  const table = compare(
    LIVES.map((row, i) => [...row, i === 0 ? "bolt" : 900]),
    null,
    "correlation",
  );
  const without = compare(LIVES);
  expect(table[3]).toEqual(["bolt", "", "", "", "", "", "", expect.stringMatching(/same time/)]);
  expect(cellAt(table, "PC1", "note")).toMatch(/bolt is constant/);
  expect(cellAt(table, "parts average", "note")).toMatch(/Leaves out 1 part/);
  for (const series of ["parts average", "first failure"]) {
    expect(figuresOf(table, series)).toEqual(figuresOf(without, series));
  }
});

test.each([
  [[[1], [1]], /status is 2 × 1 cells, but lives is 6 × 2/],
  [LIVES.slice(1).map((_, i) => ["F", i === 2 ? "x" : "S"]), /status row 3, column 2 is "x"/],
  [LIVES.slice(1).map(() => ["F", "L"]), /status row 1, column 2 is left-censored/],
])("refuses the status %j", (status, message) => {
  expect(() => compare(LIVES, status)).toThrow(message);
});

describe("on a sheet as people keep it", () => {
  const lives = [
    ["belt", "pump"],
    [100, 120],
    [140, 150],
    [190, 220],
    [250, 240],
  ];

  test("a column of machine numbers is not a part", () => {
    const numbered = lives.map((row, i) => [i || "Machine no.", ...row]);
    expect(call("PCA.COMPARE", numbered)).toEqual(call("PCA.COMPARE", lives));
  });

  test.each([0, "", null])(
    "a status range with nothing marked, arriving as %j, suspends nothing",
    (blank) => {
      const status = lives.map((row) => row.map(() => blank));
      expect(call("PCA.COMPARE", lives, null, null, status)).toEqual(call("PCA.COMPARE", lives));
    },
  );
});
