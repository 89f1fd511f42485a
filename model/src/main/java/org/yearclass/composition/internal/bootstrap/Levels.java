package org.yearclass.composition.internal.bootstrap;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** What a bootstrap draws: the levels that a user named, or with none, the whole units of the design. */
public record Levels(List<BootstrapLevel> named) implements Serializable {
    public static final Levels DESIGN = new Levels(List.of());

    public static Levels of(BootstrapLevel... levels) {
        Require.that(levels.length > 0, "Name at least one level to resample.");
        return new Levels(Stream.of(levels).distinct().sorted().toList());
    }

    /** For length frequencies and keys, whose published bootstrap has no trips. */
    public static Levels belowTrips(BootstrapLevel... levels) {
        Require.that(
                !List.of(levels).contains(BootstrapLevel.TRIPS),
                "Lengths and keys resample trips only by default. Leave out resampling(...), or TRIPS.");
        return of(levels);
    }

    public boolean followDesign() {
        return named.isEmpty();
    }

    public boolean has(BootstrapLevel level) {
        return named.contains(level);
    }

    @Override
    public String toString() {
        return followDesign()
                ? "whole trips, or else tows or sets, with their fish"
                : Words.some(named.stream().map(Words::of).toList());
    }
}
