package org.yearclass.data.internal.columns;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Words;

/** What the values of a column say of its meaning, before its cells are read strictly. */
public final class ValueClues {
    private static final Pattern YEAR =
            Pattern.compile("((?:18|19|20|21)\\d\\d)(?:[.,]0+| ?\\*+| ?[-/\u2013_] ?(\\d\\d|\\d{4}))?");
    private static final Pattern CLASS = Pattern.compile(
            "[\\[(]?(?:>=?|\u2265)? ?(\\d{1,4}(?:[.,]\\d+)?) ?(?:\\+|(?:[-\u2013]|to|, |,(?=.*[\\])]$)) ?<?\\d{1,4}(?:[.,]\\d+)?[\\])]?)?");

    private ValueClues() {}

    /** A year, or a fishing year such as 2004/05, which is named by its end. NaN for anything else. */
    public static double year(String cell) {
        Matcher year = YEAR.matcher(cell);
        if (!year.matches()) {
            return Double.NaN;
        }
        int first = Integer.parseInt(year.group(1));
        if (year.group(2) == null) {
            return first;
        }
        return String.valueOf(first + 1).endsWith(year.group(2)) ? first + 1 : Double.NaN;
    }

    public static boolean isSplitYear(String cell) {
        return cell.length() > 6 && year(cell) > 0 && !cell.startsWith(Words.exact(year(cell)));
    }

    /** The start of a class such as 10-12, [10,12) or 14+. Any other cell is given back as it is. */
    public static String classStart(String cell) {
        if (NumberCells.isNumber(cell)) {
            return cell;
        }
        Matcher range = CLASS.matcher(cell.replaceFirst("^([\\[(][\\d.]+),", "$1-"));
        return range.matches() ? range.group(1) : cell;
    }

    /** Near enough to judge a column by: NaN where there is no number, or only a code for a missing one. */
    public static double[] numbers(String[] cells) {
        Map<String, Double> known = new HashMap<>();
        return Stream.of(cells)
                .mapToDouble(cell -> known.computeIfAbsent(cell, ValueClues::number))
                .toArray();
    }

    private static double number(String cell) {
        double value = NumberCells.loosely(classStart(cell));
        return NumberCells.isMissingCode(value) ? Double.NaN : value;
    }

    /** The share of the cells that are not missing which pass the test; NaN if all are missing. */
    public static double share(String[] cells, Predicate<String> test) {
        Map<String, Integer> counts = new HashMap<>();
        for (String cell : cells) {
            counts.merge(cell, 1, Integer::sum);
        }
        counts.keySet().removeIf(NumberCells::isMissing);
        double passing = counts.entrySet().stream()
                .filter(entry -> test.test(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
        return passing / counts.values().stream().mapToInt(n -> n).sum();
    }

    /** Whether the words are in the file's name or notes, or in at least this share of some column's cells. */
    static boolean speaksOf(TextGrid grid, Pattern words, double least) {
        return words.matcher(grid.source() + " " + grid.notes()).find()
                || grid.columns().stream().anyMatch(cells -> share(cells, words.asPredicate()) >= least);
    }

    public static boolean areYears(String[] cells) {
        return share(cells, cell -> year(cell) > 0) == 1;
    }

    /** Numbers of zero or more, apart from codes for missing ones. */
    public static boolean areAmounts(String[] cells) {
        return share(
                        cells,
                        cell -> NumberCells.loosely(cell) >= 0 || NumberCells.isMissingCode(NumberCells.loosely(cell)))
                == 1;
    }

    public static boolean areWhole(double[] values) {
        return DoubleStream.of(values).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    public static long distinct(String[] cells) {
        return Stream.of(cells)
                .distinct()
                .filter(cell -> !NumberCells.isMissing(cell))
                .count();
    }

    /** Whether nearly every value is one more than the last, as numbers that are given to fish are. */
    public static boolean isSerial(double[] values) {
        long rises = IntStream.range(1, values.length)
                .filter(row -> values[row] == values[row - 1] + 1)
                .count();
        return values.length >= 5 && rises >= 0.8 * (values.length - 1);
    }

    /** Whether the values climb or fall through evenly spaced classes, as in a tally and not in a list of fish. */
    public static boolean areClasses(double[] values) {
        Map<Long, Integer> steps = new HashMap<>();
        for (int row = 1; row < values.length; row++) {
            steps.merge(Math.round(1000 * (values[row] - values[row - 1])), 1, Integer::sum);
        }
        int repeats = steps.getOrDefault(0L, 0);
        steps.remove(0L);
        int commonest = steps.values().stream().mapToInt(n -> n).max().orElse(0);
        return commonest >= 2 && commonest >= 0.55 * (values.length - 1) && repeats <= 0.1 * values.length;
    }

    /** Of the values above zero, each standing for its weight. NaN if there are none. */
    public static double quantile(double[] values, double[] weights, double share) {
        Map<Double, Double> totals = new TreeMap<>();
        for (int row = 0; row < values.length; row++) {
            if (values[row] > 0 && Double.isFinite(values[row]) && weights[row] > 0) {
                totals.merge(values[row], weights[row], Double::sum);
            }
        }
        double left =
                share * totals.values().stream().mapToDouble(weight -> weight).sum();
        for (Map.Entry<Double, Double> entry : totals.entrySet()) {
            left -= entry.getValue();
            if (left <= 1e-9) {
                return entry.getKey();
            }
        }
        return Double.NaN;
    }

    public static double median(double[] values) {
        return quantile(values, ones(values.length), 0.5);
    }

    public static double[] ones(int size) {
        return DoubleStream.generate(() -> 1).limit(size).toArray();
    }
}
