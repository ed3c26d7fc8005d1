# Writes bds.csv: Rscript bds.R > bds.csv, from this folder (R 4.2.2, tseries 0.10-53).
read <- function(file, column) na.omit(read.csv(file.path("../../../sample/data", file))[[column]])
series <- list(
  unemployment = diff(read("us-unemployment.csv", "value")[1:864]),
  austin = 100 * diff(log(read("texas-house-prices.csv", "Austin")), 12),
  indprod = diff(read("nelson-plosser.csv", "indprod"))
)
cat("series,dimension,0.5 sd,1 sd,1.5 sd,2 sd\n")
for (name in names(series)) for (m in c(2, 3, 5)) {
  x <- as.numeric(series[[name]])
  test <- tseries::bds.test(x, m, eps = c(0.5, 1, 1.5, 2) * sqrt(mean((x - mean(x))^2)))
  cat(name, m, sprintf("%.10g", test$statistic[m - 1, ]), sep = ",", fill = 200)
}
