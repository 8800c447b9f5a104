import { OfficeError } from "./errors";
import type { Host } from "./host";

/** Excel on the web's limit, for a request and for its response alike. */
const MOST_BYTES = 5 * 2 ** 20;

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The queue behind a request context. Nothing reaches the workbook until `sync`. */
export class Batch {
  private steps: (() => void)[] = [];
  private sent = 0;
  private received = 0;
  private hasChanges = false;

  constructor(
    readonly host: Host,
    private readonly waitsForCellEdit: boolean,
  ) {}

  queue(step: () => void): void {
    this.steps.push(step);
  }

  queueChange(step: () => void, payload?: unknown): void {
    this.sent += this.sizeOf(payload);
    this.queue(() => {
      this.hasChanges = true;
      step();
    });
  }

  /** Passes on a value read from the workbook. */
  respond<T>(value: T): T {
    this.received += this.sizeOf(value);
    if (this.received <= MOST_BYTES) return value;
    throw new OfficeError("ResponsePayloadSizeLimitExceeded", "The response is over 5 MB.");
  }

  /** As in Excel, a step that fails leaves those before it done and those after it undone. */
  async sync(): Promise<void> {
    const { steps, sent } = this;
    [this.steps, this.sent] = [[], 0];
    if (steps.length === 0) return;
    await pause(0);
    while (this.host.book.isEditingCell) {
      if (!this.waitsForCellEdit)
        throw new OfficeError("InvalidOperationInCellEditMode", "A cell is being edited.");
      await pause(50);
    }
    if (sent > MOST_BYTES)
      throw new OfficeError("RequestPayloadSizeLimitExceeded", "The request is over 5 MB.");
    [this.received, this.hasChanges] = [0, false];
    try {
      for (const step of steps) step();
    } catch (error) {
      throw error instanceof OfficeError ? error : new OfficeError("GeneralException", String(error));
    } finally {
      if (this.hasChanges) this.host.book.changedByAddIn();
    }
  }

  private sizeOf(payload: unknown): number {
    return this.host.platform === "OfficeOnline" ? new Blob([JSON.stringify(payload ?? 0)]).size : 0;
  }
}
