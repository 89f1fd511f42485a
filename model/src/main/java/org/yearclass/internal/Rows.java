package org.yearclass.internal;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.internal.Field.Kind;
import tech.tablesaw.api.Table;

/** Builds a table row by row: declare the columns, then {@link #add} rows. NaN is missing in any kind but text. */
public final class Rows {
    private final String name;
    private final List<String> columns = new ArrayList<>();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Object[]> rows = new ArrayList<>();

    public Rows(String name) {
        this.name = name;
    }

    /** A table for {@code Result.settings()}. */
    public static Rows settings() {
        return new Rows("settings").text("setting", "value");
    }

    public Rows text(String... names) {
        return declare(Kind.TEXT, names);
    }

    public Rows number(String... names) {
        return declare(Kind.NUMBER, names);
    }

    public Rows integer(String... names) {
        return declare(Kind.INTEGER, names);
    }

    public Rows flag(String... names) {
        return declare(Kind.BOOLEAN, names);
    }

    public Rows date(String... names) {
        return declare(Kind.DATE, names);
    }

    private Rows declare(Kind kind, String... names) {
        for (String column : names) {
            columns.add(column);
            kinds.add(kind);
        }
        return this;
    }

    public Rows add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalStateException(cells.length + " cells for the columns " + columns);
        }
        rows.add(cells);
        return this;
    }

    public Frame toFrame() {
        List<Field> fields = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            fields.add(field(c));
        }
        return new Frame(name, fields);
    }

    public Table toTable() {
        return toFrame().toTable();
    }

    private Field field(int c) {
        if (kinds.get(c) == Kind.TEXT) {
            return Field.text(
                    columns.get(c), rows.stream().map(row -> asText(row[c])).toArray(String[]::new));
        }
        double[] numbers =
                rows.stream().mapToDouble(row -> Field.encode(row[c])).toArray();
        return Field.of(columns.get(c), kinds.get(c), numbers);
    }

    private static String asText(Object cell) {
        return cell instanceof Double number ? Words.exact(number) : cell.toString();
    }
}
