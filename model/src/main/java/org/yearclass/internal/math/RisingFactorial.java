package org.yearclass.internal.math;

import org.apache.commons.math3.special.Gamma;

/** ln(Gamma(x + n) / Gamma(x)) with its derivative, quickly for the few fish that a class usually has of one age. */
public final class RisingFactorial {
    private static final int MOST_FACTORS = 30;

    private RisingFactorial() {}

    /** Puts the derivative by x into {@code slope[0]}. */
    public static double log(double x, double n, double[] slope) {
        if (n > MOST_FACTORS || n != Math.rint(n)) {
            slope[0] = Digamma.of(x + n) - Digamma.of(x);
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
}
