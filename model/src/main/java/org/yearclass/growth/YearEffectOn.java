package org.yearclass.growth;

/** What a year effect changes. */
public enum YearEffectOn {
    /** Adds to L-infinity from that year on, as in Hicks et al. (2002). A bad year can shrink old fish. */
    ASYMPTOTE,
    /** Multiplies that year's growth, so fish never shrink. */
    INCREMENT
}
