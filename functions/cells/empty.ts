import { isBlank } from "./grid";

/** True for a cell that is blank, or 0 as Excel may deliver a blank. */
export function isEmpty(cell: unknown): boolean {
  return cell === 0 || isBlank(cell);
}
