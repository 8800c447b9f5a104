import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { localCertificate, trustedCertificate } from "./certificate";
import { manifestId } from "./deployment";
import { Problem } from "./problem";
import { serve, type RunningServer } from "./server";
import { SIDELOADERS } from "./sideload";
import { writeSite } from "./site";

/** Excel remembers where the manifest is, so it is kept where a rebuild or an upgrade does not move it. */
const inOwnFolder = (name: string) => join(homedir(), ".wearout", name);

const idOf = (site: string) => manifestId(readFileSync(join(site, "manifest.xml"), "utf8"));

const DESKTOP_STEPS = `Wearout is registered with Excel.
  1. Start Excel, or restart it if it is open, and open a workbook.
  2. Choose Home > Add-ins, and then Wearout under Developer Add-ins.`;

const webSteps = (url: string, manifest: string, authority: string) => `To use it in Excel on the web:
  1. In your browser's certificate settings, import this file as an authority that identifies websites:
     ${authority}
  2. Check that ${url}/help/index.html opens with no warning.
  3. Open a workbook, and choose Home > Add-ins > More Settings > Upload My Add-in.
  4. Upload ${manifest}`;

/** Serves the add-in over HTTPS, registers it with desktop Excel where there is one, and says what is next. */
export async function startForExcel(build: string, port: number): Promise<RunningServer> {
  const sideloader = SIDELOADERS[process.platform];
  const untrusted = sideloader ? undefined : await localCertificate(inOwnFolder("certificate"));
  const certificate = untrusted ?? (await trustedCertificate());
  const site = inOwnFolder("site");
  const manifest = join(site, "manifest.xml");

  // Listen first: a busy port must leave alone the site that a running copy serves.
  const server = await serve({ root: site, port, certificate });
  try {
    writeSite(build, site, { url: server.url });
    sideloader?.add(idOf(site), manifest);
  } catch (error) {
    await server.close();
    throw error;
  }
  console.log(`Serving the add-in at ${server.url}\n`);
  console.log(untrusted ? webSteps(server.url, manifest, untrusted.authority) : DESKTOP_STEPS);
  console.log("\nKeep this running while you use Wearout. Press Ctrl+C to stop.");
  return server;
}

export function removeFromExcel(build: string): void {
  const sideloader = SIDELOADERS[process.platform];
  if (!sideloader) {
    throw new Problem("Excel on the web keeps an uploaded add-in in the browser. Clear its site data there.");
  }
  sideloader.remove(idOf(build));
  console.log("Wearout is no longer registered. It leaves Excel when Excel restarts.");
}
