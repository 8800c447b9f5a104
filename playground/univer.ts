// All that the playground takes from Univer. This file is bundled apart, by univerBundle.js.
import "@univerjs/preset-sheets-core/lib/index.css";

export {
  BorderStyleTypes,
  CellValueType,
  CommandType,
  HorizontalAlign,
  ICommandService,
  InterceptorEffectEnum,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  LogLevel,
  ObjectMatrix,
  Univer,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
export { FUniver } from "@univerjs/core/facade";
export {
  ArrayValueObject,
  AstTreeBuilder,
  BaseFunction,
  BaseReferenceObject,
  BooleanValueObject,
  CellAlertManagerService,
  ERROR_TYPE_SET,
  ErrorValueObject,
  FormulaCalculationTriggerService,
  FormulaDataModel,
  FunctionType,
  generateAstNode,
  IDefinedNamesService,
  IDescriptionService,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  INTERCEPTOR_POINT,
  Interpreter,
  IRenderManagerService,
  Lexer,
  NumberValueObject,
  RangeReferenceObject,
  SheetInterceptorService,
  SheetSkeletonManagerService,
  SheetSkeletonService,
  StringValueObject,
  SuffixNodeFactory,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
export { default as english } from "@univerjs/preset-sheets-core/locales/en-US";
export { defaultTheme } from "@univerjs/themes";
