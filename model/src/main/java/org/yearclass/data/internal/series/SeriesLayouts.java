package org.yearclass.data.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Brings a table of series to one layout: one row of headers, the rows that were asked for, and years down the side. */
final class SeriesLayouts {
    private static final int FEWEST_YEARS_ACROSS = 3;
    private static final int MOST_DESCRIPTIONS = 6;

    private SeriesLayouts() {}

    /** Keeps the rows that have one of the values given for each header. */
    static TextGrid chosenRows(TextGrid grid, Map<String, List<String>> only, Problems problems) {
        TextGrid kept = grid;
        for (Map.Entry<String, List<String>> choice : only.entrySet()) {
            int c = grid.headers().stream()
                    .map(ColumnMatcher::key)
                    .toList()
                    .indexOf(ColumnMatcher.key(choice.getKey()));
            Require.that(
                    c >= 0,
                    grid.source() + " has no column '" + choice.getKey() + "'. Its headers are " + grid.headers()
                            + ".");
            Set<String> wanted = choice.getValue().stream()
                    .map(value -> value.toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            String[] cells = kept.cells(c);
            String asked = grid.headers().get(c) + " " + String.join(" or ", choice.getValue());
            kept = kept.where(row -> wanted.contains(cells[row].toLowerCase(Locale.ROOT)));
            Require.that(
                    kept.size() > 0,
                    "No row of " + grid.source() + " has " + asked + ". Its values are "
                            + Words.some(new TreeSet<>(List.of(cells))) + ".");
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    grid.source(),
                    grid.headers().get(c),
                    "Only " + asked + " was asked for, which leaves " + Words.count(kept.size(), "row") + " of "
                            + cells.length + ".");
        }
        return kept;
    }

    /** Rows of words between the headers and the first year describe the columns. That headed "unit" joins the headers. */
    static TextGrid withoutDescriptions(TextGrid grid, Problems problems) {
        int words = (int) IntStream.range(0, grid.size())
                .takeWhile(row -> grid.columns().stream()
                        .noneMatch(cells -> NumberCells.isNumber(cells[row]) || ValueClues.year(cells[row]) > 0))
                .count();
        if (words == 0 || words > MOST_DESCRIPTIONS) {
            return grid;
        }
        TextGrid body = grid.where(row -> row >= words);
        if (body.columns().stream().noneMatch(ValueClues::areYears)) {
            return grid;
        }
        for (int row = 0; row < words; row++) {
            if (grid.cells(0)[row].matches("(?i)units?:?")) {
                for (int c = 1; c < grid.headers().size(); c++) {
                    String unit = grid.cells(c)[row];
                    body = unit.isEmpty() || ValueClues.areYears(body.cells(c))
                            ? body
                            : body.renamed(c, grid.headers().get(c) + " (" + unit + ")");
                }
            }
        }
        problems.addAt(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                "",
                "row",
                IntStream.of(grid.rowNumbers()).limit(words).boxed().toList(),
                "Rows of words under the headers are read as descriptions. Units are taken only from one that starts with 'Unit'.");
        return body;
    }

    /** A row for each fleet or series, with years across, becomes a column for each. */
    static TextGrid withYearsDown(TextGrid grid, Problems problems) {
        UnaryOperator<String> bare = header -> header.replaceFirst("^[XY]_?", "");
        List<Integer> years =
                grid.columnsWhere(c -> ValueClues.year(bare.apply(grid.headers().get(c))) > 0);
        List<Integer> labels = grid.columnsWhere(
                c -> !years.contains(c) && !grid.headers().get(c).matches("(?i)totals?|sum|mean|average"));
        List<Integer> named = labels.stream()
                .filter(c -> ValueClues.share(grid.cells(c), cell -> !NumberCells.isNumber(ValueClues.classStart(cell)))
                        > 0.5)
                .toList();
        if (years.size() < FEWEST_YEARS_ACROSS || (named.isEmpty() && grid.size() > 1)) {
            return grid;
        }
        Optional<Integer> units = UnitColumn.in(grid);
        List<Integer> differing = named.stream()
                .filter(c -> !units.equals(Optional.of(c)))
                .filter(c -> ValueClues.distinct(grid.cells(c)) > 1 || grid.size() == 1)
                .toList();
        List<String> headers = new ArrayList<>(List.of("year"));
        List<String[]> columns = new ArrayList<>();
        columns.add(years.stream().map(c -> bare.apply(grid.headers().get(c))).toArray(String[]::new));
        for (int r = 0; r < grid.size(); r++) {
            int row = r;
            String name = differing.stream()
                    .map(c -> grid.cells(c)[row])
                    .collect(Collectors.joining(" "))
                    .strip();
            String unit = units.map(c -> grid.cells(c)[row])
                    .filter(cell -> !cell.isEmpty() && UnitColumn.tonnes(cell) != 1)
                    .map(cell -> " (" + UnitColumn.bare(cell) + ")")
                    .orElse("");
            headers.add((name.isEmpty() ? "row_" + grid.rowNumbers()[row] : name) + unit);
            columns.add(years.stream().map(c -> grid.cells(c)[row]).toArray(String[]::new));
        }
        if (headers.stream().map(ColumnMatcher::key).distinct().count() < headers.size()) {
            return grid;
        }
        problems.add(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                "",
                "The years run across the top, so each row is turned into a column, and rows are counted across.");
        return new TextGrid(
                grid.source(),
                headers,
                columns,
                years.stream().mapToInt(c -> c + 1).toArray(),
                grid.separator(),
                grid.notes());
    }
}
