export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table, ready for the docs. */
export function printTitle(title: string, headings: readonly string[]): void {
  console.log(`\n${title}\n`);
  printRow(headings);
  printRow(headings.map(() => "---"));
}

/** Marks a figure that misses its promise, and fails the run. */
export function promised(figure: string, isKept: boolean): string {
  if (!isKept) process.exitCode = 1;
  return isKept ? figure : `${figure} (missed)`;
}
