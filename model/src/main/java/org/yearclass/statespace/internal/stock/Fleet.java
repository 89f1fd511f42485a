package org.yearclass.statespace.internal.stock;

import java.io.Serializable;

/** The catch or a survey. {@code time} is a share of the year. An index without ages has the one age {@link #NO_AGE}. */
public record Fleet(String name, double time, YearsByAge values) implements Serializable {
    public static final String CATCH = "catch";
    public static final int NO_AGE = -1;

    public boolean hasAges() {
        return values.firstAge() != NO_AGE;
    }

    public Fleet with(YearsByAge other) {
        return new Fleet(name, time, other);
    }

    /** SAM drops the blanks from names, so they do not count here either. */
    public boolean isNamed(String other) {
        return name.replaceAll("\\s", "").equalsIgnoreCase(other.replaceAll("\\s", ""));
    }
}
