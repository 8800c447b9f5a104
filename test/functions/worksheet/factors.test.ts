import { readFactors } from "../../../functions/cells/factors";
import { Random } from "../../../src/numeric/random";
import { testProportionality } from "../../../src/regression/cox";
import { fitCox } from "../../../src/regression/factorFit";
import { finish } from "../../../src/work";
import reference from "../../fixtures/factors/reference.json";
import { call, cellAt, column } from "../../support/formula";
import { boundsOf } from "../../support/modelTable";

const d = reference.data;
const table = (...names) => [names, ...d.time.map((_, i) => names.map((name) => d[name][i]))];
const ALL = table("load", "site", "strain", "pascals");
const TWO = table("load", "site");
const TERMS = ["load", "site: north", "site: west", "strain", "pascals"];
const PLAIN = [column(d.time), column(d.status)];
const lifeData = (...columns) => [call("LIFE.DATA", ...columns.map((values) => values && column(values)))];
const LAYOUTS = {
  plain: PLAIN,
  counts: [d.tied, d.status, d.count].map(column),
  late: lifeData(d.tied, d.status, d.count, null, d.entry),
  intervals: lifeData(
    d.from.map((from, i) => from ?? d.to[i]),
    d.kind,
    d.count,
    d.to.map((to, i) => (d.kind[i] === "I" ? to : "")),
  ),
};
const cellsAt = (result, labels, heading = "estimate") =>
  labels.map((label) => cellAt(result, label, heading));
const regress = (...args) => call("LIFE.REGRESS", ...args);
const noteOf = (...args) => cellAt(regress(...args), "note");

function expectAgreement(result, labels, { estimates, errors, logLikelihood }) {
  expect(cellsAt(result, labels)).toBeNear(estimates);
  expect(cellsAt(result, labels, "std error")).toBeNear(errors);
  expect(cellAt(result, "log-likelihood")).toBeNear(logLikelihood, 1e-9);
}

describe("against R", () => {
  test.each(reference.lives)("survreg: $distribution, $layout", (r) => {
    const result = regress(r.distribution, ALL, ...LAYOUTS[r.layout]);
    expectAgreement(result, ["intercept", ...TERMS], r);
    expect(cellAt(result, "sigma") ?? 1 / (cellAt(result, "shape") ?? 1)).toBeNear(r.spread);
    const model = call("LIFE.AT", r.distribution, ALL, [[15, "North", 2e-7, 5.1e9]], ...LAYOUTS[r.layout]);
    expect([cellAt(model, "B10"), ...boundsOf(model, "B10")]).toBeNear(r.b10);
    expect(call("LIFE.QUANTILE", model, 0.1, 0.95)).toBeNear(r.b10);
  });

  test.each(reference.cox)("coxph and cox.zph: $layout", (r) => {
    expectAgreement(regress("cox", ALL, ...LAYOUTS[r.layout]), TERMS, r);
    const [times, status, counts] = LAYOUTS[r.layout];
    const { factors, data } = finish(readFactors(ALL, { times, status, counts }));
    const { design, regression } = finish(fitCox(factors, data));
    expect(finish(testProportionality(design, regression)).overall).toBeNear(r.proportional, 1e-5);
  });

  test("late entry, by the likelihood written out", () => {
    const tens = TWO.map(([load, site], i) => [i > 0 ? load / 10 : load, site]);
    const result = regress("weibull", tens, ...lifeData(d.time, d.status, null, null, d.entry));
    const { estimates, errors, logLikelihood } = reference.late;
    const shape = Math.exp(estimates[4]);
    expectAgreement(result, ["intercept", ...TERMS.slice(0, 3), "shape"], {
      estimates: estimates.with(4, shape),
      errors: errors.with(4, shape * errors[4]),
      logLikelihood,
    });
  });

  test("the ranking is by anova's p-values, and the ratios are those of the terms", () => {
    const effects = call("LIFE.EFFECTS", "weibull", TWO, ...PLAIN).slice(1);
    const result = regress("weibull", TWO, ...PLAIN);
    const pValues = effects.map((row) => row[6]);
    expect(pValues).toBeNear(effects.map(([name]) => reference.ranks[name]));
    expect(pValues).toEqual(pValues.toSorted((a, b) => a - b));
    const [, step, , ratio] = effects.find(([name]) => name === "load");
    expect(ratio).toBeNear(cellAt(result, "load", "ratio") ** step);
    const north = effects.find(([, level]) => level === "north");
    expect(north.slice(2, 3)).toEqual(["east"]);
    expect(north.slice(4, 6)).toBeNear(boundsOf(result, "site: north").map(Math.exp));
  });

  test("residuals are coxph's, and a Weibull's have its shape and a scale of 1", () => {
    const hazards = call("LIFE.RESIDUALS", "cox", ALL, ...PLAIN).slice(1);
    expect(hazards.map(([time]) => time)).toBeNear(reference.cox[0].hazards.filter((hazard) => hazard > 0));
    const refit = call("WEIBULL.MLE", call("LIFE.RESIDUALS", "weibull", ALL, ...LAYOUTS.intervals));
    expect(cellsAt(refit, ["shape", "scale"])).toBeNear([1 / reference.lives[2].spread, 1]);
  });
});

describe.each(["weibull", "lognormal", "cox"])("%s, where a term has no finite estimate", (model) => {
  const lives = [column(d.time), column(d.status.map((status, i) => (d.site[i] === "north" ? 0 : status)))];
  const limit = reference.withoutNorth[model];
  const kept = [...(model === "cox" ? [] : ["intercept"]), "load", "site: west"];

  test("a level with no failure is empty, and the rest are R's without it", () => {
    const result = regress(model, TWO, ...lives);
    expect(result.find(([term]) => term === "site: north").slice(1)).toEqual(Array(6).fill(""));
    expectAgreement(result, kept, limit);
    expect(cellAt(result, "note")).toMatch(/^No failure in site: north\./);
  });

  test("so is a flag of 0 and 1", () => {
    const flagged = TWO.map(([load, site], i) =>
      i > 0 ? [load, Number(site === "north"), Number(site === "west")] : [load, "north", "site: west"],
    );
    const result = regress(model, flagged, ...lives);
    expect(cellAt(result, "north")).toBe("");
    expectAgreement(result, kept, limit);
    expect(cellAt(result, "note")).toMatch(/No finite estimate for north/);
  });

  test("a first level with no failure empties its factor, but the others can still be compared", () => {
    const renamed = TWO.map(([load, site]) => [load, site === "north" ? "arctic" : site]);
    const result = regress(model, renamed, ...lives);
    expect(cellsAt(result, ["site: east", "site: west"])).toEqual(["", ""]);
    expect(cellAt(result, "load")).toBeNear(limit.estimates.at(-2));
    const west = call("LIFE.EFFECTS", model, renamed, ...lives).find(([, level]) => level === "west");
    expect(Math.log(west[3])).toBeNear(limit.estimates.at(-1));
  });
});

test("LIFE.AT takes values by name, warns outside the data, and refuses what is not known", () => {
  const at = (values, lives = PLAIN) => call("LIFE.AT", "weibull", TWO, values, ...lives);
  expect(
    at([
      ["Site", "load"],
      ["west", 50],
    ]),
  ).toEqual(at([[50], ["west"]]));
  expect(cellAt(at([[50, "west"]]), "note")).toMatch(/Extrapolated: load is 50/);
  expect(() => at([[20, "south"]])).toThrow(/site cannot be "south". Its levels are east, north and west/);
  const unfailed = [PLAIN[0], column(d.status.map((status, i) => (d.site[i] === "east" ? 0 : status)))];
  expect(() => at([[20, "east"]], unfailed)).toThrow(/#N\/A.*No failure in site: east/);
  expect(cellAt(at([[20, "west"]], unfailed), "B10")).toBeGreaterThan(0);
});

test("headers, blank rows, text numbers, case and row order change nothing", () => {
  const expected = cellsAt(regress("weibull", TWO, ...PLAIN), TERMS.slice(0, 3));
  const rows = table("load", "site", "time", "status").slice(1).reverse();
  const messy = rows.map(([load, site, ...life], i) => [
    i % 2 ? `${load}` : load,
    i > 30 ? ` ${site.toUpperCase()}` : site,
    ...life,
  ]);
  for (const blank of [0, "", null]) {
    const sheet = [
      ["load", "site", "Time", "Status"],
      ...messy.toSpliced(4, 0, Array(4).fill(blank)),
      Array(4).fill(blank),
    ];
    const part = (from, to) => sheet.map((row) => row.slice(from, to));
    expect(cellsAt(regress("weibull", part(0, 2), part(2, 3), part(3, 4)), TERMS.slice(0, 3))).toBeNear(
      expected,
    );
    expect(cellAt(regress("weibull", part(0, 2).slice(1), part(2, 4)), "factor 1")).toBeNear(expected[0]);
  }
});

const plus = (name, of) => TWO.map((row, i) => [...row, i > 0 ? of(row, i) : name]);

test.each([
  [plus("kN", ([load]) => load * 9.81 + 2), /kN repeats what is in load,/],
  [plus("region", ([, site]) => (site === "west" ? "dry" : "wet")), /region repeats what is in site,/],
  [plus("plant", () => "main"), /plant is the same in every row/],
  [plus("serial", (_, i) => `SN${i}`), /serial has 90 levels for 90 units. It looks like an identifier/],
  [plus("speed", (_, i) => (i === 7 ? "" : i % 5)), /factors row 8, column 3 is empty/],
  [plus("speed", (_, i) => (i === 7 ? "high" : 1 + (i % 5))), /row 8, column 3 is "high", among numbers/],
  [plus("shift", (_, i) => (i === 7 ? 0 : "ab"[i % 2])), /factors row 8, column 3 is empty/],
  [[...TWO.slice(1), [12, "west"]], /factors has 91 rows and no header/],
  [TWO.map(() => Array(201).fill(1)), /Too many terms in factors: 201/],
  [Array(50_001).fill(Array(200).fill(1)), /Too many cells in factors: 10,000,200/],
])("refuses bad factors %#", (factors, message) => {
  expect(() => regress("weibull", factors, ...PLAIN)).toThrow(message);
});

test.each([
  [TWO, /^$/],
  [plus("pounds", ([load]) => Math.round(load * 2.2)), /pounds nearly repeats load,/],
  [plus("serial", (_, i) => 1000 + i), /serial looks like an identifier/],
  [plus("celsius", (_, i) => (i === 7 ? 0 : 60 + (i % 17))), /A 0 in celsius, which may be an empty cell/],
  [plus("lot", (_, i) => `L${i % 15}`), /Too few failures to rely on/],
])("the note explains doubtful factors %#", (factors, note) => {
  expect(noteOf("weibull", factors, ...PLAIN)).toMatch(note);
});

test("two categories, which are tabulated, agree with their terms written out as numbers", () => {
  const shifts = plus("shift", (_, i) => "abcd"[i % 4]);
  const written = shifts.map(([load, site, shift], i) =>
    i > 0
      ? [
          load,
          ...["north", "west"].map((level) => +(site === level)),
          ...[..."bcd"].map((level) => +(shift === level)),
        ]
      : ["load", "site: north", "site: west", "shift: b", "shift: c", "shift: d"],
  );
  const [coded, plain] = [shifts, written].map((factors) => regress("weibull", factors, ...PLAIN));
  for (const heading of ["estimate", "std error"])
    expect(cellsAt(coded, written[0], heading)).toBeNear(cellsAt(plain, written[0], heading));
});

test("says why there is no answer", () => {
  const three = column(d.time.map((_, i) => Number(i < 3)));
  expect(() => regress("weibull", ALL, PLAIN[0], three)).toThrow(/#N\/A Too few failures to fit: 3 failures/);
  const fromAge = column(d.time.map(Math.log));
  expect(() => regress("weibull", fromAge, ...PLAIN)).toThrow(/#N\/A.*made from the age/);
  expect(() => regress("cox", fromAge, ...PLAIN)).toThrow(/#N\/A.*perfect order/);
  expect(() => regress("cox", TWO, ...LAYOUTS.intervals)).toThrow(/cannot use left-censored or interval/);
});

test("Cox's model takes huge counts, and says when hazards cross", () => {
  // Where few of those at risk fail, the ratio of hazards is that of the failures.
  const huge = regress(
    "cox",
    column(["a", "a", "b", "b"]),
    column([1, 1, 1, 1]),
    column([1, 0, 1, 0]),
    column([1e5, 1e11, 3e5, 1e11]),
  );
  expect(cellAt(huge, "factor 1: b")).toBeNear(Math.log(3), 1e-5);
  const random = new Random(3);
  const shapes = Array.from({ length: 120 }, (_, i) => (i % 2 ? 0.8 : 3));
  const times = column(shapes.map((shape) => random.exponential() ** (1 / shape)));
  expect(noteOf("cox", column(["kind", ...shapes]), times)).toMatch(/not proportional.*effect of kind/);
  expect(noteOf("cox", ALL, ...PLAIN)).not.toMatch(/proportional/);
});

test.each(["weibull", "cox"])(
  "%s on many rows, first searched on a part, agrees with the same units as counts",
  (model) => {
    const repeated = (rows) => Array(200).fill(rows).flat();
    const many = regress(model, [TWO[0], ...repeated(TWO.slice(1))], ...PLAIN.map(repeated));
    const counted = regress(model, TWO, ...PLAIN, column(d.time.map(() => 200)));
    for (const heading of ["estimate", "std error"])
      expect(cellsAt(many, TERMS.slice(0, 3), heading)).toBeNear(
        cellsAt(counted, TERMS.slice(0, 3), heading),
      );
  },
);
