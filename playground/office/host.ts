import type { Invoke } from "../calculation/customFunctions";
import type { Book } from "../grid/book";
import type { Hardships } from "./hardships";

export const PLATFORMS = ["PC", "Mac", "OfficeOnline"] as const;

/** What the playground's page gives the stand-in for Office.js, which runs in the pane's frame. */
export interface Host {
  readonly book: Book;
  readonly platform: (typeof PLATFORMS)[number];
  readonly isDark: boolean;
  readonly hardships: Hardships;
  /** Hands over the way to call the add-in's functions, once its scripts have run. */
  connectFunctions(invoke: Invoke): void;
}

export interface PaneFrame extends HTMLIFrameElement {
  playgroundHost: Host;
}
