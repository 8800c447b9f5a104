import { FAILED, type LifeData } from "../data/lifeData";
import { countAtMost } from "../numeric/elementary";
import type { Jet } from "../numeric/jet";
import type { Work } from "../work";
import type { Design } from "./design";
import { TiedSums } from "./efron";
import { columnSupply } from "./gather";

/** Cox's partial likelihood with Efron's ties, for rows in order of age. An "event" is a distinct age of failure, numbered from 0. */
export class PartialLikelihood {
  /** The units that fail at each event. */
  readonly failures: Float64Array;
  /** A row survives the events from its `first` up to its `stop`. If it fails, it does so at event `stop`. */
  private readonly first: Uint32Array;
  private readonly stop: Uint32Array;
  /** For each row, at the last coefficients: its units' total risk, and their cumulative hazard per unit of risk. */
  private readonly risk: Float64Array;
  private readonly exposure: Float64Array;
  private readonly scores: Float64Array;
  /** For each event: totals over those that survive it and those that fail at it, and three of `TiedSums`. */
  private readonly surviving: Float64Array;
  private readonly failing: Float64Array;
  private readonly squares: Float64Array;
  /** How far ln(risk) ranged among the failures, at the last coefficients. */
  range = 0;

  constructor(
    private readonly design: Design,
    private readonly data: LifeData,
  ) {
    const { time, status, count, entry } = data;
    const [ages, failures]: number[][] = [[], []];
    for (let i = 0; i < time.length; i++) {
      if (status[i] !== FAILED) continue;
      if (time[i] === ages[ages.length - 1]) failures[failures.length - 1] += count[i];
      else failures[ages.push(time[i]) - 1] = count[i];
    }
    this.stop = new Uint32Array(time.length);
    let passed = 0;
    for (let i = 0; i < time.length; i++) {
      while (passed < ages.length && ages[passed] <= time[i]) passed++;
      this.stop[i] = passed - status[i];
    }
    this.first = new Uint32Array(time.length);
    entry?.forEach((age, i) => (this.first[i] = age > 0 ? countAtMost(ages, age) : 0));
    this.failures = new Float64Array(failures);
    [this.risk, this.exposure, this.scores] = [0, 1, 2].map(columnSupply(time.length, 3));
    [this.surviving, this.failing] = [0, 1].map(() => new Float64Array(ages.length + 1));
    this.squares = new Float64Array(3 * ages.length);
  }

  /** Totals risk·values at each event, into `surviving` and `failing`. */
  private totalAtEvents(risk: Float64Array, values?: Float64Array): void {
    const { first, stop, surviving, failing } = this;
    const { status, entry } = this.data;
    surviving.fill(0);
    failing.fill(0);
    for (let i = 0; i < risk.length; i++) {
      const value = values ? risk[i] * values[i] : risk[i];
      surviving[stop[i]] += value;
      failing[stop[i]] += status[i] * value;
      if (entry) surviving[first[i]] -= value;
    }
    for (let event = surviving.length - 1, later = 0; event >= 0; event--) {
      const leaving = surviving[event];
      surviving[event] = later;
      later += leaving;
    }
  }

  /** The Kaplan-Meier fraction failed just before each event. */
  fractionsFailed(): Float64Array {
    this.totalAtEvents(this.data.count);
    let survival = 1;
    return this.failures.map((failures, event) => {
      const before = 1 - survival;
      survival *= 1 - failures / (failures + this.surviving[event]);
      return before;
    });
  }

  /** Sets each row's risk, scaled so that none overflows, and gives the failures' total ln(risk) on that scale. */
  private setRisks(coefficients: readonly number[]): number {
    const { first, stop, risk } = this;
    const { status, count } = this.data;
    this.design.predict(coefficients, risk);
    let least = Infinity,
      greatest = -Infinity,
      total = 0;
    for (let i = 0; i < risk.length; i++) {
      if (status[i] !== FAILED) continue;
      least = Math.min(least, risk[i]);
      greatest = Math.max(greatest, risk[i]);
    }
    for (let i = 0; i < risk.length; i++) {
      total += status[i] * count[i] * (risk[i] - greatest);
      risk[i] = stop[i] + status[i] > first[i] ? count[i] * Math.exp(risk[i] - greatest) : 0;
    }
    this.range = greatest - least;
    return total;
  }

  /** Sets the rows' exposures and scores, and gives the events' total ln(risk). */
  private setExposures(weights?: Float64Array): number {
    const { first, stop, risk, exposure, scores, surviving, failing, failures, squares } = this;
    const { status, count } = this.data;
    const sums = new TiedSums();
    let total = 0,
      hazard = 0;
    this.totalAtEvents(risk);
    for (let event = 0; event < failures.length; event++) {
      const weight = weights ? weights[event] : 1;
      sums.take(failures[event], Math.max(0, surviving[event]), failing[event]);
      total += sums.log;
      surviving[event] = hazard;
      failing[event] = weight * sums.tied;
      hazard += weight * sums.plain;
      squares[3 * event] = weight * sums.plainSquared;
      squares[3 * event + 1] = weight * sums.mixed;
      squares[3 * event + 2] = weight * sums.tiedSquared;
    }
    surviving[failures.length] = hazard;
    for (let i = 0; i < risk.length; i++) {
      exposure[i] = surviving[stop[i]] - surviving[first[i]] + status[i] * failing[stop[i]];
      const observed = weights && status[i] === FAILED ? weights[stop[i]] : status[i];
      scores[i] = observed * count[i] - risk[i] * exposure[i];
    }
    return total;
  }

  /** Multiplies by the second derivatives in the rows' ln(risk), in two sweeps and without forming them. */
  private readonly weigh = (column: Float64Array, out: Float64Array): void => {
    const { first, stop, risk, exposure, surviving, failing, failures, squares } = this;
    const { status } = this.data;
    this.totalAtEvents(risk, column);
    let before = 0;
    for (let event = 0; event < failures.length; event++) {
      const survivors = surviving[event];
      surviving[event] = before;
      before += squares[3 * event] * survivors + squares[3 * event + 1] * failing[event];
      failing[event] = squares[3 * event + 1] * survivors + squares[3 * event + 2] * failing[event];
    }
    surviving[failures.length] = before;
    for (let i = 0; i < out.length; i++) {
      const expected = surviving[stop[i]] - surviving[first[i]] + status[i] * failing[stop[i]];
      out[i] = risk[i] * (expected - exposure[i] * column[i]);
    }
  };

  /** With `weights`, each event's part of the derivatives is multiplied by its weight. */
  *jetAt(coefficients: readonly number[], weights?: Float64Array): Work<Jet> {
    const value = this.setRisks(coefficients) - this.setExposures(weights);
    const slopes = this.design.totals(this.scores);
    return [value, ...slopes, ...(yield* this.design.crossProducts(this.weigh)).flat()];
  }

  /** Each unit's cumulative hazard while it was watched: the Cox-Snell residuals. */
  hazardsAt(coefficients: readonly number[]): Float64Array {
    this.setRisks(coefficients);
    this.setExposures();
    return this.risk.map((risk, i) => (risk * this.exposure[i]) / this.data.count[i]);
  }
}
