import type { Fit } from "../../src/fit/fit";
import { LIMITS } from "../../src/limits";
import { fleetFromNevada, fleetFromSales, TIMINGS } from "../../src/warranty/fleet";
import { expectedClaims, survivorsIn } from "../../src/warranty/forecast";
import { predictionBounds } from "../../src/warranty/predictionBounds";
import { asPart } from "../../src/work";
import { CLAIM_FORMS, claimsByAge, claimsByDate, readClaimCounts } from "../cells/claims";
import { datedList } from "../cells/datedList";
import { isEmpty } from "../cells/empty";
import { lifeDataTable, readDataArgument } from "../cells/lifeData";
import { readModel } from "../cells/model";
import { daysIn, readDate, readDates } from "../cells/months";
import { readNevada } from "../cells/nevada";
import { LAYOUTS } from "../cells/nevadaLayout";
import {
  POSITIVE,
  readConfidence,
  readNumber,
  readOptionalNumber,
  readOptionalWord,
  wholeNumber,
} from "../cells/options";
import { readSales, unclaimedOf } from "../cells/sales";
import { SHIFT_1904 } from "../cells/vocabulary/dates";
import { choice, optional, range, value, worksheetFunction } from "../definition";
import { CONFIDENCE, MODEL } from "./parameters";

const NEVADA_EXAMPLE = 'WARRANTY.NEVADA({200;240;260},{2,5,9;"",3,6;"","",4})';

/** An empty cell may arrive as 0, and no warranty ends there. */
function readLimit(given: unknown): number {
  return (given === 0 ? undefined : readOptionalNumber("limit", given, POSITIVE)) ?? Infinity;
}

function readDateShift(given: unknown): number {
  const rule = { wanted: "1900 or 1904", holds: (year: number) => year === 1900 || year === 1904 };
  return !isEmpty(given) && readNumber("dateSystem", given, rule) === 1904 ? SHIFT_1904 : 0;
}

/** The first of a month stands for all of it, as it does in Excel. */
function readAsOf(given: unknown, shift: number) {
  const date = readDate("asOf", given, shift);
  return { asOf: Math.floor(date), partObserved: Number.isInteger(date) ? 1 : (date % 1) + 1 / daysIn(date) };
}

const warrantyData = worksheetFunction({
  id: "WARRANTY.DATA",
  help: "Turns monthly sales and a list of claims into life data that include the units still running. A fit to the claims alone would be far too pessimistic.",
  parameters: [
    range("saleDates", "The month of each row of sales: dates, or text such as 1997-02 or Feb/97."),
    range("unitsSold", "The units sold in each of those months."),
    range("claimSaleDates", "For each claim, when the unit was sold (not when it failed)."),
    range(
      "claimAges",
      "For each claim, the unit's age at failure: in months, or in the unit of usagePerMonth. Or the date of the claim: see claimsAre.",
    ),
    value("asOf", "The last month, or the last day, for which claims are recorded."),
    optional(
      value(
        "usagePerMonth",
        "The average use in a month, such as km or hours, if claimAges is in that unit. Default 1.",
      ),
    ),
    optional(value("limit", "The age at which the warranty ends, in the unit of claimAges. Omit for none.")),
    optional(
      choice(
        "timing",
        'When in its month a unit is sold. "middle": all through it, which suits most fleets. "interval": at its start. "end": at its end, the default unless claims are dates.',
        TIMINGS,
      ),
    ),
    optional(
      choice(
        "claimsAre",
        'What claimAges holds: "ages" (the default), "dates" of the claims, or whole numbers that are "rounded" (the month of the claim less that of sale), "rounded up" or "rounded down".',
        CLAIM_FORMS,
      ),
    ),
    optional(value("dateSystem", "1904 if the workbook counts dates from that year. Default 1900.")),
    optional(range("claimCounts", "How many claims each row stands for. Omit for one a row.")),
  ],
  returns:
    "A table like that of `LIFE.DATA`: the claims, then each month's unclaimed units, suspended at their months in service times the usage, or at `limit` if that comes first. Under `end` those are the calendar months to `asOf` (0.5 for that month itself); under `middle`, half a month more. Claims stay as given: one honoured past `limit` makes wear-out look steeper, so suspend it with `LIFE.CENSOR`.",
  examples: [
    {
      about: "Three months of sales and four claims, at 2,000 km a month.",
      formula:
        'WARRANTY.DATA({"2024-01";"2024-02";"2024-03"},{120;150;90},{"2024-01";"2024-01";"2024-02";"2024-03"},{3100;8800;5200;900},"2024-06",2000)',
    },
    {
      about: "Claims by their dates, from units sold all through each month.",
      formula:
        'WARRANTY.DATA({"2024-01";"2024-02"},{120;150},{"2024-01-09";"2024-02-20"},{"2024-03-02";"2024-05-28"},"2024-06",,,"middle","dates")',
    },
  ],
  *calculate(
    saleDates,
    unitsSold,
    claimSaleDates,
    claimAges,
    asOf,
    usagePerMonth,
    limit,
    timing,
    claimsAre,
    dateSystem,
    claimCounts,
  ) {
    const usage = readOptionalNumber("usagePerMonth", usagePerMonth, POSITIVE);
    const form = readOptionalWord("claimsAre", claimsAre, CLAIM_FORMS);
    const shift = readDateShift(dateSystem);
    const warranty = {
      ...readAsOf(asOf, shift),
      usagePerMonth: usage ?? 1,
      limit: readLimit(limit),
      timing: readOptionalWord("timing", timing, TIMINGS) ?? (form === "dates" ? "middle" : "end"),
    };
    const sold = yield* readSales(saleDates, unitsSold, warranty.asOf, shift);
    const list = datedList(["claimSaleDates", claimSaleDates], ["claimAges", claimAges]);
    const soldAt = readDates(list.dates, list.start, shift);
    const claims = {
      ...list,
      shift,
      soldAt,
      counts: claimCounts ? readClaimCounts(list, claimCounts, soldAt) : undefined,
    };
    yield;
    const span = usage ? undefined : warranty.asOf + 1 - Math.min(...sold.keys());
    const failures =
      form === "dates" ? claimsByDate(claims, warranty) : claimsByAge(claims, form, warranty.asOf, span);
    yield;
    return yield* lifeDataTable(fleetFromSales(unclaimedOf(sold, claims), failures, warranty));
  },
});

const warrantyNevada = worksheetFunction({
  id: "WARRANTY.NEVADA",
  help: "Turns a Nevada chart (shipments down, returns by period across) into life data that include the units still running.",
  parameters: [
    range("shipped", "The units in each shipment, one period apart, oldest first."),
    range(
      "returns",
      "A row for each shipment and a column for each period observed. A row or column of totals is left out. Select no spare columns: each counts as a period.",
    ),
    optional(
      choice(
        "timing",
        '"middle" if units ship all through each period, as most do. "interval" if they ship at its start. "end" (the default) dates each return at the end of its period, which overstates wear-out.',
        TIMINGS,
      ),
    ),
    optional(
      choice(
        "layout",
        '"calendar" if a column is a period of the calendar, from that of the first shipment; "age" if it is a period in service. Omit to tell from the empty half.',
        LAYOUTS,
      ),
    ),
    optional(value("limit", "The age, in periods, past which returns are not recorded. Omit for none.")),
    optional(
      range(
        "months",
        "The month of each shipment, if they are out of order, or months are missing or repeat. A period is then a month.",
      ),
    ),
  ],
  returns:
    "A table like that of `LIFE.DATA`, in periods: the returns at each age, then each shipment's survivors. A return in period k of service failed at k under `end`, in (k − 1, k] under `interval`, and in (k − 1.5, k − 0.5] under `middle`, where survivors are half a period younger too.",
  examples: [
    { about: "Three shipments over three months.", formula: NEVADA_EXAMPLE },
    {
      about: "The same returns laid out by age, from units shipped all through each month.",
      formula: 'WARRANTY.NEVADA({200;240;260},{2,5,9;3,6,"";4,"",""},"middle")',
    },
  ],
  calculate(shipped, returns, timing, layout, limit, months) {
    const shipments = readNevada(shipped, returns, readOptionalWord("layout", layout, LAYOUTS), months);
    return lifeDataTable(
      fleetFromNevada(shipments, readOptionalWord("timing", timing, TIMINGS) ?? "end", readLimit(limit)),
    );
  },
});

/** Bounds for chance alone are right only where the parameters are known. */
const statesUncertainty = ({ method, errors }: Fit) => method === "given" || errors.some(Boolean);

const warrantyForecast = worksheetFunction({
  id: "WARRANTY.FORECAST",
  help: "The claims to expect in each coming period from the units now in service, with bounds that allow both for chance and for the uncertainty of the fit. Future sales are not included.",
  parameters: [
    MODEL,
    range(
      "data",
      "Life data whose suspended units are those still in service, such as the result of WARRANTY.DATA or WARRANTY.NEVADA. Give brand-new units a small age, since a row at 0 is skipped.",
    ),
    value("periods", "How many periods to forecast."),
    optional(
      value(
        "periodLength",
        "How much a unit ages in one period, in the unit of the data, such as km a month. Default 1.",
      ),
    ),
    optional(
      value("limit", "The age at which the warranty ends. Later failures are no claims. Omit for none."),
    ),
    CONFIDENCE,
  ],
  returns:
    "The columns `period`, `expected`, `lower`, `upper` and `cumulative` (the running total of `expected`). The bounds are whole numbers of claims in that period. They are empty for a model that does not state its uncertainty: a table of `KM.SURV`, `MODES.FIT` or `SYSTEM.MODEL`, or Weibayes with no failure.",
  examples: [
    {
      about: "The next three months, under a warranty of five.",
      formula: `WARRANTY.FORECAST(WEIBULL.MLE(${NEVADA_EXAMPLE}),${NEVADA_EXAMPLE},3,1,5)`,
    },
  ],
  *calculate(model, data, periods, periodLength, limit, confidence) {
    const read = readModel(model);
    const outlook = {
      periods: readNumber("periods", periods, wholeNumber(1, LIMITS.periods)),
      periodLength: readOptionalNumber("periodLength", periodLength, POSITIVE) ?? 1,
      limit: readLimit(limit),
    };
    const level = readConfidence(confidence);
    const survivors = survivorsIn(readDataArgument(data), outlook.limit);
    const expected = yield* asPart(0, 2, expectedClaims(read.model, survivors, outlook));
    const fit = read.stored?.fit;
    const bounds =
      fit && statesUncertainty(fit)
        ? yield* asPart(1, 2, predictionBounds(fit, survivors, outlook, expected, level))
        : undefined;
    let cumulative = 0;
    return [
      ["period", "expected", "lower", "upper", "cumulative"],
      ...Array.from(expected, (claims, i) => [
        i + 1,
        claims,
        ...(bounds?.[i] ?? ["", ""]),
        (cumulative += claims),
      ]),
    ];
  },
});

export const WARRANTY_FUNCTIONS = [warrantyData, warrantyNevada, warrantyForecast];
