import { ACCELERATED_DISTRIBUTIONS, fitAccelerated } from "../../src/accelerated/acceleratedFit";
import { RELATIONS, type Relation } from "../../src/accelerated/relations";
import { fitStepped } from "../../src/accelerated/stepStress";
import { summarise } from "../../src/data/summary";
import { lifeColumns } from "../cells/lifeColumns";
import { readUsableColumns } from "../cells/lifeData";
import { modelTable } from "../cells/modelTable";
import { readConfidence, readWord } from "../cells/options";
import { readProfile } from "../cells/profile";
import { readStressedData, TEMPERATURE_UNITS } from "../cells/stresses";
import { choice, optional, range, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA } from "./parameters";

const NAMES = ACCELERATED_DISTRIBUTIONS.map(({ name }) => name);
const RELATION_NAMES = Object.keys(RELATIONS) as Relation[];

export const DISTRIBUTION = choice("distribution", '"weibull", "lognormal" or "exponential".', NAMES);
export const RELATION = choice(
  "relation",
  'How stress shortens life: "arrhenius" or "eyring" for temperature, "power" for voltage, load or humidity, "arrhenius-power" for temperature and one other stress.',
  RELATION_NAMES,
);
export const USE_STRESS = range(
  "useStress",
  "The stress in normal use, in the unit of the test. For arrhenius-power, two cells: temperature first.",
);
export const UNIT = optional(
  choice(
    "unit",
    'The unit of the temperatures: "C" (the default), "K" or "F". A heading such as "Temperature (K)" does as well.',
    TEMPERATURE_UNITS,
  ),
);

export const readTestDistribution = (given: unknown) =>
  ACCELERATED_DISTRIBUTIONS[NAMES.indexOf(readWord("distribution", given, NAMES))];
export const readEffects = (given: unknown) => RELATIONS[readWord("relation", given, RELATION_NAMES)];

const altFit = worksheetFunction({
  id: "ALT.FIT",
  help: "Fits an accelerated life test, all stress levels at once, and spills the model for normal use. The bounds include the extrapolation.",
  parameters: [
    DISTRIBUTION,
    RELATION,
    range(
      "stresses",
      "The stress of each row, beside times. For arrhenius-power, two columns: temperature first.",
    ),
    USE_STRESS,
    ...DATA,
    CONFIDENCE,
    UNIT,
  ],
  returns:
    "A model table at `useStress`, with Fisher bounds. After the parameters comes a row for each coefficient: `activation energy` in eV, and `exponent`, where life ∝ stress^−exponent. The note warns when the shape differs between levels, when they do not follow the relation, or when temperatures with no unit look like kelvin.",
  examples: [
    {
      about: "Four units at each of three temperatures, stopped at 3,000 hours, for use at 60 °C.",
      formula:
        'ALT.FIT("weibull","arrhenius",{100;100;100;100;125;125;125;125;150;150;150;150},60,{1850;2700;3000;3000;520;790;1010;1340;170;240;330;450},{1;1;0;0;1;1;1;1;1;1;1;1})',
    },
  ],
  *calculate(distribution, relation, stressRange, use, times, status, counts, confidence, unit) {
    const chosen = readTestDistribution(distribution);
    const request = { effects: readEffects(relation), use, unit };
    const level = readConfidence(confidence);
    const { data, stresses } = readStressedData(request, stressRange, { times, status, counts });
    const { report, coefficients } = yield* fitAccelerated(chosen, stresses, data, level);
    return modelTable(report, coefficients);
  },
});

const altStep = worksheetFunction({
  id: "ALT.STEP",
  help: "Fits an accelerated test in which the stress on all units was raised in steps, and spills the model for normal use.",
  keywords: ["step stress", "cumulative exposure", "cumulative damage"],
  parameters: [
    DISTRIBUTION,
    RELATION,
    range(
      "profile",
      "A row for each step: the age at which it ends, and its stress (for arrhenius-power, the temperature and then the other). The last end may be empty.",
    ),
    USE_STRESS,
    ...DATA,
    CONFIDENCE,
    UNIT,
  ],
  returns:
    "A model table like that of `ALT.FIT`, by cumulative exposure: what is left of a unit's life depends on how much it has used, and not on how it used it.",
  examples: [
    {
      about: "Eight units at 20 V for 100 hours, then at 30 V to 150 hours, then at 40 V; for use at 12 V.",
      formula: 'ALT.STEP("weibull","power",{100,20;150,30;200,40},12,{72;108;124;139;147;154;161;173})',
    },
  ],
  *calculate(distribution, relation, profile, use, times, status, counts, confidence, unit) {
    const chosen = readTestDistribution(distribution);
    const request = { effects: readEffects(relation), use, unit };
    const level = readConfidence(confidence);
    const columns = lifeColumns({ times, status, counts });
    const lives = readUsableColumns(columns);
    const heading = columns.times.rows[columns.start - 1]?.[columns.times.index];
    const { ends, stresses, notes } = readProfile(request, profile, summarise(lives).lastAge, heading);
    const data = { ...lives, notes: [...lives.notes, ...notes] };
    const { report, coefficients } = yield* fitStepped(chosen, ends, stresses, data, level);
    return modelTable(report, coefficients);
  },
});

export const ACCELERATED_FUNCTIONS = [altFit, altStep];
