# Times the TMB peer of the 1998 model. Arguments: the reference folder, and the folder that PopulationSpeedStudy wrote.
# Prints: seconds for an objective with its gradient; seconds and objective of the fit; and, if refits.csv is there,
# seconds for each refit and its mean objective.
arguments <- commandArgs(TRUE)
here <- file.path(arguments[1], "peers/two-stock")
source(file.path(here, "model.R"))
m <- two_stock(here, arguments[1], file.path(arguments[2], "build"))
gradient <- median(replicate(9, system.time(for (i in 1:200) m$obj$gr(m$obj$par + 1e-9 * i))[3])) / 200
limits <- list(iter.max = 5000, eval.max = 8000)
seconds <- system.time(fit <- nlminb(m$obj$par, m$obj$fn, m$obj$gr, lower = m$lower, upper = m$upper, control = limits))[3]

# The refits free the same parameters as ours, from the same start. Taping each data set is not counted.
start <- read.csv(file.path(arguments[2], "start.csv"))
key <- function(d) paste(d[[1]], d[[2]], d[[3]], d[[4]])
start <- start[match(key(m$table), key(start)), ]
at <- two_stock(here, arguments[1], file.path(arguments[2], "build"), at = start$value)
free <- start$status != "fixed"
parameters <- at$obj$env$parList(at$obj$par)
map <- lapply(split(ifelse(free, seq_along(free), NA), factor(names(at$obj$par), unique(names(at$obj$par)))), factor)
sets <- read.csv(file.path(arguments[2], "refits.csv"))
data <- at$obj$env$data
# Our series are in the peer's order, and within a series our rows are sorted by year.
rows <- order(match(at$obs$series, unique(at$obs$series)), at$obs$year)
refits <- sapply(sets, function(values) {
  data$value[rows] <- values
  data$value <- data$value * ifelse(at$obs$kind == 1, 1e-6, 1)
  one <- MakeADFun(data, parameters, map = map, DLL = "two_stock", silent = TRUE)
  time <- system.time(found <- nlminb(one$par, one$fn, one$gr, lower = m$lower[free], upper = m$upper[free], control = c(limits, rel.tol = 1e-7)))
  c(time[3], found$objective)
})
cat(gradient, seconds, format(fit$objective, digits = 10), rowMeans(refits), "\n")
