// Stands in for Office.js in the pane's frame. It is no evidence of how Excel behaves.
import { customFunctions } from "./customFunctions";
import { OfficeError } from "./errors";
import { excel } from "./excel";
import type { PaneFrame } from "./host";
import { office } from "./office";

const host = (window.frameElement as PaneFrame).playgroundHost;
const functions = customFunctions(host.hardships);

/** When the page is parsed: functions.js has run, and the pane's deferred script has not been waited for. */
const parsed = new Promise<void>((resolve) => document.addEventListener("readystatechange", () => resolve()));
void parsed.then(() => host.connectFunctions(functions.invoke));

Object.assign(window, {
  Office: office(host, parsed),
  OfficeExtension: { Error: OfficeError },
  Excel: excel(host),
  CustomFunctions: functions.global,
});
