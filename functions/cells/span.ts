import { FAILED, INTERVAL, LEFT, SUSPENDED } from "../../src/data/lifeData";
import type { Role } from "./lifeRanges";

/** One row's status and ages. An age that is empty or open is 0. */
export interface Span {
  readonly kind: number;
  readonly time: number;
  readonly end: number;
}

/** The role of the column to blame, and a complaint. */
export type RowFault = readonly [role: Role, complaint: string];

/** What a start and an end say by themselves. */
export const kindOfSpan = (time: number, end: number): number => (end === 0 && time > 0 ? SUSPENDED : FAILED);

/** Puts a row in the form that `LifeData` has, wherever its age was written. */
export function settleSpan({ kind, time, end }: Span): Span | RowFault {
  if (end < 0) return ["ends", `is ${end}, but an age cannot be negative. Correct it.`];
  if (time === 0 && end > 0) return { kind: kind === SUSPENDED ? kind : LEFT, time: end, end: 0 };
  if (end > time && (kind === FAILED || kind === INTERVAL)) return { kind: INTERVAL, time, end };
  if (kind === INTERVAL) {
    return [
      "ends",
      `must be later than the time, ${time}, since the row is an interval. Mark the row F if it failed at that age, or S if it has not failed.`,
    ];
  }
  if (end === 0 || end === time) return { kind, time, end: 0 };
  if (end < time)
    return [
      "ends",
      `is ${end}, before the time, ${time}. The time is the last age seen working, and the end the age when found failed.`,
    ];
  return [
    "ends",
    kind === LEFT
      ? `is ${end}, but the row failed before its time, ${time}. Mark it I if it failed between the two.`
      : `is ${end}, but a suspension has one age. If the time, ${time}, is when observation began, give the times as entries and the ends as times.`,
  ];
}

export function entryFault({ kind, time }: Span, entry: number): RowFault | undefined {
  const mayEqualTime = kind === INTERVAL || kind === SUSPENDED;
  return entry < 0 || entry > time || (entry === time && entry > 0 && !mayEqualTime)
    ? [
        "entries",
        `is ${entry}, but observation must begin between age 0 and the time, ${time}. Give the age then, not a date.`,
      ]
    : undefined;
}
