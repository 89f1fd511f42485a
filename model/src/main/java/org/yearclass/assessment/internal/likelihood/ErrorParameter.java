package org.yearclass.assessment.internal.likelihood;

import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * An error model's own parameter.
 *
 * @param start where a fit starts, between the bounds {@code lower} and {@code upper}
 * @param limit any value that a user gives must be above zero and below this
 */
public record ErrorParameter(String name, double start, double lower, double upper, double limit) {
    public void requirePossible(double value, String series) {
        Require.that(
                value > 0 && value < limit,
                "The " + name + " of " + series + " must be above 0"
                        + (Double.isFinite(limit) ? " and below " + Words.exact(limit) : "") + ", not "
                        + Words.exact(value) + ".");
    }
}
