import { Random } from "../../src/numeric/random";
import { figure, orNoAnswer, type Call } from "../addIn";
import {
  asRanges,
  EARLY_AND_WORN,
  OBSERVED,
  SCALE,
  SHAPE,
  weibullLife,
  type Life,
  type Lives,
  type Observed,
} from "../samples";
import { plainPValues, type Tested } from "./plainBootstrap";

/** A model to test on lives that follow `life`. */
export interface Question {
  readonly truth: string;
  readonly life: Life;
  readonly tested: Tested;
  readonly size: number;
}

export const trueModel = (size: number): Question => ({
  truth: `Weibull ${SHAPE}`,
  life: weibullLife(SHAPE),
  tested: "weibull",
  size,
});

export const WRONG_MODELS: readonly Question[] = [
  { truth: "Weibull 3.5", life: weibullLife(3.5), tested: "exponential", size: 20 },
  { truth: "Weibull 2", life: weibullLife(2), tested: "exponential", size: 100 },
  { truth: "Weibull 1.5", life: weibullLife(1.5), tested: "exponential", size: 40 },
  { truth: "Early and worn", life: EARLY_AND_WORN, tested: "weibull", size: 60 },
  {
    truth: "Lognormal",
    life: (random) => 0.7 * SCALE * Math.exp(0.7 * random.normal()),
    tested: "weibull",
    size: 60,
  },
];

/** Gives p-values of the tested model on one sample, or undefined where it has no fit. */
export type Tester = (tested: Tested, lives: Lives, observed: Observed) => Promise<number[] | undefined>;

/** The worksheet tests `ids`, each given `option` after the data. */
export const builtTests =
  (call: Call, ids: readonly string[], option: unknown): Tester =>
  (tested, lives) =>
    orNoAnswer(
      Promise.all(
        ids.map(async (id) => figure(await call(id, [[tested]], ...asRanges(lives), option), "p-value")),
      ),
    );

/** KS and AD by the plain bootstrap. */
export function plainTests(replicates: number): Tester {
  const random = new Random(replicates);
  return (tested, lives, observed) =>
    Promise.resolve(plainPValues(tested, lives, observed, replicates, random));
}

/** For each p-value of `tester`, the percentage of samples on which it is at most `level`. Every tester sees the same samples. */
export async function rejections(
  tester: Tester,
  { life, tested, size }: Question,
  observed: Observed,
  samples: number,
  level = 0.05,
): Promise<number[]> {
  const random = new Random(size);
  const answers: number[][] = [];
  for (let sample = 0; sample < samples; sample++) {
    const pValues = await tester(tested, OBSERVED[observed](size, random, life), observed);
    if (pValues) answers.push(pValues);
  }
  return answers[0].map(
    (_, k) => (100 * answers.filter((pValues) => pValues[k] <= level).length) / answers.length,
  );
}
