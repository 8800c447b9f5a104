// Expected formulas follow Microsoft's page on the implicit intersection operator.
import { Intersections } from "../../../workbook/xlsx/read/intersection";
import { OPTIONS } from "../support";

const intersections = new Intersections(OPTIONS.functionNames, new Set(["hours"]));

test.each([
  "=@A1:A9",
  "=@Hours*rate",
  "=-LN(@'My data'!B:B)+SUM(A1:A9)",
  "=SUM(@A1:A9*2,B1:B9)",
  '=IF(@A1:A9>0,@B1:B9,"a:b")',
  "=SUM(IF(@A1:A9>0,B1:B9))",
  "=VLOOKUP(@hours,D1:E9,2,FALSE)",
  '=SUMIFS(A1:A9,B1:B9,@hours,C1:C9,">0")',
  "=SUMPRODUCT((A1:A9>0)*LN(hours))",
  "=LOOKUP(2,1/(A1:A9>0),B1:B9)",
  "=INDEX(A1:A9,MATCH(@hours,B1:B9,0))",
  "=@INDEX(A1:B9,0,2)",
  "=@OFFSET(A1,0,0,3)+SUM(OFFSET(A1,0,0,3))",
  "=SUM(A1:INDEX(A1:A9,B1))",
  "=@ROW(A2:A9)-ROW()",
  "=@LINEST(A1:A9,B1:B9)",
  "=INDEX(LINEST(LN(A1:A9),B1:B9),1)",
  '=SUM(COUNTIF(A1:A9,{"F","S"}))',
  "=SORT(A1:A9*2)",
  "=WEIBULL.MLE(hours)",
])("an older formula opens as %s", (shown) => {
  expect(intersections.marked(shown.replaceAll("@", ""))).toBe(shown);
});

test("a result that is an array gives its first value", () => {
  expect(intersections.marked("={1,2}*A1:A9")).toBe("=@({1,2}*@A1:A9)");
});

test.each(["=SUMPRODUCT(IF(A1:A9>0,B1:B9))", "=BESSELJ(hours,1)", "=TRANSPOSE(A1:A9)"])(
  "%s is unclear",
  (formula) => {
    expect(intersections.marked(formula)).toBeUndefined();
  },
);
