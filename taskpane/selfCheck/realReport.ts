import type { Watch } from "../../functions/runtime/calculate";
import { box } from "../../analysis/address";
import { withAnalysis, withFirstTable } from "../../analysis/answers/draft";
import { Calculator } from "../../analysis/formula/calculator";
import { lifeDistribution } from "../../analysis/questions/lifeDistribution";
import { calculateReport } from "../../analysis/report/results";
import { loadTable } from "../excel/loadTable";
import { build, remove } from "../store/build";
import { isReadable, listSaved } from "../store/saved";
import { insertSheet, type Written } from "../store/transaction";
import { deleteSheet } from "../excel/sheets";

/** Made-up lives. */
const ROWS = [
  ["hours", "status"],
  ...[310, 480, 590, 660, 740, 820, 910, 1040, 1190].map((hours) => [hours, "failed"]),
  ...[500, 900, 1200].map((hours) => [hours, "running"]),
];

/** Inserts a life report as the wizard would, which compares it with its preview, and removes it again. */
export async function tryRealReport(watch: Watch): Promise<Written> {
  const data = await insertSheet({
    name: "Wearout check data",
    cells: [{ row: 0, column: 0, content: ROWS }],
    styles: [],
  });
  try {
    const table = await loadTable({ sheet: data.sheet, ...box(0, 0, ROWS.length, 2) }, true, watch);
    const draft = withFirstTable(withAnalysis(undefined, lifeDistribution), table);
    const built = await build(
      await calculateReport(draft, new Calculator(), watch),
      "Wearout check report",
      watch,
    );
    const saved = (await listSaved()).filter(isReadable).find(({ part }) => part.id === built.part);
    if (!saved) throw new Error(`The analysis was not stored. Delete the sheet “${built.sheet}”.`);
    await remove(saved);
    return built;
  } finally {
    await deleteSheet(data.sheet);
  }
}
