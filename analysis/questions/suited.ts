import { columnsExplained, readTables } from "../reading/readings";
import type { DataTable } from "../reading/table";
import { ANALYSES } from ".";
import type { Analysis } from "./analysis";

const MOST_SUITED = 4;

/** The questions that are sure how to read `table`, those that use more of its columns first. */
export function questionsSuitedTo(table: DataTable): Analysis[] {
  return ANALYSES.filter(({ arrangements }) => arrangements.length > 0)
    .map((analysis) => ({ analysis, reading: readTables(analysis.arrangements, [table]).best }))
    .filter(({ reading }) => reading.sureness === "sure")
    .sort((a, b) => columnsExplained(b.reading).size - columnsExplained(a.reading).size)
    .slice(0, MOST_SUITED)
    .map(({ analysis }) => analysis);
}
