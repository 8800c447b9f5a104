import { readSystem, systemTable } from "../cells/systemTable";
import { range, value, worksheetFunction } from "../definition";

const EXAMPLE =
  'SYSTEM.MODEL("series(pump, parallel(fan 1, fan 2))",{"pump","weibull",2,9000;"fan 1","exponential",0.0002,"";"fan 2","exponential",0.0002,""})';

const systemModel = worksheetFunction({
  id: "SYSTEM.MODEL",
  help: "A model of a system from its parts' lives, in series, in parallel or k out of n. LIFE.SURV, LIFE.QUANTILE, LIFE.MEAN and COST.OPT take it. Parts fail independently and are not repaired.",
  parameters: [
    value(
      "structure",
      'Text such as "series(pump, parallel(a, b), 2of(c, d, e))". A series needs all its members, a parallel one, and 2of any two. A name used twice is the same part.',
    ),
    range(
      "parts",
      "A row for each part: its name, its distribution, then its parameters in the order of LIFE.MODEL. A header is fine.",
    ),
  ],
  returns:
    "A table that serves as a `model`: the row `system` with the structure, a header (`part`, `distribution`, `p1`, `p2`…), and a row for each part in the structure.",
  examples: [
    { about: "A pump, and two fans of which one is enough.", formula: EXAMPLE },
    { about: "That system's B10 life.", formula: `LIFE.QUANTILE(${EXAMPLE},0.1)` },
  ],
  calculate: (structure, parts) => systemTable(readSystem(structure, "parts", parts)),
});

export const SYSTEM_FUNCTIONS = [systemModel];
