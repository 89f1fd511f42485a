package org.yearclass.data.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;

/** A year that starts on the first of a month, and is named by the calendar year in which it ends. */
public record FishingYear(Month start) implements Serializable {
    public int yearOf(double epochDay) {
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(epochDay));
        return date.getYear() + (start != Month.JANUARY && date.getMonthValue() >= start.getValue() ? 1 : 0);
    }

    public LocalDate firstDay(int year) {
        return LocalDate.of(start == Month.JANUARY ? year : year - 1, start, 1);
    }

    /** From 1; NaN for no date. */
    public double dayOf(double epochDay) {
        return Double.isNaN(epochDay)
                ? epochDay
                : epochDay - firstDay(yearOf(epochDay)).toEpochDay() + 1;
    }
}
