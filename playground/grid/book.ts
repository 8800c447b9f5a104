import type { ICommandInfo, Injector, IRange, Workbook as UniverWorkbook } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { Calculation } from "../calculation/calculation";
import type { Evaluator } from "../calculation/evaluator";
import { MAX_COLUMNS, MAX_ROWS, type Area } from "../../workbook/address";
import type { CustomXmlPart, DefinedName, Workbook } from "../../workbook/workbook";
import * as Univer from "../univer";
import { areaOfRange } from "./cells";
import { extrasOf, referencesIn, shifted, type Shift } from "./extras";
import { GridSheet } from "./gridSheet";
import { newId, toUniverName, toUniverSheet } from "./toUniver";

/** Mutations that change what is stored. Those left out come from calculation and layout. */
const EDITS =
  /^(sheet\.mutation\.(?!.*(auto-height|row-count|column-count|empty)$)|formula\..*defined-name$)/;

const isSameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** The open workbook. It sends `edit` when its content changes, and `results` when new results are shown. */
export class Book extends EventTarget {
  readonly workbook: UniverWorkbook;
  readonly calculation: Calculation;
  customXmlParts: CustomXmlPart[];
  /** Deleted sheets stay here, so that Undo brings back their charts. */
  private readonly sheetsById = new Map<string, GridSheet>();
  private readonly subscriptions;

  /** `facade` is Univer's workbook, just made from `source`. */
  constructor(
    readonly injector: Injector,
    readonly facade: FWorkbook,
    source: Workbook,
    evaluator: Evaluator,
  ) {
    super();
    this.workbook = facade.getWorkbook();
    this.customXmlParts = structuredClone(source.customXmlParts);
    this.sheets.forEach((sheet, index) => (sheet.extras = extrasOf(source.sheets[index])));
    for (const name of source.names) this.addName(name);
    const active = this.sheets[source.activeSheet];
    if (active && !active.worksheet.isSheetHidden()) active.activate();
    this.calculation = new Calculation(injector, this.workbook, evaluator, () =>
      this.dispatchEvent(new Event("results")),
    );
    const commands = injector.get(Univer.ICommandService);
    this.subscriptions = [
      commands.beforeCommandExecuted((command) => this.moveExtras(command)),
      commands.onCommandExecuted(({ id }) => EDITS.test(id) && this.dispatchEvent(new Event("edit"))),
    ];
  }

  get sheets(): GridSheet[] {
    return this.workbook.getSheetOrders().map((id) => this.sheetById(id));
  }

  get activeSheet(): GridSheet {
    return this.sheetById(this.workbook.getActiveSheet().getSheetId());
  }

  /** The selected areas of the active sheet. */
  get selection(): Area[] {
    const { worksheet } = this.activeSheet;
    const ranges = this.facade.getActiveSheet().getSelection()?.getActiveRangeList() ?? [];
    const areas = ranges.map((range) => areaOfRange(range.getRange()));
    return (areas.length ? areas : [{ row: 0, column: 0, rows: 1, columns: 1 }]).map((area) => ({
      ...area,
      ...(area.rows === worksheet.getRowCount() && { rows: MAX_ROWS }),
      ...(area.columns === worksheet.getColumnCount() && { columns: MAX_COLUMNS }),
    }));
  }

  get isEditingCell(): boolean {
    return this.facade.isCellEditing();
  }

  get names(): DefinedName[] {
    return this.univerNames().map(({ name, formulaOrRefString, localSheetId, hidden, comment }) => {
      const sheet = this.workbook.getSheetBySheetId(localSheetId ?? "")?.getName();
      const formula = formulaOrRefString.replace(/^=?/, "=");
      return {
        name,
        formula,
        ...(sheet && { sheet }),
        ...(hidden && { hidden }),
        ...(comment && { comment }),
      };
    });
  }

  sheetById(id: string): GridSheet {
    const sheet = this.sheetsById.get(id) ?? new GridSheet(this, id);
    this.sheetsById.set(id, sheet);
    return sheet;
  }

  sheetNamed(name: string): GridSheet | undefined {
    return this.sheets.find((sheet) => isSameName(sheet.name, name));
  }

  /** Adds it last, and leaves the active sheet as it is. */
  addSheet(name: string): GridSheet {
    const id = newId();
    const sheet = Univer.mergeWorksheetSnapshotWithDefault(toUniverSheet({ name, cells: [] }, id));
    this.execute("sheet.mutation.insert-sheet", { index: this.sheets.length, sheet });
    return this.sheetById(id);
  }

  addName(name: DefinedName): void {
    const sheet = name.sheet === undefined ? undefined : this.sheetNamed(name.sheet);
    this.execute("formula.mutation.set-defined-name", toUniverName(name, sheet?.id));
  }

  /** Deletes the workbook's own name, and none that is local to a sheet. */
  deleteName(name: string): void {
    for (const named of this.univerNames()) {
      const isLocal = this.workbook.getSheetBySheetId(named.localSheetId ?? "");
      if (!isLocal && isSameName(named.name, name))
        this.execute("formula.mutation.remove-defined-name", named);
    }
  }

  /** Call after an add-in has changed anything. As in Excel, the user cannot undo past that. */
  changedByAddIn(): void {
    this.injector.get(Univer.IUndoRedoService).clearUndoRedo(this.workbook.getUnitId());
    this.dispatchEvent(new Event("edit"));
    this.calculation.schedule();
  }

  execute(id: string, parameters: object): void {
    const commands = this.injector.get(Univer.ICommandService);
    const isDone = commands.syncExecuteCommand(id, { unitId: this.workbook.getUnitId(), ...parameters });
    if (!isDone) throw new Error(`The grid refused ${id}.`);
  }

  dispose(): void {
    this.calculation.dispose();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private univerNames() {
    const names = this.injector.get(Univer.IDefinedNamesService).getDefinedNameMap(this.workbook.getUnitId());
    return Object.values(names ?? {});
  }

  /** Univer keeps formulas and names on their cells; this does the same for charts and their like. */
  private moveExtras({ id, params }: ICommandInfo): void {
    const [, action, lines] =
      /^sheet\.mutation\.(insert|remove|set-worksheet)-(rows?|col|name)$/.exec(id) ?? [];
    if (!action) return;
    const { subUnitId, name, range } = params as { subUnitId: string; name: string; range: IRange };
    const changed = this.sheetById(subUnitId);
    const shift: Shift = { range, isRows: lines !== "col", isInsertion: action === "insert" };
    for (const holder of this.sheetsById.values()) {
      for (const reference of new Set(referencesIn(holder.extras))) {
        const { sheet } = reference;
        if (sheet === undefined ? holder !== changed : !isSameName(sheet, changed.name)) continue;
        if (lines !== "name") reference.address = shifted(reference.address, shift);
        else if (sheet !== undefined) reference.sheet = name;
      }
    }
    if (lines !== "name") moveCharts(changed, shift);
  }
}

function moveCharts(sheet: GridSheet, { range, isRows, isInsertion }: Shift): void {
  const side = isRows ? "top" : "left";
  const [start, end] = isRows
    ? [range.startRow, range.endRow + 1].map((row) => sheet.positionOf(row, 0).top)
    : [range.startColumn, range.endColumn + 1].map((column) => sheet.positionOf(0, column).left);
  for (const chart of sheet.extras.charts ?? []) {
    if (chart[side] < start) continue;
    chart[side] = isInsertion ? chart[side] + end - start : Math.max(start, chart[side] - (end - start));
  }
}
