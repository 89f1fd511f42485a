package org.yearclass.survey.internal.ages;

import java.util.function.IntToDoubleFunction;
import org.yearclass.internal.math.Dense;
import org.yearclass.survey.MortalityEstimator;

/** Estimates Z from counts indexed by age, using the ages {@code first} to {@code last}. The last may be a plus group. */
record CatchCurve(MortalityEstimator estimator, int first, int last, boolean plusGroup) {
    /** Z is infinite when no fish is older than the first age, and NaN when there is nothing to fit. */
    record Fit(double z, double se, double atFirstAge) {}

    Fit fit(double[] counts) {
        return switch (estimator) {
            case MAXIMUM_LIKELIHOOD -> fromMeanAge(counts, 0);
            case CHAPMAN_ROBSON -> fromMeanAge(counts, 1);
            case REGRESSION -> regression(counts, age -> 1);
            case WEIGHTED_REGRESSION -> {
                Fit plain = regression(counts, age -> 1);
                yield regression(counts, age -> Math.max(0, Math.log(plain.atFirstAge) - plain.z * (age - first)));
            }
        };
    }

    /** Survival is T / (n - m + T - less), for n fish, m of them in a plus group, whose years past the first age sum to T. */
    private Fit fromMeanAge(double[] counts, int less) {
        double fish = 0;
        double years = 0;
        for (int age = first; age <= last && age < counts.length; age++) {
            fish += counts[age];
            years += (age - first) * counts[age];
        }
        double trials = fish + years - (plusGroup && last < counts.length ? counts[last] : 0) - less;
        double survival = years / trials;
        double variance =
                less == 0 ? survival * (1 - survival) / trials : survival * (survival - (years - 1) / (trials - 1));
        return new Fit(-Math.log(survival), Math.sqrt(variance) / survival, fish * (1 - survival));
    }

    private Fit regression(double[] counts, IntToDoubleFunction weight) {
        double[] sums = new double[6];
        int points = 0;
        for (int age = first; age <= last - (plusGroup ? 1 : 0) && age < counts.length; age++) {
            double w = counts[age] > 0 ? weight.applyAsDouble(age) : 0;
            if (w > 0) {
                double x = age - first;
                double y = Math.log(counts[age]);
                Dense.addScaled(sums, w, new double[] {1, x, y, x * x, x * y, y * y}, 0, sums.length);
                points++;
            }
        }
        double xx = sums[3] - sums[1] * sums[1] / sums[0];
        double slope = points < 2 ? Double.NaN : (sums[4] - sums[1] * sums[2] / sums[0]) / xx;
        double residual = Math.max(0, sums[5] - sums[2] * sums[2] / sums[0] - slope * slope * xx);
        return new Fit(
                -slope,
                points < 3 ? Double.NaN : Math.sqrt(residual / (points - 2) / xx),
                Math.exp((sums[2] - slope * sums[1]) / sums[0]));
    }
}
