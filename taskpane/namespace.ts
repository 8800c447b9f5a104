/** The prefix of our functions on this site, which `wearout site --namespace` writes into the page. */
export function siteNamespace(): string {
  return document.querySelector<HTMLMetaElement>('meta[name="wearout-namespace"]')?.content ?? "";
}
