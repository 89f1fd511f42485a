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
            case MAXIMUM_LIKELIHOOD -> isCutOff() ? truncated(counts) : fromMeanAge(counts, false);
            case MEAN_AGE -> fromMeanAge(counts, false);
            case CHAPMAN_ROBSON -> fromMeanAge(counts, true);
            case REGRESSION -> regression(counts, age -> 1);
            case WEIGHTED_REGRESSION -> {
                Fit plain = regression(counts, age -> 1);
                yield regression(counts, age -> Math.max(0, Math.log(plain.atFirstAge) - plain.z * (age - first)));
            }
        };
    }

    /** Whether fish over the last age are left out. */
    boolean isCutOff() {
        return !plusGroup && last < Integer.MAX_VALUE;
    }

    /** Such an estimate can be negative, and its error does not shrink with Z. */
    boolean allowsForCutOff() {
        return isCutOff() && estimator == MortalityEstimator.MAXIMUM_LIKELIHOOD;
    }

    /** The fish, and the sum of their years past the first age. */
    private double[] totals(double[] counts) {
        double[] totals = new double[2];
        for (int age = first; age <= last && age < counts.length; age++) {
            totals[0] += counts[age];
            totals[1] += (age - first) * counts[age];
        }
        return totals;
    }

    /** False if the mean age is at or past the middle of the ages found. A plus group hides where they end. */
    boolean numbersFall(double[] counts) {
        int oldest = Math.min(last, counts.length - 1);
        while (oldest > first && counts[oldest] == 0) {
            oldest--;
        }
        double[] totals = totals(counts);
        // An empty first age was chosen by the user, and says nothing of the trend.
        int youngest = first;
        while (youngest < oldest && counts[youngest] == 0) {
            youngest++;
        }
        return plusGroup || first + totals[1] / totals[0] < (youngest + oldest) / 2.0;
    }

    /**
     * Each year of a fish's life past the first age is a trial that it survived. Its last age is a trial that it failed,
     * unless it is in the plus group. Survival is successes over trials, from which Chapman and Robson take one to remove
     * the bias of small samples (Francis 2011, equation 12).
     */
    private Fit fromMeanAge(double[] counts, boolean chapmanRobson) {
        double[] totals = totals(counts);
        double yearsSurvived = totals[1];
        double deaths = totals[0] - (plusGroup && last < counts.length ? counts[last] : 0);
        double trials = yearsSurvived + deaths - (chapmanRobson ? 1 : 0);
        double survival = yearsSurvived / trials;
        double variance = chapmanRobson
                ? survival * (survival - (yearsSurvived - 1) / (trials - 1))
                : survival * (1 - survival) / trials;
        return new Fit(-Math.log(survival), Math.sqrt(variance) / survival, totals[0] * (1 - survival));
    }

    /**
     * The chance of x years past the first age goes as exp(-Z x), up to the last age. The likeliest Z gives the observed
     * mean of x, and its information is the fish times the variance of x. Newton's steps are kept under 1.
     */
    private Fit truncated(double[] counts) {
        double[] totals = totals(counts);
        double observed = totals[1] / totals[0];
        if (!(observed > 0 && observed < last - first)) {
            return new Fit(observed == 0 ? Double.POSITIVE_INFINITY : Double.NaN, Double.NaN, Double.NaN);
        }
        double z = 0;
        for (int step = 0; ; step++) {
            double total = 0;
            double mean = 0;
            double square = 0;
            double chance = 1;
            double survival = Math.exp(-z);
            for (int x = 0; x <= last - first; x++, chance *= survival) {
                total += chance;
                mean += chance * x;
                square += chance * x * x;
            }
            double variance = square / total - (mean / total) * (mean / total);
            double change = (mean / total - observed) / variance;
            if (Math.abs(change) < 1e-12 || step == 100) {
                return new Fit(z, 1 / Math.sqrt(totals[0] * variance), totals[0] / total);
            }
            z += Math.max(-1, Math.min(1, change));
        }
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
