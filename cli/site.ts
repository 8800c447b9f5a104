import * as fs from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { deployed, type Deployment } from "./deployment";
import { Problem } from "./problem";

/** Lists the files that we wrote in a folder, which are the only ones that we may replace or remove. */
const RECORD = ".wearout-site.json";
const RECORD_VERSION = 1;

/** The files under a folder, with `/` between names on every system. */
function filesUnder(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : entry.name,
    );
}

function recordedFiles(out: string): string[] | undefined {
  try {
    const { version, files } = JSON.parse(fs.readFileSync(join(out, RECORD), "utf8"));
    return version === RECORD_VERSION && Array.isArray(files) ? files : undefined;
  } catch {
    return undefined;
  }
}

function record(out: string, files: Iterable<string>): void {
  fs.writeFileSync(
    join(out, RECORD),
    JSON.stringify({ version: RECORD_VERSION, files: [...files] }, null, 2),
  );
}

/** The files of an earlier site in `out`. Refuses if writing `names` there would touch anything else. */
function filesToReplace(out: string, names: readonly string[]): string[] {
  const refusal = (reason: string) => new Problem(`${out} ${reason} Name a new or empty folder with --out.`);
  if (!fs.existsSync(out)) return [];
  if (!fs.statSync(out).isDirectory()) throw refusal("is a file.");
  if (fs.readdirSync(out).length === 0) return [];
  const ours = recordedFiles(out);
  if (!ours) throw refusal("is not empty, and Wearout did not write it. Nothing was changed.");

  const present = filesUnder(out);
  const isInTheWay = (file: string) => names.some((name) => `${name}/`.startsWith(`${file}/`));
  const obstacle = present.find((file) => !ours.includes(file) && isInTheWay(file));
  if (obstacle) throw refusal(`holds ${obstacle}, which Wearout did not write. Nothing was changed.`);
  return present.filter((file) => ours.includes(file));
}

/** Writes the build as a static site. Files that others added to an earlier site, such as CNAME, stay. */
export function writeSite(build: string, out: string, deployment: Deployment): void {
  if ((resolve(out) + sep).startsWith(resolve(build) + sep)) {
    throw new Problem(`${out} is in Wearout's own build. Name another folder with --out.`);
  }
  const names = filesUnder(build);
  const earlier = filesToReplace(out, names);

  fs.mkdirSync(out, { recursive: true });
  // Recorded first, so that the next run can finish what an interrupted one began.
  record(out, new Set([...earlier, ...names]));
  for (const name of earlier) fs.rmSync(join(out, name));
  for (const name of names) {
    fs.mkdirSync(dirname(join(out, name)), { recursive: true });
    fs.writeFileSync(join(out, name), deployed(name, fs.readFileSync(join(build, name)), deployment));
  }
  record(out, names);
}
