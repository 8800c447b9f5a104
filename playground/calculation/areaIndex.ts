import { overlaps, type SheetArea } from "./values";

const ROWS_PER_BUCKET = 64;

function* bucketsOf({ sheet, row, column, rows, columns }: SheetArea): Generator<string> {
  const [first, last] = [row, row + rows - 1].map((index) => Math.floor(index / ROWS_PER_BUCKET));
  for (let across = column; across < column + columns; across++) {
    for (let down = first; down <= last; down++) yield `${sheet} ${across} ${down}`;
  }
}

/** Finds the items whose areas overlap a given one, at a cost that follows its size and not their number. */
export class AreaIndex<T> {
  private readonly buckets = new Map<string, Set<{ item: T; area: SheetArea }>>();
  private readonly entries = new Map<T, { item: T; area: SheetArea }[]>();

  /** Replaces the item's areas. */
  set(item: T, areas: readonly SheetArea[]): void {
    for (const entry of this.entries.get(item) ?? []) {
      for (const key of bucketsOf(entry.area)) this.buckets.get(key)?.delete(entry);
    }
    const entries = areas.map((area) => ({ item, area }));
    if (entries.length) this.entries.set(item, entries);
    else this.entries.delete(item);
    for (const entry of entries) {
      for (const key of bucketsOf(entry.area)) {
        this.buckets.set(key, (this.buckets.get(key) ?? new Set()).add(entry));
      }
    }
  }

  overlapping(area: SheetArea): Set<T> {
    const found = new Set<T>();
    for (const key of bucketsOf(area)) {
      for (const entry of this.buckets.get(key) ?? []) if (overlaps(entry.area, area)) found.add(entry.item);
    }
    return found;
  }
}
