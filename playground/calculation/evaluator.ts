import type { ICellData, Injector, Nullable } from "@univerjs/core";
import type { BaseValueObject, FunctionVariantType } from "@univerjs/preset-sheets-core";
import { areaOfRange, cellData, storedValue } from "../grid/cells";
import * as Univer from "../univer";
import { asArguments, FunctionCall, type FunctionMetadata, type Given, type Invoke } from "./customFunctions";
import { repairEngine } from "./engineRepairs";
import { supplyIntersection } from "./intersection";
import { Reads } from "./reads";
import { areaOf, type Call, type Evaluation, type Formula, type Scheduler } from "./scheduler";
import { supplySpillReferences } from "./spillReferences";
import { cellsOf, valueObjectOf } from "./valueObjects";
import { BUSY, mapCells, type Place, type SheetArea, type Table } from "./values";

export interface AddIn {
  readonly functions: readonly FunctionMetadata[];
  readonly invoke: Invoke;
  readonly isWeb: boolean;
}

/** Lends `Math.random`, which Univer's `RAND` calls, a sequence that follows from `seed` (Park and Miller's). */
function withSeed<T>(seed: number, run: () => T): T {
  const { random } = Math;
  let state = 1 + Math.floor(seed * 2_147_483_646);
  Math.random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  try {
    return run();
  } finally {
    Math.random = random;
  }
}

/** Evaluates one formula with Univer's parser and built-in functions, and notes what it reads and calls. */
export class Evaluator {
  private unit = "";
  private scheduler: Scheduler | undefined;
  private readonly stored = new Map<string, (row: number, column: number) => Nullable<ICellData>>();
  private reads = new Reads();
  private knownCalls: readonly Call[] = [];
  private calls: Call[] = [];

  constructor(
    private readonly injector: Injector,
    private readonly addIn: AddIn,
  ) {
    repairEngine(injector);
    supplySpillReferences(injector, (anchor) => this.spillAt(anchor));
    supplyIntersection(injector);
    for (const metadata of addIn.functions) {
      const executor = new Univer.BaseFunction(metadata.name);
      executor.needsReferenceObject = true;
      executor.calculate = (...variants) => valueObjectOf(this.call(metadata, variants));
      injector.get(Univer.IFunctionService).registerExecutors(executor);
    }
  }

  /** Call whenever sheets, their sizes or names change. Formulas then see the scheduler's results as cells. */
  load(unit: string, scheduler: Scheduler): void {
    [this.unit, this.scheduler] = [unit, scheduler];
    this.stored.clear();
    const data = this.injector.get(Univer.FormulaDataModel).getCalculateData();
    for (const [sheet, { cellData: cells }] of Object.entries(data.allUnitData[unit])) {
      const stored = cells.getValue.bind(cells);
      this.stored.set(sheet, stored);
      cells.getValue = (row, column): ICellData => {
        this.reads.add(sheet, row, column);
        const value = scheduler.valueAt(sheet, row, column);
        return (value === undefined ? stored(row, column) : cellData(value)) as ICellData;
      };
    }
    this.injector.get(Univer.AstTreeBuilder).cacheService.clearCompiled();
    this.injector.get(Univer.IFormulaCurrentConfigService).load({
      ...data,
      formulaData: {},
      arrayFormulaCellData: {},
      arrayFormulaRange: {},
      forceCalculate: false,
      dirtyRanges: [],
      dirtyNameMap: {},
      dirtyDefinedNameMap: {},
      dirtyUnitFeatureMap: {},
      dirtyUnitOtherFormulaMap: {},
    });
  }

  evaluate(formula: Formula): Evaluation {
    [this.knownCalls, this.calls] = [formula.calls, []];
    let table: Table;
    try {
      table = withSeed(formula.seed, () => this.interpret(formula));
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      table = [[{ error: "#VALUE!", message: `The playground cannot calculate this formula: ${cause}` }]];
    }
    return { table, reads: this.reads.areas, calls: this.calls };
  }

  private interpret({ sheet, row, column, text }: Formula): Table {
    const { injector, unit } = this;
    const config = injector.get(Univer.IFormulaCurrentConfigService);
    const runtime = injector.get(Univer.IFormulaRuntimeService);
    const { rowCount, columnCount } = config.getSheetRowColumnCount(unit, sheet);
    // Drops the ranges that Univer has cached: they may be stale, and reading them would go unnoticed.
    runtime.reset();
    this.reads = new Reads();
    runtime.setCurrent(row, column, rowCount, columnCount, sheet, unit);
    // Afresh again, since `setCurrent` reads the formula's own cell.
    this.reads = new Reads();
    const [lexer, builder] = [injector.get(Univer.Lexer), injector.get(Univer.AstTreeBuilder)];
    const node = Univer.generateAstNode(unit, text, lexer, builder, config, sheet, column, row);
    try {
      const result = injector.get(Univer.Interpreter).execute({ node, refOffsetX: 0, refOffsetY: 0 });
      return cellsOf(result).map((cells) => cells.map((value) => value ?? 0));
    } finally {
      node.resetCalculationState();
    }
  }

  private spillAt({ sheet, row, column }: Place): SheetArea | undefined {
    this.reads.add(sheet, row, column);
    const anchor = this.scheduler?.formulas.get(sheet, row, column);
    const first = anchor?.table[0][0];
    const isObstructed = typeof first === "object" && first.error === "#SPILL!";
    return anchor && !isObstructed ? areaOf(anchor, anchor.table) : undefined;
  }

  /** A plain range is read straight from the cells, which is quicker than Univer's way and keeps errors' messages. */
  private argument(variant: FunctionVariantType): Given {
    if (!(variant instanceof Univer.BaseReferenceObject))
      return variant.isNull() ? undefined : cellsOf(variant);
    const sheet = variant.getSheetId();
    const stored = this.stored.get(sheet);
    const isSheetMissing = variant.getForcedSheetName() && !variant.getForcedSheetId();
    if (!stored || isSheetMissing || variant.isMultiArea()) return cellsOf(variant);
    const area = areaOfRange(variant.getRangePosition());
    this.reads.addArea({ sheet, ...area });
    return mapCells(
      area,
      (row, column) =>
        this.scheduler?.valueAt(sheet, row, column) ?? storedValue(stored(row, column)) ?? null,
    );
  }

  private call(metadata: FunctionMetadata, variants: readonly BaseValueObject[]): Table {
    const given = variants.map((variant) => this.argument(variant));
    const args = asArguments(metadata, given, this.addIn.isWeb);
    if (!Array.isArray(args)) return [[args]];
    const fresh = new FunctionCall(this.addIn.invoke, metadata.id, args);
    const call = [...this.calls, ...this.knownCalls].find((known) => fresh.isSameAs(known)) ?? fresh;
    this.calls.push(call);
    return call.result ?? [[BUSY]];
  }
}
