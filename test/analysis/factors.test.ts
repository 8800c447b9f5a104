// Expected values: R, by examples/data/bearings.R and treads.R, and test/fixtures/factors/make.R.
import { valueOf } from "../../analysis/report/results";
import { firstRows } from "../../analysis/formula/value";
import { withTables } from "../../analysis/answers/draft";
import { openQuestions } from "../../analysis/answers/open";
import { Study } from "../../analysis/answers/study";
import { misreadings } from "../../analysis/reading/released";
import reference from "../fixtures/factors/reference.json";
import { caseStudy } from "../support/formula";
import { headlineAndFigures } from "./headlineAndFigures";
import { draftOf, previewOf, rowsOf, tableOf } from "./support";

const asked = async (draft) =>
  openQuestions(new Study(await draft)).map(({ id, suggested }) => [id, suggested]);
const withColumn = (rows, heading, of) => rows.map((row, i) => [...row, i > 0 ? of(row, i) : heading]);

describe("what makes it last longer", () => {
  const bearings = caseStudy("bearings");
  const whatIf = { whatIfSupplier: "B", whatIfSite: "Mill", whatIfLoadkN: 20 };

  test("leaves out what is no factor, asks nothing, and answers the what-if", async () => {
    const costed = withColumn(bearings, "Repair cost", (_, i) => 100 + (i % 7));
    const draft = draftOf(
      "life-factors",
      withColumn(costed, "Plant", () => "Main"),
      whatIf,
    );
    expect(await asked(draft)).toEqual([]);
    const { headline, figures, caution } = await previewOf(draft);
    expect(headline).toBe(
      "Load (kN) matters most (p\u00a0<\u00a00.001). With Load (kN) higher by 10, it lasts 0.724 times as long, between 0.637 and 0.824, at the same Supplier and Site. Records show association, not cause.",
    );
    expect([figures["What if: B10 life (hours)"], caution]).toEqual([expect.closeTo(3287.3756, 2), ""]);
  });

  test("numbers that name lines are levels, and a row with an empty factor is left out and counted", async () => {
    const lines = bearings.map(([, supplier, , , ...life], i) => [
      i > 0 ? " ABC".indexOf(supplier) : "Line",
      ...life,
    ]);
    const { headline, caution } = await previewOf(draftOf("life-factors", [...lines, ["", 5, "Failed"]]));
    expect(headline).toMatch(/^Line matters .* Line #2 lasts 1\.\d+ times as long as #1, between/);
    expect(caution).toBe("Left out 1 row with an empty factor.");
  });

  test("late entry reaches both models", async () => {
    const { load, site, time, status, entry } = reference.data;
    const rows = rowsOf({ load, site, Hours: time, Status: status, "Entry age": entry });
    const { figures } = await previewOf(draftOf("life-factors", rows));
    expect(figures.Shape).toBeNear(Math.exp(reference.late.estimates[4]));
    expect((await previewOf(draftOf("life-factors", rows, { model: "cox" }))).headline).toMatch(
      /fails [\d.]+ times as often/,
    );
  });
});

describe("when will it wear out", () => {
  const { unit, age, reading, paths } = reference.wear;
  const ages = age.slice(0, 4);
  const block = [0, 4, 8].map((from) => reading.slice(from, from + 4));
  const wide = (headings) => [["Probe", ...headings], ...block.map((row, i) => [`u${i + 1}`, ...row])];
  const meanLife = paths.linear.reduce((total, [life]) => total + life, 0) / 3;
  const answers = { limit: 8, path: "linear", distribution: "exponential" };

  test.each([
    ["long", rowsOf({ Riss: reading, Stunden: age, Probe: unit }), {}, "hours"],
    [
      "long, by date",
      rowsOf({
        Date: age.map((days) => 45_000 + days),
        Pipe: unit,
        Installed: age.map(() => 45_000),
        Loss: reading,
      }),
      {},
      "days",
    ],
    ["a column for each age", wide(ages.map((hours) => `${hours} h`)), {}, "hours"],
    ["a column for each date", wide(ages.map((days) => 45_001 + days)), { newOn: 45_001 }, "days"],
    [
      "dates as text",
      wide(["25/03/2023", "09/04/2023", "24/04/2023", "24/05/2023"]),
      { newOn: 45_000 },
      "days",
    ],
    [
      "a column for each unit",
      rowsOf({ Cycles: ages, u1: block[0], u2: block[1], u3: block[2] }),
      {},
      "cycles",
    ],
  ])("%s", async (_, rows, more, ageUnit) => {
    const draft = draftOf("wear-out", rows, { ...answers, ...more }, ["Date", "Installed"]);
    expect(await asked(draft)).toEqual([]);
    expect((await previewOf(draft)).figures[`Median life (${ageUnit})`]).toBeNear(meanLife * Math.LN2);
  });

  test("a unit may take two columns to name", async () => {
    const treads = caseStudy("treads").map(([tyre, ...rest], i) =>
      i > 0
        ? [
            `Truck ${Number(tyre.slice(1)) % 4}`,
            ["front", "middle", "rear"][Number(tyre.slice(1)) % 3],
            ...rest,
          ]
        : ["Truck", "Axle", ...rest],
    );
    const { figures, headline } = await previewOf(draftOf("wear-out", treads, { limit: 3 }));
    expect(figures["B10 life (km)"]).toBeNear(86_811.633);
    expect(headline).toMatch(/16,652 km past the oldest reading.*“Truck 2 middle”, 5,137 km after/);
  });
});

describe("an accelerated test", () => {
  const hours = [3900, 5700, 8000, 1300, 2100, 2900];
  const sheet = (heading, [low, high]) =>
    rowsOf({ [heading]: [low, low, low, high, high, high], Vida: hours });
  // R: survreg(Surv(hours) ~ I(1 / (8.617333262e-5 * kelvin))), at 393.15 and 423.15 K.
  const ENERGY = 0.484921728;

  test.each([
    ["Temperatura (K)", [393.15, 423.15], []],
    ["Ofen °F", [248, 302], []],
    ["Temp", [120, 150], []],
    ["Temp", [393.15, 423.15], [["temperatureUnit", "K"]]],
    ["Temp", [248, 302], [["temperatureUnit", "F"]]],
    [
      "Sıcaklık",
      [393.15, 423.15],
      [
        ["relation", "arrhenius"],
        ["temperatureUnit", "K"],
      ],
    ],
  ])("reads “%s” of %j", async (heading, levels, questions) => {
    const draft = draftOf("accelerated-test", sheet(heading, levels), { useStress: 0.9 * levels[0] });
    expect(await asked(draft)).toEqual(questions);
    expect((await headlineAndFigures(draft)).figures["Activation energy (eV)"]).toBeNear(ENERGY);
  });

  test("by inspections gives no life of its own to a level at which nothing failed", async () => {
    const rows = [
      ["Temp (°C)", "Start", "End", "Count"],
      [80, 2500, "", 5],
      [80, 3000, "", 15],
      ...[120, 150].flatMap((level, i) => [
        [level, 500, 1000, 2 + 6 * i],
        [level, 1000, 2000, 5 + i],
        [level, 2000, "", 9 - 6 * i],
      ]),
    ];
    const { results } = await previewOf(draftOf("accelerated-test", rows, { useStress: 50 }));
    const levels = firstRows(valueOf(results, results.report.tables[0].value), 9).slice(2);
    expect(levels.map((row) => [row[0], row.at(-1) !== ""])).toEqual([
      [80, false],
      [120, true],
      [150, true],
    ]);
  });

  test("one stored in version 1 stays in °C, and says so", async () => {
    const draft = {
      ...(await draftOf("accelerated-test", sheet("Temp (K)", [393, 423]), { useStress: 323 })),
      isReleased: true,
    };
    const asCelsius = await headlineAndFigures(
      draftOf("accelerated-test", sheet("Temp (°C)", [393, 423]), { useStress: 323 }),
    );
    expect((await previewOf(draft)).figures).toEqual(asCelsius.figures);
    expect(misreadings(new Study(draft))).toEqual(["“Temp (K)” is read in °C, but looks like K."]);
  });

  test.each([
    ["End", [100, 160, 200, 260]],
    ["Start (h)", [0, 100, 160, 200]],
    ["Duration", [100, 60, 40, 60]],
  ])("stepped, with each step's “%s”", async (heading, ages) => {
    const { profile, time, status, estimates } = reference.step;
    const steps = [
      [heading, "Temperature", "Volts"],
      ...profile.map(([, ...stresses], i) => [ages[i], ...stresses]),
    ];
    const tables = await Promise.all(
      [steps, rowsOf({ Hours: time, Status: status })].map((rows) => tableOf(rows)),
    );
    const draft = withTables(
      await draftOf("accelerated-test", undefined, { useStress: 60, secondUseStress: 8 }),
      tables,
    );
    const { figures } = await previewOf(draft);
    expect([figures["Activation energy (eV)"], figures["Power exponent"], Math.log(figures.Shape)]).toBeNear(
      estimates.slice(1),
    );
  });

  test("the stress at each failure of a stepped test is not taken in silence for a constant one", async () => {
    const rows = rowsOf({
      Volts: [20, 20, 30, 30, 30, 40, 40, 40],
      Hours: [72, 90, 124, 139, 147, 154, 161, 173],
    });
    expect((await previewOf(draftOf("accelerated-test", rows, { useStress: 12 }))).caution).toMatch(
      /raised in steps/,
    );
  });
});
