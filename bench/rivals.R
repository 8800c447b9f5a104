# Times one of R's counterparts on data that rivals.ts wrote, and prints the median in milliseconds.
suppressMessages(library(survival))
arguments <- commandArgs(TRUE)
columns <- as.integer(arguments[3])
data <- matrix(readBin(arguments[2], "double", file.size(arguments[2]) / 8), ncol = columns)
time <- data[, 1]
failed <- data[, 2]
work <- switch(arguments[1],
  weibull = function() survreg(Surv(time, failed) ~ 1),
  lognormal = function() survreg(Surv(time, failed) ~ 1, dist = "lognormal"),
  km = function() summary(survfit(Surv(time, failed) ~ 1), times = 500),
  pca = function() prcomp(data),
  regression = function() survreg(Surv(time, failed) ~ data[, -(1:3)]),
  cox = function() coxph(Surv(time, failed) ~ data[, -(1:3)]),
  groups = function() for (i in split(seq_along(time), data[, 3])) survreg(Surv(time[i], failed[i]) ~ 1))
cat(1000 * median(replicate(3, system.time(work())[["elapsed"]])))
