import type { Bounded } from "../src/model";
import {
  boundsAtAge,
  INTERVAL_KINDS,
  kaplanMeier as curveOf,
  survivalBounds,
} from "../src/nonparametric/kaplanMeier";
import { stepModel } from "../src/nonparametric/stepModel";
import { finish } from "../src/work";
import { confidenceOf, oneOf, withKeys } from "./checks";
import { checkedAge, publish, type LifeModel } from "./lifeModel";
import { readLives, type Lives } from "./lives";

export interface SurvivalStep {
  readonly time: number;
  readonly atRisk: number;
  readonly failures: number;
  readonly suspensions: number;
  /** Just after `time`. */
  readonly survival: number;
  readonly lower: number;
  readonly upper: number;
}

/** Past its last time, while units survive, it has no answer. */
export interface SurvivalModel extends LifeModel {
  /** One for each distinct time. */
  readonly steps: readonly SurvivalStep[];
  readonly notes: readonly string[];
  reliabilityBounds(age: number): Bounded;
}

/** Reliability with no distribution assumed: the Kaplan-Meier curve, or Turnbull's for interval data. */
export function kaplanMeier(
  lives: Lives,
  options: { readonly confidence?: number; readonly interval?: "log-log" | "log" | "plain" } = {},
): SurvivalModel {
  const { confidence, interval = "log-log" } = withKeys("options", options, ["confidence", "interval"]);
  const { data } = readLives(lives);
  const curve = finish(curveOf(data));
  const model = stepModel(curve.time, curve.survival);
  const level = confidenceOf(confidence);
  const kind = oneOf("interval", interval, INTERVAL_KINDS);
  const boundsAfter = survivalBounds(curve, level, kind);
  const boundsAt = boundsAtAge(curve, level, kind);
  const steps = Array.from(curve.time, (time, i): SurvivalStep => {
    const { estimate: survival, lower, upper } = boundsAfter(i);
    const counts = {
      atRisk: curve.atRisk[i],
      failures: curve.failures[i],
      suspensions: curve.suspensions[i],
    };
    return { time, ...counts, survival, lower, upper };
  });
  const reliabilityBounds = (age: number) => ({
    ...boundsAt(checkedAge(age)),
    estimate: model.reliability(age),
  });
  return publish({ model }, { steps, notes: data.notes, reliabilityBounds });
}
