import { Calculator } from "../../analysis/formula/calculator";
import { call, op, sideBySide, withRow, type Source } from "../../analysis/formula/expr";
import { formulaOf, withNamespace } from "../../analysis/formula/print";
import { capitalised, named, percent, pValue, rounded } from "../../analysis/formula/words";

const print = (node, namespace = "") => formulaOf(node, { namespace, references: new Map() });
const cellsOf = async (expr) => (await new Calculator().evaluate(expr)).cells;
const source = (...cells): Source => ({ kind: "source", key: "time", cells });

describe("printing", () => {
  test("brackets keep the tree's order", () => {
    expect(print(op(op(1, "+", 2), "*", op(3, "/", 4)))).toBe("=(1+2)*(3/4)");
    expect(print(op(op(1, "-", 2), "-", op(3, "-", 4)))).toBe("=1-2-(3-4)");
  });

  test("omitted arguments are left empty, and dropped at the end", () => {
    expect(print(call("KM.SURV", 1, null, null, true, null))).toBe("=KM.SURV(1,,,TRUE)");
  });

  test("text stays text, in pieces that Excel accepts", () => {
    expect(print(call("TRIM", `"&A1&"`))).toBe(`=TRIM("""&A1&""")`);
    const pieces = print(call("TRIM", "x".repeat(600))).match(/x+/g);
    expect(pieces.join("")).toHaveLength(600);
    expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThanOrEqual(255);
  });

  test("only our functions get the site's prefix", () => {
    expect(print(call("SUM", call("LIFE.MEAN", "LIFE.FIT(")), "ACME")).toBe(
      `=SUM(ACME.LIFE.MEAN("LIFE.FIT("))`,
    );
    expect(withNamespace(`SUM(LIFE.MEAN("LIFE.FIT("))`, "ACME")).toBe(`SUM(ACME.LIFE.MEAN("LIFE.FIT("))`);
  });
});

describe("calculating, by Excel's documented rules", () => {
  test("text equals text in any case, and never a number", async () => {
    expect(await cellsOf(op(source("f", "F ", "", 0), "=", "F"))).toEqual([true, false, false, false]);
    expect(await cellsOf(op(source("", 0, "0"), "=", 0))).toEqual([false, true, false]);
  });

  test("arrays stretch, and past their edge is #N/A", async () => {
    expect(await cellsOf(sideBySide([source(1, 2), source(3, 4, 5), 6]))).toEqual([
      1,
      3,
      6,
      2,
      4,
      6,
      { error: "#N/A" },
      5,
      6,
    ]);
    expect(await cellsOf(withRow(source(1, 2), 2, 7))).toEqual([1, 2, 7]);
  });

  test("an error among the data stops a function of ours", async () => {
    expect(await cellsOf(call("WEIBULL.MLE", source(1, 2, { error: "#REF!" })))).toEqual([
      { error: "#REF!" },
    ]);
  });

  test("a cancelled calculation rejects", async () => {
    const watch = { signal: AbortSignal.abort() };
    await expect(new Calculator().evaluate(call("SEQUENCE", 9), watch)).rejects.toThrow(/abort/i);
  });
});

test.each([
  [rounded(17.671), "17.7"],
  [rounded(33_114.8), "33,115"],
  [rounded(26), "26"],
  [rounded(0.000_123_45), "0.000123"],
  [percent(0.316), "32%"],
  [percent(0.0768), "7.7%"],
  [percent(0.9996), "99.96%"],
  [percent(1), "100%"],
  [pValue(0.0403), "p\u00a0=\u00a00.040"],
  [pValue(1e-7), "p\u00a0<\u00a00.001"],
  [named("defective weibull"), "defective Weibull"],
  [capitalised("arrhenius-power"), "Arrhenius-Power"],
])("figure %# in a sentence", async (expr, text) => {
  expect(await cellsOf(expr)).toEqual([text]);
});
