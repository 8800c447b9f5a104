import { expit, logit } from "../numeric/elementary";

/** The scale on which bounds are symmetric, chosen so that they stay within a quantity's range. */
export interface Link {
  to(value: number): number;
  from(linked: number): number;
}

export const IDENTITY: Link = { to: (value) => value, from: (linked) => linked };
export const LOG: Link = { to: Math.log, from: Math.exp };

/** The values that a parameter may take. */
export interface Domain {
  readonly link: Link;
  /** For a message: "shape must be …". */
  readonly wanted: string;
  holds(value: number): boolean;
}

export const REAL: Domain = { link: IDENTITY, wanted: "a number", holds: Number.isFinite };
export const POSITIVE: Domain = {
  link: LOG,
  wanted: "a number above 0",
  holds: (x) => x > 0 && x < Infinity,
};
export const NOT_NEGATIVE: Domain = {
  link: LOG,
  wanted: "a number, 0 or more",
  holds: (x) => x >= 0 && x < Infinity,
};
export const SHARE: Domain = {
  link: { to: logit, from: expit },
  wanted: "a fraction above 0 and at most 1",
  holds: (x) => x > 0 && x <= 1,
};
