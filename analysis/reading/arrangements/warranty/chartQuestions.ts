// What must be known of a warranty chart, and how far the chart itself tells.
import { namesRunningTotal, namesSale } from "../../../../functions/cells/vocabulary/warrantyWords";
import type { ChoiceField, NumberField } from "../../../answers/field";
import type { Study } from "../../../answers/study";
import { keyAt } from "../../columnKinds";
import { keyOf } from "../../profile";
import { keptRows } from "../../rows";
import { valuesIn } from "../../statusClues";
import { calendar, hasUnevenRows, periodName, RETURNS, SHIP_MONTH, SHIPPED } from "./chartCalendar";
import { countsIn, layoutIn, numberOf } from "./chartShape";
import { limitField, timingField, type Aged } from "./fields";

/** How many periods after the first shipment the first column of returns lies, if the chart shows it. */
export function lagShown(study: Study): number | undefined {
  const { rows, columns, isDated } = calendar(study);
  if (study.answer(layoutField(study)) === "age")
    return numberOf(study.data(RETURNS)[0]) === 0 ? 0 : undefined;
  const [[label], [{ heading }]] = [study.data(SHIP_MONTH), study.data(RETURNS)];
  // Rows and columns may each be numbered from 1, whatever the lag.
  const isSameName =
    label && /\d{4}/.test(heading) && keyAt(label, calendar(study).order[0]) === keyOf(heading);
  if (!rows || !columns) return isSameName ? 0 : undefined;
  const [shipped, returned] = [rows, columns].map((dates) =>
    Math.min(...(calendar(study).isMonthly ? dates.map(Math.floor) : dates)),
  );
  // Months with no year are counted from 0.
  return isDated && returned > 12 * 12 ? returned - shipped : (((returned - shipped) % 12) + 12) % 12;
}

export function chartTiming(study: Study): ChoiceField {
  const lag = lagShown(study);
  const misleads =
    "Each return is dated at the end of its period, which overstates wear-out and the claims to come, often by half.";
  const ask = `Do units ship all through the period of “${periodName(study.data(RETURNS)[0], study)}”, or are all in service from its start?`;
  return timingField(
    lag !== undefined && lag > 0 ? "interval" : "middle",
    misleads,
    lag === undefined ? ask : undefined,
  );
}

function objectionTo(study: Study): string | undefined {
  const labels = study.data(SHIP_MONTH).flatMap(valuesIn);
  if (labels.filter((label) => namesSale(String(label))).length === 1 && labels.length > 2)
    return "The chart seems to have a column for each shipment. Put it in TRANSPOSE, and select the result.";
  return hasUnevenRows(study)
    ? "The shipments are not one period apart. Give the chart a row for each period, in order, with 0 shipped where there was none."
    : undefined;
}

export function layoutField(study: Study): ChoiceField {
  const periods = study.data(RETURNS);
  const shown = layoutIn(periods, calendar(study).table);
  return {
    kind: "choice",
    id: "chartLayout",
    label: "A column of returns is",
    ask: shown
      ? undefined
      : `Is “${periodName(periods[0], study)}” a period of the calendar, or of each shipment's own service?`,
    objection: objectionTo(study),
    advanced: shown !== undefined,
    initial: shown ?? "age",
    released: { answer: "calendar" },
    choices: [
      { value: "calendar", label: "A period of the calendar" },
      { value: "age", label: "A period in service" },
    ],
  };
}

/** Returns that never fall in so many steps may be running totals, and in `SURELY_RISING` steps they are. */
const [RISING, SURELY_RISING] = [6, 30];

export function runningTotalsField(study: Study): ChoiceField | undefined {
  const periods = study.data(RETURNS);
  const steps = keptRows(study, 0)
    .flatMap((row) => periods.slice(1).map(({ values }, j) => [periods[j].values[row], values[row]]))
    .filter(([before, after]) => before > 0 && after >= 0);
  if (steps.length < RISING || steps.some(([before, after]) => after < before)) return undefined;
  const isHeaded = periods.some(({ heading }) => namesRunningTotal(heading));
  return {
    kind: "choice",
    id: "returnsAre",
    label: "Each cell counts",
    ask: "No shipment's returns ever fall from one column to the next. Are they running totals, or each period's own?",
    initial: isHeaded || steps.length >= SURELY_RISING ? "running" : "own",
    released: { answer: "own", misleads: "The returns look like running totals, but are added up." },
    choices: [
      { value: "own", label: "That period's returns" },
      { value: "running", label: "All returns so far" },
    ],
    spread: true,
  };
}

export function chartLimit(study: Study): NumberField {
  const [rows, [shipped]] = [calendar(study).order, study.data(SHIPPED)];
  const { rows: dates, isMonthly } = calendar(study);
  const isByAge = study.answer(layoutField(study)) === "age";
  const startOf = (i: number) =>
    isMonthly && dates?.length === rows.length ? Math.floor(dates[i]) - Math.floor(Math.min(...dates)) : i;
  const returns = countsIn(study.data(RETURNS), rows);
  // Under `middle`, a warranty of 12 months still has returns in the 13th.
  const younger = study.answer(chartTiming(study)) === "middle" ? 1 : 0;
  const claims = returns.flatMap((row, i) =>
    row.map((count, j): Aged => [j + 1 - younger - (isByAge ? 0 : startOf(i)), count]),
  );
  const width = returns[0]?.length ?? 0;
  const ageOf = (i: number) =>
    (isByAge ? Math.min(width, Math.max(width, rows.length) - startOf(i)) : width - startOf(i)) - younger;
  const field = limitField(
    claims,
    rows.map((row, i) => [ageOf(i), shipped.values[row] || 0]),
  );
  if (!isByAge || field.ask || rows.length <= width + 1) return field;
  const ask = `The chart stops at “${study.data(RETURNS)[width - 1].name}”, though some shipments are older. At what age does the warranty end?`;
  return {
    ...field,
    ask,
    initial: Math.min(numberOf(study.data(RETURNS)[width - 1]) || width, width - younger / 2),
  };
}
