import type { FunctionMetadata } from "./calculation/customFunctions";
import { Grid } from "./grid/grid";
import { startDock } from "./shell/dock";
import { byId } from "./shell/elements";
import { showNotice } from "./shell/notices";
import { fetchText, Pane } from "./shell/pane";
import { Session } from "./shell/session";
import { firstWorkbook, platform, preferences, prefersDark } from "./shell/settings";

function showTheme(isDark: boolean): void {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  byId("toggle-theme").ariaPressed = String(isDark);
}

function connectHeader(session: Session): void {
  const picker = byId<HTMLInputElement>("file");
  byId("open").onclick = () => picker.click();
  picker.onchange = () => {
    const [file] = picker.files ?? [];
    if (file) void session.openFile(file);
    // So that choosing the same file again counts as a change.
    picker.value = "";
  };
  byId("save").onclick = () => void session.save();
  byId("case-studies").onclick = () => void session.openFresh("case studies");
  byId("new").onclick = () => void session.openFresh("blank");
  byId("toggle-theme").onclick = () => {
    const isDark = document.documentElement.dataset.theme !== "dark";
    preferences.set("theme", isDark ? "dark" : "light");
    showTheme(isDark);
    session.setDark(isDark);
  };
  addEventListener(
    "dragover",
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
  addEventListener("drop", (event) => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    void session.openFile(file);
  });
}

async function start(): Promise<void> {
  const isDark = prefersDark();
  showTheme(isDark);
  startDock();
  const [pane, metadata] = await Promise.all([
    Pane.fetch(byId("pane"), platform),
    fetchText(new URL("../functions.json", location.href)),
  ]);
  const prefix = pane.namespace && `${pane.namespace}.`;
  const declared: FunctionMetadata[] = JSON.parse(metadata).functions;
  const functions = declared.map((entry) => ({ ...entry, name: prefix + entry.name }));
  const grid = new Grid(byId("grid"), isDark, {
    functions,
    invoke: pane.invoke,
    isWeb: platform === "OfficeOnline",
  });
  const session = new Session(grid, pane, { functionNames: functions.map(({ name }) => name) }, isDark);
  await session.resume(firstWorkbook);
  connectHeader(session);
  // The browser tests' way in.
  Object.assign(window, { playground: session });
}

start()
  .catch((error) => {
    showNotice({ tone: "error", lines: [`The playground could not start: ${String(error)}`] });
    throw error;
  })
  .finally(() => byId("loading").remove());
