import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BrowserContext, Frame, Page } from "playwright-core";
import { areaAddress, cellAddress, parseArea } from "../../../workbook/address";
import { newContext, ROOT, siteUrl } from "./browser";

/** The page's `Session`. */
declare const playground;

export interface Options {
  theme?: "light" | "dark";
  /** `OfficeOnline` has the limits of Excel on the web. */
  platform?: "PC" | "Mac" | "OfficeOnline";
  viewport?: { width: number; height: number };
  /** In pixels, from 320. */
  paneWidth?: number;
  /** An empty Sheet1 opens seconds sooner than the case studies, which are the default. */
  start?: "blank";
  /** Harsh mode, with any further hardships named, and its delay in milliseconds. */
  harsh?: string;
  delay?: number;
  /** The profile to open it in, where that is not to be a fresh one. */
  context?: BrowserContext;
}

export async function openPlayground(options: Options = {}): Promise<Playground> {
  const {
    theme = "light",
    platform = "PC",
    viewport = { width: 1440, height: 900 },
    paneWidth = 380,
    start = "",
  } = options;
  const context = options.context ?? (await newContext({ viewport, colorScheme: theme }));
  const opened = new Playground(await context.newPage());
  const harsh = options.harsh === undefined ? "" : `&harsh=${options.harsh}&delay=${options.delay ?? 500}`;
  const query = `platform=${platform}&pane=${paneWidth}&start=${start}${harsh}`;
  await opened.page.goto(new URL(`playground/index.html?${query}`, await siteUrl()).href);
  await opened.calculated();
  return opened;
}

/** Splits `Sheet name!A1:B2`, where the name is bare. Without a name, it is on the active sheet. */
function place(address: string) {
  const at = address.lastIndexOf("!");
  const area = parseArea(address.slice(at + 1));
  if (!area) throw new Error(`${address} is not an address`);
  return { sheet: at < 0 ? undefined : address.slice(0, at), area };
}

/** A playground in the browser. What changes cells also waits until they are calculated. */
export class Playground {
  constructor(readonly page: Page) {}

  /** The pane's frame. Opening a workbook, a reload and a change of theme each make a new one. */
  async pane(): Promise<Frame> {
    const frame = await (
      await this.page.waitForSelector("#pane iframe", { state: "attached" })
    ).contentFrame();
    await frame.waitForFunction(() => "Excel" in window && document.readyState === "complete");
    return frame;
  }

  /** Runs `act(hardships, extra)` in the page, on the stand-in's `Hardships`. */
  withHardships(act: (hardships, extra) => unknown, extra: unknown = null) {
    const hardships = `document.querySelector("#pane iframe").playgroundHost.hardships`;
    return this.page.evaluate<never>(`(${act})(${hardships}, ${JSON.stringify(extra)})`);
  }

  async calculated() {
    await this.page.waitForFunction(
      () => typeof playground === "object" && !playground.isBusy && playground.book.calculation.isDone,
    );
  }

  /** The workbook as JSON, in the form of workbook/workbook.ts: with its names, charts and parts. */
  async workbook() {
    await this.calculated();
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(playground.work.workbook)));
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate(() => playground.book.sheets.map((sheet) => sheet.name));
  }

  activeSheet(): Promise<string> {
    return this.page.evaluate(() => playground.book.activeSheet.name);
  }

  /** Adds a sheet, goes to it, and fills it from A1 as `setCells` does. */
  async addSheet(name: string, rows: unknown[][] = []) {
    await this.page.evaluate((name) => playground.book.addSheet(name).activate(), name);
    if (rows.length) await this.setCells("A1", rows);
    await this.calculated();
  }

  async renameSheet(from: string, to: string) {
    await this.page.evaluate(([from, to]) => playground.book.sheetNamed(from).rename(to), [from, to]);
    await this.calculated();
  }

  async deleteSheet(name: string) {
    await this.page.evaluate((name) => playground.book.sheetNamed(name).delete(), name);
    await this.calculated();
  }

  /** Fills cells from a corner. Text stays text, unless it starts with `=`; a leading `'` keeps that text too. */
  async setCells(corner: string, rows: unknown[][]) {
    await this.onSheet(corner, JSON.stringify(rows), (sheet, { row, column }, json) => {
      const rows = JSON.parse(json);
      const columns = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
      sheet.write({ row, column, rows: rows.length, columns }, (r, c) => {
        const item = rows[r - row][c - column];
        if (typeof item !== "string") return item;
        return item.startsWith("=") ? { formula: item } : item.replace(/^'/, "") || null;
      });
    });
    await this.calculated();
  }

  /** Inserts whole rows above the range, as many as it has, by the grid's own command. */
  insertRows(address: string) {
    return this.changeLines(address, "insertRows");
  }

  deleteRows(address: string) {
    return this.changeLines(address, "deleteRows");
  }

  hideRows(address: string) {
    return this.changeLines(address, "hideRows");
  }

  insertColumns(address: string) {
    return this.changeLines(address, "insertColumns");
  }

  async select(address: string) {
    await this.onSheet(address, null, (sheet, area) => sheet.select(area));
  }

  /** The selection, as `{ sheet, row, column, rows, columns }`. */
  selection() {
    return this.page.evaluate(() => ({
      sheet: playground.book.activeSheet.name,
      ...playground.book.selection[0],
    }));
  }

  /** Clicks a cell with the mouse, after scrolling to it. */
  async click(address: string) {
    await this.select(address);
    const { x, y } = await this.onSheet(address, null, async (sheet, { row, column }) => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const { left, top } = sheet.positionOf(row, column);
      // The chart layer's corner is the sheet's, wherever it has scrolled to.
      const corner = document.querySelector(".charts > div").getBoundingClientRect();
      return { x: corner.x + (left * 4) / 3 + 8, y: corner.y + (top * 4) / 3 + 8 };
    });
    await this.page.mouse.click(x, y);
  }

  /** Clicks a cell and types into it, without finishing the edit. */
  async startTyping(address: string, text: string) {
    await this.click(address);
    await this.page.keyboard.type(text[0]);
    await this.page.waitForFunction(() => playground.book.isEditingCell);
    await this.page.keyboard.type(text.slice(1));
  }

  /** Presses Enter, and waits for the edit to end but not for its result. */
  async finishTyping() {
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !playground.book.isEditingCell);
  }

  /** Clicks a cell, types into it and presses Enter. */
  async type(address: string, text: string) {
    await this.startTyping(address, text);
    await this.finishTyping();
    await this.calculated();
  }

  /** A range's values. An empty cell is `null`, and an error is `{ error, message }`. */
  async values(address: string) {
    await this.calculated();
    const json = await this.onSheet(address, null, (sheet, { row, column, rows, columns }) => {
      const valueAt = sheet.values();
      const cellsOf = (_, i) =>
        Array.from({ length: columns }, (_, j) => valueAt(row + i, column + j) ?? null);
      return JSON.stringify(Array.from({ length: rows }, cellsOf));
    });
    return JSON.parse(json);
  }

  async value(address: string) {
    return (await this.values(address))[0][0];
  }

  /** All of a sheet's values, from A1. */
  async sheetValues(name: string) {
    const { cells } = (await this.workbook()).sheets.find((sheet) => sheet.name === name);
    const [rows, columns] = ["row", "column"].map((key) =>
      cells.reduce((most, cell) => Math.max(most, cell[key]), 0),
    );
    return this.values(`${name}!A1:${cellAddress(rows, columns)}`);
  }

  /** The whole result of the formula in a cell. */
  async spill(address: string) {
    await this.calculated();
    const area = await this.onSheet(
      address,
      null,
      (sheet, cell) => sheet.spillAt(cell.row, cell.column) ?? cell,
    );
    return this.values(address.replace(/[^!]+$/, areaAddress(area)));
  }

  formula(address: string): Promise<string | undefined> {
    return this.onSheet(address, null, (sheet, { row, column }) => sheet.formulaAt(row, column));
  }

  /** Every cell that shows an error, as `Sheet!A1 #N/A`, on one sheet or on all. */
  async errors(name?: string): Promise<string[]> {
    const sheets = (await this.workbook()).sheets.filter(
      (sheet) => name === undefined || sheet.name === name,
    );
    return sheets.flatMap((sheet) =>
      sheet.cells
        .filter(({ value }) => value?.error)
        .map(({ row, column, value }) => `${sheet.name}!${cellAddress(row, column)} ${value.error}`),
    );
  }

  /** Chooses a file with the Open button. Then comes `calculated`, or first the question about changes. */
  async chooseFile({ name, buffer }: { name: string; buffer: Buffer }) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.locator("#open").click();
    await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
  }

  /** Opens a file, and discards any changes. */
  async open(file: { name: string; buffer: Buffer }) {
    await this.chooseFile(file);
    await this.page.waitForFunction(() => !playground.isBusy || document.querySelector("#unsaved[open]"));
    const discard = this.page.getByRole("button", { name: "Don't save" });
    if (await discard.isVisible()) await discard.click();
    await this.calculated();
  }

  /** Presses "Save as .xlsx", and gives the file in the form that `open` takes. */
  async save() {
    const started = this.page.waitForEvent("download");
    await this.page.locator("#save").click();
    const download = await started;
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }

  /** Waits until the browser has stored the work, or has failed to. */
  async kept() {
    await this.page.waitForFunction(() => playground.autosave.state !== "pending");
  }

  async reload() {
    await this.kept();
    await this.page.reload();
    await this.calculated();
  }

  /** Writes screenshots/NAME.png, of the page or of the element that `selector` finds, such as `#pane`. */
  async screenshot(name: string, selector?: string) {
    const target = selector ? this.page.locator(selector) : this.page;
    await target.screenshot({ path: join(ROOT, "screenshots", `${name}.png`), animations: "disabled" });
  }

  private async changeLines(address: string, command: string) {
    await this.onSheet(address, command, (sheet, { row, column, rows, columns }, command) => {
      const lines = command.endsWith("Rows") ? [row, rows] : [column, columns];
      sheet.book.facade.getSheetBySheetId(sheet.id)[command](...lines);
    });
    await this.calculated();
  }

  /** Runs `act(sheet, area, extra)` in the page. */
  private onSheet(address: string, extra: unknown, act: (sheet, area, extra) => unknown) {
    const { sheet, area } = place(address);
    const lookUp = sheet === undefined ? "activeSheet" : `sheetNamed(${JSON.stringify(sheet)})`;
    const missing = `(() => { throw new Error(${JSON.stringify(`No sheet is named ${sheet}`)}); })()`;
    const rest = [area, extra].map((value) => JSON.stringify(value)).join(", ");
    return this.page.evaluate<never>(`(${act})(playground.book.${lookUp} ?? ${missing}, ${rest})`);
  }
}
