import { modelFromHazard } from "../distributions/hazardModel";
import type { Model } from "../model";
import { expit, logAddExp, log1mExp } from "../numeric/elementary";
import { SYSTEM_FAILED, SYSTEM_WORKS, type Diagram } from "./diagram";

/** Below this reliability, products underflow and the diagram is walked in logarithms. */
const TINY = 1e-250;

/** The life of a system of independent `parts`. */
export function systemModel(diagram: Diagram, parts: readonly Model[]): Model {
  const start = diagram.length - 1;
  const [works, fails, rates, logWorks] = [0, 1, 2, 3].map(() => new Float64Array(diagram.length));
  works[SYSTEM_WORKS] = fails[SYSTEM_FAILED] = 1;
  logWorks[SYSTEM_FAILED] = -Infinity;

  /** Sums of positive terms only, so that a tiny reliability or unreliability keeps its digits. */
  function walk(age: number): { cumulative: number; up: number[]; down: number[] } {
    const up = parts.map((part) => part.reliability(age));
    const down = parts.map((part) => part.unreliability(age));
    for (let node = 2; node <= start; node++) {
      const { part, ifWorking, ifFailed } = diagram[node];
      works[node] = up[part] * works[ifWorking] + down[part] * works[ifFailed];
      fails[node] = up[part] * fails[ifWorking] + down[part] * fails[ifFailed];
    }
    return {
      cumulative: fails[start] < 0.5 ? -Math.log1p(-fails[start]) : -Math.log(works[start]),
      up,
      down,
    };
  }

  function hazard(age: number): number {
    const { up, down } = walk(age);
    if (works[start] < TINY) return farTail(age).hazard;
    const densities = parts.map((part) => part.density(age));
    for (let node = 2; node <= start; node++) {
      const { part, ifWorking: yes, ifFailed: no } = diagram[node];
      const decisive = fails[no] < 0.5 ? fails[no] - fails[yes] : works[yes] - works[no];
      rates[node] =
        (decisive && decisive * densities[part]) +
        up[part] * rates[yes] +
        (down[part] && down[part] * rates[no]);
    }
    return rates[start] / works[start];
  }

  function farTail(age: number) {
    const logUp = parts.map((part) => -part.cumulativeHazard(age));
    const logDown = logUp.map(log1mExp);
    const hazards = parts.map((part) => part.hazard(age));
    for (let node = 2; node <= start; node++) {
      const { part, ifWorking: yes, ifFailed: no } = diagram[node];
      const [through, around] = [logUp[part] + logWorks[yes], logDown[part] + logWorks[no]];
      logWorks[node] = logAddExp(through, around);
      const share = around === -Infinity ? 1 : expit(through - around);
      const decisive = no === SYSTEM_FAILED ? 1 : -Math.expm1(logWorks[no] - logWorks[yes]);
      rates[node] =
        (share && share * (rates[yes] + (decisive > 0 ? decisive * hazards[part] : 0))) +
        (share < 1 ? (1 - share) * rates[no] : 0);
    }
    return { cumulative: -logWorks[start], hazard: rates[start] };
  }

  return modelFromHazard({
    cumulativeHazard(age) {
      const { cumulative } = walk(age);
      return works[start] < TINY ? farTail(age).cumulative : cumulative;
    },
    hazard,
  });
}
