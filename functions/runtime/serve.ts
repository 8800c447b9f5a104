import { isFault } from "../cells/grid";
import { evaluate } from "./evaluate";
import { appendChunk, sendGrid, type Reply, type Request } from "./messages";
import { inSlices } from "./slices";

interface Call {
  readonly ranges: unknown[][][];
  readonly signal: { aborted: boolean };
}

/** The worker's side: gives the handler of requests. Calls share its thread in slices, so that a cancellation gets through. */
export function serve(reply: (message: Reply) => void): (request: Request) => void {
  const calls = new Map<number, Call>();

  async function run(call: number, id: string, args: unknown[], signal: Call["signal"]): Promise<void> {
    try {
      const outcome = await inSlices(evaluate(id, args), {
        signal,
        onProgress: (fraction) => reply({ call, fraction }),
      });
      if (!isFault(outcome))
        await inSlices(
          sendGrid(outcome, (chunk) => reply({ call, chunk })),
          { signal },
        );
      reply({ call, done: true, fault: isFault(outcome) ? outcome : undefined });
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      calls.delete(call);
    }
  }

  return (request) => {
    const { ranges, signal } = calls.get(request.call) ?? { ranges: [], signal: { aborted: false } };
    calls.set(request.call, { ranges, signal });
    if ("chunk" in request) {
      appendChunk((ranges[request.argument] ??= []), request.chunk);
    } else if ("cancel" in request) {
      signal.aborted = true;
      calls.delete(request.call);
    } else {
      void run(
        request.call,
        request.id,
        request.values.map((value, i) => ranges[i] ?? value),
        signal,
      );
    }
  };
}
