package org.yearclass.internal.tape;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution, to about 1e-16. An age-length matrix needs thousands of values for each gradient,
 * and a library's error function iterates for each, so it is tabulated once and read by a short Taylor series.
 */
final class NormalCurve {
    /** Beyond this many standard deviations, a tail is nothing beside 1. */
    private static final int REACH = 9;

    private static final int POINTS_PER_UNIT = 128;
    private static final double[] AREAS = tabulated(z -> Erf.erfc(-z / Math.sqrt(2)) / 2);
    private static final double[] HEIGHTS = tabulated(NormalCurve::density);

    private NormalCurve() {}

    private static double[] tabulated(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, 2 * REACH * POINTS_PER_UNIT)
                .mapToDouble(point -> function.applyAsDouble((double) point / POINTS_PER_UNIT - REACH))
                .toArray();
    }

    static double density(double z) {
        return Math.abs(z) > REACH ? 0 : Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    /** The density's k-th derivative is (-1)^k times the k-th Hermite polynomial times the density. */
    static double below(double z) {
        if (Math.abs(z) > REACH) {
            return z < 0 ? 0 : 1;
        }
        int point = (int) ((z + REACH) * POINTS_PER_UNIT + 0.5);
        double x = (double) point / POINTS_PER_UNIT - REACH;
        double h = z - x;
        double x2 = x * x;
        double higher = (x2 - 1) / 6 - h * (x * (x2 - 3) / 24 - h * (x2 * (x2 - 6) + 3) / 120);
        return AREAS[point] + HEIGHTS[point] * h * (1 - h * (x / 2 - h * higher));
    }
}
