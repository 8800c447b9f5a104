import { isSameAge, settleAge } from "../data/ties";
import { NO_LABEL } from "../data/labelled";
import { LIMITS, requireWithin } from "../limits";
import { newFloats, zeros } from "../numeric/arrays";
import { sortedOrder } from "../numeric/sort";
import { FAILURE, NO_EVENT, READING, type EventLog } from "./eventLog";

/** A label for each row of a log, as an index in `names`, or `NO_LABEL`. */
export interface RowLabels {
  readonly names: readonly (string | number)[];
  readonly of: Int32Array;
}

/** The stretches between renewals, by asset, then part, then time. */
export interface RenewalLives {
  readonly length: number;
  readonly time: Float64Array;
  /** `FAILED` or `SUSPENDED`. */
  readonly status: Uint8Array;
  readonly asset: Int32Array;
  readonly part: Int32Array;
  /** That of the event which ended the life; for an open life, that of the last event. */
  readonly label: Int32Array;
}

/** `rows` by ascending key, and otherwise in their order: a counting sort. */
function groupedBy(rows: Uint32Array, keyOf: Int32Array, keys: number): Uint32Array {
  const next = zeros(Uint32Array, keys + 1);
  for (let i = 0; i < rows.length; i++) next[keyOf[rows[i]] + 1]++;
  for (let key = 1; key < keys; key++) next[key] += next[key - 1];
  const grouped = zeros(Uint32Array, rows.length);
  for (let i = 0; i < rows.length; i++) grouped[next[keyOf[rows[i]]]++] = rows[i];
  return grouped;
}

/** The label of each asset's latest row that has one. */
function lastLabels({ kind, asset, names }: EventLog, inTime: Uint32Array, labels?: RowLabels): Int32Array {
  const last = new Int32Array(names.length).fill(NO_LABEL);
  for (let i = 0; labels && i < inTime.length; i++) {
    const row = inTime[i];
    if (kind[row] !== NO_EVENT && labels.of[row] !== NO_LABEL) last[asset[row]] = labels.of[row];
  }
  return last;
}

/** Of two events at one time, a failure ends the life. Then the label decides, so that the order of rows does not. */
function outranks({ kind }: EventLog, row: number, other: number, labels?: RowLabels): boolean {
  if (kind[row] !== kind[other] || !labels) return kind[row] === FAILURE;
  const [name, otherName] = [labels.names[labels.of[row]], labels.names[labels.of[other]]];
  return name !== undefined && (otherName === undefined || String(name) < String(otherName));
}

/**
 * Each failure or planned change ends one life and starts the next. Every asset is taken to have every part,
 * since leaving out those that never needed a change would shorten the lives.
 */
export function renewalLives(log: EventLog, parts?: RowLabels, labels?: RowLabels): RenewalLives {
  const { kind, at, from, until } = log;
  const [assets, partCount] = [log.names.length, parts?.names.length ?? 1];
  const inTime = sortedOrder(at);
  const lastLabel = lastLabels(log, inTime, labels);
  let renewals = 0;
  for (let i = 0; i < inTime.length; i++) {
    const row = inTime[i];
    if (kind[row] < READING && parts?.of[row] !== NO_LABEL) inTime[renewals++] = row;
  }
  const byPart = parts ? groupedBy(inTime.subarray(0, renewals), parts.of, partCount) : inTime;
  const rows = groupedBy(byPart.subarray(0, renewals), log.asset, assets);

  const started = from.reduce((count, start) => count + Number(!Number.isNaN(start)), 0) * partCount;
  requireWithin(started, LIMITS.rowsSpilled, "parts in all assets", "Analyse fewer parts at once.");
  const most = renewals + started;
  const [time, status] = [newFloats(most), zeros(Uint8Array, most)];
  const [assetOf, partOf, labelOf] = [0, 1, 2].map(() => zeros(Int32Array, most));
  let [length, next] = [0, 0];

  const isNext = (asset: number, part: number) =>
    next < renewals && log.asset[rows[next]] === asset && (!parts || parts.of[rows[next]] === part);

  function follow(asset: number, part: number): void {
    let start = from[asset];
    let label = lastLabel[asset];
    const add = (end: number, isFailure: boolean) => {
      if (!(end > start) || isSameAge(start, end)) return;
      time[length] = settleAge(end - start);
      status[length] = Number(isFailure);
      assetOf[length] = asset;
      partOf[length] = part;
      labelOf[length++] = label;
    };
    while (isNext(asset, part)) {
      let row = rows[next++];
      const end = at[row];
      for (; isNext(asset, part) && isSameAge(end, at[rows[next]]); next++) {
        if (outranks(log, rows[next], row, labels)) row = rows[next];
      }
      label = labels ? labels.of[row] : NO_LABEL;
      add(end, kind[row] === FAILURE);
      start = end;
    }
    add(until[asset], false);
  }

  for (let asset = 0; asset < assets; asset++) {
    if (!Number.isNaN(from[asset])) for (let part = 0; part < partCount; part++) follow(asset, part);
    while (next < renewals && log.asset[rows[next]] === asset) follow(asset, parts?.of[rows[next]] ?? 0);
  }
  return { length, time, status, asset: assetOf, part: partOf, label: labelOf };
}
