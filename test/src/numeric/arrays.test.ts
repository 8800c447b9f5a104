import { newFloats, reusingArrays } from "../../../src/numeric/arrays";
import { finish } from "../../../src/work";

const LENGTH = 50_000;

/** Fills a large array with `mark`, pauses, and reports on it. */
function* marking(mark) {
  const values = newFloats(LENGTH);
  const wasZero = values.every((value) => value === 0);
  values.fill(mark);
  yield;
  return { wasZero, isIntact: values.every((value) => value === mark), buffer: values.buffer };
}

test("finished work hands its arrays on, cleared", () => {
  const [first, second] = [1, 2].map((mark) => finish(reusingArrays(marking(mark))));
  expect(second.buffer === first.buffer).toBe(true);
  expect(second.wasZero).toBe(true);
});

test("paused work keeps its arrays, as does work that never offered them", () => {
  const [paused, plain] = [reusingArrays(marking(1)), marking(2)];
  paused.next();
  plain.next();
  [3, 4].forEach((mark) => finish(reusingArrays(marking(mark))));
  expect([paused, plain].map((work) => finish(work).isIntact)).toEqual([true, true]);
});
