// Each answer about censoring, from raw cells to the B10 life. Expected values: R, by test/fixtures/taskpane/expected.R.
import { withRole } from "../../analysis/answers/draft";
import { STATUS } from "../../analysis/reading/arrangements/roles";
import { censoring as expected } from "../fixtures/taskpane/expected.json";
import { headlineAndFigures } from "./headlineAndFigures";
import { draftOf, previewOf, rowsOf } from "./support";

const { hours, entry, failed } = expected;
const marked = (yes, no) => failed.map((hasFailed) => (hasFailed ? yes : no));
const drafted = (columns, answers = {}, dates = []) =>
  draftOf("life-distribution", rowsOf(columns), { bounds: "fisher", unit: "", ...answers }, dates);
const preview = (columns) => previewOf(drafted(columns));
const b10 = async (columns, answers?, dates?) =>
  (await headlineAndFigures(drafted(columns, answers, dates))).figures["B10 life"];

const SURVIVORS = { running: 30, runningAge: 2500 };
const always = (value) => hours.map(() => value);

test.each([
  ["every unit failed", { hours }, {}, expected.complete],
  ["ages typed as text", { hours: hours.map((h) => `${h},0`) }, {}, expected.complete],
  [
    "suspensions typed as 310+",
    { hours: hours.map((h, i) => (failed[i] ? h : `${h}+`)) },
    {},
    expected.status,
  ],
  ["letters", { hours, status: marked("F", "S") }, {}, expected.status],
  ["1 and 0", { hours, failed: marked(1, 0) }, {}, expected.status],
  ["1 and empty", { hours, failed: marked(1, "") }, {}, expected.status],
  ["TRUE and FALSE", { hours, event: marked(true, false) }, {}, expected.status],
  ["1 under the heading censored", { hours, censored: marked(0, 1) }, {}, expected.status],
  ["only suspensions marked", { hours, status: marked("", "susp") }, {}, expected.status],
  [
    "the user's own words, in any case and spacing",
    { hours, status: marked("burst", "fine").map((word, i) => (i > 8 ? ` ${word.toUpperCase()} ` : word)) },
    {
      statusMarks: [
        ["burst", true],
        ["fine", false],
      ],
    },
    expected.status,
  ],
  [
    "the user's own numbers",
    { hours, status: marked(2, 1) },
    {
      statusMarks: [
        [2, true],
        [1, false],
      ],
    },
    expected.status,
  ],
  [
    "standard letters turned round",
    { hours, status: marked("S", "F") },
    {
      statusMarks: [
        ["S", true],
        ["F", false],
      ],
    },
    expected.status,
  ],
  ["unlisted survivors", { hours }, SURVIVORS, expected.survivors],
  ["unlisted survivors beside a status of 1", { hours, failed: always(1) }, SURVIVORS, expected.survivors],
  ["unlisted survivors beside counts", { hours, qty: always(1) }, SURVIVORS, expected.survivors],
  [
    "a test stopped at an age",
    { hours },
    { outcome: "time", stopAge: 1400, onTest: 20 },
    expected.stoppedAt1400,
  ],
  [
    "a test stopped after 8 failures",
    { hours },
    { outcome: "failures", stopFailures: 8 },
    expected.stoppedAfter8,
  ],
  [
    "regular inspections",
    { hours },
    { inspection: "regular", inspectionPeriod: 400 },
    expected.inspectedEvery400,
  ],
  [
    "listed intervals",
    { "last seen": hours, found: hours.map((h, i) => (failed[i] ? h + 150 : "")) },
    {},
    expected.between,
  ],
  ["one inspection", { hours, status: marked("F", "S") }, { inspection: "once" }, expected.inspectedOnce],
  ["late entry", { hours, entry }, {}, expected.lateEntry],
])("%s", async (_, columns, answers, life) => {
  expect(await b10(columns, answers)).toBeNear(life, 1e-5);
});

test("ages come from dates, and a unit with no end date is still running", async () => {
  const asOf = 45_000;
  const installed = hours.map((days, i) => asOf - days - (failed[i] ? 10 * i : 0));
  const removed = hours.map((days, i) => (failed[i] ? installed[i] + days : ""));
  const dates = ["installed", "removed"];
  expect(await b10({ removed, installed }, { asOf }, dates)).toBeNear(expected.status);
  expect(await b10({ removed, installed }, { asOf, ageUnit: "weeks" }, dates)).toBeNear(expected.status / 7);
});

test.each([
  ["words that it does not know", { hours, status: marked("kaputo", "bonvena") }],
  ["1 and 2", { hours, status: marked(2, 1) }],
  ["0 and 1 under a heading on which tools disagree", { hours, cens: marked(1, 0) }],
])("the wizard does not guess at %s", async (_, columns) => {
  await expect(preview(columns)).rejects.toThrow("Tick the values that mean a failure");
});

test("the marks lapse when the status is taken from another column", async () => {
  const columns = { hours, status: marked(2, 1), other: marked(1, 2) };
  const draft = await draftOf("life-distribution", rowsOf(columns), {
    statusMarks: [
      [2, true],
      [1, false],
    ],
  });
  await expect(previewOf(withRole(draft, STATUS, [2]))).rejects.toThrow("Tick the values");
});

test("skipped rows are counted in the caution", async () => {
  const { caution, figures } = await preview({
    hours: [...hours, 0, "", ""],
    status: [...marked("F", "S"), "S", "S", ""],
  });
  expect(figures["B10 life"]).toBeNear(expected.status);
  expect(caution).toContain("Skipped 2 rows");
});
