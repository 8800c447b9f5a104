import { join } from "node:path";
import { runCommand } from "./commands";
import { codeOf, Problem } from "./problem";

runCommand(join(__dirname, "../dist"), process.argv.slice(2)).catch((error) => {
  // A system error, such as a folder that cannot be written, also says all that the user needs.
  const isExplained = error instanceof Problem || codeOf(error) !== undefined;
  console.error(isExplained ? `wearout: ${error.message}` : error);
  process.exitCode = 1;
});
