import { shifted } from "../../../playground/grid/extras";

const rows = (first, last, isInsertion) => ({
  range: { startRow: first - 1, endRow: last - 1, startColumn: 0, endColumn: 25 },
  isRows: true,
  isInsertion,
});

test.each([
  ["inserting rows 5:6", rows(5, 6, true), "B7:B11"],
  ["inserting row 9", rows(9, 9, true), "B5:B10"],
  ["inserting row 10", rows(10, 10, true), "B5:B9"],
  ["deleting rows 1:2", rows(1, 2, false), "B3:B7"],
  ["deleting rows 4:6", rows(4, 6, false), "B4:B6"],
  ["deleting rows 8:20", rows(8, 20, false), "B5:B7"],
  ["deleting rows 5:9", rows(5, 9, false), "#REF!"],
  [
    "inserting column A",
    { range: { startColumn: 0, endColumn: 0 }, isRows: false, isInsertion: true },
    "C5:C9",
  ],
])("B5:B9 after %s", (_, shift, expected) => {
  expect(shifted("B5:B9", shift)).toBe(expected);
});
