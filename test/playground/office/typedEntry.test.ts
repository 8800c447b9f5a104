import { typedEntry } from "../../../playground/office/typedEntry";

test.each([
  ["=1+1", { formula: "=1+1" }],
  ["+A1", { formula: "=+A1" }],
  ["-wear", { formula: "=-wear" }],
  [`='a)"b'!A1&"("`, { formula: `='a)"b'!A1&"("` }],
  ["'=1+1", "=1+1"],
  ["''quoted", "'quoted"],
  ["007", 7],
  ["-1,394.5", -1394.5],
  ["12%", 0.12],
  ["1997-02-01", 35_462],
  ["1997-02", 35_462],
  ["1/2/1997", "1/2/1997"],
  ["true", true],
  ["#N/A", { error: "#N/A" }],
  ["1394+", "1394+"],
  ["-", "-"],
  ["", null],
  [null, undefined],
])("%j is entered as %j", (given, entry) => {
  expect(typedEntry(given, false).entry).toEqual(entry);
});

test("a cell with the Text format takes text as it is", () => {
  expect(["=1+1", "007"].map((given) => typedEntry(given, true).entry)).toEqual(["=1+1", "007"]);
});

test.each([
  ["an open bracket", "=SUM(1"],
  ["an open quote", '="a'],
  ["a missing operand", "=1+"],
  ["over 255 characters of text in a formula", `="${"x".repeat(256)}"`],
  ["a formula of over 8,192 characters", `=1${"+1".repeat(4096)}`],
  ["a leading @", "@home"],
  ["NaN", NaN],
  ["undefined", undefined],
  ["an object", {}],
])("%s is refused", (_, given) => {
  expect(() => typedEntry(given, false)).toThrow(expect.objectContaining({ code: "InvalidArgument" }));
});
