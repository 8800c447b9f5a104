import { parseArrayConstant, withAnchorArrays } from "../../../playground/calculation/formulaText";

test.each([
  ["=E2#", "=ANCHORARRAY(E2)"],
  ["=-$E$2#+Pneus_é!B1#", "=-ANCHORARRAY($E$2)+ANCHORARRAY(Pneus_é!B1)"],
  [`=SUM('O''Hare "A1#"'!C3#)`, `=SUM(ANCHORARRAY('O''Hare "A1#"'!C3))`],
  ["=ROWS(fit#)", "=ROWS(ANCHORARRAY(fit))"],
  ["=SUM(#REF!#)", "=SUM(#REF!)"],
])("%s is given to the parser as %s", (formula, expected) => {
  expect(withAnchorArrays(formula)).toBe(expected);
});

test.each(['="A1# ""B2#"""', "='Lot A1#'!B2", "=IF(A1,#N/A,#DIV/0!)", "=Lives[[#Headers],[A1#]]"])(
  "%s holds no spill reference",
  (formula) => expect(withAnchorArrays(formula)).toBe(formula),
);

test("an array constant keeps separators inside its text, and each item's type", () => {
  expect(parseArrayConstant('{"8,5", -1E3; "a"";}", true; "", #N/A}')).toEqual([
    ["8,5", -1000],
    ['a";}', true],
    ["", { error: "#N/A" }],
  ]);
});

test.each(["{1,2;3}", "{1,,2}", "{A1}", "{}", "{1,}"])("%s is an error", (text) => {
  expect(parseArrayConstant(text)).toMatchObject([[{ error: "#VALUE!" }]]);
});
