import { LIVES } from "../reading/arrangements";
import { columnsExplained, readTables, type Reading } from "../reading/readings";
import type { DataTable } from "../reading/table";
import { ANALYSES } from ".";
import type { Analysis } from "./analysis";

const MOST_SUITED = 4;

/** Many questions can use a list of lives. One with a reading of its own was made for this kind of table. */
const isGeneral = ({ arrangement }: Reading) =>
  ["ages", "dates"].includes(arrangement.id) || LIVES.some((general) => general === arrangement);

/** The questions that are sure how to read `table`, those that use more of its columns first. */
export function questionsSuitedTo(table: DataTable): Analysis[] {
  return ANALYSES.filter(({ arrangements }) => arrangements.length > 0)
    .map((analysis) => ({ analysis, reading: readTables(analysis.arrangements, [table]).best }))
    .filter(({ reading }) => reading.sureness === "sure")
    .sort(
      (a, b) =>
        columnsExplained(b.reading).size - columnsExplained(a.reading).size ||
        Number(isGeneral(a.reading)) - Number(isGeneral(b.reading)),
    )
    .slice(0, MOST_SUITED)
    .map(({ analysis }) => analysis);
}
