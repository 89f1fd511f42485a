package org.yearclass.survey.internal.index;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;

/** What is averaged: a column of the tows, perhaps cut down to the fish of {@code shortestCm} or more. */
public record CatchMeasure(
        Samples samples,
        String column,
        Kind kind,
        double shortestCm,
        @Nullable LengthWeight lengthWeight) implements Serializable {
    /** A catch is divided by effort. A density is in kg per km². */
    public enum Kind {
        CATCH,
        RATE,
        DENSITY
    }

    public static CatchMeasure of(Samples samples) {
        Frame tows = SampleFrames.of(samples).tows();
        boolean onlyNumbers = !tows.hasValues("catch_kg") && tows.hasValues("catch_number");
        return new CatchMeasure(samples, onlyNumbers ? "catch_number" : "catch_kg", Kind.CATCH, 0, null);
    }

    /** The column may be named as it was in the file. */
    public CatchMeasure from(String name, Kind otherKind) {
        Frame read = Frame.of(samples.columns());
        Frame tows = SampleFrames.of(samples).tows();
        String standard = tows.has(name)
                ? name
                : Arrays.stream(read.rowsWhere(row -> read.labels("header")[row].equalsIgnoreCase(name)))
                        .mapToObj(row -> read.labels("column")[row])
                        .filter(tows::has)
                        .findFirst()
                        .orElse(name);
        return new CatchMeasure(samples, standard, otherKind, shortestCm, lengthWeight);
    }

    public CatchMeasure atLeast(double lengthCm, @Nullable LengthWeight relation) {
        return new CatchMeasure(samples, column, kind, Require.positive("The shortest length", lengthCm), relation);
    }
}
