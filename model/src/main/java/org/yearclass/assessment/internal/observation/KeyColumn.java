package org.yearclass.assessment.internal.observation;

import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** A column that says which fish an observation is of. */
public enum KeyColumn {
    YEAR,
    SEX,
    AGE,
    PLUS_GROUP,
    LENGTH;

    /** The columns that a table always has, then any others that these series need. */
    public static List<KeyColumn> of(List<SeriesData> series, KeyColumn... always) {
        return Stream.concat(Stream.of(always), series.stream().flatMap(one -> one.prediction().keyColumns().stream()))
                .distinct()
                .toList();
    }

    public Rows declare(Rows table) {
        return switch (this) {
            case YEAR -> table.integer("year");
            case SEX -> table.text("sex");
            case AGE -> table.integer("age");
            case PLUS_GROUP -> table.flag("plus_group");
            case LENGTH -> table.number("lower_cm");
        };
    }

    /** Blank where the series has no such key. */
    public Object cell(SeriesData series, int row) {
        Datum datum = series.rows().get(row);
        return switch (this) {
            case YEAR -> datum.year();
            case SEX -> datum.sex();
            case AGE -> series.prediction().keyColumns().contains(AGE) ? datum.age() : Double.NaN;
            case PLUS_GROUP -> datum.plus();
            case LENGTH -> datum.lengthCm();
        };
    }

    /** For a message. The year is given apart. */
    Stream<String> words(Datum datum) {
        return switch (this) {
            case YEAR, PLUS_GROUP -> Stream.empty();
            case SEX -> Stream.of(datum.sex());
            case AGE -> Stream.of("age " + datum.age());
            case LENGTH -> Stream.of(Words.exact(datum.lengthCm()) + " cm");
        };
    }
}
