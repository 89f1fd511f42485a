package org.yearclass.growth.internal.mixture;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.growth.MixtureFamily;
import org.yearclass.growth.MixtureSpread;
import org.yearclass.internal.math.Dense;

/**
 * A mixture for grouped lengths. Its parameters are the logs of each proportion over the first; then the log of the
 * first mean and of each gap to the next (on a growth curve, of the first gap and of the gaps' ratio); then log spreads.
 */
public record MixtureModel(
        String name,
        double[] upperCm,
        double[] counts,
        double[] startCm,
        MixtureFamily family,
        MixtureSpread spread,
        boolean onCurve)
        implements Serializable {
    private static final double START_CV = 0.1;

    int components() {
        return startCm.length;
    }

    private int meanParameters() {
        return onCurve ? Math.min(3, components()) : components();
    }

    int size() {
        return components() - 1 + meanParameters() + (spread == MixtureSpread.FREE ? components() : 1);
    }

    double[] start() {
        double[] x = new double[size()];
        int means = components() - 1;
        for (int j = 0; j < meanParameters(); j++) {
            x[means + j] =
                    Math.log(startCm[j] - (j == 0 ? 0 : startCm[j - 1])) - (onCurve && j == 2 ? x[means + 1] : 0);
        }
        Arrays.fill(
                x,
                means + meanParameters(),
                x.length,
                Math.log(START_CV * (spread == MixtureSpread.CONSTANT_SD ? startCm[0] : 1)));
        return x;
    }

    /** The proportions, then the means, then the standard deviations. */
    double[] natural(double[] x) {
        int k = components();
        double[] values = new double[3 * k];
        double total = 1 + Arrays.stream(x, 0, k - 1).map(Math::exp).sum();
        for (int j = 0; j < k; j++) {
            values[j] = (j == 0 ? 1 : Math.exp(x[j - 1])) / total;
            values[k + j] = (j == 0 ? 0 : values[k + j - 1])
                    + Math.exp(onCurve && j > 1 ? x[k] + (j - 1) * x[k + 1] : x[k - 1 + j]);
            double width = Math.exp(x[k - 1 + meanParameters() + (spread == MixtureSpread.FREE ? j : 0)]);
            values[2 * k + j] = spread == MixtureSpread.CONSTANT_SD ? width : width * values[k + j];
        }
        return values;
    }

    /** [component][class]: the share of all fish. */
    double[][] shares(double[] x) {
        int k = components();
        double[] values = natural(x);
        double[][] shares = new double[k][counts.length];
        for (int j = 0; j < k; j++) {
            double below = 0;
            for (int bin = 0; bin < counts.length; bin++) {
                double upTo = bin == counts.length - 1 ? 1 : cumulative(upperCm[bin], values[k + j], values[2 * k + j]);
                shares[j][bin] = values[j] * Math.max(0, upTo - below);
                below = upTo;
            }
        }
        return shares;
    }

    private double cumulative(double cm, double mean, double sd) {
        double logVariance = Math.log1p(sd * sd / (mean * mean));
        return switch (family) {
            case NORMAL -> Erf.erfc((mean - cm) / (sd * Math.sqrt(2))) / 2;
            case LOGNORMAL -> Erf.erfc((Math.log(mean / cm) - logVariance / 2) / Math.sqrt(2 * logVariance)) / 2;
            case GAMMA -> Gamma.regularizedGammaP(mean * mean / (sd * sd), cm * mean / (sd * sd));
        };
    }

    /** The expected count in each class, never quite zero. */
    double[] expected(double[] x) {
        double[] expected = new double[counts.length];
        Arrays.fill(expected, 1e-10);
        Arrays.stream(shares(x)).forEach(row -> Dense.addScaled(expected, Dense.sum(counts), row, 0, row.length));
        return expected;
    }
}
