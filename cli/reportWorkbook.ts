import { freeSheetName } from "../analysis/address";
import { frozenSubtitle, layOut } from "../analysis/report/layOut";
import type { Results } from "../analysis/report/results";
import { saveXlsx } from "../workbook";
import { IndexedSet } from "../workbook/indexedSet";
import type { CellStyle, Sheet } from "../workbook/workbook";
import { plannedSheet } from "./plannedSheet";
import type { FileTables } from "./tables";

/** An .xlsx of the report, as values and charts, and then the sheets that it read. Their formulas become values. */
export function reportWorkbook(
  results: Results,
  title: string,
  data: FileTables["tables"],
): Promise<Uint8Array> {
  const styles = new IndexedSet<CellStyle>([{}]);
  const names: string[] = [];
  const claim = (wanted: string) => names[names.push(freeSheetName(wanted, names)) - 1];
  const copies = data.map(({ sheet, workbook }): Sheet => {
    const { columnWidths, rowHeights, hiddenRows, merges, frozen } = sheet;
    const cells = sheet.cells.map(({ row, column, value, style }) => {
      return {
        row,
        column,
        value,
        style: style === undefined ? style : styles.indexOf(workbook.styles[style]),
      };
    });
    return { name: claim(sheet.name), cells, columnWidths, rowHeights, hiddenRows, merges, frozen };
  });
  const { plan } = layOut(results, { sheetName: claim("Report"), title, subtitle: frozenSubtitle() });
  const sheets = [plannedSheet(plan, styles), ...copies];
  return saveXlsx(
    { sheets, styles: styles.values, names: [], customXmlParts: [], activeSheet: 0 },
    { functionNames: [] },
  );
}
