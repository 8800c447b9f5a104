import {
  call,
  cellOf,
  columnOf,
  isEmpty,
  op,
  orElse,
  scalar,
  sideBySide,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import { counted, named, percent, say } from "../../formula/words";
import { livesWith } from "../../reading/arrangements";
import { causesOf } from "../../reading/arrangements/causes";
import { observationsOf, withSurvivors } from "../../reading/arrangements/observations";
import { CAUSE } from "../../reading/arrangements/roles";
import { isNumbers } from "../../reading/columnKinds";
import { unusedColumns } from "../../reading/sayBack";
import { BLUE, plottable, slice, type Chart, type Report } from "../../report/report";
import type { Analysis } from "../analysis";
import type { Study } from "../../answers/study";
import { AGE_OF_INTEREST, ageOfInterest } from "../shared/ageOfInterest";
import { plainDistribution } from "../shared/fit";
import { incidenceChart } from "./incidenceChart";
import { alignedLives } from "../shared/alignedLives";
import { ageInWords, countFigures, inUnit, skippedCaution, unitField } from "../shared/lives";
import { absurdShapeCaution } from "../shared/shape";

const DISTRIBUTION = plainDistribution(3);
const MOST_BARS = 10;

/** The commonest causes, with room for two more to appear. */
function causeBars(study: Study, title: string, axis: string, table: Expr, column: number): Chart {
  const rows = Math.min(MOST_BARS, (study.data(CAUSE)[0].distinct?.length ?? MOST_BARS) + 2);
  const top = (index: number) => cellOf(table, op(call("SEQUENCE", rows), "+", 1), index);
  const bars = working(title, sideBySide([orElse(top(1)), plottable(top(column))]), 2);
  return {
    kind: "bars",
    title,
    x: { title: "" },
    y: { title: axis, min: 0, format: "0%" },
    series: [{ name: axis, x: slice(bars, 0, rows), y: slice(bars, 1, rows), look: "bars", color: BLUE }],
  };
}

/** The arguments of the `MODES` functions. */
function causedLives(study: Study) {
  const withoutEntries = causesOf(study);
  const [ages, labels, units, running] = withoutEntries;
  const seen = withSurvivors(study, observationsOf(study));
  const [times, , counts] = alignedLives({ ...seen, times: ages, counts: units }, "Lives, row by row");
  return { times, causes: labels, counts, running, withoutEntries };
}

function moneyCaution(study: Study): string {
  const money = unusedColumns(study, 0).find((column) => isNumbers(column) && column.isMoney);
  return money
    ? `The cost here is life lost, not “${money.name}”. To rank by money, ask “Which parts should I look at first?” with the cause as the part.`
    : "";
}

function report(study: Study): Report {
  const { times, causes, counts, running, withoutEntries } = causedLives(study);
  // This only counts the failures, which late entry does not change.
  const loss = working("Life lost to each cause", call("MODES.LOSS", ...withoutEntries), 6);
  const fits = working(
    "Fit of each cause",
    call("MODES.FIT", study.input(DISTRIBUTION), times, causes, counts, running),
    12,
  );
  // The number of parameters, and so the place of these columns, depends on the distribution.
  const under = (heading: string) => cellOf(fits, 0, call("MATCH", heading, cellOf(fits, 1, 0), 0));
  const [gains, notes] = [under("gain"), under("note")];
  const lostBy = (ages: Expr) => call("MODES.INCIDENCE", times, causes, ages, counts, running);
  const [at, rows] = [ageOfInterest(study), call("SEQUENCE", call("ROWS", loss))];
  const table = sideBySide([
    ...[1, 2, 3, 4, 5, 6].map((column) => columnOf(loss, column)),
    under("B10"),
    gains,
    when(op(rows, "=", 1), say`lost by ${ageInWords(study, at)}`, orElse(cellOf(lostBy(at), 2, rows))),
  ]);
  const greatest = call("MAX", gains);
  const [costliest, share] = [1, 3].map((column) => cellOf(loss, call("MATCH", greatest, gains, 0), column));
  const hasNote = when(op(notes, "=", "note"), 0, when(isEmpty(notes), 0, 1));
  const noted = scalar("Causes with a note", call("SUM", hasNote));
  const firstNoted = scalar("First of them", orElse(call("MATCH", 1, hasNote, 0)));

  return {
    headline: when(
      op(call("ROWS", loss), "=", 2),
      say`Every failure has the same cause: “${cellOf(loss, 2, 1)}”.`,
      say`“${costliest}” costs most. It causes ${percent(share)} of failures, and removing it would lengthen the mean life by ${percent(greatest)}.`,
    ),
    cautions: [
      when(
        op(noted, ">", 0),
        say`The fit is uncertain for ${counted(noted, "cause")}, such as “${cellOf(fits, firstNoted, 1)}”. ${cellOf(notes, firstNoted, 1)}`,
      ),
      moneyCaution(study),
      absurdShapeCaution(study),
      skippedCaution(study),
    ],
    method: say`Each cause has its own ${named(study.input(DISTRIBUTION))} distribution, fitted with the other causes as suspensions, and causes are taken to act independently. Gain is the rise in mean life without a cause. Loss only compares the failed units' mean lives, and can be negative. The share of all units lost to a cause by an age is the Aalen-Johansen estimate, which assumes neither a distribution nor independence.`,
    figures: [
      { label: "Causes", value: op(call("ROWS", loss), "-", 1), format: "whole" },
      { label: "Greatest gain in mean life", value: greatest, format: "percent" },
      {
        label: inUnit(study, "Mean life, all causes"),
        value: orElse(call("LIFE.MEAN", fits)),
        format: "number",
      },
      {
        label: inUnit(study, "B10, all causes"),
        value: orElse(call("LIFE.QUANTILE", fits, 0.1)),
        format: "number",
      },
      ...countFigures(study),
    ],
    charts: [
      causeBars(study, "Commonest causes", "Share of failures", table, 3),
      causeBars(study, "Gain if the cause is removed", "Rise in mean life", table, 8),
      incidenceChart(study, lostBy, loss),
    ],
    tables: [
      {
        title: "Causes, commonest first",
        value: table,
        formats: ["text", "whole", "percent", "percent", "number", "percent", "number", "percent", "percent"],
      },
    ],
  };
}

export const failureModes: Analysis = {
  id: "failure-modes",
  question: "Which failure mode costs most?",
  name: "Failure modes",
  about: "Pareto of causes, and what each one costs",
  arrangements: livesWith(CAUSE),
  options: (study) => [DISTRIBUTION, { ...AGE_OF_INTEREST, advanced: true }, unitField(study)],
  report,
};
