import { NoAnswerError } from "../../src/errors";
import { fewFailuresNotes } from "../../src/maintenance/cautions";
import { doubtOf, levelDoubt, noDoubt, type Doubt } from "../../src/maintenance/doubt";
import { RenewalFunction } from "../../src/maintenance/renewalFunction";
import type { Fleet, Outlook } from "../../src/maintenance/spares/fleet";
import { renewalDemand, repairDemand } from "../../src/maintenance/spares/fleetDemand";
import { sparesDemand, stockFor, type Question } from "../../src/maintenance/spares/stock";
import { extent, sum } from "../../src/numeric/elementary";
import { counted, rounded } from "../../src/wording";
import { evidenceIn, failuresListed } from "../cells/evidence";
import { readFleet } from "../cells/fleet";
import type { Grid } from "../cells/grid";
import { readModelOrPowerLaw, type ReadModel } from "../cells/model";
import {
  mapPoints,
  NOT_NEGATIVE,
  POSITIVE,
  readConfidence,
  readNumber,
  readOptionalNumber,
  readPoints,
  wholeNumber,
} from "../cells/options";
import { noteText } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { MODEL } from "./parameters";

const MODEL_OR_POWER_LAW = range("model", `${MODEL.help} Or REPAIR.FIT, to count repairs.`);
const EXAMPLE_MODEL = 'LIFE.MODEL("weibull",2.5,1200)';

const lifeRenewals = worksheetFunction({
  id: "LIFE.RENEWALS",
  help: "The replacements to expect in one place by a given time, when it starts new and each failed unit is replaced by a new one.",
  parameters: [MODEL_OR_POWER_LAW, range("at", "A time since the first unit was new, or a range of them.")],
  keywords: ["renewal function", "expected failures"],
  returns: "A value for each cell of `at`, in its shape. For a power law, the repairs expected by that age.",
  examples: [
    {
      about: "Replacements by 1,000 and by 10,000 hours.",
      formula: `LIFE.RENEWALS(${EXAMPLE_MODEL},{1000,10000})`,
    },
  ],
  *calculate(table, at) {
    const { model, powerLaw } = readModelOrPowerLaw(table);
    if (powerLaw) return yield* mapPoints("at", at, NOT_NEGATIVE, (age) => model.cumulativeHazard(age));
    const last = extent(readPoints("at", at, NOT_NEGATIVE).map((time) => time || 0))[1];
    const renewals = new RenewalFunction(model);
    yield* renewals.reach(Math.min(last, model.horizon));
    return yield* mapPoints("at", at, NOT_NEGATIVE, (time) => renewals.at(time));
  },
});

const [AGES, HORIZON, COUNTS, REPLACE_AT] = [
  range(
    "ages",
    "The age today of each unit in service; 0 for new ones. Or a LIFE.DATA table, whose suspensions are those units, or that of REPAIR.LIVES.",
  ),
  value(
    "horizon",
    "How far ahead the stock must last, in the unit of the ages: the time to the next delivery.",
  ),
  optional(range("counts", "How many units have each age. Omit for one each.")),
  optional(
    value("replaceAt", "The age of planned replacement, if there is one. Those changes take spares too."),
  ),
];

function doubtIn(table: Grid, read: ReadModel, lastAge: number): [Doubt, notes: string[]] {
  const evidence = evidenceIn(read);
  if (evidence) return [doubtOf(evidence), fewFailuresNotes(evidence.failures)];
  const failures = failuresListed(table, lastAge);
  const wayOut = "so the stock may be too low. The table of LIFE.FIT allows for more.";
  if (!(failures > 0)) return [noDoubt(read.model), [`This model is taken as exact, ${wayOut}`]];
  return [
    levelDoubt(read.model, failures),
    [
      `Of this model's uncertainty only its count of ${counted(failures, "failure")} is allowed for, ${wayOut}`,
    ],
  ];
}

/** Under this chance of having lasted, a unit's age is more likely a mistake than luck. */
const IMPLAUSIBLE = 1e-9;

function fleetNotes(
  { model, powerLaw }: ReadModel,
  { ages, units }: Fleet,
  { replaceAt }: Outlook,
): string[] {
  const overdue = sum(units.filter((_, i) => ages[i] >= replaceAt));
  const notes = overdue
    ? [`Already past replaceAt, and taken as renewed at once: ${counted(overdue, "unit")}.`]
    : [];
  if (powerLaw)
    return replaceAt < Infinity ? [...notes, "The demand is for repairs, without the overhauls."] : notes;
  const oldest = ages.findLast((age) => age < replaceAt) ?? 0;
  const fault = (reach: string) =>
    `ages has a unit of age ${rounded(oldest)}, which ${reach} under model. Check that these are ages, in the model's unit.`;
  if (model.cumulativeHazard(oldest) === Infinity) throw new NoAnswerError(fault("none reaches"));
  return model.reliability(oldest) < IMPLAUSIBLE ? [...notes, fault("hardly any reaches")] : notes;
}

function* readQuestion(table: Grid, ages: Grid, horizon: unknown, counts: Grid | null, replaceAt: unknown) {
  const read = readModelOrPowerLaw(table);
  const { fleet, notes } = yield* readFleet(ages, counts);
  const outlook = {
    horizon: readNumber("horizon", horizon, POSITIVE),
    // COST.OPT's age may be passed as it is, and an empty cell may arrive as 0.
    replaceAt:
      (replaceAt !== "run to failure" && readOptionalNumber("replaceAt", replaceAt, NOT_NEGATIVE)) ||
      Infinity,
  };
  const lastAge = Math.min(outlook.replaceAt, fleet.ages[fleet.ages.length - 1] + outlook.horizon);
  if (lastAge > read.model.horizon) {
    throw new NoAnswerError(
      `model ends at age ${rounded(read.model.horizon, 6)}, but within horizon a unit may reach ${rounded(lastAge, 6)}. Shorten horizon, or fit a distribution to extrapolate.`,
    );
  }
  const [doubt, doubts] = doubtIn(table, read, lastAge);
  const forecast = read.powerLaw ? repairDemand : renewalDemand;
  const question: Question = { model: read.model, doubt, forecast, fleet, outlook };
  return { question, notes: [...notes, ...fleetNotes(read, fleet, outlook), ...doubts] };
}

const sparesNeeded = worksheetFunction({
  id: "SPARES.NEEDED",
  help: "How many spares to hold so that the units in service do not run out. It starts from today's ages, follows each replacement, and allows for the model's uncertainty.",
  parameters: [
    MODEL_OR_POWER_LAW,
    AGES,
    HORIZON,
    COUNTS,
    optional(
      value("confidence", "The service level: the chance that the stock lasts. One-sided. Default 0.95."),
    ),
    REPLACE_AT,
  ],
  keywords: ["inventory", "service level", "spare parts"],
  simulates: true,
  returns:
    "The rows `expected` (the mean demand under the model), `stock` (the least that covers the demand with that confidence) and `note`, each a label and a value. In a range of ages, a 0 with no count is skipped as an empty cell, and the note says so.",
  examples: [
    { about: "Thirty new units, for 2,000 hours.", formula: `SPARES.NEEDED(${EXAMPLE_MODEL},0,2000,30)` },
    {
      about: "A fleet of three ages for 500 hours, at 90%, replaced at 800 hours.",
      formula: `SPARES.NEEDED(${EXAMPLE_MODEL},{100;400;700},500,{10;20;5},0.9,800)`,
    },
  ],
  *calculate(model, ages, horizon, counts, confidence, replaceAt) {
    const { question, notes } = yield* readQuestion(model, ages, horizon, counts, replaceAt);
    const level = readConfidence(confidence);
    const demand = yield* sparesDemand(question);
    return [
      ["expected", demand.expected],
      ["stock", stockFor(demand, level)],
      ["note", noteText(notes)],
    ];
  },
});

const sparesRisk = worksheetFunction({
  id: "SPARES.RISK",
  help: "The chance of running out of spares with a given stock. Chart it to see what each further spare buys.",
  parameters: [
    MODEL_OR_POWER_LAW,
    AGES,
    HORIZON,
    range("stock", "The spares held: one number, or a range."),
    COUNTS,
    REPLACE_AT,
  ],
  keywords: ["inventory", "stockout", "spare parts"],
  simulates: true,
  returns:
    "The chance that the demand exceeds each cell of `stock`, in its shape, by the method of `SPARES.NEEDED`.",
  examples: [
    {
      about: "Thirty new units for 2,000 hours, with three stocks.",
      formula: `SPARES.RISK(${EXAMPLE_MODEL},0,2000,{45,50,55},30)`,
    },
  ],
  *calculate(model, ages, horizon, stock, counts, replaceAt) {
    const { question } = yield* readQuestion(model, ages, horizon, counts, replaceAt);
    const { atMost } = yield* sparesDemand(question);
    return yield* mapPoints("stock", stock, wholeNumber(0), (held) => Math.max(0, 1 - atMost(held)));
  },
});

export const SPARES_FUNCTIONS = [lifeRenewals, sparesNeeded, sparesRisk];
