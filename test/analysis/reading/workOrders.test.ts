// Generated logs. The expected lives are the gaps that each log was made from.
import { boxAddress } from "../../../analysis/address";
import { unitsInService } from "../../../analysis/questions/shared/inService";
import { Calculator } from "../../../analysis/formula/calculator";
import { call } from "../../../analysis/formula/expr";
import { date, iso, livesOf, load, read, sheetOf, sorted, UNITS } from "./records";

const NEW = 30_000;
const ASSETS = ["K-1", "K-2", "K-3", "K-4", "K-5"];

/** Each unit's life is the gap before an order. `at` counts from when all the assets were new. */
const ORDERS = ASSETS.flatMap((asset, a) => {
  let at = 0;
  return UNITS.slice(8 * a, 8 * a + 8).map(({ life, i }, k) => ({
    asset,
    at: (at += life),
    life,
    isFirst: k === 0,
    failed: i % 4 > 0,
  }));
})
  .sort((a, b) => a.at - b.at)
  .map((order, i) => ({ ...order, number: 410_000 + 7 * i }));
const END = ORDERS.at(-1).at;

const ended = (orders) => orders.map(({ life, failed }) => [life, failed ? "F" : "S"]);
const open = (until) =>
  ASSETS.map((asset) => [until - ORDERS.findLast((order) => order.asset === asset).at, "S"]).filter(
    ([age]) => age,
  );
const LATER = ended(ORDERS.filter(({ isFirst }) => !isFirst));

const asset = (order) => order.asset;
const day = (order) => date(NEW + order.at);
const kind = (failed, planned) => (order) => (order.failed ? failed : planned);
const log = (columns, orders = ORDERS) => sheetOf(columns, orders);
const LOG = log({
  WO: (order) => order.number,
  Equipment: asset,
  Raised: day,
  Type: kind("Breakdown", "PM"),
});

test.each([
  ["English", LOG],
  [
    "minutes that recur, and an asset under its own name",
    log({
      Class: kind("Breakdown", "Planned"),
      Filler: asset,
      "Labour mins": (o) => 10 * (o.life % 13),
      Done: day,
    }),
  ],
  ["newest first", [LOG[0], ...LOG.slice(1).reverse()]],
  [
    "German",
    log({
      Auftrag: (o) => o.number,
      Datum: (o) => iso(NEW + o.at),
      Anlage: asset,
      Auftragsart: kind("Störung", "Wartung"),
      Stillstandszeit: (o) => o.life % 9,
    }),
  ],
  [
    "Spanish",
    log({
      Máquina: asset,
      Fecha: day,
      Tipo: kind("Correctivo", "Preventivo"),
      Planta: (o) => (o.asset < "K-3" ? "Norte" : "Sur"),
      Coste: (o) => o.life,
    }),
  ],
  [
    "a start and a finish",
    log({
      Asset: asset,
      Finish: (o) => date(NEW + o.at + (o.life % 3)),
      Start: day,
      Type: kind("Corrective", "Preventive"),
      Status: () => "Closed",
    }),
  ],
  ["unknown headings", log({ Urządzenie: asset, Dnia: day, Rodzaj: kind("CM", "PM") })],
])("%s: the end and the start are asked", async (_, rows) => {
  expect(await read(load(rows))).toMatchObject({
    lives: sorted([...LATER, ...open(END)]),
    asked: ["asOf", "assetStart"],
    problems: [],
  });
});

test("hours that are a sliver of the time between failures are no lives", async () => {
  const rows = log({ Equipment: asset, "Failed on": day, "Hours idle": (order) => 1 + (order.life % 9) });
  const lives = [...LATER.map(([life]) => [life, "F"]), ...open(END)];
  expect(await read(load(rows))).toMatchObject({ lives: sorted(lives), asked: ["asOf", "assetStart"] });
});

test("a word that is not known, beside a downtime, does not hide the log", async () => {
  const rows = log({
    Job: (o) => o.number,
    Machine: asset,
    Reported: day,
    Class: kind("Breakdown", "Zyklus"),
    "Hrs down": (o) => o.life % 9,
  });
  expect((await read(load(rows))).lives).toEqual(sorted([...LATER, ...open(END)]));
});

test("in a log of fittings and removals, only the time in service is a life", async () => {
  const events = UNITS.flatMap(({ serial, start, end, fate }) => [
    [`P-${serial}`, date(start), "Installed"],
    ...(fate === "running"
      ? []
      : [[`P-${serial}`, date(end), fate === "failed" ? "Failed" : "Removed for upgrade"]]),
  ]);
  expect((await read(load([["Pump", "Date", "Event"], ...events]))).lives).toEqual(livesOf(UNITS));
});

test("inspections renew nothing", async () => {
  const rows = [...LOG, ...ASSETS.map((name, i) => [500_000 + i, name, date(NEW + 4000), "Inspection"])];
  const { lives, reading } = await read(load(rows));
  expect(lives).toEqual(sorted([...LATER, ...open(END)]));
  expect(reading).toContain("Other orders (Inspection) renew nothing.");
});

test("a known start gives the first lives, and brings up the assets with no orders", async () => {
  const answers = { asOf: iso(NEW + END + 50), assetStart: "date", newOnDate: iso(NEW) };
  const lives = [...ended(ORDERS), ...open(END + 50)];
  expect(await read(load(LOG), answers)).toMatchObject({ lives: sorted(lives), asked: ["running"] });
  expect((await read(load(LOG), { ...answers, running: 2 })).lives).toEqual(
    sorted([...lives, [END + 50, "S"], [END + 50, "S"]]),
  );
});

test("the start may stand in the log, or in a list of assets given first or second", async () => {
  const lives = [...ended(ORDERS), ...open(END)];
  const own = log({
    Pump: asset,
    Commissioned: () => date(NEW),
    Date: day,
    Type: kind("Failure", "Planned"),
  });
  expect((await read(load(own))).lives).toEqual(sorted(lives));
  const list = [["Equipment", "Installed"], ...[...ASSETS, "K-6"].map((name) => [name, date(NEW)])];
  for (const order of [1, -1]) {
    const tables = [load(LOG), load(list, { sheet: "Assets" })];
    expect(await read(order > 0 ? tables : tables.reverse())).toMatchObject({
      lives: sorted([...lives, [END, "S"]]),
      asked: ["asOf"],
    });
  }
});

test("each part of each asset has its own history", async () => {
  const rows = log({
    Truck: (o) => (o.asset < "K-4" ? "T1" : "T2"),
    Component: (o) => `part ${o.asset}`,
    Date: day,
    Type: kind("Repair", "Scheduled"),
  });
  const { lives, cautions } = await read(load(rows));
  expect(lives).toEqual(sorted([...LATER, ...open(END)]));
  expect(cautions).toContain("5 kinds of “Component” are taken together");
});

test("the running units are the last life of each asset, and no planned change", async () => {
  const { study } = await read(load(LOG), { asOf: iso(NEW + END + 50) });
  const { counts } = unitsInService(study);
  expect((await new Calculator().evaluate(call("SUM", counts))).cells).toEqual([ASSETS.length]);
});

describe("by meter", () => {
  const closing = ASSETS.map((name) => ({ asset: name, at: END + 10, closes: true }));
  const withClosing = (failed, planned, last) => (order) =>
    order.closes ? last : kind(failed, planned)(order);

  test("records end at each asset's last reading", async () => {
    const rows = log(
      {
        Véhicule: asset,
        "Compteur (km)": (o) => o.at,
        Nature: withClosing("Correctif", "Préventif", "Relevé"),
      },
      [...ORDERS, ...closing],
    );
    expect(await read(load(rows))).toMatchObject({
      lives: sorted([...LATER, ...open(END + 10)]),
      asked: ["assetStart"],
    });
  });

  test("or at its reading today, where each order repeats that", async () => {
    const rows = log({
      Van: asset,
      "Odometer now": () => END + 10,
      "Odometer at job": (o) => o.at,
      Type: kind("Corrective", "Preventive"),
    });
    expect(await read(load(rows))).toMatchObject({
      lives: sorted([...LATER, ...open(END + 10)]),
      asked: ["assetStart"],
    });
  });

  test("but not at that of another meter", async () => {
    const rows = log({
      Van: asset,
      "Current engine hours": () => END + 10,
      Odometer: (o) => o.at,
      Type: kind("Corrective", "Preventive"),
    });
    expect((await read(load(rows))).reading).toMatch("“Current engine hours” was not used");
  });

  test("ages at repair, each asset closed by a 0, count from new", async () => {
    const rows = log({ Engine: asset, Days: (o) => o.at, Event: withClosing(1, 1, 0) }, [
      ...ORDERS,
      ...closing,
    ]);
    expect((await read(load(rows))).lives).toEqual(
      sorted([...ORDERS.map(({ life }) => [life, "F"]), ...open(END + 10)]),
    );
  });

  test("a meter that runs backwards is named by its cell", async () => {
    const rows = log({
      Bus: asset,
      Date: day,
      Odometer: (o) => (o === ORDERS[30] ? 5 : o.at),
      Type: kind("Corrective", "Preventive"),
    });
    const { problems } = await read(load(rows), { at: "Odometer" });
    expect(problems.map(({ cell, message }) => `${boxAddress(cell)} ${message}`)).toEqual([
      expect.stringMatching(/^C32 is less than C\d+, an earlier reading/),
    ]);
  });
});

test("lives listed by machine are no history, sorted or not", async () => {
  const byLife = ORDERS.toSorted((a, b) => a.life - b.life);
  for (const orders of [ORDERS, byLife]) {
    const rows = log(
      { Machine: asset, Hours: (order) => order.life, Status: kind("Failed", "Suspended") },
      orders,
    );
    expect(await read(load(rows))).toMatchObject({ lives: sorted(ended(ORDERS)), asked: [] });
  }
});
