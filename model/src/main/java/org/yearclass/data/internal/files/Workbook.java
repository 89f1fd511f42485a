package org.yearclass.data.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.run.internal.Runner;

/** Turns each sheet of an .xlsx file into CSV text with the same row numbers, so that it is read by the same rules. Formulas give their stored values. */
final class Workbook {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    /** What a spreadsheet shows, without the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private Workbook() {}

    static List<Document> sheets(String source, byte[] bytes) {
        List<Document> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : book.getSheets().toList()) {
                String text = text(source, sheet, MergedCells.of(bytes, sheet.getId()));
                if (!text.isBlank()) {
                    sheets.add(new Document(source + ", sheet '" + sheet.getName() + "'", sheet.getName(), text, true));
                }
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    source + " cannot be read as an .xlsx workbook. Open it and save it again, or save it as CSV.", e);
        }
        Require.that(!sheets.isEmpty(), source + " is empty.");
        return sheets;
    }

    /** A for 0, and AA for 26. */
    static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** A merged cell's value is stored in its first row alone, but is that of all its rows. */
    private static void fillMerged(
            List<String> cells, int row, List<CellRangeAddress> starting, Map<CellRangeAddress, String> open) {
        open.keySet().removeIf(range -> range.getLastRow() < row);
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            open.forEach((range, value) -> {
                cells.addAll(Collections.nCopies(Math.max(0, range.getFirstColumn() + 1 - cells.size()), ""));
                cells.set(range.getFirstColumn(), value);
            });
        }
        starting.stream()
                .filter(range -> range.getFirstColumn() < cells.size())
                .forEach(range -> open.put(range, cells.get(range.getFirstColumn())));
    }

    private static String text(String source, Sheet sheet, Map<Integer, List<CellRangeAddress>> merged)
            throws IOException {
        Map<CellRangeAddress, String> open = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder();
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                Runner.stopIfInterrupted();
                Require.that(row.getRowNum() <= 1 << 20, source + " has more rows than a worksheet can.");
                List<String> cells =
                        new ArrayList<>(row.stream().map(Workbook::text).toList());
                fillMerged(cells, row.getRowNum() - 1, merged.getOrDefault(row.getRowNum() - 1, List.of()), open);
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    // A sheet does not store a row's last empty cells.
                    width = Math.max(width, cells.size());
                    cells.addAll(Collections.nCopies(width - cells.size(), ""));
                    text.append("\n".repeat(Math.max(0, row.getRowNum() - line)))
                            .append(CSVFormat.DEFAULT.format(cells.toArray()));
                    line = row.getRowNum();
                    Documents.requireRoom(source + " holds", text.length());
                }
            }
        }
        return text.toString();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue().toString();
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        boolean day = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || format.matches(".*[dy].*");
        if ((day || (id >= 18 && id <= 21) || id == 46 || format.matches(".*(h:|:mm).*"))
                && number.signum() >= 0
                && number.doubleValue() < 3e6) {
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).withNano(0);
            return !day
                    ? time.toLocalTime().toString()
                    : time.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? time.toLocalDate().toString()
                            : time.toString();
        }
        BigDecimal shown = number.round(DIGITS).stripTrailingZeros();
        if (format.matches("00+") && shown.scale() <= 0 && shown.signum() >= 0 && shown.doubleValue() < 1e15) {
            return String.format(Locale.ROOT, "%0" + format.length() + "d", shown.longValue());
        }
        // A fourth decimal keeps 1.234 from ever being read as a thousand and more.
        return Math.abs(shown.scale()) > 30
                ? shown.toString()
                : (shown.scale() == 3 ? shown.setScale(4) : shown).toPlainString();
    }
}
