import { createStore, get, update } from "idb-keyval";
import type { Workbook } from "../../workbook/workbook";

/** What the playground has open. */
export interface Work {
  /** The file's name, without its extension. */
  readonly name: string;
  /** Whether it has changes that no file holds. */
  readonly isChanged: boolean;
  readonly workbook: Workbook;
}

/** Every later release must read every earlier version. */
const VERSION = 1;
const KEY = "work";

interface Stored extends Work {
  readonly version: number;
  /** New with each save, so that a tab can tell when another has saved since. */
  readonly revision: string;
}

/** Stored work that must not be written over without the user's leave. The message says why. */
export class ProtectedWork extends Error {}

/** Keeps work across a reload, in the browser's IndexedDB. */
export class Storage {
  private readonly store = createStore("wearout-playground", "playground");
  private revision: string | undefined;

  /** Undefined on a first visit. */
  async load(): Promise<Work | undefined> {
    const stored = await get<Partial<Stored>>(KEY, this.store);
    if (stored === undefined) return undefined;
    if (Number(stored?.version) > VERSION) {
      throw new ProtectedWork(
        "This browser holds work from a newer version of Wearout, which is left as it is.",
      );
    }
    if (stored?.version !== VERSION || !stored.workbook?.sheets?.length) {
      throw new ProtectedWork("The work that this browser holds cannot be read, and is left as it is.");
    }
    this.revision = stored.revision;
    return stored as Stored;
  }

  /** Treats what was loaded as another's work. */
  disown(): void {
    this.revision = undefined;
  }

  /** Writes only over what this tab last loaded or saved, unless told to `replace` whatever is there. */
  async save(work: Work, replace = false): Promise<void> {
    const revision = crypto.randomUUID();
    const replaced = (stored: Stored | undefined): Stored => {
      const isOurs =
        stored === undefined || (this.revision !== undefined && stored?.revision === this.revision);
      if (isOurs || replace) return { version: VERSION, revision, ...work };
      throw new ProtectedWork(
        "This browser holds other work, perhaps from another tab, which is left as it is.",
      );
    };
    await update(KEY, replaced, this.store);
    this.revision = revision;
  }
}
