import { fixture } from "../workbook/support";
import { openPlayground } from "./support/playground";

const DATA = 'O\'Hare "A"';

let playground;

const chart = (name) => playground.page.locator(`.chart[data-chart="${name}"]`);
const heights = () =>
  chart("Pareto")
    .locator('[aria-description="Count"] rect')
    .evaluateAll((bars) => bars.map((bar) => Number(bar.getAttribute("height"))));

beforeAll(async () => {
  playground = await openPlayground();
  await playground.open({ name: "saved.xlsx", buffer: fixture("saved-by-0.1.xlsx") });
});

test("a chart's texts are drawn as text", async () => {
  expect(await chart("Plot").locator("text").allTextContents()).toEqual(
    expect.arrayContaining(["<b>x</b>", "=1+1", "Hours", "75%", "007", "last"]),
  );
  expect(await chart("Plot").locator("b").count()).toBe(0);
  expect(await chart("Plot").locator("text", { hasText: "Fit" }).count()).toBe(0);
});

test("points stand where a logarithmic axis puts them", async () => {
  const centres = (locator) =>
    locator.evaluateAll((marks) =>
      marks.map((mark) => mark.getBoundingClientRect()).map(({ x, width }) => x + width / 2),
    );
  const [one, hundred] = await centres(chart("Plot").getByText(/^(1|100)$/));
  const markers = await centres(chart("Plot").locator('[aria-description="=1+1"] path'));
  expect(markers.map((x) => 100 ** ((x - one) / (hundred - one)))).toBeNear([8.5, 12, 30], 0.02);
});

test("columns are as tall as their values, and follow the cells", async () => {
  const before = await heights();
  expect(before.map((height) => (height / before[2]) * 30)).toBeNear([8.5, 12, 30]);
  await playground.setCells(`${DATA}!A2`, [["=NA()"], [15]]);
  await chart("Pareto").locator('[aria-description="Count"] rect').nth(2).waitFor({ state: "detached" });
  expect(await heights()).toBeNear([before[2] / 2, before[2]]);
});
