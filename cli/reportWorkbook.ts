import type { Results } from "../analysis/report/results";
import type { FileTables } from "./tables";

export async function reportWorkbook(
  results: Results,
  title: string,
  data: FileTables["tables"],
): Promise<Uint8Array> {
  throw new Error(`${results}${title}${data}`);
}
