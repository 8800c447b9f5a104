// "Analyse with Wearout" on the cell menu. The manifest names its function.
let isPending = false;
let listener: (() => void) | undefined;

/** The command may be what starts the page, so this must not wait for the pane to be drawn. */
export function registerCellMenu(): void {
  // Outside Excel there are no actions.
  Office.actions?.associate("analyseSelection", (event: Office.AddinCommands.Event) => {
    isPending = !listener;
    listener?.();
    void Office.addin.showAsTaskpane().finally(() => event.completed());
  });
}

/** Calls `onCommand` at each use of the command, and at once if one has gone unheard. Gives the way to stop. */
export function onCellMenu(onCommand: () => void): () => void {
  listener = onCommand;
  if (isPending) onCommand();
  isPending = false;
  return () => (listener = undefined);
}
