import { readFileSync } from "node:fs";
import { join } from "node:path";
import { box } from "../../analysis/address";
import { analyse } from "../../analysis/analyse";
import { withAnalysis, withTable, withTables } from "../../analysis/answers/draft";
import { openQuestions } from "../../analysis/answers/open";
import { Study } from "../../analysis/answers/study";
import { analysisWithId } from "../../analysis/questions";
import { loadTable } from "../../analysis/reading/load";
import { misreadings, readAfresh } from "../../analysis/reading/released";
import released from "../fixtures/taskpane/expected.json";
import expected from "../fixtures/warranty/expected.json";
import { draftOf, previewOf, tableOf } from "./support";

const rowsIn = (name) =>
  readFileSync(join(__dirname, "../fixtures/sheets", name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));

const CHART = rowsIn("nevada-with-totals.csv");
const SOLD = CHART.slice(1, -1).map((row) => row[1]);
const RETURNS = CHART.slice(1, -1).map((row) => row.slice(2, -1));
const CLAIMS = rowsIn("claims.csv")
  .slice(1)
  .map(([, ...dates]) => dates.map((date) => new Date(date)));
const MONTHS = SOLD.map((_, month) => new Date(Date.UTC(2026, month)));

const serial = (date) => date / 86_400_000 + 25_569;
const named = (names, year) => (date) => `${names.split(" ")[date.getUTCMonth()]}${year}`;
const english = named("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec", "-26");
const german = named("Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez", " 2026");
const portuguese = named("jan fev mar abr mai jun jul ago set out nov dez", "/26");
const noYear = named("janv. févr. mars avril mai juin juil. août sept. oct. nov. déc.", "");
const slashed = (date) => date.toISOString().slice(0, 10).split("-").reverse().join("/");
const digits = (date) => 202601 + date.getUTCMonth();
const monthsBetween = ([sold, claimed]) => claimed.getUTCMonth() - sold.getUTCMonth();

/** Reads rows as the wizard reads a sheet, in which a `Date` is a cell with a date's format. */
function load(rows, sheet, dateShift = 0) {
  const source = {
    cells: async () =>
      rows.map((row) => row.map((cell) => (cell instanceof Date ? serial(cell) - dateShift : cell))),
    formulas: async (area) => Array(area.rows).fill([]),
    formats: async (area) => (row, column) =>
      rows[area.row + row][column] instanceof Date ? "yyyy-mm-dd" : "General",
    filledBelow: async () => undefined,
    hiddenRows: async () => [],
    dateShift: async () => dateShift,
  };
  return loadTable(source, { sheet, ...box(0, 0, rows.length, rows[0].length) }, undefined);
}

/** The ids of the questions asked, and the result under their suggested answers. */
async function forecast(sheets, { dateShift = 0, answers = {} } = {}) {
  const tables = await Promise.all(sheets.map((rows, i) => load(rows, `Sheet${i + 1}`, dateShift)));
  const empty = withAnalysis(undefined, analysisWithId("warranty-forecast"));
  const asked = openQuestions(new Study(withTables(empty, tables))).map(({ id }) => id);
  const { findings } = await analyse(tables, { question: "warranty-forecast", answers, accept: true });
  return { asked, ...findings, toCome: findings?.figures["Claims to come"] };
}

const chart = (write, corner = ["Month", "Shipped"], returns = RETURNS, headings = MONTHS.map(write)) => [
  [...corner, ...headings],
  ...returns.map((row, i) => [write(MONTHS[i]), SOLD[i], ...row]),
];
const BY_AGE = RETURNS.map((row, i) => [...row.slice(i), ...Array(i).fill("")]);
const upsideDown = ([header, ...rows]) => [header, ...rows.reverse()];
const runningTotals = (row) =>
  row.map((cell, j) =>
    cell === "" ? "" : row.slice(0, j + 1).reduce((all, count) => all + Number(count), 0),
  );

describe("a warranty chart", () => {
  test("with a column for each shipment is refused, with the way out", async () => {
    const turned = await load(
      CHART[0].map((_, j) => CHART.map((row) => row[j])),
      "Turned",
    );
    const { unsettled } = await analyse([turned], { question: "warranty-forecast", accept: true });
    expect(unsettled.questions.map(({ text }) => text).join()).toMatch("TRANSPOSE");
  });

  test.each([
    ["with totals", CHART, []],
    ["of real dates", chart((date) => date), []],
    [
      "in German, with a title",
      [["Rückläufer", ...Array(11).fill("")], ...chart(german, ["Liefermonat", "Stück"])],
      [],
    ],
    [
      "in Portuguese, with dashes",
      chart(
        portuguese,
        ["Mês", "Vendas"],
        RETURNS.map((row) => row.map((cell) => cell || "-")),
      ),
      [],
    ],
    ["in French, with no years", chart(noYear, ["Mois", "Expédiés"]), []],
    [
      "of months as digits, with zeros for blanks",
      chart(
        digits,
        ["x", "y"],
        RETURNS.map((row) => row.map(Number)),
      ),
      [],
    ],
    ["newest first", upsideDown(chart(english)), []],
    [
      "by age, newest first, with no years",
      upsideDown(
        chart(
          noYear,
          undefined,
          BY_AGE,
          SOLD.map((_, k) => k),
        ),
      ),
      [],
    ],
    [
      "with months to come",
      chart(
        english,
        undefined,
        RETURNS.map((row) => [...row, 0, ""]),
        [...MONTHS.map(english), "Nov-26", "Dec-26"],
      ),
      [],
    ],
    [
      "by age from 0",
      chart(
        english,
        undefined,
        BY_AGE,
        SOLD.map((_, k) => k),
      ),
      [],
    ],
    [
      "by age from 1",
      chart(
        slashed,
        undefined,
        BY_AGE,
        SOLD.map((_, k) => `Month ${k + 1}`),
      ),
      ["timing"],
    ],
    [
      "of running totals",
      chart(
        english,
        undefined,
        BY_AGE.map(runningTotals),
        SOLD.map((_, k) => `MIS ${k}`),
      ),
      ["returnsAre"],
    ],
    ["of numbered periods", chart((date) => date.getUTCMonth() + 1, ["Period", "Units"]), ["timing"]],
  ])("%s", async (_, rows, questions) => {
    const { asked, failures, toCome } = await forecast([rows]);
    expect([asked, failures]).toEqual([questions, 592]);
    expect(toCome).toBeNear(expected.middle, 1e-5);
  });

  test("whose returns start a month after its shipments is in service from then", async () => {
    const later = MONTHS.map((_, month) => english(new Date(Date.UTC(2026, month + 1))));
    expect((await forecast([chart(english, undefined, RETURNS, later)])).toCome).toBeNear(
      expected.interval,
      1e-5,
    );
  });

  test("keeps the place of a month with no shipment", async () => {
    const [without, empty] = [[], [["Apr-26", 0, ...Array(10).fill("")]]].map((row) =>
      chart(english).toSpliced(4, 1, ...row),
    );
    expect((await forecast([without])).toCome).toBeNear((await forecast([empty])).toCome);
    expect(await forecast([chart(noYear).toSpliced(4, 1)])).toMatchObject({
      asked: ["chartLayout"],
      toCome: undefined,
    });
  });

  test("whose returns stop at an age brings up the warranty's limit", async () => {
    const covered = RETURNS.map((row, i) => row.map((cell, j) => (j - i > 6 ? 0 : cell)));
    const { asked, toCome } = await forecast([chart(english, undefined, covered)]);
    expect(asked).toEqual(["warrantyLimit"]);
    expect(toCome).toBeNear(
      (await forecast([chart(english, undefined, covered)], { answers: { warrantyLimit: "6" } })).toCome,
    );
  });

  test("that was stored in version 1 keeps its timing, says that it misleads, and can be read afresh", async () => {
    const draft = { ...(await draftOf("warranty-forecast", chart(english))), isReleased: true };
    const old = { ...draft, roles: { ...draft.roles, shipMonth: [] } };
    expect((await previewOf(old)).figures["Claims to come"]).toBeNear(expected.end, 1e-5);
    expect(misreadings(new Study(old)).join()).toMatch(/dated at the end of its period/);
    expect((await previewOf(readAfresh(old))).figures["Claims to come"]).toBeNear(expected.middle, 1e-5);
  });
});

const sales = (write, header = ["Month", "Units sold"]) => [
  header,
  ...MONTHS.map((month, i) => [write(month), SOLD[i]]),
];
const claims = (header, write) => [header, ...CLAIMS.map(write)];
const DATED = claims(["Claim no", "Sale date", "Claim date"], (dates, i) => [5001 + i, ...dates]);

describe("sales and claims", () => {
  // R has one age for each month's survivors, where we have eight.
  test.each([
    ["by date", [sales(english), DATED]],
    [
      "claims first, and the dates the other way round",
      [
        claims(["Ausfalldatum", "Verkaufsdatum"], (dates) => dates.map(slashed).reverse()),
        sales(german, ["Monat", "Absatz"]),
      ],
    ],
    ["under headings that say nothing", [claims(["a", "b"], (dates) => dates), sales(english, ["c", "d"])]],
    [
      "with a total, and the distance too",
      [
        [...sales(portuguese, ["Mês", "Vendas"]), ["Total", 23020]],
        claims(["Venda", "Falha", "km"], (dates, i) => [...dates, 900 + 37 * i]),
      ],
    ],
    [
      "by age in days",
      [
        sales(digits),
        claims(["Sold", "Days in service"], ([sold, claimed]) => [
          english(sold),
          serial(claimed) - serial(sold),
        ]),
      ],
    ],
    [
      "with years in a column of their own",
      [[["Year", "Month", "Units"], ...SOLD.map((units, i) => [2026, i + 1, units])], DATED],
    ],
    [
      "with no date of sale",
      [
        sales(english),
        claims(["Claim date", "Age (days)"], ([sold, claimed]) => [claimed, serial(claimed) - serial(sold)]),
      ],
    ],
  ])("%s", async (_, sheets) => {
    const { asked, failures, suspensions, toCome, cautions } = await forecast(sheets);
    expect([asked, failures, suspensions]).toEqual([["asOf"], 592, 22428]);
    expect(toCome).toBeNear(expected.dated, 0.01);
    expect(cautions.join()).not.toMatch(/poorly|older/);
  });

  const TALLIED = RETURNS.flatMap((row, i) =>
    row.flatMap((count, j) => (count ? [[MONTHS[i], MONTHS[j], count]] : [])),
  );

  test.each([
    ["by month", claims(["Mes de venta", "Mes de reclamación"], (dates) => dates.map(english)), ["asOf"]],
    ["counted by month", [["Sold", "Returned", "Claims"], ...TALLIED], ["asOf"]],
    [
      "in whole months",
      claims(["Sold", "Months in service"], (dates) => [english(dates[0]), monthsBetween(dates)]),
      ["asOf", "claimsAre"],
    ],
  ])("%s are a chart in another form", async (_, rows, questions) => {
    const { asked, toCome } = await forecast([rows, sales(english)]);
    expect(asked).toEqual(questions);
    expect(toCome).toBeNear(expected.middle, 1e-5);
  });

  test("that were stored in version 1 keep their timing, and say that it misleads", async () => {
    const { sales, claims, toCome } = released.engines;
    const draft = withTable(await draftOf("warranty-forecast", sales), 1, await tableOf(claims));
    const old = { ...draft, isReleased: true, answers: { usage: 12_891.96, asOf: 36281 } };
    expect((await previewOf(old)).figures["Claims to come"]).toBeNear(toCome, 1e-5);
    expect(misreadings(new Study(old)).join()).toMatch(/sold at the end of their month/);
  });

  test("are read by age if a date is before its sale, also where dates are part text and part bare numbers", async () => {
    const { sales, claims } = released.engines;
    const mixed = claims.map(([sold, ...rest], row) => [
      row % 2 ? serial(new Date(`${sold}-15`)) - 1462 : sold,
      ...rest,
    ]);
    const { asked, toCome } = await forecast([sales, mixed], {
      dateShift: 1462,
      answers: { usage: "12891.96" },
    });
    expect(asked).toEqual(["asOf", "usage"]);
    expect(toCome).toBeNear(expected.engines, 1e-5);
  });

  test("give the same in the 1904 system", async () => {
    const sheets = [sales((date) => date), DATED];
    expect((await forecast(sheets, { dateShift: 1462 })).toCome).toBeNear((await forecast(sheets)).toCome);
  });

  test("dated after the records' end move it, with a word", async () => {
    const { failures, cautions } = await forecast([sales((date) => date), DATED], {
      answers: { asOf: "2026-09-30" },
    });
    expect([failures, cautions.join()]).toEqual([
      592,
      expect.stringMatching(/dates after “Records run until”/),
    ]);
  });

  test("older than their sale are doubted", async () => {
    const misdated = claims(["Month", "Age (months)"], (dates) => [
      english(dates[1]),
      monthsBetween(dates) + 0.4,
    ]);
    const { cautions } = await forecast([sales(english), misdated], { answers: { asOf: "2026-10-31" } });
    expect(cautions.join()).toMatch(/claims older than the time since “Month”/);
  });

  test("by distance need the use in a month, and claims alone need the sales", async () => {
    const byDistance = claims(["Sold", "km"], ([sold], i) => [sold, 900 + 37 * i]);
    expect(await forecast([sales(english), byDistance])).toMatchObject({
      asked: ["asOf", "usage"],
      toCome: undefined,
    });
    expect((await forecast([DATED])).asked).toEqual(["saleMonth", "unitsSold"]);
  });
});
