package org.yearclass.composition;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.yearclass.composition.internal.sampling.PeriodRule;
import org.yearclass.internal.Require;

/** How to group tows in time. Each period gives one length frequency for each sex. */
public final class Periods implements Serializable {
    private static final long serialVersionUID = 1L;

    final PeriodRule rule;

    private Periods(PeriodRule rule) {
        this.rule = rule;
    }

    /** One period, named "all". */
    public static Periods whole() {
        return new Periods(new PeriodRule.ByColumns(List.of()));
    }

    /** Fishing years. */
    public static Periods years() {
        return byColumns("year");
    }

    /** Quarters of the fishing year. */
    public static Periods quarters() {
        return new Periods(new PeriodRule.ByMonths(3));
    }

    public static Periods months() {
        return new Periods(new PeriodRule.ByMonths(1));
    }

    /** Each combination of values in these columns, such as {@code byColumns("year", "Pass")}. */
    public static Periods byColumns(String... columns) {
        Require.that(columns.length > 0, "Name at least one column to make periods from.");
        return new Periods(new PeriodRule.ByColumns(List.of(columns)));
    }

    /** From each date up to the day before the next. Tows outside them all are left out and counted. */
    public static Periods between(LocalDate... boundaries) {
        List<LocalDate> dates = List.of(boundaries);
        Require.that(
                dates.size() > 1
                        && dates.equals(
                                Arrays.stream(boundaries).distinct().sorted().toList()),
                "Give two or more boundaries, each later than the one before.");
        return new Periods(new PeriodRule.Between(dates));
    }

    /** Bouts of sampling: a gap of 14 days starts a new one, and none is longer than 84 days. */
    public static Periods fromGaps() {
        return fromGaps(14, 84);
    }

    /**
     * Starts a period after each gap in sampling and with each fishing year, and cuts a longer bout into equal parts.
     * An unsampled day belongs to the nearest period of its fishing year.
     */
    public static Periods fromGaps(int gapDays, int longestDays) {
        return new Periods(new PeriodRule.FromGaps(
                Require.between("The gap in days", gapDays, 1, 366),
                Require.between("The longest period in days", longestDays, 1, 366)));
    }

    @Override
    public String toString() {
        return rule.describe();
    }
}
