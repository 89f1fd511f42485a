# Times glm on the logbook in the first argument: a logistic model of presence and a gamma model of the catches.
# Prints the seconds, then the gamma model's year effects.
events <- read.csv(commandArgs(TRUE)[1], stringsAsFactors = TRUE)
events$rate <- events$catch_kg / events$hours
events$year <- factor(events$year)
terms <- ~ year + vessel + area + poly(depth_m, 2)
seconds <- system.time({
  presence <- glm(update(terms, rate > 0 ~ .), binomial, events)
  presence <- vcov(presence)
  size <- glm(update(terms, rate ~ .), Gamma("log"), events[events$rate > 0, ])
  covariance <- vcov(size)
})[["elapsed"]]
cat(seconds, sprintf("%.10f", coef(size)[2:nlevels(events$year)]), "\n")
