import { isSameAge, settleAge } from "../data/ties";
import { NO_LABEL } from "../data/labelled";
import { LIMITS, requireWithin } from "../limits";
import { newFloats, zeros } from "../numeric/arrays";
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
  /** Empty without parts, as `label` is without labels. */
  readonly part: Int32Array;
  /** That of the event which ended the life; for an open life, that of the last event. */
  readonly label: Int32Array;
}

/** The label of each asset's latest row that has one. */
function lastLabels({ kind, at, asset, names }: EventLog, labels?: RowLabels): Int32Array {
  const last = new Int32Array(names.length).fill(NO_LABEL);
  const latest = new Float64Array(names.length);
  for (let row = 0; labels && row < at.length; row++) {
    if (kind[row] === NO_EVENT || labels.of[row] === NO_LABEL || at[row] < latest[asset[row]]) continue;
    latest[asset[row]] = at[row];
    last[asset[row]] = labels.of[row];
  }
  return last;
}

/** The rows that renew a part, by asset, then part, then time. Sorting each asset apart needs no copy of the times. */
function renewingRows({ kind, at, asset, names }: EventLog, parts?: RowLabels): Uint32Array {
  const renews = (row: number) => kind[row] < READING && parts?.of[row] !== NO_LABEL;
  const next = new Uint32Array(names.length + 1);
  for (let row = 0; row < at.length; row++) if (renews(row)) next[asset[row] + 1]++;
  for (let j = 1; j <= names.length; j++) next[j] += next[j - 1];
  const rows = zeros(Uint32Array, next[names.length]);
  for (let row = 0; row < at.length; row++) if (renews(row)) rows[next[asset[row]]++] = row;
  const inOrder = (a: number, b: number) =>
    (parts ? parts.of[a] - parts.of[b] : 0) || (at[a] < at[b] ? -1 : Number(at[a] > at[b]));
  for (let j = 0; j < names.length; j++) rows.subarray(j ? next[j - 1] : 0, next[j]).sort(inOrder);
  return rows;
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
  const lastLabel = lastLabels(log, labels);
  const rows = renewingRows(log, parts);
  const renewals = rows.length;

  const started = from.reduce((count, start) => count + Number(!Number.isNaN(start)), 0) * partCount;
  requireWithin(started, LIMITS.rowsSpilled, "parts in all assets", "Analyse fewer parts at once.");
  const most = renewals + started;
  const [time, status] = [newFloats(most), zeros(Uint8Array, most)];
  const [assetOf, partOf, labelOf] = [log, parts, labels].map((given) => zeros(Int32Array, given ? most : 0));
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
      if (parts) partOf[length] = part;
      if (labels) labelOf[length] = label;
      length++;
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
