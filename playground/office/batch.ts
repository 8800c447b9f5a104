import { OfficeError } from "./errors";
import type { Host } from "./host";

/** Excel on the web's limit, for a request and for its response alike. */
export const MOST_BYTES = 5 * 2 ** 20;

const encoder = new TextEncoder();
export const bytesOf = (payload: unknown) => encoder.encode(JSON.stringify(payload ?? 0)).length;

/** What Microsoft lists as beyond Undo, and on a Mac one call more, since the list may be short. */
const NO_UNDO = { everywhere: ["Worksheet.delete", "Worksheet.name"], Mac: ["CustomXmlPartCollection.add"] };

const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The queue behind a request context. Nothing reaches the workbook until `sync`. */
export class Batch {
  private steps: (() => void)[] = [];
  private sent = 0;
  private received = 0;
  private hasChanges = false;
  private hasUndoStep = false;
  private location: string | undefined;

  constructor(
    readonly host: Host,
    private readonly options: Excel.RunOptions,
  ) {}

  queue(step: () => void): void {
    this.steps.push(step);
  }

  /** Marks the start of a call such as `Chart.name`, which an error then names, and which may be refused. */
  enter(call: string): void {
    const { hardships, platform } = this.host;
    this.queue(() => {
      this.location = call;
      hardships.seen.add(call);
      if (hardships.refused.has(call))
        throw new OfficeError("GeneralException", "An internal error has occurred.");
      const hasNoUndo =
        NO_UNDO.everywhere.includes(call) || (platform === "Mac" && NO_UNDO.Mac.includes(call));
      if (this.options.mergeUndoGroup && hasNoUndo)
        throw new OfficeError("UndoNotSupported", "This cannot be undone.");
    });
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
    const { book, hardships } = this.host;
    while (book.isEditingCell || hardships.meetsCellEdit()) {
      if (!this.options.delayForCellEdit)
        throw new OfficeError("InvalidOperationInCellEditMode", "A cell is being edited.");
      await pause(50);
    }
    if (sent > MOST_BYTES)
      throw new OfficeError("RequestPayloadSizeLimitExceeded", "The request is over 5 MB.");
    [this.received, this.hasChanges] = [0, false];
    try {
      for (const step of steps) step();
    } catch (error) {
      const failure =
        error instanceof OfficeError ? error : new OfficeError("GeneralException", String(error));
      failure.debugInfo.errorLocation = this.location;
      throw failure;
    } finally {
      if (this.hasChanges) this.announceChanges();
    }
  }

  private announceChanges(): void {
    if (!this.hasUndoStep) this.host.hardships.undoSteps++;
    this.hasUndoStep = this.options.mergeUndoGroup === true;
    this.host.book.changedByAddIn();
  }

  private sizeOf(payload: unknown): number {
    const { platform, hardships } = this.host;
    return platform === "OfficeOnline" || hardships.on.has("payloads") ? bytesOf(payload) : 0;
  }
}
