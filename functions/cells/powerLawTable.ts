import type { PowerLawFit } from "../../src/repairs/figures";
import type { PowerLaw } from "../../src/repairs/powerLaw";
import { isBlank, normalise, type Grid, type Table } from "./grid";
import { cellIn, estimateIn, figureRow, incomplete, MODEL_HEADINGS } from "./modelTable";
import { numberIn } from "./options";
import { noteText, orEmpty } from "./results";

const NAME = "power law";
const COVARIANCE = "cov(shape, scale)";

export function powerLawTable(fit: PowerLawFit): Table {
  return [
    [NAME, ...MODEL_HEADINGS],
    ...fit.figures.map(figureRow),
    ["failures", fit.failures],
    ["assets", fit.assets],
    ["log-likelihood", orEmpty(fit.logLikelihood)],
    ["fit p-value", orEmpty(fit.fitPValue)],
    [COVARIANCE, orEmpty(fit.covariance)],
    ["note", noteText(fit.notes)],
  ];
}

/** Undefined unless the first cell says "power law". A table with no errors, as typed by hand, holds known parameters. */
export function readPowerLawTable(rows: Grid): PowerLaw | undefined {
  const [[name]] = rows;
  if (typeof name !== "string" || normalise(name).replace("-", " ") !== NAME) return undefined;
  const [[shape, shapeError], [scale, scaleError]] = ["shape", "scale"].map((label) => {
    const [estimate, cell] = [estimateIn(rows, label), cellIn(rows, label, 2)];
    if (!(estimate > 0)) throw incomplete(`has ${estimate} for its ${label}, which must be above 0`);
    const isCutOff =
      cell === undefined && numberIn(cellIn(rows, COVARIANCE)) !== 0 && !isBlank(cellIn(rows, COVARIANCE));
    const error = isBlank(cell) ? 0 : numberIn(cell);
    if (isCutOff || !(error >= 0)) throw incomplete(`lacks the std error of its ${label}`);
    return [estimate, error];
  });
  const both = shapeError * scaleError > 0 ? estimateIn(rows, COVARIANCE) : 0;
  if (Math.abs(both) > 1.001 * shapeError * scaleError)
    throw incomplete(`has a ${COVARIANCE} that its std errors do not allow`);
  const covariance = [
    [shapeError ** 2, both],
    [both, scaleError ** 2],
  ];
  return { shape, scale, covariance, failures: numberIn(cellIn(rows, "failures")) };
}
