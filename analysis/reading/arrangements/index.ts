import type { Role } from "../role";
import { agesWith } from "./ages";
import { bandsWith } from "./bands";
import { countsByAgeWith } from "./countsByAge";
import { datesWith } from "./dates";
import { intervalsWith } from "./intervals";
import { meterRegisterWith } from "./meterRegister";
import type { RowArrangement } from "./observations";
import { sideBySideWith } from "./sideBySide";
import { twoListsWith } from "./twoLists";
import { workOrdersAndAssetsWith, workOrdersWith } from "./orders/lives";

const MAKERS = [
  agesWith,
  datesWith,
  meterRegisterWith,
  intervalsWith,
  bandsWith,
  twoListsWith,
  countsByAgeWith,
  workOrdersWith,
  workOrdersAndAssetsWith,
];

/** Every way to keep lives, with further columns in `extra`, such as a group. `beside` gives those in line. */
export function livesWith(...extra: Role[]): RowArrangement[] {
  const needed = extra.filter(({ optional }) => !optional);
  const fitsInHeadings = needed.length <= 1 && needed.every(({ inHeadings }) => inHeadings);
  return [...MAKERS, ...(fitsInHeadings ? [sideBySideWith] : [])].map((make) => ({
    ...make(...extra),
    extra,
  }));
}

/** Every way to keep lives alone. */
export const LIVES = livesWith();
