package org.yearclass.data.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;

/**
 * A table as trimmed text, before any cell is given a meaning. {@code rowNumbers} are those a spreadsheet would show.
 * {@code separator} is {@link #FROM_TABLE} if the cells came from a Tablesaw table.
 */
public record TextGrid(String source, List<String> headers, List<String[]> columns, int[] rowNumbers, char separator) {
    public static final char FROM_TABLE = 0;

    public static TextGrid of(Frame frame, Role role) {
        List<String[]> columns = frame.fields().stream().map(Field::asText).toList();
        return new TextGrid(
                "the " + role.label() + " table",
                frame.columnNames(),
                columns.stream().map(TextGrid::trimAll).toList(),
                IntStream.rangeClosed(1, frame.size()).toArray(),
                FROM_TABLE);
    }

    private static String[] trimAll(String[] cells) {
        return Arrays.stream(cells).map(TextGrid::trim).toArray(String[]::new);
    }

    /** Also takes off no-break and zero-width spaces, which spreadsheets and web pages leave. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    public int size() {
        return rowNumbers.length;
    }

    public InputException badCell(int column, int row, String advice) {
        return new InputException(source + ", row " + rowNumbers[row] + ", column '" + headers.get(column) + "': '"
                + columns.get(column)[row] + "' " + advice);
    }
}
