import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_URL } from "../cli/deployment";
import project from "../package.json";
import { functionMetadata } from "../functions/metadata";

const inProject = (name: string) => join(__dirname, "..", name);

/** What Excel reads before it runs any script, as { path in the site: content }. */
export function addInFiles(): Record<string, string | Buffer> {
  const manifest = readFileSync(inProject("manifest.xml"), "utf8");
  const [release] = project.version.split("-");
  const assets = readdirSync(inProject("assets")).filter((name) => !name.startsWith("."));
  return {
    "manifest.xml": manifest.replace(/(?<=<Version>).*(?=<\/Version>)/, `1.${release}`),
    "functions.json": JSON.stringify(functionMetadata(BUILT_URL), null, 2),
    "LICENSE.txt": readFileSync(inProject("LICENSE")),
    ...Object.fromEntries(
      assets.map((name) => [`assets/${name}`, readFileSync(inProject(`assets/${name}`))]),
    ),
  };
}
