import type { Watch } from "../../functions/runtime/calculate";
import { messageOf } from "../excel/errors";
import { inUndoGroup, isUndoTrouble, type Group } from "../excel/host";
import { goTo } from "../excel/read";
import { addSheet, deleteSheet, fillSheet, sheetNames } from "../excel/sheets";
import { box, freeSheetName } from "../../analysis/address";
import type { SheetPlan } from "../../analysis/report/plan";

type Undo = () => Promise<unknown>;
export type OnFailure = (undo: Undo) => void;

/** Excel has no transactions, so each change leaves its undoing, and those run backwards on a failure. */
export async function allOrNothing<T>(change: (onFailure: OnFailure) => Promise<T>): Promise<T> {
  const undos: Undo[] = [];
  try {
    return await change((undo) => undos.unshift(undo));
  } catch (error) {
    let isClean = true;
    for (const undo of undos) await undo().catch(() => (isClean = false));
    if (isClean) throw error;
    throw new Error(
      `${messageOf(error)} Some of what was written could not be removed: look for a new sheet.`,
      { cause: error },
    );
  }
}

/** All or nothing, and one step for the user's Undo. Where Excel cannot undo some call, it is done again without. */
export async function asOneStep<T>(change: (onFailure: OnFailure, group?: Group) => Promise<T>): Promise<T> {
  try {
    return await allOrNothing((onFailure) => inUndoGroup((group) => change(onFailure, group)));
  } catch (error) {
    if (!isUndoTrouble(error)) throw error;
    return allOrNothing(change);
  }
}

export const unusedSheetName = async (wanted: string) => freeSheetName(wanted, await sheetNames());

export const showSheet = (sheet: string) => goTo({ sheet, ...box(0, 0) });

export interface Written {
  /** The name that the sheet got. */
  readonly sheet: string;
  /** The parts of its formatting that Excel refused. */
  readonly refused: readonly string[];
  /** Why its results are not those of the preview, and what to do. */
  readonly trouble?: string;
}

/** Writes a new sheet whole or not at all, and shows it. */
export function insertSheet(plan: SheetPlan, watch: Watch = {}): Promise<Written> {
  return asOneStep(async (onFailure, group) => {
    const name = await unusedSheetName(plan.name);
    await addSheet(name, group);
    onFailure(() => deleteSheet(name));
    const refused = await fillSheet({ ...plan, name }, watch, group);
    await showSheet(name);
    return { sheet: name, refused };
  });
}
