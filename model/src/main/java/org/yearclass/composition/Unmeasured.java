package org.yearclass.composition;

/** What a survey does with a tow that caught fish but measured none. */
public enum Unmeasured {
    /** Its catch has the composition of the measured catches of its stratum and period. */
    LIKE_THE_STRATUM,
    /** It counts as an empty tow, which makes numbers too low. Some survey programs do this. */
    COUNT_AS_ZERO
}
