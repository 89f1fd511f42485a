package org.yearclass.lengthadvice.internal.catchcurve;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.yearclass.lengthadvice.internal.input.Traits;

/**
 * Beverton and Holt's yield per recruit, with knife-edge capture and weight as the cube of length. Biomass is that of
 * the fish open to capture. Both are shares of the weight at Linf.
 */
record PerRecruit(Traits traits, double recruitCm, double captureCm) {
    /** A peak in yield beyond this many times M is too flat and too far to aim for. */
    private static final double FURTHEST_PEAK = 5;

    private static final double[] CUBE = {1, -3, 3, -1};

    /** The sum over j of CUBE[j] u^j / (F + M + j K)^power, for u = 1 - capture / Linf, times survival to capture. */
    private double series(double f, int power) {
        double toGrow = 1 - captureCm / traits.linfCm();
        double sum = 0;
        for (int j = 0; j < CUBE.length; j++) {
            sum += CUBE[j] * Math.pow(toGrow, j) / Math.pow(f + traits.m() + j * traits.k(), power);
        }
        return sum * Math.pow(toGrow / (1 - recruitCm / traits.linfCm()), traits.mOverK());
    }

    double biomass(double f) {
        return series(f, 1);
    }

    private double yieldSlope(double f) {
        return series(f, 1) - f * series(f, 2);
    }

    double fMax() {
        return root(this::yieldSlope, FURTHEST_PEAK * traits.m());
    }

    /** Where yield rises a tenth as fast as it does at no fishing. */
    double f01() {
        return root(f -> yieldSlope(f) - 0.1 * yieldSlope(0), 100 * traits.m());
    }

    double fHalfBiomass() {
        return root(f -> biomass(f) - 0.5 * biomass(0), 100 * traits.m());
    }

    /** Of a function that is positive at zero; NaN if it still is at the limit. */
    private static double root(UnivariateFunction function, double limit) {
        return function.value(0) > 0 && function.value(limit) < 0
                ? new BrentSolver(1e-10).solve(200, function, 0, limit)
                : Double.NaN;
    }
}
