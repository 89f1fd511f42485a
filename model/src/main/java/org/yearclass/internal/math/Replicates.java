package org.yearclass.internal.math;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Summaries of one quantity over bootstrap replicates. A replicate in which it is NaN is passed over. */
public final class Replicates {
    public static final int MOST = 100_000;

    private static final long MOST_VALUES = 50_000_000;

    private Replicates() {}

    public static int checked(int count) {
        Require.that(
                count == 0 || (count >= 2 && count <= MOST),
                "The number of replicates must be 0, or from 2 to 100,000, not " + count + ".");
        return count;
    }

    public static boolean hasRoom(int replicates, int values) {
        return (long) replicates * values <= MOST_VALUES;
    }

    public static void requireRoom(int replicates, int values) {
        Require.that(
                hasRoom(replicates, values),
                Words.count(replicates, "replicate") + " of " + Words.count(values, "number")
                        + " are too many to keep. Use fewer replicates, years or classes.");
    }

    public static double[] column(List<double[]> replicates, int index) {
        double[] values = new double[replicates.size()];
        int count = 0;
        for (double[] replicate : replicates) {
            values[count] = replicate[index];
            count += Double.isNaN(replicate[index]) ? 0 : 1;
        }
        return Arrays.copyOf(values, count);
    }

    public static double sd(double[] values) {
        return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
    }

    public static double quantile(double[] values, double share) {
        return StatUtils.percentile(values, 100 * share);
    }

    /** The multiple of a standard error that gives a 95% interval; NaN with no degrees of freedom. */
    public static double t95(double degreesOfFreedom) {
        return degreesOfFreedom > 0
                ? new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975)
                : Double.NaN;
    }

    /** The size of a simple random sample with this mean weighted c.v.: (sum sqrt(p (1 - p)) / c.v.)². */
    public static double effectiveSize(double[] proportions, double meanWeightedCv) {
        double spread = Arrays.stream(proportions)
                .map(p -> Math.sqrt(Math.max(0, p * (1 - p))))
                .sum();
        return meanWeightedCv > 1e-12 ? Math.pow(spread / meanWeightedCv, 2) : Double.NaN;
    }
}
