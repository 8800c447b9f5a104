// Drafts as version 1 stored them: each keeps its reading, is told where that misleads, and can be read afresh.
import { Study } from "../../../analysis/answers/study";
import { definitionOf } from "../../../analysis/answers/stored";
import { analysisWithId } from "../../../analysis/questions";
import { misreadings, readAfresh } from "../../../analysis/reading/released";
import { previewOf } from "../support";
import { date, load, sheetOf, TODAY, UNITS } from "./records";

async function stored(rows, layout, roles, answers) {
  const analysis = analysisWithId("kaplan-meier");
  const arrangement = analysis.arrangements.find(({ id }) => id === layout);
  return { analysis, arrangement, tables: [await load(rows)], roles, answers, isReleased: true };
}

const failuresOf = async (draft) => (await previewOf(draft)).figures.Failures;
const ALL = { outcome: "all", running: 0, inspection: "exact", lateEntry: "no" };
const DATED = { ageUnit: "days", asOf: TODAY };
const start = (unit) => date(unit.start);
const lists = UNITS.filter((unit) => !unit.failed).map((unit, i) => [
  UNITS.filter(({ failed }) => failed)[i]?.life ?? "",
  unit.life,
]);

test.each([
  [
    "planned removals",
    sheetOf({
      Installed: start,
      Removed: (u) => (u.fate === "running" ? "" : date(u.end)),
      Reason: (u) => ({ failed: "Failed", planned: "Scheduled" })[u.fate] ?? "",
    }),
    ["dates", { started: [0], ended: [1] }, DATED],
    /“Reason” is left out/,
    [24, 16],
  ],
  [
    "the year 9999",
    sheetOf({ Installed: start, "Failure date": (u) => date(u.failed ? u.end : 2_958_465) }),
    ["dates", { started: [0], ended: [1] }, { ...DATED, asOf: 2_958_465, running: 0 }],
    /dates that mean never/,
    [40, 16],
  ],
  [
    "two lists",
    [["Suspensions", "Failures"], ...lists.map((row) => row.toReversed())],
    ["ages", { time: [0] }, ALL],
    /another arrangement/,
    [24, 16],
  ],
  [
    "durations",
    sheetOf({ Hours: (u) => ({ value: u.life / 24, format: "[h]:mm" }) }),
    ["ages", { time: [0] }, ALL],
    /shows hours, but is read in days/,
    [40, 40],
  ],
])("%s", async (_, rows, definition, warning, [then, now]) => {
  const draft = await stored(rows, ...definition);
  const { caution, figures, results } = await previewOf(draft);
  expect([figures.Failures, caution]).toEqual([then, expect.stringMatching(warning)]);
  expect(definitionOf(results.study).firstReading).toBe(true);
  const fresh = readAfresh(draft);
  expect([await failuresOf(fresh), misreadings(new Study(fresh))]).toEqual([now, []]);
});

test("a sound reading gets no warning", async () => {
  const rows = sheetOf({
    Serial: (u) => u.serial,
    Hours: (u) => u.life,
    Status: (u) => (u.failed ? "F" : "S"),
  });
  const answers = {
    ...ALL,
    outcome: "status",
    statusMarks: [
      ["F", true],
      ["S", false],
    ],
  };
  expect(misreadings(new Study(await stored(rows, "ages", { time: [1], status: [2] }, answers)))).toEqual([]);
});
