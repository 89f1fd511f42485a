package org.yearclass.data;

/** The sex of a fish or of a group of fish. Tables hold these in lower case. */
public enum Sex {
    MALE,
    FEMALE,
    /** Fish whose sex was not recorded. */
    UNSEXED,
    /** All fish together, in a result that ignores sex. */
    POOLED
}
