import expected from "../../fixtures/taskpane/expected.json";
import { openPane } from "./pane";

const KAPLAN_MEIER = "What share survives to each age?";

test("on the web, a long list is read in chunks and grouped into counts that give the same answer", async () => {
  const { data, before } = expected.kaplanMeier;
  const units = data
    .slice(1)
    .flatMap(([weeks, status, count]) => Array(30 * Number(count)).fill([weeks, status]));
  // With these notes, one request for the whole table would be over the web's 5 MB.
  const note = "x".repeat(900);
  const pane = await openPane({ platform: "OfficeOnline" });
  await pane.book.addSheet("Fleet", [["weeks", "status", "remark"], ...units.map((unit) => [...unit, note])]);
  await pane.ask(KAPLAN_MEIER, "A2");
  await pane.shows("may refuse formulas on 6,150 rows");
  await pane.press("Group into counts");
  await pane.shows("Grouped data, A1:C56");
  await pane.next();
  await pane.shows("4,320 failed");
  await pane.next();
  await pane.answer({ "Age of interest": 26 });
  const report = await pane.insert();
  expect(await report.figure("Still working at that age")).toBeNear(before);
});

test("a long calculation shows its progress, and can be cancelled and started again", async () => {
  const pane = await openPane();
  const lives = Array.from({ length: 3000 }, (_, i) => [1000 * (-Math.log((i + 0.5) / 3000)) ** 0.5]);
  await pane.book.addSheet("Lives", [["hours"], ...lives]);
  await pane.ask("How long does it last?", "A2");
  await pane.next();
  await pane.ready();
  // Pressed from within the page as soon as the bar moves, since a quick machine would finish first.
  await pane.frame.evaluate(() => {
    const observer = new MutationObserver(() => {
      const bar = document.querySelector("[role=progressbar][aria-valuenow]");
      if (!bar) return;
      observer.disconnect();
      bar.parentElement.querySelector("button").click();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await pane.next();
  await pane.shows("Cancelled. Nothing was changed.");
  expect(await pane.button("Next").isDisabled()).toBe(true);
  await pane.press("Start again");
  // The lives are the quantiles of a Weibull distribution whose B10 is 1000·√(−ln 0.9) = 324.6.
  expect(await pane.headline()).toBe("Wear-out. 10% fail by 325 hours.");
});
