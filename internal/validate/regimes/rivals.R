# Each line in is "id method frequency horizon value...", and each line out is
# "id forecast...". Every choice not made here is the forecast package's default.
suppressMessages(library(forecast))
methods <- list(
  # The values are logs or growth rates, which multiplicative forms do not suit.
  ets = function(y, h) forecast(ets(y, additive.only = TRUE), h = h, PI = FALSE)$mean,
  auto.arima = function(y, h) forecast(auto.arima(y), h = h)$mean
)
for (fields in strsplit(readLines(file("stdin")), " ")) {
  numbers <- as.numeric(fields[-(1:2)])
  y <- ts(numbers[-(1:2)], frequency = numbers[1])
  cat(fields[1], sprintf("%.12g", methods[[fields[2]]](y, numbers[2])), "\n")
  flush(stdout())
}
