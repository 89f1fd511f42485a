# Simulates sets, and finds percent variation explained with lm and step in a leave-one-out loop.
# Run in this folder: it writes screening-sets.csv and screening-answers.csv.
set.seed(2011)
sets <- expand.grid(site = 1:7, stratum = c("a", "b", "c", "d"), year = c(2002, 2005, 2008))
sets <- sets[-c(3, 12, 30, 45, 46, 70), ]
n <- nrow(sets)
sets$site <- paste0(sets$stratum, sets$site)
sets$depth <- round(runif(n, 10, 60))
sets$cloud <- sample(0:8, n, TRUE)
sets$temperature <- round(rnorm(n, 13), 1)
sets$wind <- sample(c("none", "north", "east", "south", "west"), n, TRUE)
sets$colour <- sample(c("blue", "green", "brown"), n, TRUE)
of_site <- rnorm(28, sd = 0.5)[factor(sets$site)]
sets$catch <- round(exp(of_site + 0.015 * sets$depth + 0.6 * (sets$wind == "south") + 0.3 * (sets$colour == "blue") + rnorm(n, sd = 0.5)), 2)
sets$catch[c(5, 50)] <- 0
sets$male <- round(plogis(0.2 * (sets$temperature - 13) + 0.4 * (sets$wind == "east") + rnorm(n, sd = 0.5)), 3)
write.csv(sets, "screening-sets.csv", row.names = FALSE, quote = FALSE)

sets$cell <- factor(paste(sets$year, sets$stratum))
outputs <- list(catch = log(ifelse(sets$catch == 0, 0.01, sets$catch)), male = qlogis(sets$male))
models <- list(
  site = function(null, others) lm(y ~ cell + site, others),
  depth = function(null, others) lm(y ~ cell + depth, others),
  environment = function(null, others) step(null, ~ cell + depth + cloud + temperature + wind + colour, direction = "forward", trace = 0)
)
answers <- expand.grid(predictors = names(models), output = names(outputs), stringsAsFactors = FALSE)
for (row in seq_len(nrow(answers))) {
  sets$y <- outputs[[answers$output[row]]]
  errors <- matrix(0, n, 2)
  for (i in 1:n) {
    others <- sets[-i, ]
    null <- lm(y ~ cell, others)
    full <- models[[answers$predictors[row]]](null, others)
    # Sites lie within strata, so some coefficients are aliased, though every prediction is estimable.
    errors[i, ] <- sets$y[i] - suppressWarnings(c(predict(null, sets[i, ]), predict(full, sets[i, ])))
  }
  answers$pve[row] <- 100 * (1 - sum(errors[, 2]^2) / sum(errors[, 1]^2))
}
write.csv(answers, "screening-answers.csv", row.names = FALSE, quote = FALSE)
