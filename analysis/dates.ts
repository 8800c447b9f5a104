const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Excel's serial number for a time in milliseconds since 1970. */
export const serialOf = (time: number) => time / DAY_MS + SERIAL_OF_1970;

/** "1999-05-01", or `""` for a number that is no date. */
export const isoDate = (serial: number) =>
  new Date((serial - SERIAL_OF_1970) * DAY_MS).toJSON()?.slice(0, 10) ?? "";
