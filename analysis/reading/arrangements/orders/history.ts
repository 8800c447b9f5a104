// A log of work orders as the arguments of the `REPAIR` functions.
import type { Study } from "../../../answers/study";
import {
  call,
  dataColumn,
  isEmpty,
  op,
  sideBySide,
  when,
  whereFilled,
  working,
  type Expr,
} from "../../../formula/expr";
import { showsAny, ticked } from "../../rows";
import { daysInUnit } from "../dateUnits";
import { asLetters, valuesMarked } from "../marks";
import { recordsEnd } from "../recordsEnd";
import { LISTED, LISTED_NEW, LISTED_END } from "./assetList";
import { ASSET } from "./assets";
import { isByDate, hasLike, asOfField, renewalMarks, startField, newOnField } from "./questions";
import { AT, KIND, NEW_ON, PART, READ_TODAY } from "./roles";

/** The arguments `HISTORY` and `parts`. Dates are counted in the unit of age, so that every result is. */
export interface History {
  readonly assets: Expr;
  readonly at: Expr;
  readonly until: Expr;
  /** F, S for a planned change, or `reading`. */
  readonly status: Expr;
  /** Omitted where the start is not known. */
  readonly from: Expr;
  readonly parts: Expr;
  /** Another column of the log, empty in the rows that are no order. */
  inLine(column: Expr): Expr;
}

function statusOf(study: Study): Expr {
  if (!study.has(KIND)) return "F";
  const [kinds, renewals] = [study.column(KIND), renewalMarks(study)];
  const renewing = renewals ? ticked(study.marks(renewals)) : [];
  const looks = valuesMarked(study, KIND, false).filter((value) => !renewing.includes(value));
  const letters = asLetters(study, KIND, kinds);
  return looks.length > 0 ? when(showsAny(kinds, looks), "reading", letters) : letters;
}

export function historyOf(study: Study): History {
  return study.once("history", () => {
    const days = isByDate(study) ? daysInUnit(study) : 1;
    const scaled = (value: Expr) =>
      days === 1 ? value : when(call("ISNUMBER", value), op(value, "/", days), value);
    const byAsset = (title: string, assets: Expr, values: Expr) =>
      working(title, sideBySide([assets, whereFilled(assets, scaled(values))]), 2, "data");
    const moments = study.column(AT);
    const inLine = (column: Expr) => whereFilled(moments, column);
    const end = isByDate(study) ? recordsEnd(study, asOfField(study), [AT]) : undefined;
    const [listed, ends] = [study.column(LISTED), study.column(LISTED_END)];
    const until = hasLike(study, LISTED_END)
      ? byAsset("Records end", listed, end ? when(isEmpty(ends), end, ends) : ends)
      : end
        ? scaled(end)
        : study.has(READ_TODAY) && study.has(ASSET)
          ? byAsset("Records end", study.column(ASSET), study.column(READ_TODAY))
          : "last";

    const start = study.answer(startField(study));
    const common = start === "date" ? study.input(newOnField(study)) : 0;
    const from = () => {
      if (start !== "listed")
        return listed && until !== "last" ? byAsset("Asset was new", listed, common) : scaled(common);
      return hasLike(study, NEW_ON)
        ? byAsset("Asset was new", study.column(ASSET), study.column(NEW_ON))
        : byAsset("Asset was new", listed, study.column(LISTED_NEW));
    };
    return {
      assets: study.has(ASSET) ? dataColumn("Asset", inLine(study.column(ASSET))) : "asset",
      at: days === 1 ? moments : dataColumn("When", scaled(moments)),
      until,
      status: dataColumn("Failure, planned or reading", inLine(statusOf(study))),
      from: start === "unknown" ? null : from(),
      parts: study.has(PART) ? dataColumn("Part", inLine(study.column(PART))) : null,
      inLine,
    };
  });
}
