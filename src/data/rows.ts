import { INTERVAL, type LifeData, type Status } from "./lifeData";

export interface Row {
  readonly time: number;
  readonly status: Status;
  readonly count: number;
  readonly end?: number;
  readonly entry?: number;
}

/** Life data from rows that are known to be valid. Rows of no units are left out. */
export function fromRows(all: readonly Row[], notes: readonly string[] = []): LifeData {
  const rows = all.filter((row) => row.count > 0);
  const column = (read: (row: Row) => number) => {
    const values = new Float64Array(rows.length);
    rows.forEach((row, i) => (values[i] = read(row)));
    return values;
  };
  return {
    time: column((row) => row.time),
    status: new Uint8Array(column((row) => row.status)),
    count: column((row) => row.count),
    end: rows.some((row) => row.status === INTERVAL) ? column((row) => row.end ?? 0) : undefined,
    entry: rows.some((row) => row.entry) ? column((row) => row.entry ?? 0) : undefined,
    notes,
  };
}

export function toRows({ time, status, count, end, entry }: LifeData): Row[] {
  return Array.from(time, (age, i) => ({
    time: age,
    status: status[i] as Status,
    count: count[i],
    end: end?.[i],
    entry: entry?.[i],
  }));
}

/** The given rows as data of their own, without notes. */
export function selectRows(data: LifeData, rows: readonly number[]): LifeData {
  const pick = (values: ArrayLike<number>) => new Float64Array(rows.length).map((_, i) => values[rows[i]]);
  const ifUsed = (values?: Float64Array) =>
    values && rows.some((row) => values[row] > 0) ? pick(values) : undefined;
  return {
    time: pick(data.time),
    status: new Uint8Array(pick(data.status)),
    count: pick(data.count),
    end: ifUsed(data.end),
    entry: ifUsed(data.entry),
    notes: [],
  };
}
