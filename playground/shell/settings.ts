import { Hardships } from "../office/hardships";
import { PLATFORMS } from "../office/host";

const query = new URLSearchParams(location.search);
const keyOf = (name: string) => `wearout-playground-${name}`;

/** Choices about the view. The page's address overrides them, and a browser that blocks storage forgets them. */
export const preferences = {
  get(name: "theme" | "pane"): string | null {
    try {
      return query.get(name) ?? localStorage.getItem(keyOf(name));
    } catch {
      return null;
    }
  },
  set(name: "theme" | "pane", value: string): void {
    try {
      localStorage.setItem(keyOf(name), value);
    } catch {
      // The choice holds until the page is closed.
    }
  },
};

export const platform = PLATFORMS.find((name) => name === query.get("platform")) ?? "PC";

export const hardships = new Hardships(query.get("harsh"), platform, Number(query.get("delay") ?? 500));

/** What to show when the browser holds no work. */
export const firstWorkbook = query.get("start") === "blank" ? "blank" : "case studies";

export function prefersDark(): boolean {
  const theme = preferences.get("theme");
  return theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}
