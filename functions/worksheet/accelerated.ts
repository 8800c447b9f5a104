import { ACCELERATED_DISTRIBUTIONS, fitAccelerated } from "../../src/accelerated/acceleratedFit";
import { RELATIONS, type Relation } from "../../src/accelerated/relations";
import { modelTable } from "../cells/modelTable";
import { readConfidence, readWord } from "../cells/options";
import { readStressedData } from "../cells/stresses";
import { range, value, worksheetFunction } from "../definition";
import { CONFIDENCE, DATA } from "./parameters";

const NAMES = ACCELERATED_DISTRIBUTIONS.map(({ name }) => name);

const altFit = worksheetFunction({
  id: "ALT.FIT",
  help: "Fits an accelerated life test, all stress levels at once, and spills the model for normal use. The bounds include the extrapolation.",
  parameters: [
    value("distribution", '"weibull", "lognormal" or "exponential".'),
    value(
      "relation",
      'How stress shortens life: "arrhenius" or "eyring" for temperature, "power" for voltage, load or humidity, "arrhenius-power" for temperature and one other stress.',
    ),
    range(
      "stresses",
      "The stress of each row, beside times; temperatures in °C. For arrhenius-power, two columns: temperature first.",
    ),
    range("useStress", "The stress in normal use. For arrhenius-power, two cells: temperature first."),
    ...DATA,
    CONFIDENCE,
  ],
  returns:
    "A model table at `useStress`, with Fisher bounds. After the parameters comes a row for each coefficient: `activation energy` in eV, and `exponent`, where life ∝ stress^−exponent. The note warns when the shape differs between levels, or when they do not follow the relation.",
  examples: [
    {
      about: "Four units at each of three temperatures, stopped at 3,000 hours, for use at 60 °C.",
      formula:
        'ALT.FIT("weibull","arrhenius",{100;100;100;100;125;125;125;125;150;150;150;150},60,{1850;2700;3000;3000;520;790;1010;1340;170;240;330;450},{1;1;0;0;1;1;1;1;1;1;1;1})',
    },
  ],
  *calculate(distribution, relation, stressRange, useStress, times, status, counts, confidence) {
    const chosen = ACCELERATED_DISTRIBUTIONS[NAMES.indexOf(readWord("distribution", distribution, NAMES))];
    const effects = RELATIONS[readWord("relation", relation, Object.keys(RELATIONS) as Relation[])];
    const level = readConfidence(confidence);
    const { data, stresses } = readStressedData(effects, stressRange, useStress, { times, status, counts });
    const { report, coefficients } = yield* fitAccelerated(chosen, stresses, data, level);
    return modelTable(report, coefficients);
  },
});

export const ACCELERATED_FUNCTIONS = [altFit];
