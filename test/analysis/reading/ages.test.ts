// The same generated lives, written as people write them. Each must come back whole, with the questions listed.
import { date, livesOf, load, read, sheetOf, sorted, UNITS } from "./records";

const LIVES = livesOf(UNITS);
const life = (unit) => unit.life;
const serial = (unit) => unit.serial;
const either = (failed, other) => (unit) => (unit.failed ? failed : other);
const cause =
  (...names) =>
  (unit) =>
    unit.failed ? names[unit.i % names.length] : "";
const cost = (unit) => 200 + ((unit.i * 377) % 900);
const plain = sheetOf({ Serial: serial, Hours: life, Status: either("Failed", "Running") });

test.each([
  ["English", plain],
  [
    "Portuguese",
    sheetOf({ "Nº de série": serial, "Horas de uso": life, Situação: either("Falhou", "Em operação") }),
  ],
  ["Spanish", sheetOf({ Estado: either("Averiado", "Funcionando"), Equipo: serial, "Duración (h)": life })],
  ["French", sheetOf({ Repère: serial, "Durée de vie": life, État: either("Hors service", "En marche") })],
  [
    "German",
    sheetOf({ Seriennummer: serial, Betriebsstunden: life, Zustand: either("defekt", "läuft noch") }),
  ],
  ["headings that are not known", sheetOf({ Numer: serial, Przebieg: life, Uwaga: either("F", "S") })],
  ["a unit that is not known", sheetOf({ Drifttid: (u) => `${u.life} tim`, Haveri: either("Ja", "Nej") })],
  [
    "names that look like a status",
    sheetOf({ Machine: (u) => `PM/${u.serial}`, Hours: life, Why: either("Worn", "No fault") }),
  ],
  [
    "lists with and without a break",
    sheetOf({
      "Standzeit bis Bruch": (u) => (u.failed ? u.life : ""),
      "Laufzeit ohne Bruch": (u) => (u.failed ? "" : u.life),
    }),
  ],
  [
    "a rating that is headed like an age",
    sheetOf({ "Cover (months)": (u) => 12 * (1 + (u.i % 2)), Hours: life, Status: either("F", "S") }),
  ],
  [
    "lists of the burnt and the still burning",
    sheetOf({
      "Hours, still burning": (u) => (u.failed ? "" : u.life),
      "Hours, burnt out": (u) => (u.failed ? u.life : ""),
    }),
  ],
  ["survivors marked in words", sheetOf({ Hours: (u) => (u.failed ? u.life : `${u.life} (still running)`) })],
  [
    "machines named like planned work",
    sheetOf({
      Maschine: (u) => `PM${3 + (u.i % 2)}`,
      Hours: life,
      Ausfallursache: cause("Lager", "Dichtung"),
    }),
  ],
  [
    "still broken",
    sheetOf({ Hours: life, Status: (u) => (u.failed ? ["Failed", "Still broken"][u.i % 2] : "Running") }),
  ],
  ["a total on top", plain.toSpliced(1, 0, ["Whole plant", UNITS.reduce((all, u) => all + u.life, 0), ""])],
  ["no header", plain.slice(1)],
  [
    "a cost and a downtime first",
    sheetOf({ "Cost ($)": cost, "Downtime hours": (u) => u.i % 7, TTF: life, Event: either(1, 0) }),
  ],
  ["a question as the heading", sheetOf({ km: life, "Still in service?": either("No", "Yes") })],
  ["sim and não", sheetOf({ km: life, "Falhou?": either("S", "N") })],
  ["a cross for each failure", sheetOf({ Cycles: life, Failed: either("x", "") })],
  ["a legend in the heading", sheetOf({ Hours: life, "Code (1=suspended, 2=failed)": either(2, 1) })],
  [
    "a cause, and a dash for none",
    sheetOf({ Hours: life, Ausfallursache: (u) => cause("Lager", "Dichtung")(u) || "–" }),
  ],
  [
    "codes that go with a cause",
    sheetOf({ Hours: life, Status: either("Q7", "Q2"), "Failure mode": cause("Seal", "Rotor") }),
  ],
  [
    "a date for the failed alone",
    sheetOf({ Hours: life, "Failure date": (u) => (u.failed ? date(u.end) : "") }),
  ],
  [
    "a status beside the reason",
    sheetOf({
      Hours: life,
      State: (u) => (u.fate === "running" ? "In service" : "Removed"),
      Reason: (u) => ({ failed: "Leak", planned: "Overhaul" })[u.fate] ?? "",
    }),
  ],
  [
    "a remark that is the same in every row",
    sheetOf({ Hours: life, Status: either("F", "S"), Notes: () => "ok" }),
  ],
  ["marks in the cells", sheetOf({ "Life (h)": (u) => (u.failed ? u.life : `${u.life}+`) })],
  ["units in the cells", sheetOf({ Run: (u) => `${u.life} Std.`, Status: either("F", "S") })],
  [
    "durations",
    sheetOf({ Run: (u) => ({ value: u.life / 24, format: "[h]:mm:ss" }), Status: either("F", "S") }),
  ],
  [
    "titles, a row of units and footnotes",
    [
      ["Pump survey"],
      ["Exported", date(46_326)],
      [],
      plain[0],
      ["", "(h)", ""],
      ...plain.slice(1),
      [],
      ["Source: stores"],
      ["Rows", 40],
    ],
  ],
  ["an unlabelled sum", [...plain, ["", UNITS.reduce((sum, unit) => sum + unit.life, 0), ""]]],
  [
    "subtotals and a repeated header",
    [
      ...plain.slice(0, 21),
      ["Subtotal north", 9999, ""],
      plain[0],
      ["-", "-", "-"],
      ...plain.slice(21),
      ["Summe", 99_999, ""],
    ],
  ],
  [
    "two lists",
    [
      ["Tempos de falha", "Suspensões"],
      ...UNITS.filter((u) => !u.failed).map((u, i) => [
        UNITS.filter(({ failed }) => failed)[i]?.life ?? "",
        u.life,
      ]),
    ],
  ],
  [
    "two columns that take turns",
    sheetOf({
      Unit: serial,
      "Hours at failure": (u) => (u.failed ? u.life : ""),
      "Current hours": (u) => (u.failed ? "" : u.life),
    }),
  ],
  ["counts of each at each age", sheetOf({ Weeks: life, Failures: either(1, 0), Suspensions: either(0, 1) })],
])("%s: no question", async (_, rows) => {
  expect(await read(load(rows))).toMatchObject({ lives: LIVES, asked: [], problems: [] });
});

test.each([
  ["flags under an unknown heading", sheetOf({ Hours: life, Vika: either(1, 0) }), ["status", "statusMarks"]],
  [
    "causes under an unknown heading",
    sheetOf({ Godziny: life, Usterka: cause("Łożysko", "Uszczelka") }),
    ["status", "statusMarks"],
  ],
  [
    "an unknown word beside a known",
    sheetOf({ Hours: life, Status: either("Kaputo", "Running") }),
    ["statusMarks"],
  ],
  [
    "one known word of two, in the fewer rows",
    sheetOf({ Hours: life, Disposition: either("Dead", "Humming") }),
    ["status", "statusMarks"],
  ],
  [
    "a way to fail beside an unknown state",
    sheetOf({ Hours: life, État: either("Fissuré", "Au dépôt") }),
    ["statusMarks"],
  ],
  [
    "small numbers beside ages that are not round",
    sheetOf({ Hours: life, Status: either("F", "S"), Floors: (u) => 2 + (u.i % 9) }),
    ["count"],
  ],
  ["two kinds of age", sheetOf({ Hours: life, Cycles: cost, Status: either("F", "S") }), ["time"]],
  [
    "thousands typed as text",
    sheetOf({ Hours: (u) => u.life.toLocaleString("de-DE"), Status: either("F", "S") }),
    ["decimalMark"],
  ],
  [
    "a failure beside its machine's age",
    sheetOf({
      Unit: serial,
      "Hours at failure": (u) => (u.failed ? u.life : ""),
      "Current hours": (u) => u.life + (u.failed ? 99 : 0),
    }),
    ["rowHolds"],
  ],
])("%s: right with the suggested answers", async (_, rows, asked) => {
  expect(await read(load(rows))).toMatchObject({ lives: LIVES, asked });
});

test("a test that stopped shows in the greatest age, with or without a status", async () => {
  const stopped = UNITS.map((unit) => ({
    ...unit,
    life: Math.min(unit.life, 1400),
    failed: unit.life < 1400,
  }));
  expect(await read(load(sheetOf({ Hours: life }, stopped)))).toMatchObject({
    lives: livesOf(stopped),
    asked: ["outcome"],
  });
  const unknown = sheetOf({ Czas: life, Stan: either("pękł", "cały") }, stopped);
  expect(await read(load(unknown))).toMatchObject({
    lives: livesOf(stopped),
    asked: ["status", "statusMarks"],
  });
});

test("where nothing tells, there is a question and no suggestion", async () => {
  const { questions, lives } = await read(load(sheetOf({ Hours: life, Status: either("Q7", "Q2") })));
  expect(lives).toBeUndefined();
  expect(questions).toEqual([
    { id: "statusMarks", text: expect.stringContaining("“Q7” (16 rows)"), choices: ["Q2", "Q7"] },
  ]);
});

test("a cause that only starts like a status word is a failure", async () => {
  const rows = sheetOf({ Hours: life, Cause: cause("1606 run flat", "Operator error", "Running gear") });
  expect((await read(load(rows))).lives).toEqual(LIVES);
});

test("one word in every row of a status is not passed over", async () => {
  const unfailed = sorted(UNITS.map((unit) => [unit.life, "S"]));
  expect(await read(load(sheetOf({ Hours: life, Outcome: () => "Still going" })))).toMatchObject({
    lives: unfailed,
    asked: [],
  });
  expect(await read(load(sheetOf({ Hours: life, Outcome: () => "Q2" })))).toMatchObject({
    lives: undefined,
    asked: ["status", "statusMarks"],
  });
});

test("one word in every row under an unknown heading is believed if it denies a failure, and else asked about", async () => {
  const unfailed = sorted(UNITS.map((unit) => [unit.life, "S"]));
  const readWith = (word) => read(load(sheetOf({ Hours: life, Bewertung: () => word })));
  expect(await readWith("ohne Ausfall")).toMatchObject({ lives: unfailed, asked: [] });
  expect((await readWith("OK")).asked).toContain("status");
});

test("C and S together are suggested as causes", async () => {
  const rows = sheetOf({ Hours: life, "Cause code": (unit) => "CFSD"[unit.i % 4] });
  expect((await read(load(rows))).lives).toEqual(sorted(UNITS.map((unit) => [unit.life, "F"])));
});

test("a reason that says both failed and planned is asked about", async () => {
  const rows = sheetOf({
    Hours: life,
    Status: (unit) => (unit.i === 0 ? "Failed at overhaul" : either("Failed", "Running")(unit)),
  });
  expect((await read(load(rows))).asked).toEqual(["statusMarks"]);
});

test("ways to fail under an unknown heading are the causes, and one more word is one more cause", async () => {
  const rows = sheetOf({
    Höhe: (unit) => 90 + 10 * (unit.i % 3),
    Stunden: life,
    Bild: (unit) => cause("Lagerschaden", "Zahnbruch", "Ölverlust")(unit) || "ohne Befund",
  });
  expect(await read(load(rows), {}, "failure-modes")).toMatchObject({ lives: LIVES, asked: [] });
  expect((await read(load(rows))).lives).toEqual(LIVES);
});

test("F beside M, and Left beside Right, are no status", async () => {
  const { lives, cautions } = await read(
    load(sheetOf({ Hours: life, Type: either("F", "M"), Position: either("Left", "Right") })),
  );
  expect(lives).toEqual(sorted(UNITS.map((unit) => [unit.life, "F"])));
  expect(cautions).toContain("Every row was read as a failure");
});

const COUNTS = [
  [100, 2, 5],
  [200, 7, 0],
  [300, 4, 11],
  [400, 0, 21],
];
const counted = (letter = "F") =>
  sorted(COUNTS.flatMap(([age, f, s]) => [...Array(f).fill([age, letter]), ...Array(s).fill([age, "S"])]));

test.each([
  ["failures and suspensions", [["Months", "Failed", "Censored"], ...COUNTS], counted()],
  [
    "a count in each row",
    [
      ["Maanden", "Status", "Aantal"],
      ...COUNTS.flatMap(([age, f, s]) => [
        [age, "F", f],
        [age, "S", s],
      ]),
    ],
    counted(),
  ],
  [
    "those at risk",
    [
      ["Months", "At risk", "Failures"],
      [100, 50, 2],
      [200, 43, 7],
      [300, 36, 4],
      [400, 21, 0],
    ],
    counted(),
  ],
  [
    "those inspected once",
    [["Months", "Inspected", "Cracked"], ...COUNTS.map(([age, f, s]) => [age, f + s, f])],
    counted("L"),
  ],
  ["counts over a row of sums", [["Months", "Failed", "Censored"], ...COUNTS, ["All", 13, 37]], counted()],
])("a table of %s", async (_, rows, lives) => {
  expect((await read(load(rows))).lives).toEqual(lives);
});

test.each([
  [["Start", "End", "Freq"], "*", "*"],
  [["Von (h)", "Bis (h)", "Anzahl"], 0, "inf"],
  [["Last inspection", "Found failed", "n"], "", "-"],
  [["Desde", "Hasta", "Nº de válvulas"], "-", "-"],
  [["Lower", "Upper", "Number"], "", ""],
  [["Sans fissure (cycles)", "Avec fissure (cycles)", "Aubes"], "", ""],
  [["Od", "Do", "Sztuk"], "", ""],
])("inspections under %j", async (header, openStart, openEnd) => {
  const rows = [
    header,
    [openStart, 500, 2],
    [500, 1000, 1],
    [1000, 1500, 4],
    [1500, 2000, 2],
    [2000, openEnd, 9],
  ];
  const { lives } = await read(load(rows));
  const tally = (status) => lives.filter((entry) => status.test(entry)).length;
  expect([tally(/^(500,L|0,I,500)$/), tally(/^1000,I,1500$/), tally(/^2000,S$/), lives.length]).toEqual([
    2, 4, 9, 18,
  ]);
});

test("a group that is written once over its rows holds for them all", async () => {
  const lining = (unit) => ({ 0: "Céramique", 15: "Frittée", 30: "Organique" })[unit.i] ?? "";
  const table = load(sheetOf({ Garniture: lining, Kilométrage: life, État: either("Usée", "En service") }));
  expect(await read(table, {}, "groups")).toMatchObject({
    lives: LIVES,
    reading: expect.stringContaining("Each “Garniture” holds for the rows under it."),
  });
  expect((await read(table, { filter: "Garniture", filterMarks: "Frittée" })).lives).toEqual(
    livesOf(UNITS.slice(15, 30)),
  );
});

test("a status is not taken for the groups without a word", async () => {
  expect((await read(load(plain), {}, "groups")).asked).toContain("group");
});

describe("lists side by side", () => {
  const [first, second] = [UNITS.slice(0, 22), UNITS.slice(22)];
  const marked = (unit) => (unit ? (unit.failed ? unit.life : `${unit.life}+`) : "");
  const pair = (unit) => (unit ? [unit.life, unit.failed ? "Failed" : "Running"] : ["", ""]);

  test.each([
    [
      "marks",
      [["Lieferant Nord", "Lieferant Süd"], ...first.map((unit, i) => [marked(unit), marked(second[i])])],
    ],
    [
      "a status each",
      [
        ["Old", "", "New", ""],
        ["Hours", "Status", "Hours", "Status"],
        ...first.map((unit, i) => [...pair(unit), ...pair(second[i])]),
      ],
    ],
  ])("with %s are groups", async (_, rows) => {
    expect(await read(load(rows), {}, "groups")).toMatchObject({ lives: LIVES, asked: [] });
  });

  test("are asked about before they are taken together", async () => {
    const rows = [["Design A", "Design B"], ...first.map((unit, i) => [unit.life, second[i]?.life ?? ""])];
    expect((await read(load(rows))).asked).toContain("layout");
  });
});

describe("only some rows", () => {
  const site = (unit) => ["North", "South", "East"][unit.i % 3];
  const rows = sheetOf({ Site: site, Hours: life, Status: either("F", "S") });
  const outsideTheSouth = UNITS.filter((unit) => site(unit) !== "South");

  test("can be chosen by their values", async () => {
    const { lives, reading } = await read(load(rows), { filter: "Site", filterMarks: "north|East" });
    expect(lives).toEqual(livesOf(outsideTheSouth));
    expect(reading).toContain("Only rows where “Site” is North or East were read.");
  });

  test("can be told from the hidden by their serial numbers alone", async () => {
    const { lives, questions } = await read(load(plain, { hidden: [1, 2] }));
    expect(lives).toEqual(livesOf(UNITS.slice(2)));
    expect(questions).toMatchObject([
      { text: expect.stringContaining("or 31 other values"), suggested: "Serial" },
    ]);
  });

  test("are suggested where the others are hidden", async () => {
    const hidden = UNITS.filter((unit) => site(unit) === "South").map((unit) => unit.i + 1);
    expect(await read(load(rows, { hidden }))).toMatchObject({
      lives: livesOf(outsideTheSouth),
      asked: ["filter"],
    });
    expect(await read(load(rows, { hidden }), { filter: "none" })).toMatchObject({ lives: LIVES, asked: [] });
  });
});
