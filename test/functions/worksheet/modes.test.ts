import fc from "fast-check";
import reference from "../../fixtures/decisions/reference.json";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const TYRES = ["months", "cause"].map((heading) => caseStudy("tyres", heading));
const RETREAD = "1320 retread separation";
const causesOf = (table) => table.slice(1).map(([cause]) => cause);

describe("MODES.LOSS", () => {
  // mean(months[cause != retread]) / mean(months) - 1
  test("gives the tyres' published loss", () => {
    const table = call("MODES.LOSS", ...TYRES);
    expect(table[1].slice(0, 4)).toEqual([RETREAD, 26, 26 / 127, 26 / 127]);
    expect(cellAt(table, RETREAD, "loss")).toBeNear(-0.0109890735909);
  });

  test.each([0, "", null])("merges spellings and leaves out suspensions, with blanks of %p", (_) => {
    const times = column([_, "Hours", 10, 20, 30, 40, 50, 60, _]);
    const causes = column([
      "Scrap log",
      "Cause",
      " Run  flat",
      "runflat",
      _,
      "Censored",
      "leak",
      "RUN FLAT",
      _,
    ]);
    expect(call("MODES.LOSS", times, causes).slice(1)).toEqual([
      ["Run flat", 3, 0.75, 0.75, 30, expect.closeTo(50 / 35 - 1, 12)],
      ["leak", 1, 0.25, 1, 50, expect.closeTo(30 / 35 - 1, 12)],
    ]);
  });

  test("codes stay numbers, C is a cause only beside A and B, and a sole cause has no loss", () => {
    const times = column([1, 2, 3, 4]);
    expect(causesOf(call("MODES.LOSS", times, column([30, "4", 0, 30])))).toEqual([30, "4"]);
    expect(causesOf(call("MODES.LOSS", times, column([..."CBAS"])))).toEqual(["A", "B", "C"]);
    expect(call("MODES.LOSS", times, column([..."CFFS"])).slice(1)).toEqual([["F", 2, 1, 1, 2.5, ""]]);
  });

  test("a table's own suspensions stay suspensions", () => {
    const table = call("LIFE.DATA", column([1, 2, 3]), column([..."FSF"]), column([2, 5, 1]));
    expect(causesOf(call("MODES.LOSS", table, column(["wear", "sold", "leak"])))).toEqual(["wear", "leak"]);
  });

  test.each([
    [[1, 2], ["", "S"], /causes names no failure/],
    [[1, 2, 3], ["a", "b"], /causes is 2 × 1/],
    [[1, "", 3], ["a", "b", "a"], /times row 2 has no time/],
    [["", 2, 3], ["a", "b", "a"], /times row 1 has no time/],
    [Array(501).fill(1), Array.from({ length: 501 }, (_, i) => `no. ${i}`), /Too many different causes/],
  ])("refuses case %#", (times, causes, message) => {
    expect(() => call("MODES.LOSS", column(times), column(causes))).toThrow(message);
  });
});

describe("MODES.FIT", () => {
  test.each(reference.modes)("agrees with R's survreg and integrate: $distribution", (sample) => {
    const table = call(
      "MODES.FIT",
      sample.distribution,
      ...[sample.time, sample.cause, sample.count].map(column),
    );
    for (const cause of Object.keys(sample.gain)) {
      expect([cellAt(table, cause, "B10"), cellAt(table, cause, "gain")]).toBeNear([
        sample.b10[cause],
        sample.gain[cause],
      ]);
    }
    expect(call("LIFE.SURV", table, 70)).toBeNear(sample.reliability);
  });

  const LAST = [column([10, 14, 19, 25, 40]), column(["wear", "wear", "", "wear", "leak"])];

  test.each(["weibull", "lognormal", "loglogistic", "gamma", "normal"])(
    "a cause with no %s fit gets a constant rate, which survives pasting",
    (distribution) => {
      const table = call("MODES.FIT", distribution, ...LAST);
      expect(cellAt(table, "leak", "distribution")).toBe("exponential");
      expect(cellAt(table, "leak", "note")).toMatch(/constant rate/);
      const wear = call("LIFE.FIT", distribution, LAST[0], column([1, 1, 0, 1, 0]));
      const pasted = [...table, table[0].map(() => "")].map((row) =>
        [...row, ""].map((cell) => (cell === "" ? 0 : cell)),
      );
      expect(call("LIFE.SURV", pasted, 20)).toBeNear(call("LIFE.SURV", wear, 20)[0][0] * Math.exp(-20 / 108));
    },
  );

  test("says so when a letter among lettered causes is read as a suspension", () => {
    const noteOf = (causes) => call("MODES.FIT", "weibull", column([1, 2, 4, 5]), column(causes))[1].at(-1);
    expect(noteOf([..."WCWX"])).toMatch(/"C" was read as a suspension/);
    expect(noteOf(["wear", "C", "wear", "leak"])).not.toMatch(/suspension/);
  });

  test("a sole cause has no gain, and a damaged table is refused", () => {
    const table = call("MODES.FIT", "weibull", column([1, 2, 4]), column([..."xxx"]));
    expect(cellAt(table, "x", "gain")).toBe("");
    expect(() =>
      call(
        "LIFE.SURV",
        table.map((row) => row.slice(0, 4)),
        1,
      ),
    ).toThrow(/model row 2 has no scale/);
  });

  test("the unit, the order of rows, and counts for repeated rows change no gain", () => {
    const row = fc.tuple(
      fc.integer({ min: 1, max: 60 }),
      fc.constantFrom("x", "y", "z", ""),
      fc.integer({ min: 1, max: 3 }),
    );
    const gains = (rows) => {
      const table = call(
        "MODES.FIT",
        "weibull",
        ...[0, 1, 2].map((k) => column(rows.map((cells) => cells[k]))),
      );
      return table.slice(1).map((cells) => 1 + cells[6]);
    };
    const property = fc.property(
      fc.array(row, { maxLength: 12 }),
      fc.constantFrom(1e-9, 1, 1e12),
      (some, unit) => {
        const rows = [[20, "x", 1], [30, "y", 1], [70, "", 1], ...some];
        const expanded = rows
          .flatMap(([time, cause, count]) => Array(count).fill([time * unit, cause, 1]))
          .reverse();
        expect(gains(expanded)).toBeNear(gains(rows));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 25 });
  });
});
