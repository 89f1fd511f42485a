package org.yearclass.statespace.internal.stock;

import java.io.Serializable;

/** The catch or a survey. {@code time} is a share of the year. An index without ages has the one age {@link #NO_AGE}. */
public record Fleet(String name, double time, YearsByAge values) implements Serializable {
    public static final String CATCH = "catch";
    public static final int NO_AGE = -1;
    private static final int LONGEST_IN_SAM = 50;

    public boolean hasAges() {
        return values.firstAge() != NO_AGE;
    }

    public Fleet with(YearsByAge other) {
        return new Fleet(name, time, other);
    }

    /** SAM drops the blanks from names, cuts them short, and has its own name for the catch. Those names count too. */
    public boolean isNamed(String other) {
        String own = name.replaceAll("\\s", "");
        String given = other.replaceAll("\\s", "");
        return own.equalsIgnoreCase(given)
                || (given.length() == LONGEST_IN_SAM && own.startsWith(given))
                || (name.equals(CATCH) && given.equalsIgnoreCase("Residualcatch"));
    }
}
