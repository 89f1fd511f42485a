package org.yearclass.data.internal.assembly;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Keeps the rows that a user asked for, with the fish of the tows that are kept. */
final class ChosenRows {
    private ChosenRows() {}

    /** {@code columnOf} gives the standard name of a header in a source, or else the header. */
    static void keep(
            Map<Role, TypedTable> tables,
            String header,
            List<String> values,
            BinaryOperator<String> columnOf,
            Problems problems) {
        Set<String> wanted =
                values.stream().map(value -> value.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        Set<String> seen = new TreeSet<>();
        Set<String> droppedTows = new HashSet<>();
        tables.replaceAll((role, table) -> {
            String column = columnOf.apply(table.source(), header);
            if (!table.frame().has(column)) {
                return table;
            }
            String[] cells = table.frame().labels(column);
            String[] tow = table.frame().labels("tow");
            seen.addAll(Arrays.asList(cells));
            IntPredicate other = row -> !wanted.contains(cells[row].toLowerCase(Locale.ROOT));
            if (role == Role.TOWS) {
                IntStream.range(0, tow.length).filter(other).forEach(row -> droppedTows.add(tow[row]));
            }
            return table.without(
                    other,
                    ProblemKind.DATA_READ_AS,
                    header,
                    "Left out, as only " + header + " " + String.join(" or ", values) + " was asked for.",
                    problems);
        });
        Require.that(!seen.isEmpty(), "No table has a column '" + header + "'. Check its spelling.");
        Require.that(
                seen.stream().anyMatch(cell -> wanted.contains(cell.toLowerCase(Locale.ROOT))),
                "No row has " + header + " " + String.join(" or ", values) + ". Its values are " + Words.some(seen)
                        + ".");
        droppedTows.remove("");
        tables.replaceAll((role, table) -> {
            String[] tow = table.frame().labels("tow");
            return role == Role.TOWS || role == Role.COMMERCIAL
                    ? table
                    : table.where(row -> !droppedTows.contains(tow[row]));
        });
    }
}
