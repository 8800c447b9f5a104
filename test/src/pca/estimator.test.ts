import { Random } from "../../../src/numeric/random";
import { eigenPairs } from "../../../src/pca/eigen";
import { Machine, Posterior } from "../../../src/pca/machine";
import { chanceWithin, lifeMoments, lifeQuantile } from "../../../src/pca/outlook";
import { normalScales } from "../../../src/pca/scales";
import { sharedEstimate } from "../../../src/pca/sharedEstimate";
import { indexOf } from "../../../src/pca/triangle";
import { finish } from "../../../src/work";

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

test.each([2, 7, 30])(
  "the matrix min(i, j) of %d rows has its known eigenvalues and vectors, in steps",
  (size) => {
    const counting = Array.from({ length: size }, (_, i) => i + 1);
    const rows = counting.map((i) => Float64Array.from(counting, (j) => Math.min(i, j)));
    finish(eigenPairs(rows))
      .toReversed()
      .forEach(({ value, vector }, k) => {
        const angle = ((2 * k + 1) * Math.PI) / (2 * size + 1);
        const sines = counting.map((i) => (2 * Math.sin(i * angle)) / Math.sqrt(2 * size + 1));
        expect(value).toBeNear(1 / (2 * Math.sin(angle / 2)) ** 2, 1e-12);
        expect(Math.abs(sines.reduce((total, sine, i) => total + sine * vector[i], 0))).toBeNear(1, 1e-12);
      });
    expect([...eigenPairs(rows)].length).toBeGreaterThanOrEqual(size);
  },
);

test("a machine's unfinished scores have the moments that plain rejection sampling gives", () => {
  const [rho, size] = [0.7, 5];
  // The first has failed, the last is unknown, and the others are suspended.
  const scores = [0.4, 0.8, -0.2, 1.1, -Infinity];
  const precision = scores.map((_, i) =>
    Float64Array.from(scores, (_, j) => (Number(i === j) - rho / (1 + (size - 1) * rho)) / (1 - rho)),
  );
  const machine = new Machine(Float64Array.from(scores), (part) => part === 0);
  const posterior = new Posterior(size);
  for (let pass = 0; pass < 10; pass++) machine.infer({ precision, pull: new Float64Array(size) }, posterior);

  const random = new Random(1);
  const kept = [];
  while (kept.length < 20_000) {
    const shared = rho * scores[0] + Math.sqrt(rho * (1 - rho)) * random.normal();
    const drawn = machine.open.map(() => shared + Math.sqrt(1 - rho) * random.normal());
    if (drawn.every((score, i) => score > scores[i + 1])) kept.push(drawn);
  }
  const means = machine.open.map((_, i) => mean(kept.map((drawn) => drawn[i])));
  means.forEach((expected, i) => {
    expect(Math.abs(posterior.mean[i] - expected)).toBeLessThan(0.015);
    means.forEach((other, j) => {
      const covariance = mean(kept.map((drawn) => (drawn[i] - expected) * (drawn[j] - other)));
      expect(Math.abs(posterior.covariance[indexOf(i, j)] - covariance)).toBeLessThan(0.015);
    });
  });
});

describe("the outlook of a normal life of mean 1000 and sd 100", () => {
  const at = (age) => ({ scale: { unit: 1000, power: 1, centre: 1, spread: 0.1 }, mean: 0, sd: 1, age });

  test("is half a normal from its mean on", () => {
    const { mean, sd } = lifeMoments(at(1000));
    expect([mean - 1000, sd]).toBeNear(
      [100 * Math.sqrt(2 / Math.PI), 100 * Math.sqrt(1 - 2 / Math.PI)],
      1e-4,
    );
    expect(lifeQuantile(at(1000), 0.95)).toBeNear(1195.9963985);
    expect(chanceWithin(at(1000), 100)).toBeNear(0.6826894921);
  });

  test("is the whole normal if its age is unknown, and exponential far beyond its mean", () => {
    expect(Object.values(lifeMoments(at(0)))).toBeNear([1000, 100], 1e-6);
    expect(lifeMoments(at(11_000)).mean - 11_000).toBeNear(1, 0.002);
    expect(lifeQuantile(at(11_000), 0.5) - 11_000).toBeNear(Math.LN2, 0.001);
  });
});

test.each([0.01, 0.4, 1])("finds the power %p that makes suspended lives normal", (power) => {
  const random = new Random(2);
  const life = () => (1 + 0.3 * power * Math.max(-3.2, random.normal())) ** (1 / power);
  const parts = [1, 2, 3].map(() => new Float64Array(4000).map(life).map((age) => (age > 1.2 ? -1.2 : age)));
  expect(Math.abs(finish(normalScales(parts))[0].power - power)).toBeLessThan(0.15);
});

test("calls on the same lives share one search, and go on when the first is cancelled", () => {
  const ages = () => [Float64Array.of(3, 4, 5, -6, 7, 9), Float64Array.of(2, 5, 4, 7, -6, 8)];
  const [cancelled, second] = [sharedEstimate(ages()), sharedEstimate(ages())];
  expect([cancelled.next().done, second.next().done, cancelled.next().done]).toEqual([false, false, false]);
  cancelled.return(undefined);
  const estimate = finish(second);
  expect(sharedEstimate(ages()).next().value).toBe(estimate);
  expect(finish(sharedEstimate(ages().map((part) => part.map((age) => 2 * age))))).not.toBe(estimate);
});
