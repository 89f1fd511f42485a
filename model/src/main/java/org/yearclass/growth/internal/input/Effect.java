package org.yearclass.growth.internal.input;

import java.io.Serializable;

/** {@code year} is a year class or a growth year; {@code stock} is "" for all stocks. */
public record Effect(Kind kind, int year, String stock) implements Serializable {
    public enum Kind {
        COHORT,
        CV,
        YEAR,
        SEASON,
        CV_TREND
    }

    /** Whether a model can have only one of the two. */
    public boolean clashesWith(Effect other) {
        return kind == other.kind
                && year == other.year
                && (stock.isEmpty() || other.stock.isEmpty() || stock.equals(other.stock));
    }

    @Override
    public String toString() {
        return switch (kind) {
            case COHORT -> "cohort " + year;
            case CV -> "c.v. " + year + (stock.isEmpty() ? "" : " " + stock);
            case YEAR -> "year " + year;
            case SEASON -> "season";
            case CV_TREND -> "c.v. trend";
        };
    }
}
