import { useEffect, useRef, useState, type DependencyList } from "react";
import type { ReportWatch as Watch } from "../../analysis/report/results";
import { stopWaiting } from "../excel/cellEdit";
import { messageOf } from "../excel/errors";

/** Work under way, or how it ended. */
export interface Task {
  readonly isBusy: boolean;
  readonly progress?: number;
  /** Of a report whose other parts are still being calculated. */
  readonly headline?: string;
  readonly error?: string;
  readonly wasCancelled?: boolean;
  cancel(): void;
}

export interface Action extends Task {
  /** Starts `work`, and abandons any that is still running. */
  run(work: (watch: Watch) => Promise<unknown>): void;
  /** Forgets how the last work ended. */
  reset(): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Task, "cancel">>({ isBusy: false });
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  const reset = () => {
    current.current?.abort();
    current.current = undefined;
    setState({ isBusy: false });
  };
  const run: Action["run"] = (work) => {
    reset();
    const controller = (current.current = new AbortController());
    const update = (next: typeof state) => current.current === controller && setState(next);
    let [shown, headline]: [number, string?] = [-1];
    const onProgress = (progress: number) => {
      if (Math.abs(progress - shown) < 0.02 || controller.signal.aborted) return;
      shown = progress;
      update({ isBusy: true, progress, headline });
    };
    const onHeadline = (text: string) =>
      update({ isBusy: true, progress: shown, headline: (headline = text) });
    update({ isBusy: true });
    work({ signal: controller.signal, onProgress, onHeadline }).then(
      () => update({ isBusy: false }),
      (error: Error) =>
        update(
          error.name === "AbortError"
            ? { isBusy: false, wasCancelled: true }
            : { isBusy: false, error: messageOf(error) },
        ),
    );
  };
  const cancel = () => {
    current.current?.abort();
    stopWaiting();
  };
  return { ...state, run, reset, cancel };
}

export interface Computed<T> extends Task {
  /** The latest result. It is for earlier inputs unless `isCurrent`. */
  readonly value?: T;
  readonly isCurrent: boolean;
  retry(): void;
}

/** Long enough that typing a number does not start a calculation for each digit. */
const SETTLING_MS = 150;

/** Runs `work`, if there is any, whenever `inputs` change. */
export function useComputed<T>(
  work: ((watch: Watch) => Promise<T>) | undefined,
  inputs: DependencyList,
): Computed<T> {
  const action = useAction();
  const [attempt, setAttempt] = useState(0);
  const [result, setResult] = useState<{ value: T; inputs: DependencyList }>();
  useEffect(() => {
    if (!work) return action.reset();
    action.run(async (watch) => {
      if (result) await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
      watch.signal?.throwIfAborted();
      const value = await work(watch);
      watch.signal?.throwIfAborted();
      setResult({ value, inputs });
    });
  }, [...inputs, attempt]);
  const isCurrent = result?.inputs.every((input, index) => Object.is(input, inputs[index])) ?? false;
  return { ...action, value: result?.value, isCurrent, retry: () => setAttempt(attempt + 1) };
}
