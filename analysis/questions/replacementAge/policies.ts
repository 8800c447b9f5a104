import type { Study } from "../../answers/study";
import {
  call,
  cells,
  lookUp,
  op,
  orElse,
  scalar,
  when,
  working,
  type Expr,
  type Node,
} from "../../formula/expr";
import { BLUE, COLORS, GREEN, ORANGE, plottable, slice, type Chart, type Table } from "../../report/report";
import { ageAxis, agesUpTo, curve, lastSeen, upTo } from "../shared/charts";
import { FAILURE_COST, PLANNED_COST } from "./costs";
import { CONFIDENCE, inUnit } from "../shared/lives";
import { blockCostOf, COST_METHOD, discountOf, isFitted } from "./fields";

/** One way to replace early: the tables of `COST.OPT` and `COST.RISK`, and its cost at other ages. */
export interface Policy {
  readonly best: Node;
  readonly risk: Node;
  /** True when it has a best age, and the data show that this pays. */
  readonly pays: Node;
  ratesAt(ages: Expr): Expr;
}

export interface Policies {
  readonly byAge: Policy;
  readonly inBlocks: Policy;
  /** Blocks renew a failed unit, so they cannot be set beside a unit that is patched. */
  readonly hasBlocks: Expr;
  readonly blocksWin: Expr;
  /** False for the handbook shortcuts, whose verdict is that of the renewal method. */
  readonly isExact: Expr;
}

export function policiesOf(study: Study, model: Expr): Policies {
  const [method, discount] = [study.input(COST_METHOD), discountOf(study)];
  const [confidence, data] = [study.input(CONFIDENCE), isFitted(study) ? study.lives : null];
  function policy(name: string, planned: Expr, how: Expr, judgedAs: Expr): Policy {
    const costs = [model, planned, study.input(FAILURE_COST)];
    const best = working(`Optimum ${name}`, call("COST.OPT", ...costs, how, discount), 2);
    const risk = working(
      `Risk ${name}`,
      call("COST.RISK", ...costs, confidence, data, judgedAs, discount),
      4,
    );
    const isShown = op(lookUp(risk, "verdict"), "=", "replace early");
    return {
      best,
      risk,
      pays: scalar(`Pays ${name}`, when(op(lookUp(best, "age"), "=", "run to failure"), false, isShown)),
      ratesAt: (ages) => call("COST.CURVE", ...costs, ages, how, discount),
    };
  }
  const hasBlocks = op(method, "<>", "minimal repair");
  const byAge = policy("by age", study.input(PLANNED_COST), method, when(hasBlocks, "renewal", method));
  const inBlocks = policy("in blocks", blockCostOf(study), "block", "block");
  const isCheaper = op(lookUp(inBlocks.best, "cost rate"), "<", lookUp(byAge.best, "cost rate"));
  return {
    byAge,
    inBlocks,
    hasBlocks,
    blocksWin: scalar("Blocks cost least", when(op(hasBlocks, "*", inBlocks.pays), isCheaper, false)),
    isExact: when(hasBlocks, op(method, "=", "renewal"), true),
  };
}

export function comparison(study: Study, { byAge, inBlocks, hasBlocks }: Policies): Table {
  const row = ({ best, pays }: Policy) => {
    const hasAge = call("ISNUMBER", lookUp(best, "age"));
    const figures = ["age", "cost rate", "saving"].map((label) => when(hasAge, lookUp(best, label)));
    return [...figures, when(pays, "yes", when(hasAge, "not shown by these data", "no"))];
  };
  const rows = [
    ["policy", inUnit(study, "every"), "cost rate", "saving", "pays?"],
    ["Run to failure", "", lookUp(byAge.best, "run-to-failure rate"), "", ""],
    ["Replace each unit by its age", ...row(byAge)],
    [
      when(hasBlocks, "Replace all together, in blocks"),
      ...row(inBlocks).map((cell) => when(hasBlocks, cell)),
    ],
  ];
  return {
    title: "The policies compared",
    value: cells("Policies", rows),
    formats: ["text", "number", "number", "percent", "words"],
    rows: rows.length,
  };
}

export function costChart(study: Study, { byAge, inBlocks, hasBlocks }: Policies): Chart {
  const [age, rate, toFailure] = ["age", "cost rate", "run-to-failure rate"].map((label) =>
    lookUp(byAge.best, label),
  );
  const oldest = scalar("Last age seen", lastSeen(study.lives));
  const span = agesUpTo(
    "Replacement ages",
    isFitted(study) ? call("MAX", oldest, orElse(op(age, "*", 1.5), 0)) : oldest,
    100,
  );
  // Near age 0 the rate is enormous, and would flatten the part that matters.
  const ceiling = scalar("Highest rate shown", op(call("MAX", rate, toFailure), "*", 2));
  function shown(name: string, policy: Policy, isShown: Expr) {
    const rates = working(
      `Cost rates ${name}`,
      policy.ratesAt(isFitted(study) ? span.node : upTo(span.node, oldest)),
    );
    return working(
      `Cost rates shown ${name}`,
      plottable(when(op(op(rates, "<", ceiling), "*", isShown), rates)),
    );
  }
  const level = working("Run to failure", plottable(op(op(span.node, "*", 0), "+", toFailure)));
  const point = cells("Best age", [
    [orElse(op(age, "+", 0), 0), when(call("ISNUMBER", age), rate, call("NA"))],
  ]);
  return {
    kind: "scatter",
    title: "Cost against replacement age",
    x: ageAxis(study),
    y: { title: "Cost per unit of age", min: 0 },
    legend: true,
    series: [
      curve("In blocks", span, shown("in blocks", inBlocks, hasBlocks), COLORS[3]),
      curve("By age", span, shown("by age", byAge, 1), BLUE),
      { ...curve("Run to failure", span, level, GREEN), look: "dashes" },
      { name: "Best", x: slice(point, 0, 1), y: slice(point, 1, 1), look: "points", color: ORANGE },
    ],
  };
}
