import type { Table } from "../cells/grid";
import type { Outcome } from "./evaluate";
import { appendChunk, sendGrid, type Reply, type Request } from "./messages";
import { inSlices, type Watch } from "./slices";

interface Pending {
  readonly watch: Watch;
  readonly table: Table;
  resolve(outcome: Outcome | undefined): void;
  reject(reason: unknown): void;
}

/** The page's side of a Web Worker that calculates. The worker starts with the first call. */
export class Remote {
  /** False once the worker has failed to start, or has crashed. */
  isUsable = true;
  /** How many calls it has in hand. */
  calls = 0;
  private worker?: Worker;
  private nextCall = 0;
  private readonly pending = new Map<number, Pending>();

  constructor(private readonly start: () => Worker) {}

  /** Undefined if the worker fails, so that the caller can do the work itself. */
  async calculate(id: string, args: readonly unknown[], watch: Watch): Promise<Outcome | undefined> {
    const call = this.nextCall++;
    this.calls++;
    try {
      for (const [argument, grid] of args.entries()) {
        if (Array.isArray(grid))
          await inSlices(
            sendGrid(grid, (chunk) => this.send({ call, argument, chunk })),
            watch,
          );
      }
      return await new Promise((resolve, reject) => {
        if (!this.isUsable) return resolve(undefined);
        this.pending.set(call, { watch, table: [], resolve, reject });
        this.send({ call, id, values: args.map((given) => (Array.isArray(given) ? null : given)) });
      });
    } catch (reason) {
      this.send({ call, cancel: true });
      throw reason;
    } finally {
      this.calls--;
      this.pending.delete(call);
    }
  }

  private send(request: Request): void {
    try {
      if (this.isUsable) (this.worker ??= this.started()).postMessage(request);
    } catch {
      this.giveUp();
    }
  }

  private started(): Worker {
    const worker = this.start();
    worker.onmessage = ({ data }) => this.receive(data);
    worker.onerror = worker.onmessageerror = () => this.giveUp();
    return worker;
  }

  private receive(reply: Reply): void {
    // The worker reports after every slice, so a cancellation is seen within one.
    for (const { watch, reject } of this.pending.values())
      if (watch.signal?.aborted) reject(watch.signal.reason);
    const pending = this.pending.get(reply.call);
    if (!pending) return;
    if ("fraction" in reply) pending.watch.onProgress?.(reply.fraction);
    else if ("chunk" in reply) appendChunk(pending.table, reply.chunk);
    else pending.resolve(reply.fault ?? pending.table);
  }

  private giveUp(): void {
    this.isUsable = false;
    this.worker?.terminate();
    for (const { resolve } of this.pending.values()) resolve(undefined);
  }
}
