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
