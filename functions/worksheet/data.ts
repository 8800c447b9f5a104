import { censorAtFailure, censorAtTime } from "../../src/data/censor";
import { requireExactAges, requireNoLateEntry } from "../../src/data/summary";
import { asAgeAmong } from "../../src/data/ties";
import { LIMITS } from "../../src/limits";
import { lifeColumns } from "../cells/lifeColumns";
import { beyondDoubt, lifeDataTable, readEveryLife, readUsableColumns } from "../cells/lifeData";
import { POSITIVE, readNumber, readOptionalNumber, readWord, wholeNumber } from "../cells/options";
import { choice, optional, range, value, worksheetFunction } from "../definition";
import { DATA } from "./parameters";

const lifeData = worksheetFunction({
  id: "LIFE.DATA",
  help: "Gathers life data into one checked table that any Wearout function takes as times. Use it for inspection intervals, late entry or your own status codes.",
  parameters: [
    ...DATA,
    optional(
      range(
        "ends",
        "The age when a failure was found at an inspection; its time is the last age it was seen working. With no status, an empty end is a survivor, and an empty time failed before the end.",
      ),
    ),
    optional(
      range("entries", "The age each unit already had when records began. Empty for units watched from new."),
    ),
    optional(
      range(
        "failureCodes",
        'The status values that mean failure, such as 2 or {"worn","burst"}. All others are then suspensions.',
      ),
    ),
  ],
  returns:
    "The columns `time`, `status`, `count`, `end` and `entry`, a row for each row that has an age, even if its count is 0. The status is `F` (failed), `S` (suspended), `L` (failed before `time`) or `I` (failed after `time` and by `end`).",
  examples: [
    { about: "Records in which 2 marks a failure.", formula: "LIFE.DATA({120;340;800;950},{2;2;1;2},,,,2)" },
    {
      about: "Cracks found at inspections every 100 hours, and 12 parts still sound.",
      formula: 'LIFE.DATA({0;100;200;300},{"I";"I";"I";"S"},{1;3;4;12},{100;200;300;""})',
    },
  ],
  calculate(times, status, counts, ends, entries, failureCodes) {
    const columns = beyondDoubt(lifeColumns({ times, status, counts, ends, entries }));
    return lifeDataTable(readUsableColumns(columns, { failureCodes, uncounted: "keep" }));
  },
});

const RULES = ["time", "failures"] as const;

const lifeCensor = worksheetFunction({
  id: "LIFE.CENSOR",
  help: "Builds life data for a test that stopped at a set time or after a set number of failures, with the survivors as suspensions.",
  parameters: [
    range("times", "The lives recorded in the test."),
    choice(
      "rule",
      '"time" if the test stopped at a set age (Type I); "failures" if it stopped at a set failure (Type II).',
      RULES,
    ),
    value("limit", "The age at which the test stopped, or the number of the failure that stopped it."),
    optional(
      value("units", "How many units were on test in all. Give it when only the failures are listed."),
    ),
  ],
  returns:
    "A table like that of `LIFE.DATA`. Under `time`, a life at or past `limit` is suspended there. Under `failures`, exactly `limit` units fail and the rest are suspended at that age.",
  examples: [
    {
      about: "Six units, stopped at 50 hours after three had failed.",
      formula: 'LIFE.CENSOR({10;20;35},"time",50,6)',
    },
  ],
  calculate(times, rule, limit, units) {
    const data = readEveryLife(times);
    const wayOut = "Mark the suspensions in LIFE.DATA instead.";
    requireExactAges(data, "LIFE.CENSOR", wayOut);
    requireNoLateEntry(data, "LIFE.CENSOR", wayOut);
    const onTest = readOptionalNumber("units", units, wholeNumber(0, LIMITS.units)) || undefined;
    return lifeDataTable(
      readWord("rule", rule, RULES) === "time"
        ? censorAtTime(data, asAgeAmong(data.time, readNumber("limit", limit, POSITIVE)), onTest)
        : censorAtFailure(data, readNumber("limit", limit, wholeNumber(1)), onTest),
    );
  },
});

export const DATA_FUNCTIONS = [lifeData, lifeCensor];
