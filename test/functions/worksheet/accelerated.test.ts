import stepped from "../../fixtures/factors/reference.json";
import reference from "../../fixtures/fits/reference.json";
import { call, cellAt, column } from "../../support/formula";
import { boundsOf } from "../../support/modelTable";

const LIVES = [4, 7, 9, 12, 15];
const levels = (...stresses) => column(stresses.flatMap((stress) => LIVES.map(() => stress)));
const scaledBy = (...factors) => column(factors.flatMap((factor) => LIVES.map((life) => life * factor)));

test.each(reference.accelerated.map((r, i) => [r.distribution, r.relation, i, r]))(
  "%s, %s, agrees with R's survreg (%d)",
  (name, relation, _, r) => {
    const columns = [
      ...(relation === "power" ? [] : [["activation energy", r.celsius, 45]]),
      ...(relation.endsWith("power") ? [["exponent", r.volts, 12]] : []),
    ];
    const stresses = r.time.map((_, i) => columns.map(([, values]) => values[i]));
    const use = [columns.map(([, , value]) => value)];
    const fitted = call(
      "ALT.FIT",
      name,
      relation,
      stresses,
      use,
      column(r.time),
      column(r.status),
      column(r.count),
    );
    expect(columns.map(([label]) => cellAt(fitted, label))).toBeNear(r.coefficients);
    expect(columns.map(([label]) => cellAt(fitted, label, "std error"))).toBeNear(r.errors);
    expect(cellAt(fitted, "log-likelihood")).toBeNear(r.logLikelihood, 1e-10);
    expect([cellAt(fitted, "B10"), ...boundsOf(fitted, "B10")]).toBeNear(r.b10);
    expect(call("LIFE.QUANTILE", fitted, 0.1, 0.95)).toBeNear(r.b10);
  },
);

test("levels too large to search whole still give the closed-form lognormal fit", () => {
  const size = 20_000;
  const logs = [6, 4].map((centre, k) =>
    Array.from({ length: size }, (_, i) => centre + Math.tan((i + k) / size)),
  );
  const mean = (values) => values.reduce((total, value) => total + value) / values.length;
  const means = logs.map(mean);
  const variance = mean(logs.flatMap((level, k) => level.map((x) => (x - means[k]) ** 2)));
  const stresses = column(logs.flatMap((level, k) => level.map(() => 10 * (k + 1))));
  const fitted = call("ALT.FIT", "lognormal", "power", stresses, 5, column(logs.flat().map(Math.exp)));
  expect(cellAt(fitted, "exponent")).toBeNear((means[0] - means[1]) / Math.LN2, 1e-10);
  expect(fitted[2][1]).toBeNear(Math.sqrt(variance), 1e-10);
});

test("stresses may stand beside a LIFE.DATA table, without its header", () => {
  const fitted = call("ALT.FIT", "weibull", "power", levels(10, 20), 5, call("LIFE.DATA", scaledBy(8, 1)));
  expect(cellAt(fitted, "exponent")).toBeNear(3);
});

test.each([
  [scaledBy(64, 8, 1), /^(?!.*(shape|relation))/],
  [column([...LIVES.map((life) => life ** 4), ...LIVES.map((life) => 50 + life), ...LIVES]), /shape differs/],
  [scaledBy(64, 60, 1), /do not follow this relation/],
  [scaledBy(1, 8, 64), /life does not fall/],
])("the note tests the assumptions %#", (times, note) => {
  expect(cellAt(call("ALT.FIT", "weibull", "power", levels(10, 20, 40), 8, times), "note")).toMatch(note);
});

test.each([
  ["power", levels(10, 10), 5, null, /stresses has a single level, 10/],
  ["power", levels(10, 0), 5, null, /stresses row 6 is 0, but must be a stress above 0/],
  ["arrhenius", levels(10, ""), 5, null, /stresses row 6 is empty/],
  ["arrhenius", levels(80, 120), -300, null, /useStress must be a temperature/],
  ["arrhenius", levels(80, 120), 5, levels(0, 1), /#N\/A.*failures at 2 or more stress levels/],
  ["arrhenius-power", levels(80, 120), [[5, 5]], null, /needs two columns/],
  ["arrhenius-power", levels(80, 120).map(([t]) => [t, t / 10]), [[5, 5]], null, /change together/],
  ["linear", levels(80, 120), 5, null, /Use arrhenius, eyring, power or arrhenius-power/],
])("refuses %s, case %#", (relation, stresses, use, status, message) => {
  expect(() => call("ALT.FIT", "weibull", relation, stresses, use, scaledBy(8, 1), status)).toThrow(message);
});

describe("the unit of temperature", () => {
  const fit = (stresses, use, unit?, times = scaledBy(8, 1)) =>
    call("ALT.FIT", "weibull", "eyring", stresses, use, times, null, null, null, unit);
  const inCelsius = cellAt(fit(levels(80, 120), 40), "B10");
  const headed = (heading, stresses) => [
    [[heading], ...stresses],
    [["Hours"], ...scaledBy(8, 1)],
  ];

  test.each([
    ["K", "Temperatura (K)", levels(353.15, 393.15), 313.15],
    ["°f", "Temp °F", levels(176, 248), 104],
  ])("%s comes from the argument or the heading", (unit, heading, stresses, use) => {
    const [column, times] = headed(heading, stresses);
    for (const fitted of [fit(stresses, use, unit), fit(column, use, null, times)]) {
      expect(cellAt(fitted, "B10")).toBeNear(inCelsius);
      expect(cellAt(fitted, "note")).not.toMatch(/kelvin/);
    }
    expect(() => fit(column, use, "C", times)).toThrow(/unit is C, but stresses is headed/);
  });

  test("the note doubts what looks like kelvin, until the unit is given", () => {
    expect(cellAt(fit(levels(353, 393), 313), "note")).toMatch(/look like kelvin/);
    expect(cellAt(fit(levels(353, 393), 313, "C"), "note")).not.toMatch(/kelvin/);
    expect(cellAt(fit(levels(353, 393), 150, "K"), "note")).toMatch(/useStress was read as 150 K/);
  });
});

describe("ALT.STEP", () => {
  const { profile, time, status, estimates, errors, logLikelihood } = stepped.step;
  const fit = (steps) =>
    call("ALT.STEP", "weibull", "arrhenius-power", steps, [[60, 8]], column(time), column(status));

  test("agrees with the likelihood written out in R", () => {
    const fitted = fit(profile);
    const labels = ["scale", "activation energy", "exponent", "shape"];
    const values = estimates.map((value, i) => (i % 3 === 0 ? Math.exp(value) : value));
    expect(labels.map((label) => cellAt(fitted, label))).toBeNear(values);
    expect(labels.map((label) => cellAt(fitted, label, "std error"))).toBeNear(
      errors.map((error, i) => (i % 3 === 0 ? error * values[i] : error)),
      1e-5,
    );
    expect(cellAt(fitted, "log-likelihood")).toBeNear(logLikelihood, 1e-10);
  });

  test("takes a header, start ages, blank rows and an open last step", () => {
    const rows = profile.map(([end, ...stresses], i) => [
      profile[i - 1]?.[0] ?? 0,
      i < 3 ? end : "",
      ...stresses,
    ]);
    expect(fit([["From", "To", "°C", "V"], ...rows, [0, 0, 0, 0]])).toEqual(fit(profile));
  });

  test.each([
    [profile.with(1, [60, 100, 10]), /profile row 2, column 1 must be above 100/],
    [profile.slice(0, 3), /ends the test at 200, but a unit ran to/],
    [profile.map((row) => row.slice(0, 2)), /its temperature and its other stress/],
  ])("refuses a bad profile %#", (steps, message) => {
    expect(() => fit(steps)).toThrow(message);
  });
});
