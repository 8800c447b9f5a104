import { spawn } from "node:child_process";
import { serve } from "./server";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: "explorer.exe", darwin: "open" };

function openInBrowser(url: string): void {
  spawn(OPENERS[process.platform] ?? "xdg-open", [url], { stdio: "ignore", detached: true })
    // With no browser to start, the printed address is enough.
    .on("error", () => {})
    .unref();
}

export async function startPlayground(build: string, port: number, mayOpen: boolean): Promise<void> {
  const { url } = await serve({ root: build, port });
  console.log(`The Wearout playground is at ${url}/\nPress Ctrl+C to stop.`);
  if (mayOpen && process.stdout.isTTY) openInBrowser(`${url}/`);
}
