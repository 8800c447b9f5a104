// Registers of the same generated units, by date and by meter.
import { boxAddress } from "../../../analysis/address";
import { date, iso, livesOf, load, read, sheetOf, TODAY, UNITS } from "./records";

const LIVES = livesOf(UNITS);
const serial = (unit) => `P-${unit.serial}`;
const reason =
  (failed, planned, running = "") =>
  (unit) =>
    ({ failed, planned, running })[unit.fate];
const register = (
  write,
  open: unknown = "",
  [start, end, why] = ["Installed", "Removed", "Reason"],
  reasons = reason("Failed", "Scheduled"),
) =>
  sheetOf({
    Tag: serial,
    [start]: (unit) => write(unit.start),
    [end]: (unit) => (unit.fate === "running" ? open : write(unit.end)),
    [why]: reasons,
  });
const spelt = (locale, options) => (serial) =>
  new Date(iso(serial)).toLocaleDateString(locale, { ...options, timeZone: "UTC" });

test.each([
  [
    "headings that both end in on",
    register(date, date(1), ["Lit on", "Went dark on", "Reason"]).map(([tag, start, end, why]) => [
      end,
      tag,
      start,
      why,
    ]),
  ],
  ["real dates", register(date)],
  ["ISO text", register(iso)],
  ["the day first", register(spelt("en-GB", {}))],
  ["the month first", register(spelt("en-US", {}))],
  [
    "German, in words",
    register(
      spelt("de-DE", { dateStyle: "long" }),
      "",
      ["Einbaudatum", "Ausbaudatum", "Ausbaugrund"],
      reason("Ausfall", "geplanter Tausch"),
    ),
  ],
  [
    "Portuguese, in words",
    register(
      spelt("pt-BR", { dateStyle: "long" }),
      "-",
      ["Instalação", "Retirada", "Motivo"],
      reason("Quebra", "Preventiva"),
    ),
  ],
  [
    "French",
    register(
      spelt("fr-FR", {}),
      "en service",
      ["Mise en service", "Dépose", "Motif"],
      reason("Panne", "Maintenance programmée"),
    ),
  ],
  [
    "Spanish",
    register(date, "", ["Fecha de alta", "Fecha de baja", "Motivo"], reason("Avería", "Cambio programado")),
  ],
  ["digits", register((day) => Number(iso(day).replaceAll("-", "")), 0)],
  ["serial numbers with no format", register((day) => day, "", ["Install date", "Removal date", "Reason"])],
  ["the year 9999 for never", register(date, date(2_958_465))],
  ["1900 for never", register(iso, "1900-01-01")],
  [
    "ways to fail among the reasons",
    register(date, "", undefined, (unit) => reason(["Worn", "Seal leak"][unit.i % 2], "Upgrade")(unit)),
  ],
  [
    "short forms",
    register(date, "", undefined, (unit) => reason(["UNSCHED", "u/s"][unit.i % 2], "Sched.")(unit)),
  ],
  [
    "a failure that starts like a total",
    register(date, "", undefined, reason("Totalausfall", "Planm. Tausch")),
  ],
  [
    "a total loss, once in a row with a gap",
    register(date, "", undefined, reason("Total failure", "Planned")).map((row, i) =>
      i === 3 ? ["", ...row.slice(1)] : row,
    ),
  ],
  [
    "the start of a malfunction",
    sheetOf({
      "Malfunct. start": (u) => (u.fate === "running" ? "" : date(u.end)),
      "Start-up date": (u) => date(u.start),
      Reason: reason("Failed", "Scheduled"),
    }),
  ],
  ["unknown headings", register(date, "", ["Zamontowano", "Zdjęto", "Powód"])],
  [
    "a date of purchase, and one of the warranty's end",
    sheetOf({
      Purchased: (u) => date(u.start - 30),
      Fitted: (u) => date(u.start),
      "Warranty expires": (u) => date(u.start + 730),
      Off: (u) => (u.fate === "running" ? "" : date(u.end)),
      Status: reason("Failed", "Removed", "Running"),
    }),
  ],
  [
    "a date of failure beside one of removal",
    sheetOf({
      Installed: (u) => date(u.start),
      "Failure date": (u) => (u.failed ? date(u.end) : ""),
      "Removal date": (u) => (u.fate === "planned" ? date(u.end) : ""),
    }),
  ],
  [
    "hours for the failed alone",
    sheetOf({
      Installed: (u) => date(u.start),
      Removed: (u) => (u.fate === "running" ? "" : date(u.end)),
      "Hours at failure": (u) => (u.failed ? 24 * u.life : ""),
      Reason: reason("Failed", "Sold"),
    }),
  ],
])("%s: only the end of the records is asked", async (_, rows) => {
  const { lives, questions, problems } = await read(load(rows));
  expect({ lives, problems }).toEqual({ lives: LIVES, problems: [] });
  expect(questions).toMatchObject([{ id: "asOf", suggested: "2026-10-31" }]);
});

test.each(["Reason", "Why pulled"])(
  "an unknown word under “%s”, beside one failure and a plan, is suggested as planned",
  async (why) => {
    const reasons = (unit) => reason("Confirmed fault", ["Upgrade", "Xyzzy"][unit.i % 2])(unit);
    const { lives, asked } = await read(load(register(date, "", ["Installed", "Removed", why], reasons)));
    expect([lives, asked.length]).toEqual([LIVES, 2]);
  },
);

test("an unknown word beside a way to fail and a plan is suggested as a failure", async () => {
  const reasons = (unit) => reason(["Leak", "Loss of rotation"][unit.i % 2], "Scheduled")(unit);
  expect((await read(load(register(date, "", undefined, reasons)))).lives).toEqual(LIVES);
});

test("of two dates that both say since, the later is suggested as the end if many rows lack it", async () => {
  const rows = register(date, "", ["In service since", "Idle since", "Reason"]);
  expect(await read(load(rows))).toMatchObject({ lives: LIVES, problems: [] });
});

test("the reading is said back", async () => {
  const rows = register(date).map((row, i) => [...row, i ? "North" : "Site"]);
  expect((await read(load(rows))).reading).toBe(
    "40 units from Data!A1:E41. Age is “Removed” less “Installed”. 16 failed (Failed); 8 were removed (Scheduled); 16 still ran on 31 Oct 2026. “Site” was not used.",
  );
});

test("dates typed as text line up with real ones in a workbook that counts from 1904", async () => {
  const rows = register((day) => (day % 2 ? iso(day) : date(day - 1462)));
  expect(await read(load(rows, { dateShift: 1462 }))).toMatchObject({
    lives: LIVES,
    questions: [{ suggested: "2026-10-31" }],
  });
});

test("dates that Excel converted the wrong way round are put right", async () => {
  const halfConverted = (day) => {
    const [year, month, dayOfMonth] = iso(day).split("-").map(Number);
    return dayOfMonth > 12
      ? `${dayOfMonth}/${month}/${year}`
      : date(Date.UTC(year, dayOfMonth - 1, month) / 86_400_000 + 25_569);
  };
  expect(await read(load(register(halfConverted)))).toMatchObject({
    lives: LIVES,
    asked: ["swappedDates", "asOf"],
  });
});

test("units that end on the day of the export are asked about", async () => {
  const units = UNITS.slice(1).filter(({ fate }) => fate !== "planned");
  const rows = sheetOf({ Start: (unit) => date(unit.start), End: (unit) => date(unit.end) }, units);
  expect(await read(load(rows))).toMatchObject({ lives: livesOf(units), asked: ["lastDay"] });
});

test("removals with no reason are failures, with a caution", async () => {
  expect((await read(load(register(date).map((row) => row.slice(0, 3))))).cautions).toContain(
    "Every unit with a “Removed” was read as failed",
  );
});

test("a failure with no date, and a date that is none, are named by their cells", async () => {
  const rows = register(iso);
  [rows[1][2], rows[3][1]] = ["", "31/02/2024"];
  expect(
    (await read(load(rows))).problems.map(({ cell, message }) => `${boxAddress(cell)} ${message}`),
  ).toEqual([
    "C2 is empty, but “Reason” says “Failed”. Enter when it failed.",
    'B4 is "31/02/2024", which is no date. Correct it or clear the cell.',
  ]);
});

test("a unit dated after the end of the records moves that end, with a caution", async () => {
  const rows = [...register(date), ["P-1", date(TODAY + 10), "", ""]];
  const { lives, cautions } = await read(load(rows), { asOf: "2026-10-31" });
  expect(lives).toEqual(
    livesOf(UNITS.map((unit) => ({ ...unit, life: unit.life + (unit.fate === "running" ? 10 : 0) }))),
  );
  expect(cautions).toContain("dates after “Records run until”");
});

describe("by meter", () => {
  const fitted = (unit) => 20_000 + 731 * unit.i;
  const reached = (unit) => fitted(unit) + unit.life;

  test("a life is the difference of two readings, or of the first and today's", async () => {
    const rows = sheetOf({
      Tyre: serial,
      "km at fitting": fitted,
      "km at removal": (unit) => (unit.fate === "running" ? "" : reached(unit)),
      "Current km": (unit) => (unit.fate === "running" ? reached(unit) : ""),
      Reason: reason("Burst", "Sold"),
    });
    expect(await read(load(rows))).toMatchObject({ lives: LIVES, asked: [] });
  });

  test("one column may hold the last reading of every unit", async () => {
    const rows = sheetOf({
      "Horímetro na montagem": fitted,
      "Horímetro final ou atual": reached,
      Ocorrência: reason("Rompeu", "Troca preventiva", "Rodando"),
    });
    expect(await read(load(rows))).toMatchObject({ lives: LIVES, asked: [] });
  });

  test("a plain start and end are asked about", async () => {
    const rows = sheetOf({
      "Start hours": fitted,
      "End hours": reached,
      Status: (unit) => (unit.failed ? "F" : "S"),
    });
    expect(await read(load(rows))).toMatchObject({ lives: LIVES, asked: ["startIs"] });
  });
});
