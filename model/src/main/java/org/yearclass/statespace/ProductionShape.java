package org.yearclass.statespace;

/** The shape n of the surplus production r B (1 - (B / K)^(n - 1)) / (n - 1), in a {@link ProductionModel}. */
public enum ProductionShape {
    /** n is 2: production is r B (1 - B / K), and is greatest at half of K. */
    SCHAEFER,
    /** n is 1: production is r B ln(K / B), and is greatest at 37% of K. */
    FOX,
    /** n is estimated, with a wide prior about 2. */
    FREE
}
