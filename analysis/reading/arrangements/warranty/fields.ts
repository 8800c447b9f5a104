import { sum } from "../../../../src/numeric/elementary";
import type { Timing } from "../../../../src/warranty/fleet";
import type { ChoiceField, NumberField } from "../../../answers/field";
import { greatest } from "./months";

export const DAYS_A_MONTH = 30.4375;

/** A month, in the units that the calendar fixes. */
export const A_MONTH: Record<string, number | undefined> = {
  months: 1,
  days: DAYS_A_MONTH,
  weeks: DAYS_A_MONTH / 7,
  years: 1 / 12,
};

export const WARRANTY_LIMIT: NumberField = {
  kind: "number",
  id: "warrantyLimit",
  label: "Age when the warranty ends",
  hint: "In the same unit as the ages. Leave it empty if there is no limit.",
  is: "positive",
  optional: true,
  released: { answer: "" },
};

/** Some units, and their age. */
export type Aged = readonly [age: number, units: number];

/** So many claims do not stay away by chance. */
const MISSING_CLAIMS = 5;

/**
 * Asks for the limit where the claims stop at an age that many units have passed. Taken as survivors, those units
 * would hide the wear.
 */
export function limitField(claims: readonly Aged[], fleet: readonly Aged[]): NumberField {
  const last = Math.ceil(greatest(claims.filter(([, units]) => units > 0).map(([age]) => age)));
  const service = (from: number, to: number) =>
    sum(fleet.map(([age, units]) => units * Math.max(0, Math.min(age, to) - from)));
  const lately = sum(claims.map(([age, units]) => (age > last / 2 ? units : 0))) / service(last / 2, last);
  // At half the rate, since that of early faults goes on falling.
  if (!(last > 0 && (lately / 2) * service(last, Infinity) > MISSING_CLAIMS)) return WARRANTY_LIMIT;
  const ask = `No claim came after age ${last}, though many units are older. At what age does the warranty end?`;
  return { ...WARRANTY_LIMIT, ask, initial: last };
}

const TIMING_LABELS: Record<Timing, string> = {
  middle: "All through the period",
  interval: "At the start of the period",
  end: "As if at its end (overstates claims)",
};

export function timingField(initial: Timing, misleads: string, ask?: string): ChoiceField {
  return {
    kind: "choice",
    id: "timing",
    label: "When units go into service",
    ask,
    advanced: !ask,
    initial,
    released: { answer: "end", misleads },
    choices: Object.entries(TIMING_LABELS).map(([value, label]) => ({ value, label })),
  };
}
