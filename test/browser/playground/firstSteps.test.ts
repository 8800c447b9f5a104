// What a newcomer does first. The expected values are from R: survreg, ks.test, and optimize over integrate.
import { cellAt } from "../../support/formula";
import { newContext } from "../support/browser";
import { openPlayground } from "../support/playground";

describe("on the tyre data", () => {
  let playground;
  beforeAll(async () => {
    playground = await openPlayground();
  });

  test("each headline formula is typed, and follows an edit of the data", async () => {
    expect([await playground.activeSheet(), await playground.value("A1")]).toEqual(["Tyres", "months"]);
    await playground.type("H6", "=WEIBULL.MLE(A2:A128)");
    await playground.type("D42", "=KM.SURV(A2:A128,,,30)");
    await playground.type("D44", "=KS.TEST(H6#,A2:A128)");
    await playground.type("D52", "=COST.OPT(H6#,E6,E7)");
    const figures = async () => [
      cellAt(await playground.spill("H6"), "shape"),
      cellAt(await playground.spill("H6"), "scale"),
      await playground.value("D42"),
      cellAt(await playground.spill("D44"), "statistic"),
      cellAt(await playground.spill("D52"), "age"),
    ];
    expect(await figures()).toBeNear([3.402178661, 34.23936239, 0.448818898, 0.125719551, 21.7359461]);

    await playground.type("A2", "85");
    expect(await figures()).toBeNear([2.983414712, 35.010802893, 0.456692913, 0.133962801, 22.2952604]);
    await playground.type("E7", "1");
    expect(cellAt(await playground.spill("D52"), "age")).toBe("run to failure");
  });

  test("a bad cell gives an error whose message can be read", async () => {
    await playground.type("A4", "-3");
    await playground.click("H24");
    await playground.page.getByText("times row 3 is -3, but a life cannot be negative.").waitFor();
  });

  test("a name is completed, and its arguments are shown", async () => {
    const { page } = playground;
    await playground.startTyping("D62", "=plan.u");
    await page.getByText("PLAN.UNITS").first().waitFor();
    await page.keyboard.press("Tab");
    await page.getByText("confidence").first().waitFor();
    await page.keyboard.type("0.9,0.9)");
    await playground.finishTyping();
    expect([await playground.formula("D62"), await playground.value("D62")]).toEqual([
      "=PLAN.UNITS(0.9,0.9)",
      22,
    ]);
  });

  test("a name that was offered during a pause is not accepted by the Enter that ends the formula", async () => {
    await playground.startTyping("D64", "=PLAN");
    await playground.page.getByText("PLAN.LIVES").first().waitFor();
    await playground.page.keyboard.type(".WIDTH(20,0.9)");
    await playground.finishTyping();
    expect(await playground.formula("D64")).toBe("=PLAN.WIDTH(20,0.9)");
  });

  test("New asks about the changes, and gives an empty workbook", async () => {
    await playground.page.getByRole("button", { name: "New" }).click();
    await playground.page.getByRole("button", { name: "Don't save" }).click();
    expect((await playground.workbook()).sheets).toMatchObject([{ name: "Sheet1", cells: [] }]);
  });
});

test("a number that is too wide for its cell loses decimals before it turns scientific", async () => {
  const context = await newContext();
  await context.addInitScript(() => {
    const { fillText, measureText } = CanvasRenderingContext2D.prototype;
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      window.drawn.push(args[0]);
      fillText.apply(this, args);
    };
    // How many digits fit must not depend on the fonts that the machine has.
    CanvasRenderingContext2D.prototype.measureText = function (text) {
      return Object.defineProperty(measureText.call(this, text), "width", { value: 7 * text.length });
    };
  });
  const playground = await openPlayground({ context, start: "blank" });
  await playground.setCells("A1", [[34.23936239012], [3.3123456789e14]]);
  await playground.page.waitForFunction(() =>
    [/^34\.239\d{0,3}$/, /^3\.3\d*E\+14$/].every((shown) => drawn.some((text) => shown.test(text))),
  );
});

test("cells calculate before the pane's libraries have loaded", async () => {
  const context = await newContext();
  const held = new Promise((resolve) => context.route("**/taskpane.js", resolve));
  const playground = await openPlayground({ context, start: "blank" });
  await held;
  await playground.setCells("A1", [["=PLAN.UNITS(0.9,0.9)"]]);
  expect(await playground.value("A1")).toBe(22);
});
