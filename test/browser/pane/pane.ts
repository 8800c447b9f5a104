import type { Frame } from "playwright-core";
import { cellAddress } from "../../../workbook/address";
import { openPlayground, type Options, type Playground } from "../support/playground";

declare const axe;

/** Harsh mode's delay for most tests, in milliseconds. Results still come after the charts are made. */
export const SHORT_DELAY = 20;

/** The task pane, driven as a user drives it: by the names of its controls. */
export class Pane {
  constructor(
    readonly book: Playground,
    readonly frame: Frame,
  ) {}

  button(name: string | RegExp) {
    return this.frame.getByRole("button", { name, exact: true });
  }

  /** Playwright waits for a button that is `aria-disabled`, as Next is while a step calculates. */
  press(name: string | RegExp) {
    return this.button(name).click();
  }

  /** In Excel a click in the pane leaves a cell in edit mode. In the playground it would end the edit. */
  pressWithoutFocus(name: string) {
    return this.button(name).dispatchEvent("click");
  }

  tab(name: string) {
    return this.frame.getByRole("tab", { name }).click();
  }

  field(label: string) {
    return this.frame.getByLabel(new RegExp(`^${label.replace(/[()?.+*]/g, "\\$&")}\\*?$`));
  }

  /** Fills boxes and picks from lists, by label. `true` and `false` tick and untick. */
  async answer(answers: Record<string, string | number | boolean>) {
    for (const [label, value] of Object.entries(answers)) {
      const field = this.field(label);
      // By the keyboard, since a result that arrives moves the options below it.
      if (typeof value === "boolean") {
        if ((await field.isChecked()) !== value) await field.press("Space");
      } else if (await field.evaluate((element) => element.tagName === "SELECT"))
        await field.selectOption(String(value));
      else await field.fill(String(value));
    }
  }

  /** Starts on a question, with a cell of the data selected. */
  async ask(question: string, cell?: string) {
    if (cell) await this.book.select(cell);
    await this.tab("Analyses");
    await this.press("New analysis");
    await this.frame.getByRole("button", { name: question }).click();
  }

  /** Adds a sheet whose first `dates` columns have a date format under the header. */
  async addDatedSheet(name: string, rows: unknown[][], dates: number) {
    await this.book.addSheet(name, rows);
    await this.frame.evaluate(
      ({ name, height, dates }) =>
        Excel.run({ delayForCellEdit: true }, async ({ workbook }) => {
          const cells = workbook.worksheets.getItem(name).getRangeByIndexes(1, 0, height, dates);
          cells.numberFormat = Array(height).fill(Array(dates).fill("d/m/yyyy"));
        }),
      { name, height: rows.length - 1, dates },
    );
  }

  async next() {
    const step = this.frame.locator("[aria-current=step]");
    const left = await step.innerText();
    await this.press("Next");
    await step.filter({ hasNotText: left }).waitFor();
  }

  /** Takes every guess about the data and their censoring. */
  async toPreview(question: string, cell: string, options = {}) {
    await this.ask(question, cell);
    await this.next();
    await this.next();
    await this.answer(options);
  }

  /** Puts the data of one of `STARTS` on a new sheet, whose name it gives, and goes to their preview. */
  async walkToPreview({ id, question, data, dates = 0, asked = {}, options = {} }) {
    const sheet = `Raw ${id}`;
    if (data) await (dates ? this.addDatedSheet(sheet, data, dates) : this.book.addSheet(sheet, data));
    await this.ask(question, data && "A2");
    if (data) {
      await this.next();
      await this.answer(asked);
      await this.next();
    }
    await this.answer(options);
    return sheet;
  }

  /** Resolves once the step has calculated what it shows. */
  ready() {
    return this.button(/^(Next|Insert the report|Update the report)$/).click({ trial: true });
  }

  async headline() {
    await this.ready();
    return this.frame.getByRole("status", { name: "Result" }).innerText();
  }

  /** The preview's figures as shown, by label. */
  async figures() {
    await this.ready();
    const texts = await this.frame.locator("dl > div > *").allInnerTexts();
    return Object.fromEntries(texts.flatMap((text, i) => (i % 2 ? [] : [[text, texts[i + 1]]])));
  }

  /** Goes from the preview to the finished sheet. */
  async insert(title?: string) {
    await this.next();
    if (title) await this.answer({ "Title of the report": title });
    await this.press("Insert the report");
    return this.written();
  }

  /** Waits for what the pane says at the end of a write, good or bad. */
  outcome() {
    const said = this.frame.getByText(/is on the sheet|needs your attention/);
    return said.or(this.frame.getByRole("alert")).first().innerText();
  }

  /** Waits for the word that a report was written, and gives its sheet. */
  async written() {
    expect(await this.outcome()).toMatch(/is on the sheet/);
    return new Report(this.book, await this.book.activeSheet());
  }

  shows(text: string | RegExp) {
    return this.frame.getByText(text).first().waitFor();
  }

  /** Gives a command on the card of a stored analysis. */
  async command(title: string, name: string) {
    await this.tab("Analyses");
    const card = this.frame
      .getByRole("listitem")
      .filter({ has: this.frame.getByRole("heading", { name: title, exact: true }) });
    if (["Go to", "Edit"].includes(name)) return card.getByRole("button", { name }).click();
    await card.getByRole("button", { name: "More for" }).click();
    await this.frame.getByRole("menuitem", { name }).click();
  }

  async remove(title: string) {
    await this.command(title, "Delete");
    await this.press("Delete");
    await this.shows("The analysis is deleted.");
  }

  /** Saves the workbook, and opens the file in a fresh browser profile. */
  async reopenedElsewhere() {
    return openFile(await this.book.save());
  }

  async violations(): Promise<string[]> {
    if (await this.frame.evaluate(() => !("axe" in window)))
      await this.frame.addScriptTag({ path: require.resolve("axe-core") });
    return this.frame.evaluate(async () => {
      // Contrast cannot be judged halfway through a fade.
      const ending = document
        .getAnimations()
        .filter((a) => a.effect.getComputedTiming().endTime !== Infinity);
      await Promise.allSettled(ending.map((animation) => animation.finished));
      const { violations } = await axe.run();
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    });
  }
}

/** A report's sheet, read by its labels. */
export class Report {
  constructor(
    readonly book: Playground,
    readonly name: string,
  ) {}

  /** The printed part, without the workings. */
  async rows() {
    return (await this.book.values(`${this.name}!A1:J160`)) as unknown[][];
  }

  title() {
    return this.book.value(`${this.name}!A1`);
  }

  headline() {
    return this.book.value(`${this.name}!A3`);
  }

  async caution() {
    const column = (await this.book.values(`${this.name}!A1:A8`)).flat();
    return column[column.indexOf("Results") - 1];
  }

  /** The filled cells after a label in the first column. */
  async row(label: string) {
    const row = (await this.rows()).find(([first]) => first === label);
    if (!row) throw new Error(`The report has no row “${label}”.`);
    return row.slice(1).filter((cell) => cell !== null);
  }

  async figure(label: string) {
    return (await this.row(label))[0];
  }

  async setInput(label: string, value: unknown) {
    const row = (await this.rows()).findIndex((cells) => cells.indexOf(label) > 0);
    await this.book.setCells(`${this.name}!${cellAddress(row, 9)}`, [[value]]);
  }

  async errors() {
    return (await this.rows()).flat().filter((cell) => cell && typeof cell === "object");
  }

  async sheet() {
    return (await this.book.workbook()).sheets.find(({ name }) => name === this.name);
  }
}

async function paneOf(book: Playground) {
  // Every click would otherwise wait for a menu or a dialog to slide in.
  await book.page.emulateMedia({ reducedMotion: "reduce" });
  return new Pane(book, await book.pane());
}

export const openPane = async (options?: Options) =>
  paneOf(await openPlayground({ start: "blank", ...options }));

export async function openFile(file: { name: string; buffer: Buffer }) {
  const book = await openPlayground({ start: "blank" });
  await book.open(file);
  return paneOf(book);
}
