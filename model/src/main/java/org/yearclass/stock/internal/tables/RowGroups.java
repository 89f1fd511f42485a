package org.yearclass.stock.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.internal.Require;
import org.yearclass.population.internal.spec.InputRows;

/** Splits a table's rows by fleet or by year. */
final class RowGroups {
private RowGroups() {}

/** By the first of these columns that has values, in any letter case; under the empty name if none has. */
static Map<String, List<Integer>> byName(InputRows rows, String... columns) {
String column = Stream.of(columns).filter(rows::has).findFirst().orElse("");
Map<String, List<Integer>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
for (int row = 0; row < rows.size(); row++) {
String name = rows.text(column, row);
Require.that(column.isEmpty() || column.equals("sex") || !name.isEmpty(), rows.place(row) + " has no " + column + ", but other rows do. Fill it in.");
groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(row); }
return groups; }

static Map<Integer, List<Integer>> byYear(InputRows rows, List<Integer> some) {
return some.stream().collect(Collectors.groupingBy(row -> rows.whole("year", row), TreeMap::new, Collectors.toList())); }

/** The one row of a year. */
static int only(InputRows rows, List<Integer> ofYear) {
Require.that(ofYear.size() == 1, rows.place(ofYear.get(ofYear.size() - 1)) + " repeats the year of an earlier row. Keep one, or name each one's fleet or series.");
return ofYear.get(0); }
}
