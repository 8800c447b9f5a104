import { Evaluator, type AddIn } from "../calculation/evaluator";
import type { Workbook } from "../../workbook/workbook";
import * as Univer from "../univer";
import { Book } from "./book";
import { explainErrors, hideText, paintColorScales } from "./cellAids";
import { ChartLayer } from "./chartLayer";
import { describeFunctions, startUniver, type Engine } from "./startUniver";
import { toUniverWorkbook } from "./toUniver";

/** The spreadsheet on the page. It shows one workbook at a time. */
export class Grid {
  private readonly engine: Engine;
  private evaluator: Evaluator | undefined;
  private book: Book | undefined;
  private charts: ChartLayer | undefined;

  constructor(
    container: HTMLElement,
    isDark: boolean,
    private readonly addIn: AddIn,
  ) {
    this.engine = startUniver(container, isDark);
  }

  setDark(isDark: boolean): void {
    this.engine.api.toggleDarkMode(isDark);
  }

  /** Shows `source` in place of the open workbook, which stays if `source` cannot be shown. */
  async open(source: Workbook): Promise<Book> {
    const { api, injector } = this.engine;
    const data = toUniverWorkbook(source);
    await this.book?.facade.abortEditingAsync();
    this.charts?.dispose();
    this.book?.dispose();
    if (this.book) api.disposeUnit(this.book.workbook.getUnitId());
    this.book = undefined;
    const facade = api.createWorkbook(data);
    this.evaluator ??= await this.extendUniver();
    this.book = new Book(injector, facade, source, this.evaluator);
    this.charts = new ChartLayer(this.book);
    return this.book;
  }

  /** Univer starts its spreadsheet services with the first workbook, so this has to follow that. */
  private async extendUniver(): Promise<Evaluator> {
    const { injector } = this.engine;
    // Calculation takes over from here.
    injector.get(Univer.FormulaCalculationTriggerService).dispose();
    await injector.get(Univer.LifecycleService).onStage(Univer.LifecycleStages.Rendered);
    describeFunctions(this.engine, this.addIn.functions);
    explainErrors(injector, () => this.book);
    paintColorScales(injector, () => this.book);
    hideText(injector);
    return new Evaluator(injector, this.addIn);
  }
}
