import { listed } from "../../src/wording";
import type { Written } from "../store/transaction";

/** How a command ended. Plain text is a success. */
export type News = string | { readonly warning: string };

/** Tells where something was written. `subject` comes with its verb. */
export function newsOf({ sheet, refused, trouble }: Written, subject = "The report is"): News {
  const lack = refused.length > 0 ? ` This Excel refused ${listed([...refused])}.` : "";
  if (trouble)
    return { warning: `The sheet “${sheet}” was written, but needs your attention. ${trouble}${lack}` };
  return `${subject} on the sheet “${sheet}”.${lack && `${lack} The numbers are not affected.`}`;
}
