import type { Watch } from "../../functions/runtime/calculate";
import { goTo } from "../excel/read";
import { addSheet, deleteSheet, fillSheet, sheetNames } from "../excel/sheets";
import { box, freeSheetName } from "../../analysis/address";
import type { SheetPlan } from "../../analysis/report/plan";

type Undo = () => Promise<unknown>;

/** Excel has no transactions, so each change leaves its undoing, and those run backwards on a failure. */
export async function allOrNothing<T>(change: (onFailure: (undo: Undo) => void) => Promise<T>): Promise<T> {
  const undos: Undo[] = [];
  try {
    return await change((undo) => undos.unshift(undo));
  } catch (error) {
    let isClean = true;
    for (const undo of undos) await undo().catch(() => (isClean = false));
    if (isClean) throw error;
    throw new Error(
      `${(error as Error).message} Some of what was written could not be removed: look for a new sheet.`,
      { cause: error },
    );
  }
}

export const unusedSheetName = async (wanted: string) => freeSheetName(wanted, await sheetNames());

export const showSheet = (sheet: string) => goTo({ sheet, ...box(0, 0) });

export interface Written {
  /** The name that the sheet got. */
  readonly sheet: string;
  /** The parts of its formatting that Excel refused. */
  readonly refused: readonly string[];
}

/** Writes a new sheet whole or not at all, and shows it. */
export function insertSheet(plan: SheetPlan, watch: Watch = {}): Promise<Written> {
  return allOrNothing(async (onFailure) => {
    const name = await unusedSheetName(plan.name);
    await addSheet(name);
    onFailure(() => deleteSheet(name));
    const refused = await fillSheet({ ...plan, name }, watch);
    await showSheet(name);
    return { sheet: name, refused };
  });
}
