import { showNotice } from "./notices";
import { ProtectedWork, type Storage, type Work } from "./storage";

const QUIET_MS = 400;

export type Keeping = "kept" | "pending" | "failed";

/** Stores the work soon after each change, and says so when it cannot. */
export class Autosave {
  state: Keeping = "kept";
  private timer: number | undefined;
  private saves = Promise.resolve();
  private dismissWarning: (() => void) | undefined;

  constructor(
    private readonly storage: Storage,
    private readonly currentWork: () => Work,
    private readonly onState: () => void,
  ) {
    addEventListener("beforeunload", (event) => {
      if (this.state === "kept") return;
      this.saveNow();
      event.preventDefault();
    });
    document.addEventListener("visibilitychange", () => this.timer !== undefined && this.saveNow());
  }

  changed(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.saveNow(), QUIET_MS);
    if (this.state === "kept") this.setState("pending");
  }

  /** Tells the user that work is not being kept, and why. */
  warn(error: unknown): void {
    const isProtected = error instanceof ProtectedWork;
    const cause = isProtected ? error.message : `The browser's storage cannot be used (${String(error)}).`;
    this.dismissWarning ??= showNotice({
      tone: "warning",
      lines: [`${cause} What you do here is not kept across a reload: save it as .xlsx.`],
      action: isProtected
        ? { label: "Keep this workbook instead", run: () => this.saveNow(true) }
        : undefined,
    });
  }

  private saveNow(replace = false): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const saves = (this.saves = this.saves.then(async () => {
      try {
        await this.storage.save(this.currentWork(), replace);
        this.dismissWarning?.();
        this.dismissWarning = undefined;
        this.setState(this.timer === undefined && saves === this.saves ? "kept" : "pending");
      } catch (error) {
        this.warn(error);
        this.setState("failed");
      }
    }));
  }

  private setState(state: Keeping): void {
    this.state = state;
    this.onState();
  }
}
