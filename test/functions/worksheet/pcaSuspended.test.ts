import { drawFleet, USUAL } from "../../../bench/fleets";
import { readFleet } from "../../../functions/cells/partLives";
import { weibull } from "../../../src/distributions/weibull";
import { Random } from "../../../src/numeric/random";
import { firstComponent } from "../../../src/pca/compare";
import { finish } from "../../../src/work";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const fleetOf = (design = {}, seed = 1) => drawFleet({ ...USUAL, ...design }, new Random(seed));
const columnOf = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
const body = (table) => table.slice(1).map((row) => row.slice(1));
const shareOf = (lives) => cellAt(call("PCA.EIGEN", lives), "PC1", "share");
const mapCells = (rows, map) => rows.map((row, i) => row.map((cell, j) => map(cell, i, j)));
const isMarked = (cell) => typeof cell === "string";

const { whole, ages, marked } = fleetOf();
const small = fleetOf({ machines: 30, parts: 3 });

test("finds the figures of the complete lives, where taking suspensions as failures does not", () => {
  const gappy = mapCells(marked, (cell, i, j) => ((i + 3 * j) % 23 === 0 ? "" : cell));
  expect(Math.abs(shareOf(gappy) - shareOf(whole))).toBeLessThan(0.03);
  expect(shareOf(whole) - shareOf(ages)).toBeGreaterThan(0.2);
  const [found, truth] = [gappy, whole].map((lives) => call("PCA.SCREEN", lives));
  expect(columnOf(found, "mean")).toBeNear(columnOf(truth, "mean"), 0.03);
  expect(columnOf(found, "sd")).toBeNear(columnOf(truth, "sd"), 0.12);
});

test("the compared B10 allows for the spread that expectations lack", () => {
  const fitted = (lives) => cellAt(call("WEIBULL.MLE", call("PCA.LIFE", lives)), "B10");
  const compared = (lives) =>
    finish(firstComponent(finish(readFleet(lives, null)), "covariance", weibull)).lives[1];
  const fleets = [1, 2, 3, 4, 5, 6].map((seed) =>
    fleetOf({ parts: 3, family: "Weibull", stops: "by machine", suspended: 0.6 }, seed),
  );
  const meanRatio = (b10) =>
    fleets.reduce((total, fleet) => total + b10(fleet.marked) / fitted(fleet.whole), 0) / fleets.length;
  expect(meanRatio(compared)).toBeNear(1, 0.05);
  expect(meanRatio(fitted)).toBeGreaterThan(1.08);
});

test.each([
  ["PCA.SCREEN", 0],
  ["PCA.CORREL", 1],
  ["PCA.EIGEN", 1],
  ["PCA.LOADINGS", 3],
  ["PCA.SCORES", 3],
  ["PCA.LIFE", 1],
  ["PCA.MACHINES", 1],
  ["PCA.REMAINING", 0],
])("%s reads marks and a status block alike", (id, options) => {
  const withStatus = (lives, status) => call(id, lives, ...Array(options).fill(null), status);
  const expected = call(id, small.marked);
  const letters = mapCells(small.marked, (cell) => (isMarked(cell) ? "S" : "F"));
  expect(withStatus(small.ages, letters)).toEqual(expected);
  expect(
    call(
      id,
      mapCells(small.marked, (cell) => (isMarked(cell) ? `>${parseInt(cell)}` : cell)),
    ),
  ).toEqual(expected);
  expect(
    withStatus(
      small.whole,
      mapCells(letters, () => "F"),
    ),
  ).toEqual(call(id, small.whole));
});

test("a status block is read by its headings, and needs no mark for an empty life", () => {
  const names = ["belt", "pump", "suspension"];
  const gap = (rows) => mapCells(rows, (cell, i, j) => (i === 4 && j === 1 ? null : cell));
  const expected = call("PCA.SCREEN", [names, ...gap(small.marked)]);
  const screen = (headings, running, failed) =>
    call(
      "PCA.SCREEN",
      [names, ...gap(small.ages)],
      [headings, ...gap(mapCells(small.marked, (cell) => (isMarked(cell) ? running : failed)))],
    );
  expect(screen(names, "S", "F")).toEqual(expected);
  expect(screen(names, 0, 1)).toEqual(expected);
  expect(
    screen(
      names.map((name) => `${name} running?`),
      "yes",
      "no",
    ),
  ).toEqual(expected);
});

test.each([0, "", null])("a machine with no life, arriving as %p, keeps its row and changes nothing", (_) => {
  const named = [["machine", "a", "b", "c"], ...small.whole.map((row, i) => [100 + i, ...row])];
  const life = call("PCA.LIFE", named);
  expect(call("PCA.LIFE", named.toSpliced(3, 0, [7, _, _, _]))).toEqual(life.toSpliced(3, 0, [""]));
});

test("the order of rows and columns changes no estimate, and the unit only scales it", () => {
  const remaining = (lives) => columnOf(call("PCA.REMAINING", lives), "remaining");
  const turned = marked.toReversed().map((row) => [...row.slice(2), ...row.slice(0, 2)]);
  expect(remaining(turned)).toEqual(remaining(marked));
  expect(shareOf(turned)).toBeNear(shareOf(marked), 1e-12);
  const huge = mapCells(marked, (cell) => (isMarked(cell) ? `${parseInt(cell)}e200+` : cell * 1e200));
  expect(remaining(huge).map((life) => life / 1e200)).toBeNear(remaining(marked), 1e-4);
});

test("holds on the published study's size, with its duplicate parts", () => {
  const [names, ...lives] = caseStudy("machines-synthetic");
  const pulled = [names, ...mapCells(lives, (life) => (life > 550 ? "550+" : life))];
  expect(Math.abs(shareOf(pulled) - shareOf(lives))).toBeLessThan(0.06);
  expect(cellAt(call("PCA.SCREEN", pulled), "G04A", "advice")).toBe("duplicate of G01B");
  expect(cellAt(call("PCA.CORREL", pulled), "G04A", "G01B")).toBe(1);
});

test("with more parts than machines the covariance is positive semi-definite", () => {
  const fleet = fleetOf({ machines: 14, parts: 24, suspended: 0.25 });
  const covariance = call("PCA.CORREL", fleet.marked, "covariance");
  const total = (values) => values.reduce((sum, value) => sum + value);
  // Negative eigenvalues are shown as 0, so they would add to the trace.
  expect(total(columnOf(call("PCA.EIGEN", fleet.marked), "eigenvalue"))).toBeNear(
    total(body(covariance).map((row, i) => row[i])),
    1e-10,
  );
  expect(Math.abs(shareOf(fleet.marked) - shareOf(fleet.whole))).toBeLessThan(0.06);
});

test.each([1, 2, 3, 4])("settles on parts that are nearly duplicates, fleet %d", (seed) => {
  const fleet = fleetOf({ machines: 60, correlation: 0.999, stops: "common age", suspended: 0.55 }, seed);
  expect(shareOf(fleet.marked)).toBeNear(shareOf(fleet.whole), 0.005);
});

test("independent parts that are pulled at one overhaul do not look correlated", () => {
  const fleet = fleetOf({ machines: 300, correlation: 0, stops: "by machine", suspended: 0.5 });
  const pairs = (lives) => body(call("PCA.CORREL", lives)).flatMap((row, i) => row.slice(0, i));
  expect(Math.min(...pairs(fleet.ages))).toBeGreaterThan(0.4);
  expect(Math.max(...pairs(fleet.marked).map(Math.abs))).toBeLessThan(0.25);
  expect(new Set(columnOf(call("PCA.SCREEN", fleet.marked), "advice"))).toEqual(new Set(["uncorrelated"]));
  expect(() => call("PCA.LIFE", fleet.marked)).toThrow(/do not wear together/);
});

test("two parts that are never both known get no correlation", () => {
  const lives = mapCells(small.whole, (life, i, j) => (j === i % 2 ? "" : life));
  expect(call("PCA.CORREL", lives)[1]).toEqual(["part 1", 1, "", expect.any(Number)]);
});

test("a part with too few failures is named, and not guessed at", () => {
  const lives = small.marked.map((row, i) => [...row, i < 2 ? 3000 + i : "7000+"]);
  const screened = call("PCA.SCREEN", lives);
  expect(screened[4]).toEqual(["part 4", "", "", 3000, 7000, "", "too few failures"]);
  expect(screened.slice(0, 4)).toEqual(call("PCA.SCREEN", small.marked));
  for (const id of ["PCA.CORREL", "PCA.EIGEN", "PCA.SCORES", "PCA.LIFE"])
    expect(() => call(id, lives)).toThrow(/#N\/A.*too few failures to judge part 4 \(2 failures\)/);
  expect(cellAt(call("PCA.COMPARE", lives), "PC1", "note")).toMatch(/Leaves out part 4/);
  expect(call("PCA.REMAINING", lives).at(-1)).toEqual([
    30,
    "part 4",
    7000,
    "",
    "",
    "",
    "",
    expect.stringMatching(/Too few/),
  ]);
});

test("machines that are renewed at their first failure show nothing of how parts vary together", () => {
  const lives = whole.map((row) =>
    row.slice(0, 2).map((life, j) => (life > row[1 - j] ? `${row[1 - j]}+` : life)),
  );
  expect(columnOf(call("PCA.SCREEN", lives), "advice")).toEqual(
    Array(2).fill("too few failures beside others"),
  );
  expect(() => call("PCA.CORREL", lives)).toThrow(/part 1 \(\d+ failures, 0 in a machine with another\)/);
});

test("a constant part stays constant through its gaps", () => {
  const lives = small.marked.map((row, i) => [...row, ["", "400+"][i] ?? 500]);
  expect(call("PCA.SCREEN", lives)[4]).toEqual(["part 4", 500, 0, 500, 500, "", "constant"]);
});

test("a fleet too large to estimate within a minute is refused", () => {
  const lives = Array.from({ length: 60 }, (_, i) =>
    Array.from({ length: 300 }, (_, j) => (i < 30 ? 1 + i + j : "")).with(0, 1 + i),
  );
  expect(() => call("PCA.EIGEN", lives)).toThrow(/Too many steps.*one assembly at a time/);
});

describe("PCA.REMAINING", () => {
  test("has bounds that hold, and chances that come true", () => {
    const fleet = fleetOf({ machines: 600 });
    const rows = call("PCA.REMAINING", fleet.marked, null, 0.8, 1500).slice(1);
    const left = ([machine, part, age]) => fleet.whole[machine - 1][part.slice(5) - 1] - age;
    const mean = (of, some = rows) => some.reduce((total, row) => total + of(row), 0) / some.length;
    expect(mean((row) => left(row) >= row[4] && left(row) <= row[5])).toBeCloseTo(0.8, 1);
    expect(mean((row) => row[3])).toBeNear(mean(left), 0.05);
    for (const some of [rows.slice(0, 300), rows.slice(-300)])
      expect(mean((row) => row[6], some)).toBeCloseTo(
        mean((row) => left(row) <= 1500, some),
        1,
      );
    expect(rows[0][6]).toBeGreaterThan(0.95);
  });

  test("expects less of a part whose machine's other parts failed early", () => {
    const added = [
      ["gentle", 7000, 7500, "2000+"],
      ["harsh", 2400, 2600, "2000+"],
      ["new", "0+", "0+", "0+"],
    ];
    const table = call("PCA.REMAINING", [...small.marked.map((row, i) => [`M${i}`, ...row]), ...added]);
    expect(cellAt(table, "gentle", "remaining")).toBeGreaterThan(3 * cellAt(table, "harsh", "remaining"));
    expect(table.filter(([machine]) => machine === "new")).toHaveLength(3);
    expect(columnOf(table, "remaining")).toEqual(columnOf(table, "remaining").sort((a, b) => a - b));
  });

  test("does not list parts that were removed", () => {
    const removed = mapCells(small.marked, (_, i) => i < 15);
    expect(call("PCA.REMAINING", small.marked, null, null, null, removed)).toEqual(
      call("PCA.REMAINING", small.marked).filter(([machine]) => !(machine <= 15)),
    );
    expect(() => call("PCA.REMAINING", small.marked, null, null, null, [[true]])).toThrow(
      /same rows and columns/,
    );
  });

  test("doubts a record that the model cannot explain, and says when nothing is running", () => {
    const noted = call("PCA.REMAINING", [...marked, [3000, 3000, 3000, 3000, "90000+"]]).filter(
      (row) => row[7],
    );
    expect(noted.map(([machine]) => machine)).toEqual(["machine", 151]);
    expect(cellAt(call("PCA.REMAINING", whole), 1, "note")).toMatch(/No part is still running/);
  });
});

test("PCA.MACHINES names the machine that wears unlike the rest", () => {
  const lives = [...small.whole.map((row, i) => [`M${i}`, ...row]), ["odd", 9000, 2000, 6000]];
  const table = call("PCA.MACHINES", lives);
  expect(table.filter((row) => row[4] === true).map(([name]) => name)).toEqual(["odd"]);
  const scores = call("PCA.SCORES", lives, null, 2).at(-1);
  const variances = columnOf(call("PCA.EIGEN", lives), "eigenvalue");
  expect(table[1].slice(1, 4)).toBeNear([
    ...scores,
    Math.hypot(...scores.map((score, k) => score / Math.sqrt(variances[k]))),
  ]);
});

describe("PCA.TABLE", () => {
  const list = [
    ["Machine", "Part", "Hours", "State"],
    [7, "belt", 410, "Failed"],
    [7, 12, 1.234, "Running"],
    [8, " Belt", "480+", "Running"],
    [8, 12, "", ""],
  ];
  const table = (rows, repeats?) =>
    call("PCA.TABLE", ...[0, 1, 2, 3].map((j) => column(rows.map((row) => row[j]))), repeats);

  test("can count later lives as a further machine", () => {
    expect(table([...list, [7, "belt", 90, "S"]], true)[2]).toEqual(["7 (2)", "90+", ""]);
  });

  test("lays a list out as lives", () => {
    expect(table(list)).toEqual([
      ["machine", "belt", "part 12"],
      [7, 410, "1.2340+"],
      [8, "480+", ""],
    ]);
  });

  test.each([
    [[7, "BELT", 90, "F"], /parts row 6 is a second life of "belt" in machine 7/],
    [["", "seal", 90, "F"], /machines row 6 is empty/],
  ])("refuses the row %j", (row, message) => {
    expect(() => table([...list, row])).toThrow(message);
  });
});
