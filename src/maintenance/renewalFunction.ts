import type { Model } from "../model";
import { clamp } from "../numeric/elementary";
import { finish, type Work } from "../work";
import { logAgeBelow } from "./ageGrid";
import { commonStep, JUST_AFTER, lengthInUse, meanReliability } from "./lattice";

const [FEWEST_CELLS, MOST_CELLS] = [256, 4096];
/** For a step curve whose steps lie on no grid. */
const STEP_CURVE_CELLS = 1024;

/** In two halves, since the power alone can overflow. */
const doubled = (span: number, times: number) =>
  span * 2 ** Math.floor(times / 2) * 2 ** Math.ceil(times / 2);

/**
 * Solves ∫₀ᵗ R(t − x) dM(x) = F(t) with M straight in each of a fixed number of cells. Each level is twice as
 * long as the one before, and takes its first half from it. The cells thus stay small beside the age, and
 * the long-run slope is exactly 1 / mean.
 */
class Ladder {
  /** For each level, M − F at the ends of its cells. That is smooth where F is not. */
  readonly levels: Float64Array[] = [];
  /** F and M at the ends of the last level's cells. */
  private readonly failed: Float64Array;
  private readonly renewals: Float64Array;
  /** In each cell: the mean of R, the rise of M, and how far M lies above its chord on average. */
  private readonly survivals: Float64Array;
  private readonly rises: Float64Array;
  private readonly bulges: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly firstSpan: number,
    readonly cells: number,
    /** The steps of the model lie on the first level's grid, where the solution is then exact. */
    readonly isOnGrid = false,
  ) {
    [this.failed, this.renewals] = [0, 1].map(() => new Float64Array(cells + 1));
    [this.survivals, this.rises, this.bulges] = [0, 1, 2].map(() => new Float64Array(cells));
    this.failed[0] = model.unreliability(0);
    this.renewals[0] = this.failed[0] / model.reliability(0);
  }

  climb(): void {
    const { model, cells, failed, renewals, survivals, rises, bulges } = this;
    const known = this.levels.length === 0 ? 0 : this.halve();
    const step = doubled(this.firstSpan / cells, this.levels.length);
    for (let i = known; i < cells; i++) {
      // What the curve would do after its end has no effect before it.
      const [from, to] = [i * step, (i + 1) * step].map((age) => Math.min(age, model.horizon));
      survivals[i] = to > from ? meanReliability(model, from, to) : model.reliability(to);
      failed[i + 1] = model.unreliability(model.steps ? Math.min(to * JUST_AFTER, model.horizon) : to);
      bulges[i] = 0;
    }
    const reach = lengthInUse(survivals);
    for (let i = known; i < cells; i++) {
      let rest = failed[i + 1] - renewals[0] * (1 - failed[i + 1]);
      const first = Math.max(0, i - reach);
      for (let j = first; j < i; j++) rest -= rises[j] * survivals[i - j];
      for (let j = first; j < known; j++) rest += bulges[j] * (failed[i - j + 1] - failed[i - j]);
      rises[i] = rest / survivals[0];
      renewals[i + 1] = renewals[i] + rises[i];
    }
    if (this.isOnGrid && known === 0) rises.forEach((rise, i) => (bulges[i] = -rise / 2));
    this.levels.push(renewals.map((count, i) => count - failed[i]));
  }

  /** Merges the cells in pairs, and returns how many that leaves. */
  private halve(): number {
    const { cells, failed, renewals, survivals, rises, bulges } = this;
    for (let i = 0; i < cells / 2; i++) {
      const [left, right] = [2 * i, 2 * i + 1];
      bulges[i] = (bulges[left] + bulges[right]) / 2 + (rises[left] - rises[right]) / 4;
      survivals[i] = (survivals[left] + survivals[right]) / 2;
      rises[i] = rises[left] + rises[right];
      [failed[i + 1], renewals[i + 1]] = [failed[right + 1], renewals[right + 1]];
    }
    return cells / 2;
  }

  /** M − F at `share` of a level's span, and its slope by that share. */
  read(level: number, share: number): [value: number, slope: number] {
    const [values, { cells }] = [this.levels[level], this];
    const place = share * cells;
    if (this.isOnGrid && level === 0) return [values[Math.floor(place * JUST_AFTER)], 0];
    if (this.model.steps) {
      const i = Math.min(cells - 1, Math.floor(place));
      return [values[i] + (place - i) * (values[i + 1] - values[i]), 0];
    }
    // Newton's cubic through the four nearest points.
    const i = clamp(Math.floor(place) - 1, 0, cells - 3);
    const [x, a, b, c, d] = [place - i, values[i], values[i + 1], values[i + 2], values[i + 3]];
    const [first, second, third] = [b - a, (c - 2 * b + a) / 2, (d - 3 * c + 3 * b - a) / 6];
    return [
      a + x * (first + (x - 1) * (second + (x - 2) * third)),
      cells * (first + (2 * x - 1) * second + (3 * x * (x - 2) + 2) * third),
    ];
  }
}

/** Ladders, and the weights by which their results are summed. */
interface Scheme {
  readonly firstSpan: number;
  readonly ladders: readonly (readonly [Ladder, weight: number])[];
}

function smoothScheme(model: Model): Scheme {
  const atBirth = model.cumulativeHazard(0);
  const ever = Math.min(1, model.cumulativeHazard(1e300) - atBirth);
  const [first, early, late] = [1e-3, 0.2, 0.95].map((share) => logAgeBelow(model, atBirth + share * ever));
  // Lives that are much alike leave waves in M, which take more cells.
  const cells = clamp(2 ** Math.ceil(Math.log2(128 / (late - early))), FEWEST_CELLS, MOST_CELLS);
  const firstSpan = Math.exp(first);
  // Richardson's extrapolation.
  const [fine, coarse] = [cells, cells / 2].map((size) => new Ladder(model, firstSpan, size));
  return {
    firstSpan,
    ladders: [
      [fine, 4 / 3],
      [coarse, -1 / 3],
    ],
  };
}

function stepScheme(model: Model, steps: ArrayLike<number>): Scheme {
  const step = commonStep(steps, steps[steps.length - 1] / MOST_CELLS);
  const firstSpan = step ? step * MOST_CELLS : steps[0] || steps[1] || 1;
  const ladder = new Ladder(model, firstSpan, step ? MOST_CELLS : STEP_CURVE_CELLS, step !== undefined);
  return { firstSpan, ladders: [[ladder, 1]] };
}

/** M(t): the replacements expected by t in a place that starts with a new unit, and gets one at each failure. */
export class RenewalFunction {
  private readonly scheme: Scheme;

  constructor(private readonly model: Model) {
    this.scheme = model.steps ? stepScheme(model, model.steps) : smoothScheme(model);
  }

  private levelOf(time: number): number {
    return Math.max(0, Math.ceil(Math.log2(time) - Math.log2(this.scheme.firstSpan)));
  }

  /** Solves as far as `time`, with pauses. Otherwise that happens when a value is first asked for. */
  *reach(time: number): Work<void> {
    for (const [ladder] of this.scheme.ladders) {
      for (const level = this.levelOf(time); ladder.levels.length <= level; yield) ladder.climb();
    }
  }

  private beyondFirst(time: number): [value: number, slope: number] {
    const level = this.levelOf(time);
    const span = doubled(this.scheme.firstSpan, level);
    let [value, slope] = [0, 0];
    for (const [ladder, weight] of this.scheme.ladders) {
      if (ladder.levels.length <= level) finish(this.reach(time));
      const found = ladder.read(level, time / span);
      value += weight * found[0];
      slope += (weight * found[1]) / span;
    }
    return [value, slope];
  }

  at(time: number): number {
    const failed = this.model.unreliability(time);
    // F ≤ M ≤ F / R, which keeps the digits of a tiny M.
    return failed && clamp(failed + this.beyondFirst(time)[0], failed, failed / this.model.reliability(time));
  }

  /** The replacements per unit of time. A step curve has none. */
  slopeAt(time: number): number {
    return this.model.density(time) + this.beyondFirst(time)[1];
  }
}
