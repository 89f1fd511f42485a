package org.yearclass.internal.math;

import java.util.function.DoublePredicate;

/** Bisection. */
public final class Threshold {
    private Threshold() {}

    /** The least positive value at which a test that is false and then true holds, or else the upper end. */
    public static double inLogs(DoublePredicate holds, double lower, double upper) {
        double low = lower;
        double high = upper;
        while (high > low * (1 + 1e-9)) {
            double middle = Math.sqrt(low * high);
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
