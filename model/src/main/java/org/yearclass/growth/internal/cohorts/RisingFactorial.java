package org.yearclass.growth.internal.cohorts;

import org.apache.commons.math3.special.Gamma;

/** ln(Gamma(x + n) / Gamma(x)) with its derivative, quickly for the few fish that a class usually has of one age. */
final class RisingFactorial {
    private static final int MOST_FACTORS = 30;

    private RisingFactorial() {}

    /** Puts the derivative by x into {@code slope[0]}. */
    static double log(double x, double n, double[] slope) {
        if (n > MOST_FACTORS || n != Math.rint(n)) {
            slope[0] = digamma(x + n) - digamma(x);
            return Gamma.logGamma(x + n) - Gamma.logGamma(x);
        }
        double product = x;
        double derivative = 1;
        for (int i = 1; i < n; i++) {
            derivative = derivative * (x + i) + product;
            product *= x + i;
        }
        slope[0] = derivative / product;
        return Math.log(product);
    }

    /** By the asymptotic series from 6 up. Commons Math 3 recurses up to 49, which is eight times slower. */
    private static double digamma(double argument) {
        double x = argument;
        double sum = 0;
        for (; x < 6; x++) {
            sum -= 1 / x;
        }
        double inverse = 1 / (x * x);
        return sum
                + Math.log(x)
                - 0.5 / x
                - inverse * (1.0 / 12 - inverse * (1.0 / 120 - inverse * (1.0 / 252 - inverse / 240)));
    }
}
