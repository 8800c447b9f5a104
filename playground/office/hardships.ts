/** What a report must come through whole. They are on in harsh mode. */
const SURVIVABLE = ["slow", "editing", "sheets", "charts", "spills", "payloads"] as const;

/** What may stop a report, which must then say why. Each is on only if it is named. */
const BLOCKING = ["manual", "workbook", "metadata"] as const;

export type Hardship = (typeof SURVIVABLE)[number] | (typeof BLOCKING)[number];

/** Every so many batches meet a cell in edit mode. A prime, so that it falls on different steps. */
const EDITING_EVERY = 13;

/** The ways in which the stand-in is as unkind as Excel may be. docs/playground.md describes each. */
export class Hardships {
  readonly on = new Set<Hardship>();
  /** Calls to refuse, such as `Chart.name`. */
  readonly refused = new Set<string>();
  /** Every call that has been made. */
  readonly seen = new Set<string>();
  /** How many presses of Undo the add-in's changes would take. */
  undoSteps = 0;
  readonly isHarsh: boolean;
  private batches = 0;

  /** `harsh` is the setting in the page's address, if there is one. */
  constructor(
    harsh: string | null = null,
    platform = "PC",
    readonly delayMs = 500,
  ) {
    this.isHarsh = harsh !== null;
    if (harsh === null) return;
    for (const hardship of [...SURVIVABLE, ...BLOCKING.filter((name) => harsh.split(",").includes(name))])
      this.on.add(hardship);
    if (platform === "OfficeOnline") this.refused.add("ChartDataLabel.formula");
  }

  meetsCellEdit(): boolean {
    return this.on.has("editing") && ++this.batches % EDITING_EVERY === 0;
  }

  /** Resolves when a function's result may reach its cell. */
  async delivery(): Promise<void> {
    const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
    while (this.on.has("manual")) await pause(100);
    if (this.on.has("slow")) await pause(this.delayMs);
  }
}
