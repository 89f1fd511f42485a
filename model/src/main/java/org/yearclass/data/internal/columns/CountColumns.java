package org.yearclass.data.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher.Match;
import org.yearclass.internal.Words;

/** Makes sure that a table of fish has its counts, and that no number given to a fish is taken for one. */
final class CountColumns {
    /** Headers of numbers that are plainly something else. */
    private static final Pattern OTHER_THINGS = Pattern.compile(
            ".*(id|code|key)|x|column\\d+|.*(month|day|week|quarter|qtr|season|year|date|sample|tag|site|station|area|zone|region|gear|mesh|fleet|vessel|depth|temp|weight|wt|mass|length|age|read|specimen|otolith|mat|stage|gonad|sex|lat|lon|stratum|trip|haul|tow|pass).*");

    /** A list of single fish hardly ever climbs through this many classes one at a time. */
    private static final int FEWEST_SURE_CLASSES = 8;

    private final TextGrid grid;
    private final Map<StandardColumn, Match> chosen;
    private final Predicate<String> isSetByUser;
    private final Problems problems;

    CountColumns(TextGrid grid, Map<StandardColumn, Match> chosen, Predicate<String> isSetByUser, Problems problems) {
        this.grid = grid;
        this.chosen = chosen;
        this.isSetByUser = isSetByUser;
        this.problems = problems;
    }

    void dropIdentifier() {
        Match count = chosen.get(StandardColumn.COUNT);
        if (count == null || isSetByUser.test(count.header()) || count.header().equals("count") || isTally()) {
            return;
        }
        double[] values = ValueClues.numbers(grid.cells(count.index()));
        boolean serial = ValueClues.isSerial(values)
                || (values.length >= 20
                        && DoubleStream.of(values).distinct().count() == values.length
                        && ValueClues.areWhole(values)
                        && DoubleStream.of(values).min().orElse(0)
                                > 0.5 * DoubleStream.of(values).max().orElse(0));
        if (serial || isSampleSize(values)) {
            chosen.remove(StandardColumn.COUNT);
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    count.header(),
                    "'" + count.header() + "' " + (serial ? "numbers the fish" : "repeats along the rows of a sample")
                            + ", so each row is read as one fish. If it is a count, "
                            + Remedy.column(count.header(), "count").hint() + ".");
        }
    }

    /** A sample's size or number, written beside each of its fish, comes in long runs of values over 1. */
    private static boolean isSampleSize(double[] values) {
        long repeats = IntStream.range(1, values.length)
                .filter(row -> values[row] == values[row - 1] && values[row] > 1)
                .count();
        return values.length >= 10
                && repeats > 0.7 * values.length
                && DoubleStream.of(values).distinct().count() > 1;
    }

    private boolean isTally() {
        Match length = chosen.get(StandardColumn.LENGTH_CM);
        Match classes = length != null ? length : chosen.get(StandardColumn.AGE);
        return classes != null && ValueClues.areClasses(ValueClues.numbers(grid.cells(classes.index())));
    }

    /** Stops at a tally whose counts were not found, and otherwise names the numbers that are not used. */
    void accountForTheRest() {
        Set<Integer> used = chosen.values().stream().map(Match::index).collect(Collectors.toSet());
        List<Integer> unused = grid.columnsWhere(c -> !used.contains(c)
                && !grid.headers().get(c).equals(TextGrid.SHEET)
                && !isSetByUser.test(grid.headers().get(c))
                && ValueClues.areAmounts(grid.cells(c)));
        Match count = chosen.get(StandardColumn.COUNT);
        if (count != null && count.synonym().isGuess()) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    grid.source(),
                    count.header(),
                    "'" + count.header() + "' is read as the number of fish in its row.");
        }
        List<Integer> likely =
                unused.stream().filter(c -> count == null && mayCount(c)).toList();
        List<String> names = likely.stream().map(grid.headers()::get).toList();
        if (!likely.isEmpty() && isTally()) {
            throw names.stream()
                    .map(name -> Remedy.column(name, "count"))
                    .reduce(Remedy::and)
                    .orElseThrow()
                    .refusing(grid.source()
                            + (names.size() > 1
                                    ? " looks like a matrix of counts, but the headers " + Words.some(names)
                                            + " are not dates or years. Write them as 2001-03-24 or 2001, or read each as a sample with no date."
                                    : " has a row for each class, and '" + names.get(0) + "' is likely its count.")
                            + " Any that does not count fish should be named as a covariate.");
        }
        if (count == null
                && grid.size() >= FEWEST_SURE_CLASSES
                && isTally()
                && !(chosen.containsKey(StandardColumn.AGE) && chosen.containsKey(StandardColumn.LENGTH_CM))
                && !unused.isEmpty()) {
            String name = grid.headers().get(unused.get(0));
            problems.add(
                    ProblemKind.DATA_SUSPECT,
                    grid.source(),
                    name,
                    "The rows run through evenly spaced classes, but no column is read as their counts, so each is one fish. If one is a count, "
                            + Remedy.column(name, "count").hint() + ".");
        }
        // Counts by class are whole, and the rarest classes have one fish or none.
        List<String> doubtful = likely.stream()
                .filter(c -> {
                    double[] values = ValueClues.numbers(grid.cells(c));
                    return ValueClues.areWhole(values)
                            && DoubleStream.of(values).anyMatch(value -> value <= 1)
                            && ValueClues.distinct(grid.cells(c)) > 2;
                })
                .map(grid.headers()::get)
                .toList();
        if (!doubtful.isEmpty()) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    doubtful.get(0),
                    "Each row is read as one fish, and these numbers are not used: " + Words.some(doubtful)
                            + ". If one is a count, "
                            + Remedy.column(doubtful.get(0), "count").hint() + ".");
        }
        problems.addAt(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                "",
                "column",
                unused.stream()
                        .map(grid.headers()::get)
                        .filter(name -> !doubtful.contains(name))
                        .toList(),
                "Numbers with no standard meaning are kept as covariates; columns() shows how to give them one.");
    }

    private boolean mayCount(int c) {
        String name = StandardColumn.simplify(grid.headers().get(c));
        double[] values = ValueClues.numbers(grid.cells(c));
        boolean measuredAndAged =
                chosen.containsKey(StandardColumn.AGE) && chosen.containsKey(StandardColumn.LENGTH_CM);
        // A column that only labels the samples stays the same for most of the rows.
        // A tally's empty classes say nothing of that.
        double[] held =
                isTally() ? DoubleStream.of(values).filter(value -> value > 0).toArray() : values;
        long changes = IntStream.range(1, held.length)
                .filter(row -> Double.compare(held[row], held[row - 1]) != 0)
                .count();
        boolean other = OTHER_THINGS.matcher(name).matches()
                && !(isTally()
                        && !measuredAndAged
                        && ValueClues.areWhole(values)
                        && !name.matches(".*(id|weight|wt|length|age|year|month|day|week|quarter).*"));
        return !other
                && !ValueClues.isSerial(values)
                && (held.length == 1 || changes > 0.25 * Math.max(1, held.length - 1));
    }
}
