import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { fromRows, type Row } from "../data/rows";
import type { Points } from "../data/sample";
import { floatsOf, zeros } from "../numeric/arrays";
import { sortedOrder } from "../numeric/sort";

type Exit = typeof FAILED | typeof SUSPENDED;

/** Collects the exits of a sample, and makes life data of them. */
export class Exits {
  private readonly time: number[] = [];
  private readonly status: Exit[] = [];
  private readonly count: number[] = [];

  get lastAge(): number {
    return this.time[this.time.length - 1] ?? -Infinity;
  }

  add(time: number, status: Exit, count: number): void {
    if (count === 0) return;
    this.time.push(time);
    this.status.push(status);
    this.count.push(count);
  }

  toData(): LifeData {
    const status = zeros(Uint8Array, this.status.length);
    status.set(this.status);
    return { time: floatsOf(this.time), status, count: floatsOf(this.count), notes: [] };
  }

  /** Each failure lies between the inspection that found it and the one before. */
  toInspectedData(inspections: readonly number[]): LifeData {
    return fromRows(
      this.time.map((time, i): Row => {
        const [count, before] = [this.count[i], inspections[inspections.indexOf(time) - 1]];
        if (this.status[i] === SUSPENDED) return { time, status: SUSPENDED, count };
        return before === undefined
          ? { time, status: LEFT, count }
          : { time: before, status: INTERVAL, count, end: time };
      }),
    );
  }

  /** Pairs exits with ascending entries, first in, first out. Any valid pairing has the same likelihood and risk sets. */
  toDataWith(entries: Points): LifeData {
    if (entries.x.length === 1 && entries.x[0] === 0) return this.toData();
    const [paired, entry]: [Exits, number[]] = [new Exits(), []];
    let [next, unpaired] = [0, entries.weight[0]];
    for (const i of sortedOrder(floatsOf(this.time))) {
      const time = this.time[i];
      for (let left = this.count[i]; left > 0;) {
        if (unpaired === 0) unpaired = entries.weight[++next];
        const count = Math.min(left, unpaired);
        paired.add(time, this.status[i], count);
        // Rounding may have moved an exit before its entry.
        entry.push(Math.max(0, Math.min(entries.x[next], time * (1 - 1e-9))));
        left -= count;
        unpaired -= count;
      }
    }
    return { ...paired.toData(), entry: floatsOf(entry) };
  }
}
