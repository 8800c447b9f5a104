import { blankWorkbook, openingWorkbook } from "./openingWorkbook";
import { FileError, type FileOptions } from "../../workbook/workbook";
import type { Book } from "../grid/book";
import { fromUniver } from "../grid/fromUniver";
import type { Grid } from "../grid/grid";
import { Autosave } from "./autosave";
import { byId, make } from "./elements";
import { askAboutChanges, showNotice, type Notice } from "./notices";
import type { Pane } from "./pane";
import { ProtectedWork, Storage, type Work } from "./storage";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const KEEPING = { kept: "Kept in this browser", pending: "Keeping…", failed: "Not kept" };

type Start = "blank" | "case studies";

const fileFormats = () => import(/* webpackChunkName: "playground/files" */ "../../workbook");

/** The workbook that is open, and the ways to open another, save it and find it again after a reload. */
export class Session {
  book!: Book;
  /** True while a file is being opened or saved. */
  isBusy = false;
  readonly autosave: Autosave;
  private readonly storage = new Storage();
  private name = "";
  private isChanged = false;
  private dismissNotice = () => {};

  constructor(
    private readonly grid: Grid,
    private readonly pane: Pane,
    private readonly fileOptions: FileOptions,
    private isDark: boolean,
  ) {
    this.autosave = new Autosave(
      this.storage,
      () => this.work,
      () => this.showTitle(),
    );
  }

  get work(): Work {
    return { name: this.name, isChanged: this.isChanged, workbook: fromUniver(this.book) };
  }

  /** Shows the work that the browser holds, or else `start`. */
  async resume(start: Start): Promise<void> {
    let work: Work | undefined;
    try {
      work = await this.storage.load();
      if (work) return await this.show(work);
    } catch (error) {
      this.storage.disown();
      const problem = `The work that this browser holds cannot be shown (${String(error)}), and is left as it is.`;
      this.autosave.warn(work ? new ProtectedWork(problem) : error);
    }
    await this.show(this.fresh(start));
  }

  openFresh(start: Start): Promise<void> {
    return this.attempt(() => this.replaceWith(this.fresh(start)));
  }

  /** The file is read first, so that one that cannot be opened costs nothing. */
  openFile(file: File): Promise<void> {
    return this.attempt(async () => {
      const { openFile } = await fileFormats();
      const { workbook, notes } = await openFile(file, this.fileOptions);
      await this.replaceWith({ name: file.name.replace(/\.\w+$/, ""), isChanged: false, workbook }, notes);
    });
  }

  save(): Promise<void> {
    return this.attempt(() => this.download());
  }

  /** Office tells a pane its theme only at the start, so the pane starts again. */
  setDark(isDark: boolean): void {
    this.isDark = isDark;
    this.grid.setDark(isDark);
    this.pane.open(this.book, isDark);
  }

  private fresh(start: Start): Work {
    if (start === "blank") return { name: "Book1", isChanged: false, workbook: blankWorkbook() };
    return { name: "Case studies", isChanged: false, workbook: openingWorkbook(this.pane.namespace) };
  }

  private async attempt(action: () => Promise<void>): Promise<void> {
    if (this.isBusy) return;
    this.dismissNotice();
    this.setBusy(true);
    try {
      if (this.book.isEditingCell) await this.book.facade.endEditingAsync(true);
      await action();
    } catch (error) {
      const message = error instanceof FileError ? error.message : `That did not work: ${String(error)}`;
      this.notify({ tone: "error", lines: [message] });
    } finally {
      this.setBusy(false);
    }
  }

  private async replaceWith(work: Work, notes: readonly string[] = []): Promise<void> {
    const answer = this.isChanged ? await askAboutChanges(this.name) : "discard";
    if (answer === "cancel") return;
    if (answer === "save") await this.download();
    const before = this.work;
    try {
      await this.show(work);
    } catch (error) {
      await this.show(before);
      throw error;
    }
    this.autosave.changed();
    if (notes.length) this.notify({ tone: "note", lines: notes });
  }

  private async show({ name, isChanged, workbook }: Work): Promise<void> {
    this.book = await this.grid.open(workbook);
    [this.name, this.isChanged] = [name, isChanged];
    this.book.addEventListener("edit", () => {
      this.isChanged = true;
      this.autosave.changed();
    });
    this.pane.open(this.book, this.isDark);
    this.showTitle();
  }

  /** Waits for calculation, so that the file holds every value. */
  private async download(): Promise<void> {
    while (!this.book.calculation.isDone) {
      await new Promise((resolve) => this.book.addEventListener("results", resolve, { once: true }));
    }
    const { saveXlsx } = await fileFormats();
    const bytes = await saveXlsx(fromUniver(this.book), this.fileOptions);
    const href = URL.createObjectURL(new Blob([bytes], { type: XLSX }));
    make("a", { href, download: `${this.name}.xlsx` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    this.isChanged = false;
    this.autosave.changed();
  }

  private notify(notice: Notice): void {
    this.dismissNotice = showNotice(notice);
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    document.body.classList.toggle("busy", isBusy);
  }

  private showTitle(): void {
    const { state } = this.autosave;
    document.title = `${this.name} – Wearout playground`;
    byId("name").textContent = this.name;
    byId("keeping").textContent = this.isChanged || state === "failed" ? KEEPING[state] : "";
  }
}
