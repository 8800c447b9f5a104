// Reading a report back, against an Excel that shows what each test says at each second.
import { box } from "../../analysis/address";
import { refreshFunctionsOnOpening } from "../../taskpane/excel/host";
import { isCalculationManual, readBlocks } from "../../taskpane/excel/read";
import { verify } from "../../taskpane/store/verify";

jest.mock("../../taskpane/excel/read");
jest.mock("../../taskpane/excel/host");
jest.useFakeTimers();

const CHECKS = [
  { box: box(2, 0), expected: [["10% fail by 1,234.5 hours."]] },
  { box: box(7, 2, 1, 2), expected: [[1234.5, { error: "#N/A" }]] },
  { box: box(7, 14) },
];
const shows = (headline, figure, working) => [[[headline]], [[figure, { error: "#NV" }]], [[working]]];
const RIGHT = shows("10% fail by 1.234,5 hours.", 1234.5000001, "weibull");
const failed = (error) => shows("No result.", { error }, { error });

async function adviceOn(readAt, signal?) {
  const start = Date.now();
  jest.mocked(readBlocks).mockImplementation(async () => readAt((Date.now() - start) / 1000));
  const advice = verify("Report", CHECKS, { signal }).catch((error) => error.name);
  await jest.runAllTimersAsync();
  return advice;
}

test("a report agrees with its preview in any locale", async () => {
  expect(await adviceOn(() => RIGHT)).toBeUndefined();
});

test("old values and a long calculation are waited out", async () => {
  const readAt = (seconds) => (seconds < 4 ? shows("", 0, "") : seconds < 50 ? failed("#BUSY!") : RIGHT);
  expect(await adviceOn(readAt)).toBeUndefined();
});

test.each([
  ["#BUSY!", failed("#BUSY!"), /C8 still shows #BUSY!.*too large/],
  ["#CALC!", failed("#CALC!"), /C8 shows #CALC!.*counts/],
  ["#CALC! in German", failed("#KALK!"), /C8 shows #CALC!/],
  [
    "#NAME? in a working alone",
    shows("No result.", "", { error: "#NOM?" }),
    /O8 shows #NAME\?.*restart Excel/,
  ],
  [
    "another number",
    shows(CHECKS[0].expected[0][0], 1234.6, ""),
    /C8 shows “1234.6” where the preview has “1234.5”/,
  ],
  ["another sentence", shows("10% fail by 1,234.6 hours.", 1234.5, ""), /A3 shows “10% fail by 1,234.6/],
])("%s gets its own advice", async (name, read, advice) => {
  jest.mocked(refreshFunctionsOnOpening).mockClear();
  expect(await adviceOn(() => read)).toMatch(advice);
  expect(refreshFunctionsOnOpening).toHaveBeenCalledTimes(Number(name.includes("#NAME?")));
});

test("manual calculation is told of even when the cells agree", async () => {
  jest.mocked(isCalculationManual).mockResolvedValueOnce(true);
  expect(await adviceOn(() => RIGHT)).toMatch(/set to manual.*F9/);
});

test("the wait can be cancelled", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 3000);
  expect(await adviceOn(() => failed("#BUSY!"), controller.signal)).toBe("AbortError");
});
