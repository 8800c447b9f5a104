import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { referenceMarkdown } from "./markdown";

writeFileSync(join(__dirname, "../../docs/functions.md"), referenceMarkdown());
