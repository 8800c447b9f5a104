// Expected values: R, by test/fixtures/taskpane/expected.R. The browser tests take each analysis on to its sheet.
import { Study } from "../../analysis/answers/study";
import { nodesUnder } from "../../analysis/formula/expr";
import { firstRows } from "../../analysis/formula/value";
import { valueOf } from "../../analysis/report/results";
import { caseStudy } from "../support/formula";
import expected from "../fixtures/taskpane/expected.json";
import { headlineAndFigures } from "./headlineAndFigures";
import { draftOf, previewOf, rowsOf } from "./support";

const { hours, failed } = expected.censoring;
const preview = (analysis, rows, answers?) => previewOf(draftOf(analysis, rows, answers));
const figuresOf = (analysis, rows, answers?) => headlineAndFigures(draftOf(analysis, rows, answers));
const COSTS = { plannedCost: 1, failureCost: 3 };

/** The quantiles of a Weibull distribution, as a sample that it fits perfectly. */
const weibullSample = (size, shape, scale) =>
  Array.from({ length: size }, (_, i) => scale * (-Math.log(1 - (i + 0.5) / size)) ** (1 / shape));
const twoHumps = rowsOf({ hours: [...weibullSample(30, 9, 100), ...weibullSample(30, 9, 1000)] });

describe("life distribution", () => {
  test.each([
    [0.5, "Early failures."],
    [1, "No clear trend with age."],
    [3, "Wear-out."],
  ])("a shape of %d reads as “%s”", async (shape, words) => {
    const { headline, caution, offers } = await preview(
      "life-distribution",
      rowsOf({ km: weibullSample(40, shape, 900) }),
      { running: 0 },
    );
    expect(headline.slice(0, words.length)).toBe(words);
    expect([caution, offers]).toEqual(["", []]);
  });

  test("few failures get simulation bounds, and many get Fisher's", async () => {
    expect((await figuresOf("life-distribution", rowsOf({ hours }))).method).toContain("Bounds: Simulation");
    expect((await figuresOf("life-distribution", caseStudy("lamps"))).method).toContain("Bounds: Fisher");
  });

  test("it says when no distribution fits, and offers Kaplan-Meier", async () => {
    const { caution, offers } = await preview("life-distribution", twoHumps);
    expect(caution).toContain("No distribution fits");
    expect(offers).toEqual(["Use Kaplan-Meier instead"]);
  });

  test("a rejected distribution gives way to the best one that is not", async () => {
    const { caution, offers } = await preview("life-distribution", expected.lifeDistribution.data);
    expect(caution).toContain("The Weibull distribution fits these data poorly");
    expect(offers).toEqual(["Use the loglogistic distribution"]);
  });

  test("a B-life far past the records is kept out of the sentence", async () => {
    const { headline } = await preview("life-distribution", caseStudy("engines-field"));
    expect(headline).toMatch(/fail by 360,975 km. The records are too short to say when 10% will have.$/);
  });

  test("the headline does not wait for the ranking", async () => {
    const draft = await draftOf("life-distribution", caseStudy("lamps"));
    const report = draft.analysis.report(new Study(draft));
    const calls = (roots) => [...nodesUnder(roots)].map((node) => node.kind === "call" && node.name);
    expect(calls([report.headline])).not.toContain("LIFE.COMPARE");
    expect(calls(report.cautions)).toContain("LIFE.COMPARE");
  });

  test("the bounds that “Wear-out” rests on are shown, whatever the distribution", async () => {
    const { figures } = await figuresOf("life-distribution", rowsOf({ hours }), { bounds: "fisher" });
    expect([figures["Shape, lower bound"], figures["Shape, upper bound"]]).toBeNear(
      expected.censoring.shapeBounds,
    );
    const other = await figuresOf("life-distribution", rowsOf({ hours }), {
      distribution: "lognormal",
      bounds: "fisher",
    });
    expect(other.figures["Weibull shape, lower bound"]).toBeGreaterThan(1);
  });

  test.each([
    [600, true],
    [12, false],
    [0.35, false],
    [0.1, true],
  ])("a shape of %d is doubted: %p", async (shape, isDoubted) => {
    const { caution } = await preview("kaplan-meier", rowsOf({ km: weibullSample(40, shape, 900) }));
    expect(caution.includes("Something may be misread")).toBe(isDoubted);
  });
});

describe("no failures", () => {
  const rows = rowsOf({ hours, status: hours.map(() => "S") });
  // With none failed, the bound at 95% is the life at which the cumulative hazards would sum to −ln(0.05).
  const shown = Math.sqrt((hours.reduce((sum, age) => sum + age ** 2, 0) * Math.log(0.9)) / Math.log(0.05));

  test("a known shape is asked for, and gives the life shown", async () => {
    await expect(preview("life-distribution", rows)).rejects.toThrow(/Known Weibull shape/);
    const { headline, figures } = await preview("life-distribution", rows, { knownShape: 2 });
    expect(figures["B10 life shown (hours)"]).toBeNear(shown);
    expect(headline).toMatch(/^None of 12 units has failed. If the shape is 2, then with 95% confidence/);
  });

  test.each([
    [0.99, "pass"],
    [1.01, "not shown"],
    [10, "not shown"],
  ])("a lot held to %d of the life shown: %s", async (share, verdict) => {
    const { figures } = await preview("lot-acceptance", rows, { knownShape: 2, leastBLife: share * shown });
    expect(figures.Verdict).toBe(verdict);
  });
});

describe.each(["life-distribution", "lot-acceptance", "replacement-age", "warranty-forecast"])(
  "%s",
  (analysis) => {
    const answers = { ...COSTS, leastBLife: 100, periodLength: 1, bounds: "fisher" };
    const rows = rowsOf({ hours, status: failed.map(Number) });

    test.each(["exponential", "normal", "weibull+exponential"])(
      "has every figure with the %s distribution",
      async (distribution) => {
        const { figures } = await preview(analysis, rows, { ...answers, distribution });
        expect(Object.values(figures).filter((cell) => typeof cell === "object")).toEqual([]);
      },
    );
  },
);

test.each([
  [500, "pass", "The lot passes."],
  [1200, "not shown", "Not shown:"],
  [1300, "fail", "The lot fails."],
])("lamps whose B3 is 1,244 hours, against %d: %s", async (leastBLife, verdict, opening) => {
  const { headline, figures } = await figuresOf("lot-acceptance", caseStudy("lamps"), {
    bLife: "b3",
    leastBLife,
    leastShape: 4,
  });
  expect(figures.Verdict).toBe(verdict);
  expect(headline).toContain(opening);
});

describe("replacement age", () => {
  test("early failures are run to failure", async () => {
    const { headline } = await preview("replacement-age", rowsOf({ km: weibullSample(40, 0.6, 900) }), COSTS);
    expect(headline).toContain("run to failure");
  });

  test("where no curve fits, Kaplan-Meier is offered and gives an age before the first hump", async () => {
    const costs = { plannedCost: 1, failureCost: 100 };
    expect((await preview("replacement-age", twoHumps, costs)).offers).toEqual(["Use Kaplan-Meier instead"]);
    const { figures } = await preview("replacement-age", twoHumps, { ...costs, lifeBasis: "kaplan-meier" });
    expect(figures["Best replacement age (hours)"]).toBeNear(twoHumps[1][0], 1e-3);
  });
});

describe("failure modes", () => {
  const cause = failed.map((hasFailed, i) => (hasFailed ? ["seal", " SEAL"][i % 2] : "planned"));

  test("an unticked cause is a suspension, and case and spacing make no new cause", async () => {
    const { figures, headline } = await preview("failure-modes", rowsOf({ hours, cause }), {
      causeMarks: [["planned", false]],
    });
    expect(headline).toContain("Every failure has the same cause");
    expect(figures["B10, all causes (hours)"]).toBeNear(expected.censoring.status);
    expect(figures["Still running (suspensions)"]).toBe(5);
  });

  test("each cause's share lost by an age allows for units that entered late", async () => {
    const rows = rowsOf({
      hours,
      cause: hours.map((_, i) => (i % 3 ? "seal" : "leak")),
      "entry age": expected.censoring.entry,
    });
    const { results, figures } = await preview("failure-modes", rows, { at: 1000, lateEntry: "yes" });
    const [header, seal] = firstRows(valueOf(results, results.report.tables[0].value), 2);
    expect([header.at(-1), seal[0]]).toEqual(["lost by 1,000 hours", "seal"]);
    expect(seal.at(-1)).toBeNear(expected.censoring.lostToSeals);
    expect(figures.Causes).toBe(2);
  });

  test("unlisted survivors count", async () => {
    const rows = rowsOf({ hours, cause: hours.map(() => "seal") });
    const { figures } = await preview("failure-modes", rows, { running: 30, runningAge: 2500 });
    expect(figures["B10, all causes (hours)"]).toBeNear(expected.censoring.survivors);
  });
});

describe("component lives", () => {
  test("a column that numbers the machines is no part", async () => {
    const { data, before } = expected.componentLives;
    const numbered = data.map((row, i) => [i || "machine", ...row]);
    expect((await figuresOf("component-lives", numbered)).figures["B10 of typical wear"]).toBeNear(before);
  });

  test("suspension marks reach the first failure", async () => {
    const rows = rowsOf({
      pump: hours,
      fan: hours.map((h, i) => 2 * h + i),
      "pump status": failed.map((hasFailed) => (hasFailed ? "F" : "S")),
      "fan status": hours.map(() => "F"),
    });
    expect((await figuresOf("component-lives", rows)).figures["B10 of the first failure"]).toBeNear(
      expected.censoring.status,
    );
  });

  test("the published study's duplicate parts are pointed out", async () => {
    expect((await preview("component-lives", caseStudy("machines-synthetic"))).caution).toContain(
      "second look",
    );
  });
});

test("a voltage gets the inverse power relation, and a second stress the combined one", async () => {
  const { data } = expected.acceleratedTest;
  const volts = data.map((row, i) => (i ? row : ["voltage", ...row.slice(1)]));
  expect((await preview("accelerated-test", volts, { useStress: 60 })).figures).toHaveProperty(
    "Power exponent",
  );
  const both = data.map((row, i) => [...row, i ? 10 + 5 * (i % 2) : "voltage"]);
  const { figures } = await preview("accelerated-test", both, { useStress: 60, secondUseStress: 5 });
  expect([figures["Activation energy (eV)"], figures["Power exponent"]]).toEqual([
    expect.any(Number),
    expect.any(Number),
  ]);
});

test("90% reliability with 90% confidence takes the textbook 22 units, or 38 with one failure", async () => {
  expect((await preview("test-plan", undefined)).headline).toBe(
    "Test 22 units for one mission each. If none fails, you have shown 90% reliability with 90% confidence.",
  );
  expect((await preview("test-plan", undefined, { allowedFailures: 1 })).figures["Units to test"]).toBe(38);
});
