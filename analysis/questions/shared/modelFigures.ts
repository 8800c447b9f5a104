import { lookUp, op, orElse, when, type Expr } from "../../formula/expr";
import type { Figure } from "../../report/report";

/** The shape, or the lognormal's sigma. The exponential's shape is 1. */
export function shapeFigure(model: Expr, distribution: Expr): Figure {
  const isLognormal = op(distribution, "=", "lognormal");
  const given = lookUp(model, when(isLognormal, "sigma", "shape"));
  return {
    label: when(isLognormal, "Sigma", "Shape"),
    value: when(op(distribution, "=", "exponential"), 1, orElse(given)),
    format: "number",
  };
}

export const coefficientFigure = (model: Expr, isPower: Expr): Figure => ({
  label: when(isPower, "Power exponent", "Activation energy (eV)"),
  value: lookUp(model, when(isPower, "exponent", "activation energy")),
  format: "number",
});
