import type { Invoke } from "../calculation/customFunctions";
import type { Book } from "../grid/book";
import type { Host, PaneFrame } from "../office/host";
import { hardships } from "./settings";

const PAGE = new URL("../taskpane.html", location.href);
const STAND_IN = new URL("office.js", location.href);

export async function fetchText(url: URL): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} did not load (${response.status}).`);
  return response.text();
}

/** The add-in's own page, in a frame, with Office.js alone replaced. Its functions run there, as in Excel. */
export class Pane {
  private connection: Promise<Invoke> = new Promise(() => {});
  private readonly reopenings = new EventTarget();

  private constructor(
    private readonly container: HTMLElement,
    private readonly page: Document,
    private readonly platform: Host["platform"],
  ) {}

  static async fetch(container: HTMLElement, platform: Host["platform"]): Promise<Pane> {
    addEventListener("keydown", ({ key }) => key === "F9" && hardships.on.delete("manual"), {
      capture: true,
    });
    const page = new DOMParser().parseFromString(await fetchText(PAGE), "text/html");
    const script = page.querySelector('script[src$="/office.js"]');
    if (!script) throw new Error("taskpane.html does not load Office.js.");
    script.setAttribute("src", STAND_IN.href);
    return new Pane(container, page, platform);
  }

  /** The prefix of the functions' names, if the site was written with one. */
  get namespace(): string {
    return this.page.querySelector('meta[name="wearout-namespace"]')?.getAttribute("content") ?? "";
  }

  /** A call that is running when the page is reopened starts again there. */
  readonly invoke: Invoke = (id, args, signal) =>
    new Promise((resolve) => {
      const finished = new AbortController();
      const start = async () => {
        const invoke = await this.connection;
        if (!signal.aborted) resolve(await invoke(id, args, signal));
        finished.abort();
      };
      this.reopenings.addEventListener("open", start, { signal: finished.signal });
      void start();
    });

  /** Starts the page afresh, on `book`. */
  open(book: Book, isDark: boolean): void {
    const frame = Object.assign(document.createElement("iframe"), { title: "Wearout" }) as PaneFrame;
    this.connection = new Promise((connectFunctions) => {
      frame.playgroundHost = { book, platform: this.platform, isDark, hardships, connectFunctions };
    });
    this.reopenings.dispatchEvent(new Event("open"));
    this.container.replaceChildren(frame);
    const { contentDocument, contentWindow } = frame;
    contentDocument?.open();
    // The page then has its real address, against which its scripts, its worker and its links resolve.
    contentWindow?.history.replaceState(null, "", PAGE);
    contentDocument?.write(`<!doctype html>${this.page.documentElement.outerHTML}`);
    contentDocument?.close();
  }
}
