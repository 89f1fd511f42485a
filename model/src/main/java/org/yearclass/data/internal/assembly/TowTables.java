package org.yearclass.data.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.checks.SampleChecks;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Makes the tows table hold exactly one row for each tow, with its catch. */
final class TowTables {
    private static final List<String> CATCH_COLUMNS = List.of("catch_kg", "catch_number");

    private TowTables() {}

    /** Where tow numbers start again on each trip, year, date or site, a tow is known as trip/tow or the like in every table. */
    static void qualifyNames(Map<Role, TypedTable> tables, Problems problems) {
        List<Role> withTows = tables.entrySet().stream()
                .filter(entry -> entry.getKey() != Role.COMMERCIAL
                        && entry.getValue().frame().has("tow"))
                .map(Map.Entry::getKey)
                .toList();
        for (String column : List.of("trip", "year", "date", "site")) {
            List<TypedTable> named = withTows.stream()
                    .map(role -> tables.getOrDefault(role, TypedTable.empty()))
                    .toList();
            // A table that lists the tows says whether they reuse names. A fish's own date may be that of its reading.
            List<TypedTable> deciding =
                    !column.equals("trip") && withTows.contains(Role.TOWS) ? named.subList(0, 1) : named;
            if (named.stream().allMatch(table -> table.frame().has(column)) && reusesNames(deciding, column)) {
                problems.add(
                        column.matches("trip|year") ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                        "all tables",
                        "tow",
                        "One tow name has several " + column + "s, so each tow is named " + column + "/tow.");
                withTows.forEach(role -> tables.computeIfPresent(role, (unused, table) -> qualified(table, column)));
            }
        }
    }

    private static boolean reusesNames(List<TypedTable> tables, String column) {
        Map<String, String> ofTow = new HashMap<>();
        for (TypedTable table : tables) {
            String[] tow = table.frame().labels("tow");
            String[] value = table.frame().labels(column);
            for (int row = 0; row < tow.length; row++) {
                String earlier =
                        tow[row].isEmpty() || value[row].isEmpty() ? null : ofTow.putIfAbsent(tow[row], value[row]);
                if (earlier != null && !earlier.equals(value[row])) {
                    return true;
                }
            }
        }
        return false;
    }

    private static TypedTable qualified(TypedTable table, String column) {
        String[] tow = table.frame().labels("tow");
        String[] value = table.frame().labels(column);
        Map<String, String> shared = new HashMap<>();
        Arrays.setAll(
                tow,
                row -> tow[row].isEmpty() ? "" : shared.computeIfAbsent(value[row] + "/" + tow[row], name -> name));
        return table.with(table.frame().with(Field.text("tow", tow)));
    }

    /** A weight of fish with a count of none means that they were not counted. */
    static TypedTable withUncountedCatches(TypedTable tows, Problems problems) {
        double[] kg = tows.frame().numbers("catch_kg");
        double[] number = tows.frame().numbers("catch_number").clone();
        String[] names = tows.frame().labels("tow");
        int[] uncounted = tows.frame().rowsWhere(row -> kg[row] > 0 && number[row] == 0);
        IntStream.of(uncounted).forEach(row -> number[row] = Double.NaN);
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                tows.source(),
                "catch_number",
                "tow",
                IntStream.of(uncounted)
                        .mapToObj(row -> names[row] + " with " + Words.rounded(kg[row], 4) + " kg")
                        .toList(),
                "A catch weight but no fish, so the number is taken as unknown.");
        return uncounted.length == 0
                ? tows
                : tows.with(tows.frame().with(Field.of("catch_number", Kind.NUMBER, number)));
    }

    /** The tows that the fish tables name, with their tow columns, from the first such table. */
    static TypedTable fromFishRows(TypedTable... fishTables) {
        for (TypedTable fish : fishTables) {
            if (fish.frame().has("tow")) {
                TypedTable first = oneRowEach(fish);
                List<String> columns = new ArrayList<>();
                Role.TOWS.columns().forEach(column -> columns.add(column.columnName()));
                columns.remove("species");
                for (Field field : fish.frame().fields()) {
                    if (isCovariate(field) && firstConflict(fish, field) < 0) {
                        columns.add(field.name());
                    }
                }
                return first.with(first.frame().select(columns));
            }
        }
        return TypedTable.empty();
    }

    private static boolean isCovariate(Field field) {
        return !field.name().matches("plus_group|exact_age")
                && Arrays.stream(StandardColumn.values())
                        .noneMatch(column -> column.columnName().equals(field.name()));
    }

    /** The first row whose value differs from an earlier one of its tow, or -1. */
    private static int firstConflict(TypedTable fish, Field field) {
        String[] tow = fish.frame().labels("tow");
        Map<String, String> valueOfTow = new HashMap<>();
        for (int row = 0; row < tow.length; row++) {
            if (!tow[row].isEmpty() && !field.isMissing(row)) {
                String earlier = valueOfTow.putIfAbsent(tow[row], field.textAt(row));
                if (earlier != null && !earlier.equals(field.textAt(row))) {
                    return row;
                }
            }
        }
        return -1;
    }

    /** Checks that a tow's rows agree, and takes its catch from the rows of the chosen species. */
    static TypedTable withColumnsOfFishRows(
            TypedTable tows, TypedTable fish, UnaryOperator<String> headerOf, Problems problems) {
        if (!fish.frame().has("tow")) {
            return tows;
        }
        String[] tow = fish.frame().labels("tow");
        for (String column : tows.frame().columnNames()) {
            Field field = fish.frame().field(column);
            int row = firstConflict(fish, field);
            if (row >= 0) {
                throw Remedy.covariate(headerOf.apply(column))
                        .refusing(fish.source() + ", row " + fish.rowNumbers()[row] + ", column '" + column
                                + "': '" + field.textAt(row) + "' differs from earlier rows of tow " + tow[row]
                                + ". Correct it, give each tow its own name, or set the column aside.");
            }
        }
        if (CATCH_COLUMNS.stream().noneMatch(fish.frame()::has)) {
            return tows;
        }
        return joinCatches(tows, oneRowEach(fish), problems);
    }

    /** A row for each tow, with the first value that any of its rows gives in each column. */
    private static TypedTable oneRowEach(TypedTable fish) {
        String[] tow = fish.frame().labels("tow");
        Set<String> seen = new HashSet<>();
        int[] firstRows = fish.frame().rowsWhere(row -> !tow[row].isEmpty() && seen.add(tow[row]));
        List<Field> fields = new ArrayList<>();
        for (Field field : fish.frame().fields()) {
            Map<String, Integer> filled = new HashMap<>();
            Arrays.stream(fish.frame().rowsWhere(row -> !field.isMissing(row)))
                    .forEach(row -> filled.putIfAbsent(tow[row], row));
            fields.add(field.at(Arrays.stream(firstRows)
                    .map(row -> filled.getOrDefault(tow[row], row))
                    .toArray()));
        }
        return new TypedTable(
                fish.source(),
                new Frame(fish.frame().name(), fields),
                Arrays.stream(firstRows).map(row -> fish.rowNumbers()[row]).toArray());
    }

    /** In a tows table with a row for each species caught, a tow with no row for ours is a zero catch. */
    static TypedTable ofOneSpecies(TypedTable table, boolean[] otherSpecies, Problems problems) {
        String[] tow = table.frame().labels("tow");
        Set<String> seen = new HashSet<>();
        TypedTable tows = table.where(row -> seen.add(tow[row]));
        List<String> columns = new ArrayList<>(tows.frame().columnNames());
        columns.remove("species");
        // Covariates that differ between a tow's rows describe a species, and the first row may be another's.
        List<String> bySpecies = table.frame().fields().stream()
                .filter(field -> isCovariate(field) && firstConflict(table, field) >= 0)
                .map(Field::name)
                .toList();
        columns.removeAll(bySpecies);
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                table.source(),
                "",
                "column",
                bySpecies,
                "Left out: they differ within a tow.");
        return joinCatches(tows.with(tows.frame().select(columns)), table.where(row -> !otherSpecies[row]), problems);
    }

    static void requireDistinct(TypedTable table, String column) {
        String[] names = table.frame().labels(column);
        Map<String, Integer> firstRow = new HashMap<>();
        for (int row = 0; row < names.length; row++) {
            String place = table.source() + ", row " + table.rowNumbers()[row] + ", column '" + column + "': ";
            Require.that(!names[row].isEmpty(), place + "the name is empty. Give one, or remove the row.");
            Integer earlier = firstRow.putIfAbsent(names[row], table.rowNumbers()[row]);
            Require.that(
                    earlier == null,
                    place + "'" + names[row] + "' is also in row " + earlier + ". Give each " + column
                            + " one row and its own name.");
        }
    }

    static TypedTable withCatches(TypedTable tows, TypedTable catches, Problems problems) {
        if (catches.isAbsent()) {
            return tows;
        }
        Require.that(
                catches.frame().has("tow") && !tows.isAbsent(),
                catches.source() + " needs a tow column, and a tows table that lists every tow, empty ones too.");
        for (String column : CATCH_COLUMNS) {
            Require.that(
                    !(tows.frame().has(column) && catches.frame().has(column)),
                    "Both " + tows.source() + " and " + catches.source() + " give " + column + ". Remove one.");
        }
        return joinCatches(tows, catches, problems);
    }

    /** Sums the rows of each tow. A blank makes the sum unknown; no row at all makes it zero. */
    private static TypedTable joinCatches(TypedTable tows, TypedTable catches, Problems problems) {
        String[] tow = tows.frame().labels("tow");
        String[] towOfCatch = catches.frame().labels("tow");
        Frame frame = tows.frame();
        for (String column : CATCH_COLUMNS) {
            if (catches.frame().has(column)) {
                double[] amounts = catches.frame().numbers(column);
                Map<String, Double> totals = new LinkedHashMap<>();
                IntStream.range(0, amounts.length)
                        .forEach(row -> totals.merge(towOfCatch[row], amounts[row], Double::sum));
                double[] byTow = Arrays.stream(tow)
                        .mapToDouble(name -> totals.getOrDefault(name, 0.0))
                        .toArray();
                frame = frame.with(Field.of(column, Kind.NUMBER, byTow));
            }
        }
        problems.addAt(
                ProblemKind.DATA_READ_AS,
                catches.source(),
                "tow",
                "tow",
                SampleChecks.absentFrom(towOfCatch, tow),
                "No catch row: zero catch.");
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                catches.source(),
                "tow",
                "tow",
                SampleChecks.absentFrom(tow, towOfCatch),
                "Catches of tows that are not in the tows table are left out.");
        return tows.with(frame);
    }
}
