// Written by `npm run docs`, from the functions' definitions.
import type { CellValue, Range, ResultTable } from "./cells";

export interface Worksheet {
  readonly AD: {
    /** Anderson-Darling test: does the model fit the data? It weighs the tails, where B-lives lie, more than KS.TEST does. At a p-value of 0.05 or below, the model is rejected. */
    TEST(model: Range, times: Range, status?: Range, counts?: Range, replicates?: CellValue): ResultTable;
  };
  readonly ALT: {
    /** Fits an accelerated life test, all stress levels at once, and spills the model for normal use. The bounds include the extrapolation. */
    FIT(distribution: "weibull" | "lognormal" | "exponential", relation: "arrhenius" | "eyring" | "power" | "arrhenius-power", stresses: Range, useStress: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue, unit?: "C" | "K" | "F" | null): ResultTable;
    /** Fits an accelerated test in which the stress on all units was raised in steps, and spills the model for normal use. */
    STEP(distribution: "weibull" | "lognormal" | "exponential", relation: "arrhenius" | "eyring" | "power" | "arrhenius-power", profile: Range, useStress: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue, unit?: "C" | "K" | "F" | null): ResultTable;
  };
  readonly CHISQ: {
    /** Chi-square test: do the failures in each age class agree with the model? For larger samples, and for inspection data. At a p-value of 0.05 or below, the model is rejected. */
    GOF(model: Range, times: Range, status?: Range, counts?: Range, breaks?: Range): ResultTable;
  };
  readonly COST: {
    /** For each group, such as every part number: whether replacing early is shown to pay, at what age, and the saving. It is COST.RISK on a Weibull fit to each. */
    BY(groups: Range, plannedCost: CellValue, failureCost: CellValue, times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
    /** The age at which to replace a part so that planned replacements and failures together cost least, and what that saves. It says so when running to failure is best. */
    OPT(model: Range, plannedCost: CellValue, failureCost: CellValue, method?: "renewal" | "block" | "minimal repair" | "simple" | "approximate" | null, discount?: CellValue): ResultTable;
    /** The long-run cost per unit of age if parts are replaced at a given age. Chart it to see how much it matters to miss the best age. */
    CURVE(model: Range, plannedCost: CellValue, failureCost: CellValue, at: Range, method?: "renewal" | "block" | "minimal repair" | "simple" | "approximate" | null, discount?: CellValue): ResultTable;
    /** Whether the data show that replacing early pays: the best age and its saving, with bounds, and a verdict. */
    RISK(model: Range, plannedCost: CellValue, failureCost: CellValue, confidence?: CellValue, data?: Range, method?: "renewal" | "block" | "minimal repair" | null, discount?: CellValue): ResultTable;
  };
  readonly KM: {
    /** The Kaplan-Meier survival curve: reliability straight from the data, with no distribution assumed. Handles late entry, and inspection intervals by Turnbull's method. */
    SURV(times: Range, status?: Range, counts?: Range, at?: Range, confidence?: CellValue, interval?: "log-log" | "log" | "plain" | null): ResultTable;
    /** Mean and median life from the Kaplan-Meier curve, with no distribution assumed. The mean counts life only up to limit, so it is too low while units still run. */
    MEAN(times: Range, status?: Range, counts?: Range, limit?: CellValue, confidence?: CellValue): ResultTable;
    /** The Nelson-Aalen cumulative hazard, with no distribution assumed. Plotted against age, it bends up for wear-out and down for early failures. */
    HAZARD(times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
    /** Tests whether two or more groups, such as suppliers, lots or fleets, differ in life. A p-value below 0.05 says they do. It can miss curves that cross. */
    LOGRANK(groups: Range, times: Range, status?: Range, counts?: Range): ResultTable;
  };
  readonly KS: {
    /** Kolmogorov-Smirnov test: does the model fit the data? The p-value allows for fitted parameters, suspensions and rounding. At 0.05 or below, the model is rejected. */
    TEST(model: Range, times: Range, status?: Range, counts?: Range, replicates?: CellValue): ResultTable;
  };
  readonly LIFE: {
    /** Gathers life data into one checked table that any Wearout function takes as times. Use it for inspection intervals, late entry or your own status codes. */
    DATA(times: Range, status?: Range, counts?: Range, ends?: Range, entries?: Range, failureCodes?: Range): ResultTable;
    /** Builds life data for a test that stopped at a set time or after a set number of failures, with the survivors as suspensions. */
    CENSOR(times: Range, rule: "time" | "failures", limit: CellValue, units?: CellValue): ResultTable;
    /** Fits any of eleven life distributions, by maximum likelihood, rank regression or moments. Spills a model table for the LIFE and COST functions. */
    FIT(distribution: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture", times: Range, status?: Range, counts?: Range, method?: "mle" | "rry" | "rrx" | "moments" | "cv" | null, confidence?: CellValue, bounds?: "fisher" | "likelihood" | "simulation" | "beta-binomial" | null, positions?: "benard" | "median" | "mean" | "km" | null): ResultTable;
    /** Makes a model from known parameters, such as a supplier's or a handbook's, for the LIFE, COST and test functions. */
    MODEL(distribution: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture", p1: CellValue, p2?: CellValue, p3?: CellValue, p4?: CellValue, p5?: CellValue): ResultTable;
    /** Reliability: the fraction of units that survive past an age. */
    SURV(model: Range, at: Range, confidence?: CellValue, data?: Range): ResultTable;
    /** Unreliability: the fraction of units that have failed by an age. Accurate also when it is tiny. */
    CDF(model: Range, at: Range, confidence?: CellValue, data?: Range): ResultTable;
    /** A B-life: the age by which a given fraction of units has failed. */
    QUANTILE(model: Range, fraction: Range, confidence?: CellValue, data?: Range): ResultTable;
    /** Mean life (MTTF), or the mean life still ahead of a unit that has reached an age. */
    MEAN(model: Range, age?: Range, confidence?: CellValue, data?: Range): ResultTable;
    /** Probability density: the fraction of all units that fail per unit of time, at an age. */
    PDF(model: Range, at: Range): ResultTable;
    /** Failure rate: failures per unit of time among the units that have survived to an age. For a power law from REPAIR.FIT, the repairs per unit of time of an asset of that age. */
    HAZARD(model: Range, at: Range): ResultTable;
    /** Does the lot meet its standard? pass: the lower confidence bound meets the minimum. not shown: only the estimate does, so test more units. fail: neither. */
    ACCEPT(model: Range, quantities: Range, minimums: Range, confidence?: CellValue, data?: Range): ResultTable;
    /** The points of a probability plot: each failure's order number, adjusted for suspensions, and its probability of failure with beta limits. */
    RANKS(times: Range, status?: Range, counts?: Range, positions?: "benard" | "median" | "mean" | "km" | null, confidence?: CellValue): ResultTable;
    /** An actuarial life table: the failures, survival and failure rate in each age interval, with no distribution assumed. */
    TABLE(breaks: Range, times: Range, status?: Range, counts?: Range): ResultTable;
    /** Fits several distributions and ranks them, best first by AICc. Check the p-value too: the best of the list may still not fit. */
    COMPARE(times: Range, status?: Range, counts?: Range, distributions?: Range): ResultTable;
    /** Fits a distribution to each group at once, such as every part number: a row each, with the parameters, B10 and their bounds. */
    BY(distribution: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture", groups: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue, bounds?: "fisher" | "likelihood" | null): ResultTable;
    /** Do the groups have the same shape, the same scale, the same life? Likelihood-ratio tests: a p-value under 0.05 means that they differ. */
    EQUAL(distribution: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture", groups: Range, times: Range, status?: Range, counts?: Range): ResultTable;
    /** The chance that a unit of the first model outlasts one of the other. With a stress as the first and a strength as the other, it is the chance of failure. */
    OUTLASTS(model: Range, other: Range): ResultTable;
    /** Ranks groups, such as part numbers, by how many failures they have had, or by what those cost. */
    PARETO(groups: Range, times: Range, status?: Range, counts?: Range, costs?: Range, by?: "cost" | "failures" | null, list?: Range): ResultTable;
    /** Finds how much each factor, such as supplier, site or load, lengthens or shortens life when the others stay the same. */
    REGRESS(distribution: "weibull" | "lognormal" | "exponential" | "loglogistic" | "cox", factors: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
    /** Fits the regression of LIFE.REGRESS, and spills the model for a unit with the given values of the factors. */
    AT(distribution: "weibull" | "lognormal" | "exponential" | "loglogistic", factors: Range, values: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
    /** Ranks the factors of LIFE.REGRESS by the evidence that they matter, and gives what each change multiplies life by, with bounds. */
    EFFECTS(distribution: "weibull" | "lognormal" | "exponential" | "loglogistic" | "cox", factors: Range, times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
    /** The lives with the factors' effects taken out, to check the model of LIFE.REGRESS on a probability plot. */
    RESIDUALS(distribution: "weibull" | "lognormal" | "exponential" | "loglogistic" | "cox", factors: Range, times: Range, status?: Range, counts?: Range): ResultTable;
    /** The replacements to expect in one place by a given time, when it starts new and each failed unit is replaced by a new one. */
    RENEWALS(model: Range, at: Range): ResultTable;
    /** Coordinates for a probability plot as a scatter chart: the failures, the model's line, its bounds, the grid and the axis labels. The result has one size for any data, so the chart follows when they change. */
    PLOT(model: Range, data: Range, confidence?: CellValue): ResultTable;
    /** Coordinates for up to eight groups or stress levels on one probability plot. Like LIFE.PLOT, but with empty text and no error where there is no point. */
    PAPER(model: Range, data: Range, confidence?: CellValue, model2?: Range, data2?: Range, model3?: Range, data3?: Range, model4?: Range, data4?: Range, model5?: Range, data5?: Range, model6?: Range, data6?: Range, model7?: Range, data7?: Range, model8?: Range, data8?: Range): ResultTable;
    /** LIFE.DATA with like rows merged into counts. Ages in whole days or hours make a far shorter table, which is quicker to pass on and gives the same fits. */
    COUNTS(times: Range, status?: Range, counts?: Range, ends?: Range, entries?: Range, failureCodes?: Range): ResultTable;
    /** The message behind a Wearout function's error, as text that a cell can show. Reports use it to say why they have no result. */
    WHY(name: CellValue, where?: Range, argument1?: Range, argument2?: Range, argument3?: Range, argument4?: Range, argument5?: Range, argument6?: Range, argument7?: Range, argument8?: Range, argument9?: Range, argument10?: Range, argument11?: Range, argument12?: Range): ResultTable;
  };
  readonly MODES: {
    /** A Pareto table of failure causes, with the mean life at each and the share of life lost to it. It counts failed units only: MODES.FIT uses the survivors too. */
    LOSS(times: Range, causes: Range, counts?: Range, running?: Range): ResultTable;
    /** Fits a distribution to each failure cause and shows how much life would be gained by removing it. The table is a model of the whole unit, for LIFE.SURV or COST.OPT. */
    FIT(distribution: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture", times: Range, causes: Range, counts?: Range, running?: Range): ResultTable;
    /** The fraction of all units lost to each failure cause by given ages. It assumes no distribution, and does not take the causes to be independent. */
    INCIDENCE(times: Range, causes: Range, at: Range, counts?: Range, running?: Range): ResultTable;
  };
  readonly PCA: {
    /** Summarises each part's lives and says which parts to leave out of a principal component analysis: constant, uncorrelated or duplicate ones, and those with too few failures to judge. */
    SCREEN(lives: Range, status?: Range): ResultTable;
    /** Shows which parts wear together: the correlation or covariance of every pair's lives, or the p-value that tests each correlation. */
    CORREL(lives: Range, kind?: "correlation" | "covariance" | "p-value" | null, status?: Range): ResultTable;
    /** The principal components of the parts' lives: how much of the variation each explains, and which to keep by three common rules. */
    EIGEN(lives: Range, basis?: "covariance" | "correlation" | "matrix" | null, status?: Range): ResultTable;
    /** Relates parts to principal components: each part's weight in each component, or its correlation with it. */
    LOADINGS(lives: Range, basis?: "covariance" | "correlation" | "matrix" | null, components?: CellValue, kind?: "vector" | "correlation" | null, status?: Range): ResultTable;
    /** Each machine's score on the principal components, to plot or to spot machines that wear differently. */
    SCORES(lives: Range, basis?: "covariance" | "correlation" | null, components?: CellValue, centred?: CellValue, status?: Range): ResultTable;
    /** One life for each machine, in the data's units, from the first principal component. It describes typical wear, not the first breakdown: see PCA.COMPARE. */
    LIFE(lives: Range, basis?: "covariance" | "correlation" | null, status?: Range): ResultTable;
    /** Finds the machines that wear unlike the rest: each one by name on the first two principal components, the most unusual first. */
    MACHINES(lives: Range, basis?: "covariance" | "correlation" | null, status?: Range): ResultTable;
    /** How much longer each part that is still running should last, with bounds, given how the other parts of its machine wore. The likeliest to fail come first. */
    REMAINING(lives: Range, status?: Range, confidence?: CellValue, horizon?: CellValue, removed?: Range): ResultTable;
    /** Turns a list with a row for each life (machine, part, age, status) into the table that the PCA functions take as lives. */
    TABLE(machines: Range, parts: Range, times: Range, status?: Range, repeats?: CellValue): ResultTable;
    /** Fits a life to each part, to the first principal component (typical wear) and to each machine's first failure (when it stops), side by side. */
    COMPARE(lives: Range, basis?: "covariance" | "correlation" | null, distribution?: "weibull" | "lognormal" | "exponential" | "gamma" | "loglogistic" | "normal" | "gumbel" | "weibull3" | "weibull+exponential" | "defective weibull" | "weibull mixture" | null, status?: Range): ResultTable;
  };
  readonly PLAN: {
    /** How many units to test to show a reliability at a confidence level. Testing each for longer than one mission needs fewer. */
    UNITS(reliability: CellValue, confidence: CellValue, failures?: CellValue, shape?: CellValue, lives?: CellValue): ResultTable;
    /** How long to test the units you have, in mission lengths, to show a reliability at a confidence level. */
    LIVES(reliability: CellValue, confidence: CellValue, units: CellValue, shape: CellValue, failures?: CellValue): ResultTable;
    /** How precise a test of this many units will be: the widest confidence interval on the fraction failed, if all run to failure. */
    WIDTH(units: CellValue, confidence?: CellValue): ResultTable;
    /** The total test time that shows a mean time between failures at a confidence level, where the failure rate is constant. */
    MTBF(mtbf: CellValue, confidence: CellValue, failures?: CellValue): ResultTable;
    /** How often to check standby or protective equipment, whose failure stays hidden until it is checked or needed. */
    INSPECT(model: Range, availability: CellValue): ResultTable;
  };
  readonly READ: {
    /** Turns dates typed as text into dates, whatever the locale: "2024-03-15", "15/03/2024", "15. März 2024" or 20240315. The wizard uses it, so that no column needs retyping. */
    DATES(cells: Range, order?: "dmy" | "mdy" | null, dateSystem?: CellValue, swap?: CellValue): ResultTable;
    /** Turns numbers typed as text into numbers, whatever the locale: "1,394", "1200 h", "10250:30" (hours), "85 °C" or "$35". The wizard uses it, so that no column needs retyping. */
    NUMBERS(cells: Range, decimal?: "." | "," | null): ResultTable;
    /** Repeats each label in the empty cells under it, for a group or an asset that is written once over its rows, as in merged cells or a pivot table. */
    LABELS(cells: Range): ResultTable;
    /** Splits spans of ages typed in one cell, such as "250-500", "<250" and "1500+", into the times and ends that LIFE.DATA takes. */
    SPANS(cells: Range): ResultTable;
  };
  readonly REPAIR: {
    /** Turns a log of work orders into the lives of a part that is replaced each time: from one change to the next, and from the last to the end of the records. */
    LIVES(assets: Range, at: Range, until: Range, status?: Range, from?: Range, parts?: Range, labels?: Range): ResultTable;
    /** Turns times between failures, or the lengths of periods, into the running totals that the other REPAIR functions take. */
    AGES(gaps: Range, assets?: Range, order?: Range): ResultTable;
    /** The mean cumulative function: the repairs, or their cost, that an asset has had on average by each age. It assumes no model. A curve that bends upward shows assets that get worse. */
    MCF(assets: Range, at: Range, until: Range, status?: Range, from?: Range, costs?: Range, confidence?: CellValue, ages?: Range, only?: Range): ResultTable;
    /** Fits the power law (Crow-AMSAA) to the repairs of one asset or a fleet, and gives today's MTBF. A shape above 1 means that repairs come ever sooner, and below 1 that reliability grows. */
    FIT(assets: Range, at: Range, until: Range, status?: Range, from?: Range, confidence?: CellValue): ResultTable;
    /** Fits the power law (Crow-AMSAA) to the number of failures in each of some consecutive periods. */
    GROWTH(ends: Range, failures: Range, confidence?: CellValue, from?: CellValue): ResultTable;
    /** Tests whether repairs come more or less often as assets age. The verdict is not fooled by unlike assets or by repairs that come in clusters. */
    TREND(assets: Range, at: Range, until: Range, status?: Range, from?: Range): ResultTable;
    /** Ranks a fleet's assets by their repairs, and names those that fail more than chance explains, allowing for their ages and for how many were looked at. */
    ASSETS(assets: Range, at: Range, until: Range, status?: Range, from?: Range, costs?: Range): ResultTable;
    /** Tests whether a part's lives grow shorter or longer from one replacement to the next. If they do, one distribution does not describe them. */
    DRIFT(lives: Range): ResultTable;
  };
  readonly SPARES: {
    /** How many spares to hold so that the units in service do not run out. It starts from today's ages, follows each replacement, and allows for the model's uncertainty. */
    NEEDED(model: Range, ages: Range, horizon: CellValue, counts?: Range, confidence?: CellValue, replaceAt?: CellValue): ResultTable;
    /** The chance of running out of spares with a given stock. Chart it to see what each further spare buys. */
    RISK(model: Range, ages: Range, horizon: CellValue, stock: Range, counts?: Range, replaceAt?: CellValue): ResultTable;
  };
  readonly SYSTEM: {
    /** A model of a system from its parts' lives, in series, in parallel or k out of n. LIFE.SURV, LIFE.QUANTILE, LIFE.MEAN and COST.OPT take it. Parts fail independently and are not repaired. */
    MODEL(structure: CellValue, parts: Range): ResultTable;
  };
  readonly WARRANTY: {
    /** Turns monthly sales and a list of claims into life data that include the units still running. A fit to the claims alone would be far too pessimistic. */
    DATA(saleDates: Range, unitsSold: Range, claimSaleDates: Range, claimAges: Range, asOf: CellValue, usagePerMonth?: CellValue, limit?: CellValue, timing?: "end" | "interval" | "middle" | null, claimsAre?: "ages" | "dates" | "rounded" | "rounded up" | "rounded down" | null, dateSystem?: CellValue, claimCounts?: Range): ResultTable;
    /** Turns a Nevada chart (shipments down, returns by period across) into life data that include the units still running. */
    NEVADA(shipped: Range, returns: Range, timing?: "end" | "interval" | "middle" | null, layout?: "calendar" | "age" | null, limit?: CellValue, months?: Range): ResultTable;
    /** The claims to expect in each coming period from the units now in service, with bounds that allow both for chance and for the uncertainty of the fit. Future sales are not included. */
    FORECAST(model: Range, data: Range, periods: CellValue, periodLength?: CellValue, limit?: CellValue, confidence?: CellValue): ResultTable;
  };
  readonly WEAR: {
    /** Turns repeated readings of wear into lives: the age at which each unit's path meets the limit. No unit need have failed. */
    LIVES(units: Range, times: Range, readings: Range, limit: CellValue, path?: "linear" | "exponential" | "power" | "logarithmic" | "square root" | "best" | null, from?: Range): ResultTable;
    /** Lists the units that have yet to reach the wear limit, the one with the least life left first. */
    NEXT(units: Range, times: Range, readings: Range, limit: CellValue, path?: "linear" | "exponential" | "power" | "logarithmic" | "square root" | "best" | null, from?: Range): ResultTable;
    /** Fits a distribution to the lives of WEAR.LIVES, with bounds on B10 that allow for each life being an estimate. With stresses, it carries them to normal use. */
    FIT(distribution: "weibull" | "lognormal" | "exponential", units: Range, times: Range, readings: Range, limit: CellValue, path?: "linear" | "exponential" | "power" | "logarithmic" | "square root" | "best" | null, from?: Range, confidence?: CellValue, relation?: "arrhenius" | "eyring" | "power" | "arrhenius-power" | null, stresses?: Range, useStress?: Range, unit?: "C" | "K" | "F" | null): ResultTable;
    /** Coordinates for a scatter chart of the readings, each unit's path and the limit. The result has one size for any data. */
    PLOT(units: Range, times: Range, readings: Range, limit: CellValue, path?: "linear" | "exponential" | "power" | "logarithmic" | "square root" | "best" | null, from?: Range): ResultTable;
  };
  readonly WEIBULL: {
    /** Fits a Weibull distribution by maximum likelihood, suspensions included. Spills shape, scale, mean life, B10 and median with bounds. A shape above 1 means wear-out; below 1, early failures. */
    MLE(times: Range, status?: Range, counts?: Range, confidence?: CellValue, bounds?: "fisher" | "likelihood" | "simulation" | "beta-binomial" | null): ResultTable;
    /** Fits a Weibull scale when the shape is known from experience. Works with one failure or none; the lower bound is the life that the test has shown. */
    WEIBAYES(shape: CellValue, times: Range, status?: Range, counts?: Range, confidence?: CellValue): ResultTable;
  };
}
