import { FAILED, type LifeData } from "../data/lifeData";
import { countAtMost } from "../numeric/elementary";
import type { Jet } from "../numeric/jet";
import type { Work } from "../work";
import type { Design } from "./design";
import { TiedSums } from "./efron";
import { columnSupply } from "./gather";

/** The distinct ages of failure, and the units that fail at each. */
function eventsOf({ time, status, count }: LifeData) {
  const [ages, failures] = [0, 1].map(columnSupply(time.length, 2));
  let events = 0;
  for (let i = 0; i < time.length; i++) {
    if (status[i] !== FAILED) continue;
    if (events === 0 || time[i] > ages[events - 1]) ages[events++] = time[i];
    failures[events - 1] += count[i];
  }
  return { ages: ages.subarray(0, events), failures: failures.subarray(0, events) };
}

function stopsOf({ time, status }: LifeData, ages: Float64Array): Int32Array {
  const stops = new Int32Array(time.length);
  for (let i = 0, passed = 0; i < time.length; i++) {
    while (passed < ages.length && ages[passed] <= time[i]) passed++;
    stops[i] = passed - status[i];
  }
  return stops;
}

/** Cox's partial likelihood with Efron's ties, for rows in order of age. An "event" is a distinct age of failure, numbered from 0. */
export class PartialLikelihood {
  /** The units that fail at each event. */
  readonly failures: Float64Array;
  /** A row survives the events from its `first` up to its `stop`. If it fails, it does so at event `stop`. */
  private readonly first: Int32Array;
  private readonly stop: Int32Array;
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
    const { time, entry } = data;
    const { ages, failures } = eventsOf(data);
    this.failures = failures;
    this.stop = stopsOf(data, ages);
    this.first = new Int32Array(time.length);
    entry?.forEach((age, i) => (this.first[i] = age > 0 ? countAtMost(ages, age) : 0));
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
    const { failures, surviving } = this;
    const fractions = new Float64Array(failures.length);
    for (let event = 0, survival = 1; event < failures.length; event++) {
      fractions[event] = 1 - survival;
      survival *= 1 - failures[event] / (failures[event] + surviving[event]);
    }
    return fractions;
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
  private weigh(column: Float64Array, out: Float64Array): void {
    const { first, stop, risk, exposure, surviving, failing } = this;
    const { status } = this.data;
    this.totalAtEvents(risk, column);
    this.spreadOverEvents();
    for (let i = 0; i < out.length; i++) {
      const last = stop[i];
      const expected = surviving[last] - surviving[first[i]] + status[i] * failing[last];
      out[i] = risk[i] * (expected - exposure[i] * column[i]);
    }
  }

  /** Turns the totals at each event into what a row takes from the events before it, and from failing at it. */
  private spreadOverEvents(): void {
    const { surviving, failing, squares } = this;
    let before = 0;
    for (let event = 0, at = 0; at < squares.length; event++, at += 3) {
      const survivors = surviving[event];
      const failed = failing[event];
      surviving[event] = before;
      before += squares[at] * survivors + squares[at + 1] * failed;
      failing[event] = squares[at + 1] * survivors + squares[at + 2] * failed;
    }
    surviving[surviving.length - 1] = before;
  }

  /** With `weights`, each event's part of the derivatives is multiplied by its weight. */
  *jetAt(coefficients: readonly number[], weights?: Float64Array): Work<Jet> {
    const value = this.setRisks(coefficients) - this.setExposures(weights);
    const slopes = this.design.totals(this.scores);
    return [
      value,
      ...slopes,
      ...(yield* this.design.crossProducts((column, out) => this.weigh(column, out))).flat(),
    ];
  }

  /** Each unit's cumulative hazard while it was watched: the Cox-Snell residuals. */
  hazardsAt(coefficients: readonly number[]): Float64Array {
    this.setRisks(coefficients);
    this.setExposures();
    return this.risk.map((risk, i) => (risk * this.exposure[i]) / this.data.count[i]);
  }
}
