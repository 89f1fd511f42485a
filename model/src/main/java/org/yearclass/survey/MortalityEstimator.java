package org.yearclass.survey;

/** How total mortality Z is found from the fish at or over the recruitment age r, whose mean age is a. */
public enum MortalityEstimator {
    /**
     * The Z whose geometric decline has the mean age a. With no last age, that is ln((1 + a - r) / (a - r)), equation 13
     * of Francis (2011). With one, the decline is cut off there too. It needs no sample size.
     */
    MAXIMUM_LIKELIHOOD,
    /** ln((1 + a - r - 1 / n) / (a - r)), n being the recruited part of the effective sample size: equation 12. */
    CHAPMAN_ROBSON,
    /** Minus the slope of ln(number) on age, over the ages that have fish. */
    REGRESSION,
    /** The same, weighted by a first fit's ln(number in the effective sample), and by 0 where that is negative. */
    WEIGHTED_REGRESSION,
    /** Equation 13 as published, which takes no account of a last age, and is then too high. */
    MEAN_AGE
}
