package org.yearclass.stock.internal.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.series.ModelSeries;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** Splits a table's rows by fleet or by year. */
final class RowGroups {
    private RowGroups() {}

    /** By the first of these columns that has values, in any letter case; under the empty name if none has. */
    static Map<String, List<Integer>> byName(InputRows rows, String... columns) {
        String column = Stream.of(columns).filter(rows::has).findFirst().orElse("");
        Map<String, List<Integer>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int row = 0; row < rows.size(); row++) {
            String name = rows.text(column, row);
            Require.that(
                    column.isEmpty() || column.equals("sex") || !name.isEmpty(),
                    rows.place(row) + " has no " + column + ", but other rows do. Fill it in.");
            groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    static Map<Integer, List<Integer>> byYear(InputRows rows, List<Integer> some) {
        return some.stream()
                .collect(Collectors.groupingBy(row -> rows.whole("year", row), TreeMap::new, Collectors.toList()));
    }

    /** The one row of a year. */
    static int only(InputRows rows, List<Integer> ofYear) {
        Require.that(
                ofYear.size() == 1,
                rows.place(ofYear.get(ofYear.size() - 1))
                        + " repeats the year of an earlier row. Keep one, or name each one's fleet or series.");
        return ofYear.get(0);
    }

    /** Each fishery's or series' own rows, from a long table or from one with a column for each. */
    static Map<String, InputRows> series(Table table, String column) {
        Frame given = Frame.of(table);
        Frame frame = given.has("fleet") && !given.has("fishery") ? given.alsoAs("fleet", "fishery") : given;
        Table standard = frame.toTable();
        InputRows all = InputRows.of(standard);
        Collection<String> names = all.has(column) || all.has("fishery")
                ? byName(all, column, "fishery").keySet()
                : ModelSeries.names(frame, column);
        Map<String, InputRows> series = new LinkedHashMap<>();
        (names.isEmpty() ? List.of("") : names)
                .forEach(name -> series.put(name, InputRows.named(standard, column, name)));
        return series;
    }

    static List<Integer> all(InputRows rows) {
        return IntStream.range(0, rows.size()).boxed().toList();
    }
}
