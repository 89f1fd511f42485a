# Times the LBSPR package on a wide table of lengths, for SprSpeedStudy.
# Arguments: the table, Linf, M/K, and the lengths at 50% and 95% maturity.
# Prints the median seconds for all years, then those of its compiled objective under optim alone, then each year's ratio.
suppressPackageStartupMessages(library(LBSPR))
arguments <- commandArgs(trailingOnly = TRUE)
counts <- read.csv(arguments[1], check.names = FALSE)
given <- as.numeric(arguments[-1])

life <- suppressMessages(new("LB_pars", verbose = FALSE))
life@Linf <- given[1]
life@MK <- given[2]
life@L50 <- given[3]
life@L95 <- given[4]
life@CVLinf <- 0.1
life@FecB <- 3
catch <- suppressMessages(new("LB_lengths", verbose = FALSE))
catch@LMids <- counts[[1]]
catch@LData <- as.matrix(counts[-1])
catch@Years <- as.numeric(names(counts)[-1])
catch@NYears <- ncol(counts) - 1

whole <- function() suppressWarnings(LBSPRfit(life, catch, verbose = FALSE))

# The search and its Hessian, without the ratio, its error or the package's objects.
width <- diff(catch@LMids[1:2])
edges <- c(catch@LMids, max(catch@LMids) + width) - width / 2
scores <- seq(-2, 2, length.out = 13)
search_alone <- function() {
  apply(catch@LData, 2, function(fish) {
    commonest <- catch@LMids[which.max(fish)] / life@Linf
    optim(
      log(c(commonest, commonest / 5, 0.5)), LBSPR_NLLgtg,
      LMids = catch@LMids, LBins = edges, LDat = fish, gtgLinfs = life@Linf * (1 + 0.1 * scores),
      MKMat = matrix(life@MK, length(edges), 13), MK = life@MK, Linf = life@Linf, ngtg = 13,
      recP = prop.table(dnorm(scores)), usePen = 1, hessian = TRUE
    )
  })
}

seconds <- function(work) median(replicate(5, system.time(work())[["elapsed"]]))
ratios <- whole()@SPR
cat(seconds(whole), seconds(search_alone), format(ratios, digits = 10), "\n")
