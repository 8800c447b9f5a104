/** Sums over the failures at one age, in which g is the share of them still at risk and s the risk then left. */
export class TiedSums {
  /** Σ ln s. */
  log = 0;
  /** Σ 1/s and Σ g/s. */
  plain = 0;
  tied = 0;
  /** Σ 1/s², Σ g/s² and Σ g²/s². */
  plainSquared = 0;
  mixed = 0;
  tiedSquared = 0;

  private add(weight: number, share: number, survivors: number, failing: number): void {
    const risk = survivors + share * failing;
    const once = weight / risk;
    const twice = once / risk;
    this.log += weight * Math.log(risk);
    this.plain += once;
    this.tied += once * share;
    this.plainSquared += twice;
    this.mixed += twice * share;
    this.tiedSquared += twice * share * share;
  }

  /**
   * Efron (1977): of `failures` tied units with a total risk of `failing`, an equal share leaves at each failure.
   * A count may be huge, so runs of terms that hardly differ are summed by Gauss's three-point rule, to 1e-10.
   */
  take(failures: number, survivors: number, failing: number): void {
    this.log = this.plain = this.tied = this.plainSquared = this.mixed = this.tiedSquared = 0;
    if (failures === 1) return this.add(1, 1, survivors, failing);
    for (let done = 0, run: number; done < failures; done += run) {
      run = Math.min(failures - done, Math.floor((done + (survivors * failures) / failing) / 16));
      if (!(run > 3)) {
        run = 1;
        this.add(1, (done + 1) / failures, survivors, failing);
        continue;
      }
      const middle = done + (run + 1) / 2;
      const reach = Math.sqrt((3 * run * run - 7) / 20);
      const outer = (run * (run * run - 1)) / (24 * reach * reach);
      this.add(outer, (middle - reach) / failures, survivors, failing);
      this.add(run - 2 * outer, middle / failures, survivors, failing);
      this.add(outer, (middle + reach) / failures, survivors, failing);
    }
  }
}
