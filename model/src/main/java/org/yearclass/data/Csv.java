package org.yearclass.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.yearclass.InputException;
import org.yearclass.data.internal.files.FormulaGuard;
import org.yearclass.internal.AtomicFile;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** Writes tables as UTF-8 CSV at full precision, the same in every locale and safe to open in a spreadsheet. */
public final class Csv {

    private Csv() {}

    /**
     * Writes a table. Text that a spreadsheet would run as a formula gets a leading apostrophe, which reading takes
     * off again.
     *
     * @param table any table
     * @param file replaced whole, or not at all
     * @throws InputException if it cannot be written
     */
    public static void write(Table table, String file) {
        Frame frame = Frame.of(table);
        StringBuilder text = new StringBuilder();
        appendRow(text, frame.columnNames().stream().map(FormulaGuard::guard).toList());
        for (int r = 0; r < frame.size(); r++) {
            int row = r;
            appendRow(
                    text,
                    frame.fields().stream()
                            .map(field -> field.kind() == Field.Kind.TEXT
                                    ? FormulaGuard.guard(field.textAt(row))
                                    : field.textAt(row))
                            .toList());
        }
        AtomicFile.write(Path.of(file), text.toString().getBytes(UTF_8));
    }

    private static void appendRow(StringBuilder text, List<String> cells) {
        text.append(CSVFormat.DEFAULT.format(cells.toArray())).append('\n');
    }
}
