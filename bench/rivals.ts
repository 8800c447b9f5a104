import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Debian's SciPy belongs to the system's Python, which may not be first on the path. */
const PYTHONS = ["python3", "/usr/bin/python3", "python"];

/** The milliseconds that a command prints; undefined if it is not installed or fails. */
function timeFrom(command: string, args: string[]): number | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  return status === 0 ? Number(stdout) : undefined;
}

function withFile<T>(columns: readonly number[][], use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "wearout-bench-"));
  try {
    writeFileSync(join(folder, "data"), Float64Array.from(columns.flat()));
    return use(join(folder, "data"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function timeInR(
  work: "weibull" | "lognormal" | "km" | "pca" | "regression" | "cox" | "groups",
  columns: readonly number[][],
): number | undefined {
  return withFile(columns, (path) =>
    timeFrom("Rscript", [join(__dirname, "rivals.R"), work, path, String(columns.length)]),
  );
}

export function timeInSciPy(lives: number[]): number | undefined {
  const script = join(__dirname, "rivals.py");
  return withFile([lives], (path) =>
    PYTHONS.reduce<number | undefined>((time, python) => time ?? timeFrom(python, [script, path]), undefined),
  );
}
