package org.yearclass.composition.internal.ages;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.internal.Birthday;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.data.internal.Readings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * Age readings in the terms of their fishing year: year class = year - offset - age. The offset makes the age the one
 * that most fish were read as, so a fish caught on the other side of its birthday stays with its year class.
 * {@code fish.count()} is halved for an otolith read twice. {@code year} is 0 where there is none.
 */
public record AgedRows(
        FishRows fish, int[] otolith, int[] year, int[] age, int offset, int firstAge, int ages, boolean plusGroup) {
    /** With no birthday, fish get older as the fishing year starts. */
    public static AgedRows of(Sampled sampled, Frame table, @Nullable Birthday birthday) {
        Require.that(table.size() > 0, "These samples have no ages.");
        FishRows rows = FishRows.of(table, sampled.tows);
        int[] year = years(sampled.inherited(table, rows, "year"));
        int[] offsets = offsets(sampled, birthday, year, sampled.inherited(table, rows, "date"));
        int offset = commonest(offsets, sampled.calendar, birthday);
        double[] read = table.numbers("age");
        int[] age = IntStream.range(0, year.length)
                .map(row -> (int) read[row] + (offsets[row] == Integer.MIN_VALUE ? 0 : offsets[row] - offset))
                .toArray();
        double[] plus = table.numbers("plus_group");
        var plusAge = IntStream.range(0, age.length)
                .filter(row -> plus[row] > 0)
                .map(row -> age[row])
                .min();
        Arrays.setAll(age, row -> Math.min(age[row], plusAge.orElse(Integer.MAX_VALUE)));
        IntSummaryStatistics range = Arrays.stream(age).summaryStatistics();
        FishRows shared = new FishRows(rows.tow(), rows.sex(), rows.lengthCm(), Readings.fishOf(table));
        return new AgedRows(
                shared,
                Readings.otolithOf(table),
                year,
                age,
                offset,
                range.getMin(),
                range.getMax() - range.getMin() + 1,
                plusAge.isPresent());
    }

    public static int[] years(double[] values) {
        return Arrays.stream(values)
                .mapToInt(year -> Double.isNaN(year) ? AgeLayout.NO_YEAR : (int) year)
                .toArray();
    }

    private static int[] offsets(Sampled sampled, @Nullable Birthday birthday, int[] year, double[] day) {
        int[] offsets = IntStream.range(0, year.length)
                .map(row -> birthday == null || Double.isNaN(day[row])
                        ? Integer.MIN_VALUE
                        : year[row] - birthday.youngestClassOn(day[row]))
                .toArray();
        long undated = Arrays.stream(day).filter(Double::isNaN).count();
        if (birthday != null && undated > 0) {
            sampled.warnings.warn(
                    "birthday_assumed",
                    "With no date, " + Words.count((double) undated, "age reading is", "age readings are")
                            + " taken to be on the usual side of the birthday.");
        }
        return offsets;
    }

    private static int commonest(int[] offsets, FishingYear calendar, @Nullable Birthday birthday) {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(offsets)
                .filter(offset -> offset != Integer.MIN_VALUE)
                .forEach(offset -> counts.merge(offset, 1, Integer::sum));
        int anyYear = 2001;
        LocalDate start = calendar.firstDay(anyYear);
        int atMidYear =
                anyYear - (birthday == null ? start.getYear() : birthday.youngestClassOn(start.toEpochDay() + 182.0));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(atMidYear);
    }
}
