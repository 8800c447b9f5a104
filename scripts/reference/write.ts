import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { referenceMarkdown } from "./markdown";
import { librarySignatures } from "./signatures";

writeFileSync(join(__dirname, "../../docs/functions.md"), referenceMarkdown());
writeFileSync(join(__dirname, "../../library/signatures.ts"), librarySignatures());
