package org.yearclass.data.internal.assembly;

import java.io.Serializable;
import java.time.Month;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.yearclass.data.Boundary;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** The tables inside {@link Samples}, and the operations that span them. */
public record SampleTables(Frame tows, Frame lengths, Frame ages, Frame weights, Frame commercial, Frame strata)
        implements Serializable {

    private SampleTables map(UnaryOperator<Frame> change) {
        return new SampleTables(
                change.apply(tows),
                change.apply(lengths),
                change.apply(ages),
                change.apply(weights),
                change.apply(commercial),
                strata);
    }

    /** Gives each dated row its fishing year, in place of the file's own only if {@code replace}. */
    public SampleTables withYears(Month start, boolean replace) {
        FishingYear calendar = new FishingYear(start);
        return map(frame -> {
            if (!frame.has("date")) {
                return frame;
            }
            double[] date = frame.numbers("date");
            double[] year = frame.numbers("year").clone();
            for (int row = 0; row < year.length; row++) {
                if (!Double.isNaN(date[row]) && (replace || Double.isNaN(year[row]))) {
                    year[row] = calendar.yearOf(date[row]);
                }
            }
            return frame.with(Field.of("year", Field.Kind.INTEGER, year));
        });
    }

    private double[] yearsOf(Frame frame) {
        return valuesOf(frame, "year");
    }

    /** A fish takes its tow's value, and its own only if its tow has none. */
    public double[] valuesOf(Frame frame, String column) {
        double[] own = frame.numbers(column);
        if (frame.name().equals(commercial.name())) {
            return own;
        }
        String[] names = tows.labels("tow");
        double[] values = tows.numbers(column);
        Map<String, Double> ofTow = new HashMap<>();
        IntStream.range(0, names.length)
                .filter(row -> !Double.isNaN(values[row]))
                .forEach(row -> ofTow.put(names[row], values[row]));
        String[] tow = frame.labels("tow");
        return IntStream.range(0, own.length)
                .mapToDouble(row -> ofTow.getOrDefault(tow[row], own[row]))
                .toArray();
    }

    public SampleTables inYears(int first, int last) {
        return map(frame -> {
            double[] year = yearsOf(frame);
            return frame.where(row -> year[row] >= first && year[row] <= last);
        });
    }

    public SampleTables inTows(Set<String> kept) {
        return map(frame -> {
            String[] tow = frame.labels("tow");
            return frame.name().equals(commercial.name()) ? frame : frame.where(row -> kept.contains(tow[row]));
        });
    }

    public SampleTables withAges(Frame others) {
        return new SampleTables(tows, lengths, others, weights, commercial, strata);
    }

    public SampleTables within(Boundary boundary, Problems problems) {
        SampleTables kept = inTows(
                new HashSet<>(Arrays.asList(inside(tows, boundary, problems).labels("tow"))));
        return new SampleTables(
                kept.tows, kept.lengths, kept.ages, kept.weights, inside(commercial, boundary, problems), strata);
    }

    private static Frame inside(Frame table, Boundary boundary, Problems problems) {
        double[] latitude = table.numbers("latitude");
        double[] longitude = table.numbers("longitude");
        int unplaced = table.rowsWhere(row -> Double.isNaN(latitude[row] + longitude[row])).length;
        Frame kept = table.where(row -> boundary.contains(latitude[row], longitude[row]));
        if (unplaced > 0) {
            problems.add(
                    ProblemKind.DATA_LEFT_OUT,
                    table.name(),
                    "",
                    "Left out by the boundary, for lack of a position: " + Words.count(unplaced, "tow") + ".");
        }
        if (kept.size() + unplaced < table.size()) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    table.name(),
                    "",
                    "Outside the boundary: " + Words.count(table.size() - kept.size() - unplaced, "tow") + ".");
        }
        return kept;
    }

    public Frame coverage() {
        Map<Double, double[]> byYear = new TreeMap<>();
        String[] tow = tows.labels("tow");
        Set<String> measured = new HashSet<>(Arrays.asList(lengths.labels("tow")));
        double[] hasLengths = Arrays.stream(tow)
                .mapToDouble(name -> measured.contains(name) ? 1 : 0)
                .toArray();
        double[] readings = ages.numbers("count");
        tally(byYear, 0, tows, new double[tows.size()], 1);
        tally(byYear, 1, tows, hasLengths, 0);
        tally(byYear, 2, lengths, lengths.numbers("count"), 0);
        tally(byYear, 3, ages, readings, 0);
        tally(byYear, 4, tows, tows.numbers("catch_kg"), 0);
        tally(byYear, 5, commercial, new double[commercial.size()], 1);
        tally(byYear, 6, commercial, commercial.numbers("catch_kg"), 0);
        Rows rows = new Rows("coverage")
                .integer("year", "tows", "tows_with_lengths")
                .number("fish_measured", "age_readings", "catch_kg")
                .integer("commercial_tows")
                .number("commercial_catch_kg");
        boolean weighed = tows.hasValues("catch_kg");
        byYear.forEach((year, n) -> rows.add(year, n[0], n[1], n[2], n[3], weighed ? n[4] : Double.NaN, n[5], n[6]));
        return rows.toFrame();
    }

    private void tally(Map<Double, double[]> byYear, int slot, Frame frame, double[] amounts, double eachRow) {
        double[] year = yearsOf(frame);
        for (int row = 0; row < year.length; row++) {
            double[] totals = byYear.computeIfAbsent(year[row], unused -> new double[7]);
            totals[slot] += eachRow + (Double.isNaN(amounts[row]) ? 0 : amounts[row]);
        }
    }
}
