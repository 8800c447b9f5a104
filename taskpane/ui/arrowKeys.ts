import type { KeyboardEvent } from "react";

/**
 * Props that move the focus among a list's items. Fluent's own way plants focusable, hidden elements in
 * the list, which accessibility audits report.
 */
export function arrowKeys(role: "tab" | "menuitem") {
  const [back, on] = role === "tab" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>(`[role=${role}]`)];
    const at = items.indexOf(event.target as HTMLElement);
    const next = { [back]: at - 1, [on]: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  };
  return { "data-tabster": undefined, onKeyDown };
}
