import { FAILED, SUSPENDED } from "../../../src/data/lifeData";
import { fromRows } from "../../../src/data/rows";
import { distributionNamed } from "../../../src/distributions";
import { findPeak } from "../../../src/fit/mle";
import { causeFitter } from "../../../src/modes/causeFits";
import { firstOf } from "../../../src/modes/firstOf";
import { gainsWithout } from "../../../src/modes/gains";
import { Random } from "../../../src/numeric/random";
import { finish } from "../../../src/work";

const CAUSES = 80;

/** Cause 0 is common, 1 strikes only early, 2 only at the very end, and a fifth of the units still run. */
function manyCauses(entersLate) {
  const random = new Random(5);
  const causes = [];
  const rows = Array.from({ length: 3000 }, (_, i) => {
    const time = 1000 * random.exponential() ** 0.5;
    const usual = i % 2 ? 0 : 3 + ((i / 2) % (CAUSES - 3));
    causes.push(i % 5 === 0 ? -1 : time < 100 ? 1 : time > 2500 ? 2 : usual);
    const entry = entersLate && i % 3 === 0 ? time / 2 : 0;
    return { time, status: i % 5 === 0 ? SUSPENDED : FAILED, count: 1 + (i % 4), entry };
  });
  return { data: fromRows(rows), labels: [...Array(CAUSES).keys()], labelOf: Int32Array.from(causes) };
}

test.each([
  ["weibull", false],
  ["weibull", true],
  ["lognormal", true],
  ["exponential", false],
  ["normal", false],
  ["gamma", false],
])("causes fitted on shared rows are those fitted one by one: %s, late entry %p", (name, entersLate) => {
  const [distribution, caused] = [distributionNamed(name), manyCauses(entersLate)];
  const peakOf = causeFitter(distribution, caused);
  for (const cause of [0, 1, 2, 40]) {
    const status = caused.data.status.map((_, row) => Number(caused.labelOf[row] === cause));
    const plain = finish(findPeak(distribution, { ...caused.data, status }));
    expect(finish(peakOf(cause)).parameters).toBeNear(plain.parameters);
  }
});

describe("gains", () => {
  const model = (name, ...parameters) => distributionNamed(name).model(parameters);

  test("Weibulls of one shape follow the closed form", () => {
    const rates = Array.from({ length: 30 }, (_, i) => 1.5 ** i);
    const total = rates.reduce((a, b) => a + b);
    const gains = finish(gainsWithout(rates.map((rate) => model("weibull", 0.5, rate ** -2))));
    expect(gains).toBeNear(rates.map((rate) => (total / (total - rate)) ** 2 - 1));
  });

  test("unlike modes give the means that each integral gives on its own", () => {
    const modes = [
      model("weibull", 40, 900),
      model("lognormal", 8, 2),
      model("loglogistic", 1.2, 5000),
      model("weibull3", 0.7, 9000, 300),
      model("normal", 4000, 2000),
    ];
    const plain = modes.map((_, i) => firstOf(modes.toSpliced(i, 1)).mean() / firstOf(modes).mean() - 1);
    expect(finish(gainsWithout(modes))).toBeNear(plain);
  });

  test("there is none where the rest never wear out", () => {
    const gains = finish(gainsWithout([model("weibull", 2, 10), model("defective weibull", 0.5, 2, 10)]));
    expect(gains).toEqual([NaN, expect.any(Number)]);
  });
});
