// Sheets with a column or a pattern that changes the answer. Each is asked about or warned of, and its plain twin is not.
import { analyse } from "../../../analysis/analyse";
import { date, load, read, sheetOf, TODAY, UNITS } from "./records";

async function outcomeOf(question, sheets, answers = {}, accept = true) {
  const tables = await Promise.all(sheets.map((rows, i) => load(rows, { sheet: `Sheet${i + 1}` })));
  const { findings, unsettled } = await analyse(tables, { question, answers, accept });
  const { questions = [], cautions, ...rest } = findings ?? unsettled;
  return { ...rest, asked: questions.map(({ text }) => text).join(" "), cautions: cautions.join(" ") };
}

const LIVES = { Hours: (unit) => unit.life, Status: (unit) => (unit.failed ? "F" : "S") };
const inTurn =
  (...values) =>
  (unit) =>
    values[unit.i % values.length];

test.each([
  [
    "Ticket",
    inTurn("Closed", "Closed", "Cancelled", "Closed"),
    inTurn("Closed", "Refuse truck"),
    /“Cancelled” in 10 rows/,
  ],
  ["Basis", inTurn("hours", "days"), inTurn("h", "hours"), /hours and days are mixed/],
  ["On test", () => 60, () => 1, /no row lists are missing/],
  [
    "Winding",
    (unit) => (unit.i % 5 === 1 ? "x" : ""),
    (unit) => (unit.i % 2 ? "x" : ""),
    /ticked only for units/,
  ],
])("an unused “%s” is warned of only where it matters", async (heading, telling, harmless, warning) => {
  const cautionsOf = async (cell) => (await read(load(sheetOf({ ...LIVES, [heading]: cell })))).cautions;
  expect(await cautionsOf(telling)).toMatch(warning);
  expect(await cautionsOf(harmless)).toBe("");
});

test.each([
  ["Cycles (x1000)", "thousand cycles"],
  ["Life (1000 km)", "thousand km"],
  ["Hours to failure (1000 rpm)", "hours"],
  ["Hours (MIL-STD-810 test)", "hours"],
])("“%s” is in %s", async (heading, unit) => {
  const { study } = await read(load(sheetOf({ [heading]: LIVES.Hours, Status: LIVES.Status })));
  expect(study.draft.arrangement.unit(study)).toBe(unit);
});

describe("a log and a list of its assets", () => {
  const START = TODAY - 1000;
  /** Four pumps, each repaired every 100 days from `START`. D's last order is on day 500. */
  const ORDERS = [..."ABCD"].flatMap((pump, i) =>
    Array.from({ length: pump === "D" ? 5 : 10 }, (_, k) => [
      `P-${pump}`,
      date(START + 100 * (k + 1) - 7 * i * (k % 3)),
    ]),
  );
  const log = (orders = ORDERS) => [["Pump", "Date"], ...orders];
  const list = (installed, heading = "Scrapped", ofD: unknown = date(START + 550), ofOthers = "") => [
    ["Pump", "Installed", heading],
    ...[..."ABCD"].map((pump) => [`P-${pump}`, date(installed), pump === "D" ? ofD : ofOthers]),
  ];
  const spares = (assets) => outcomeOf("spares", [log(), assets], { horizon: 100 });

  test.each(["Scrapped", "Stillgelegt am", "Date sold"])(
    "an asset that left by “%s” needs no spare",
    async (heading) => {
      expect((await spares(list(START, heading))).figures["Units in service"]).toBe(3);
    },
  );

  test("one that was only last seen then does, and one that left on no stated day is warned of", async () => {
    expect((await spares(list(START, "Last seen"))).figures["Units in service"]).toBe(4);
    expect((await spares(list(START, "State", "Scrapped", "Active"))).cautions).toMatch(
      "“Scrapped” of 1 asset",
    );
  });

  test("an unknown date in the list is asked about, and not taken for the end", async () => {
    const sheets = [log(), list(START, "Overhauled", date(START + 50))];
    expect((await outcomeOf("spares", sheets, { horizon: 100 }, false)).asked).toMatch("“Overhauled”");
    expect((await spares(sheets[1])).figures["Units in service"]).toBe(4);
  });

  test("a count of earlier failures does not make periods of a log", async () => {
    const rows = log().map((row, i) => [...row, i ? (i - 1) % 10 : "Previous failures"]);
    expect((await outcomeOf("repair-trend", [rows, list(START)])).figures.Repairs).toBe(ORDERS.length);
  });

  test("a log that starts long after the assets shows no trend for that", async () => {
    const trend = (installed, accept) => outcomeOf("repair-trend", [log(), list(installed)], {}, accept);
    expect((await trend(START - 3000, false)).asked).toMatch("Do the records go back");
    expect((await trend(START - 3000, true)).headline).toMatch(/^No clear trend/);
    expect((await trend(START, false)).asked).not.toMatch("go back");
  });

  test("several lines to an order are warned of", async () => {
    const cautionsOf = async (orders) =>
      (await outcomeOf("repair-trend", [log(orders), list(START)])).cautions;
    expect(await cautionsOf([...ORDERS, ...ORDERS.slice(0, 12)])).toMatch("lines of one order");
    expect(await cautionsOf([...ORDERS, ORDERS[0]])).not.toMatch("lines of one order");
  });
});

describe("failures counted by period", () => {
  const MONTHS = [45_658, 45_689, 45_717, 45_748, 45_778, 45_809].map(date);
  const COUNTS = [
    [2, 0],
    [1, 3],
    [0, 2],
    [3, 1],
    [2, 2],
    [1, 3],
  ];
  const perPress = (more) =>
    MONTHS.flatMap((month, m) => COUNTS[m].map((count, i) => [month, `Press ${i + 1}`, count, ...more]));
  const headlineOf = async (rows) => (await outcomeOf("repair-trend", [rows])).headline;

  // 20 failures in all.
  test.each([
    ["and by asset", [["Month", "Machine", "Failures"], ...perPress([])], "0.600 asset-months"],
    [
      "and by asset, with its hours",
      [["Month", "Machine", "Failures", "Run hours"], ...perPress([500])],
      "300 hours",
    ],
    [
      "in a column for each line, with their total",
      [["Month", "Line 1", "Line 2", "Total"], ...COUNTS.map(([a, b], m) => [MONTHS[m], a, b, a + b])],
      "0.300 months",
    ],
    [
      "whose hours happen to rise",
      [["Month", "Hours", "Failures"], ...COUNTS.map(([a, b], m) => [MONTHS[m], 975 + 10 * m, a + b])],
      "300 hours",
    ],
  ])("%s", async (_, rows, mtbf) => expect(await headlineOf(rows)).toContain(`The MTBF is ${mtbf}`));
});

describe("wear", () => {
  const RATES = [1, 1.25, 2, 2.5];
  const byMeter = (start) => [
    ["Tyre", "Odometer", "Tread (mm)"],
    ...RATES.flatMap((rate, i) => [0, 1, 2, 3].map((k) => [`T${i}`, start(i) + 1000 * k, 16 - rate * k])),
  ];
  const b10 = ({ figures }) => Object.entries(figures).find(([label]) => label.startsWith("B10"))[1];

  test("by a vehicle's meter counts from each first reading", async () => {
    const [late, fromNew] = [byMeter((i) => 90_000 + 20_000 * i), byMeter(() => 0)];
    expect((await outcomeOf("wear-out", [late], { limit: 6 }, false)).asked).toMatch("far from 0");
    const plain = await outcomeOf("wear-out", [fromNew], { limit: 6 }, false);
    expect(plain.asked).toBe("");
    expect(b10(await outcomeOf("wear-out", [late], { limit: 6 }))).toBeNear(b10(plain));
  });

  test("by dated inspections leaves out a nominal size, or says why it cannot be used", async () => {
    const rows = [
      ["Point", "Nominal", "2020-03-01", "2021-03-01", "2022-03-01"],
      ...RATES.map((rate, i) => [`TML-${i}`, 16, ...[0, 1, 2].map((k) => 15.9 - rate * k)]),
    ];
    expect((await outcomeOf("wear-out", [rows], { limit: 6 })).reading).toMatch("“Nominal” was not used");
    const chosen = { limit: 6, inspections: rows[0].slice(1).join() };
    expect((await outcomeOf("wear-out", [rows], chosen)).asked).toMatch(
      "“Nominal” does not say when it was read",
    );
  });
});

describe("costs", () => {
  const rows = (costs) =>
    sheetOf(
      { Part: inTurn("Lamp", "Fan"), Hours: LIVES.Hours, Status: () => "F", Qty: inTurn(10, 1), ...costs },
      UNITS.slice(0, 12),
    );
  const ranked = (costs, accept = true) => outcomeOf("many-parts", [rows(costs)], {}, accept);

  test.each([
    ["Cost", 12 * 50],
    ["Unit cost", 6 * 11 * 50],
  ])("“%s” beside a quantity comes to %d", async (heading, total) => {
    expect((await ranked({ [heading]: () => 50 })).figures["Cost of the failures"]).toBeNear(total);
    expect((await ranked({ [heading]: () => 50 }, false)).asked.includes("whole row")).toBe(
      heading === "Cost",
    );
  });

  test("in two columns are warned of, unless a third has their total", async () => {
    const two = { "Parts cost": () => 40, "Labour cost": () => 900 };
    expect((await ranked(two)).cautions).toMatch("without “Labour cost”");
    const { cautions, figures } = await ranked({ ...two, "Total cost": () => 940 });
    expect([cautions.includes("without"), figures["Cost of the failures"]]).toEqual([false, 12 * 940]);
  });
});

describe("sales and claims", () => {
  const MONTHS = [45_658, 45_689, 45_717, 45_748];
  const claims = [
    ["Sale date", "Failure date"],
    ...UNITS.slice(0, 12).map(({ i }) => [date(MONTHS[0] + 3 * i), date(MONTHS[0] + 20 + 8 * i)]),
  ];
  const forecast = (header, cells, answers = {}) =>
    outcomeOf(
      "warranty-forecast",
      [[["Month", ...header], ...MONTHS.map((month, m) => [date(month), ...cells(m)])], claims],
      answers,
    );

  test("a stated length of warranty is the limit, and no limit is warned of", async () => {
    const stated = await forecast(["Units sold", "Warranty (years)"], () => [300, 0.5]);
    expect(stated.figures).toEqual(
      (await forecast(["Units sold"], () => [300], { warrantyLimit: 6 })).figures,
    );
    expect(stated.cautions).not.toMatch("however old");
    expect((await forecast(["Units sold"], () => [300])).cautions).toMatch("however old");
  });

  test("running totals of sales are not summed", async () => {
    expect((await forecast(["Units sold YTD"], (m) => [300 * (m + 1)])).asked).toMatch("running total");
  });
});
