package org.yearclass.internal;

import org.yearclass.InputException;

/** Checks on a user's settings. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }

    public static double positive(String what, double value) {
        that(value > 0 && Double.isFinite(value), what + " must be above zero, not " + Words.exact(value) + ".");
        return value;
    }

    public static double notNegative(String what, double value) {
        that(value >= 0 && Double.isFinite(value), what + " must be zero or more, not " + Words.exact(value) + ".");
        return value;
    }

    public static int between(String what, int value, int lowest, int highest) {
        between(what, (double) value, lowest, highest);
        return value;
    }

    public static double between(String what, double value, double lowest, double highest) {
        that(
                value >= lowest && value <= highest,
                what + " must be from " + Words.exact(lowest) + " to " + Words.exact(highest) + ", not "
                        + Words.exact(value) + ".");
        return value;
    }
}
