// Excel refuses a whole batch while a cell is being edited. One that it is told to delay could be neither
// seen nor cancelled, so we try again ourselves.
import { codeOf } from "./errors";

const RETRY_MS = 200;

const waiting = new Set<AbortController>();
const listeners = new Set<() => void>();
const announce = () => listeners.forEach((listener) => listener());

export const isWaitingForCellEdit = () => waiting.size > 0;

export function onCellEditWait(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Rejects whatever waits now, as cancelled. */
export const stopWaiting = () => waiting.forEach((wait) => wait.abort());

/** Repeats `attempt` until the user has left the cell. It must be harmless to repeat. */
export async function whenNotEditing<T>(attempt: () => Promise<T>): Promise<T> {
  const wait = new AbortController();
  try {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (codeOf(error) !== "InvalidOperationInCellEditMode") throw error;
      }
      waiting.add(wait);
      announce();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      wait.signal.throwIfAborted();
    }
  } finally {
    if (waiting.delete(wait)) announce();
  }
}
