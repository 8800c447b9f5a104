import type { LifeData } from "../../src/data/lifeData";
import { summarise } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { tracedTo } from "../../src/fit/fit";
import { discountNotes, fewFailuresNotes, pastDataNotes } from "../../src/maintenance/cautions";
import { doubtOf, type Evidence } from "../../src/maintenance/doubt";
import {
  fittedRisk,
  mightPay,
  RISK_METHODS,
  unfittedRisk,
  type Policy,
  type Risk,
} from "../../src/maintenance/risk";
import type { Bounded, Model } from "../../src/model";
import type { Work } from "../../src/work";
import { effectiveLives, evidenceIn, failuresListed } from "../cells/evidence";
import type { Grid } from "../cells/grid";
import { readDataArgument } from "../cells/lifeData";
import type { ReadModel } from "../cells/model";
import { readConfidence } from "../cells/options";
import { noteText, orEmpty } from "../cells/results";
import { choice, optional, range, worksheetFunction } from "../definition";
import { COSTS, DISCOUNT, readPolicy } from "./costs";
import { CONFIDENCE, MODEL } from "./parameters";

const NOTES = {
  notShown:
    "Any wear-out is too slight or too unsure: replacing at the estimated age could cost more than running to failure.",
  noUpperAge: "The age has no upper bound, since running to failure may be best.",
  mightPay: "The data do not rule out a saving, though: look again after more failures.",
  exact: "The parameters are taken as exact, so the bounds equal the estimates.",
  shapeGiven: "The shape is taken as known, so the verdict is only as good as that.",
  stepCurve: "A step curve gives wide bounds on the saving, and none on the age.",
  noErrors: "This model does not say how sure it is, so no saving can be shown. Give the table of LIFE.FIT.",
};

type Judged = Work<[Risk, notes: string[]]>;

function* fittedData({ stored }: ReadModel, range: Grid | null): Work<LifeData | undefined> {
  if (!range || !stored || stored.fit.method === "given") return undefined;
  const data = readDataArgument(range);
  if (yield* tracedTo(stored.fit, data)) return data;
  throw new InputError(
    "data is not what this model was fitted to. Give the same lives, with their suspensions and counts, or leave data out.",
  );
}

function* judgeFit(evidence: Evidence, policy: Policy, confidence: number, data?: LifeData): Judged {
  const risk = yield* fittedRisk(evidence, policy, confidence, data);
  const { verdict, best, age } = risk;
  if (doubtOf(evidence).dimensions === 0) return [risk, [NOTES.exact, ...best.notes]];
  const doubts = [
    ...fewFailuresNotes(evidence.failures),
    ...(evidence.method === "weibayes" ? [NOTES.shapeGiven] : []),
  ];
  if (best.age === undefined)
    return [
      risk,
      [
        ...best.notes,
        ...((yield* mightPay(evidence, policy, confidence)) ? [NOTES.mightPay] : []),
        ...doubts,
      ],
    ];
  const notes = [
    ...(verdict === "not shown" ? [NOTES.notShown] : []),
    ...doubts,
    ...pastDataNotes(evidence, best.age, data && summarise(data).lastAge),
    ...(age.upper === Infinity ? [NOTES.noUpperAge] : []),
    ...best.notes,
  ];
  return [risk, notes];
}

function* judgeOther(model: Model, policy: Policy, confidence: number, table: Grid): Judged {
  const risk = yield* unfittedRisk(model, policy, confidence, effectiveLives(table, model));
  const hasBounds = Number.isFinite(risk.saving.lower);
  const limits =
    risk.best.age === undefined || model.horizon < Infinity
      ? []
      : [hasBounds ? NOTES.stepCurve : NOTES.noErrors];
  const notShown = hasBounds && risk.verdict === "not shown" ? [NOTES.notShown] : [];
  return [risk, [...notShown, ...limits, ...fewFailuresNotes(failuresListed(table)), ...risk.best.notes]];
}

const cellsOf = ({ estimate, lower, upper }: Bounded) => [estimate, lower, upper].map(orEmpty);

export const costRisk = worksheetFunction({
  id: "COST.RISK",
  help: "Whether the data show that replacing early pays: the best age and its saving, with bounds, and a verdict.",
  parameters: [
    MODEL,
    ...COSTS,
    CONFIDENCE,
    optional(
      range(
        "data",
        "The lives the model was fitted to: a LIFE.DATA table, or a range of failure times. It tells whether the age lies past the oldest unit, and gives better bounds for a gamma model or one of three or more parameters.",
      ),
    ),
    optional(
      choice("method", '"renewal" (default), "block" or "minimal repair", as in COST.OPT.', RISK_METHODS),
    ),
    DISCOUNT,
  ],
  keywords: ["preventive maintenance", "PM interval", "uncertainty"],
  returns:
    "The columns `estimate`, `lower` and `upper`, under a header, for the rows `age` and `saving` (of replacing at the estimated age); then `verdict` and `note`. The verdict is `replace early` when the saving's lower bound is above 0, `run to failure` when no age pays under the model, and otherwise `not shown`. A bound that does not exist is empty.",
  examples: [
    {
      about: "Ten failures, where a failure costs five times a planned change.",
      formula: "COST.RISK(WEIBULL.MLE({410;560;620;700;760;810;880;950;1040;1190}),1,5)",
    },
    {
      about: "Six that are more scattered show less.",
      formula: "COST.RISK(WEIBULL.MLE({16;34;53;75;93;120}),1,5)",
    },
  ],
  *calculate(model, plannedCost, failureCost, confidence, data, method, discount) {
    const { read, ...policy } = readPolicy(model, [plannedCost, failureCost, discount], method, RISK_METHODS);
    const [level, evidence] = [readConfidence(confidence), evidenceIn(read)];
    const [{ verdict, best, age, saving }, notes] = evidence
      ? yield* judgeFit(evidence, policy, level, yield* fittedData(read, data))
      : yield* judgeOther(read.model, policy, level, model);
    return [
      ["figure", "estimate", "lower", "upper"],
      ["age", ...(best.age === undefined ? ["run to failure"] : cellsOf(age))],
      ["saving", ...(Number.isNaN(best.saving) ? [] : cellsOf(saving))],
      ["verdict", verdict],
      ["note", noteText([...notes, ...discountNotes(read.model, policy.costs)])],
    ];
  },
});
