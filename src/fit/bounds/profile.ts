import { quadraticForm } from "../../numeric/cholesky";
import { clamp } from "../../numeric/elementary";
import { curvatureAt, numericJet, type Jet } from "../../numeric/jet";
import { maximise, type Objective } from "../../numeric/maximise";
import type { Work } from "../../work";
import { likelihoodOf } from "../likelihood";
import type { Peak } from "../mle";
import type { Quantity } from "../quantities";

/** How much stiffer the pull toward a target is than the likelihood's own curvature. */
const STIFFNESS = 30;
/** Past this many standard errors, a likelihood that has not dropped enough never will. */
const FARTHEST = 1e4;

/** A point of the profile likelihood. `root` is the signed root of the likelihood ratio statistic. */
interface ProfilePoint {
  readonly linked: number;
  readonly root: number;
  /** Of the root, by the linked value. */
  readonly slope: number;
  readonly point: number[];
  readonly isSettled: boolean;
}

/**
 * The profile likelihood of any quantity. Maximising the likelihood less a quadratic penalty on the quantity
 * lands exactly on the profile, at whatever value the quantity then has, so no parameter need be solved for.
 */
export class Profile {
  readonly centre: number;
  private readonly error: number;
  private readonly steps: number[];
  private readonly likelihood: Objective;
  private readonly linkedAt: (point: number[]) => number;

  constructor(
    private readonly peak: Peak,
    quantity: Quantity,
  ) {
    const { search, sample, top } = peak;
    this.likelihood = likelihoodOf(sample, search);
    this.linkedAt = (point) => quantity.linked(search.parametersAt(point));
    const isHeld = (i: number) => search.lower !== undefined && search.lower[i] === search.upper?.[i];
    // A variable on a boundary has no variance; a usual one for this many failures serves as its scale.
    const covariance = top.covariance.map((row, i) =>
      row[i] > 0 || isHeld(i) ? row : row.with(i, 1 / sample.summary.failures),
    );
    this.steps = covariance.map((row, i) => 1e-3 * Math.min(1, Math.sqrt(row[i])));
    const jet = this.linkedJet(top.point);
    this.centre = jet[0];
    this.error = Math.sqrt(quadraticForm(covariance, jet.slice(1, 1 + covariance.length)));
  }

  /** False where the quantity is infinite, undefined or beyond the parameters' influence. */
  get isUsable(): boolean {
    return Number.isFinite(this.centre) && this.error > 0 && this.error < Infinity;
  }

  private linkedJet(point: number[]): Jet {
    const { lower, upper } = this.peak.search;
    if (!lower && !upper) return numericJet(this.linkedAt, point, this.steps);
    // Differences are taken a step inside any limit, and carried back to the point.
    const inside = point.map((value, i) =>
      clamp(value, (lower?.[i] ?? -Infinity) + this.steps[i], (upper?.[i] ?? Infinity) - this.steps[i]),
    );
    const jet = numericJet(this.linkedAt, inside, this.steps);
    point.forEach((value, j) => {
      if (value === inside[j]) return;
      jet[0] = this.linkedAt(point);
      point.forEach((_, i) => (jet[1 + i] += jet[curvatureAt(point.length, i, j)] * (value - inside[j])));
    });
    return jet;
  }

  /** The point of the profile that a pull toward `target` reaches. `precision` is in standard errors. */
  private *pulledTo(target: number, start: number[], precision: number): Work<ProfilePoint> {
    const stiffness = STIFFNESS / this.error ** 2;
    const { likelihood } = this;
    const linkedJet = (point: number[]) => this.linkedJet(point);
    let steps = 0;
    function* penalised(point: number[]): Work<Jet> {
      const jet = yield* likelihood(point);
      const linked = linkedJet(point);
      // A quantity may be an integral, and a flat likelihood takes many steps.
      if (++steps % 8 === 0) yield;
      const pull = stiffness * (target - linked[0]);
      jet[0] -= (pull * (target - linked[0])) / 2;
      for (let i = 1, at = 1 + point.length; i <= point.length; i++) {
        jet[i] += pull * linked[i];
        for (let j = 1; j <= i; j++, at++) jet[at] += pull * linked[at] - stiffness * linked[i] * linked[j];
      }
      return jet;
    }
    const tolerance = precision * 1e3 * Math.min(...this.steps.filter((step) => step > 0));
    const { point, value, outcome } = yield* maximise(penalised, start, this.peak.search, tolerance);
    const linked = this.linkedAt(point);
    const drop = this.peak.top.value - value - (stiffness * (target - linked) ** 2) / 2;
    const root = Math.sign(target - this.centre) * Math.sqrt(2 * Math.max(0, drop));
    const slope = Math.abs(root) > 0.05 ? (stiffness * (target - linked)) / root : 1 / this.error;
    return { linked, root, slope, point, isSettled: outcome !== "lost" };
  }

  /** The signed root of the likelihood ratio at a linked value, to about three digits. */
  *rootAt(linked: number): Work<number> {
    const target = linked + (linked - this.centre) / STIFFNESS;
    const found = yield* this.pulledTo(target, this.peak.top.point, 0.02);
    return found.root + (linked - found.linked) * found.slope;
  }

  /** The linked value at which the signed root is `root`; infinite where the data set no limit on that side. */
  *limitAt(root: number): Work<number> {
    if (Math.abs(root) < 1e-3) return this.centre + root * this.error;
    const side = Math.sign(root);
    // The distance of the target from the centre, known to be too short, and known to be too long.
    let [short, long, start] = [0, Infinity, this.peak.top.point];
    let distance = Math.min(
      Math.abs(root) * this.error,
      this.error > 3 ? 3 * Math.sqrt(this.error) : Infinity,
    );
    for (
      let tries = 0;
      tries < 100 && short < FARTHEST * this.error && long - short > 1e-7 * short;
      tries++
    ) {
      const found = yield* this.pulledTo(this.centre + side * distance, start, 1e-4);
      const shortfall = side * (root - found.root);
      if (found.isSettled && Math.abs(shortfall) < 1e-5)
        return found.linked + (side * shortfall) / found.slope;
      if (found.isSettled && shortfall > 0) [short, start] = [distance, found.point];
      else long = distance;
      const next = distance + shortfall * (1 / found.slope + (found.slope * this.error ** 2) / STIFFNESS);
      const ceiling = Math.min(long, 2 * distance);
      distance =
        found.isSettled && next > short && next < ceiling
          ? next
          : long < Infinity
            ? (short + long) / 2
            : ceiling;
    }
    return side * Infinity;
  }
}
