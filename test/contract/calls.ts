// Formulas that workbooks may hold. Add to these, and never change or remove one.
const TIMES = "{16;34;53;75;93;120;142;171;208;256;331;475}";
const DATA = "{100;200;300;400;400;500;600;650},{1;0;1;1;0;1;1;0},{1;1;2;1;1;3;1;4}";
const TABLE = `LIFE.DATA(${DATA})`;
const FIT = `WEIBULL.MLE(${DATA})`;
const GIVEN = 'LIFE.MODEL("weibull",3,100)';
const AGES = "{100,200;300,400}";
const CAUSES = '{8;12;19;22;25;27;30;34;36},{"cut";"cut";"wear";"cut";"wear";"wear";"";"wear";"wear"}';
const PARTS = '{"a","b","c";410,520,300;480,610,390;350,500,310;620,700,450;540,690,380;450,540,360}';
const NEVADA = 'WARRANTY.NEVADA({200;240},{2,5,9;"",3,6})';
const SYSTEM =
  'SYSTEM.MODEL("series(a, parallel(b, 2of(a, b, c)))",{"a","weibull",2,90;"b","gamma",2,50;"c","normal",80,9})';
const STRESSES = "{80;80;80;100;100;100;120;120;120}";
const TWO_STRESSES = "{80,10;80,20;80,10;100,20;100,10;100,20;120,10;120,20;120,10}";
const STRESSED = "{900;1400;2100;380;560;790;150;210;330}";

const PARAMETERS = {
  exponential: "0.01",
  weibull: "2,100",
  gamma: "2,100",
  loglogistic: "2,100",
  normal: "100,10",
  lognormal: "4,1",
  gumbel: "100,10",
  weibull3: "2,100,10",
  "weibull+exponential": "0.001,2,100",
  "defective weibull": "0.8,2,100",
  "weibull mixture": "0.3,2,100,4,500",
};

/** The labels and the size of each result are held. */
export const SHAPED = [
  'LIFE.DATA({10;20;30;40},{"L";"I";"F";"S"},{1;2;3;4},{"";25;"";""},{"";"";5;""})',
  'LIFE.CENSOR({10;20;35},"time",30,6)',
  FIT,
  `LIFE.FIT("lognormal",${DATA},"rrx")`,
  `WEIBULL.WEIBAYES(2,${DATA})`,
  ...Object.entries(PARAMETERS).map(([name, values]) => `LIFE.MODEL("${name}",${values})`),
  `LIFE.COMPARE(${TIMES},,,{"weibull";"normal"})`,
  ...["SURV", "CDF", "MEAN", "PDF", "HAZARD"].map((name) => `LIFE.${name}(${FIT},${AGES})`),
  ...["SURV", "CDF", "MEAN"].map((name) => `LIFE.${name}(${FIT},${AGES},0.9)`),
  `LIFE.MEAN(${FIT})`,
  `LIFE.QUANTILE(${FIT},{0.1,0.5})`,
  `LIFE.QUANTILE(${FIT},{0.1,0.5},0.9)`,
  `LIFE.ACCEPT(${FIT},{"shape";"mean";"B3"},{1;600;900})`,
  `LIFE.PLOT(${FIT},${TABLE},0.9)`,
  `KM.SURV(${DATA})`,
  `KM.SURV(${DATA},${AGES})`,
  `KM.SURV(${DATA},${AGES},0.9)`,
  `KM.MEAN(${DATA})`,
  `KM.HAZARD(${DATA})`,
  `KM.LOGRANK({1;2;1;2;1;2;1;2},${DATA})`,
  `LIFE.RANKS(${DATA})`,
  `LIFE.TABLE({0;250;700},${DATA})`,
  `KS.TEST("weibull",${TIMES},,,99)`,
  `KS.TEST(${GIVEN},{300;400;500})`,
  `AD.TEST("weibull",${TIMES},,,99)`,
  `CHISQ.GOF("exponential",${TIMES},,,{60;130;230})`,
  `MODES.LOSS(${CAUSES})`,
  `MODES.FIT("weibull",${CAUSES})`,
  `MODES.FIT("exponential",${CAUSES})`,
  `COST.OPT(${GIVEN},1,3)`,
  `COST.OPT(${GIVEN},3,1)`,
  `COST.CURVE(${GIVEN},1,3,${AGES})`,
  'WARRANTY.DATA({"2024-01";"2024-02"},{120;150},{"2024-01"},{2},"2024-06")',
  NEVADA,
  `WARRANTY.FORECAST(WEIBULL.MLE(${NEVADA}),${NEVADA},2)`,
  ...["SCREEN", "CORREL", "EIGEN", "LOADINGS", "SCORES", "LIFE", "COMPARE"].map(
    (name) => `PCA.${name}(${PARTS})`,
  ),
  `PCA.LOADINGS(${PARTS},,2)`,
  `PCA.SCORES(${PARTS},,2)`,
  ...["arrhenius", "eyring", "power"].map(
    (relation) => `ALT.FIT("weibull","${relation}",${STRESSES},50,${STRESSED})`,
  ),
  `ALT.FIT("lognormal","arrhenius-power",${TWO_STRESSES},{50,5},${STRESSED})`,
  SYSTEM,
  "PLAN.UNITS(0.9,0.9)",
  "PLAN.LIVES(0.9,0.9,6,2)",
  "PLAN.WIDTH(20)",
];

const each = (words, formula) => words.split(", ").map((word) => formula(`"${word}"`));

/** These must still be accepted: every option word, and every kind of table as a model. */
export const ACCEPTED = [
  ...each("time, failures", (word) => `LIFE.CENSOR({1;2;3},${word},2)`),
  ...each("mle, rry, rrx, moments, cv", (word) => `LIFE.FIT("weibull",${TIMES},,,${word})`),
  ...each("fisher, likelihood, simulation, beta-binomial", (word) => `WEIBULL.MLE(${TIMES},,,,${word})`),
  ...each("benard, median, mean, km", (word) => `LIFE.RANKS(${DATA},${word})`),
  ...each("log-log, log, plain", (word) => `KM.SURV(${DATA},,,${word})`),
  ...each("renewal, simple, approximate, minimal repair", (word) => `COST.OPT(${GIVEN},1,3,${word})`),
  ...each("covariance, correlation", (word) => `PCA.EIGEN(${PARTS},${word})`),
  'PCA.EIGEN({4,1;1,3},"matrix")',
  ...each("correlation, covariance, p-value", (word) => `PCA.CORREL(${PARTS},${word})`),
  ...each("vector, correlation", (word) => `PCA.LOADINGS(${PARTS},,,${word})`),
  ...[`KM.SURV(${DATA})`, `MODES.FIT("weibull",${CAUSES})`, SYSTEM].map((model) => `LIFE.SURV(${model},30)`),
];
