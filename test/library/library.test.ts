import * as wearout from "../../library";
import { DISTRIBUTIONS } from "../../src/distributions";
import { readText, ROOT } from "../support/build";
import { call, caseStudy, cellAt, column } from "../support/formula";

const { fit, givenModel, InputError, NoAnswerError } = wearout;

const STATUS = { F: "failed", S: "suspended", L: "left", I: "interval" };
const livesOf = (table) =>
  table.slice(1).map(([time, status, count, end, entry]) => ({
    time,
    status: STATUS[status],
    count,
    end: end || undefined,
    entry: entry || undefined,
  }));

const turbines = [["time", "status", "count"], ...caseStudy("turbines").slice(1)];
const mixed = [
  ["time", "status", "count", "end", "entry"],
  [10, "L", 2, "", ""],
  [0, "I", 1, 15, ""],
  [20, "I", 5, 30, ""],
  [35, "F", 3, "", 12],
  [44, "F", 1, "", ""],
  [50, "S", 4, "", 20],
];
const tyres = caseStudy("tyres");
const months = caseStudy("tyres", "months");
const weibull = givenModel("weibull", { shape: 2, scale: 100 });

describe("the library gives the numbers of the cells", () => {
  test.each([
    ["weibull", turbines, {}],
    ["lognormal", mixed, { bounds: "likelihood", confidence: 0.8 }],
    ["gumbel", turbines, { method: "rrx", positions: "median" }],
    ["weibull+exponential", turbines, {}],
  ])("fit: %s %#", (name, table, options) => {
    const { method, confidence = 0.95, bounds, positions } = options;
    const cells = call("LIFE.FIT", name, table, null, null, method, confidence, bounds, positions);
    const fitted = fit(name, livesOf(table), options);
    const shown = (value) => (Number.isFinite(value) ? value : "");
    const rows = Object.entries(fitted.estimates).map(([label, figures]) => [
      label,
      ...Object.values(figures).map(shown),
    ]);
    expect(rows).toEqual(cells.slice(1, rows.length + 1));
    expect(fitted.logLikelihood).toBe(cellAt(cells, "log-likelihood"));
    expect(fitted.notes.join(" ")).toBe(cellAt(cells, "note"));
    expect(Object.values(fitted.reliabilityBounds(25))).toBeNear(
      call("LIFE.SURV", cells, 25, confidence, table),
    );
    expect(Object.values(fitted.quantileBounds(0.3))).toBeNear(
      call("LIFE.QUANTILE", cells, 0.3, confidence, table),
    );
    expect(fitted.mean(20)).toBeNear(call("LIFE.MEAN", cells, 20));
  });

  test("kaplanMeier", () => {
    const curve = wearout.kaplanMeier(livesOf(turbines), { confidence: 0.9, interval: "log" });
    const cells = call("KM.SURV", turbines, null, null, null, 0.9, "log");
    expect(curve.steps.map(Object.values)).toEqual(cells.slice(1).map((row) => row.toSpliced(5, 1)));
    expect([Object.values(curve.reliabilityBounds(30))]).toEqual(
      call("KM.SURV", turbines, null, null, 30, 0.9, "log"),
    );
  });

  test("ksTest, on the lives of the fit and on others", () => {
    const fitted = fit("weibull", Float64Array.from(months.flat()));
    for (const lives of [months, months.slice(0, 40)]) {
      const cells = call("KS.TEST", call("WEIBULL.MLE", months), lives, null, null, 199);
      const { statistic, pValue, notes } = wearout.ksTest(fitted, lives.flat(), { replicates: 199 });
      expect([statistic, pValue]).toBeNear([cellAt(cells, "statistic"), cellAt(cells, "p-value")]);
      expect(/taken as known/.test(notes.join())).toBe(lives !== months);
    }
  });

  test("compare", () => {
    const distributions = ["exponential", "weibull", "lognormal"];
    const cells = call("LIFE.COMPARE", months, null, null, column(distributions));
    const ranked = wearout.compare(months.flat(), { distributions });
    expect(
      ranked.map(({ distribution, model, weight, pValue }) => [distribution, model.aicc, weight, pValue]),
    ).toEqual(cells.slice(1).map((row) => [row[0], row[2], row[4], row[6]]));
  });

  test("failureModes, and bestReplacement on them", () => {
    const cells = call("MODES.FIT", "weibull", months, caseStudy("tyres", tyres[0][1]));
    const modes = wearout.failureModes(
      "weibull",
      tyres.slice(1).map(([time, cause]) => ({ time, status: "failed", cause })),
    );
    expect(modes.modes.map(({ cause, failures, gain }) => [cause, failures, gain])).toEqual(
      cells.slice(1).map((row) => [row[0], row[2], row[6]]),
    );
    const { age, costRate, runToFailureRate, saving } = wearout.bestReplacement(modes, {
      plannedCost: 1,
      failureCost: 3,
    });
    expect([age, costRate, runToFailureRate, saving]).toBeNear(
      call("COST.OPT", cells, 1, 3)
        .slice(0, 4)
        .map(([, value]) => value),
    );
  });

  test("forecastClaims", () => {
    const cells = call("WARRANTY.FORECAST", call("WEIBULL.MLE", turbines), turbines, 3, 4, 90, 0.9);
    const lives = livesOf(turbines);
    const forecast = wearout.forecastClaims(fit("weibull", lives), lives, {
      periods: 3,
      periodLength: 4,
      limit: 90,
      confidence: 0.9,
    });
    expect(forecast.map(Object.values)).toBeNear(cells.slice(1).map((row) => row.slice(0, 4)));
  });

  test("unitsToTest", () => {
    const units = wearout.unitsToTest({
      reliability: 0.95,
      confidence: 0.8,
      failures: 1,
      shape: 2,
      lives: 1.5,
    });
    expect([[units]]).toEqual(call("PLAN.UNITS", 0.95, 0.8, 1, 2, 1.5));
  });
});

test("the types name every distribution and its parameters", () => {
  const declared = readText(ROOT, "library/distributions.ts").match(
    /interface ParameterNames \{\n(.*?)\n\}/s,
  )[1];
  expect(declared.replace(/[";]| {2}/g, "").split("\n")).toEqual(
    DISTRIBUTIONS.map(({ name, parameters }) => `${name}: ${parameters.map((p) => p.name).join(" | ")}`),
  );
});

test("rows that tell nothing are skipped with a note, and causes stay with their rows", () => {
  const failed = (cause, time) => ({ time, status: "failed", cause });
  const lives = [
    { time: 0, status: "suspended" },
    { ...failed("never", 5), count: 0 },
    failed("a", 1),
    failed("b", 2),
    failed("b", 3),
  ];
  const { modes, notes } = wearout.failureModes("exponential", lives);
  expect(modes.map(({ cause, model }) => [cause, model.parameters.rate])).toEqual([
    ["b", expect.closeTo(2 / 6)],
    ["a", expect.closeTo(1 / 6)],
  ]);
  expect(notes).toEqual([expect.stringContaining("Skipped 2 rows")]);
});

test.each([
  [() => fit("Weibull", [1, 2]), /distribution must be "weibull", /],
  [() => fit("weibull", "12"), /lives must be a list/],
  [() => fit("weibull", null), /lives must be a list/],
  [() => fit("weibull", []), /holds no unit/],
  [() => fit("weibull", [1, "2"]), /lives\[1\] must be a number, 0 or more, not "2"/],
  [() => fit("weibull", [1, NaN]), /lives\[1\]/],
  [() => fit("weibull", [1, 2, 0]), /lives\[2\] is a failure at age 0/],
  [() => fit("weibull", [1, { time: 2, censored: true }]), /lives\[1\].status must be "failed"/],
  [() => fit("weibull", [1, { time: 2, status: "failed", count: 1.5 }]), /count must be a whole number/],
  [() => fit("weibull", [1, { time: 2, status: "failed", end: 3 }]), /must be "interval"/],
  [() => fit("weibull", [1, { time: 2, status: "interval", end: 2 }]), /end must be later/],
  [() => fit("weibull", [1, { time: 2, status: "failed", entry: 2 }]), /entry must be/],
  [() => fit("weibull", [1, { time: 0, status: "left" }]), /before age 0/],
  [() => fit("weibull", [1, 2], { confidence: 95 }), /confidence must be a fraction/],
  [() => fit("weibull", [1, 2], { confidance: 0.9 }), /key of options.*not "confidance"/],
  [() => fit("weibull", [1, 2], [1, 0]), /key of options/],
  [() => givenModel("weibull", { alpha: 2, beta: 100 }), /"shape" or "scale", not "alpha"/],
  [() => givenModel("weibull", { shape: 2 }), /scale must be a number above 0/],
  [() => weibull.reliability(-1), /age must be/],
  [() => weibull.quantile(10), /fraction must be/],
  [
    () => wearout.bestReplacement({ ...weibull }, { plannedCost: 1, failureCost: 3 }),
    /as Wearout returned it/,
  ],
  [() => wearout.bestReplacement(weibull), /options must be an object/],
  [() => wearout.failureModes("weibull", [{ time: 3, status: "failed" }]), /needs a cause/],
  [() => wearout.system("series(a, b)", { a: weibull }), /must be "a", not "b"/],
  [() => wearout.system("series(a)", { a: wearout.kaplanMeier([1, 2]) }), /single distribution/],
  [
    () =>
      wearout.principalComponents([
        [1, 2],
        [3, 5],
      ]),
    /must be an object that names/,
  ],
  [() => wearout.principalComponents({ a: [1, 2], b: [1, 2, 3] }), /lives.b must list 2 machines/],
  [() => wearout.principalComponents({ a: [1, 2], b: [1, null] }), /lives.b\[1\]/],
  [() => wearout.unitsToTest({ reliability: 0.9, confidence: 0.9, lives: 2 }), /shape is needed/],
])("a wrong argument is refused with the reason (%#)", (act, reason) => {
  expect(act).toThrow(InputError);
  expect(act).toThrow(reason);
});

test("what the data cannot answer is a NoAnswerError", () => {
  expect(() => fit("weibull", [5, 5, 5])).toThrow(NoAnswerError);
  expect(() => wearout.kaplanMeier([1, { time: 2, status: "suspended" }]).reliability(3)).toThrow(
    NoAnswerError,
  );
});
