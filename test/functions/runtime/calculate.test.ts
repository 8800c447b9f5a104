import { calculator } from "../../../functions/runtime/calculate";
import { Remote } from "../../../functions/runtime/remote";
import { serve } from "../../../functions/runtime/serve";
import { call, caseStudy } from "../../support/formula";

const TYRES = caseStudy("tyres", "months");
const testArgs = (replicates) => [[["weibull"]], TYRES, null, null, replicates];
const MANY = Array.from({ length: 30_000 }, (_, i) => [1 + ((i * 7919) % 30_011)]);

/** A worker on this thread, whose messages are copied and delivered later, as a real one's are. */
function pretendWorker(failsAfter = Infinity) {
  const later = (deliver, message) => setImmediate(deliver, JSON.parse(JSON.stringify(message)));
  const handle = serve((reply) => later((data) => worker.onmessage({ data }), reply));
  const worker = {
    requests: [],
    terminate() {},
    postMessage: (request) =>
      worker.requests.push(request) > failsAfter ? later(worker.onerror, {}) : later(handle, request),
  };
  return worker;
}

const through = (worker) => calculator(new Remote(() => worker));

describe.each([
  ["in slices", () => calculator()],
  ["in a worker", () => through(pretendWorker())],
  ["when the worker fails to load", () => through(pretendWorker(0))],
  ["when the worker crashes", () => through(pretendWorker(1))],
  ["when no worker may start", () => calculator(new Remote(() => JSON.parse("")))],
])("%s", (_, make) => {
  test("long calls, large tables and errors come out the same", async () => {
    const calculate = make();
    expect(await calculate("KS.TEST", testArgs(2999))).toEqual(call("KS.TEST", ...testArgs(2999)));
    expect(JSON.stringify(await calculate("LIFE.DATA", [MANY]))).toBe(
      JSON.stringify(call("LIFE.DATA", MANY)),
    );
    expect(await calculate("LIFE.DATA", [[...MANY, [-1]]])).toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(/row 30001/),
    });
  });

  test("a long call shows progress, lets a quick one pass, and can be cancelled", async () => {
    const [calculate, controller] = [make(), new AbortController()];
    let long;
    const fraction = await new Promise((resolve) => {
      long = calculate("KS.TEST", testArgs(99_999), {
        signal: controller.signal,
        onProgress: (done) => done > 0 && resolve(done),
      });
    });
    expect(fraction).toBeLessThan(1);
    expect(await calculate("LIFE.DATA", [[[5]]])).toHaveLength(2);
    controller.abort("changed my mind");
    await expect(long).rejects.toBe("changed my mind");
  });
});

test("the worker is told of a cancellation", async () => {
  const [worker, controller] = [pretendWorker(), new AbortController()];
  const watch = { signal: controller.signal, onProgress: () => controller.abort("stop") };
  await expect(through(worker)("KS.TEST", testArgs(99_999), watch)).rejects.toBe("stop");
  expect(worker.requests.at(-1)).toEqual({ call: 0, cancel: true });
});

describe("calls that run at once", () => {
  const started = (worker) => worker.requests.filter((request) => "id" in request).length;
  const pool = (...workers) => calculator(...workers.map((worker) => new Remote(() => worker)));
  const copy = () => MANY.map((row) => [...row]);

  test("each get an idle worker, and share one result if they are alike", async () => {
    const workers = [pretendWorker(), pretendWorker(), pretendWorker()];
    const calculate = pool(...workers);
    const [one, same, other] = await Promise.all(
      [MANY, copy(), [...MANY.slice(1), [5]]].map((times) => calculate("WEIBULL.MLE", [times])),
    );
    expect(workers.map(started)).toEqual([1, 1, 0]);
    expect(same).toBe(one);
    expect(other).not.toEqual(one);
  });

  test("go on for one caller when the other has cancelled", async () => {
    const [calculate, controller] = [pool(pretendWorker()), new AbortController()];
    void calculate("WEIBULL.MLE", [MANY], { signal: controller.signal });
    const kept = calculate("WEIBULL.MLE", [copy()]);
    controller.abort();
    expect(await kept).toEqual(call("WEIBULL.MLE", MANY));
  });
});
