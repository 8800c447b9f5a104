import { requireNoLateEntry } from "../../src/data/summary";
import { DISTRIBUTION_NAMES } from "../../src/distributions";
import { fitModes } from "../../src/modes/competingRisks";
import { lifeLost } from "../../src/modes/loss";
import { readCauses } from "../cells/labels";
import { readDistribution } from "../cells/distribution";
import { modesTable } from "../cells/modesTable";
import { orEmpty } from "../cells/results";
import { choice, worksheetFunction } from "../definition";
import { CAUSES, COUNTS, RUNNING, TIMES } from "./parameters";

const CAUSE_DATA = [TIMES, CAUSES, COUNTS, RUNNING] as const;

const EXAMPLE_DATA =
  '{8;12;19;22;25;27;30;34;36;40},{"cut";"cut";"wear";"cut";"wear";"wear";"running";"wear";"wear";"running"}';

const modesLoss = worksheetFunction({
  id: "MODES.LOSS",
  help: "A Pareto table of failure causes, with the mean life at each and the share of life lost to it. It counts failed units only: MODES.FIT uses the survivors too.",
  parameters: CAUSE_DATA,
  returns:
    "The columns `cause`, `failures`, `share`, `cumulative`, `mean life` and `loss`, the most frequent cause first. `loss` is the relative change in the failed units' mean life when that cause's units are left out, so it is negative for a cause that strikes late.",
  examples: [{ about: "Ten tyres, two of them still running.", formula: `MODES.LOSS(${EXAMPLE_DATA})` }],
  calculate(times, causes, counts, running) {
    const caused = readCauses(times, causes, counts, running);
    requireNoLateEntry(caused.data, "MODES.LOSS", "Use MODES.FIT.");
    return [
      ["cause", "failures", "share", "cumulative", "mean life", "loss"],
      ...lifeLost(caused).map(({ label, failures, share, cumulative, meanLife, loss }) => [
        label,
        failures,
        share,
        cumulative,
        meanLife,
        orEmpty(loss),
      ]),
    ];
  },
});

const modesFit = worksheetFunction({
  id: "MODES.FIT",
  help: "Fits a distribution to each failure cause and shows how much life would be gained by removing it. The table is a model of the whole unit, for LIFE.SURV or COST.OPT.",
  parameters: [
    choice(
      "distribution",
      'The distribution for every cause, such as "weibull" or "lognormal".',
      DISTRIBUTION_NAMES,
    ),
    ...CAUSE_DATA,
  ],
  returns:
    "The columns `cause`, `distribution`, `failures`, the parameters, `B10`, `gain` and `note`, the most frequent cause first. `gain` is the relative rise in the unit's mean life without that cause. A cause that cannot be fitted gets a constant rate, shown as `exponential`.",
  examples: [
    { about: "A Weibull for each cause.", formula: `MODES.FIT("weibull",${EXAMPLE_DATA})` },
    {
      about: "Reliability at 20 months against all causes.",
      formula: `LIFE.SURV(MODES.FIT("weibull",${EXAMPLE_DATA}),20)`,
    },
  ],
  *calculate(distribution, times, causes, counts, running) {
    const asked = readDistribution(distribution);
    const caused = readCauses(times, causes, counts, running);
    return modesTable(asked, yield* fitModes(asked, caused), caused.data.notes);
  },
});

export const MODES_FUNCTIONS = [modesLoss, modesFit];
