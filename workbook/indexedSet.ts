/** A list without repeats, which gives each value its index. Values are compared as JSON. */
export class IndexedSet<T> {
  readonly values: T[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(first: readonly T[] = []) {
    for (const value of first) this.indexOf(value);
  }

  /** Adds the value if it is new. */
  indexOf(value: T): number {
    const key = typeof value === "string" ? value : JSON.stringify(value);
    let index = this.indexes.get(key);
    if (index === undefined) {
      index = this.values.push(value) - 1;
      this.indexes.set(key, index);
    }
    return index;
  }
}
