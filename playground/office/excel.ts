import type { Book } from "../grid/book";
import { Batch } from "./batch";
import type { CellRange } from "./cellRange";
import { clientObject } from "./clientObject";
import { customXmlParts } from "./customXmlParts";
import { OfficeError } from "./errors";
import { Handle } from "./handle";
import type { Host } from "./host";
import { names } from "./names";
import { workbookProtection } from "./protection";
import { range } from "./range";
import { worksheet, worksheets } from "./worksheet";
import { worksheetFunctions } from "./worksheetFunctions";

function selectedCells({ selection, activeSheet }: Book): CellRange {
  if (selection.length > 1) throw new OfficeError("InvalidSelection", "Several areas are selected.");
  return { ...selection[0], sheet: activeSheet };
}

function application(handle: Handle<Book>) {
  const { on } = handle.batch.host.hardships;
  return clientObject<Excel.Application, Book>("Application", handle, {
    read: { calculationMode: () => (on.has("manual") ? "Manual" : "Automatic") },
  });
}

function workbook(handle: Handle<Book>) {
  return clientObject<Excel.Workbook, Book>("Workbook", handle, {
    children: {
      worksheets: () => worksheets(handle),
      application: () => application(handle),
      protection: () => workbookProtection(handle),
      names: () => names(handle),
      customXmlParts: () => customXmlParts(handle),
      functions: () => worksheetFunctions(handle),
    },
    methods: { getSelectedRange: () => range(handle.find(selectedCells), worksheet) },
  });
}

type Work<T> = (context: Excel.RequestContext) => Promise<T>;

/** The `Excel` global. */
export function excel(host: Host) {
  async function run<T>(...args: [Work<T>] | [Excel.RunOptions, Work<T>]): Promise<T> {
    const [options, work] = args.length === 1 ? [{} as Excel.RunOptions, args[0]] : args;
    const batch = new Batch(host, options);
    const handle = Handle.of(batch, host.book);
    const sync = <V>(passed?: V) => batch.sync().then(() => passed as V);
    const context = { workbook: workbook(handle), sync } as Excel.RequestContext;
    const result = await work(context);
    await batch.sync();
    return result;
  }
  return { run };
}
