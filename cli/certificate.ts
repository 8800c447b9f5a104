import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Problem } from "./problem";
import type { Certificate } from "./server";

const DAY = 86_400_000;
const DAYS_VALID = 90;

// Loaded on demand, so that the other commands do not wait for its cryptography.
const certificateTool = () => import("office-addin-dev-certs");

/** Microsoft's development certificate for localhost. The system may ask the user to agree to trust it. */
export async function trustedCertificate(): Promise<Certificate> {
  const { getHttpsServerOptions } = await certificateTool();
  try {
    return await getHttpsServerOptions(DAYS_VALID);
  } catch (error) {
    throw new Problem(
      `Excel needs a trusted certificate for https://localhost. ${(error as Error).message}\n` +
        "Run the command again and agree when the system asks, or deploy Wearout with `wearout site`.",
    );
  }
}

/**
 * A certificate for localhost, kept in `folder`, with the path of the authority that signed it. It is left
 * for the user to trust: on Linux a browser has its own store, so changing the system's would not help.
 */
export async function localCertificate(folder: string): Promise<Certificate & { authority: string }> {
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => join(folder, name));
  const [authority, cert, key] = files;
  const expiry = files.every(existsSync) ? Date.parse(new X509Certificate(readFileSync(cert)).validTo) : 0;
  if (expiry < Date.now() + DAY) {
    for (const file of files) rmSync(file, { force: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await (await certificateTool()).generateCertificates(authority, cert, key, DAYS_VALID);
  }
  return { authority, cert: readFileSync(cert), key: readFileSync(key) };
}
