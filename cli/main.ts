import { join } from "node:path";
import { parseArgs } from "node:util";
import { serve } from "./server";

const { values } = parseArgs({ options: { port: { type: "string", default: "3100" } } });
void serve({ root: join(__dirname, "../dist"), port: Number(values.port) }).then(({ url }) =>
  console.log(`The playground is at ${url}`),
);
