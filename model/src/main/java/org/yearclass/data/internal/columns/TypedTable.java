package org.yearclass.data.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher.Match;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** A table in standard columns that still knows which row of which file each row came from. */
public record TypedTable(String source, Frame frame, int[] rowNumbers) {

    public static TypedTable empty() {
        return new TypedTable("", new Frame("", List.of()), new int[0]);
    }

    /** An empty table of how columns were read. */
    public static Rows newMapping() {
        return new Rows("columns").text("source", "header", "column", "read_as", "unit", "to_change");
    }

    /** Adds a row to {@code mapping} for each column read. */
    public static TypedTable of(
            TextGrid grid, Role role, ColumnMatcher matcher, ImportOptions options, Problems problems, Rows mapping) {
        Map<StandardColumn, Match> matches = matcher.match(grid, role);
        Set<Integer> matched = matches.values().stream().map(Match::index).collect(Collectors.toSet());
        CellReader reader = new CellReader(
                grid, NumberCells.of(grid, possibleNumbers(grid, matches), options.decimalMark), options, problems);
        Frame frame = new Frame(grid.source(), List.of());
        for (Match match : matches.values()) {
            List<Field> fields = reader.standard(match);
            for (Field field : fields) {
                frame = frame.with(field);
            }
            StandardColumn.Synonym synonym = match.synonym();
            String factor = synonym.factor().equals("1") ? "" : " \u00d7 " + synonym.factor();
            mapping.add(
                    grid.source(),
                    match.header(),
                    fields.get(0).name(),
                    Words.of(fields.get(0).kind()) + factor,
                    synonym.column().unit(),
                    otherReading(match).call().substring(1));
            if (!synonym.assumedUnit().isEmpty()) {
                String message = "'" + match.header() + "' gives no unit and is read as " + synonym.assumedUnit() + ".";
                problems.add(ProblemKind.DATA_READ_AS, grid.source(), match.header(), message);
            }
        }
        for (Match other : matcher.convertedLengths(grid, role)) {
            double[] converted = reader.standard(other).get(0).numbers();
            double[] length = frame.numbers("length_cm").clone();
            Arrays.setAll(length, row -> Double.isNaN(length[row]) ? converted[row] : length[row]);
            frame = frame.with(Field.of("length_cm", Field.Kind.NUMBER, length));
        }
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            if (!matched.contains(c)) {
                Field covariate = reader.covariate(c, freeName(header, frame));
                frame = frame.with(covariate);
                String likely = covariate.kind() == Field.Kind.TEXT
                        ? "stratum"
                        : role.columns().contains(StandardColumn.COUNT) ? "count" : "effort";
                mapping.add(
                        grid.source(),
                        header,
                        covariate.name(),
                        "covariate, " + Words.of(covariate.kind()),
                        "",
                        Remedy.column(header, likely).call().substring(1));
            }
        }
        for (Match match : matches.values()) {
            // A script may name a column whose meaning was only guessed by its own header.
            if (match.synonym().isGuess()
                    && match.synonym().column() != StandardColumn.RAISING_FACTOR
                    && freeName(match.header(), frame).equals(match.header())
                    && !matcher.meaning(match.header(), role)
                            .filter(usual -> !usual.isGuess())
                            .isPresent()) {
                frame = frame.with(reader.covariate(match.index(), match.header()));
            }
        }
        return new TypedTable(grid.source(), frame, grid.rowNumbers());
    }

    /** The likeliest other way to read a column. */
    private static Remedy otherReading(Match match) {
        boolean standardUnit = match.synonym().factor().equals("1");
        return switch (match.synonym().column()) {
            case LENGTH_CM -> Remedy.column(match.header(), standardUnit ? "length_mm" : "length_cm");
            case WEIGHT_KG -> Remedy.column(match.header(), standardUnit ? "weight_g" : "weight_kg");
            case CATCH_KG -> Remedy.column(match.header(), standardUnit ? "catch_t" : "catch_kg");
            default -> Remedy.covariate(match.header());
        };
    }

    private static List<String[]> possibleNumbers(TextGrid grid, Map<StandardColumn, Match> matches) {
        List<String[]> columns = new ArrayList<>(grid.columns());
        matches.forEach((column, match) -> {
            if (column.type == StandardColumn.Type.LABEL) {
                columns.remove(grid.columns().get(match.index()));
            }
        });
        return columns;
    }

    /** A covariate may not take the name of a standard column, or methods would read it as one. */
    private static String freeName(String header, Frame frame) {
        boolean reserved = Role.INDIVIDUALS.columns().stream()
                .anyMatch(column -> column.columnName().equalsIgnoreCase(header));
        String name = reserved ? header + "_2" : header;
        for (int suffix = 2; frame.has(name); suffix++) {
            name = header + "_" + suffix;
        }
        return name;
    }

    public int size() {
        return rowNumbers.length;
    }

    public boolean isAbsent() {
        return source.isEmpty();
    }

    public TypedTable with(Frame changed) {
        return new TypedTable(source, changed, rowNumbers);
    }

    public TypedTable where(IntPredicate test) {
        int[] rows = IntStream.range(0, size()).filter(test).toArray();
        return rows.length == size()
                ? this
                : new TypedTable(
                        source,
                        frame.at(rows),
                        Arrays.stream(rows).map(row -> rowNumbers[row]).toArray());
    }

    public List<Integer> rowNumbersWhere(IntPredicate test) {
        return IntStream.range(0, size())
                .filter(test)
                .mapToObj(row -> rowNumbers[row])
                .distinct()
                .toList();
    }

    /** Leaves out the rows that pass the test, and says so. */
    public TypedTable without(IntPredicate test, ProblemKind kind, String column, String message, Problems problems) {
        problems.addAt(kind, source, column, "row", rowNumbersWhere(test), message);
        return where(test.negate());
    }
}
