/** Seeded random numbers (the sfc32 generator), the same on every machine. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed = 1) {
    this.state.set([0x9e3779b9, 0x243f6a88, seed, 1]);
    for (let i = 0; i < 15; i++) this.bits();
  }

  /** Seeded by `values`, read to seven digits, so that rounding noise leaves the stream as it is. */
  static from(values: Iterable<number>): Random {
    const word = new Int32Array(1);
    const single = new Float32Array(word.buffer);
    let seed = 0x811c9dc5;
    for (const value of values) {
      single[0] = value;
      seed = Math.imul(seed ^ word[0], 0x01000193) ^ (seed >>> 15);
    }
    return new Random(seed);
  }

  private bits(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.bits() >>> 12) * 2 ** 32 + this.bits() + 0.5) / 2 ** 52;
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }

  /** Marsaglia's polar method. */
  normal(): number {
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square < 1) return x * Math.sqrt((-2 * Math.log(square)) / square);
    }
  }

  /** Marsaglia and Tsang's method, for a shape of 1 or more. */
  gamma(shape: number): number {
    const d = shape - 1 / 3;
    const c = 1 / Math.sqrt(9 * d);
    for (;;) {
      const z = this.normal();
      const root = 1 + c * z;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      if (u < 1 - 0.0331 * z * z * z * z || Math.log(u) < 0.5 * z * z + d * (1 - v + Math.log(v)))
        return d * v;
    }
  }

  /** Exact, at a cost that hardly grows with `trials`: splits at a beta order statistic (Devroye X.4.3). */
  binomial(trials: number, chance: number): number {
    if (trials <= 0 || !(chance > 0)) return 0;
    if (chance > 0.5) return trials - this.binomial(trials, 1 - chance);
    if (trials * chance < 24) return this.binomialByInversion(trials, chance);
    const rank = Math.floor(trials * chance);
    const below = this.gamma(rank);
    const split = below / (below + this.gamma(trials + 1 - rank));
    if (split > chance) return this.binomial(rank - 1, chance / split);
    return rank + this.binomial(trials - rank, (chance - split) / (1 - split));
  }

  private binomialByInversion(trials: number, chance: number): number {
    const odds = chance / (1 - chance);
    let mass = Math.exp(trials * Math.log1p(-chance));
    let successes = 0;
    for (let rest = this.uniform() - mass; rest > 0 && mass > 0 && successes < trials; rest -= mass) {
      mass *= (odds * (trials - successes)) / ++successes;
    }
    return successes;
  }
}
