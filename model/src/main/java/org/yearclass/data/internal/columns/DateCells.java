package org.yearclass.data.internal.columns;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.DateOrder;

/** Reads dates and times of day as people and spreadsheets write them. */
public final class DateCells {
    private static final String CLOCK = "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\s*([ap]m)?";
    private static final Pattern CLOCK_AT_END =
            Pattern.compile("(?i)(?:^|[T\\s,])" + CLOCK + "\\s*(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern PARTS = Pattern.compile(
            "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+)?(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,_\\s]+"
                    + "(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/.,_\\s]+(\\d{1,4})[.,]?");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?i)([a-z]{3,9}|\\d\\d?(?=[-/_]\\d{4}))[-/._ ]*(\\d\\d|\\d{4})");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?i)(\\d{4})(?:[-/_ ](\\d\\d?)|[-/._ ]*([a-z]{3,9}))");
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    /** Two-digit years from this one are in the 1900s. */
    static final int CENTURY_PIVOT = 50;

    private DateCells() {}

    /** The order that the column shows, if any of its dates can be read only one way. */
    static Optional<DateOrder> orderShownBy(String[] cells) {
        int dayFirst = 0;
        int monthFirst = 0;
        for (String cell : new HashSet<>(Arrays.asList(cells))) {
            boolean asDmy = date(cell, DateOrder.DMY).isPresent();
            boolean asMdy = date(cell, DateOrder.MDY).isPresent();
            dayFirst += asDmy && !asMdy ? 1 : 0;
            monthFirst += asMdy && !asDmy ? 1 : 0;
        }
        return dayFirst + monthFirst == 0
                ? Optional.empty()
                : Optional.of(dayFirst >= monthFirst ? DateOrder.DMY : DateOrder.MDY);
    }

    /** In either order, or a month with no day. */
    public static boolean isDate(String cell) {
        return date(cell, DateOrder.DMY)
                .or(() -> date(cell, DateOrder.MDY))
                .or(() -> midMonth(cell))
                .isPresent();
    }

    /** Which needs no order; NaN if the cell is no date. */
    public static double year(String cell) {
        return date(cell, DateOrder.DMY)
                .or(() -> date(cell, DateOrder.MDY))
                .or(() -> midMonth(cell))
                .map(day -> (double) day.getYear())
                .orElse(Double.NaN);
    }

    /** The 15th of a month written as Jan-20, 01/2020 or 2020-01. */
    static Optional<LocalDate> midMonth(String cell) {
        Matcher parts = MONTH_FIRST.matcher(cell);
        if (parts.matches()) {
            return date(parts.group(2), parts.group(1), "15");
        }
        return parts.usePattern(YEAR_FIRST).matches()
                ? date(parts.group(1), parts.group(2) == null ? parts.group(3) : parts.group(2), "15")
                : Optional.empty();
    }

    static boolean dependsOnOrder(String cell) {
        return !date(cell, DateOrder.DMY).equals(date(cell, DateOrder.MDY));
    }

    static boolean hasTwoDigitYear(String cell) {
        Matcher parts = PARTS.matcher(withoutClock(cell));
        return parts.matches()
                && !parts.group(1).matches("\\d{4}")
                && parts.group(3).length() == 2;
    }

    private static String withoutClock(String cell) {
        return CLOCK_AT_END.matcher(cell).replaceFirst("").strip();
    }

    public static Optional<LocalDate> date(String cell, DateOrder order) {
        String text = withoutClock(cell);
        Matcher parts = PACKED.matcher(text);
        if (!parts.matches() && !parts.usePattern(PARTS).matches()) {
            return Optional.empty();
        }
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (first.matches("\\d{4}")) {
            return date(first, second, third);
        }
        boolean monthFirst = isWord(first) || (order == DateOrder.MDY && !isWord(second));
        return monthFirst ? date(third, first, second) : date(third, second, first);
    }

    private static boolean isWord(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        if (isWord(day) || year.length() % 2 == 1) {
            return Optional.empty();
        }
        int y = Integer.parseInt(year);
        if (year.length() == 2) {
            y += y < CENTURY_PIVOT ? 2000 : 1900;
        }
        try {
            return y < 1800 || y > 2200
                    ? Optional.empty()
                    : Optional.of(LocalDate.of(y, monthNumber(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int monthNumber(String month) {
        if (!isWord(month)) {
            return Integer.parseInt(month);
        }
        return Arrays.stream(Month.values())
                .filter(known -> known.name().startsWith(month.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    /** A time on its own (14:30, 2:30 PM, 1430), or at the end of a date. */
    static Optional<LocalTime> time(String cell) {
        if (cell.matches("\\d{1,4}")) {
            return time(Integer.parseInt(cell) / 100, Integer.parseInt(cell) % 100, 0, null);
        }
        Matcher clock = CLOCK_AT_END.matcher(cell);
        if (!clock.find()) {
            return Optional.empty();
        }
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        return time(Integer.parseInt(clock.group(1)), Integer.parseInt(clock.group(2)), second, clock.group(4));
    }

    private static Optional<LocalTime> time(int hour, int minute, int second, @Nullable String half) {
        if (hour > (half == null ? 23 : 12) || minute > 59 || second > 59) {
            return Optional.empty();
        }
        int hourOfDay = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        return Optional.of(LocalTime.of(hourOfDay, minute, second));
    }
}
