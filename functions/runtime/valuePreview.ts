import type { WorksheetFunction } from "../definition";
import { evaluate, type Outcome } from "./evaluate";
import { inSlices, SLICE_MS, type Watch } from "./slices";

const PATIENCE_MS = 4 * SLICE_MS;

/** What Excel shows over a formula that is being edited: a quick result, or else words, never a rough number. */
export async function valuePreview(
  { id, simulates }: WorksheetFunction,
  args: readonly unknown[],
  watch: Watch,
): Promise<Outcome> {
  const quick = simulates ? undefined : await inSlices(evaluate(id, args), watch, PATIENCE_MS);
  return quick ?? [["Press Enter to calculate"]];
}
