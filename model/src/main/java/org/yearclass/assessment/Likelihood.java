package org.yearclass.assessment;

/** How an observation O is scored against its prediction E. c is its c.v., with any process error added in squares. */
public enum Likelihood {
    /** ln s + (ln(O / E) / s + s / 2)² / 2, with s² = ln(1 + c²). E is the mean. */
    LOGNORMAL,
    /** ln(c E) + ((O - E) / (c E))² / 2. */
    NORMAL,
    /** For proportions at age, with {@code effective_n} fish in each year. */
    MULTINOMIAL,
    /** w ln(O / E)². The weights go as 1 / c², and sum to the series' weight times its number of years. It is no likelihood, so it has no posterior. */
    LEAST_SQUARES
}
