import { normalise } from "../grid";

/** How other tools spell our option words. Case, spaces and punctuation never matter, and are left out. */
const SPELLINGS: Record<string, string> = {
  weibull: "weibull2 weib",
  weibull3: "weib3",
  lognormal: "lognormal2 lnorm lognorm",
  normal: "normal2 norm gaussian gauss",
  exponential: "exponential1 exp expon exponencial exponentielle",
  gamma: "gamma2",
  loglogistic: "loglogistic2 llogis fisk",
  gumbel: "gumbel2 sev smallestextremevalue gumbelmin",
  "weibull mixture": "mixedweibull mixtureweibull",
  "defective weibull": "weibullds dsweibull defectivesubpopulation",
  mle: "ml maximumlikelihood",
  rrx: "rankregressiononx rankregressionx lsxy xony",
  rry: "rankregressionony rankregressiony lsyx yonx",
  moments: "methodofmoments mom",
  fisher: "fishermatrix fm wald",
  likelihood: "likelihoodratio lr lrb profile profilelikelihood",
  simulation: "montecarlo",
  benard: "bernard",
  median: "medianrank medianranks",
  mean: "meanrank meanranks",
  km: "kaplanmeier",
  plain: "linear",
  time: "typei type1",
  failures: "failure typeii type2",
  power: "inversepower inversepowerlaw ipl powerlaw",
  "square root": "sqrt",
  cox: "coxph",
  middle: "mid",
  C: "celsius degc",
  K: "kelvin",
  F: "fahrenheit degf",
};

const NUMBERS = ["one", "two", "three"];

/** "3-parameter Weibull distribution" and "Weibull_3P" are both "weibull3". */
function keyOf(text: string): string {
  const letters = normalise(text.replaceAll("º", "")).replace(/distribution|[^a-z\d+]/g, "");
  const counted = letters.replace(/(one|two|three)(?=param)/, (word) => String(NUMBERS.indexOf(word) + 1));
  return counted.replace(/(\d)p(aram(eters?)?)?/, "$1").replace(/^(\d)(.+)/, "$2$1");
}

/** The one of `words` that `text` spells, in our way or another tool's. */
export function wordMeant<Word extends string>(text: string, words: readonly Word[]): Word | undefined {
  const key = keyOf(text);
  return (
    words.find((word) => keyOf(word) === key) ??
    words.find((word) => SPELLINGS[word]?.split(" ").includes(key))
  );
}
