import { findRoot } from "../numeric/roots";
import { locationScale } from "./locationScale";
import { shapeAndScale } from "./namings";
import { LOGISTIC } from "./standard";

/** R = 1 / (1 + (t / scale)^shape). The mean is infinite for a shape of 1 or less. */
export const loglogistic = locationScale({
  name: "loglogistic",
  ...shapeAndScale(LOGISTIC),
  mean: (location, spread) =>
    spread < 1 ? (Math.exp(location) * Math.PI * spread) / Math.sin(Math.PI * spread) : Infinity,
  moments(mean, deviation) {
    // 1 + CV² = tan(b) / b, with b = π / shape.
    const angle = findRoot((b) => Math.tan(b) / b - 1 - (deviation / mean) ** 2, 1e-12, Math.PI / 2);
    return [Math.log((mean * Math.sin(angle)) / angle), angle / Math.PI];
  },
});
