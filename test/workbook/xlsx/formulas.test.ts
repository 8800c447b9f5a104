import { FormulaReader } from "../../../workbook/xlsx/read/formulas";
import { storeFormula } from "../../../workbook/xlsx/write/formulas";
import { OPTIONS } from "../support";

const table = {
  sheet: "O'Hare",
  name: "Units",
  area: { row: 1, column: 1, rows: 5, columns: 3 },
  headerRows: 1,
  totalRows: 1,
  columns: ["serial", "hours run", "status"],
};
const reader = new FormulaReader(OPTIONS.functionNames, [table]);

test.each([
  ["=A1+SUM(B1:B9)", "A1+SUM(B1:B9)", false],
  ["=A1:A3*2", "A1:A3*2", true],
  ["=SUM(A1:A3*2)", "SUM(A1:A3*2)", true],
  ["=hours*2", "hours*2", true],
  ["=WEIBULL.MLE(A2:A9,,,0.9)", "_xldudf_WEIBULL_MLE(A2:A9,,,0.9)", true],
  ["=WEIBULL.DIST(1,2,3,TRUE)", "_xlfn.WEIBULL.DIST(1,2,3,TRUE)", false],
  ["=ERROR.TYPE(A1)", "ERROR.TYPE(A1)", false],
  [
    "=LIFE.SURV('O''Hare \"A\"'!$E$2#,20)",
    "_xldudf_LIFE_SURV(_xlfn.ANCHORARRAY('O''Hare \"A\"'!$E$2),20)",
    true,
  ],
  ["=SORT(SEQUENCE(3))", "_xlfn._xlws.SORT(_xlfn.SEQUENCE(3))", true],
  ["=@A1:A3+@INDEX(A:A,(1))", "_xlfn.SINGLE(A1:A3)+_xlfn.SINGLE(INDEX(A:A,(1)))", true],
  ['="E2# WEIBULL.MLE(_xlfn.X)"', '"E2# WEIBULL.MLE(_xlfn.X)"', false],
  [
    "=LET(max, MAX(A1), n,{1,2}, max+n+MAX(1))+n",
    "_xlfn.LET(_xlpm.max, MAX(A1), _xlpm.n,{1,2}, _xlpm.max+_xlpm.n+MAX(1))+n",
    true,
  ],
  ["=LET(f,LAMBDA(x,x*2),f(3))", "_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.x,_xlpm.x*2),_xlpm.f(3))", true],
  ["=IFERROR(#REF!,#N/A)", "IFERROR(#REF!,#N/A)", false],
])("%s is stored as %s, and read back", (typed, text, isDynamic) => {
  expect(storeFormula(typed, new Set(OPTIONS.functionNames))).toEqual({ text, isDynamic });
  expect(reader.read(text)).toBe(typed);
});

test("a function is recognised under another namespace", () => {
  expect(reader.read("_xldudf_ACME_KM_SURV(A1)")).toBe("=KM.SURV(A1)");
  expect(new FormulaReader(["ACME.KM.SURV"], []).read("_xldudf_KM_SURV(A1)")).toBe("=ACME.KM.SURV(A1)");
});

test.each([
  ["SUM(Units[Hours run])", "=SUM($C$3:$C$5)"],
  ["ROWS(Units)", "=ROWS($B$3:$D$5)"],
  ["ROWS(Units[])", "=ROWS($B$3:$D$5)"],
  ["Units[[#This Row],[Hours run]]*2", "=$C4*2"],
  ["Units[[#Totals],[Hours run]]", "=$C$6"],
  ["Units[[#Headers],[#Data],[Hours run]:[Status]]", "=$C$2:$D$5"],
  ["Units[#All]", "=$B$2:$D$6"],
])("the table reference %s becomes %s", (stored, typed) => {
  expect(reader.read(stored, { sheet: "O'Hare", row: 3, column: 3 })).toBe(typed);
});

test("a table on another sheet is named with its sheet", () => {
  expect(reader.read("Units[Status]")).toBe("='O''Hare'!$D$3:$D$5");
});

test.each([
  "[1]Sheet1!A1",
  "'[2]My data'!A1:A9",
  "[1]!Rate",
  "_xldudf_OTHER_THING(1)",
  "_xll.Price(1)",
  "Gone[Hours]",
])("%s cannot be kept", (stored) => expect(reader.read(stored)).toBeUndefined());
