package org.yearclass.data.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.checks.SampleChecks;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;

/** Makes the tows table hold exactly one row for each tow, with its catch. */
final class TowTables {
    private static final List<String> CATCH_COLUMNS = List.of("catch_kg", "catch_number");

    private TowTables() {}

    /** Where tow numbers start again on each trip, a tow is known as trip/tow in every table. */
    static void qualifyByTrip(Map<Role, TypedTable> tables, Problems problems) {
        List<Role> withTows = tables.entrySet().stream()
                .filter(entry -> entry.getKey() != Role.COMMERCIAL
                        && entry.getValue().frame().has("tow"))
                .map(Map.Entry::getKey)
                .toList();
        Map<String, String> tripOfTow = new HashMap<>();
        boolean reused = false;
        for (Role role : withTows) {
            Frame frame = tables.getOrDefault(role, TypedTable.empty()).frame();
            if (!frame.has("trip")) {
                return;
            }
            String[] tow = frame.labels("tow");
            String[] trip = frame.labels("trip");
            for (int row = 0; row < tow.length; row++) {
                if (!tow[row].isEmpty() && !trip[row].isEmpty()) {
                    String earlier = tripOfTow.putIfAbsent(tow[row], trip[row]);
                    reused |= earlier != null && !earlier.equals(trip[row]);
                }
            }
        }
        if (reused) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    "all tables",
                    "tow",
                    "Trips reuse tow names, so each tow is named trip/tow.");
            withTows.forEach(role -> tables.computeIfPresent(role, (unused, table) -> qualified(table)));
        }
    }

    private static TypedTable qualified(TypedTable table) {
        String[] tow = table.frame().labels("tow");
        String[] trip = table.frame().labels("trip");
        Arrays.setAll(tow, row -> tow[row].isEmpty() ? "" : trip[row] + "/" + tow[row]);
        return table.with(table.frame().with(Field.text("tow", tow)));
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
        return !field.name().equals("plus_group")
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
    static TypedTable withColumnsOfFishRows(TypedTable tows, TypedTable fish, Problems problems) {
        if (!fish.frame().has("tow")) {
            return tows;
        }
        String[] tow = fish.frame().labels("tow");
        for (String column : tows.frame().columnNames()) {
            Field field = fish.frame().field(column);
            int row = firstConflict(fish, field);
            if (row >= 0) {
                throw new InputException(fish.source() + ", row " + fish.rowNumbers()[row] + ", column '" + column
                        + "': '" + field.textAt(row) + "' differs from earlier rows of tow " + tow[row]
                        + ". Correct it, or give each tow its own name.");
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
