import { betaQuantile } from "../../../src/numeric/beta";
import { gammaQuantile, logUpperGamma } from "../../../src/numeric/gamma";
import { normalLogSurvival } from "../../../src/numeric/normal";
import reference from "../../fixtures/fits/reference.json";

const OURS = {
  logUpperGamma: (shape, ratio) => logUpperGamma(shape, shape * ratio),
  gammaQuantile,
  betaQuantile,
  normalLogSurvival,
};

test.each(Object.entries(reference.numeric))("%s agrees with R, far into the tails", (name, rows) => {
  for (const row of rows) expect(OURS[name](...row.slice(0, -1))).toBeNear(row.at(-1), 1e-8);
});
