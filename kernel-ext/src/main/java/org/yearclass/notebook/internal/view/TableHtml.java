package org.yearclass.notebook.internal.view;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.internal.Words;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as HTML: its first and last rows, with numbers rounded for reading. */
final class TableHtml {
    static final int USUAL_ROWS = 24;

    private static final int MOST_COLUMNS = 40;
    private static final int LONGEST_CELL = 300;
    private static final int DIGITS = 4;

    private TableHtml() {}

    static String of(Table table, int mostRows) {
        List<Column<?>> columns = table.columns().stream().limit(MOST_COLUMNS).toList();
        int rows = table.rowCount();
        int tail = rows > mostRows ? mostRows / 4 : 0;
        int head = Math.min(rows, mostRows) - tail;
        StringBuilder html = new StringBuilder("<div style=\"overflow-x:auto\"><table style=\"margin-left:0\"><thead>");
        row(html, "th", columns, Column::name);
        html.append("</thead><tbody>");
        IntStream.range(0, head).forEach(row -> row(html, "td", columns, column -> cell(column, row)));
        if (rows > mostRows) {
            row(html, "td", columns, column -> "…");
        }
        IntStream.range(rows - tail, rows).forEach(row -> row(html, "td", columns, column -> cell(column, row)));
        html.append("</tbody></table></div>");
        if (rows > mostRows || rows == 0 || columns.size() < table.columnCount()) {
            html.append("<p><small>")
                    .append(Words.count(rows, "row") + (rows > mostRows ? " (" + mostRows + " shown), " : ", "))
                    .append(Words.count(table.columnCount(), "column"))
                    .append(columns.size() < table.columnCount() ? " (" + MOST_COLUMNS + " shown)" : "")
                    .append("</small></p>");
        }
        return html.toString();
    }

    private static void row(StringBuilder html, String tag, List<Column<?>> columns, Function<Column<?>, String> cell) {
        html.append("<tr>");
        for (Column<?> column : columns) {
            String text = cell.apply(column);
            html.append("<" + tag + " style=\"text-align:" + (column instanceof NumericColumn<?> ? "right" : "left")
                            + "\">")
                    .append(Html.escape(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text))
                    .append("</" + tag + ">");
        }
        html.append("</tr>");
    }

    private static String cell(Column<?> column, int row) {
        if (column.isMissing(row)) {
            return "";
        } else if (column.type().equals(ColumnType.DOUBLE) || column.type().equals(ColumnType.FLOAT)) {
            double value = ((NumericColumn<?>) column).getDouble(row);
            return Words.rounded(value, Math.abs(value) >= 100 ? DIGITS + 2 : DIGITS);
        }
        return String.valueOf(column.get(row));
    }
}
