# Writes treads.csv, the tread depths of 12 made-up tyres, and prints the figures that the tests expect.
# A tread starts near 14 mm and wears steadily to 3 mm, at a Weibull life with a shape of 7. A reading is off by about 0.12 mm.
library(survival)
set.seed(5)
d <- do.call(rbind, lapply(1:12, function(j) {
  km <- c(0, round(10000 * seq_len(sample(4:7, 1)) + runif(1, -1500, 1500), -1))
  new <- rnorm(1, 14, 0.15)
  data.frame(Tyre = sprintf("T%02d", j), km = km, mm = round(new - (new - 3) * km / rweibull(1, 7, 120000) + rnorm(length(km), 0, 0.12), 1))
}))
write.csv(setNames(d, c("Tyre", "Distance (km)", "Tread (mm)")), "treads.csv", row.names = FALSE, quote = FALSE)

for (limit in 3:4) {
  lives <- sapply(split(d, d$Tyre), function(u) with(list(k = unname(coef(lm(mm ~ km, u)))), (limit - k[1]) / k[2]))
  f <- survreg(Surv(lives) ~ 1, control = survreg.control(rel.tolerance = 1e-13))
  print(c(limit = limit, B10 = predict(f, type = "quantile", p = 0.1)[[1]], sort(lives - tapply(d$km, d$Tyre, max))[1]), digits = 9)
}
