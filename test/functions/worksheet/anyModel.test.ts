import { DISTRIBUTION_NAMES } from "../../../src/distributions";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const [MONTHS, CAUSES] = ["months", "cause"].map((heading) => caseStudy("tyres", heading));
const PARTS = [
  ["a", "weibull", 3, 40],
  ["b", "lognormal", 3.3, 0.4],
];
const MODELS = [
  ...DISTRIBUTION_NAMES.map((name) => [name, () => call("LIFE.FIT", name, MONTHS)]),
  ["Kaplan-Meier", () => call("KM.SURV", MONTHS)],
  ["failure modes", () => call("MODES.FIT", "lognormal", MONTHS, CAUSES)],
  ["a system", () => call("SYSTEM.MODEL", "parallel(a, b)", PARTS)],
];
const FLEET = call("LIFE.DATA", column([15, 25]), column([..."SS"]), column([3000, 1000]));

const decisionsOn = (model) => [
  call("COST.OPT", model, 1, 4),
  call("COST.CURVE", model, 1, 4, [[10, 30]], "minimal repair"),
  call("WARRANTY.FORECAST", model, FLEET, 2, 3),
];

describe.each(MODELS)("deciding on %s", (_, make) => {
  test("a table pasted among spare cells gives the same answers, however blanks arrive", () => {
    const model = make();
    const expected = decisionsOn(model);
    for (const blank of [0, "", null]) {
      const spare = model[0].map(() => "");
      const pasted = [spare, ...model, spare, spare].map((row) =>
        [...row, ""].map((cell) => (cell === "" ? blank : cell)),
      );
      expect(decisionsOn(pasted)).toEqual(expected);
    }
  });

  test("the forecast follows the reliability, within any bounds it gives", () => {
    const model = make();
    const [[young, youngLater, old, oldLater]] = call("LIFE.SURV", model, [[15, 18, 25, 28]]);
    const forecast = call("WARRANTY.FORECAST", model, FLEET, 1, 3);
    const [expected, lower, upper] = ["expected", "lower", "upper"].map((name) => cellAt(forecast, 1, name));
    expect(expected).toBeNear(3000 * (1 - youngLater / young) + 1000 * (1 - oldLater / old), 1e-10);
    expect(lower === "" ? upper === "" : lower < expected && expected < upper).toBe(true);
    expect(lower !== "").toBe(DISTRIBUTION_NAMES.includes(model[0][0]));
  });
});
