import { columnOf } from "../../../functions/cells/column";
import { isDate, LAST_SERIAL, readMonths } from "../../../functions/cells/months";
import type { Role } from "../role";
import { call, op, sideBySide, when, type Expr } from "../../formula/expr";
import { serialOf } from "../../dates";
import type { Arrangement } from "../arrangement";
import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { asLives } from "./observations";
import { AGE, unitIn } from "./roles";

const SALE_MONTH: Role = {
  id: "saleMonth",
  label: "Month",
  holds: "month",
  headings: (heading) => /month|date|period|mes/i.test(heading),
};

const UNITS_SOLD: Role = {
  id: "unitsSold",
  label: "Units sold",
  holds: "number",
  headings: (heading) => /sold|sales|ship|units|quantity|qty|produc|vend/i.test(heading),
};

const CLAIM_SOLD: Role = {
  id: "claimSold",
  label: "Month of sale",
  holds: "month",
  headings: (heading) => /sold|sale|ship|vend/i.test(heading),
};
const CLAIM_AGE: Role = {
  ...AGE,
  id: "claimAge",
  label: "Age at failure",
  hint: "In months, or in use such as km.",
};

const SHIPPED: Role = { ...UNITS_SOLD, id: "shipped", label: "Units shipped" };

const RETURNS: Role = {
  id: "returns",
  label: "Returns in each period",
  hint: "A column for each period, from the first after the first shipment.",
  holds: "count",
  several: 1,
};

export const WARRANTY_LIMIT: NumberField = {
  kind: "number",
  id: "warrantyLimit",
  label: "Age when the warranty ends",
  hint: "In the same unit as the ages. Leave it empty if there is no limit.",
  is: "positive",
  optional: true,
};

const claimUnit = (study: Study) => unitIn(study.data(CLAIM_AGE)[0]?.heading);

export function usageField(study: Study): NumberField {
  return {
    kind: "number",
    id: "usage",
    label: "Use in a month",
    hint: "How much an average unit ages in a month: 1 if the claims' ages are in months, or else its km, hours or cycles.",
    is: "positive",
    initial: ["", "months", "meses"].includes(claimUnit(study)) ? 1 : undefined,
  };
}

/** The serial number of the first day of the last month of sales, unless the months cannot be read. */
function lastMonthOfSales(study: Study): number | undefined {
  return study.once("last month of sales", () => {
    const dates = [...new Set(study.data(SALE_MONTH)[0].cells)]
      .filter(isDate)
      .map((date) => (typeof date === "number" && date <= LAST_SERIAL ? date + study.dateShift : date));
    try {
      const months = readMonths(
        columnOf(
          "month",
          dates.map((date) => [date]),
          0,
        ),
        0,
      );
      const last = months.reduce((latest, month) => Math.max(latest, month));
      return serialOf(Date.UTC(Math.floor(last / 12), last % 12)) - study.dateShift;
    } catch {
      return undefined;
    }
  });
}

const asOf = (study: Study): NumberField => ({
  kind: "number",
  id: "asOf",
  label: "Records run until",
  hint: "Every unit sold and not claimed counts as still running in this month. Without them, the claims would suggest that all units fail.",
  is: "date",
  shift: study.dateShift,
  initial: lastMonthOfSales(study),
});

/** `WARRANTY.DATA` cannot see the workbook's date system, and takes serials of 1900. Text is above any number. */
function as1900Serials({ dateShift }: Study, dates: Expr): Expr {
  return dateShift ? when(op(dates, "<=", LAST_SERIAL), op(dates, "+", dateShift), dates) : dates;
}

function fromSales(study: Study): Expr {
  const sales = [as1900Serials(study, study.column(SALE_MONTH)), study.column(UNITS_SOLD)];
  const claims = [as1900Serials(study, study.column(CLAIM_SOLD)), study.column(CLAIM_AGE)];
  const settings = [
    as1900Serials(study, study.input(asOf(study))),
    study.input(usageField(study)),
    study.optionalInput(WARRANTY_LIMIT),
  ];
  return asLives(call("WARRANTY.DATA", ...sales, ...claims, ...settings));
}

export const salesAndClaims: Arrangement = {
  id: "sales and claims",
  label: "Monthly sales, and a list of claims",
  tables: [
    { label: "Sales", roles: [SALE_MONTH, UNITS_SOLD] },
    { label: "Claims", roles: [CLAIM_SOLD, CLAIM_AGE], feeds: /^claim/ },
  ],
  questions: (study) => [asOf(study), usageField(study), WARRANTY_LIMIT],
  lives: fromSales,
  unit: (study) => claimUnit(study) || "months",
};

export const nevadaChart: Arrangement = {
  id: "nevada",
  label: "A Nevada chart: shipments down, periods across",
  tables: [{ label: "Your data", roles: [SHIPPED, RETURNS] }],
  questions: () => [WARRANTY_LIMIT],
  lives: (study) =>
    asLives(call("WARRANTY.NEVADA", study.column(SHIPPED), sideBySide(study.columns(RETURNS)))),
  unit: () => "periods",
};
