import { evaluate } from "../../../functions/runtime/evaluate";
import reference from "../../fixtures/upkeep/reference.json";
import { call, caseStudy, column } from "../../support/formula";

const given = (...args) => call("LIFE.MODEL", ...args);
const spares = (...args) => Object.fromEntries(call("SPARES.NEEDED", ...args));
const WEAR = given("weibull", 4, 1000);
const POWER_LAW = [
  ["power law", "estimate"],
  ["shape", 2],
  ["scale", 100],
];
/** Lives of 2 and 3, as likely as each other. */
const TWO_LIVES = [
  ["time", "survival"],
  [2, 0.5],
  [3, 0],
];

describe("LIFE.RENEWALS", () => {
  test.each(reference.renewals)(
    "$model agrees with SciPy out to 1,000 mean lives",
    ({ model, at, expected }) => {
      const [found] = call("LIFE.RENEWALS", given(...model), [at]);
      expect(found).toBeNear(expected, 1e-6);
      found.forEach((value, i) => expect(Math.abs(value - expected[i])).toBeLessThan(1e-4));
    },
  );

  test("it keeps the shape of at, tiny values and any unit of time", () => {
    expect(call("LIFE.RENEWALS", WEAR, [[0], [""], [1]])).toEqual([[0], [""], [expect.closeTo(1e-12, 20)]]);
    for (const unit of [1e-200, 1e200])
      expect(call("LIFE.RENEWALS", given("exponential", 1 / unit), [[7 * unit]])).toBeNear(7);
  });

  test("the count goes on to the largest times", () => {
    expect(call("LIFE.RENEWALS", given("weibull", 0.5, 1e-9), [[2e295]])).toBeNear(1e304);
  });

  test("units that never fail end the renewals", () => {
    expect(call("LIFE.RENEWALS", given("defective weibull", 0.75, 2, 10), [[1e6]])).toBeNear(3);
  });

  test("a step curve is counted exactly, and not past its end", () => {
    expect(call("LIFE.RENEWALS", TWO_LIVES, [[1.9, 2, 3, 4, 5.5, 6]])).toBeNear(
      [0, 0.5, 1, 1.25, 1.75, 2.125],
      1e-12,
    );
    expect(() => call("LIFE.RENEWALS", call("KM.SURV", column([2, 3]), column([1, 0])), [[4]])).toThrow(
      /data end at 3/,
    );
  });

  test("a step curve on no grid has the long-run count of its mean and variance", () => {
    const lives = [Math.SQRT2, Math.E, Math.PI];
    const [mean, square] = [1, 2].map((power) => lives.reduce((all, life) => all + life ** power / 3, 0));
    expect(call("LIFE.RENEWALS", call("KM.SURV", column(lives)), [[500]])).toBeNear(
      500 / mean + square / mean ** 2 / 2 - 1,
      1e-4,
    );
  });

  test("a power law gives its repairs", () => {
    expect(call("LIFE.RENEWALS", POWER_LAW, [[300]])).toBeNear(9);
  });
});

describe("SPARES.NEEDED", () => {
  test.each(reference.spares)(
    "shape $shape over $horizon, replaced at $replaceAt, agrees with NumPy's simulation",
    (sample) => {
      const { shape, ages, horizon, replaceAt, fleets, mean, stocks, risks } = sample;
      const [fleet, counts] = [
        [given("weibull", shape, 1000), column(ages), horizon],
        column(ages.map(() => 1)),
      ];
      expect(spares(...fleet, counts, null, replaceAt).expected).toBeNear(mean, 1e-3);
      call("SPARES.RISK", ...fleet, [stocks], counts, replaceAt)[0].forEach((risk, i) =>
        expect(Math.abs(risk - risks[i])).toBeLessThan(4 * Math.sqrt((risks[i] * (1 - risks[i])) / fleets)),
      );
    },
  );

  test.each(reference.poisson)(
    "a constant rate with a demand of %p needs the Poisson quantile",
    (mean, stock) => {
      for (const units of [3, 1e9]) {
        expect(spares(given("exponential", 1), [[0.7]], mean / units, [[units]])).toMatchObject({
          expected: expect.closeTo(mean, 2 - Math.log10(mean)),
          stock,
        });
      }
    },
  );

  test("an unsure constant rate needs the negative binomial quantile", () => {
    const model = call("LIFE.FIT", "exponential", column([500]), null, column([12]));
    expect([0.5, 0.9, 0.95, 0.99].map((level) => spares(model, [[0]], 400, [[50]], level).stock)).toEqual(
      reference.unsureRate,
    );
  });

  test("planned changes take spares, the last on the horizon itself, and the overdue at once", () => {
    const lasting = given("weibull", 10, 1e6);
    const found = spares(lasting, column([0, 0.05, 0.4]), 0.3, column([1, 10, 100]), null, 0.1);
    expect(found).toMatchObject({
      expected: expect.closeTo(433),
      stock: 433,
      note: expect.stringMatching(/at once: 100 units/),
    });
    for (const none of [0, "", "run to failure"])
      expect(spares(lasting, [[5]], 1, null, null, none).stock).toBe(0);
  });

  test("a step curve is counted exactly", () => {
    // From age 2.5 the unit fails after 0.5. Two more fit in the 4 that are left only if both last 2.
    expect(call("SPARES.RISK", TWO_LIVES, [[2.5]], 4.5, [[1, 2, 3]])[0]).toEqual(
      [1, 0.25, 0].map((p) => expect.closeTo(p, 12)),
    );
    expect(spares(TWO_LIVES, [[2]], 1).expected).toBeNear(1);
    expect(() => spares(TWO_LIVES, [[3.5]], 1)).toThrow(/none reaches/);
  });

  test("a power law's assets keep their ages until an overhaul", () => {
    expect(spares(POWER_LAW, column([100, 200]), 100).expected).toBeNear(3 + 5);
    expect(spares(POWER_LAW, [[100]], 100, null, null, 150).expected).toBeNear(2.25 - 1 + 0.25);
  });

  test("every kind of model table of the tyres gives much the same demand", () => {
    const [months, causes] = ["months", "cause"].map((heading) => caseStudy("tyres", heading));
    const models = [
      ...["weibull", "gamma", "normal", "weibull3", "weibull mixture"].map((name) =>
        call("LIFE.FIT", name, months),
      ),
      call("KM.SURV", months),
      call("MODES.FIT", "weibull", months, causes),
      call("SYSTEM.MODEL", "a", [["a", "weibull", 3.44, 34.2]]),
    ];
    const found = models.map((model) => spares(model, column([5, 10, 20]), 40, [[100]]));
    for (const { expected } of found) expect(expected).toBeNear(361, 0.02);
    const exact = found.pop();
    for (const { stock, expected } of found)
      expect(stock - expected).toBeGreaterThan(1.3 * (exact.stock - exact.expected));
    expect(exact.note).toMatch(/taken as exact/);
  });

  test("a fleet of many ages has the sum of their demands, and pauses", () => {
    const ages = Array.from({ length: 20_000 }, (_, i) => 1 + ((i * 7919) % 20_000) / 20);
    const expected = ages.reduce(
      (all, age) => all - Math.expm1((age / 1000) ** 4 - (age / 1000 + 0.05) ** 4),
      0,
    );
    expect(spares(WEAR, column(ages), 50).expected).toBeNear(expected, 1e-5);
    expect([...evaluate("SPARES.NEEDED", [WEAR, column(ages), 50])].length).toBeGreaterThan(100);
  });

  test("ages are read as people keep them", () => {
    const plain = spares(WEAR, column([900, 400, 400]), 100);
    const layouts = [
      [[[400, "900", "400 h"]]],
      [column(["Hours", 400, "", 900, null]), column(["Qty", 2, "", 1, null])],
      [
        [
          ["time", "count"],
          [400, 2],
          [900, 1],
        ],
      ],
      [call("LIFE.DATA", column([400, 700, 900]), column([..."SFS"]), column([2, 5, 1]))],
    ];
    for (const [ages, counts] of layouts)
      expect(spares(WEAR, ages, 100, counts).expected).toBe(plain.expected);
    expect(spares(WEAR, column([900, 0, 400, 400, 0]), 100)).toEqual({
      ...plain,
      note: expect.stringMatching(/Skipped 2 rows/),
    });
    expect(spares(WEAR, column([900, 0]), 1000, column([1, 50])).expected).toBeGreaterThan(30);
    expect(spares(WEAR, [[45_000]], 100).note).toMatch(/Check that these are ages/);
  });

  test.each([
    [[column([5, -1]), 10], /ages row 2 is -1/],
    [[column([5, ""]), 10, column([1, 3])], /ages row 2 is empty, but has a count/],
    [[column([5, 6]), 10, column([1, 0.5])], /counts row 2 is 0.5/],
    [[column([5, 6]), 10, column([1, 1, 1])], /Select the same rows/],
    [[column([0, 0]), 10], /no unit in service/],
    [[[[5]], 0], /horizon must be/],
    [[[[5]], 10, null, 95], /confidence must be/],
  ])("it refuses %j", (args, message) => {
    expect(() => spares(WEAR, ...args)).toThrow(message);
  });
});
