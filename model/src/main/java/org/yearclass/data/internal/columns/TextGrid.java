package org.yearclass.data.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;

/**
 * A table as trimmed text, before any cell is given a meaning. {@code rowNumbers} are those a spreadsheet would show.
 * {@code separator} is {@link #FROM_TABLE} if the cells came from a Tablesaw table. {@code notes} are the titles and comments around it.
 */
public record TextGrid(
        String source, List<String> headers, List<String[]> columns, int[] rowNumbers, char separator, String notes) {
    public static final char FROM_TABLE = 0;

    /** The column that says which sheet a row came from, where several were joined. */
    public static final String SHEET = "from_sheet";

    public TextGrid(String source, List<String> headers, List<String[]> columns, int[] rowNumbers, char separator) {
        this(source, headers, columns, rowNumbers, separator, "");
    }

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

    public String[] cells(int column) {
        return columns.get(column);
    }

    /** The columns whose position passes the test. */
    public List<Integer> columnsWhere(IntPredicate test) {
        return IntStream.range(0, headers.size()).filter(test).boxed().toList();
    }

    public TextGrid with(List<String> otherHeaders, List<String[]> otherColumns) {
        return new TextGrid(source, otherHeaders, otherColumns, rowNumbers, separator, notes);
    }

    public TextGrid renamed(int column, String header) {
        List<String> changed = new ArrayList<>(headers);
        changed.set(column, header);
        return with(changed, columns);
    }

    public TextGrid plus(String header, String[] cells) {
        return with(Lists.plus(headers, header), Lists.plus(columns, cells));
    }

    public TextGrid where(IntPredicate rowTest) {
        int[] rows = IntStream.range(0, size()).filter(rowTest).toArray();
        List<String[]> kept = columns.stream()
                .map(cells -> Arrays.stream(rows).mapToObj(row -> cells[row]).toArray(String[]::new))
                .toList();
        return new TextGrid(
                source,
                headers,
                kept,
                Arrays.stream(rows).map(row -> rowNumbers[row]).toArray(),
                separator,
                notes);
    }

    /** With these texts emptied wherever they are a whole cell. They are in lower case. */
    public TextGrid withMissing(List<String> codes) {
        return codes.isEmpty()
                ? this
                : with(
                        headers,
                        columns.stream()
                                .map(cells -> Stream.of(cells)
                                        .map(cell -> codes.contains(cell.toLowerCase(Locale.ROOT)) ? "" : cell)
                                        .toArray(String[]::new))
                                .toList());
    }

    /** Its remedy is to take the cell's text as missing. */
    public InputException badCell(int column, int row, String advice) {
        return badCell(column, row, advice, Remedy.missing(columns.get(column)[row]));
    }

    public InputException badCell(int column, int row, String advice, Remedy remedy) {
        String sheet = headers.contains(SHEET) ? ", sheet '" + cells(headers.indexOf(SHEET))[row] + "'" : "";
        return remedy.refusing(source + sheet + ", row " + rowNumbers[row] + ", column '" + headers.get(column) + "': '"
                + columns.get(column)[row] + "' " + advice);
    }
}
