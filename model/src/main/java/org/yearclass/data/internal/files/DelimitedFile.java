package org.yearclass.data.internal.files;

import static org.yearclass.data.internal.files.HeaderRow.filled;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.internal.Require;
import org.yearclass.run.internal.Runner;

/** Reads a CSV file as text. Its separator and header row are the pair that shows the most known headers. */
public final class DelimitedFile {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final int MOST_ROWS = 10_000_000;
    private static final int MOST_COLUMNS = 5000;
    private static final Pattern SPACES = Pattern.compile("(?m)(?<=\\S)[ \\t]+(?=\\S)");
    private static final Pattern LINED_UP = Pattern.compile("\\d\\t? [ \\t]*[\\d.]");
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-? ?)?(totals?|totaux|totale|sum|summe|suma)( general)?:?|\\d+ total");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(total|sum|mean|average|avg|median|min|max|sd|s\\.d\\.|se|cv|n|all|count|sample size)\\b.*");
    private static final Pattern NOTE =
            Pattern.compile("(?is)(notes?|sources?|fuente|nb)\\s*:.*|[*\u2020]+ ?\\p{L}+ .*");

    private final String source;
    private final Problems problems;
    private final List<String[]> rows = new ArrayList<>();
    private final List<Integer> rowNumbers = new ArrayList<>();
    private final boolean isSheet;
    private final StringBuilder notes = new StringBuilder();

    /** Whether the last line was empty, or a note that followed one. */
    private boolean afterGap;

    private int lastTitle;

    private final List<Integer> notData = new ArrayList<>();
    private final List<Integer> tooShort = new ArrayList<>();
    /** Equal cells share one string, which keeps a large file small in memory. */
    private final Map<String, String> cleaned = new HashMap<>();

    private DelimitedFile(Document document, Problems problems) {
        this.source = document.source();
        this.isSheet = document.isSheet();
        this.problems = problems;
    }

    public static TextGrid read(Document document, Predicate<String> isKnownHeader, Problems problems) {
        Require.that(!document.text().isBlank(), document.source() + " is empty.");
        HeaderRow header = findHeader(document, isKnownHeader);
        Require.that(
                header.cells().size() <= MOST_COLUMNS,
                document.source() + " has over 5,000 columns. Check its separator and line ends.");
        return new DelimitedFile(document, problems).parse(separated(document.text(), header.separator()), header);
    }

    public static List<String> headers(Document document, Predicate<String> isKnownHeader) {
        return document.text().isBlank()
                ? List.of()
                : findHeader(document, isKnownHeader).cells();
    }

    /** Every line's cells, for a sheet that is not one table. */
    public static List<List<String>> lines(Document document, Predicate<String> isKnownHeader) {
        char separator = document.text().isBlank()
                ? ','
                : findHeader(document, isKnownHeader).separator();
        try (CSVParser parser = parser(separated(document.text(), separator), separator)) {
            return parser.stream()
                    .map(record -> record.stream().map(TextGrid::trim).toList())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(document.source() + ": a quotation mark is not closed, or text follows it.", e);
        }
    }

    public static void requireFewRows(String source, long rows) {
        if (rows > MOST_ROWS) {
            throw new InputException(source + " has over 10 million rows. Split it by year or species.");
        }
    }

    /** A separator of ' ' stands for any run of spaces and tabs. */
    private static String separated(String text, char separator) {
        return separator == ' ' ? SPACES.matcher(text).replaceAll(" ").replaceAll("(?m)^[ \\t]+|[ \\t]+$", "") : text;
    }

    public static CSVParser parser(String text, char separator) throws IOException {
        return CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                        .get());
    }

    private static HeaderRow findHeader(Document document, Predicate<String> isKnownHeader) {
        HeaderRow usual =
                HeaderRow.find(document.text(), document.isSheet() ? List.of(',') : SEPARATORS, isKnownHeader);
        // Columns that are lined up with spaces leave several numbers in one cell, or give a single column.
        String start = document.text().substring(0, Math.min(document.text().length(), 20_000));
        if (document.isSheet()
                || (start.contains(",") && usual.named() > 1)
                || start.contains(";")
                || !LINED_UP.matcher(start).find()) {
            return usual;
        }
        HeaderRow spaced = HeaderRow.find(separated(start, ' '), List.of(' '), isKnownHeader);
        boolean crammed = usual.cells().stream().anyMatch(cell -> cell.contains(" ") && !isKnownHeader.test(cell));
        return (spaced.known() > 0 || (usual.named() == 1 && spaced.lastLine() < spaced.firstLine()))
                        && (filled(usual.cells()) == 1
                                || usual.known() == 0
                                || (crammed
                                        && widestRow(start, usual.separator())
                                                != usual.cells().size()))
                ? spaced
                : usual;
    }

    private static int widestRow(String text, char separator) {
        return text.lines()
                .mapToInt(line ->
                        1 + (int) line.chars().filter(c -> c == separator).count())
                .max()
                .orElse(0);
    }

    private TextGrid parse(String text, HeaderRow header) {
        int line = 0;
        try (CSVParser parser = parser(text, header.separator())) {
            for (CSVRecord record : parser) {
                Runner.stopIfInterrupted();
                line++;
                String[] cells = record.values();
                Arrays.setAll(
                        cells,
                        c -> cleaned.computeIfAbsent(cells[c], cell -> FormulaGuard.unguard(TextGrid.trim(cell))));
                if (line < header.firstLine() || line > header.lastLine()) {
                    accept(line, Arrays.asList(cells), header);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source + ", row " + (line + 1) + ": a quotation mark is not closed, or text follows it.", e);
        }
        dropFootnotes(header);
        if (lastTitle > 0 && rowNumbers.get(rowNumbers.size() - 1) > lastTitle) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    source,
                    "",
                    "The rows above and below the text in row " + lastTitle
                            + " are read as one table. If they are two, give each a sheet or a file.");
        }
        if (header.lastLine() < header.firstLine()) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    source,
                    "",
                    "The first row holds numbers, so it is read as data and not as headers.");
        }
        Collections.sort(notData);
        problems.addAt(
                ProblemKind.DATA_READ_AS,
                source,
                "",
                "row",
                notData,
                "Titles, comments, totals or headers were skipped.");
        problems.addAt(
                ProblemKind.DATA_MISSING,
                source,
                "",
                "row",
                tooShort,
                "Fewer cells than headers; the rest count as missing.");
        return grid(header);
    }

    private void accept(int line, List<String> cells, HeaderRow header) {
        long filled = filled(cells);
        boolean wasAfterGap = afterGap;
        afterGap = filled == 0;
        if (filled == 0) {
            return;
        }
        String first = firstFilled(cells);
        int width = header.cells().size();
        boolean prose = NOTE.matcher(first).matches()
                || (wasAfterGap
                        && !rows.isEmpty()
                        && isSentence(first)
                        && HeaderRow.numbers(cells) == 0
                        && HeaderRow.numbers(Arrays.asList(rows.get(0))) > 0);
        if (prose
                || line < header.firstLine()
                || (filled == 1 && first.equals("```"))
                || (first.startsWith("#")
                        && (filled == 1 || first.startsWith("# ") || header.separator() == ' ')
                        && !NumberCells.isMissing(first))) {
            afterGap = wasAfterGap;
            lastTitle = prose && !rows.isEmpty() ? line : lastTitle;
            skip(line, cells);
            return;
        } else if (cells.equals(header.cells()) || isTotal(cells, first)) {
            notData.add(line);
            return;
        }
        if (HeaderRow.width(cells) > width) {
            int stray = HeaderRow.width(cells) - 1;
            throw new InputException(
                    isSheet
                            ? source + ", row " + line + ": cell " + Workbook.columnLetters(stray) + line + " holds '"
                                    + cells.get(stray) + "' outside the table. Clear it, or give its column a header."
                            : source + ", row " + line + " has " + cells.size() + " cells under " + width
                                    + " headers. Put quotes around any value that holds the separator, or add the missing header.");
        } else if (cells.size() < width && filled(header.cells().subList(cells.size(), width)) > 0) {
            tooShort.add(line);
        }
        rows.add(cells.toArray(String[]::new));
        rowNumbers.add(line);
        requireFewRows(source, rows.size());
    }

    private static String firstFilled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
    }

    private static boolean isSentence(String cell) {
        return cell.split(" +", 3).length == 3 && !DateCells.isDate(cell);
    }

    /** A total says so first, or where the row above has a number. */
    private boolean isTotal(List<String> cells, String first) {
        String[] above = rows.isEmpty() ? new String[0] : rows.get(rows.size() - 1);
        for (int c = 0; c < Math.min(above.length, cells.size()); c++) {
            if (cells.get(c).length() > 2
                    && !Character.isDigit(cells.get(c).charAt(cells.get(c).length() - 1))
                    && TOTAL.matcher(cells.get(c)).matches()
                    && NumberCells.isNumber(above[c])) {
                return true;
            }
        }
        return TOTAL.matcher(first).matches();
    }

    private void skip(int line, List<String> cells) {
        if (notes.length() < 10_000) {
            notes.append(String.join(" ", cells).strip()).append('\n');
        }
        notData.add(line);
    }

    /** Takes remarks and rows of means from the foot of the table. */
    private void dropFootnotes(HeaderRow header) {
        while (rows.size() > 1) {
            List<String> cells = Arrays.asList(rows.get(rows.size() - 1));
            String first = firstFilled(cells);
            int c = cells.indexOf(first);
            String top = c < rows.get(0).length ? rows.get(0)[c] : "";
            boolean underNumbers = !top.isEmpty()
                    && Character.isDigit(top.charAt(0))
                    && Character.isLetter(first.charAt(0))
                    && !NumberCells.isMissing(first);
            boolean remark = filled(cells) == 1
                    && (isSentence(first)
                            ? underNumbers || filled(header.cells()) > 1
                            : underNumbers && (first.endsWith(":") || (filled(header.cells()) > 1 && c == 0)));
            if (!remark
                    && !(underNumbers
                            && SUMMARY.matcher(first).matches()
                            && NumberCells.isNumber(top.replaceFirst("[-/+].*", "")))) {
                return;
            }
            Integer line = rowNumbers.remove(rowNumbers.size() - 1);
            tooShort.remove(line);
            rows.remove(rows.size() - 1);
            skip(line, cells);
        }
    }

    private TextGrid grid(HeaderRow header) {
        List<String> headers = new ArrayList<>();
        List<String[]> columns = new ArrayList<>();
        for (int c = 0; c < header.cells().size(); c++) {
            int column = c;
            String[] cells = rows.stream()
                    .map(row -> column < row.length ? row[column] : "")
                    .toArray(String[]::new);
            String name = FormulaGuard.unguard(header.cells().get(c));
            if (!name.isEmpty() || filled(Arrays.asList(cells)) > 0) {
                headers.add(name.isEmpty() ? "column_" + (c + 1) : name);
                columns.add(cells);
            }
        }
        return new TextGrid(
                source,
                headers,
                columns,
                rowNumbers.stream().mapToInt(line -> line).toArray(),
                header.separator(),
                notes.toString());
    }
}
