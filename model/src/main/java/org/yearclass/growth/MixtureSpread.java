package org.yearclass.growth;

/** What the components of a {@link LengthMixture} share. */
public enum MixtureSpread {
    CONSTANT_CV,
    CONSTANT_SD,
    /** Nothing. Overlapping components are then seldom determined. */
    FREE
}
