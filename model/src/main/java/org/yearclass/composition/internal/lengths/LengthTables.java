package org.yearclass.composition.internal.lengths;

import java.io.Serializable;
import org.yearclass.internal.Frame;

/** The tables of one estimate of length frequencies. */
public record LengthTables(
        Frame frequencies,
        Frame precision,
        Frame sexRatio,
        Frame byStratum,
        Frame byTow,
        Frame agedFish,
        Frame periods,
        Frame coverage)
        implements Serializable {}
