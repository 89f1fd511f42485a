package org.yearclass.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import tech.tablesaw.api.Table;

/** An immutable, serialisable table, which a Tablesaw table is not. Column names ignore case, as Tablesaw's do. */
public record Frame(String name, List<Field> fields) implements Serializable {
    public Frame {
        fields = List.copyOf(fields);
    }

    public static Frame of(Table table) {
        return new Frame(
                table.name() == null ? "table" : table.name(),
                table.columns().stream().map(Field::of).toList());
    }

    public Table toTable() {
        Table table = Table.create(name);
        fields.forEach(field -> table.addColumns(field.toColumn()));
        return SourcedTable.of(table, List.of());
    }

    public int size() {
        return fields.isEmpty() ? 0 : fields.get(0).size();
    }

    public List<String> columnNames() {
        return fields.stream().map(Field::name).toList();
    }

    public Optional<Field> find(String column) {
        return fields.stream().filter(f -> f.name().equalsIgnoreCase(column)).findFirst();
    }

    public boolean has(String column) {
        return find(column).isPresent();
    }

    /** Whether the column is there and holds at least one value. */
    public boolean hasValues(String column) {
        return find(column)
                .filter(field -> IntStream.range(0, size()).anyMatch(row -> !field.isMissing(row)))
                .isPresent();
    }

    public Field field(String column) {
        return find(column)
                .orElseThrow(() -> new InputException("The " + name + " table has no column '" + column
                        + "'. Its columns are: " + String.join(", ", columnNames()) + "."));
    }

    /** The column's numbers; all NaN if it is absent. */
    public double[] numbers(String column) {
        if (!has(column)) {
            double[] missing = new double[size()];
            Arrays.fill(missing, Double.NaN);
            return missing;
        }
        Field field = field(column);
        Require.that(field.kind() != Field.Kind.TEXT, "Column '" + column + "' of " + name + " must hold numbers.");
        return field.numbers();
    }

    /** The column as text; all "" if it is absent. */
    public String[] labels(String column) {
        return find(column).map(Field::asText).orElseGet(() -> {
            String[] missing = new String[size()];
            Arrays.fill(missing, "");
            return missing;
        });
    }

    public Frame named(String newName) {
        return new Frame(newName, fields);
    }

    /** Adds the column, or replaces the one of that name in place. */
    public Frame with(Field field) {
        List<Field> changed = new ArrayList<>(fields);
        changed.replaceAll(old -> old.name().equalsIgnoreCase(field.name()) ? field : old);
        if (!has(field.name())) {
            changed.add(field);
        }
        return new Frame(name, changed);
    }

    /** Adds a column under its standard name too, and keeps it under the name that was released. */
    public Frame alsoAs(String column, String standardName) {
        return with(field(column).named(standardName));
    }

    /** Adds {@code interval_level}: the chance that the table's intervals are meant to hold the truth. */
    public Frame withIntervalLevel(double level) {
        return with(Field.of(
                "interval_level",
                Field.Kind.NUMBER,
                DoubleStream.generate(() -> level).limit(size()).toArray()));
    }

    /** Those of the columns that are present, in the order given. */
    public Frame select(List<String> columns) {
        return new Frame(
                name, columns.stream().flatMap(column -> find(column).stream()).toList());
    }

    public int[] rowsWhere(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).toArray();
    }

    public Frame where(IntPredicate test) {
        return at(rowsWhere(test));
    }

    public Frame at(int[] rows) {
        return new Frame(name, fields.stream().map(field -> field.at(rows)).toList());
    }
}
