package org.yearclass.lengthadvice.internal;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Standard normal values for each source of error, evenly spread rather than random, so that few draws are enough and
 * no seed is needed. The second half mirrors the first, which keeps each median at zero.
 */
public enum NormalScores {
    SAMPLING(0),
    MORTALITY(1),
    FITTED_LINF(2),
    FITTED_K(3),
    LINF(4),
    K(5);

    public static final int DRAWS = 256;

    private static final double[][] SCORES = sobolScores(values().length);

    private final int dimension;

    NormalScores(int dimension) {
        this.dimension = dimension;
    }

    private static double[][] sobolScores(int sources) {
        SobolSequenceGenerator points = new SobolSequenceGenerator(sources);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[][] scores = new double[sources][DRAWS];
        int half = DRAWS / 2;
        for (int draw = 0; draw < half; draw++) {
            double[] point = points.nextVector();
            for (int source = 0; source < sources; source++) {
                // The points are the lower ends of equal slices of probability.
                scores[source][draw] = normal.inverseCumulativeProbability(point[source] + 0.5 / half);
                scores[source][half + draw] = -scores[source][draw];
            }
        }
        return scores;
    }

    public double at(int draw) {
        return SCORES[dimension][draw];
    }

    /** The standard deviation of the log of a lognormal quantity with this c.v. */
    public static double logSd(double cv) {
        return Math.sqrt(Math.log1p(cv * cv));
    }
}
