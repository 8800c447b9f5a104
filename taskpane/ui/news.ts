import { listed } from "../../src/wording";
import type { Written } from "../store/transaction";

/** Tells where something was written. `subject` comes with its verb. */
export function newsOf({ sheet, refused }: Written, subject = "The report is"): string {
  const lack =
    refused.length > 0 ? ` This Excel refused ${listed(refused)}; the numbers are not affected.` : "";
  return `${subject} on the sheet “${sheet}”.${lack}`;
}
