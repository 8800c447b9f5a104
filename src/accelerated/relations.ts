/** Boltzmann's constant, in eV per kelvin. */
const BOLTZMANN = 8.617333262e-5;
export const ZERO_CELSIUS = 273.15;

/** How one stress moves the life: ln(life) = … + coefficient·term(stress) + offset(stress). */
export interface Effect {
  /** The name of its coefficient. */
  readonly name: string;
  /** Set when the stress is a temperature, in °C. */
  readonly isTemperature?: true;
  term(stress: number): number;
  offset?(stress: number): number;
}

const ARRHENIUS: Effect = {
  name: "activation energy",
  isTemperature: true,
  term: (celsius) => 1 / (BOLTZMANN * (celsius + ZERO_CELSIUS)),
};

/** Arrhenius, with the life also in proportion to 1 / temperature. */
const EYRING: Effect = { ...ARRHENIUS, offset: (celsius) => -Math.log(celsius + ZERO_CELSIUS) };

const POWER: Effect = {
  name: "exponent",
  term: (stress) => -Math.log(stress),
};

/** An effect for each column of stresses. */
export const RELATIONS = {
  arrhenius: [ARRHENIUS],
  eyring: [EYRING],
  power: [POWER],
  "arrhenius-power": [ARRHENIUS, POWER],
} as const satisfies Record<string, readonly Effect[]>;

export type Relation = keyof typeof RELATIONS;

/** One stress of a test: how it acts, its value in each row of data or step of a profile, and in normal use. */
export interface Stress {
  readonly effect: Effect;
  readonly values: Float64Array;
  readonly use: number;
}
