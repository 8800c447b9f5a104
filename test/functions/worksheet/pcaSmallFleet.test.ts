import { call, cellAt } from "../../support/formula";

// R: cor() of these eight machines is 0.99965.
const LIVES = [21, 39, 62, 79, 101, 119, 142, 160].map((life, i) => [10 * (i + 1), life]);

test.each([
  ["an unknown life", [...LIVES, [45, ""]]],
  ["a suspension", LIVES.with(7, [80, "159+"])],
])("%s does not weaken a plain correlation among a few machines", (_, lives) => {
  expect(cellAt(call("PCA.CORREL", lives), 1, 2)).toBeGreaterThan(0.995);
});
