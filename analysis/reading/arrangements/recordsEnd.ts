import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { isoDate } from "../../dates";
import { call, op, scalar, when, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { valuesOf } from "../notation";
import type { Role } from "../role";

/** The least and the greatest value in the columns of `roles`. */
export function spanOfValues(study: Study, roles: readonly Role[]): { least: number; most: number } {
  return study.once(`span ${roles.map(({ id }) => id).join()}`, () => {
    let [least, most] = [Infinity, 0];
    for (const role of roles) {
      for (const column of study.data(role)) {
        const valueAt = valuesOf(study, column);
        for (const row of study.tableOf(role)?.rows ?? []) {
          if (valueAt(row) > most) most = valueAt(row);
          if (valueAt(row) < least) least = valueAt(row);
        }
      }
    }
    return { least, most };
  });
}

/** Asks when the records end. `whose` says which units that matters for, and is absent if there are none. */
export function recordsEndField(study: Study, dates: readonly Role[], whose?: string): NumberField {
  const latest = Math.ceil(spanOfValues(study, dates).most) || undefined;
  const suggestion = latest ? ` The table's latest date is ${isoDate(latest + study.dateShift)}.` : "";
  return {
    kind: "number",
    id: "asOf",
    label: "Records run until",
    hint: "A unit with no end date was still running on this day.",
    ask: whose && `Until what date do the records run? ${whose} still running then.${suggestion}`,
    is: "date",
    shift: study.dateShift,
    initial: latest,
  };
}

const latestIn = (study: Study, dates: readonly Role[]) =>
  study.once("latest date", () =>
    scalar("Latest date", call("MAX", ...dates.flatMap((role) => study.columns(role)))),
  );

/** The day on which the records end. A row that is added with a later date moves it. */
export function recordsEnd(study: Study, field: NumberField, dates: readonly Role[]): Expr {
  return study.once("records end", () =>
    study.draft.isReleased
      ? study.input(field)
      : scalar("Records end", call("MAX", study.input(field), latestIn(study, dates))),
  );
}

export function laterDatesCaution(study: Study, field: NumberField, dates: readonly Role[]): Expr {
  const effect = study.draft.isReleased
    ? "Units that started after it are left out"
    : "Their latest date is used instead";
  const warning = `The data have dates after “${field.label}”. ${effect}, so move it to the day when the records end.`;
  return when(op(latestIn(study, dates), ">", study.input(field)), warning);
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** " on 31 Oct 2026". The preview knows only the 1900 system, so elsewhere it points to the input. */
export function onTheDay(study: Study, date: Expr): Expr {
  if (study.dateShift) return " when the records end";
  return say` on ${call("DAY", date)} ${call("CHOOSE", call("MONTH", date), ...MONTHS)} ${call("YEAR", date)}`;
}
