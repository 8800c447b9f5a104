import type { Watch } from "../../functions/runtime/calculate";
import { isError, type Cell } from "../../analysis/cell";
import { compare, type Check, type Finding } from "../../analysis/report/readBack";
import { IF_JUST_UPDATED } from "../excel/errors";
import { isOnTheWeb, refreshFunctionsOnOpening } from "../excel/host";
import { isCalculationManual, readBlocks } from "../excel/read";

const POLL_MS = 400;

/** How long each finding must last with no cell changing. Excel may show old values, and drops a result after a minute. */
const PATIENCE_MS: Record<Finding["kind"], number> = {
  agrees: 0,
  name: 2000,
  calc: 2000,
  differs: 6000,
  busy: 65_000,
};

export const MANUAL =
  "Excel's calculation is set to manual, so it shows no results, or old ones, until you press F9. Choose Formulas > Calculation Options > Automatic.";

const SMALLER =
  "Edit the analysis and group the data into counts, or choose Freeze a copy, which needs no formulas.";

const said = (cell: Cell) => (isError(cell) ? cell.error : cell === "" ? "nothing" : `“${cell}”`);

function adviceFor(finding: Finding): string | undefined {
  switch (finding.kind) {
    case "agrees":
      return undefined;
    case "name":
      return `${finding.address} shows #NAME?: Excel does not know one of Wearout's functions yet, as happens just after an install or an update. Save the workbook, restart Excel, and choose Rebuild.`;
    case "calc":
      return `${finding.address} shows #CALC!: Excel will not pass so many cells to a function. ${SMALLER}${isOnTheWeb() ? " Desktop Excel takes more." : ""}`;
    case "busy":
      return `${finding.address} still shows #BUSY! after a minute. Excel drops a result that is too large. Press Ctrl+Alt+F9 to try again. ${SMALLER}`;
    case "differs":
      return `${finding.address} shows ${said(finding.found)} where the preview has ${said(finding.expected)}, so do not rely on it. ${IF_JUST_UPDATED} Freeze a copy gives the preview's figures.`;
  }
}

/** Reads a new report back until it agrees with its preview, or resolves with why not. Excel has no dependable event for this. */
export async function verify(
  sheet: string,
  checks: readonly Check[],
  { signal }: Watch,
): Promise<string | undefined> {
  if (await isCalculationManual()) return MANUAL;
  const boxes = checks.map(({ box }) => box);
  let [last, since] = ["", 0];
  for (;;) {
    signal?.throwIfAborted();
    const read = await readBlocks(sheet, boxes);
    const now = JSON.stringify(read);
    if (now !== last) [last, since] = [now, Date.now()];
    const finding = compare(checks, read);
    if (Date.now() - since >= PATIENCE_MS[finding.kind]) {
      if (finding.kind === "name") await refreshFunctionsOnOpening();
      return adviceFor(finding);
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
