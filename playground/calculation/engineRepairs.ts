// Where Univer's interpreter differs from Excel's in ways that Wearout's formulas meet. These reach into
// Univer's internals, which is why its version is pinned; the playground's browser tests hold each.
import type { Injector } from "@univerjs/core";
import type { ErrorType, FunctionVariantType } from "@univerjs/preset-sheets-core";
import { rangeOf } from "../grid/cells";
import * as Univer from "../univer";
import type { Place, SheetArea } from "./values";

/** Univer parses `E2#` but never evaluates it. */
export function supplySpillReferences(injector: Injector, spillAt: (anchor: Place) => SheetArea | undefined) {
  const notASpill = Univer.ErrorValueObject.create(
    "#REF!" as ErrorType,
    "A reference that ends in # must point to a formula whose result has room to spill.",
  );
  const wholeSpill = (anchor: unknown): FunctionVariantType => {
    if (anchor instanceof Univer.ErrorValueObject) return anchor;
    if (!(anchor instanceof Univer.BaseReferenceObject)) return notASpill;
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const area = spillAt({ sheet: anchor.getSheetId(), row, column });
    if (!area) return notASpill;
    const reference = new Univer.RangeReferenceObject(rangeOf(area), area.sheet, anchor.getUnitId());
    reference.setUnitData(anchor.getUnitData());
    reference.setUnitStylesData(anchor.getUnitStylesData());
    return reference;
  };
  const factory = injector.get(Univer.SuffixNodeFactory);
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    if (node?.getToken() === "#")
      node.execute = () => node.setValue(wholeSpill(node.getChildren()[0]?.getValue()));
    return node;
  };
}

/** Univer's sheets end at their last row, and it refuses a reference past that. In Excel those cells are empty. */
export function allowReferencesPastTheLastRow(): void {
  Univer.BaseReferenceObject.prototype.isExceedRange = function () {
    const { startRow, startColumn } = this.getRangePosition();
    return startRow < 0 || startColumn < 0;
  };
}

/** Univer cuts the range in `IF(TRUE, A1:A9)` down to one cell, as Excel did before formulas spilled. */
export function keepRangesWholeInIf(injector: Injector): void {
  Object.assign(injector.get(Univer.Interpreter), { _preserveLazyIfSelectedReferenceArray: () => true });
}
