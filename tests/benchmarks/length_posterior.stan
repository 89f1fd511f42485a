// The length posterior for one source, one sex and one cohort a year, with no known ages.
// The parameters are standard normal, and lie in the order of ParameterLayout.
data {
  int S;                          // samples
  int J;                          // age slots
  int singles;                    // slots of one age
  int B;                          // length classes
  int C;                          // year classes
  int seasonal;
  array[S] vector[B] fish;        // proportions times the effective size
  array[S] int youngest;          // the position of each sample's youngest year class
  vector[S] share_of_year;
  vector[J] middle_age;
  vector[J] years_in_slot;
  vector[B] centre;
  real scale_cm;
  real log_l50;
}
transformed data {
  int block_size = 2 * J + 2;
  int by_age = S * block_size;
  int by_cohort = by_age + 3 * J;
  int life = by_cohort + 2 * C;
  int source = life + 5 + 2 * seasonal;
  real width = centre[2] - centre[1];
  real sample_growth = max(share_of_year + to_vector(youngest)) > min(share_of_year + to_vector(youngest)) ? 2 : 0;
  vector[B] log_centre = log(centre);
  // A normal log density is a quadratic in length, so one product gives it for every class and slot.
  matrix[B, 3] powers = append_col(append_col(rep_vector(1, B), centre), square(centre));
  array[S] vector[J] log_presence;
  for (s in 1 : S) {
    log_presence[s] = log(years_in_slot) + log1m_exp(-((middle_age + share_of_year[s]) / 0.4) ^ 4);
  }
}
parameters {
  vector[source + 3] x;
}
model {
  real log_linf = log(scale_cm) + 0.2 * x[life + 1];
  real log_k = 0.9 - 0.64 * log_linf + 0.55 * (x[life + 2] + 0.3 * (sqrt(1 + square(x[life + 2])) - 1));
  real k = exp(log_k);
  real t0 = 1.3 - (0.95 + 0.12 / k) * exp(0.45 * x[life + 3]);
  real spread = 0.1 * exp(0.35 * x[life + 4]);
  real spread_of_small = 0.33 * spread * scale_cm * exp(0.5 * x[life + 5]);
  real mortality = 2.5 * 1.05 * exp(0.74 * log_k + 0.45 * x[source + 1]);
  real steepness = 11 * exp(0.6 * x[source + 3]);
  vector[J] spread_factor = exp(0.2 * segment(x, by_age + 2 * J + 1, J));
  vector[2] season = rep_vector(0, 2);
  if (seasonal) {
    season = 0.7 * segment(x, life + 6, 2);
    season /= sqrt(1 + dot_self(season));
  }
  target += -dot_self(x) / 2;
  for (s in 1 : S) {
    int own = (s - 1) * block_size;
    real angle = 2 * pi() * share_of_year[s];
    vector[J] age = middle_age + share_of_year[s];
    vector[J - singles] none = rep_vector(0, J - singles);
    real wave = (season[1] * sin(angle) + season[2] * cos(angle)) / (2 * pi());
    vector[J] curve = exp(log_linf) * (1 - exp(-k * (age + (wave - t0))));
    vector[J] sd_cm = spread_factor .* sqrt(square(spread_of_small) + square(spread * curve));
    vector[J] departure = segment(x, by_age + J + 1, J) + segment(x, own + J + 1, J) + sample_growth * x[own + block_size]
                          + append_row(segment(x, by_cohort + C + youngest[s], singles), none);
    vector[J] mean_cm = curve + 0.25 * departure .* sd_cm;
    vector[J] log_number = log_presence[s] - mortality * age + 0.2 * segment(x, by_age + 1, J)
                           + 0.4 * segment(x, own + 1, J)
                           + 0.7 * append_row(segment(x, by_cohort + youngest[s], singles), none);
    vector[J] precision = inv(square(sd_cm) + square(width) / 12);
    vector[J] linear = mean_cm .* precision;
    matrix[J, 3] terms = append_col(append_col(log_number + (log(precision) - mean_cm .* linear) / 2, linear),
                                    -precision / 2);
    real log_half = log_l50 + 0.3 * x[source + 2] + 0.1 * x[own + block_size - 1];
    vector[B] caught = (exp(powers * terms') * rep_vector(1, J)) .* inv_logit(steepness * (log_centre - log_half));
    target += dot_product(fish[s], log(caught * (0.999 / sum(caught)) + 0.001 / B));
  }
}
