package org.yearclass.catchrates;

/** How catch rates scatter about their expected values. */
public enum CatchRateFamily {
    /** Least squares on the log of the rate. Events that caught nothing are left out. */
    LOGNORMAL,
    /** A gamma distribution with a log link. Events that caught nothing are left out. */
    GAMMA,
    /** One distribution for zeros and catches alike, with a log link and a variance that is a power of the mean. */
    TWEEDIE,
    /** The chance of a catch, by logistic regression, times a lognormal model of the events that had one. */
    DELTA_LOGNORMAL,
    /** The chance of a catch times a gamma model. The default, as its mean holds even if the gamma shape is wrong. */
    DELTA_GAMMA
}
