import { CASE_STUDIES, layOut } from "../../examples";
import { FUNCTIONS } from "../../functions/catalog";

const meet = (a, b) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

describe.each(CASE_STUDIES)("$sheetName", (study) => {
  test("nothing stands in the way of a spill", () => {
    const { blocks, dataColumn } = layOut(study);
    const data = { row: 0, column: dataColumn, rows: study.data.length, columns: study.data[0].length };
    const firstCells = blocks
      .filter((block) => block.formula ?? block.value)
      .map((block) => ({ ...block, rows: 1, columns: 1 }));
    for (const block of blocks.filter(({ formula }) => formula)) {
      const others = [data, ...firstCells].filter(
        (other) => other.formula !== block.formula && meet(block, other),
      );
      expect(others).toEqual([]);
    }
  });

  test("a namespace reaches every function of the add-in, and no other", () => {
    const ids = FUNCTIONS.map(({ id }) => id);
    const calls = (namespace) =>
      layOut(study, namespace).blocks.flatMap(({ formula }) => formula?.match(/[A-Z.]+(?=\()/g) ?? []);
    expect(calls("ACME")).toEqual(calls("").map((name) => (ids.includes(name) ? `ACME.${name}` : name)));
  });
});

test("the tyres come first, with their months in A2:A128", () => {
  const [{ sheetName, data }] = CASE_STUDIES;
  expect([sheetName, data[0][0], data.length]).toEqual(["Tyres", "months", 128]);
});
