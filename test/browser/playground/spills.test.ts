import { openPlayground } from "../support/playground";

let playground;
let sheets = 0;
beforeAll(async () => {
  playground = await openPlayground({ start: "blank" });
});

const newSheet = (rows) => playground.addSheet(`Try${++sheets}`, rows);

test("a typed spill reference is kept as typed, and follows the spill as it grows and shrinks", async () => {
  await newSheet([[3, "=SEQUENCE(A1)"]]);
  await playground.type("D1", "=SUM(B1#)");
  expect(await playground.formula("D1")).toBe("=SUM(B1#)");
  expect(await playground.value("D1")).toBe(6);
  await playground.type("F1", "=B1#");
  await playground.type("A1", "5");
  expect(await playground.spill("F1")).toEqual([[1], [2], [3], [4], [5]]);
  expect(await playground.value("D1")).toBe(15);
  await playground.type("A1", "1");
  expect(await playground.values("B1:D2")).toEqual([
    [1, null, 1],
    [null, null, null],
  ]);
});

test("a chain of spills settles, whatever its order and whether or not it uses #", async () => {
  await newSheet([["=SUM(B2:B9)", "=C1:C5*2", "=D1#+1", "=E1:E5+1", "=SEQUENCE(F1)", 2]]);
  expect(await playground.value("A1")).toBe(2 * (4 + 2 + 2 + 2));
  await playground.type("F1", "5");
  expect(await playground.value("A1")).toBe(2 * (4 + 5 + 6 + 7));
});

test("spill references follow inserted rows and columns, and renamed sheets", async () => {
  await playground.addSheet("Source", [[2, "=SEQUENCE(A1)"]]);
  await newSheet([["=SUM(Source!B1#)", "=Source!B1#+Source!$B$1#"]]);
  const reader = `Try${sheets}!A1`;
  await playground.insertRows("Source!A1:A2");
  await playground.insertColumns("Source!B1");
  await playground.renameSheet("Source", `O'Hare "A" #1`);
  expect(await playground.formula(reader)).toBe(`=SUM('O''Hare "A" #1'!C3#)`);
  await playground.setCells(`O'Hare "A" #1!A3`, [[4]]);
  expect(await playground.spill(`Try${sheets}!B1`)).toEqual([[2], [4], [6], [8]]);
  expect(await playground.value(reader)).toBe(10);
  await playground.renameSheet(`O'Hare "A" #1`, "=1+1");
  expect(await playground.formula(reader)).toBe("=SUM('=1+1'!C3#)");
  expect(await playground.value(reader)).toBe(10);
  await playground.deleteSheet("=1+1");
  expect(await playground.value(reader)).toMatchObject({ error: "#REF!" });
});

test("an obstructed spill says what it needs, overwrites nothing, and returns when there is room", async () => {
  await newSheet([["=SEQUENCE(3)", "=SUM(A1#)"]]);
  await playground.type("A3", "mine");
  expect(await playground.values("A1:B3")).toEqual([
    [
      { error: "#SPILL!", message: expect.stringContaining("A1:A3") },
      expect.objectContaining({ error: "#REF!" }),
    ],
    [null, null],
    ["mine", null],
  ]);
  await playground.click("A3");
  await playground.page.keyboard.press("Delete");
  expect(await playground.value("B1")).toBe(6);
  await playground.page.keyboard.press("ControlOrMeta+z");
  expect(await playground.value("A1")).toMatchObject({ error: "#SPILL!" });
});

test("a spill held up by another takes the room that the other gives up", async () => {
  await newSheet([[3, "=SEQUENCE(A1)"]]);
  await playground.setCells("A3", [["=SEQUENCE(1,2,7)"]]);
  expect(await playground.value("A3")).toMatchObject({ error: "#SPILL!" });
  await playground.setCells("A1", [[2]]);
  expect(await playground.spill("A3")).toEqual([[7, 8]]);
});

test("the sheet grows to hold a long or wide spill", async () => {
  await newSheet([["=SEQUENCE(20000)", "=SUM(A:A)", "=SEQUENCE(1,300)"]]);
  expect(await playground.value("B1")).toBe((20_000 * 20_001) / 2);
  await playground.select("KP20000");
  expect(await playground.values("KP1:KQ1")).toEqual([[300, null]]);
});

test("a circular reference is an error until it is broken", async () => {
  await newSheet([["=B1+1", "=A1+1", "=SEQUENCE(C2+2)"]]);
  const circular = { error: "#REF!", message: expect.stringContaining("circular") };
  expect(await playground.values("A1:C1")).toEqual([[circular, circular, circular]]);
  await playground.type("B1", "4");
  expect(await playground.value("A1")).toBe(5);
});

test("a formula that is copied or filled down moves its references", async () => {
  await newSheet([[1, "=A1*2"], [2], [3]]);
  await playground.click("B1");
  await playground.select("B1:B3");
  await playground.page.keyboard.press("ControlOrMeta+d");
  await playground.page.waitForFunction(() => playground.book.activeSheet.formulaAt(2, 1));
  await playground.type("A3", "10");
  expect(await playground.values("B1:B3")).toEqual([[2], [4], [20]]);
  expect(await playground.formula("B3")).toBe("=A3*2");
});
