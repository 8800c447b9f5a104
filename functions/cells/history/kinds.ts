import { FAILED, SUSPENDED } from "../../../src/data/lifeData";
import { zeros } from "../../../src/numeric/arrays";
import { FAILURE, PLANNED, READING } from "../../../src/repairs/eventLog";
import { refuse, type Column } from "../column";
import { isEmpty } from "../empty";
import { isBlank, quote } from "../grid";
import { EMPTY, flagIn, readStatus, UNKNOWN } from "../status";
import { happeningIn, type Happening } from "../vocabulary/happenings";

/** "Replaced" and "installed" are left out: they do not say whether anything failed. */
const KIND_OF: Partial<Record<Happening, number>> = { failure: FAILURE, planned: PLANNED, check: READING };

function kindOfWork(cell: unknown): number {
  const happening = typeof cell === "string" && happeningIn(cell);
  return (happening ? KIND_OF[happening] : undefined) ?? UNKNOWN;
}

/** For each row `FAILURE`, `PLANNED`, `READING`, `EMPTY` or `UNKNOWN`, and what an empty cell means. */
export function readKinds(status: Column | undefined, start: number, size: number) {
  if (!status || status.rows.every(([cell], i) => i < start || isBlank(cell)))
    return { codes: zeros(Uint8Array, size).fill(EMPTY), emptyMeans: FAILURE };
  const { codes, emptyMeans } = readStatus(status, start, refuse);
  const words = new Map<unknown, number>();
  for (let i = start; i < size; i++) {
    const code = codes[i];
    if (code === FAILED || code === SUSPENDED || code === EMPTY) continue;
    const [cell] = status.rows[i];
    if (!words.has(cell)) words.set(cell, kindOfWork(cell));
    codes[i] = words.get(cell) ?? UNKNOWN;
  }
  const isFlag = (i: number) => codes[i] <= FAILURE && flagIn(status.rows[i][0], true) !== undefined;
  if (words.size === 0 || codes.some((_, i) => i >= start && isFlag(i))) return { codes, emptyMeans };
  // Among words, an empty cell is whichever of the two they do not name.
  if (!codes.includes(FAILURE, start)) return { codes, emptyMeans: FAILURE };
  return { codes, emptyMeans: codes.includes(PLANNED, start) ? UNKNOWN : PLANNED };
}

export function refuseStatus(status: Column, i: number): never {
  const [cell] = status.rows[i];
  const found = isEmpty(cell)
    ? "is empty among other codes"
    : `is ${quote(cell)}, which is no code for an event`;
  return refuse(status, i, `${found}. Use F or 1 for a failure, S or 0 for a planned change, or "reading".`);
}
