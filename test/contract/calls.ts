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

const GROUPED = '{"A";"A";"A";"A";"B";"B";"B";"B"},{310;420;480;600;520;700;810;1000},{1;1;1;0;1;1;1;0}';
const FACTORS = '{"supplier","load";"A",10;"A",10;"A",20;"A",20;"A",30;"B",10;"B",20;"B",20;"B",30;"B",30}';
const OUTCOMES = "{820;1130;540;760;310;1500;990;1380;560;840},{1;1;1;1;1;0;1;1;1;1}";
const READINGS = '{"a";"b";"c"},{0,10,20,30},{12,10.1,8.3,6.2;12,10.6,9,7.7;11.9,10.2,8.8,7.1},3';
const HISTORY = '{"a";"a";"a";"a";"a";"b";"b";"b";"c";"c"},{310;560;720;850;940;480;790;960;650;900},1000';
const UNFINISHED =
  '{"a","b","c";410,520,300;480,610,390;350,500,"";"600+","600+",450;540,690,380;450,540,360;390,"430+",280}';
const SALES = '{"2024-01";"2024-02"},{120;150},{"2024-01"}';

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
  'READ.DATES({"23/04/2024","-"})',
  'READ.LABELS({"a";""})',
  'READ.NUMBERS({"406 h","1394 h"})',
  'READ.SPANS({"<250";"250-500";"500+"})',
  `LIFE.COUNTS(${DATA})`,
  `LIFE.PAPER(${FIT},${TABLE},0.9)`,
  'LIFE.WHY("WEIBULL.MLE",{"times","B2","Hours"},{120;300;800})',
  ...["weibull", "lognormal"].map((name) => `LIFE.BY("${name}",${GROUPED})`),
  `LIFE.EQUAL("weibull",${GROUPED})`,
  `LIFE.OUTLASTS(${FIT},${GIVEN})`,
  `LIFE.PARETO(${GROUPED})`,
  'COST.BY({"A";"A";"A";"A";"A";"A"},1,10,{410;450;480;520;560;600})',
  `MODES.INCIDENCE(${CAUSES},{20;35})`,
  ...["weibull", "lognormal", "cox"].map((name) => `LIFE.REGRESS("${name}",${FACTORS},${OUTCOMES})`),
  `LIFE.AT("weibull",${FACTORS},{"B",15},${OUTCOMES})`,
  ...["EFFECTS", "RESIDUALS"].map((name) => `LIFE.${name}("weibull",${FACTORS},${OUTCOMES})`),
  ...["LIVES", "NEXT", "PLOT"].map((name) => `WEAR.${name}(${READINGS})`),
  `WEAR.FIT("weibull",${READINGS})`,
  'ALT.STEP("weibull","power",{100,20;150,30;200,40},12,{72;108;124;139;147;154;161;173})',
  ...["LIVES", "MCF", "FIT", "TREND", "ASSETS"].map((name) => `REPAIR.${name}(${HISTORY})`),
  "REPAIR.AGES({310;250;160})",
  "REPAIR.GROWTH({100;200;400;700},{12;6;7;5})",
  `REPAIR.DRIFT(REPAIR.LIVES(${HISTORY},,0))`,
  `COST.RISK(${FIT},1,5)`,
  `LIFE.RENEWALS(${GIVEN},${AGES})`,
  `SPARES.NEEDED(${GIVEN},{20;50},200)`,
  `SPARES.RISK(${GIVEN},{20;50},200,{4,6})`,
  "PLAN.MTBF(1000,0.9,2)",
  `PLAN.INSPECT(${GIVEN},0.99)`,
  ...["SCREEN", "EIGEN", "MACHINES", "REMAINING"].map((name) => `PCA.${name}(${UNFINISHED})`),
  'PCA.TABLE({"A";"A";"B";"B"},{"belt";"pump";"belt";"pump"},{410;520;480;600},{"F";"F";"F";"S"})',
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
  `COST.OPT(${GIVEN},1,3,"block",0.001)`,
  `COST.OPT(REPAIR.FIT(${HISTORY}),5,1,"minimal repair")`,
  `MODES.FIT("weibull",${CAUSES},,"cut")`,
  ...each("C, K, F", (word) => `ALT.FIT("weibull","arrhenius",${STRESSES},50,${STRESSED},,,,${word})`),
  ...each("end, interval, middle", (word) => `WARRANTY.NEVADA({200;240},{2,5,9;"",3,6},${word},"calendar")`),
  'WARRANTY.NEVADA({200;240},{2,5,9;3,6,""},,"age")',
  ...each(
    "ages, rounded, rounded up, rounded down",
    (word) => `WARRANTY.DATA(${SALES},{2},"2024-06",,,"middle",${word})`,
  ),
  `WARRANTY.DATA(${SALES},{"2024-03-05"},"2024-06",,,"middle","dates",1900,{2})`,
  ...each(
    "linear, exponential, logarithmic, square root, power, best",
    (word) => `WEAR.LIVES({"a";"a";"a"},{10;20;30},{9;8;6},3,${word})`,
  ),
  'REPAIR.LIVES({"a";"a";"a"},{100;350;700},"last",{"F";"S";"reading"},"first",{"seal";"seal";""},{1;2;3})',
  ...each("dmy, mdy", (word) => `READ.DATES("03/04/2024",${word},1904)`),
  ...[`KM.SURV(${DATA})`, `MODES.FIT("weibull",${CAUSES})`, SYSTEM].map((model) => `LIFE.SURV(${model},30)`),
];
