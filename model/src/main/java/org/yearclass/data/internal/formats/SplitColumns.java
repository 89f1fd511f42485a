package org.yearclass.data.internal.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;

/** Puts together what a table keeps in several columns: a date's parts, and a length and its unit. */
public final class SplitColumns {
    private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,]+ ?(mm|cm|kg|g)");
    private static final List<StandardColumn> MEASURED =
            List.of(StandardColumn.LENGTH_CM, StandardColumn.WEIGHT_KG, StandardColumn.CATCH_KG);

    private SplitColumns() {}

    public static TextGrid joined(TextGrid grid, ColumnMatcher matcher, Problems problems) {
        return withLengthUnit(withDate(withUnitsInHeaders(grid, matcher), matcher, problems), matcher, problems);
    }

    /** Lengths and weights that are all written with one unit, as in "20.5 cm", have it moved to their header. */
    private static TextGrid withUnitsInHeaders(TextGrid given, ColumnMatcher matcher) {
        TextGrid grid = given;
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            String[] cells = grid.cells(c);
            Matcher first = WITH_UNIT.matcher(Stream.of(cells)
                    .filter(cell -> !NumberCells.isMissing(cell))
                    .findFirst()
                    .orElse(""));
            if (!first.matches() || matcher.isSetByUser(header)) {
                continue;
            }
            String unit = first.group(1);
            String named = StandardColumn.simplify(header).endsWith(unit) ? header : header + " (" + unit + ")";
            boolean isAmount = matcher.meaning(named, Role.INDIVIDUALS)
                    .filter(found -> MEASURED.contains(found.column())
                            && found.assumedUnit().isEmpty())
                    .isPresent();
            if (isAmount && ValueClues.share(cells, cell -> cell.matches("[\\d.,]+ ?" + unit)) == 1) {
                List<String[]> columns = new ArrayList<>(grid.columns());
                columns.set(
                        c,
                        Stream.of(cells)
                                .map(cell -> cell.replace(unit, "").strip())
                                .toArray(String[]::new));
                grid = grid.with(grid.headers(), columns).renamed(c, named);
            }
        }
        return grid;
    }

    private static int headed(TextGrid grid, ColumnMatcher matcher, String pattern) {
        return grid
                .columnsWhere(
                        c -> StandardColumn.simplify(grid.headers().get(c)).matches(pattern)
                                && !matcher.isSetByUser(grid.headers().get(c)))
                .stream()
                .findFirst()
                .orElse(-1);
    }

    private static int meaning(TextGrid grid, ColumnMatcher matcher, StandardColumn column) {
        return grid
                .columnsWhere(c -> matcher.meaning(grid.headers().get(c), Role.INDIVIDUALS)
                        .filter(found -> found.column() == column)
                        .isPresent())
                .stream()
                .findFirst()
                .orElse(-1);
    }

    private static TextGrid withDate(TextGrid grid, ColumnMatcher matcher, Problems problems) {
        int year = meaning(grid, matcher, StandardColumn.YEAR);
        int month = headed(grid, matcher, "(capture|sample|est)?(month|mon|mo|mes|mois)");
        int day = headed(grid, matcher, "(capture|sample|est)?(day|dia|jour)");
        // The months of a fishing year may be in the calendar year before it.
        if (year < 0
                || month < 0
                || meaning(grid, matcher, StandardColumn.DATE) >= 0
                || grid.headers().get(year).matches("(?i)f.*")) {
            return grid;
        }
        Map<String, String> known = new HashMap<>();
        String[] dates = IntStream.range(0, grid.size())
                .mapToObj(row -> known.computeIfAbsent(
                        grid.cells(year)[row] + "-" + grid.cells(month)[row] + "-"
                                + (day < 0 || NumberCells.isMissing(grid.cells(day)[row])
                                        ? "15"
                                        : grid.cells(day)[row]),
                        date -> date.matches("\\d{4}-[^-]+-[^-]+") && DateCells.isDate(date) ? date : ""))
                .toArray(String[]::new);
        if (Stream.of(dates).filter(String::isEmpty).count() > 0.5 * dates.length) {
            return grid;
        }
        problems.add(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                grid.headers().get(month),
                "Dates are made from the year, the month and the day, or the 15th where there is no day.");
        problems.addAt(
                ProblemKind.DATA_MISSING,
                grid.source(),
                grid.headers().get(month),
                "row",
                IntStream.range(0, dates.length)
                        .filter(row -> dates[row].isEmpty())
                        .mapToObj(row -> grid.rowNumbers()[row])
                        .toList(),
                "No date, as the year, month and day do not make one.");
        return grid.plus("date", dates);
    }

    private static TextGrid withLengthUnit(TextGrid grid, ColumnMatcher matcher, Problems problems) {
        int length = meaning(grid, matcher, StandardColumn.LENGTH_CM);
        int unit = headed(grid, matcher, "(length|len|lngt|size)?(units?|uom)(code)?|lencode");
        if (length < 0
                || unit < 0
                || matcher.isSetByUser(grid.headers().get(length))
                || matcher.meaning(grid.headers().get(length), Role.INDIVIDUALS)
                        .orElseThrow()
                        .assumedUnit()
                        .isEmpty()
                || ValueClues.share(grid.cells(unit), cell -> cell.matches("(?i)cm|mm|in|inch|inches")) != 1) {
            return grid;
        }
        NumberCells numbers = NumberCells.of(grid, grid.columns(), null);
        String[] cm = new String[grid.size()];
        Arrays.setAll(cm, row -> {
            String cell = grid.cells(length)[row];
            String word = grid.cells(unit)[row].toLowerCase(Locale.ROOT);
            if (NumberCells.isMissing(word) && NumberCells.loosely(cell) > 0) {
                throw grid.badCell(
                        length,
                        row,
                        "has no unit in '" + grid.headers().get(unit)
                                + "'. Give it one, or say that all are in one unit.",
                        Remedy.column(grid.headers().get(length), "length_cm"));
            }
            return numbers.plain(cell)
                    .filter(plain -> !plain.startsWith("-"))
                    // A fifth decimal keeps the cell from being read as thousands.
                    .map(plain -> new BigDecimal(plain)
                            .multiply(new BigDecimal(
                                    word.equals("cm") ? "1.00000" : word.equals("mm") ? "0.10000" : "2.54000"))
                            .toPlainString())
                    .orElse(cell);
        });
        problems.add(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                grid.headers().get(length),
                "'" + grid.headers().get(length) + "' is in the unit that '"
                        + grid.headers().get(unit) + "' gives.");
        return grid.plus("length_cm", cm).renamed(length, grid.headers().get(length) + " as recorded");
    }
}
