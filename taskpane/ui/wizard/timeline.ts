import type { Watch } from "../../../functions/runtime/calculate";
import { InputError } from "../../../src/errors";
import { eachIndex } from "../../../analysis/breathe";
import type { Calculator } from "../../../analysis/formula/calculator";
import { rowAt, rowCount } from "../../../analysis/formula/value";
import { isError } from "../../../analysis/cell";
import { withSheetRows } from "../../../analysis/reading/problems";
import { sayBack } from "../../../analysis/reading/sayBack";
import type { Study } from "../../../analysis/answers/study";

/** A unit's time under observation. A failure lies between `working` and `failed`. */
export interface Life {
  readonly entry: number;
  readonly working: number;
  readonly failed?: number;
  readonly count: number;
}

export interface Timeline {
  /** What was read, in sentences. */
  readonly reading: string;
  readonly failures: number;
  readonly survivors: number;
  readonly rows: number;
  /** Evenly spread over the failures and over the survivors, shortest first. */
  readonly sample: readonly Life[];
}

const MOST_DRAWN = 20;
const MOST_SORTED = 2000;

function spread<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}

const byAge = (a: Life, b: Life) => (a.failed ?? a.working) - (b.failed ?? b.working);

/** What the answers so far make of the data. Throws `InputError` if they make no sense of them. */
export async function readLives(study: Study, calculator: Calculator, watch: Watch): Promise<Timeline> {
  const table = await calculator.evaluate(study.lives, watch);
  const [reading] = (await calculator.evaluate(sayBack(study), watch)).cells;
  calculator.tidy();
  const [first] = table.cells;
  if (isError(first))
    throw new InputError(withSheetRows(first.message ?? `The data cannot be read (${first.error}).`, study));

  const failed = { rows: [] as number[], units: 0 };
  const running = { rows: [] as number[], units: 0 };
  const sort = (row: number) => {
    const [, status, count] = rowAt(table, row);
    if (!count) return;
    const kind = status === "S" ? running : failed;
    kind.rows.push(row);
    kind.units += Number(count);
  };
  const rows = rowCount(table) - 1;
  await eachIndex(rows, (index) => sort(index + 1), watch.signal);

  const lifeAt = (row: number): Life => {
    const cells = rowAt(table, row);
    const [time, , count, end, entry] = cells.map(Number);
    return {
      entry,
      count,
      working: cells[1] === "L" ? entry : time,
      failed: cells[1] === "S" ? undefined : end || time,
    };
  };
  const sample = [failed, running].flatMap((kind) => {
    const share = Math.max(3, Math.round((MOST_DRAWN * kind.rows.length) / rows));
    return spread(spread(kind.rows, MOST_SORTED).map(lifeAt).sort(byAge), share);
  });
  return {
    reading: isError(reading) ? "" : String(reading),
    failures: failed.units,
    survivors: running.units,
    rows,
    sample: sample.sort(byAge),
  };
}
