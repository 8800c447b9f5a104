import { call, caseStudy, cellAt, column } from "../../support/formula";
import { boundsOf, estimates } from "../../support/modelTable";

const TYRES = caseStudy("tyres", "months");
const LAMPS = caseStudy("lamps", "hours");
const TURBINES = ["weeks", "status", "count"].map((heading) => caseStudy("turbines", heading));
const FEW = [column([310, 540, 720, 1000]), column(["F", "F", "F", "S"]), column([1, 1, 1, 17])];

describe("published fits", () => {
  test("truck tyres: shape 3.40 and scale 34.24", () => {
    expect(estimates(call("WEIBULL.MLE", TYRES)).map((value) => value.toFixed(2))).toEqual(["3.40", "34.24"]);
  });

  test("headlamps by rank regression, with beta-binomial bounds on the median of 1,595 to 1,781", () => {
    const fitted = call("LIFE.FIT", "weibull", LAMPS, null, null, "rry");
    expect([...estimates(fitted), cellAt(fitted, "r-squared")]).toBeNear([9.75, 1758, 0.917], 1e-3);
    expect(call("LIFE.QUANTILE", fitted, 0.5, 0.9, LAMPS)[0].slice(1)).toBeNear([1595, 1781], 1e-3);
  });

  test("turbines: the competing-risk maximum is at rate 0, and the note says so", () => {
    const fitted = call("LIFE.FIT", "weibull+exponential", ...TURBINES);
    expect(cellAt(fitted, "rate")).toBe(0);
    expect(cellAt(fitted, "log-likelihood")).toBeNear(-734.641777031, 1e-9);
    expect(cellAt(fitted, "note")).toMatch(/rate is at its limit of 0/);
  });
});

describe("where no estimate exists, the error says why", () => {
  test.each([
    ["weibull", [5, 5, 5], null, /same time/],
    ["weibull", [5, 9], [0, 1], /only failure is also the longest/],
    ["lognormal", [5, 9], [0, 0], /no failures.*WEIBAYES/],
    ["weibull", [5, 9], ["L", "L"], /left-censored/],
    ["weibull3", [101, 103, 110, 130, 190, 400, 1500], null, /location nears the first failure/],
    ["weibull mixture", [5, 5, 5, 9, 9, 9], null, /no second population/],
  ])("%s on %j", (name, times, status, message) => {
    const fitting = () => call("LIFE.FIT", name, column(times), status && column(status));
    expect(fitting).toThrow(message);
    expect(fitting).toThrow(/^#N\/A/);
  });

  test.each([
    [["weibul", TYRES], /distribution cannot be "weibul". Use weibull, lognormal/],
    [["weibull", TYRES, null, null, "best"], /Use mle, rry, rrx, moments or cv/],
    [["weibull", TYRES, null, null, null, 95], /confidence must be a fraction/],
    [["weibull", ...TURBINES, "moments"], /needs complete data/],
    [["gamma", TYRES, null, null, "rry"], /Fit gamma by mle/],
    [["weibull", column([0, 5, 9]), column([1, 1, 1])], /times row 1 is a failure at age 0/],
  ])("bad input %#", (args, message) => {
    expect(() => call("LIFE.FIT", ...args)).toThrow(message);
  });
});

describe("closed forms", () => {
  const [mean, deviation] = [5, Math.sqrt(32 / 7)];
  const times = column([2, 4, 4, 4, 5, 5, 7, 9]);

  test("moments match the mean and the deviation", () => {
    expect(estimates(call("LIFE.FIT", "normal", times, null, null, "moments"))).toBeNear([mean, deviation]);
    const gamma = [(mean / deviation) ** 2, deviation ** 2 / mean];
    expect(estimates(call("LIFE.FIT", "gamma", times, null, null, "moments"))).toBeNear(gamma);
  });

  test("cv is the field formula", () => {
    const shape = 0.9896 * (deviation / mean) ** -1.0957;
    const g = 1 + 1 / shape;
    const scale = mean / (0.4768 * g * g - 1.4145 * g + 1.9311);
    expect(estimates(call("LIFE.FIT", "weibull", times, null, null, "cv"))).toBeNear([shape, scale]);
  });

  test("Weibayes has chi-square bounds", () => {
    const exposure = 310 ** 2 + 540 ** 2 + 720 ** 2 + 17 * 1000 ** 2;
    const fitted = call("WEIBULL.WEIBAYES", 2, ...FEW, 0.9);
    // R: qchisq(0.95, 8) and qchisq(0.05, 6).
    const scales = [6, 15.50731306, 1.635382894].map((chiSquare) => Math.sqrt((2 * exposure) / chiSquare));
    expect([cellAt(fitted, "scale"), ...boundsOf(fitted, "scale")]).toBeNear(scales);
  });

  test("with no failure Weibayes assumes one, and has no upper bound", () => {
    const fitted = call("WEIBULL.WEIBAYES", 2, [[500]], [[0]], [[4]], 0.9);
    expect([cellAt(fitted, "scale"), cellAt(fitted, "scale", "lower")]).toBeNear([
      1000,
      1000 / Math.sqrt(-Math.log(0.05)),
    ]);
    expect(cellAt(fitted, "scale", "upper")).toBe("");
    expect(cellAt(fitted, "note")).toMatch(/assumes one/);
  });
});

describe("simulation bounds", () => {
  const simulated = (...data) => call("WEIBULL.MLE", ...data, 0.95, "simulation");

  test("on complete normal data they are Student's t and chi-square limits", () => {
    const fitted = call(
      "LIFE.FIT",
      "normal",
      column([12, 14, 14.5, 15, 17, 19]),
      null,
      null,
      null,
      0.9,
      "simulation",
    );
    // R: t.test(x, conf.level = 0.9), and sqrt(5 * var(x) / qchisq(c(0.95, 0.05), 5)).
    expect(boundsOf(fitted, "mu")).toBeNear([13.23915, 17.26085], 0.015);
    expect(boundsOf(fitted, "sigma")).toBeNear([1.642746, 5.106942], 0.06);
  });

  test("they are the same in any row order, and from LIFE.QUANTILE", () => {
    const fitted = simulated(...FEW);
    expect(boundsOf(simulated(...FEW.map((cells) => cells.toReversed())), "B10")).toBeNear(
      boundsOf(fitted, "B10"),
    );
    const again = call("LIFE.QUANTILE", fitted, 0.1, 0.95, call("LIFE.DATA", ...FEW));
    expect(again[0].slice(1)).toBeNear(boundsOf(fitted, "B10"));
  });

  test("a large sample gets likelihood bounds, and the note names them", () => {
    const counts = TYRES.map(() => [1000]);
    expect(cellAt(simulated(TYRES, null, counts), "note")).toMatch(/large-sample likelihood-ratio/);
  });
});

test("likelihood bounds on another method's fit say where they come from", () => {
  expect(cellAt(call("LIFE.FIT", "weibull", TYRES, null, null, "rry", null, "likelihood"), "note")).toMatch(
    /around the mle fit/,
  );
});

test("the note tells of a higher peak that rests on a few close failures", () => {
  // R finds it at shape 33.5, with a log-likelihood of −147.39.
  const times =
    "1.845 10.57 31.71 57.85 31.3 32.02 44.07 142.4 100.3 24.16 48.28 104.5 8.025 35.21 34.32 54.87 146.9 132.9 93.4 15.03 119.8 19.56 76.66 137.5 14.06 61.24 30.82 90.31 28.64 50.58";
  const fitted = call("LIFE.FIT", "weibull+exponential", column(times.split(" ").map(Number)));
  expect(cellAt(fitted, "note")).toMatch(/likelihood is higher still/);
});

test("the note warns of few failures and of extrapolation", () => {
  const note = cellAt(call("WEIBULL.MLE", FEW[0], FEW[1], column([1, 1, 1, 1700])), "note");
  expect(note).toMatch(/Only 3 failures.*use simulation bounds.*Extrapolated far past the data/);
  expect(cellAt(call("WEIBULL.MLE", TYRES), "note")).toBe("");
});
