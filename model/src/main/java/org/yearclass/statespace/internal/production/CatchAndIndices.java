package org.yearclass.statespace.internal.production;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** The data of a production model, by year from the first catch. NaN is missing. */
public record CatchAndIndices(int firstYear, double[] catches, List<Index> indices, List<Warning> warnings)
        implements Serializable {
    private static final int FEWEST_YEARS = 5;
    private static final int FEWEST_VALUES = 3;
    private static final String CATCH = "(total)?(catch|catches|landings|yield)(t|tonnes|tons|mt)?";
    private static final String ERROR = "(.*[^a-z])?(cv|se|sd|stdev|lower|upper)([^a-z].*)?";

    /** It has one more year than the catches. */
    public record Index(String name, double[] values) implements Serializable {
        double[] known() {
            return Arrays.stream(values).filter(Double::isFinite).toArray();
        }
    }

    public int years() {
        return catches.length;
    }

    int lastYear() {
        return firstYear + years() - 1;
    }

    double largestCatch() {
        return Arrays.stream(catches).filter(Double::isFinite).max().orElseThrow();
    }

    public static CatchAndIndices of(Table table) {
        InputRows rows = InputRows.of(table);
        List<String> columns = new ArrayList<>(table.columnNames());
        String yearColumn = take(columns, "years?|yr").orElseThrow(() -> absent(table, "year"));
        String catchColumn = take(columns, CATCH).orElseThrow(() -> absent(table, "catch"));
        Warnings warnings = new Warnings().from(table);
        TreeMap<Integer, Integer> byYear = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int year = Require.between(rows.place(row) + ": the year", rows.whole(yearColumn, row), 1, 3000);
            Require.that(
                    byYear.put(year, row) == null,
                    rows.place(row) + " repeats the year " + year
                            + ". Give one row a year, with a column for each index.");
            Require.that(
                    !(number(rows, catchColumn, row) < 0),
                    rows.place(row) + ": the catch is negative. Correct it, or leave it blank if it is not known.");
        }
        int[] fished = byYear.keySet().stream()
                .filter(year -> number(rows, catchColumn, byYear.getOrDefault(year, 0)) >= 0)
                .mapToInt(year -> year)
                .toArray();
        Require.that(
                fished.length >= FEWEST_YEARS,
                table.name() + " has " + Words.count(fished.length, "year") + " of catches. The model needs at least "
                        + FEWEST_YEARS + ".");
        Columns reader = new Columns(rows, byYear, fished[0], fished[fished.length - 1], warnings);
        double[] catches = Arrays.copyOf(reader.values(catchColumn), reader.last - reader.first + 1);
        Require.that(Arrays.stream(catches).anyMatch(one -> one > 0), table.name() + " has no catch above zero.");
        if (!simple(catchColumn).matches(".*(t|tonnes|tons)")) {
            warnings.note(
                    "data_reading_assumed",
                    "The column '" + catchColumn + "' names no unit, so it is taken to be in tonnes. If it is in"
                            + " another, such as thousands of tonnes, so is every weight that is given here.");
        }
        List<Index> indices = reader.indices(columns, catches);
        Require.that(
                !indices.isEmpty(),
                table.name() + " has no index with " + FEWEST_VALUES
                        + " or more values above zero. Add a column for each index.");
        return new CatchAndIndices(reader.first, catches, indices, warnings.toList());
    }

    private static String simple(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Optional<String> take(List<String> columns, String pattern) {
        List<String> found = columns.stream()
                .filter(column -> simple(column).matches(pattern))
                .toList();
        Require.that(found.size() <= 1, "The columns " + Words.some(found) + " mean the same. Keep one of them.");
        columns.removeAll(found);
        return found.stream().findFirst();
    }

    private static InputException absent(Table table, String column) {
        return new InputException(table.name() + " has no column '" + column + "'. Its columns are: "
                + String.join(", ", table.columnNames()) + ". Rename the one that holds it.");
    }

    private static double number(InputRows rows, String column, int row) {
        return rows.text(column, row).equals("NA") ? Double.NaN : rows.numberOr(column, row, Double.NaN);
    }

    private record Columns(InputRows rows, TreeMap<Integer, Integer> byYear, int first, int last, Warnings warnings) {
        double[] values(String column) {
            return IntStream.rangeClosed(first, last + 1)
                    .mapToDouble(year ->
                            byYear.containsKey(year) ? number(rows, column, byYear.getOrDefault(year, 0)) : Double.NaN)
                    .toArray();
        }

        List<Index> indices(List<String> columns, double[] catches) {
            Optional<String> effort = take(columns, "effort.*");
            List<Index> indices = new ArrayList<>();
            for (String column : columns) {
                boolean numeric = IntStream.range(0, rows.size())
                        .anyMatch(row -> rows.text(column, row).matches("[-+]?[\\d.]+([eE].*)?"));
                if (!numeric || column.toLowerCase(Locale.ROOT).matches(ERROR) || countsRows(column)) {
                    warnings.warn("data_left_out", "The column '" + column + "' is not an index, and is not used.");
                } else {
                    Require.that(
                            !simple(column).matches("(catch|landings|discards)(?!.*(rate|per|index)).*"),
                            "The column '" + column
                                    + "' looks like a catch. Add it to the total catch, or if it is an index, rename it.");
                    add(column, values(column), indices);
                    tellOfYearsOutside(column);
                }
            }
            if (effort.isPresent() && indices.isEmpty()) {
                double[] efforts = values(effort.get());
                warnings.note("data_reading_assumed", "The index is the catch over the column '" + effort.get() + "'.");
                add(
                        "cpue",
                        IntStream.range(0, efforts.length)
                                .mapToDouble(y ->
                                        y < catches.length && efforts[y] > 0 ? catches[y] / efforts[y] : Double.NaN)
                                .toArray(),
                        indices);
            } else {
                effort.ifPresent(column -> warnings.note(
                        "data_left_out", "The column '" + column + "' is not used, as there is an index."));
            }
            return indices;
        }

        /** R and pandas write the rows' numbers as a first column. */
        private boolean countsRows(String column) {
            return IntStream.of(0, 1)
                    .anyMatch(start -> IntStream.range(0, rows.size())
                            .allMatch(row -> rows.text(column, row).equals(String.valueOf(start + row))));
        }

        private void tellOfYearsOutside(String column) {
            List<Integer> outside = byYear.keySet().stream()
                    .filter(year ->
                            (year < first || year > last + 1) && number(rows, column, byYear.getOrDefault(year, 0)) > 0)
                    .toList();
            if (!outside.isEmpty()) {
                warnings.warn(
                        "data_left_out",
                        column + " is left out in " + Words.some(outside) + ", which the catches do not reach.");
            }
        }

        private void add(String name, double[] values, List<Index> indices) {
            int unusable =
                    (int) Arrays.stream(values).filter(value -> value <= 0).count();
            if (unusable > 0) {
                warnings.warn(
                        "data_left_out",
                        name + " has " + Words.count(unusable, "value")
                                + " of zero or less. The model is of logs, so it takes those as missing.");
            }
            Index index = new Index(
                    name,
                    Arrays.stream(values)
                            .map(value -> value > 0 ? value : Double.NaN)
                            .toArray());
            if (index.known().length >= FEWEST_VALUES) {
                indices.add(index);
            } else {
                warnings.warn("data_left_out", name + " has under " + FEWEST_VALUES + " values, and is left out.");
            }
        }
    }
}
