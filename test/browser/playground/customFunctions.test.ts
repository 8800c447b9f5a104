// The bridge to custom functions, tried with functions made for the purpose beside the real ones.
import { newContext } from "../support/browser";
import { openPlayground } from "../support/playground";

const parameter = (name, dimensionality, optional = true) => ({
  name,
  description: name,
  dimensionality,
  optional,
});
const PROBES = {
  "TRY.SHOW": [parameter("cells", "matrix", false), parameter("one", "scalar"), parameter("more", "matrix")],
  "TRY.ECHO": [parameter("cells", "matrix")],
  "TRY.GIVE": [parameter("what", "scalar")],
  "TRY.SLOW": [parameter("input", "scalar")],
};

function associateProbes() {
  const { associate, Error: CellError, ErrorCode } = CustomFunctions;
  const log = (window.probeLog = { echoes: 0, cancelled: [], answers: {} });
  const results = {
    thrown: () => JSON.parse("{"),
    refused: () => Promise.reject(new CellError(ErrorCode.invalidValue, "Row 3 is <b>text</b>.")),
    mixed: () => [["70%", new CellError(ErrorCode.notAvailable, "Past the data."), true]],
    ragged: () => [[1, 2], [3]],
  };
  associate("TRY.SHOW", (...args) => JSON.stringify(args.slice(0, -1)));
  associate("TRY.ECHO", async (cells) => (log.echoes++, cells));
  associate("TRY.GIVE", (what) => results[what]());
  associate("TRY.SLOW", (input, invocation) => {
    invocation.onCanceled = () => log.cancelled.push(input);
    return new Promise((resolve) => (log.answers[input] = resolve));
  });
}

async function openWithProbes(platform) {
  const context = await newContext({ viewport: { width: 1440, height: 900 } });
  await context.route("**/functions.json", async (route) => {
    const { functions } = await (await route.fetch()).json();
    const probes = Object.entries(PROBES).map(([id, parameters]) => ({
      id,
      name: id,
      description: id,
      parameters,
    }));
    await route.fulfill({ json: { functions: [...functions, ...probes] } });
  });
  await context.route("**/functions.js", async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/javascript", body: `${script}\n;(${associateProbes})();` });
  });
  const opened = await openPlayground({ context, platform, start: "blank" });
  await opened.addSheet("Try", [[1], [null], ["'2"], [true]]);
  return opened;
}

let desktop;
beforeAll(async () => {
  desktop = await openWithProbes("PC");
});

async function resultOf(formula, where = desktop) {
  await where.setCells("D1", [[formula]]);
  return where.spill("D1");
}

const argumentsOf = async (formula, where?) => JSON.parse((await resultOf(formula, where))[0][0]);

test("on the desktop a blank is 0, an omitted argument is null, and text stays text", async () => {
  expect(await argumentsOf("=TRY.SHOW(A1:A4)")).toEqual([[[1], [0], ["2"], [true]], null, null]);
  expect(await argumentsOf('=try.show(5,,"")')).toEqual([[[5]], null, [[""]]]);
  expect(await argumentsOf("=TRY.SHOW(A1,A2,)")).toEqual([[[1]], 0, null]);
});

test("on the web a blank is null, and over 10,000 cells are refused", async () => {
  const web = await openWithProbes("OfficeOnline");
  expect(await argumentsOf("=TRY.SHOW(A1:A2,A2)", web)).toEqual([[[1], [null]], null, null]);
  expect(await resultOf("=ROWS(TRY.ECHO(A1:A10000))", web)).toEqual([[10_000]]);
  expect(await resultOf("=TRY.ECHO(A1:A10001)", web)).toMatchObject([[{ error: "#CALC!" }]]);
});

test.each([
  ["=TRY.SHOW()", "#VALUE!", "needs cells"],
  ["=TRY.SHOW(1,2,3,4)", "#VALUE!", "at most 3"],
  ["=TRY.SHOW(1,A1:A2)", "#VALUE!", "one takes one value"],
  ["=TRY.SHOW(Gone!A1)", "#REF!", "cells refers to"],
  ["=TRY.SHOW(E1:XFD1048576)", "#VALUE!", "over 10 million cells"],
  ["=TRY.SHOW(1/0)", "#DIV/0!", "cells refers to"],
  ['=TRY.SHOW(TRY.GIVE("refused"))', "#VALUE!", "Row 3"],
])("%s is refused with a reason", async (formula, error, reason) => {
  expect(await resultOf(formula)).toEqual([[{ error, message: expect.stringContaining(reason) }]]);
});

test("results keep their types, and an error inside one stays in its cell", async () => {
  expect(await resultOf('=TRY.GIVE("mixed")')).toEqual([
    ["70%", { error: "#N/A", message: "Past the data." }, true],
  ]);
  expect(await resultOf('=TRY.GIVE("ragged")')).toEqual([[{ error: "#CALC!" }]]);
});

test("a function that throws shows #VALUE!, and calculation goes on", async () => {
  await desktop.setCells("A8", [['=TRY.GIVE("thrown")', "=SUM(TRY.ECHO(TRY.ECHO({1;2})*2))"]]);
  expect(await desktop.values("A8:B8")).toEqual([[{ error: "#VALUE!" }, 6]]);
});

test("a function is called again only when its arguments change", async () => {
  const echoes = async () => (await desktop.pane()).evaluate(() => probeLog.echoes);
  await desktop.setCells("A10", [[1, "=TRY.ECHO(A10>0)"]]);
  const before = await echoes();
  await desktop.setCells("A10", [[2]]);
  expect(await echoes()).toBe(before);
  await desktop.setCells("A10", [[-2]]);
  expect([await echoes(), await desktop.value("B10")]).toEqual([before + 1, false]);
});

test("a function of random numbers settles", async () => {
  const [[first], [second]] = await resultOf("=TRY.ECHO(RANDARRAY(2))");
  expect(first).toBeGreaterThan(0);
  expect(first).not.toBe(second);
});

test("a slow function shows #BUSY!, holds up only what depends on it, and is cancelled by an edit", async () => {
  const pane = await desktop.pane();
  const write = (address, values) =>
    pane.evaluate(
      ([address, values]) =>
        Excel.run(
          async ({ workbook }) => (workbook.worksheets.getItem("Try").getRange(address).formulas = values),
        ),
      [address, values],
    );
  const shown = () =>
    [1, 2, 3].map((column) => playground.book.activeSheet.worksheet.getCell(11, column).v).join();
  await write("A12:D12", [["old", "=TRY.SLOW(A12)", "=B12*2", "=TRY.ECHO(7)"]]);
  await desktop.page.waitForFunction(`(${shown})() === "#BUSY!,#BUSY!,7"`);
  await write("A12", [["new"]]);
  await pane.waitForFunction(() => probeLog.answers.new);
  expect(await pane.evaluate(() => probeLog.cancelled)).toEqual(["old"]);
  await pane.evaluate(() => [probeLog.answers.new(21), probeLog.answers.old(1)]);
  expect(await desktop.values("B12:C12")).toEqual([[21, 42]]);
});

test("selecting an error shows the function's message, as text", async () => {
  await desktop.type("F3", '=TRY.GIVE("refused")');
  await desktop.click("F3");
  await desktop.page.getByText("Row 3 is <b>text</b>.").waitFor();
});
