import { openQuestions } from "../../analysis/answers/open";
import { Study } from "../../analysis/answers/study";
import { Calculator } from "../../analysis/formula/calculator";
import { readAfresh } from "../../analysis/reading/released";
import { analyse } from "../../analysis/analyse";
import { drawFleet, USUAL } from "../../bench/fleets";
import { Random } from "../../src/numeric/random";
import { call, cellAt } from "../support/formula";
import { draftOf, previewOf, tableOf } from "./support";

const fleet = drawFleet({ ...USUAL, machines: 36, parts: 3, suspended: 0.25 }, new Random(4));
const PARTS = ["Bearing", "Seal", "Impeller"];
const isGap = (i, j) => i === 5 && j === 1;
const cellsOf = (map) =>
  fleet.marked.map((row, i) =>
    row.map((cell, j) => (isGap(i, j) ? "" : map(fleet.ages[i][j], typeof cell === "string"))),
  );
const marked = cellsOf((age, isRunning) => (isRunning ? `${age}+` : age));
const ages = cellsOf((age) => age);
const codes = (failed, running) => cellsOf((_, isRunning) => (isRunning ? running : failed));

const SHARE = "Variance explained by PC1";
const share = cellAt(call("PCA.EIGEN", marked), "PC1", "share");
const suspended = marked.flat().filter((cell) => /\+/.test(cell)).length;

const random = new Random(5);
const between = (least, most) => Math.round(least + (most - least) * random.uniform());
const sheet = (header, rowAt) => [header, ...marked.map((_, i) => rowAt(i))];
const list = (header, rowAt) => [header, ...marked.flatMap((row, i) => row.map((_, j) => rowAt(i, j)))];
const interleaved = (i, status) => ages[i].flatMap((age, j) => [age, status[i][j]]);

async function read(rows) {
  const outcome = await analyse([await tableOf(rows)], { question: "component-lives" });
  return "findings" in outcome
    ? outcome.findings
    : { questions: outcome.unsettled.questions.map(({ text }) => text) };
}

/** Calculates only what is asked for, which spares the tests of fit. */
async function studyOf(rows) {
  const [study, calculator] = [new Study(await draftOf("component-lives", rows)), new Calculator()];
  const cellsOf = async (expr) => (await calculator.evaluate(expr)).cells;
  const report = study.draft.analysis.report(study);
  return {
    questions: openQuestions(study),
    report,
    cellsOf,
    valueOf: async (expr) => (await cellsOf(expr))[0],
  };
}

const tableIn = ({ tables }, title) => tables.find((table) => table.title.startsWith(title)).rows;

test.each([
  ["marks, beside machine numbers", sheet(["Machine", ...PARTS], (i) => [101 + i, ...marked[i]])],
  ["part numbers as headings", sheet(["Asset", "P-1", 20456, 20457], (i) => [`A${i}`, ...marked[i]])],
  [
    "German headings, with unrelated columns",
    sheet(["Pumpe", "Standort", "Baujahr", "Lager", "Drucksensor", "Laufrad", "Kosten", "Status"], (i) => [
      3000 + 70 * i + (i % 3),
      ["Nord", "Süd"][i % 2],
      between(2010, 2020),
      ...marked[i].map((cell) => (/\+/.test(cell) ? `>${parseInt(cell)}` : cell || "-")),
      between(2000, 9000),
      ["in Betrieb", "ausgefallen"][i % 2],
    ]),
  ],
  [
    "the machine's own age and an average",
    sheet(["Machine age (h)", ...PARTS, "Average"], (i) => [
      20_000 + between(0, 9000),
      ...marked[i],
      fleet.ages[i].reduce((a, b) => a + b) / 3,
    ]),
  ],
  [
    "a status beside each part, in Portuguese",
    sheet(["Máquina", "Rolamento", "Situação", "Selo", "Situação", "Rotor", "Situação"], (i) => [
      `M${i}`,
      ...interleaved(i, codes("Falhou", "Em operação")),
    ]),
  ],
  [
    "flags in another order, and parts named like measures",
    sheet(
      [
        "Power supply",
        "Load cell",
        "Fan no. 1",
        "Fan no. 1 running?",
        "Load cell running?",
        "Power supply running?",
      ],
      (i) => [...ages[i], ...codes("no", "yes")[i].toReversed()],
    ),
  ],
  [
    "a list",
    list(["Machine", "Part", "Hours", "Status"], (i, j) => [
      101 + i,
      PARTS[j],
      ages[i][j],
      codes("Failed", "Running")[i][j],
    ]),
  ],
  [
    "a list with marks, unknown headings and a site",
    list(["Onderdeel", "Plaats", "Levensduur", "Molen"], (i, j) => [
      PARTS[j],
      ["Noord", "Zuid"][i % 2],
      marked[i][j],
      4001 + i,
    ]),
  ],
])("reads %s without a question", async (_, rows) => {
  const { questions, valueOf, report } = await studyOf(rows);
  const figure = (label) => valueOf(report.figures.find((one) => one.label === label).value);
  expect(questions).toEqual([]);
  expect(await figure(SHARE)).toBeNear(share, 1e-9);
  expect([await figure("Unfinished lives: suspended"), await figure("Unfinished lives: unknown")]).toEqual([
    suspended,
    1,
  ]);
});

test("asks about a column of numbers that does not wear with the parts, and suggests leaving it out", async () => {
  const { questions } = await studyOf(
    sheet([...PARTS, "Hoogte"], (i) => [...marked[i], between(1000, 5000)]),
  );
  expect(questions).toMatchObject([{ id: "parts", suggested: PARTS }]);
});

test("lists every problem cell", async () => {
  const bad = { 2: ["broken", -4, 900], 7: [900, "<100", 900] };
  const { questions } = await read(sheet(PARTS, (i) => bad[i] ?? marked[i]));
  expect(questions.map((text) => text.split(" ")[0])).toEqual(["Data!A4", "Data!B4", "Data!B9"]);
});

test("leaves out a part with too few failures, names the unusual machine, and lists what fails next", async () => {
  const rows = sheet(["Machine", "Casing", ...PARTS], (i) => [
    `M${i}`,
    i ? "9000+" : 8000,
    ...(i === 9 ? [11_000, 2000, 3000] : marked[i]),
  ]);
  const found = await read(rows);
  const judged = rows.map(([name, , ...lives]) => [name, ...lives]);
  expect(found.cautions).toContain("Left out of the components, with too few failures to judge: “Casing”.");
  expect(found.headline).toMatch(/unlike the rest: M9\b/);
  expect(found.figures["B10 of typical wear"]).toBeNear(cellAt(call("PCA.COMPARE", judged), "PC1", "B10"));
  expect(tableIn(found, "Likeliest")).toEqual(
    call("PCA.REMAINING", judged)
      .slice(0, 11)
      .map((row) => row.slice(0, 6)),
  );
});

test("a part that was changed early counts, but is not next to fail", async () => {
  const status = codes("Failed", "Running").map((row, i) =>
    row.map((code) => (code === "Running" && i % 2 ? "Preventive" : code)),
  );
  const wide = sheet(["Machine", ...PARTS.flatMap((part) => [part, `${part} status`])], (i) => [
    i + 1,
    ...interleaved(i, status),
  ]);
  const long = list(["Machine", "Part", "Hours", "Status"], (i, j) => [
    i + 1,
    PARTS[j],
    ages[i][j],
    status[i][j],
  ]);
  for (const { report, valueOf, cellsOf } of [await studyOf(wide), await studyOf(long)]) {
    expect(await valueOf(report.figures[0].value)).toBeNear(share);
    const machines = (await cellsOf(report.tables[0].value)).filter((_, k) => k > 0 && k % 6 === 0);
    expect(new Set(machines.map((machine) => Number(machine) % 2))).toEqual(new Set([1]));
  }
});

test("a list with second lives, and a table that is mostly gaps, are each cautioned", async () => {
  const rows = list(["Machine", "Part", "Hours"], (i, j) => [i % 20, PARTS[j], marked[i][j]]);
  expect((await read(rows)).cautions.join()).toMatch(/more than once/);
  const gappy = sheet(PARTS, (i) => fleet.whole[i].map((life, j) => (j === i % 4 ? "" : life)));
  expect((await read(gappy)).cautions.join()).toMatch(/First failure: Most machines/);
});

test("warns of unlike units, and of a status that belongs to no part", async () => {
  const rows = sheet(["Filter media (h)", "Seal (h)", "Tyre (km)", "Status"], (i) => [
    ...fleet.whole[i],
    ["Failed", "Running"][i % 2],
  ]);
  const draft = await draftOf("component-lives", rows);
  expect(draft.roles.parts).toEqual([0, 1, 2]);
  expect(draft.arrangement.cautions(new Study(draft)).join(" ")).toMatch(
    /in hours and km.*“Status” looks like a status/,
  );
});

test("a version 1 analysis keeps taking suspensions as failures, says so, and can be read afresh", async () => {
  const whole = fleet.marked.map((row) => row.map((cell) => (typeof cell === "string" ? "S" : "F")));
  const rows = sheet([...PARTS, ...PARTS.map((part) => `${part} status`)], (i) => [
    ...fleet.ages[i],
    ...whole[i],
  ]);
  const stored = {
    ...(await draftOf("component-lives", rows, { partsOutcome: "status" })),
    isReleased: true,
  };
  const [old, fresh] = [await previewOf(stored), await previewOf(readAfresh(stored))];
  const b10 = (lives, series) => cellAt(call("PCA.COMPARE", lives), series, "B10");
  expect(old.figures).toMatchObject({
    [SHARE]: cellAt(call("PCA.EIGEN", fleet.ages), "PC1", "share"),
    "B10 of typical wear": b10(fleet.ages, "PC1"),
    "B10 of the first failure": b10(fleet.marked, "first failure"),
  });
  expect(old.caution).toMatch(/take suspended lives as failures.*afresh/);
  expect(fresh.figures["B10 of typical wear"]).toBe(b10(fleet.marked, "PC1"));
  expect(fresh.caution).toBe("");
});
