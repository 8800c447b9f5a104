import { timeOf } from "../functions/cells/vocabulary/dates";

export { serialOf } from "../functions/cells/vocabulary/dates";

/** "1999-05-01", or `""` for a number that is no date. */
export const isoDate = (serial: number) => new Date(timeOf(serial)).toJSON()?.slice(0, 10) ?? "";
