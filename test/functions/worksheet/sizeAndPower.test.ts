// A rough look at both sides of the tests of fit. `npm run calibrate` measures them closely.
import {
  builtTests,
  plainTests,
  rejections,
  trueModel,
  WRONG_MODELS,
} from "../../../bench/calibration/rejections";
import { asRanges, OBSERVED } from "../../../bench/samples";
import { Random } from "../../../src/numeric/random";
import { call, cellAt, column } from "../../support/formula";

const built = (ids, replicates) => builtTests(async (...args) => call(...args), ids, replicates);
const KINDS = Object.keys(OBSERVED);

// Of 150 samples, 20% has a standard error of 3.3. A bootstrap of censored or rounded ages may fall short of it.
test.each(KINDS)(
  "a true model's p-value is at most 0.2 about a fifth of the time, or less: %s",
  async (observed) => {
    const [percent] = await rejections(built(["KS.TEST"], 19), trueModel(20), observed, 150, 0.2);
    expect(percent).toBeLessThan(28);
    expect(percent).toBeGreaterThan(observed === "complete" ? 12 : 5);
  },
);

// The difference on 60 shared samples has a standard error of about 5.
test.each(["Type I", "random", "staggered", "random, rounded", "late entry, staggered"])(
  "a constant rate is rejected for wear-out as often as by the plain bootstrap: %s",
  async (observed) => {
    const ours = await rejections(built(["KS.TEST", "AD.TEST"], 39), WRONG_MODELS[0], observed, 60);
    const plain = await rejections(plainTests(39), WRONG_MODELS[0], observed, 60);
    ours.forEach((percent, k) => expect(percent).toBeGreaterThan(plain[k] - 13));
  },
);

// On these samples the plain bootstrap rejects about 30%, and the test on unrounded ages about 70%.
test("coarse rounding does not drown mild wear-out", async () => {
  const [ours] = await rejections(built(["KS.TEST"], 39), WRONG_MODELS[2], "rounded", 100);
  const [plain] = await rejections(plainTests(39), WRONG_MODELS[2], "rounded", 100);
  expect(ours).toBeGreaterThan(plain + 5);
});

test.each(["KS.TEST", "AD.TEST"])(
  "%s rejects a model that lies far from rounded ages, given or fitted",
  (id) => {
    const data = [column([1010, 1011, 1012, 1013]), null, column([20, 30, 30, 20])];
    for (const model of [call("LIFE.MODEL", "normal", 50, 3), "exponential"])
      expect(cellAt(call(id, model, ...data), "p-value")).toBeLessThan(0.01);
  },
);

test("a long quiet run after rounded failures counts against a constant rate", () => {
  const pValue = (end) =>
    cellAt(
      call(
        "KS.TEST",
        "exponential",
        column([1, 2, 3, 4, end]),
        column([1, 1, 1, 1, 0]),
        column([9, 5, 5, 4, 40]),
      ),
      "p-value",
    );
  expect(pValue(4.5)).toBeGreaterThan(0.2);
  expect(pValue(15)).toBeLessThan(0.01);
});

test("a constant rate is rejected for 14 lives of shape 5, three of them suspended", () => {
  const times = column([53, 112, 131, 346, 440, 533, 599, 615, 646, 671, 688, 775, 791, 835]);
  const status = times.map((_, i) => [Number(i > 2)]);
  for (const id of ["KS.TEST", "AD.TEST"])
    expect(cellAt(call(id, "exponential", times, status), "p-value")).toBeLessThan(0.005);
  expect(cellAt(call("LIFE.COMPARE", times, status, null, "exponential"), 1, "p-value")).toBeLessThan(0.005);
});

test("with late entry, neither row order nor counts change a p-value", () => {
  const [[headings, ...rows]] = asRanges(OBSERVED["late entry, staggered"](15, new Random(2)));
  const pValue = (table) => cellAt(call("KS.TEST", "weibull", table, null, null, 99), "p-value");
  expect(pValue([[...headings, "count"], ...rows.toReversed().map((row) => [...row, 2])])).toBe(
    pValue([headings, ...rows, ...rows]),
  );
});

describe("early stopping", () => {
  const data = asRanges(OBSERVED.staggered(80, new Random(3)));

  test("ends a clear case at 199 replicates, and gives the verdict of all 999", () => {
    const used = ["weibull", "exponential", "lognormal", "gumbel"].map((name) => {
      const [stopped, full] = [null, 999].map((replicates) => call("KS.TEST", name, ...data, replicates));
      expect(cellAt(full, "replicates")).toBe(999);
      expect(cellAt(stopped, "verdict")).toBe(cellAt(full, "verdict"));
      return cellAt(stopped, "replicates");
    });
    expect(used[0]).toBe(199);
  });

  test("leaves a small sample all its replicates", () => {
    expect(cellAt(call("KS.TEST", "weibull", data[0].slice(0, 30)), "replicates")).toBe(999);
  });
});
