import { column, figure, orNoAnswer, type Call } from "../addIn";
import { printRow, printTitle, promised } from "../markdown";
import { asRanges, OBSERVED, weibullLife, type Observed } from "../samples";
import {
  builtTests,
  plainTests,
  rejections,
  trueModel,
  WRONG_MODELS,
  type Question,
  type Tester,
} from "./rejections";

/** Fewer than the default, for speed. Any count that makes 5% a whole rank gives the same size. */
const [SIZE_REPLICATES, REPLICATES] = [39, 99];
const MOST_SIZE = 7;
/** The points of power by which a test may trail the plain bootstrap. */
const MOST_SHORTFALL = 5;

const KINDS = Object.keys(OBSERVED) as Observed[];
const KS_AND_AD = ["KS.TEST", "AD.TEST"];

const titleOf = ({ truth, tested, size }: Question) =>
  `${truth} as ${tested}, ${size.toLocaleString("en-US")}`;

const asSizes = (percents: number[]) =>
  percents.map((percent) => promised(percent.toFixed(1), percent <= MOST_SIZE)).join(" / ");

/** Each power, with the plain bootstrap's in brackets. */
const asPowers = (ours: number[], plain: number[]) =>
  ours
    .map((percent, k) =>
      promised(`${percent.toFixed(0)} (${plain[k].toFixed(0)})`, percent >= plain[k] - MOST_SHORTFALL),
    )
    .join(" / ");

async function powersOn(
  tests: Tester,
  question: Question,
  observed: Observed,
  samples: number,
): Promise<string> {
  const ours = await rejections(tests, question, observed, samples);
  return asPowers(ours, await rejections(plainTests(REPLICATES), question, observed, samples));
}

export async function calibrateSize(call: Call, samples: number): Promise<void> {
  const tests = builtTests(call, KS_AND_AD, SIZE_REPLICATES);
  const exponential: Question = {
    truth: "Exponential",
    life: weibullLife(1),
    tested: "exponential",
    size: 40,
  };
  const questions = [...[10, 30, 100].map(trueModel), exponential];
  printTitle("True models rejected at 5%, in %: KS / AD", [
    "Data",
    ...questions.map(({ tested, size }) => `${tested}, ${size}`),
  ]);
  for (const observed of KINDS) {
    const cells = [];
    for (const question of questions)
      cells.push(asSizes(await rejections(tests, question, observed, samples)));
    printRow([observed, ...cells]);
  }
  const textbook: Tester = async (tested, lives) => [
    figure(await call("KS.TEST", [[tested]], ...asRanges(lives), 1), "textbook p-value"),
  ];
  const [percent] = await rejections(textbook, trueModel(30), "complete", samples);
  console.log(`\nThe textbook p-value rejects ${percent.toFixed(1)}% of complete samples of 30.`);
}

export async function calibratePower(call: Call, samples: number): Promise<void> {
  const tests = builtTests(call, KS_AND_AD, REPLICATES);
  printTitle("Wrong models rejected at 5%, in %: KS (plain) / AD (plain)", [
    "Data",
    ...WRONG_MODELS.map(titleOf),
  ]);
  for (const observed of KINDS) {
    const cells = [];
    for (const question of WRONG_MODELS) cells.push(await powersOn(tests, question, observed, samples));
    printRow([observed, ...cells]);
  }
  // With its own number of replicates, and so with early stopping.
  const compared: Tester = (tested, lives) =>
    orNoAnswer(
      call("LIFE.COMPARE", ...asRanges(lives), [[tested]]).then((table) => [
        figure(table, tested, table[0].indexOf("p-value")),
      ]),
    );
  const cells = [];
  for (const question of WRONG_MODELS)
    cells.push(await powersOn(compared, question, "staggered", samples / 2));
  printRow(["staggered, by `LIFE.COMPARE`", ...cells]);
}

/** Where rounding puts the plain bootstrap out of reach: it loses its size, or gains from being told the way. */
export async function calibrateRounding(call: Call, samples: number): Promise<void> {
  const [tests, plain] = [builtTests(call, KS_AND_AD, REPLICATES), plainTests(REPLICATES)];
  const crowded: Question = { truth: "Weibull 0.7", life: weibullLife(0.7), tested: "weibull", size: 60 };
  const slight: Question = { truth: "Weibull 1.3", life: weibullLife(1.3), tested: "exponential", size: 100 };
  printTitle("Rounded ages rejected at 5%, in %: KS / AD", ["Lives", "Wearout", "Plain"]);
  for (const question of [crowded, slight]) {
    const [ours, theirs] = [
      await rejections(tests, question, "rounded", samples),
      await rejections(plain, question, "rounded", samples),
    ];
    const shown = (percents: number[]) => percents.map((percent) => percent.toFixed(1)).join(" / ");
    printRow([titleOf(question), question === crowded ? asSizes(ours) : shown(ours), shown(theirs)]);
  }
}

export async function calibrateLarge(call: Call, samples: number): Promise<void> {
  const [quick, tests] = [SIZE_REPLICATES, REPLICATES].map((count) => builtTests(call, KS_AND_AD, count));
  const wrong: Question = {
    truth: "Weibull 1.08",
    life: weibullLife(1.08),
    tested: "exponential",
    size: 2500,
  };
  printTitle("The grouped bootstrap, in %: KS / AD", ["Data", "True Weibull, 2,500", titleOf(wrong)]);
  for (const observed of ["complete", "staggered", "late entry, staggered"] as const) {
    const sizes = asSizes(await rejections(quick, trueModel(wrong.size), observed, samples));
    printRow([observed, sizes, await powersOn(tests, wrong, observed, samples / 2)]);
  }
}

/** The default classes, beside the same test on five breaks that are chosen beforehand and cut no step of rounding. */
export async function calibrateChiSquare(call: Call, samples: number): Promise<void> {
  const questions = [
    trueModel(200),
    ...[WRONG_MODELS[2], WRONG_MODELS[4]].map((one) => ({ ...one, size: 200 })),
  ];
  printTitle("`CHISQ.GOF` rejects, in %: default classes (set breaks)", ["Data", ...questions.map(titleOf)]);
  for (const observed of KINDS) {
    const breaks = column(
      [300, 500, 700, 900, 1100].map((age) => age + (observed === "rounded up" ? 100 : 0)),
    );
    const cells = [];
    for (const question of questions) {
      const [usual] = await rejections(builtTests(call, ["CHISQ.GOF"], null), question, observed, samples);
      const [set] = await rejections(builtTests(call, ["CHISQ.GOF"], breaks), question, observed, samples);
      cells.push(`${question === questions[0] ? asSizes([usual]) : usual.toFixed(0)} (${set.toFixed(0)})`);
    }
    printRow([observed, ...cells]);
  }
}
