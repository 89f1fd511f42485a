package org.yearclass.population.internal.spec;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.series.ModelSeries;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** A user's table for an assessment, read with errors that name the table, row and column. */
public final class InputRows {
    private final Frame frame;
    private final int[] rows;

    private InputRows(Frame frame, int[] rows) {
        this.frame = frame;
        this.rows = rows;
    }

    public static InputRows of(Table table) {
        return named(table, "", "");
    }

    /** Only the rows with this name in the column, if the table has it, or else the column of this name. */
    public static InputRows named(Table table, String column, String name) {
        ModelSeries chosen = ModelSeries.of(Frame.of(table), column, name);
        return new InputRows(chosen.frame(), chosen.rows());
    }

    public int size() {
        return rows.length;
    }

    public boolean has(String column) {
        return frame.has(column)
                && Arrays.stream(rows).anyMatch(row -> !frame.field(column).isMissing(row));
    }

    /** The first of these columns that has values. */
    public String firstOf(String... columns) {
        return Stream.of(columns)
                .filter(this::has)
                .findFirst()
                .orElseThrow(() -> new InputException("The " + frame.name()
                        + " table needs values in one of these columns: " + String.join(", ", columns) + "."));
    }

    public String place(int row) {
        // A file's own rows are numbered differently, as it has headers and perhaps titles.
        return frame.name()
                + (frame.name().contains(".") && !text("year", row).isEmpty()
                        ? ", year " + text("year", row)
                        : ", row " + (rows[row] + 1));
    }

    public String text(String column, int row) {
        return frame.has(column) ? frame.field(column).textAt(rows[row]).strip() : "";
    }

    public boolean flag(String column, int row) {
        String text = text(column, row).toLowerCase(Locale.ROOT);
        Require.that(
                text.matches("|true|false|yes|no|0|1"),
                place(row) + ": " + column + " must be true or false, not '" + text + "'.");
        return text.matches("true|yes|1");
    }

    public double number(String column, int row) {
        Field field = frame.field(column);
        String text = field.kind() == Field.Kind.TEXT ? text(column, row) : "";
        double value = field.kind() != Field.Kind.TEXT
                ? field.numbers()[rows[row]]
                : text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException(place(row) + ": " + column + " must be a number, not '" + text(column, row)
                    + "'. Correct it, or take the row out.");
        }
        return value;
    }

    public double numberOr(String column, int row, double otherwise) {
        return text(column, row).isEmpty() ? otherwise : number(column, row);
    }

    public int whole(String column, int row) {
        double value = number(column, row);
        Require.that(
                value == (int) value,
                place(row) + ": " + column + " must be a whole number, not " + Words.exact(value) + ".");
        return (int) value;
    }
}
