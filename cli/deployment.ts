import { createHash } from "node:crypto";
import { Problem } from "./problem";

/** Where a site will be served, and the prefix of its function names, if it has one. */
export interface Deployment {
  /** With no slash at the end. */
  readonly url: string;
  readonly namespace?: string;
}

/** The address written into the build, as manifest.xml has it. */
export const BUILT_URL = "https://localhost:3000";

/** Stands in the help pages before each function's name. */
export const prefixSlot = (prefix = "") => `<span class="prefix">${prefix}</span>`;

const namespaceTag = (namespace = "") => `<meta name="wearout-namespace" content="${namespace}"`;

export function readUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.host.includes('"')) {
    throw new Problem(`--url must be an HTTPS address such as https://example.com/wearout, not "${text}".`);
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new Problem("--url is the address of a folder: leave out any user name, password, ? and #.");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

export function readNamespace(text: string): string {
  if (text.length <= 32 && /^[a-z][a-z\d]*(\.[a-z\d]+)*$/i.test(text)) return text.toUpperCase();
  throw new Problem(
    `--namespace must be a name such as ACME: up to 32 letters and digits, starting with a letter, ` +
      `with dots only between them. "${text}" is not.`,
  );
}

export function manifestId(manifest: string): string {
  const id = /<Id>(.+)<\/Id>/.exec(manifest)?.[1];
  if (!id) throw new Error("The manifest has no id.");
  return id;
}

/** Each prefix makes another add-in, which keeps its id through updates: a version 5 UUID (RFC 9562). */
function idFor(namespace: string, baseId: string): string {
  const bytes = createHash("sha1").update(baseId.replaceAll("-", ""), "hex").update(namespace).digest();
  bytes[6] = (bytes[6] & 0x0f) | 0x50;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString("hex", 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function deployedManifest(built: string, { url, namespace }: Deployment): string {
  // Of the marks that XML reserves, `readUrl` lets only the ampersand through.
  const manifest = built.replaceAll(BUILT_URL, () => url.replaceAll("&", "&amp;"));
  if (!namespace) return manifest;
  const id = manifestId(manifest);
  return manifest
    .replace(id, idFor(namespace, id))
    .replace(/(\s*)<\/Metadata>/, `$&$1<Namespace resid="Wearout.Namespace"/>`)
    .replace(/<bt:ShortStrings>(\s*)/, `$&<bt:String id="Wearout.Namespace" DefaultValue="${namespace}"/>$1`);
}

function prefixedPage(page: string, namespace: string): string {
  return page
    .replace(namespaceTag(), namespaceTag(namespace))
    .replaceAll(prefixSlot(), prefixSlot(`${namespace}.`));
}

/** A file of the build as the deployment needs it. */
export function deployed(name: string, built: Buffer, deployment: Deployment): Buffer | string {
  const { url, namespace } = deployment;
  if (name === "manifest.xml") return deployedManifest(built.toString(), deployment);
  if (name === "functions.json") return built.toString().replaceAll(BUILT_URL, () => url);
  return namespace && name.endsWith(".html") ? prefixedPage(built.toString(), namespace) : built;
}
