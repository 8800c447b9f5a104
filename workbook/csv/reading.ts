/** A field as a number for its cell. */
export interface Reading {
  value: number;
  numberFormat?: string;
}

/**
 * A field under each of two conventions: point or comma for the decimal mark, day or month first.
 * A side is undefined where the field is not valid under that convention.
 */
export type Readings = readonly [Reading | undefined, Reading | undefined];

export type Side = 0 | 1;

/** A kind of value that people write under two conventions. */
export interface Notation {
  /** Undefined for a field that is not of this kind at all. */
  read(field: string): Readings | undefined;
  /** Completes "was read …", for each convention. */
  readonly conventions: readonly [string, string];
  /** Completes "… stay text, because", with the way out. */
  readonly doubt: string;
}
