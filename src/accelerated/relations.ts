/** Boltzmann's constant, in eV per kelvin. */
const BOLTZMANN = 8.617333262e-5;
const ZERO_CELSIUS = 273.15;

/** How one stress moves the life: ln(life) = … + coefficient·term(stress) + offset(stress). */
export interface Effect {
  /** The name of its coefficient. */
  readonly name: string;
  /** A stress must lie above this. */
  readonly floor: number;
  /** For a message: "must be …". */
  readonly wanted: string;
  term(stress: number): number;
  offset(stress: number): number;
}

const ARRHENIUS: Effect = {
  name: "activation energy",
  floor: -ZERO_CELSIUS,
  wanted: "a temperature in °C, above −273.15",
  term: (celsius) => 1 / (BOLTZMANN * (celsius + ZERO_CELSIUS)),
  offset: () => 0,
};

/** Arrhenius, with the life also in proportion to 1 / temperature. */
const EYRING: Effect = { ...ARRHENIUS, offset: (celsius) => -Math.log(celsius + ZERO_CELSIUS) };

const POWER: Effect = {
  name: "exponent",
  floor: 0,
  wanted: "a stress above 0",
  term: (stress) => -Math.log(stress),
  offset: () => 0,
};

/** An effect for each column of stresses. */
export const RELATIONS = {
  arrhenius: [ARRHENIUS],
  eyring: [EYRING],
  power: [POWER],
  "arrhenius-power": [ARRHENIUS, POWER],
} as const satisfies Record<string, readonly Effect[]>;

export type Relation = keyof typeof RELATIONS;
