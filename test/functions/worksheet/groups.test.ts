import { Random } from "../../../src/numeric/random";
import reference from "../../fixtures/groups/reference.json";
import { call, cellAt, column } from "../../support/formula";

const livesOf = ({ time, status, count, end, entry }) =>
  call("LIFE.DATA", ...[time, status, count, end].map(column), entry ? column(entry) : null);
const statistics = (table) => ["same shape", "same scale"].map((test) => cellAt(table, test, "statistic"));
const model = (...given) => call("LIFE.MODEL", ...given);

describe("LIFE.BY", () => {
  test.each(reference.groups)("agrees with R's survreg on each group: $distribution", (sample) => {
    const table = call(
      "LIFE.BY",
      sample.distribution,
      column(sample.group),
      livesOf(sample),
      null,
      null,
      0.9,
    );
    expect(table.slice(1).map(([group]) => group)).toEqual([...new Set(sample.group)]);
    for (const [group, b10] of Object.entries(sample.b10)) {
      expect(["B10", "B10 lower", "B10 upper"].map((heading) => cellAt(table, group, heading))).toBeNear(b10);
    }
  });

  test("likelihood bounds are those of a fit to the group alone", () => {
    const [times, groups] = [column([12, 5, 30, 9, 41, 17, 26]), column([..."abababa"])];
    const table = call("LIFE.BY", "weibull", groups, times, null, null, null, "likelihood");
    const alone = call("WEIBULL.MLE", column([5, 9, 17]), null, null, null, "likelihood");
    expect([cellAt(table, "b", "shape lower"), cellAt(table, "b", "mean")]).toBeNear([
      cellAt(alone, "shape", "lower"),
      cellAt(alone, "mean"),
    ]);
  });

  test.each([0, "", null])("a group with no fit keeps its row and says why, with blanks of %p", (_) => {
    const rows = [
      ["Part", "Hours", "Status"],
      ["pump", 10, "F"],
      ["Seal", 50, "S"],
      [_, _, _],
      [" PUMP", "20", "F"],
      ["belt", 70, "F"],
      ["pump", 35, "S"],
      ["fan", 0, "F"],
      ["fan", 8, "F"],
    ];
    const table = call("LIFE.BY", "weibull", ...[0, 1, 2].map((k) => column(rows.map((row) => row[k]))));
    expect(table.slice(1).map((row) => [...row.slice(0, 4), row.at(-1)])).toEqual([
      ["pump", 2, 1, expect.any(Number), expect.stringMatching(/Only 2 failures/)],
      ["Seal", 0, 1, "", expect.stringMatching(/No failures/)],
      ["belt", 1, 0, "", expect.stringMatching(/only failure is also the longest/)],
      ["fan", 2, 0, "", expect.stringMatching(/failure at age 0/)],
    ]);
  });

  test("refuses too many groups at once", () => {
    const numbers = (count) => column(Array.from({ length: count }, (_, i) => i + 1));
    expect(() => call("LIFE.BY", "weibull", numbers(20_001), numbers(20_001))).toThrow(/limit is 20,000/);
    expect(() => call("LIFE.BY", "weibull mixture", numbers(101), numbers(101))).toThrow(/limit is 100/);
  });
});

describe("LIFE.EQUAL", () => {
  test.each([...reference.groups, ...reference.byOptim])("agrees with R: $distribution", (sample) => {
    const table = call("LIFE.EQUAL", sample.distribution, column(sample.group), livesOf(sample));
    const hasShape = sample.distribution !== "exponential";
    const others = new Set(sample.group).size - 1;
    expect(statistics(table).slice(hasShape ? 0 : 1)).toBeNear(
      [sample.sameShape, sample.sameScale].slice(hasShape ? 0 : 1),
    );
    expect(table[3].slice(1, 3)).toBeNear([sample.sameShape + sample.sameScale, others * (hasShape ? 2 : 1)]);
  });

  test("with many failures the p-value is the plain chi-square one", () => {
    const [, sample] = reference.byOptim;
    const table = call("LIFE.EQUAL", "weibull", column(sample.group), livesOf(sample));
    // With two degrees of freedom that is exp(−x / 2).
    expect(cellAt(table, "same scale", "p-value")).toBeNear(Math.exp(-sample.sameScale / 2), 1e-5);
    expect(cellAt(table, "note")).not.toMatch(/Bartlett/);
  });

  test("the note clears many small groups that are alike, which the p-value tells apart", () => {
    const random = new Random(1);
    const rows = Array.from({ length: 400 }, (_, i) => [i % 100, random.exponential() ** 0.5]);
    const table = call("LIFE.EQUAL", "weibull", ...[0, 1].map((k) => column(rows.map((row) => row[k]))));
    // R: qchisq(0.95, 198)
    expect(cellAt(table, "same life", "statistic")).toBeGreaterThan(231.83);
    expect(cellAt(table, "same life", "p-value")).toBeLessThan(0.05);
    const [, corrected] = /too low. Bartlett.* (\S+) for same life/.exec(cellAt(table, "note"));
    expect(Number(corrected)).toBeGreaterThan(0.05);
  });

  test("with few failures the p-values are still those of R's anova", () => {
    const table = call("LIFE.EQUAL", "lognormal", column([..."aaabbb"]), column([10, 20, 25, 30, 70, 90]));
    expect(table.slice(1, 4).map((row) => row[3])).toBeNear([0.747736, 0.01066412, 0.03644522], 1e-5);
  });

  test("a group that never failed counts against one scale, and is left out of the shape", () => {
    const data = [column([..."aaab"]), column([10, 20, 30, 40]), column([1, 1, 1, 0]), column([1, 1, 1, 3])];
    // The rates are 3 / 60 and 0 apart, and 3 / 180 together.
    expect(cellAt(call("LIFE.EQUAL", "exponential", ...data), "same scale")).toBeNear(6 * Math.log(3));
    const table = call("LIFE.EQUAL", "weibull", ...data);
    expect(table.slice(1, 4).map((row) => row[2])).toEqual(["", 1, 1]);
    expect(cellAt(table, "note")).toMatch(/only the scale is compared: "b"/);
  });

  test.each([
    ["weibull", "aaaa", /#VALUE! groups names one group only/],
    ["weibull mixture", "aabb", /#VALUE! distribution cannot be weibull mixture/],
    ["weibull", "abcd", /#N\/A No group has failures enough/],
  ])("refuses %s for the groups %s", (distribution, groups, message) => {
    expect(() => call("LIFE.EQUAL", distribution, column([...groups]), column([1, 2, 4, 7]))).toThrow(
      message,
    );
  });
});

describe("LIFE.OUTLASTS", () => {
  const bothWays = (first, other) => [
    ...call("LIFE.OUTLASTS", first, other),
    ...call("LIFE.OUTLASTS", other, first),
  ];

  test.each(reference.outlasts)("agrees with R's integrate, both ways round: %#", (sample) => {
    expect(bothWays(model(...sample.model), model(...sample.other))).toBeNear([
      sample.chance,
      1 - sample.chance,
    ]);
  });

  test.each([
    [0.3, 1, 5],
    [2, 1e-9, 3e-9],
    [8, 1e9, 1e11],
    [60, 101, 100],
  ])("Weibulls of shape %p with scales %p and %p follow the closed form", (shape, first, other) => {
    const chance = call("LIFE.OUTLASTS", model("weibull", shape, first), model("weibull", shape, other));
    expect(chance).toBeNear(1 / (1 + (other / first) ** shape));
  });

  test("a narrow life against a wide one keeps a small chance's digits", () => {
    // R: pnorm(-6)
    const [narrow, wide] = [1e-6, 10];
    expect(call("LIFE.OUTLASTS", model("normal", 40, narrow), model("normal", 100, wide))).toBeNear(
      9.86587645e-10,
    );
    expect(call("LIFE.OUTLASTS", model("normal", 40, wide), model("normal", 100, narrow))).toBeNear(
      9.86587645e-10,
    );
  });

  test("units that never fail outlast all that do", () => {
    const [some, all] = [model("defective weibull", 0.2, 2, 50), model("weibull", 2, 50)];
    expect(bothWays(some, all)).toBeNear([0.9, 0.1]);
  });

  test("step curves give the share of pairs, and say when they end too soon", () => {
    const [first, other] = [call("KM.SURV", column([2, 4, 6])), call("KM.SURV", column([1, 4]))];
    expect(call("LIFE.OUTLASTS", first, other)).toBeNear(4 / 6);
    const smooth = model("exponential", 0.5);
    const byHand = (Math.exp(-0.5) + Math.exp(-2)) / 2;
    expect(bothWays(smooth, other)).toBeNear([byHand, 1 - byHand]);
    const open = call("KM.SURV", column([1, 3]), column([1, 0]));
    expect(() => call("LIFE.OUTLASTS", first, open)).toThrow(/#N\/A .* between 0.5 and 0.833/);
  });

  test("names the argument that is no model", () => {
    expect(() => call("LIFE.OUTLASTS", model("exponential", 1), [[5]])).toThrow(/#VALUE! other is only 5/);
  });
});
