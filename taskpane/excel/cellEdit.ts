// Excel refuses a whole batch while a cell is being edited. One that it is told to delay could be neither
// seen nor cancelled, so we try again ourselves.
import { codeOf } from "./errors";

const RETRY_MS = 200;

/** Each wait, and how often it has been refused. */
const waiting = new Map<AbortController, number>();
const listeners = new Set<() => void>();
const announce = () => listeners.forEach((listener) => listener());

/** An edit that ends at once is not told of: the notice would only jolt the pane. */
export const isWaitingForCellEdit = () => [...waiting.values()].some((refusals) => refusals > 1);

export function onCellEditWait(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Rejects whatever waits now, as cancelled. */
export const stopWaiting = () => waiting.forEach((_, wait) => wait.abort());

/** Repeats `attempt` until the user has left the cell. It must be harmless to repeat. */
export async function whenNotEditing<T>(attempt: () => Promise<T>): Promise<T> {
  const wait = new AbortController();
  try {
    for (let refusals = 1; ; refusals++) {
      try {
        return await attempt();
      } catch (error) {
        if (codeOf(error) !== "InvalidOperationInCellEditMode") throw error;
      }
      waiting.set(wait, refusals);
      announce();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      wait.signal.throwIfAborted();
    }
  } finally {
    if (waiting.delete(wait)) announce();
  }
}
