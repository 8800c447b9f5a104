import { firstRows } from "../../analysis/formula/value";
import { checkInterval } from "../../analysis/questions/checkInterval";
import { mtbfTest } from "../../analysis/questions/mtbfTest";
import { spares } from "../../analysis/questions/spares";
import { valueOf } from "../../analysis/report/results";
import { call, cellAt, column } from "../support/formula";
import { headlineAndFigures } from "./headlineAndFigures";
import { draftOf, previewOf, rowsOf } from "./support";

const preview = (...args: Parameters<typeof draftOf>) => previewOf(draftOf(...args));
const figuresOf = (...args: Parameters<typeof draftOf>) => headlineAndFigures(draftOf(...args));
const tablesOf = ({ results }) =>
  results.report.tables.map(({ value }) => firstRows(valueOf(results, value), Infinity));
const COSTS = { plannedCost: 1, failureCost: 5 };
const LIVES = [410, 470, 520, 560, 590, 620, 650, 680, 700, 730, 760, 810, 880, 950];
const REGISTER = rowsOf({
  Serial: [...LIVES, 1, 2, 3].map((_, i) => `U${i}`),
  Hours: [...LIVES, 100, 640, 900],
  Status: [...LIVES.map(() => "F"), "S", "S", "S"],
});
const MODEL = call(
  "WEIBULL.MLE",
  REGISTER.map(([, ...cells]) => cells),
);

/** Three pumps. A's last change was planned, 600 days before the end; B's was on the last day; C's 50 days before. */
const END = 46_000;
const ORDERS = [
  ["Asset", "Date", "Order type"],
  ...Object.entries({ A: 600, B: 0, C: 50 }).flatMap(([asset, age], i) => {
    let day = END - age;
    return [...LIVES.filter((_, k) => k % 3 === i), 0].map((life, k) => {
      const row = [asset, day, asset === "A" && k === 0 ? "Preventive" : "Corrective"];
      day -= life;
      return row;
    });
  }),
];

describe("when to replace", () => {
  test("it gives the range of the best age, and lists the units past it, oldest first", async () => {
    const found = await preview("replacement-age", REGISTER, COSTS);
    const [, age, lower, upper] = call("COST.RISK", MODEL, 1, 5)[1];
    expect(found.headline).toContain(
      `between ${lower.toFixed()} and ${upper.toFixed()} hours. Due now: 2 running units.`,
    );
    expect(found.caution).toBe("");
    const [policies, due] = tablesOf(found);
    expect(due.slice(1)).toEqual([
      ["U16", 900, expect.closeTo(900 - age), 1],
      ["U15", 640, expect.closeTo(640 - age), 1],
    ]);
    expect(policies[3].slice(1, 3)).toBeNear(
      call("COST.OPT", MODEL, 1, 5, "block")
        .slice(0, 2)
        .map(([, value]) => value),
    );
  });

  test("three failures get no advice, and no unit is called overdue", async () => {
    const found = await preview(
      "replacement-age",
      rowsOf({ Hours: [310, 540, 720, 900], Status: [..."FFFS"] }),
      COSTS,
    );
    expect(found.headline).toContain("do not show that replacing early pays");
    expect(found.caution).not.toContain("fisher");
    expect(found.figures["Best replacement age (hours)"]).toBeLessThan(900);
    expect(tablesOf(found)[1][1][0]).toBe("none");
  });

  test("an analysis from version 1 keeps its age, and counts ages typed as text among the due", async () => {
    const rows = REGISTER.map(([serial, hours, status]) => [serial, String(hours), status]);
    const { figures } = await headlineAndFigures({
      ...(await draftOf("replacement-age", rows, COSTS)),
      isReleased: true,
    });
    expect(figures["Best replacement age (hours)"]).toBeNear(cellAt(call("COST.OPT", MODEL, 1, 5), "age"));
    expect(figures["Running units past the advised age"]).toBe(2);
  });

  test("blocks are advised where they are cheaper for each unit", async () => {
    expect((await preview("replacement-age", REGISTER, { ...COSTS, blockCost: 0.3 })).headline).toContain(
      "together every",
    );
  });

  test("a yearly discount is turned into one per unit of age", async () => {
    const { figures } = await figuresOf("replacement-age", REGISTER, {
      ...COSTS,
      discount: 0.1,
      agePerYear: 200,
    });
    expect(figures["Best replacement age (hours)"]).toBeNear(
      cellAt(call("COST.OPT", MODEL, 1, 5, null, Math.log(1.1) / 200), "age"),
    );
  });

  test("of work orders, a life that a planned change ended is not listed as running", async () => {
    const [, due] = tablesOf(await preview("replacement-age", ORDERS, COSTS, ["Date"]));
    expect(due.slice(1).map((row) => row.slice(0, 2))).toEqual([["A", 600]]);
  });
});

describe("spares", () => {
  test("each asset of a log has one unit in service, also one fitted on the last day", async () => {
    const { figures } = await figuresOf(spares, ORDERS, { horizon: 500 }, ["Date"]);
    const model = call(
      "WEIBULL.MLE",
      column([...LIVES, 600, 50]),
      column([...LIVES.map((_, i) => Number(i > 0)), 0, 0]),
    );
    const needed = call("SPARES.NEEDED", model, column([600, 0, 50]), 500, column([1, 1, 1]));
    expect([figures["Units in service"], figures["Expected demand"], figures["Spares to stock"]]).toBeNear([
      3,
      needed[0][1],
      needed[1][1],
    ]);
  });

  test("planned changes and further units add to the demand", async () => {
    const found = await preview(spares, REGISTER, {
      horizon: 200,
      replaceAt: 700,
      furtherUnits: 10,
      furtherAge: 300,
    });
    const needed = call(
      "SPARES.NEEDED",
      MODEL,
      column([100, 640, 900, 300]),
      200,
      column([1, 1, 1, 10]),
      0.95,
      700,
    );
    expect(found.figures["Expected demand"]).toBeNear(needed[0][1]);
    expect(found.headline).toMatch(
      /^Hold \d spares .* next 200 hours. The 13 units .* planned changes at 700 hours.$/,
    );
    expect(found.figures["Chance of running out"]).toBeLessThanOrEqual(0.05);
  });

  test("failures alone do not tell the fleet, so it is asked", async () => {
    const rows = rowsOf({ Hours: LIVES });
    await expect(preview(spares, rows, { horizon: 200 })).rejects.toThrow(/whole number, 1 or more/);
    expect(
      (await figuresOf(spares, rows, { horizon: 200, furtherUnits: 40 })).figures["Units in service"],
    ).toBe(40);
  });
});

test("an MTBF test with no failure allowed takes ln 10 MTBFs at 90%", async () => {
  const { figures, headline } = await preview(mtbfTest, undefined, {
    mtbf: 1000,
    unitsOnTest: 4,
    unit: "hours",
  });
  expect(Object.values(figures)).toBeNear([1000 * Math.LN10, 250 * Math.LN10, Math.sqrt(0.1)]);
  expect(headline).toContain("2,303 hours in all: 576 hours on each of 4 units");
});

test("a standby check keeps the availability asked for", async () => {
  const { figures } = await preview(checkInterval, undefined, { meanLife: 120, availability: 0.95 });
  const [interval, found] = Object.values(figures) as number[];
  expect([found, (120 * found) / interval]).toBeNear([-Math.expm1(-interval / 120), 0.95]);
});
