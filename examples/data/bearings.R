# Writes bearings.csv, a register of 160 made-up bearings, and prints the figures that the tests expect.
# Lives are Weibull with a shape of 2.2. Supplier B's last 1.8 times as long as A's, and C's 1.1 times; each 10 kN
# takes a quarter off; the site does nothing by itself, though the quarry's loads are higher.
library(survival)
set.seed(11)
n <- 160
d <- data.frame(Serial = sprintf("BR-%04d", 1000 + cumsum(sample(9, n, TRUE))), Supplier = sample(c("A", "B", "C"), n, TRUE), Site = sample(c("Mill", "Quarry"), n, TRUE))
d$Load <- round(runif(n, 10, 30) + 8 * (d$Site == "Quarry"))
life <- 9000 * c(A = 1, B = 1.8, C = 1.1)[d$Supplier] * 0.75^(d$Load / 10) * rweibull(n, 2.2)
seen <- runif(n, 2000, 12000)
d$Hours <- round(pmin(life, seen))
d$Status <- ifelse(life < seen, "Failed", "Running")
write.csv(setNames(d, sub("Load", "Load (kN)", names(d))), "bearings.csv", row.names = FALSE, quote = FALSE)

f <- survreg(Surv(Hours, Status == "Failed") ~ Supplier + Site + Load, d, control = survreg.control(rel.tolerance = 1e-13))
b10 <- function(supplier, load) unname(predict(f, data.frame(Supplier = supplier, Site = "Mill", Load = load), type = "quantile", p = 0.1))
print(c(exp(c(coef(f)["SupplierB"], confint(f)["SupplierB", ], 10 * coef(f)["Load"])), b20 = b10("B", 20), a20 = b10("A", 20)), digits = 9)
