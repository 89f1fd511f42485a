package org.yearclass.data.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.internal.Lists;

/** Finds each matrix of years and ages in a sheet that may hold several, one under another. */
public final class StackedMatrices {
    private static final int FEWEST_ACROSS = 3;

    /** One matrix, whose title is the last line of one cell above it, or else the sheet's name. */
    public record Block(String title, TextGrid grid) {}

    private final Document document;
    private final List<Block> blocks = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> rowNumbers = new ArrayList<>();
    private final Map<String, Optional<HeaderLabel>> labels = new HashMap<>();
    private List<String> header = List.of();
    private String title;

    private StackedMatrices(Document document) {
        this.document = document;
        title = document.name();
    }

    /** A sheet with no such matrix, or whose header takes two rows, is one table. */
    public static List<Block> of(Document document, Predicate<String> isKnownHeader, Problems problems) {
        Predicate<String> known = isKnownHeader.or(cell -> !NumberCells.isNumber(cell)
                && HeaderLabel.of(cell).filter(HeaderLabel::isClass).isPresent());
        StackedMatrices sheet = new StackedMatrices(document);
        List<Integer> skipped = sheet.split(DelimitedFile.lines(document, known));
        if (sheet.blocks.isEmpty()
                || (sheet.blocks.size() == 1
                        && Set.copyOf(sheet.blocks.get(0).grid().headers()).size()
                                < sheet.blocks.get(0).grid().headers().size())) {
            return List.of(new Block(document.name(), DelimitedFile.read(document, known, problems)));
        }
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                document.source(),
                "",
                "row",
                skipped,
                "Not read, as neither a title, a row of ages or years, nor numbers under one.");
        return sheet.blocks;
    }

    /** A long table repeats its cells, and each is tried against many patterns. */
    private Optional<HeaderLabel> label(String cell) {
        return labels.computeIfAbsent(cell, HeaderLabel::of);
    }

    private List<Integer> split(List<List<String>> lines) {
        List<Integer> skipped = new ArrayList<>();
        boolean afterBreak = true;
        for (int line = 0; line < lines.size(); line++) {
            List<String> cells = lines.get(line);
            List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
            if (isHeader(filled, afterBreak || rows.isEmpty())) {
                finish();
                header = cells;
            } else if (filled.size() == 1 && filled.get(0).chars().anyMatch(Character::isLetter)) {
                finish();
                title = filled.get(0).startsWith("sep=") ? title : filled.get(0);
            } else if (!header.isEmpty() && isRow(filled)) {
                rows.add(cells);
                rowNumbers.add(line + 1);
            } else if (!filled.isEmpty() && !filled.get(0).startsWith("#")) {
                skipped.add(line + 1);
            }
            afterBreak = filled.size() <= 1;
        }
        finish();
        return skipped;
    }

    private boolean yearsAcross(List<String> cells) {
        double[] years = cells.stream()
                .flatMap(cell -> label(cell).stream())
                .filter(label -> label.kind() == HeaderLabel.Kind.YEAR)
                .mapToDouble(label -> ValueClues.year(label.value()))
                .toArray();
        return years.length >= FEWEST_ACROSS
                && years.length >= cells.size() - 3
                && IntStream.range(1, years.length)
                        .allMatch(i -> years[i] != years[i - 1] && Math.abs(years[i] - years[i - 1]) <= 20);
    }

    /** Counts may happen to rise by one, so a row of nothing but numbers heads a matrix only after a break. */
    private boolean isHeader(List<String> filled, boolean afterBreak) {
        if (filled.isEmpty() || (!afterBreak && NumberCells.isNumber(filled.get(0)))) {
            return false;
        } else if (yearsAcross(filled)) {
            return true;
        }
        double[] ages = ValueClues.numbers(filled.stream()
                .flatMap(cell -> label(cell).stream())
                .filter(HeaderLabel::isClass)
                .map(HeaderLabel::value)
                .toArray(String[]::new));
        long rises = IntStream.range(1, ages.length)
                .filter(i -> ages[i] == ages[i - 1] + 1)
                .count();
        return rises >= FEWEST_ACROSS - 1
                && rises >= 0.6 * (ages.length - 1)
                && filled.stream().limit(3).noneMatch(cell -> ValueClues.year(cell) > 0)
                && !(yearsAcross(header.stream().filter(cell -> !cell.isEmpty()).toList())
                        && NumberCells.isNumber(filled.get(0)));
    }

    /** Under ages a row has a year, and under years an age, among its first cells. */
    private boolean isRow(List<String> filled) {
        boolean underYears =
                yearsAcross(header.stream().filter(cell -> !cell.isEmpty()).toList());
        return !filled.isEmpty()
                && !filled.get(0).matches("(?i)#.*|(grand )?(totals?|sum|mean|average|all)\\b.*")
                && filled.stream()
                        .limit(5)
                        .anyMatch(cell -> underYears
                                ? label(cell).filter(HeaderLabel::isClass).isPresent()
                                : ValueClues.year(cell) > 0);
    }

    private void finish() {
        if (rows.isEmpty()) {
            return;
        }
        // Columns that are lined up with spaces cannot leave a first header blank.
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<String> names = width == header.size() + 1 && label(header.get(0)).isPresent()
                ? Lists.join(List.of(""), header)
                : header;
        List<String> headers = new ArrayList<>();
        List<String[]> columns = new ArrayList<>();
        for (int c = 0; c < Math.max(width, names.size()); c++) {
            int column = c;
            headers.add(c < names.size() && !names.get(c).isEmpty() ? names.get(c) : "column_" + (c + 1));
            columns.add(rows.stream()
                    .map(row -> column < row.size() ? row.get(column) : "")
                    .toArray(String[]::new));
        }
        blocks.add(new Block(
                title,
                new TextGrid(
                        document.source(),
                        headers,
                        columns,
                        rowNumbers.stream().mapToInt(line -> line).toArray(),
                        document.isSheet() ? TextGrid.FROM_TABLE : ',')));
        rows.clear();
        rowNumbers.clear();
    }
}
