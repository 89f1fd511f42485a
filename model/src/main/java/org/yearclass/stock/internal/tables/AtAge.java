package org.yearclass.stock.internal.tables;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.population.Value;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** Weights or shares that are mature, for each age from the first. A table with no years has the one year 0. */
public record AtAge(int firstAge, NavigableMap<Integer, List<Double>> years) implements Serializable {
    private static final int RECENT_YEARS = 5;

    static AtAge read(Table table, String column, double highest) {
        InputRows rows = InputRows.of(table);
        String spellings = "(mean)?" + StandardColumn.simplify(column) + "(kg)?";
        String values = table.columnNames().stream()
                .filter(name -> StandardColumn.simplify(name).matches(spellings) && rows.has(name))
                .findFirst()
                .orElseGet(() -> rows.firstOf(column, "value"));
        Map<Integer, NavigableMap<Integer, Double>> found = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Double earlier = found.computeIfAbsent(
                            rows.has("year") ? rows.whole("year", row) : 0, unused -> new TreeMap<>())
                    .put(
                            Require.between(rows.place(row) + ": age", rows.whole("age", row), 0, 200),
                            Require.between(rows.place(row) + ": " + values, rows.number(values, row), 0, highest));
            Require.that(earlier == null, rows.place(row) + " repeats an earlier row's year and age. Keep one.");
        }
        int firstAge =
                found.values().stream().mapToInt(NavigableMap::firstKey).min().orElseThrow();
        NavigableMap<Integer, List<Double>> years = new TreeMap<>();
        found.forEach((year, ages) -> {
            Require.that(
                    ages.size() == ages.lastKey() - firstAge + 1,
                    "The " + Frame.of(table).name() + " table needs a row for every age from " + firstAge + " to "
                            + ages.lastKey() + (year == 0 ? "." : " in " + year + "."));
            years.put(year, List.copyOf(ages.values()));
        });
        return new AtAge(firstAge, years);
    }

    /** Older fish have the last age's. A year with no rows has the one before it, or else the first. The future has the mean of the last five years, unless it is given. */
    public Value toValue(int lastYear) {
        Map<Integer, Value> values = new TreeMap<>();
        years.forEach((year, ages) -> values.put(
                year, Value.byAge(firstAge, ages.stream().map(Value::of).toList())));
        List<List<Double>> recent = List.copyOf(
                years.subMap(lastYear - RECENT_YEARS, false, lastYear, true).values());
        if (recent.size() > 1) {
            values.putIfAbsent(
                    lastYear + 1,
                    Value.byAge(
                            firstAge,
                            IntStream.range(
                                            0,
                                            recent.stream()
                                                    .mapToInt(List::size)
                                                    .max()
                                                    .orElseThrow())
                                    .mapToDouble(a -> recent.stream()
                                            .mapToDouble(ages -> ages.get(Math.min(a, ages.size() - 1)))
                                            .average()
                                            .orElseThrow())
                                    .toArray()));
        }
        return values.size() == 1 ? values.values().iterator().next() : Value.byYear(values);
    }
}
