import { byId, make } from "./elements";

export interface Notice {
  readonly tone: "note" | "warning" | "error";
  readonly lines: readonly string[];
  readonly action?: { readonly label: string; run(): void };
}

/** Shows a bar under the header, and returns the way to take it down. */
export function showNotice({ tone, lines, action }: Notice): () => void {
  const bar = make("div", { className: `notice ${tone}`, role: tone === "note" ? "status" : "alert" });
  const dismiss = () => bar.remove();
  bar.appendChild(make("div", {})).append(...lines.map((line) => make("p", { textContent: line })));
  if (action)
    bar.append(make("button", { className: "outlined", textContent: action.label, onclick: action.run }));
  bar.append(
    make("button", { textContent: "×", ariaLabel: "Dismiss", className: "dismiss", onclick: dismiss }),
  );
  byId("notices").append(bar);
  return dismiss;
}

/** Asks what to do with changes that no file holds. */
export function askAboutChanges(name: string): Promise<"save" | "discard" | "cancel"> {
  const dialog = byId<HTMLDialogElement>("unsaved");
  byId("unsaved-name").textContent = name;
  dialog.returnValue = "cancel";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () =>
      resolve(
        dialog.returnValue === "save" || dialog.returnValue === "discard" ? dialog.returnValue : "cancel",
      );
  });
}
