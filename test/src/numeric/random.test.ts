import { Random } from "../../../src/numeric/random";

const DRAWS = 20_000;

test.each([
  [10, 0.3],
  [200, 0.9],
  [51_356, 0.0007],
  [1e9, 0.4],
])("binomial(%d, %d) has mean np and variance np(1 − p)", (trials, chance) => {
  const random = new Random(1);
  const [mean, variance] = [trials * chance, trials * chance * (1 - chance)];
  const scores = Array.from(
    { length: DRAWS },
    () => (random.binomial(trials, chance) - mean) / Math.sqrt(variance),
  );
  const moment = (power) => scores.reduce((total, score) => total + score ** power, 0) / DRAWS;
  expect(Math.abs(moment(1))).toBeLessThan(4 / Math.sqrt(DRAWS));
  expect(Math.abs(moment(2) - 1)).toBeLessThan(4 * Math.sqrt(2 / DRAWS));
});
