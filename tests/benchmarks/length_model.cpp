// The least-squares length model of Hicks et al. (2002) with every proportion as a parameter: two stocks, one cohort
// effect, year effects and method bias. Area 0 mixes the stocks evenly; area 1 has only stock 1.
#include <TMB.hpp>

template <class Type>
struct Growth {
  array<Type> curve;   // (Linf, K, t0) x sex x stock
  array<Type> cohort;  // (added to Linf, factor on K, added to t0) x stock
  vector<Type> year_effect;
  vector<int> years;
  int special;

  Type mean_length(int stock, int sex, int year_class, double age, bool with_years) {
    Type linf = curve(0, sex, stock), k = curve(1, sex, stock), t0 = curve(2, sex, stock);
    if (year_class == special) {
      linf += cohort(0, stock);
      k *= cohort(1, stock);
      t0 += cohort(2, stock);
    }
    for (int y = 0; with_years && y < years.size(); y++) {
      double lived = std::min(1.0, year_class + age - years(y));
      if (years(y) >= year_class && lived > 0) linf += Type(lived) * year_effect(y);
    }
    return linf * (Type(1) - exp(k * (t0 - Type(age))));
  }

  Type in_area(int area, int sex, double time, int age) {
    int year_class = int(time) - age;
    Type western = mean_length(1, sex, year_class, time - year_class, true);
    return area == 1 ? western : (western + mean_length(0, sex, year_class, time - year_class, true)) / Type(2);
  }
};

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_IVECTOR(area); DATA_IVECTOR(sex); DATA_VECTOR(time);
  DATA_IVECTOR(first); DATA_IVECTOR(classes);  // each sample's rows of centre and observed
  DATA_VECTOR(centre); DATA_VECTOR(observed);
  DATA_IVECTOR(mean_area); DATA_IVECTOR(mean_sex); DATA_VECTOR(mean_time); DATA_IVECTOR(mean_age); DATA_VECTOR(mean_cm);
  DATA_IVECTOR(years); DATA_INTEGER(special); DATA_INTEGER(first_cohort); DATA_INTEGER(last_cohort);
  PARAMETER_ARRAY(curve); PARAMETER_VECTOR(cv); PARAMETER_ARRAY(bias); PARAMETER_ARRAY(cohort);
  PARAMETER_VECTOR(year_effect); PARAMETER_MATRIX(share);

  Growth<Type> growth = {curve, cohort, year_effect, years, special};
  int ages = share.rows();
  Type total = 0;
  for (int s = 0; s < area.size(); s++) {
    vector<Type> cm = centre.segment(first(s), classes(s));
    vector<Type> miss = observed.segment(first(s), classes(s));
    Type all = share.col(s).sum();
    for (int j = 0; j < ages; j++) {
      Type mean = growth.in_area(area(s), sex(s), asDouble(time(s)), j + 1);
      vector<Type> density;
      if (j == ages - 1) {
        Type variance = log(Type(1) + cv(1) * cv(1));
        vector<Type> gap = log(cm) - (log(mean) - variance / Type(2));
        density = exp(gap * gap * (Type(-0.5) / variance)) / cm;
      } else {
        if (j < 2) mean += bias(0, j, area(s));
        Type sd = mean * cv(0) * (j < 2 ? bias(1, j, area(s)) : Type(1));
        vector<Type> gap = cm - mean;
        density = exp(gap * gap * (Type(-0.5) / (sd * sd)));
      }
      miss -= density * (share(j, s) / all / density.sum());
    }
    total += Type(2500) * (miss * miss).sum();
  }
  for (int i = 0; i < mean_cm.size(); i++) {
    total += pow(mean_cm(i) - growth.in_area(mean_area(i), mean_sex(i), asDouble(mean_time(i)), mean_age(i)), 2);
  }
  double cohorts = last_cohort - first_cohort + 1;
  for (int year_class = first_cohort; year_class <= last_cohort; year_class++) {
    for (int x = 0; x < 2; x++) {
      Type at_one[2];
      for (int stock = 0; stock < 2; stock++) {
        at_one[stock] = growth.mean_length(stock, x, year_class, 1, false);
        Type spread = cohort(0, stock) * Type((year_class == special) - 1 / cohorts);
        total += spread * spread + Type(5) * (at_one[stock] - Type(28)) * (at_one[stock] - Type(28));
      }
      total += Type(10) * (at_one[0] - at_one[1]) * (at_one[0] - at_one[1]);
    }
  }
  return total;
}
