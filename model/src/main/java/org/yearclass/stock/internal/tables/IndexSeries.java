package org.yearclass.stock.internal.tables;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/**
 * An index of abundance.
 *
 * @param fleet the one whose selectivity it shares; empty if the table names none
 * @param time the share of the year that has passed when it is taken
 */
public record IndexSeries(String name, String fleet, double time, boolean inNumbers, NavigableMap<Integer, Point> years)
        implements Serializable {
    public static final double MID_YEAR = 0.5;

    /** One year's estimate. */
    public record Point(double value, double cv) implements Serializable {}

    static List<IndexSeries> read(Table table, Warnings warnings) {
        List<IndexSeries> all = new ArrayList<>();
        RowGroups.series(table, "series").forEach((name, rows) -> {
            String column = rows.firstOf("value", "index", "biomass_t");
            rows.firstOf("cv");
            List<Integer> own = RowGroups.all(rows);
            NavigableMap<Integer, Point> years = new TreeMap<>();
            RowGroups.byYear(rows, own).forEach((year, ofYear) -> {
                int row = RowGroups.only(rows, ofYear);
                if (rows.text(column, row).isEmpty()) {
                    warnings.note(
                            "years_ignored",
                            rows.place(row) + ": " + year + " has no " + column + ", and is left out.");
                } else {
                    years.put(
                            year,
                            new Point(
                                    Require.positive(rows.place(row) + ": " + column, rows.number(column, row)),
                                    Require.positive(rows.place(row) + ": cv", rows.number("cv", row))));
                }
            });
            DoubleSummaryStatistics times = own.stream()
                    .mapToDouble(row -> Require.between(
                            rows.place(row) + ": time, a share of the year,",
                            rows.numberOr("time", row, MID_YEAR),
                            0,
                            1))
                    .summaryStatistics();
            if (times.getMax() - times.getMin() > 0.1) {
                warnings.warn(
                        "data_reading_assumed",
                        "The time of index " + name + " varies between years, and its mean is used.");
            }
            String unit = same(rows, own, "unit").toLowerCase(Locale.ROOT);
            Require.that(
                    unit.matches("|biomass|numbers"),
                    rows.place(own.get(0)) + ": the unit must be biomass or numbers, not '" + unit + "'.");
            all.add(new IndexSeries(
                    name.isEmpty() ? "index" : name,
                    same(rows, own, "fishery"),
                    Math.min(1, times.getAverage()),
                    unit.equals("numbers"),
                    years));
        });
        return all;
    }

    private static String same(InputRows rows, List<Integer> own, String column) {
        String first = rows.text(column, own.get(0));
        own.forEach(row -> Require.that(
                rows.text(column, row).equalsIgnoreCase(first),
                rows.place(row) + ": an index has one " + column + ", which is '" + first
                        + "' in its first row. Give each its own series."));
        return first;
    }
}
