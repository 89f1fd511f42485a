package org.yearclass.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.TimeColumn;
import tech.tablesaw.columns.Column;

/**
 * One column of a {@link Frame}. Text is in {@code labels} (missing is ""); every other kind is in {@code numbers}
 * (missing is NaN), dates as epoch days and times as seconds of the day. Nobody writes to the arrays.
 */
public record Field(String name, Kind kind, double[] numbers, String[] labels) implements Serializable {
    /** What a column holds. */
    public enum Kind {
        TEXT,
        NUMBER,
        INTEGER,
        BOOLEAN,
        DATE,
        TIME
    }

    public static Field text(String name, String[] labels) {
        return new Field(name, Kind.TEXT, new double[0], labels);
    }

    public static Field of(String name, Kind kind, double[] numbers) {
        return new Field(name, kind, numbers, new String[0]);
    }

    public static Field of(Column<?> column) {
        Kind kind = kindOf(column);
        if (kind == Kind.TEXT) {
            String[] labels = new String[column.size()];
            Arrays.setAll(labels, row -> column.isMissing(row) ? "" : column.getUnformattedString(row));
            return text(column.name(), labels);
        }
        double[] numbers = new double[column.size()];
        Arrays.setAll(numbers, row -> column.isMissing(row) ? Double.NaN : numberAt(column, row));
        return of(column.name(), kind, numbers);
    }

    private static double numberAt(Column<?> column, int row) {
        return column instanceof DoubleColumn doubles ? doubles.getDouble(row) : encode(column.get(row));
    }

    private static Kind kindOf(Column<?> column) {
        if (column instanceof BooleanColumn) {
            return Kind.BOOLEAN;
        } else if (column instanceof DateColumn) {
            return Kind.DATE;
        } else if (column instanceof TimeColumn) {
            return Kind.TIME;
        } else if (column.type().equals(ColumnType.LONG) || column instanceof DateTimeColumn) {
            // A long may be an identifier with more digits than a double holds.
            return Kind.TEXT;
        } else if (column instanceof IntColumn || column.type().equals(ColumnType.SHORT)) {
            return Kind.INTEGER;
        }
        return column instanceof NumericColumn<?> ? Kind.NUMBER : Kind.TEXT;
    }

    static double encode(Object value) {
        if (value instanceof LocalDate date) {
            return (double) date.toEpochDay();
        } else if (value instanceof LocalTime time) {
            return time.toSecondOfDay();
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof Float single) {
            // Widening 29.9f would give 29.899999618.
            return Double.parseDouble(single.toString());
        }
        return ((Number) value).doubleValue();
    }

    public int size() {
        return kind == Kind.TEXT ? labels.length : numbers.length;
    }

    public boolean isMissing(int row) {
        return kind == Kind.TEXT ? labels[row].isEmpty() : Double.isNaN(numbers[row]);
    }

    /** The cell in full and in no locale: ISO dates, plain decimals, "" if missing. */
    public String textAt(int row) {
        if (isMissing(row)) {
            return "";
        }
        return switch (kind) {
            case TEXT -> labels[row];
            case NUMBER, INTEGER -> Words.exact(numbers[row]);
            case BOOLEAN -> Boolean.toString(numbers[row] != 0);
            case DATE -> LocalDate.ofEpochDay((long) numbers[row]).toString();
            case TIME -> LocalTime.ofSecondOfDay((long) numbers[row]).toString();
        };
    }

    public String[] asText() {
        if (kind == Kind.TEXT) {
            return labels.clone();
        }
        String[] cells = new String[size()];
        Arrays.setAll(cells, this::textAt);
        return cells;
    }

    public Field named(String newName) {
        return new Field(newName, kind, numbers, labels);
    }

    public Field at(int[] rows) {
        return kind == Kind.TEXT
                ? text(name, Arrays.stream(rows).mapToObj(row -> labels[row]).toArray(String[]::new))
                : of(
                        name,
                        kind,
                        Arrays.stream(rows).mapToDouble(row -> numbers[row]).toArray());
    }

    Column<?> toColumn() {
        return switch (kind) {
            case TEXT -> StringColumn.create(name, labels);
            case NUMBER -> DoubleColumn.create(name, numbers.clone());
            case INTEGER -> fill(IntColumn.create(name), value -> (int) value);
            case BOOLEAN -> fill(BooleanColumn.create(name), value -> value != 0);
            case DATE -> fill(DateColumn.create(name), value -> LocalDate.ofEpochDay((long) value));
            case TIME -> fill(TimeColumn.create(name), value -> LocalTime.ofSecondOfDay((long) value));
        };
    }

    private <T> Column<T> fill(Column<T> column, DoubleFunction<T> decode) {
        for (double value : numbers) {
            if (Double.isNaN(value)) {
                column.appendMissing();
            } else {
                column.append(decode.apply(value));
            }
        }
        return column;
    }
}
