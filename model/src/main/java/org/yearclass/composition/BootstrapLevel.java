package org.yearclass.composition;

/** What a published bootstrap draws again, from the largest unit to the smallest. */
public enum BootstrapLevel {
    TRIPS,
    /** Within each trip, or within each stratum if trips are not drawn. In a survey, whole sets. */
    TOWS,
    FISH,
    OTOLITHS
}
