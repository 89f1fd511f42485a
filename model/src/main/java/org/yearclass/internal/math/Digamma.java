package org.yearclass.internal.math;

/** The slope of ln Gamma. Commons Math's is good to only 1e-8, which a Hessian by differences would magnify. */
public final class Digamma {
    private static final double SERIES_FROM = 12;

    private Digamma() {}

    /** For x above zero; NaN otherwise. */
    public static double of(double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        // psi(x) = psi(x + 1) - 1 / x, until x is large enough for psi(x) = ln x - 1 / 2x - sum B(2n) / (2n x^2n), in
        // which B are the Bernoulli numbers.
        double sum = 0;
        double large = x;
        for (; large < SERIES_FROM; large++) {
            sum -= 1 / large;
        }
        double r = 1 / (large * large);
        double series =
                1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r * (1.0 / 240 - r * (1.0 / 132 - r * 691 / 32760))));
        return sum + Math.log(large) - 0.5 / large - r * series;
    }
}
