import fc from "fast-check";
import { Scheduler } from "../../../playground/calculation/scheduler";

const [COLUMNS, ROWS] = [6, 4];
const sheet = "only";

/**
 * A toy workbook, with one formula at the top of each column. The formula "2 +5" adds 5 to the sum of column 2,
 * and spills that total down as many rows as its remainder says. Columns refer only to lower ones.
 */
function resultOf(text, valueAt) {
  const [source, addend] = text.split(" ").map(Number);
  let total = addend;
  for (let row = 0; source >= 0 && row < ROWS; row++) total += Number(valueAt(row, source) ?? 0) || 0;
  return { source, table: Array.from({ length: 1 + (total % ROWS) }, () => [total]) };
}

function fromScratch(texts) {
  const tables = [];
  texts.forEach((text, column) => {
    tables[column] = text ? resultOf(text, (row, source) => tables[source]?.[row]?.[0]).table : [];
  });
  return tables.map((table) => Array.from({ length: ROWS }, (_, row) => table[row]?.[0]));
}

function toyWorkbook(isSlow) {
  const answers = [];
  const scheduler = new Scheduler({
    isObstructed: () => false,
    onAnswer() {},
    evaluate({ text, column, calls }) {
      const { source, table } = resultOf(text, (row, from) => scheduler.valueAt(sheet, row, from));
      const reads = source < 0 ? [] : [{ sheet, row: 0, column: source, rows: ROWS, columns: 1 }];
      if (!isSlow(column)) return { table, reads, calls: [] };
      const key = JSON.stringify(table);
      const call = calls.find((known) => known.key === key) ?? {
        key,
        cancel() {},
        start: (onAnswer) => answers.push(() => ((call.result = table), onAnswer())),
      };
      return { table: call.result ?? [["not yet"]], reads, calls: [call] };
    },
  });
  return { scheduler, answers };
}

const edit = fc.record({
  column: fc.nat(COLUMNS - 1),
  source: fc.nat(),
  addend: fc.option(fc.nat(9), { nil: undefined }),
  steps: fc.nat(6),
  answer: fc.nat(),
});

test("edits at any moment, and answers in any order, end in what calculating from scratch gives", () => {
  const check = fc.property(fc.array(edit, { size: "medium" }), fc.nat(63), (edits, slowColumns) => {
    const { scheduler, answers } = toyWorkbook((column) => (slowColumns >> column) & 1);
    const texts = Array(COLUMNS).fill(undefined);
    for (const { column, source, addend, steps, answer } of edits) {
      texts[column] = addend === undefined ? undefined : `${(source % (column + 1)) - 1} ${addend}`;
      scheduler.setFormula({ sheet, row: 0, column }, texts[column]);
      scheduler.cellsChanged({ sheet, row: 0, column, rows: 1, columns: 1 });
      for (let step = 0; step < steps; step++) scheduler.step();
      answers.splice(answer % (answers.length + 1), 1)[0]?.();
    }
    while (scheduler.step() || answers.length) answers.pop()?.();
    const shown = texts.map((_, column) =>
      Array.from({ length: ROWS }, (_, row) => scheduler.valueAt(sheet, row, column)),
    );
    expect(scheduler.isSettled).toBe(true);
    expect(shown).toEqual(fromScratch(texts));
  });
  fc.assert(check, { seed: 1, numRuns: 500 });
});
