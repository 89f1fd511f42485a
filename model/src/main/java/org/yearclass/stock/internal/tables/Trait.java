package org.yearclass.stock.internal.tables;

import java.util.Locale;

/** The rows that a table of biology may have, each with the range of values that a fish stock can have. */
public enum Trait {
    LINF_CM(1, 1000),
    K(0.005, 5),
    T0(-20, 3),
    LENGTH_CV(0.01, 0.5),
    WEIGHT_A(1e-10, 1),
    WEIGHT_B(1, 5),
    NATURAL_MORTALITY(0.005, 3),
    MATURITY_L50_CM(0.5, 1000),
    MATURITY_L95_CM(0.5, 1000),
    STEEPNESS(0.21, 1),
    SIGMA_R(0, 3),
    PLUS_AGE(2, 200);

    public final double lowest;
    public final double highest;

    Trait(double lowest, double highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Its name in the table, and as a parameter. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The others shape the model, or cannot be told from its data. */
    public boolean canBeEstimated() {
        return this != WEIGHT_A && this != WEIGHT_B && this != SIGMA_R && this != PLUS_AGE;
    }
}
