import reference from "../../fixtures/decisions/reference.json";
import { call, caseStudy, cellAt } from "../../support/formula";

const body = (table, from = 1, to = Infinity) => table.slice(1).map((row) => row.slice(from, to));
const columnOf = (table, heading) => table.slice(1).map((row) => row[table[0].indexOf(heading)]);
const transposed = (columns) => columns[0].map((_, i) => columns.map((column) => column[i]));

describe.each(reference.machines)("against R's prcomp, sample %#", (sample) => {
  const { lives } = sample;

  test.each(["covariance", "correlation"])("on the %s", (basis) => {
    const { eigenvalues, vectors, correlations, scores, life } = sample[basis];
    const rank = eigenvalues.length;
    const found = columnOf(call("PCA.EIGEN", lives, basis), "eigenvalue");
    expect(found.slice(0, rank)).toBeNear(eigenvalues, 1e-9);
    expect(found.slice(rank)).toEqual(Array(lives[0].length - rank).fill(0));
    expect(body(call("PCA.LOADINGS", lives, basis, rank))).toBeNear(vectors);
    expect(body(call("PCA.LOADINGS", lives, basis, rank, "correlation"))).toBeNear(correlations);
    expect(body(call("PCA.SCORES", lives, basis, rank), 0)).toBeNear(scores);
    expect(columnOf(call("PCA.LIFE", lives, basis), "time")).toBeNear(life, 1e-9);
  });

  test("PCA.CORREL gives cor, cov and cor.test, and feeds PCA.EIGEN", () => {
    expect(body(call("PCA.CORREL", lives))).toBeNear(sample.cor, 1e-10);
    expect(cellAt(call("PCA.CORREL", lives, "P-Value"), "part 1", "part 2")).toBeNear(sample.p, 1e-8);
    const covariance = call("PCA.CORREL", lives, "covariance");
    expect(body(covariance)).toBeNear(sample.cov, 1e-10);
    expect(cellAt(call("PCA.EIGEN", covariance, "matrix"), "PC2")).toBeNear(sample.covariance.eigenvalues[1]);
  });

  test.each([1e-140, 1e200])("a unit of %p changes only the scale", (unit) => {
    const scaled = lives.map((row) => row.map((life) => life * unit));
    const life = columnOf(call("PCA.LIFE", scaled), "time");
    expect(life.map((time) => time / unit)).toBeNear(sample.covariance.life, 1e-9);
  });
});

test("the published covariance of 18 parts gives the published components", () => {
  const matrix = caseStudy("machines-covariance");
  const eigen = call("PCA.EIGEN", matrix, "matrix");
  expect(cellAt(eigen, "PC1", "eigenvalue")).toBeNear(337828, 1e-5);
  expect(cellAt(eigen, "PC1", "share")).toBeNear(0.681557, 1e-5);
  expect(["kaiser", "70%"].map((rule) => columnOf(eigen, rule).lastIndexOf(true) + 1)).toEqual([3, 2]);
  expect(cellAt(call("PCA.LOADINGS", matrix, "matrix"), "G10A", "PC2")).toBeNear(0.803769, 1e-5);
});

test("the three rules, on eigenvalues that can be judged by eye", () => {
  const kept = (values) => {
    const eigen = call(
      "PCA.EIGEN",
      values.map((value, i) => values.map((_, j) => (i === j ? value : 0))),
      "matrix",
    );
    return ["kaiser", "scree", "70%"].map((rule) => columnOf(eigen, rule).filter(Boolean).length);
  };
  expect(kept([10, 8, 1, 0.9, 0.8, 0.7])).toEqual([2, 2, 2]);
  expect(kept([7, 1, 1, 1])).toEqual([1, 1, 1]);
  expect(kept([1, 1, 1])).toEqual([0, 2, 3]);
});

test("scores that are not centred are the weighted sums of the lives", () => {
  expect(
    body(
      call(
        "PCA.SCORES",
        [
          [3, 4],
          [6, 8],
        ],
        null,
        1,
        false,
      ),
      0,
    ),
  ).toBeNear([5, 10]);
});

const [belt, pump] = [
  [410, 480, 350, 620, 540, 450],
  [520, 610, 500, 700, 690, 540],
];
const noise = [300, 200, 200, 200, 300, 250];

test("screening names constant, duplicate and uncorrelated parts", () => {
  const header = ["belt", "pump", "spare", "bolt", "fuse"];
  const table = call("PCA.SCREEN", [header, ...transposed([belt, pump, belt, belt.map(() => 0.1), noise])]);
  expect(columnOf(table, "advice")).toEqual([
    "keep",
    "keep",
    "duplicate of belt",
    "constant",
    "uncorrelated",
  ]);
  expect(table[4]).toEqual(["bolt", 0.1, 0, 0.1, 0.1, "", "constant"]);
  expect(columnOf(call("PCA.SCREEN", caseStudy("machines-synthetic")), "advice")).not.toContain(
    "uncorrelated",
  );
});

test("a constant part has no correlation, and no weight", () => {
  const lives = [["belt", "pump", "bolt"], ...transposed([belt, pump, belt.map(() => 7)])];
  expect(cellAt(call("PCA.CORREL", lives), "bolt", "belt")).toBe("");
  expect(cellAt(call("PCA.LOADINGS", lives), "bolt", "PC1")).toBeNear(0, 1e-12);
  expect(() => call("PCA.EIGEN", lives, "correlation")).toThrow(/bolt is constant/);
});

test("PCA.LIFE refuses parts that do not wear together", () => {
  const opposed = [["belt", "pump", "fan"], ...transposed([belt, pump, belt.map((life) => 100 - life / 50)])];
  expect(() => call("PCA.LIFE", opposed)).toThrow(/#N\/A.*do not wear together: fan/);
  expect(() => call("PCA.LIFE", transposed([belt, noise]))).toThrow(/do not wear together/);
  expect(call("PCA.LIFE", transposed([belt, pump, noise]))).toHaveLength(7);
});

describe("reading lives", () => {
  const clean = [
    ["belt", "pump"],
    [10.5, 12],
    [14, 1500],
    [19, 22],
  ];

  test.each([0, "", null])("skips a title, machine names, and spare rows and columns of %p", (_) => {
    const messy = [
      ["Wear study", _, _, _],
      ["machine", " belt ", "pump", _],
      ["M1", "10,5", 12, _],
      [_, _, _, _],
      ["M2", 14, "1 500", _],
      ["M3", 19, 22, _],
      [_, _, _, _],
    ];
    expect(call("PCA.SCREEN", messy)).toEqual(call("PCA.SCREEN", clean));
  });

  test.each([-3, "n/a", true])("names the row and part of a life of %p", (cell) => {
    expect(() => call("PCA.EIGEN", [...clean, [25, cell]])).toThrow(/#VALUE! lives row 5, column 2 \(pump\)/);
    expect(() => call("PCA.EIGEN", [[25, cell], ...clean.slice(1)])).toThrow(/row 1, column 2/);
  });

  test.each([0, "", null])("takes a matrix as its lower triangle, with blanks of %p", (_) => {
    const triangle = [
      [_, "a", "b", _],
      ["a", 2, _, _],
      ["b", 1, 2, _],
      [_, _, _, _],
    ];
    expect(columnOf(call("PCA.EIGEN", triangle, "matrix"), "eigenvalue")).toBeNear([3, 1]);
  });

  test.each([
    ["PCA.EIGEN", [clean, "matrix"], /must be square/],
    [
      "PCA.EIGEN",
      [
        [
          [1, 0],
          [0.5, 1],
        ],
        "matrix",
      ],
      /not a symmetric/,
    ],
    [
      "PCA.EIGEN",
      [
        [
          [1, 2],
          [2, 1],
        ],
        "matrix",
      ],
      /beyond 1/,
    ],
    [
      "PCA.EIGEN",
      [
        [
          [1, 0.9, 0.9],
          [0.9, 1, -0.9],
          [0.9, -0.9, 1],
        ],
        "matrix",
      ],
      /negative eigenvalue/,
    ],
    ["PCA.EIGEN", [clean, "cov"], /covariance, correlation or matrix/],
    ["PCA.EIGEN", [[[1, 2]]], /two machines/],
    ["PCA.EIGEN", [[[1], [2]]], /two parts/],
    ["PCA.EIGEN", [[Array(501).fill(1), Array(501).fill(2)]], /Too many parts.*500/],
    ["PCA.LOADINGS", [clean, null, 3], /components must be a whole number from 1 to 2/],
    ["PCA.SCORES", [clean, "matrix"], /holds no machines/],
  ])("%s refuses case %#", (id, args, message) => {
    expect(() => call(id, ...args)).toThrow(message);
  });
});
