# Writes parts.csv: the generated lives of six made-up parts. Run from this folder: Rscript parts.R
set.seed(12)
parts <- data.frame(
  part = c("Seal", "Bearing", "Belt", "Sensor", "Gearbox", "Housing"),
  units = c(60, 40, 35, 40, 14, 10),
  shape = c(1, 2.6, 3.5, 0.55, 2, 2),
  scale = c(5000, 5200, 3000, 15000, 11000, 90000),
  cost = c(120, 900, 150, 260, 5200, 3000)
)
rows <- parts[sample(rep(seq_len(nrow(parts)), parts$units)), ]
life <- ceiling(rweibull(nrow(rows), rows$shape, rows$scale))
seen <- round(runif(nrow(rows), 2000, 8000))
failed <- life <= seen
cost <- ifelse(failed, round(rows$cost * runif(nrow(rows), 0.8, 1.2), -1), NA)
write.csv(data.frame(part = rows$part, hours = pmin(life, seen), status = ifelse(failed, "F", "S"), cost),
  "parts.csv", row.names = FALSE, quote = FALSE, na = "")
