import { caseStudy } from "../../support/formula";
import { openPane, type Pane } from "./pane";

/** What runs over the pane's right edge, other than inside a table that scrolls. */
const overflowing = ({ frame }: Pane) =>
  frame.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("[role=tabpanel] > *, [role=tablist]")]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => element.outerHTML.slice(0, 100)),
  );

const brightness = ({ frame }: Pane) =>
  frame.evaluate(() =>
    parseInt(getComputedStyle(document.querySelector("#pane > div")).backgroundColor.slice(4)),
  );

test.each(["light", "dark"] as const)(
  "in %s at 320 px, every page fits and has no axe violations",
  async (theme) => {
    const pane = await openPane({ theme, paneWidth: 320 });
    const check = async (page: string) => {
      await pane.book.screenshot(`pane-${theme}-${page}`, "#pane");
      expect([page, await pane.violations(), await overflowing(pane)]).toEqual([page, [], []]);
    };
    await pane.shows("How long does it last?");
    expect(await pane.frame.evaluate(() => innerWidth)).toBeLessThanOrEqual(320);
    expect((await brightness(pane)) < 128).toBe(theme === "dark");
    await check("question");

    await pane.book.addSheet("Turbines", [...caseStudy("turbines"), [0, "S", 1]]);
    await pane.ask("How long does it last?", "A2");
    await pane.ready();
    await check("data");
    await pane.next();
    await pane.ready();
    await check("censoring");
    await pane.next();
    await pane.press("More options");
    await pane.ready();
    await check("preview");
    await pane.next();
    await check("insert");
    await pane.press("Insert the report");
    await pane.written();
    await pane.press(/^More for/);
    await pane.frame.getByRole("menuitem", { name: "Delete" }).waitFor();
    await check("analyses");
    await pane.book.page.keyboard.press("Escape");

    await pane.tab("Functions");
    await pane.frame.getByRole("button", { name: /^WEIBULL.MLE/ }).click();
    await pane.shows("Help page for WEIBULL.MLE");
    await check("functions");
    await pane.tab("Help");
    await check("help");
  },
);

test("the keyboard alone makes a report and reaches its commands", async () => {
  const pane = await openPane();
  const { keyboard } = pane.book.page;
  const focused = () =>
    pane.frame.evaluate(
      () => document.activeElement.ariaLabel ?? (document.activeElement as HTMLElement).innerText,
    );
  const tabTo = async (name: string) => {
    for (let presses = 0; !(await focused()).startsWith(name); presses++) {
      expect(presses).toBeLessThan(30);
      await keyboard.press("Tab");
    }
  };
  await pane.frame.getByRole("tab", { name: "Wizard" }).focus();
  await keyboard.press("ArrowLeft");
  expect(await focused()).toContain("Help");
  await keyboard.press("Home");
  await pane.shows("How many units must I test?");
  await tabTo("How many units must I test?");
  await keyboard.press("Enter");
  await pane.ready();
  // A screen reader hears the new step's heading.
  expect(await pane.frame.evaluate(() => document.activeElement.tagName)).toBe("H2");
  for (const button of ["Next", "Insert the report"]) {
    await pane.button(button).click({ trial: true });
    await tabTo(button);
    await keyboard.press("Enter");
  }
  await pane.written();

  await pane.button(/^More for/).focus();
  await keyboard.press("Enter");
  await pane.frame.waitForFunction(() => document.activeElement.role === "menuitem");
  await keyboard.press("ArrowDown");
  expect(await focused()).toBe("Duplicate");
  await keyboard.press("Enter");
  await pane.shows("is on the sheet “Test plan copy”");
});
