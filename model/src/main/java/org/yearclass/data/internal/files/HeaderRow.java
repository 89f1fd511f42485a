package org.yearclass.data.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Lists;

/**
 * Where a table starts, and what its columns are called.
 *
 * @param firstLine the header's first line, from 1
 * @param lastLine its last; one before the first if the table has no header
 * @param known how many of its cells are known headers
 */
record HeaderRow(char separator, int firstLine, int lastLine, List<String> cells, long known) {
    private static final int SEARCH_LINES = 50;
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]?(?:in )?(mm|cm|m|in|inch|inches|g|grams|kg|t|mt|tonnes|tons|kt|lbs?|min|minutes|h|hours|km2|ha|%)[)\\]]?");
    private static final Pattern TOTAL = Pattern.compile("(?i)totals?|sum|all|n");

    /** The separator and row that show the most known headers. */
    static HeaderRow find(String text, List<Character> separators, Predicate<String> isKnown) {
        return separators.stream()
                .map(separator -> find(firstLines(text, separator), separator, isKnown))
                .reduce((best, other) ->
                        other.known > best.known || (other.known == best.known && other.named() > best.named())
                                ? other
                                : best)
                .orElseThrow();
    }

    /** The columns that it shows. */
    long named() {
        return lastLine < firstLine ? cells.size() : filled(cells);
    }

    private static List<List<String>> firstLines(String text, char separator) {
        List<List<String>> lines = new ArrayList<>();
        try (CSVParser parser = DelimitedFile.parser(text, separator)) {
            for (Iterator<CSVRecord> records = parser.iterator(); lines.size() < SEARCH_LINES && records.hasNext(); ) {
                lines.add(records.next().stream().map(TextGrid::trim).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            // Quotes that make no sense with this separator. If it is the file's own, the reader names the row.
            lines.add(List.of());
        }
        return lines;
    }

    private static HeaderRow find(List<List<String>> lines, char separator, Predicate<String> isKnown) {
        long widest = lines.stream().mapToLong(HeaderRow::filled).max().orElse(0);
        long[] known = lines.stream()
                .mapToLong(cells -> separator == ' ' && at(cells, 0).startsWith("#")
                        ? 0
                        : cells.stream()
                                .distinct()
                                .filter(cell -> !cell.endsWith(":") && isKnown.test(cell))
                                .count())
                .toArray();
        // A title may hold a known word or two, but seldom spans the table.
        IntUnaryOperator score = line -> (int) known[line] * (2 * filled(lines.get(line)) > widest ? 2 : 1);
        int best = 0;
        for (int line = 1; line < lines.size(); line++) {
            List<String> held = lines.get(best);
            List<String> cells = lines.get(line);
            boolean overData = line > best + 1
                    && !at(held, 0).startsWith("#")
                    && !hasClassesOrYears(lines.get(best + 1))
                    && 2 * filled(held) > widest
                    && textOverNumbers(held, lines.get(best + 1)) > 0;
            int lead = score.applyAsInt(line) - score.applyAsInt(best);
            boolean wider = width(cells) > width(held) || filled(cells) > filled(held) + 1;
            boolean title = 2 * filled(held) <= filled(cells) || (known[best] == 0 && numbers(cells) == 0);
            if (lead > (overData || (!hasClassesOrYears(cells) && textOverNumbers(held, cells) > 1) ? 2 : 0)
                    || (lead == 0 && wider && title && !overData)) {
                best = line;
            }
        }
        return lines.isEmpty()
                ? new HeaderRow(separator, 1, 1, List.of(), 0)
                : around(lines, best, separator, known[best], isKnown);
    }

    /** Takes in a row of units, or the other half of a header of two rows. */
    private static HeaderRow around(
            List<List<String>> lines, int line, char separator, long known, Predicate<String> isKnown) {
        List<String> cells = lines.get(line);
        List<String> above = line > 0 ? lines.get(line - 1) : List.of();
        List<String> below = line + 1 < lines.size() ? lines.get(line + 1) : List.of();
        List<String> next = line + 2 < lines.size() ? lines.get(line + 2) : List.of();
        if (isData(cells)
                && !(filled(cells) == 1 && ValueClues.year(cells.get(0)) > 0 && !(ValueClues.year(at(below, 0)) > 0))) {
            int columns =
                    lines.stream().skip(line).mapToInt(HeaderRow::width).max().orElse(0);
            return new HeaderRow(separator, line + 1, line, Collections.nCopies(columns, ""), 0);
        } else if (numbers(below) == 0
                && IntStream.range(0, below.size())
                        .anyMatch(c -> UNIT.matcher(below.get(c)).matches() && NumberCells.isNumber(at(next, c)))
                && IntStream.range(1, cells.size())
                        .noneMatch(c -> at(cells, c).isEmpty() && !at(below, c).isEmpty())) {
            List<String> withUnits = IntStream.range(0, cells.size())
                    .mapToObj(c -> withUnit(cells.get(c), at(below, c)))
                    .toList();
            return new HeaderRow(separator, line + 1, line + 2, withUnits, known);
        } else if (continuesIn(cells, below, next)) {
            return new HeaderRow(separator, line + 1, line + 2, joined(cells, below, isKnown), known);
        }
        List<String> both = joined(above, cells, isKnown);
        boolean namesAGap = filled(above) > 1
                && IntStream.range(0, above.size())
                        .anyMatch(c -> !above.get(c).isEmpty()
                                && c < cells.size()
                                && cells.get(c).isEmpty()
                                && !at(below, c).isEmpty());
        if (namesAGap || repeats(both) < repeats(cells)) {
            return new HeaderRow(separator, line, line + 1, both, known);
        }
        // R's write.table gives its row names no header.
        List<List<String>> rows =
                lines.stream().skip(line + 1L).filter(row -> filled(row) > 0).toList();
        boolean rowNames = separator != ','
                && rows.size() > 2
                && rows.stream()
                        .allMatch(row -> row.size() == cells.size() + 1
                                && !at(row, cells.size()).isEmpty())
                && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
        return new HeaderRow(separator, line + 1, line + 1, rowNames ? Lists.join(List.of(""), cells) : cells, known);
    }

    /** A header that already ends in its unit does not get it twice. */
    private static String withUnit(String header, String below) {
        Matcher unit = UNIT.matcher(below);
        return unit.matches() && !header.matches("(?i).*[^a-z]" + Pattern.quote(unit.group(1)) + "[)\\]]?")
                ? header + " (" + unit.group(1) + ")"
                : header;
    }

    /** Numbers head columns only as years, or as evenly spaced classes. */
    private static boolean isData(List<String> cells) {
        return filled(cells) > 0
                && numbers(cells) == filled(cells)
                && !cells.get(0).isEmpty()
                && !hasClassesOrYears(cells);
    }

    private static boolean hasClassesOrYears(List<String> cells) {
        String[] numbers = cells.stream().filter(NumberCells::isNumber).toArray(String[]::new);
        return numbers.length > 1
                && (ValueClues.areYears(numbers) || ValueClues.areClasses(ValueClues.numbers(numbers)));
    }

    /** Whether a cell spans several of the row below, which is itself no row of data. */
    private static boolean continuesIn(List<String> upper, List<String> lower, List<String> next) {
        boolean spans = IntStream.range(1, lower.size())
                .anyMatch(c -> !lower.get(c).isEmpty()
                        && !at(upper, c - 1).isEmpty()
                        && (at(upper, c).isEmpty() || at(upper, c).equals(at(upper, c - 1))));
        boolean keyless = (at(lower, 0).isEmpty() || at(lower, 0).equals(at(upper, 0)))
                && !at(next, 0).isEmpty();
        return spans && filled(lower) > 1 && (keyless || (numbers(lower) == 0 && textOverNumbers(lower, next) > 1));
    }

    private static List<String> joined(List<String> upper, List<String> lower, Predicate<String> isKnown) {
        List<String> names = new ArrayList<>();
        String group = "";
        for (int c = 0; c < Math.max(upper.size(), lower.size()); c++) {
            String own = at(lower, c);
            group = at(upper, c).isEmpty() ? group : at(upper, c);
            boolean alone = group.equals(own)
                    || ((TOTAL.matcher(own).matches()
                                    || (isKnown.test(own)
                                            && (c == 0 || at(upper, c).isEmpty())))
                            && Collections.frequency(lower, own) == 1);
            names.add(own.isEmpty() ? at(upper, c) : (alone ? own : group + " " + own).strip());
        }
        return names;
    }

    private static long repeats(List<String> cells) {
        return filled(cells)
                - cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
    }

    private static long textOverNumbers(List<String> upper, List<String> lower) {
        return IntStream.range(0, upper.size())
                .filter(c -> !NumberCells.isMissing(upper.get(c))
                        && !NumberCells.isNumber(upper.get(c))
                        && NumberCells.isNumber(at(lower, c)))
                .count();
    }

    private static String at(List<String> cells, int c) {
        return c < cells.size() ? cells.get(c) : "";
    }

    static long numbers(List<String> cells) {
        return cells.stream().filter(NumberCells::isNumber).count();
    }

    static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Up to the last cell that is filled. */
    static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
