import { betaSurvival } from "../numeric/beta";
import type { Work } from "../work";
import type { Completed } from "./complete";
import { principalComponents, weightedLives, type Basis } from "./components";

export interface PlacedMachine {
  readonly machine: number;
  /** On the first two components. */
  readonly scores: readonly number[];
  /** From the centre, in the components' standard deviations: the root of Hotelling's T². */
  readonly distance: number;
  readonly isUnusual: boolean;
}

const UNUSUAL = 0.01;

/** The machines on the first two components, the farthest from the centre first. */
export function* placeMachines(completed: Completed, basis: Basis): Work<PlacedMachine[]> {
  const { columns, mean, sd, machines } = completed;
  // An eigenvalue overflows in a unit where its root does not.
  const total = basis === "correlation" ? Math.sqrt(sd.length) : Math.hypot(...sd);
  const plane = (yield* principalComponents(completed, basis)).slice(0, 2).map(({ weights, share }) => ({
    scores: share > 0 ? weightedLives(columns, weights, mean) : new Float64Array(machines),
    sd: total * Math.sqrt(share),
  }));
  const varying = plane.filter((component) => component.sd > 0);
  const spare = machines - varying.length - 1;
  const placed: PlacedMachine[] = [];
  for (let machine = 0; machine < machines; machine++) {
    const distance = Math.hypot(...varying.map((component) => component.scores[machine] / component.sd));
    // A machine's T² about a mean that it shares in follows a beta distribution (Tracy, Young and Mason, 1992).
    const scaled = Math.min(1, machines * (distance / (machines - 1)) ** 2);
    const isUnusual = spare > 0 && betaSurvival(scaled, varying.length / 2, spare / 2) < UNUSUAL;
    placed.push({ machine, scores: plane.map(({ scores }) => scores[machine]), distance, isUnusual });
    if (machine % 1024 === 0) yield machine / machines;
  }
  return placed.sort((a, b) => b.distance - a.distance);
}
