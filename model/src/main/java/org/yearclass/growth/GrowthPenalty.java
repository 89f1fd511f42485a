package org.yearclass.growth;

/** The penalties of Hicks et al. (2002), Appendix 2. Each is a weight times a sum over stocks, sexes and cohorts. */
public enum GrowthPenalty {
    /** (L-infinity of a cohort - the mean over cohorts)². Default weight: 1. */
    ASYMPTOTE_SPREAD,
    /** (The difference between two stocks in length at age 1)². Default weight: 10. */
    STOCK_DIFFERENCE,
    /** (Length at the target age - the target length)². Default weight: 5. */
    TARGET_LENGTH,
    /** (K - 2 pi a)² where the seasonal amplitude a would let fish shrink. Default weight: 100. */
    SHRINKING
}
