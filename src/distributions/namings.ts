import type { Parameter } from "./distribution";
import { POSITIVE, REAL } from "./domains";
import type { Family } from "./locationScale";
import type { Standard } from "./standard";

type Naming = Pick<Family, "parameters" | "paper" | "toLine" | "fromLine">;

function fractionAtLocation(standard: Standard): number {
  return -Math.expm1(-standard.cumulativeHazard(0));
}

export function positive(name: string): Parameter {
  return { name, domain: POSITIVE };
}

/** A line on log time, named by shape = 1 / spread and scale = exp(location). */
export function shapeAndScale(standard: Standard): Naming {
  return {
    parameters: [
      positive("shape"),
      { ...positive("scale"), quantile: { fraction: fractionAtLocation(standard) } },
    ],
    paper: { isLog: true, standard },
    toLine: (parameters) => [Math.log(parameters[1]), 1 / parameters[0]],
    fromLine: (line) => [1 / line[1], Math.exp(line[0])],
  };
}

/** A line named by its location and spread. */
export function muAndSigma(standard: Standard, isLog: boolean): Naming {
  return {
    parameters: [
      { name: "mu", domain: REAL, quantile: { fraction: fractionAtLocation(standard), isLog } },
      positive("sigma"),
    ],
    paper: { isLog, standard },
    toLine: (parameters) => [parameters[0], parameters[1]],
    fromLine: (line) => [line[0], line[1]],
  };
}
