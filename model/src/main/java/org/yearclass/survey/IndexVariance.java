package org.yearclass.survey;

/** How the standard error of a mean catch rate is found (Francis 2011, section 3.2.2). */
public enum IndexVariance {
    /** From the variation between sets in each stratum. */
    SET_BASED,
    /** As if every pot were independent. Too low when pots in a set are alike. */
    POT_BASED,
    /** Sets, then pots, resampled with replacement. */
    BOOTSTRAP,
    /** Sets drawn without replacement from the stratum's {@code potential_sites}, then pots. It omits day-to-day variation. */
    FINITE_BOOTSTRAP
}
