package org.yearclass.data.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.internal.Require;
import org.yearclass.run.internal.Runner;

/** Reads a CSV file as text. Its separator and header row are the pair that shows the most known headers. */
public final class DelimitedFile {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int HEADER_SEARCH_LINES = 50;
    private static final int MOST_ROWS = 10_000_000;
    private static final int MOST_COLUMNS = 5000;
    private static final Pattern SPACES = Pattern.compile("(?m)(?<=\\S)[ \\t]+(?=\\S)");
    private static final Pattern LINED_UP = Pattern.compile("\\d\\t? [ \\t]*[\\d.]");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    private record Header(char separator, int line, List<String> cells, long known) {}

    private final String source;
    private final Problems problems;
    private final List<String[]> rows = new ArrayList<>();
    private final IntStream.Builder rowNumbers = IntStream.builder();
    /** A unit that stands alone above the header. */
    private String unit = "";

    private final List<Integer> notData = new ArrayList<>();
    private final List<Integer> tooShort = new ArrayList<>();
    /** Equal cells share one string, which keeps a large file small in memory. */
    private final Map<String, String> cleaned = new HashMap<>();

    private DelimitedFile(String source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    public static TextGrid read(Document document, Predicate<String> isKnownHeader, Problems problems) {
        Require.that(!document.text().isBlank(), document.source() + " is empty.");
        Header header = findHeader(document, isKnownHeader);
        Require.that(
                header.cells().size() <= MOST_COLUMNS,
                document.source() + " has over 5,000 columns. Check its separator and line ends.");
        return new DelimitedFile(document.source(), problems)
                .parse(separated(document.text(), header.separator()), header);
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

    private static Header findHeader(Document document, Predicate<String> isKnownHeader) {
        Header usual = findHeader(document.text(), document.isSheet() ? List.of(',') : SEPARATORS, isKnownHeader);
        // Columns that are lined up with spaces leave several numbers in one cell, or give a single column.
        String start = document.text().substring(0, Math.min(document.text().length(), 20_000));
        if (document.isSheet()
                || (start.contains(",") && filled(usual.cells()) > 1)
                || start.contains(";")
                || !LINED_UP.matcher(start).find()) {
            return usual;
        }
        Header spaced = findHeader(separated(start, ' '), List.of(' '), isKnownHeader);
        boolean crammed = usual.cells().stream().anyMatch(cell -> cell.contains(" ") && !isKnownHeader.test(cell));
        return spaced.known() > 0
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

    private static Header findHeader(String text, List<Character> separators, Predicate<String> isKnownHeader) {
        List<Header> candidates = new ArrayList<>();
        for (char separator : separators) {
            try (CSVParser parser = parser(text, separator)) {
                for (CSVRecord record : parser) {
                    List<String> cells = record.stream().map(TextGrid::trim).toList();
                    long known = separator == ' ' && cells.get(0).startsWith("#")
                            ? 0
                            : cells.stream().distinct().filter(isKnownHeader).count();
                    candidates.add(new Header(separator, (int) record.getRecordNumber(), cells, known));
                    if (record.getRecordNumber() >= HEADER_SEARCH_LINES) {
                        break;
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                // Quotes that make no sense with this separator. If it is the file's own, parse() names the row.
                candidates.add(new Header(separator, 1, List.of(), 0));
            }
        }
        Header best = candidates.get(0);
        for (Header candidate : candidates) {
            boolean wider = filled(candidate.cells()) > filled(best.cells())
                    && (candidate.line() == best.line() || best.known() == 0);
            if (candidate.known() > best.known() || (candidate.known() == best.known() && wider)) {
                best = candidate;
            }
        }
        return best;
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private TextGrid parse(String text, Header header) {
        int line = 0;
        try (CSVParser parser = parser(text, header.separator())) {
            for (CSVRecord record : parser) {
                Runner.stopIfInterrupted();
                line++;
                String[] cells = record.values();
                Arrays.setAll(
                        cells,
                        c -> cleaned.computeIfAbsent(cells[c], cell -> FormulaGuard.unguard(TextGrid.trim(cell))));
                if (line != header.line()) {
                    accept(line, Arrays.asList(cells), header);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source + ", row " + (line + 1) + ": a quotation mark is not closed, or text follows it.", e);
        }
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

    private void accept(int line, List<String> cells, Header header) {
        long filled = filled(cells);
        if (filled == 0) {
            return;
        }
        String first =
                cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        int width = header.cells().size();
        if (line < header.line()
                || cells.equals(header.cells())
                || TOTAL.matcher(first).matches()
                || (filled == 1 && first.equals("```"))
                || (first.startsWith("#")
                        && (filled == 1 || first.startsWith("# ") || header.separator() == ' ')
                        && !NumberCells.isMissing(first))) {
            unit = line < header.line() && filled == 1 && first.matches("(?i)[cm]m") ? first : unit;
            notData.add(line);
            return;
        }
        if (cells.size() > width && filled(cells.subList(width, cells.size())) > 0) {
            throw new InputException(source + ", row " + line + " has " + cells.size() + " cells under " + width
                    + " headers. Put quotes around any value that holds the separator, or add the missing header.");
        } else if (cells.size() < width && filled(header.cells().subList(cells.size(), width)) > 0) {
            tooShort.add(line);
        }
        rows.add(cells.toArray(String[]::new));
        rowNumbers.add(line);
        requireFewRows(source, rows.size());
    }

    private TextGrid grid(Header header) {
        List<String> headers = new ArrayList<>();
        List<String[]> columns = new ArrayList<>();
        for (int c = 0; c < header.cells().size(); c++) {
            int column = c;
            String[] cells = rows.stream()
                    .map(row -> column < row.length ? row[column] : "")
                    .toArray(String[]::new);
            String name = FormulaGuard.unguard(header.cells().get(c));
            if (!name.isEmpty() || filled(Arrays.asList(cells)) > 0) {
                headers.add(
                        name.isEmpty()
                                ? "column_" + (c + 1)
                                : !unit.isEmpty() && name.matches("(?i)ml|(mid)?lengths?")
                                        ? name + " (" + unit + ")"
                                        : name);
                columns.add(cells);
            }
        }
        return new TextGrid(source, headers, columns, rowNumbers.build().toArray(), header.separator());
    }
}
