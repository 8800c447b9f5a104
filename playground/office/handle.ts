import type { Batch } from "./batch";
import { OfficeError } from "./errors";

/** Stands for something in the workbook that is looked up when the batch runs. Undefined is a null object. */
export class Handle<T> {
  private constructor(
    readonly batch: Batch,
    private lookup?: { target: T | undefined },
  ) {}

  static of<T>(batch: Batch, target: T): Handle<T> {
    return new Handle(batch, { target });
  }

  /** Undefined until the batch has run. */
  get isNull(): boolean | undefined {
    return this.lookup && this.lookup.target === undefined;
  }

  get target(): T {
    if (this.lookup?.target !== undefined) return this.lookup.target;
    throw new OfficeError("InvalidObjectPath", "The object is a null object, or its batch failed.");
  }

  /** Something reached from this. */
  find<U>(lookUp: (target: T) => U | undefined): Handle<U> {
    const handle = new Handle<U>(this.batch);
    this.batch.queue(() => (handle.lookup = { target: lookUp(this.target) }));
    return handle;
  }

  /** Something added to the workbook from this. */
  create<U>(add: (target: T) => U, payload?: unknown): Handle<U> {
    const handle = new Handle<U>(this.batch);
    this.change((target) => (handle.lookup = { target: add(target) }), payload);
    return handle;
  }

  /** Changes what the workbook stores. */
  change(apply: (target: T) => unknown, payload?: unknown): void {
    this.batch.queueChange(() => apply(this.target), payload);
  }

  /** Changes only the view, such as the selection. */
  show(apply: (target: T) => void): void {
    this.batch.queue(() => apply(this.target));
  }

  result<V>(read: (target: T) => V): OfficeExtension.ClientResult<V> {
    const answer = this.find((target) => [this.batch.respond(read(target))]);
    return {
      get value() {
        if (answer.isNull === undefined)
          throw new OfficeError("ValueNotLoaded", "Call sync before reading value.");
        return answer.target[0];
      },
    };
  }
}
