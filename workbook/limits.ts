import { FileError } from "./workbook";

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 50 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 500 * MEGABYTE;
/** More than this would exhaust a browser tab's memory in the grid. */
const MAX_CELLS = 5_000_000;

export const SMALLER_FILE = "Save only the sheets and columns you need, or use Wearout in Excel.";

export const megabytes = (bytes: number) =>
  `${(Math.ceil((bytes / MEGABYTE) * 10) / 10).toLocaleString("en-US")} MB`;

export function requireSmallFile(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new FileError(
    `The file is ${megabytes(bytes)}, and Wearout opens up to ${megabytes(MAX_FILE_BYTES)}. ${SMALLER_FILE}`,
  );
}

export function requireFewCells(count: number): void {
  if (count <= MAX_CELLS) return;
  const limit = MAX_CELLS.toLocaleString("en-US");
  throw new FileError(`The file has more than ${limit} cells, the most that Wearout opens. ${SMALLER_FILE}`);
}
