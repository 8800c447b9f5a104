import { call, caseStudy, cellAt } from "../../support/formula";
import { newContext } from "../support/browser";
import { openPlayground } from "../support/playground";

/** No two tie. */
const LIVES = Array.from({ length: 2000 }, (_, i) => [
  100 * (-Math.log((i + 0.5 + 0.4 * Math.sin(i)) / 2000)) ** 0.5,
]);
const LAMPS = caseStudy("lamps", "hours");

/** Runs in every frame. Logs what becomes of the tests sent to workers, numbered across all of them. */
function watchWorkers() {
  const log = (window.top.workerLog ??= { started: 0, cancelled: [], done: [] });
  window.Worker = class extends Worker {
    numbers = new Map();
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => data.done && this.note("done", data));
    }
    note(end, { call }) {
      if (this.numbers.has(call)) log[end].push(this.numbers.get(call));
    }
    postMessage(request) {
      if (request.id === "KS.TEST") this.numbers.set(request.call, log.started++);
      if (request.cancel) this.note("cancelled", request);
      super.postMessage(request);
    }
  };
}

const SET_UPS = {
  "in a worker": (context) => context.addInitScript(watchWorkers),
  "with no Worker": (context) => context.addInitScript(() => void delete window.Worker),
  "when the worker's script is missing": (context) =>
    context.route("**/worker.js", (route) => route.fulfill({ status: 404 })),
};

const shows = (page, row, column, value) =>
  page.waitForFunction(
    ([row, column, value]) => playground.book.activeSheet.worksheet.getCell(row, column)?.v === value,
    [row, column, value],
  );

test.each(Object.keys(SET_UPS))(
  "%s, a long test leaves the page working, gives way to an edit, and gives the usual numbers",
  async (name) => {
    const context = await newContext({ viewport: { width: 1440, height: 900 } });
    await SET_UPS[name](context);
    const playground = await openPlayground({ context, start: "blank" });
    const { page } = playground;
    const enter = async (address, text) => {
      await playground.startTyping(address, text);
      await playground.finishTyping();
    };
    await playground.setCells("A1", LIVES);
    await playground.setCells("B1", LAMPS);
    await playground.setCells("C1", [["weibull mixture"], [17_000], ["A1:A2000"]]);

    // Left alone, this would take many seconds.
    await enter("E1", "=KS.TEST(C1,INDIRECT(C3),,,C2)");
    await shows(page, 0, 4, "#BUSY!");
    await enter("H1", "=PLAN.UNITS(0.9,0.9)");
    await shows(page, 0, 7, 22);
    await shows(page, 0, 4, "#BUSY!");

    await playground.setCells("C1", [["weibull"], [29_999], ["B1:B20"]]);
    const result = await playground.spill("E1");
    expect(cellAt(result, "replicates")).toBe(29_999);
    const expected = call("KS.TEST", "weibull", LAMPS, null, null, 29_999);
    expect(cellAt(result, "p-value")).toBe(cellAt(expected, "p-value"));
    expect(cellAt(result, "statistic")).toBeNear(cellAt(expected, "statistic"), 1e-12);
    if (name === "in a worker") {
      await page.waitForFunction(() => window.workerLog.cancelled.length > 0);
      expect(await page.evaluate(() => window.workerLog)).toEqual({ started: 2, cancelled: [0], done: [1] });
    }
  },
);
