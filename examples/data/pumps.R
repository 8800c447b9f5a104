# Writes pumps.csv, the breakdowns of 24 made-up pumps to the end of 2025, and prints the figures that the tests expect.
# A pump needs (days / 620)^1.6 repairs by an age; those at the quarry 1.4 times that, and P-07 four times.
set.seed(7)
until <- 46022
pumps <- data.frame(name = sprintf("P-%02d", 1:24), installed = until - round(runif(24, 1100, 2200)), site = c("Mill", "Quarry"))
orders <- do.call(rbind, lapply(1:24, function(j) {
  age <- until - pumps$installed[j]
  n <- rpois(1, (age / 620)^1.6 * (if (j == 7) 4 else if (pumps$site[j] == "Quarry") 1.4 else 1))
  data.frame(
    Pump = pumps$name[j], Installed = pumps$installed[j], Date = pumps$installed[j] + ceiling(age * runif(n)^(1 / 1.6)),
    Site = pumps$site[j], Cost = 10 * round(rlnorm(n, 4.6, 0.5))
  )
}))
orders <- orders[order(orders$Date), ]
write.csv(cbind(`Work order` = 410000 + cumsum(sample(40, nrow(orders), TRUE)), orders), "pumps.csv", row.names = FALSE, quote = FALSE)

ages <- orders$Date - orders$Installed
ends <- until - pumps$installed
n <- length(ages)
shape <- uniroot(function(b) n / b + sum(log(ages)) - n * sum(ends^b * log(ends)) / sum(ends^b), c(0.5, 5), tol = 1e-12)$root
scale <- (sum(ends^shape) / n)^(1 / shape)
print(c(
  shape = shape, mtbf = scale / shape * (max(ends) / scale)^(1 - shape),
  overhaul = scale * (4000 / (1100 * (shape - 1)))^(1 / shape), nextYear = sum(((ends + 365) / scale)^shape - (ends / scale)^shape)
), digits = 9)
