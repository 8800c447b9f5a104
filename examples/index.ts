import type { CaseStudy } from "./caseStudy";
import { bearings } from "./studies/bearings";
import { engineBench, engineFleet, engineWarranty } from "./studies/engines";
import { lamps } from "./studies/lamps";
import { machineCovariance, machines } from "./studies/machines";
import { parts } from "./studies/parts";
import { pumps } from "./studies/pumps";
import { treads } from "./studies/treads";
import { turbines } from "./studies/turbines";
import { tyres } from "./studies/tyres";

export type { CaseStudy } from "./caseStudy";
export { layOut, type Block, type Layout } from "./layout";
export type { Look } from "./looks";

/** In the order of the playground's sheets. */
export const CASE_STUDIES: readonly CaseStudy[] = [
  tyres,
  lamps,
  turbines,
  engineWarranty,
  engineFleet,
  engineBench,
  machines,
  machineCovariance,
  pumps,
  parts,
  bearings,
  treads,
];
