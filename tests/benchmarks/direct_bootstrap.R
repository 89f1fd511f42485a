# The direct estimator and its four-level bootstrap in vectorised R with rpart: the peer of DirectSpeedStudy.
# Arguments: the folder of samples, the number of strata, the replicates. Prints seconds and the mean weighted c.v.
library(rpart)
args <- commandArgs(TRUE)
read <- function(name) read.csv(file.path(args[1], paste0(name, ".csv")))
tows <- read("tows"); lengths <- read("lengths"); ages <- read("ages"); fleet <- read("commercial")
n_strata <- as.integer(args[2]); replicates <- as.integer(args[3])
started <- proc.time()[["elapsed"]]

predictors <- function(table) cbind(depth = table$depth_m, lat = table$latitude, lon = table$longitude %% 360,
                                    day = as.numeric(as.Date(table$date)))
x_tows <- predictors(tows); x_fleet <- predictors(fleet)
# Members of each group lie together, so one runif call draws with replacement from all the groups.
draw <- function(size, groups) {
  n <- size[groups]
  rep.int((cumsum(size) - size)[groups], n) + ceiling(runif(sum(n)) * rep.int(n, n))
}
run_sums <- function(values, ends) diff(c(0, cumsum(values)[ends]))
add_by <- function(values, group, n) {
  out <- numeric(n); sums <- rowsum(values, group); out[as.integer(rownames(sums))] <- sums; out
}

fish <- lengths[rep(seq_len(nrow(lengths)), lengths$count), ]
fish <- fish[order(match(fish$tow, tows$tow)), ]
fish_cm <- as.numeric(fish$length_cm); fish_kg <- 4.79e-6 * fish_cm^2.89; fish_male <- fish$sex == "male"
n_fish <- tabulate(match(fish$tow, tows$tow), nrow(tows))

ages <- ages[order(match(ages$tow, tows$tow), ages$fish), ]
first <- !duplicated(ages[c("tow", "fish")]); n_readings <- tabulate(cumsum(first))
n_otoliths <- tabulate(match(ages$tow[first], tows$tow), nrow(tows))
reading_sex <- 1 + (ages$sex == "female"); reading_weight <- rep(1 / n_readings, n_readings)
reading_class <- ages$year_class - min(ages$year_class) + 1; n_classes <- max(reading_class)

trip <- as.integer(factor(tows$trip)); trip_otoliths <- rowsum(n_otoliths, trip)[, 1]
part <- 2 * trip - (n_otoliths > 0); by_part <- order(part); part_size <- tabulate(part, 2 * max(trip))
control <- rpart.control(minsplit = 75, minbucket = 7, cp = 0.002, xval = 0, maxcompete = 0, maxsurrogate = 0)

estimate <- function(tow, fish_rows, otoliths) {
  n <- n_fish[tow]; ends <- cumsum(n); kg <- run_sums(fish_kg[fish_rows], ends); males <- run_sums(fish_male[fish_rows], ends)
  data <- data.frame(y = run_sums(fish_cm[fish_rows], ends) / n, x_tows[tow, ], w = 1.5 / (0.5 + 1 / n))
  tree <- rpart(y ~ depth + lat + lon + day, data[tows$catch_kg[tow] >= 150, ], weights = w, control = control, y = FALSE)
  sizes <- tree$cptable[tree$cptable[, "nsplit"] < n_strata, "CP"]
  tree <- prune(tree, min(sizes))
  leaves <- which(tree$frame$var == "<leaf>"); k <- length(leaves)
  stratum <- match(rpart:::pred.rpart(tree, x_tows), leaves)[tow]
  caught <- add_by(fleet$catch_kg, match(rpart:::pred.rpart(tree, x_fleet), leaves), k)
  raised <- cbind(males, n - males) * tows$catch_kg[tow] / kg
  by_sex <- rowsum(raised, stratum)
  by_sex <- by_sex / rowSums(by_sex) * caught * rowsum(n, stratum)[, 1] / rowsum(kg, stratum)[, 1]
  rows <- sequence(n_readings[otoliths], which(first)[otoliths])
  copy <- rep.int(rep.int(seq_along(tow), n_otoliths[tow]), n_readings[otoliths])
  slot <- copy + length(tow) * (reading_sex[rows] - 1)
  weight <- raised[slot] * reading_weight[rows] / add_by(reading_weight[rows], slot, 2 * length(tow))[slot]
  cell <- stratum[copy] + k * (reading_sex[rows] - 1)
  at_age <- matrix(add_by(weight, cell + 2 * k * (reading_class[rows] - 1), 2 * k * n_classes), 2 * k)
  sex <- rep(1:2, each = k); empty <- rowSums(at_age) == 0
  at_age[empty, ] <- rowsum(at_age, sex)[sex[empty], ]
  numbers <- rowsum(at_age / rowSums(at_age) * c(by_sex), sex)
  c(numbers) / sum(numbers)
}

set.seed(1)
point <- estimate(seq_len(nrow(tows)), seq_along(fish_cm), seq_along(n_readings))
draws <- replicate(replicates, {
  repeat {
    trips <- sample.int(max(trip), replace = TRUE)
    if (abs(sum(trip_otoliths[trips]) / sum(n_otoliths) - 1) <= 0.05) break
  }
  tow <- by_part[draw(part_size, c(2 * trips - 1, 2 * trips))]
  estimate(tow, draw(n_fish, tow), draw(n_otoliths, tow))
})
cv <- sum(apply(draws, 1, sd)[point > 0])
cat(proc.time()[["elapsed"]] - started, cv, max(point), "\n")
