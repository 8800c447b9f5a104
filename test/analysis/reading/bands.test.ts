import { load, read, sheetOf, livesOf, UNITS } from "./records";

const BANDS = [
  ["Failed between (hours)", "Number of seals"],
  ["<250", 1],
  ["250-500", 2],
  ["500-1000", 1],
  [">1000", 2],
];

test("spans in one cell are intervals, with no question", async () => {
  expect(await read(load(BANDS))).toMatchObject({
    lives: ["1000,S", "1000,S", "250,I,500", "250,I,500", "250,L", "500,I,1000"],
    asked: [],
    cautions: "",
  });
});

test("spans that all end are warned of", async () => {
  expect((await read(load(BANDS.slice(0, -1)))).cautions).toMatch("every unit was read as failed");
});

test("spans beside ages of their own, and codes with a dash, are no lives", async () => {
  for (const band of [(u) => ["0-10", "10-20", "20-30"][u.i % 3], (u) => `${u.i}-${900 + u.i}`]) {
    const rows = sheetOf({ Load: band, Hours: (u) => u.life, Status: (u) => (u.failed ? "F" : "S") });
    expect(await read(load(rows))).toMatchObject({ lives: livesOf(UNITS), asked: [] });
  }
});

test.each([
  [["Status", "Count"], ["F", 3], ["S", 5], /“Status” tells of units that had not failed/],
  [["Failed", "Removed"], [3, 5], [7, 8], /“Removed” tells of units that had not failed/],
  [["Cumulative failures"], [3], [10], /no running total/],
])("spans beside %j are refused, and not misread", async (headings, one, other, cause) => {
  const rows = ["0-10k", "10k-20k", "20k-30k", "30k-40k"].map((band, i) => [band, ...(i % 2 ? other : one)]);
  const { lives, questions } = await read(load([["Mileage", ...headings], ...rows]));
  expect([lives, questions.map(({ text }) => text).join()]).toEqual([
    undefined,
    expect.stringMatching(cause),
  ]);
});
