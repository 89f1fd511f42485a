package org.yearclass.data.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import org.yearclass.InputException;

/** The day on which every fish gets a year older. A year class is the calendar year of the birthday at age 0. */
public record Birthday(MonthDay day) implements Serializable {
    public static final Birthday NEW_YEAR = new Birthday(MonthDay.of(1, 1));

    public static Birthday parse(String monthDay) {
        try {
            return new Birthday(MonthDay.parse("--" + monthDay.strip()));
        } catch (DateTimeParseException e) {
            throw new InputException("'" + monthDay + "' is not a month and day. Write 1 August as 08-01.", e);
        }
    }

    /** The year of the last birthday on or before the day, plus the share of a year since. */
    public double timeOf(double epochDay) {
        int year = LocalDate.ofEpochDay((long) Math.floor(epochDay)).getYear();
        year -= epochDay < epochDayIn(year) ? 1 : 0;
        return year + (epochDay - epochDayIn(year)) / (epochDayIn(year + 1) - epochDayIn(year));
    }

    /** The inverse of {@link #timeOf}. */
    public double epochDayOf(double time) {
        int year = (int) Math.floor(time);
        return epochDayIn(year) + (time - year) * (epochDayIn(year + 1) - epochDayIn(year));
    }

    /** The year class of fish aged 0 on the day. */
    public int youngestClassOn(double epochDay) {
        return (int) Math.floor(timeOf(epochDay));
    }

    private double epochDayIn(int year) {
        return (double) day.atYear(year).toEpochDay();
    }

    @Override
    public String toString() {
        return day.toString().substring(2);
    }
}
