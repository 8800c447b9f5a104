// Excel's own functions, as the task pane's reports use them. Expected values follow Excel's documented rules.
import { openPlayground } from "../support/playground";

const NA = { error: "#N/A" };
const column = (...values) => values.map((value) => [value]);

let playground;
beforeAll(async () => {
  playground = await openPlayground({ start: "blank" });
  await playground.addSheet("Data", [
    [
      "hours",
      " a  b ",
      "=SEQUENCE(3)",
      "=SEQUENCE(2)*10",
      '=CHOOSE({1,2},{"shape";"scale"},{2;50})',
      null,
      '={"";0}',
    ],
    [10, "F"],
    [null, "S"],
    [30.5, 0],
  ]);
  await playground.setCells(
    "I1",
    column('="16"', '=" 0 "', '="1,200"', "n/a", null, null, null, null, 6, 7, 8),
  );
  await (
    await playground.pane()
  ).evaluate(() =>
    Excel.run(async ({ workbook }) => {
      workbook.names.add("lives", workbook.worksheets.getItem("Data").getRange("A1:A4"));
      workbook.names.add("codes", workbook.worksheets.getItem("Data").getRange("B1:B4"));
      workbook.names.add("counting", "=Data!$C$1#");
    }),
  );
});

test.each([
  ['=IF((SEQUENCE(ROWS(lives))=1)+ISBLANK(lives),"",lives)', column("", 10, "", 30.5)],
  ['=IF(ISBLANK(A2:A4),"",A2:A4)', column(10, "", 30.5)],
  ["=IF(SEQUENCE(ROWS(C1#)+1)>ROWS(C1#),$A$2,C1#)", column(1, 2, 3, 10)],
  ["=IF(TRUE,C1#)", column(1, 2, 3)],
  ["=IF(A2>0,A2:A4,0)", column(10, 0, 30.5)],
  ["=IF(A2:A4,1,2)", column(1, 2, 1)],
  ["=IF(ISNUMBER(lives),lives,NA())", column(NA, 10, NA, 30.5)],
  ['=IF(ISNUMBER(lives),lives-1,"")', column("", 9, "", 29.5)],
  ["=IFERROR(C1#+D1#,0)", column(11, 22, 0)],
  ["=C1#+D1#", column(11, 22, NA)],
  ["=C1#>D1#", column(false, false, NA)],
  ["=C1#&D1#", column("110", "220", NA)],
  ["=-C1#", column(-1, -2, -3)],
  ["=1-C1#^2", column(0, -3, -8)],
  ["=2*Data!C1#", column(2, 4, 6)],
  ["=SUM($C$1#)/ROWS(counting)", [[2]]],
  ["=counting", column(1, 2, 3)],
  [
    "=D1#*{1,2}",
    [
      [10, 20],
      [20, 40],
    ],
  ],
  ["=A2:A4*2", column(20, 0, 61)],
  ['=codes="f"', column(false, true, false, false)],
  ['=lives=""', column(false, false, true, false)],
  ["=lives>20", column(true, false, false, true)],
  ['=lives&""', column("hours", "10", "", "30.5")],
  ['=TRIM(codes&"")', column("a b", "F", "S", "0")],
  ["=INDEX(E1#,0,2)", column(2, 50)],
  ["=INDEX(E1#,,2)", column(2, 50)],
  ["=INDEX(E1#,2,0)", [["scale", 50]]],
  ["=INDEX(E1#,SEQUENCE(2),2)", column(2, 50)],
  ["=IFERROR(INDEX(E1#,SEQUENCE(3,1,2),2),NA())", column(50, NA, NA)],
  [
    "=INDEX(E1#,SEQUENCE(2),{2,1})",
    [
      [2, "shape"],
      [50, "scale"],
    ],
  ],
  ["=INDEX(C1#*2,SEQUENCE(2)+1,1)", column(4, 6)],
  ["=INDEX(C1#*2,2)", [[4]]],
  ["=INDEX(lives,ROWS(lives))", [[30.5]]],
  ["=INDEX({1,2;3,4},0,2)", column(2, 4)],
  ['=VLOOKUP("scale",E1#,2,FALSE)', [[50]]],
  ['=VLOOKUP("SCALE",{"shape",2;"scale",50},2,FALSE)', [[50]]],
  ['=VLOOKUP({"scale";"rate"},E1#,2,FALSE)', column(50, NA)],
  [
    "=CHOOSE(SEQUENCE(1,2),C1#,D1#)",
    [
      [1, 10],
      [2, 20],
      [3, NA],
    ],
  ],
  ["=MAX(lives)-MIN(lives)", [[20.5]]],
  ['=MAX(IF(ISNUMBER(lives),lives,""))+SUM(--ISNUMBER(lives))', [[32.5]]],
  ['=FIXED(1234.567,1)&" "&FIXED(1234.567,0,TRUE)', [["1,234.6 1235"]]],
  ["=ROUND(D1#*123.4,2-INT(LOG10(D1#*123.4)))", column(1230, 2470)],
  ['={"1394+";"8,5";"a;b";"12";"70%";"TRUE"}', column("1394+", "8,5", "a;b", "12", "70%", "TRUE")],
  [
    '={-1.5,1E3;TRUE,""}',
    [
      [-1.5, 1000],
      [true, ""],
    ],
  ],
  ['="O\'Hare ""A"" #1"', [['O\'Hare "A" #1']]],
  ["=SUM(A2:A900000)", [[40.5]]],
  ["=SUM(A:A)", [[40.5]]],
  ["=LET(x,C1#,SUM(x*x))", [[14]]],
  ["=SUM(OFFSET(A2,0,0,3))", [[40.5]]],
  ['=COUNTIF(C1#,">1")', [[2]]],
  ["=1E-20*2", [[2e-20]]],
  ["=C1#", column(1, 2, 3)],
  ["=Data!C1#%", column(0.01, 0.02, 0.03)],
  ["=SUM(IF(G1#=0,1,0))+SUM(IF(G1#=0,10,0))", [[11]]],
  ["=SUM(C1:C2-D1:D2)", [[-27]]],
  ["=LN(I1)+SQRT(I1)+ROUND(I1,I2)", [[Math.log(16) + 20]]],
  ["=ABS(I1:I4)", column(16, 0, 1200, { error: "#VALUE!" })],
  ["=POWER(I1,0.5)+MOD(I1,5)+LOG(I1,2)+SUM(I1)", [[9]]],
  ["=I1*2-I1+-I1", [[0]]],
  ["=I1:I2+1", column(17, 1)],
  ["=@I8:I12*2", [[14]]],
  ["=1-@Data!I:I", [[-6]]],
  ["=SUM(-@I9:I11,@I10:I10,@C1#*0)", [[{ error: "#VALUE!" }]]],
  ["=SUM(-@I9:I11,@I10:I10,@(C1#*5),@{3,4},@ROW(A2:A4))", [[10]]],
  ["=@INDEX(H9:I11,0,2)&@H9:H11", [["7"]]],
  ["=1/3", [[1 / 3]]],
])("%s", async (formula, expected) => {
  await playground.setCells("K10", [[formula]]);
  const result = await playground.spill("K10");
  expect(result.map((row) => row.map((cell) => (cell?.error ? { error: cell.error } : cell)))).toEqual(
    expected,
  );
});
