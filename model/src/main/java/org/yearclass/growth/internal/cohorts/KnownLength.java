package org.yearclass.growth.internal.cohorts;

import java.util.List;

/**
 * A mean length at a known age, with the c.v. of its error.
 *
 * @param groups the groups whose average it is
 * @param age in years since the birthday at age 0
 * @param yearClass or {@link #ANY_YEAR_CLASS}
 * @param caught whether it is the mean of the fish that the first source catches, and not of all the fish
 */
public record KnownLength(List<Integer> groups, double age, int yearClass, double lengthCm, double cv, boolean caught) {
    public static final int ANY_YEAR_CLASS = Integer.MIN_VALUE;
}
