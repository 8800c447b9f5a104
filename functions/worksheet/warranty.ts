import type { Fit } from "../../src/fit/fit";
import { LIMITS } from "../../src/limits";
import { fleetFromNevada, fleetFromSales } from "../../src/warranty/fleet";
import { expectedClaims, survivorsIn } from "../../src/warranty/forecast";
import { predictionBounds } from "../../src/warranty/predictionBounds";
import { asPart } from "../../src/work";
import { lifeDataTable, readDataArgument } from "../cells/lifeData";
import { readModel } from "../cells/model";
import { readMonth } from "../cells/months";
import { readNevada } from "../cells/nevada";
import { POSITIVE, readConfidence, readNumber, readOptionalNumber, wholeNumber } from "../cells/options";
import { readSales } from "../cells/sales";
import { optional, range, value, worksheetFunction } from "../definition";
import { CONFIDENCE, MODEL } from "./parameters";

const NEVADA_EXAMPLE = 'WARRANTY.NEVADA({200;240;260},{2,5,9;"",3,6;"","",4})';

/** An empty cell may arrive as 0, and no warranty ends there. */
function readLimit(given: unknown): number {
  return (given === 0 ? undefined : readOptionalNumber("limit", given, POSITIVE)) ?? Infinity;
}

const warrantyData = worksheetFunction({
  id: "WARRANTY.DATA",
  help: "Turns monthly sales and a list of claims into life data that include the units still running. A fit to the claims alone would be far too pessimistic.",
  parameters: [
    range(
      "saleDates",
      "The month of each row of sales: dates, or text such as 1997-02 or Feb/97. If the workbook uses the 1904 date system, add 1462 to dates here, in claimSaleDates and in asOf.",
    ),
    range("unitsSold", "The units sold in each of those months."),
    range("claimSaleDates", "For each claim, when the unit was sold (not when it failed)."),
    range(
      "claimAges",
      "For each claim, the unit's age at failure: in months, or in the unit of usagePerMonth.",
    ),
    value("asOf", "The last month for which claims are recorded."),
    optional(
      value(
        "usagePerMonth",
        "The average use in a month, such as km or hours, if claimAges is in that unit. Default 1.",
      ),
    ),
    optional(value("limit", "The age at which the warranty ends, in the unit of claimAges. Omit for none.")),
  ],
  returns:
    "A table like that of `LIFE.DATA`: the claims, then each month's unclaimed units, suspended at the calendar months to `asOf` (0.5 for that month itself) times the usage, or at `limit` if that comes first. Claims stay as given: one honoured past `limit` makes wear-out look steeper, so suspend it with `LIFE.CENSOR`.",
  examples: [
    {
      about: "Three months of sales and four claims, at 2,000 km a month.",
      formula:
        'WARRANTY.DATA({"2024-01";"2024-02";"2024-03"},{120;150;90},{"2024-01";"2024-01";"2024-02";"2024-03"},{3100;8800;5200;900},"2024-06",2000)',
    },
  ],
  *calculate(saleDates, unitsSold, claimSaleDates, claimAges, asOf, usagePerMonth, limit) {
    const usage = readOptionalNumber("usagePerMonth", usagePerMonth, POSITIVE);
    const warranty = { asOf: readMonth("asOf", asOf), usagePerMonth: usage ?? 1, limit: readLimit(limit) };
    const ranges = { saleDates, unitsSold, claimSaleDates, claimAges };
    const sales = yield* readSales(ranges, warranty.asOf, usage === undefined);
    const fleet = fleetFromSales(sales.cohorts, sales.claimAges, warranty);
    yield;
    return yield* lifeDataTable(fleet);
  },
});

const warrantyNevada = worksheetFunction({
  id: "WARRANTY.NEVADA",
  help: "Turns a Nevada chart (shipments down, returns by period across) into life data that include the units still running.",
  parameters: [
    range("shipped", "The units in each shipment, one period apart, oldest first."),
    range(
      "returns",
      "A row for each shipment and a column for each period observed, from that of the first shipment to the latest. Select no spare columns: each counts as a period.",
    ),
  ],
  returns:
    "A table like that of `LIFE.DATA`, in periods: the returns at each age, then each shipment's survivors. A return in row i and column j has the age j − i + 1.",
  examples: [{ about: "Three shipments over three months.", formula: NEVADA_EXAMPLE }],
  calculate(shipped, returns) {
    const chart = readNevada(shipped, returns);
    return lifeDataTable(fleetFromNevada(chart.shipped, chart.returns));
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
