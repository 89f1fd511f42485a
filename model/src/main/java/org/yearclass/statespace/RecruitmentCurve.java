package org.yearclass.statespace;

/** The median number of recruits in a {@link StateSpaceModel}. S is the spawning biomass in the year of their birth. */
public enum RecruitmentCurve {
    /** Last year's recruits. */
    RANDOM_WALK,
    /** a S exp(-b S). */
    RICKER,
    /** a S / (1 + b S). */
    BEVERTON_HOLT,
    /** a S up to S = 1 / b, and level from there on. It is also called segmented regression. */
    HOCKEY_STICK,
    /** The same in every year. */
    CONSTANT
}
