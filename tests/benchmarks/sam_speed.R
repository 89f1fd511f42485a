# Times the R package stockassessment (SAM) on one stock. Arguments: a folder of Lowestoft files, a folder with
# configuration.csv and settings.csv, a folder with our starting values, and 1 to time five peels and the residuals too.
# Prints the objective, then CPU seconds: a fit from SAM's starts, a fit from ours, the peels and the residuals.
suppressMessages(library(stockassessment))
arguments <- commandArgs(trailingOnly = TRUE)
file <- function(name) read.ices(file.path(arguments[1], paste0(name, ".dat")))
data <- setup.sam.data(
  surveys = file("survey"), residual.fleets = file("cn"), prop.mature = file("mo"), stock.mean.weight = file("sw"),
  catch.mean.weight = file("cw"), dis.mean.weight = file("dw"), land.mean.weight = file("lw"), prop.f = file("pf"),
  prop.m = file("pm"), natural.mortality = file("nm"), land.frac = file("lf")
)

keys <- read.csv(file.path(arguments[2], "configuration.csv"))
settings <- read.csv(file.path(arguments[2], "settings.csv"), row.names = 1)
conf <- defcon(data)
cells <- cbind(match(keys$fleet, unique(keys$fleet)), keys$age - conf$minAge + 1)
columns <- c(keyLogFsta = "f_state", keyVarF = "sd_f", keyLogFpar = "q", keyVarObs = "sd_obs")
for (name in names(columns)) conf[[name]][cells] <- ifelse(is.na(keys[[columns[name]]]), -1, keys[[columns[name]]])
conf$keyVarLogN <- keys$sd_n[keys$fleet == "catch"]
conf$corFlag <- match(settings["f_correlation", ], c("equal", "ar1"))
conf$fbarRange <- as.integer(settings[c("fbar_first_age", "fbar_last_age"), ])
scaled <- as.integer(strsplit(settings["scaled_catch_years", ], "-")[[1]])
if (length(scaled) > 0) {
  conf$keyScaledYears <- scaled[1]:scaled[2]
  conf$noScaledYears <- length(conf$keyScaledYears)
  conf$keyParScaledYA <- matrix(seq_len(conf$noScaledYears) - 1, conf$noScaledYears, ncol(conf$keyLogFsta))
}

theirs <- defpar(data, conf)
ours <- theirs
starts <- read.csv(file.path(arguments[3], "starts.csv"))
kinds <- c(
  logFpar = "log_q", logSdLogFsta = "log_sd_f", logSdLogN = "log_sd_n", logSdLogObs = "log_sd_obs",
  itrans_rho = "rho_transformed", logN = "log_n", logF = "log_f"
)
for (name in names(kinds)) ours[[name]][] <- starts$value[starts$name == kinds[name]]

# Three runs, of which the quickest counts. SAM's three closing Newton steps are left out, which is in its favour.
quickest <- function(runs, work) {
  min(replicate(runs, sum(system.time(capture.output(result <<- work()))[c("user.self", "sys.self")])))
}
from_ours <- quickest(3, function() sam.fit(data, conf, ours, newtonsteps = 0, silent = TRUE))
from_theirs <- quickest(3, function() sam.fit(data, conf, theirs, newtonsteps = 0, silent = TRUE))
fit <- result
checks <- c(0, 0)
if (arguments[4] == "1") {
  checks[1] <- quickest(1, function() suppressWarnings(retro(fit, year = 5, ncores = 1, newtonsteps = 0, silent = TRUE)))
  checks[2] <- quickest(1, function() residuals(fit, trace = FALSE))
}
cat(sprintf("%.8f", c(fit$opt$objective, from_theirs, from_ours, checks)), "\n")
