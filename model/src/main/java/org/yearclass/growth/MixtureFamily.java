package org.yearclass.growth;

/** The distribution of length within each component of a {@link LengthMixture}. */
public enum MixtureFamily {
    NORMAL,
    LOGNORMAL,
    GAMMA
}
