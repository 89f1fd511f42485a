# Fits length_model.cpp with L-BFGS-B, R's optimiser for thousands of bounded parameters, to the tables that LengthSpeedStudy wrote.
# Prints: seconds, the objective reached, and the objective at Yearclass's estimates.
suppressMessages(library(TMB))
folder <- commandArgs(TRUE)[1]
stopifnot(file.copy("tests/benchmarks/length_model.cpp", folder, overwrite = TRUE))
setwd(folder)
invisible(compile("length_model.cpp", flags = "-O3 -w", safebounds = FALSE))
dyn.load(dynlib("length_model"))

rows <- read.csv("classes.csv")
means <- read.csv("means.csv")
ours <- read.csv("parameters.csv")
first <- which(!duplicated(rows[c("source", "sample", "sex")]))
samples <- rows[first, ]
area_of <- function(source) as.integer(startsWith(source, "sub"))
year_classes <- c(floor(samples$time) - 1, floor(samples$time) - 10, means$year_class)
data <- list(
  area = area_of(samples$source), sex = as.integer(samples$sex == "female"), time = samples$time,
  first = first - 1, classes = diff(c(first, nrow(rows) + 1)), centre = rows$centre_cm, observed = rows$observed,
  mean_area = area_of(means$source), mean_sex = as.integer(means$sex == "female"),
  mean_time = means$year_class + means$exact_age, mean_age = means$age, mean_cm = means$observed_cm,
  years = c(1991, 1998, 1999), special = 1997, first_cohort = min(year_classes), last_cohort = max(year_classes)
)
start <- list(
  curve = array(c(90, 0.3, -0.2), c(3, 2, 2)), cv = c(0.06, 0.06), bias = array(c(0, 1), c(2, 2, 2)),
  cohort = array(c(0, 1, 0), c(3, 2)), year_effect = c(0, 0, 0), share = matrix(0.1, 10, nrow(samples))
)
model <- MakeADFun(data, start, DLL = "length_model", silent = TRUE)
shares <- length(start$share)
# Each parameter is scaled by the objective's curvature in it at the start, without which the search crawls.
scale <- c(sapply(seq_len(nrow(ours)), function(i) {
  sqrt(abs(model$gr(replace(model$par, i, model$par[i] + 1e-5))[i] - model$gr(model$par)[i]) / 1e-5 + 1)
}), rep(15, shares))
at_ours <- model$fn(c(ours$estimate, read.csv("shares.csv")$share))
# The clock stops as soon as it is within 0.01 of Yearclass's objective, and it computes no standard errors.
best <- Inf
objective <- function(x) {
  value <- model$fn(x)
  best <<- min(best, value)
  if (value < at_ours + 0.01) signalCondition(structure(class = c("reached", "condition"), list()))
  value
}
seconds <- system.time(tryCatch(optim(
  model$par, objective, model$gr, method = "L-BFGS-B",
  lower = c(ours$lower_bound, rep(0, shares)), upper = c(ours$upper_bound, rep(1, shares)),
  control = list(parscale = 1 / scale, lmm = 20, factr = 1e3, maxit = 20000)
), reached = function(condition) NULL))[["elapsed"]]
cat(seconds, format(c(best, at_ours), digits = 12), "\n")
