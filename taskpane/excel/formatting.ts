import { codeOf, locationOf } from "./errors";
import { commit, isUndoTrouble } from "./host";

/** One call that a sheet can do without. It must find its objects afresh, and be harmless to repeat. */
export type Setting = readonly [what: string, apply: () => unknown];

/** Formats a sheet as far as Excel allows, and keeps note of what it refused. */
export class Formatter {
  private readonly refusals = new Map<string, string | undefined>();

  constructor(readonly context: Excel.RequestContext) {}

  /** In words for the user, each with the call that Excel named. */
  get refused(): string[] {
    return [...this.refusals].map(([what, location]) => (location ? `${what} (${location})` : what));
  }

  /** Resolves with Excel's error if it refuses. */
  async attempt(work: () => Promise<unknown>): Promise<unknown> {
    try {
      await work();
      return undefined;
    } catch (error) {
      if (codeOf(error) === undefined || isUndoTrouble(error)) throw error;
      return error;
    }
  }

  /** Makes a change in one batch. Resolves with Excel's error if it refuses. */
  tryTo(change: () => unknown): Promise<unknown> {
    return this.attempt(() => commit(this.context, change));
  }

  note(what: string, refusal: unknown): void {
    if (refusal) this.refusals.set(what, locationOf(refusal));
  }

  /** A refusal drops the rest of its batch, so such a batch is repeated kind by kind, and then one by one. */
  async apply(settings: readonly Setting[]): Promise<void> {
    const refusal = await this.tryTo(() => settings.forEach(([, apply]) => apply()));
    if (!refusal) return;
    const kinds = [...new Set(settings.map(([what]) => what))];
    if (settings.length === 1) return this.note(kinds[0], refusal);
    const parts =
      kinds.length > 1
        ? kinds.map((kind) => settings.filter(([what]) => what === kind))
        : settings.map((setting) => [setting]);
    for (const part of parts) await this.apply(part);
  }
}

/** Settings for the members of `values` that are given, each on the object that `target` finds. */
export function setting<T>(what: string, target: () => T, values: Partial<T>): Setting[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([member, value]) => [what, () => Object.assign(target() as object, { [member]: value })]);
}
