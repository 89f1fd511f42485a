package org.yearclass.data.internal.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.LengthUnit;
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
import org.yearclass.data.internal.formats.HeaderLabel.Kind;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Recognises a matrix of fish by length or age, either way up, and gives it a row for each sample and class. */
public final class Matrices {
    /** What the caller knows that the classes are. */
    public enum Classes {
        UNKNOWN,
        AGES,
        LENGTHS
    }

    private static final int FEWEST_ACROSS = 3;

    /** Unnamed classes that start this low and rise by one are ages, if they end soon enough. */
    private static final int OLDEST_FIRST_AGE = 3;

    private static final int OLDEST_LAST_AGE = 40;

    private final ColumnMatcher matcher;
    private final Classes expected;
    private final Problems problems;
    private TextGrid grid;
    private final Map<Integer, HeaderLabel> labels = new TreeMap<>();

    private Matrices(TextGrid grid, ColumnMatcher matcher, Classes expected, Problems problems) {
        this.grid = grid;
        this.matcher = matcher;
        this.expected = expected;
        this.problems = problems;
    }

    /** The grid as it is, unless it is such a matrix. */
    public static TextGrid lengthened(TextGrid grid, ColumnMatcher matcher, Classes expected, Problems problems) {
        return new Matrices(grid, matcher, expected, problems).lengthened();
    }

    private List<Integer> columnsOf(StandardColumn column) {
        return grid.columnsWhere(c -> !labels.containsKey(c)
                && matcher.meaning(grid.headers().get(c), Role.INDIVIDUALS)
                        .filter(found -> found.column() == column)
                        .isPresent()
                && matcher.meaning(grid, c, Role.INDIVIDUALS).isPresent());
    }

    private boolean has(StandardColumn... columns) {
        return Stream.of(columns).anyMatch(column -> !columnsOf(column).isEmpty());
    }

    private List<Integer> across(Predicate<HeaderLabel> test) {
        return labels.keySet().stream().filter(c -> test.test(labels.get(c))).toList();
    }

    private HeaderLabel label(int c) {
        return Objects.requireNonNull(labels.get(c));
    }

    /** A user says what bare numbers across the top are by giving one of them a meaning. */
    private boolean isNamedClass(String header) {
        return matcher.isSetByUser(header)
                && matcher.meaning(header, Role.INDIVIDUALS)
                        .filter(found -> found.column() != StandardColumn.COUNT)
                        .isPresent()
                && header.matches("[Xx]?\\d+");
    }

    /** A table with no headers is classes and then counts, if its first column rises evenly. */
    private void nameBareColumns() {
        if (grid.headers().size() < 2
                || !grid.headers().stream()
                        .allMatch(header -> header.startsWith("column_") && !matcher.isSetByUser(header))
                || ValueClues.areYears(grid.cells(0))
                || !ValueClues.areClasses(ValueClues.numbers(grid.cells(0)))) {
            return;
        }
        rename(
                0,
                meaningOf(ValueClues.numbers(grid.cells(0)), Kind.NUMBER, "", "column_1") == Classes.AGES
                        ? "age"
                        : "length classes",
                ProblemKind.DATA_READING_ASSUMED);
        for (int c = 1; c < grid.headers().size(); c++) {
            grid = grid.renamed(c, grid.headers().size() == 2 ? "count" : "sample " + c);
        }
    }

    private TextGrid lengthened() {
        nameBareColumns();
        for (int c = 0; c < grid.headers().size(); c++) {
            int column = c;
            String header = grid.headers().get(c);
            if (matcher.meaning(header, Role.INDIVIDUALS).isEmpty()
                    ? !matcher.isSetByUser(header)
                    : isNamedClass(header)) {
                HeaderLabel.of(header)
                        .filter(unused -> !(ValueClues.share(grid.cells(column), NumberCells::isNumber) < 0.5))
                        .ifPresent(label -> labels.put(column, label));
            }
        }
        List<Integer> classes = across(HeaderLabel::isClass);
        List<Integer> times = across(HeaderLabel::isTime);
        if (labels.isEmpty() && columnsOf(StandardColumn.COUNT).size() < 2) {
            return grid;
        }
        if (classes.size() >= FEWEST_ACROSS) {
            nameYears();
        } else if (!times.isEmpty() && !has(StandardColumn.LENGTH_CM, StandardColumn.AGE)) {
            if (times.size() == grid.headers().size() && expected == Classes.UNKNOWN && grid.size() > 1) {
                problems.add(
                        ProblemKind.DATA_READING_ASSUMED,
                        grid.source(),
                        "",
                        "There is no column of classes, so each cell is read as the length of one fish.");
                return new Melting(grid, problems).ofValues(times, timeHeader(times), timeCells(times), "length");
            }
            nameClasses();
        }
        boolean measured = has(StandardColumn.LENGTH_CM);
        boolean aged = has(StandardColumn.AGE);
        if (!measured && !aged) {
            return classes.size() < FEWEST_ACROSS ? grid : byClass(classes, meaningOf(classes));
        } else if (!times.isEmpty()
                && !has(StandardColumn.DATE, StandardColumn.YEAR)
                && (times.size() > 1 || !has(StandardColumn.COUNT))) {
            return melted(times, timeHeader(times), timeCells(times));
        }
        return ofOneKindOfClass(measured && aged ? List.of() : classes, measured);
    }

    /** A table with a row for each length, or each age, whose counts may be split by sex, sample, or the other. */
    private TextGrid ofOneKindOfClass(List<Integer> classes, boolean measured) {
        List<Integer> sexes = across(label -> label.kind() == Kind.SEX);

        List<Integer> counts = columnsOf(StandardColumn.COUNT).stream()
                .filter(c -> matcher.isSetByUser(grid.headers().get(c)))
                .toList();
        String[] down = grid.cells(columnsOf(measured ? StandardColumn.LENGTH_CM : StandardColumn.AGE)
                .get(0));
        boolean tally = ValueClues.distinct(down) == down.length || ValueClues.areClasses(ValueClues.numbers(down));
        List<Integer> numbered = across(label -> label.kind() == Kind.SAMPLE);
        if (counts.size() > 1
                || (numbered.size() > 1
                        && tally
                        && !(measured && has(StandardColumn.AGE))
                        && !has(StandardColumn.TOW, StandardColumn.DATE, StandardColumn.YEAR))) {
            List<Integer> samples = counts.size() > 1 ? counts : numbered;
            List<String> names = samples.stream().map(grid.headers()::get).toList();
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    "",
                    "The columns " + Words.some(names)
                            + " are read as samples with no dates. To date them, put the dates in the header.");
            return melted(samples, has(StandardColumn.TOW) ? "from_column" : "tow", names);
        } else if (!has(StandardColumn.SEX)
                && (sexes.size() > 1
                        || (sexes.size() == 1
                                && tally
                                && !has(StandardColumn.COUNT)
                                && grid.headers().get(sexes.get(0)).length() > 1))) {
            return melted(sexes, "", List.of());
        } else if (classes.size() < FEWEST_ACROSS
                || !tally
                || has(StandardColumn.COUNT, StandardColumn.FISH, StandardColumn.WEIGHT_KG)) {
            return grid;
        } else if (!measured) {
            return byClass(classes, Classes.LENGTHS);
        }
        if (label(classes.get(0)).kind() == Kind.NUMBER
                && !matcher.isSetByUser(grid.headers().get(classes.get(0)))
                && growsAcross(down, classes)) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    "",
                    "The numbers across the top are read as ages, as the fish grow with them. If they are samples, head them sample 1 and so on.");
        } else if ((label(classes.get(0)).kind() == Kind.NUMBER
                        && !saidByUser(classes).equals(Optional.of(Classes.AGES)))
                || label(classes.get(0)).kind() == Kind.LENGTH) {
            return grid;
        }
        return byClass(classes, Classes.AGES);
    }

    /** Whether the mean length rises from nearly every column to the next, as it does with age and not with samples. */
    private boolean growsAcross(String[] down, List<Integer> classes) {
        double[] length = ValueClues.numbers(down);
        double[] middle = classes.stream()
                .mapToDouble(c -> ValueClues.quantile(length, ValueClues.numbers(grid.cells(c)), 0.5))
                .filter(Double::isFinite)
                .toArray();
        long falls = IntStream.range(1, middle.length)
                .filter(i -> middle[i] < middle[i - 1])
                .count();
        return middle.length >= FEWEST_ACROSS
                && falls <= middle.length / 5
                && middle[middle.length - 1] > 1.3 * middle[0]
                && numbersOf(classes)[0] <= 2 * OLDEST_FIRST_AGE;
    }

    /** Beside classes, the first column of years is the year, whatever heads it. */
    private void nameYears() {
        if (!has(StandardColumn.YEAR, StandardColumn.DATE)) {
            grid
                    .columnsWhere(c -> !labels.containsKey(c)
                            && ValueClues.areYears(grid.cells(c))
                            && !matcher.isSetByUser(grid.headers().get(c)))
                    .stream()
                    .limit(1)
                    .forEach(c -> rename(
                            c,
                            "year",
                            grid.headers().get(c).matches("(?i).*(class|cohort).*")
                                    ? ProblemKind.DATA_READING_ASSUMED
                                    : ProblemKind.DATA_READ_AS));
        }
    }

    /** Beside years, the first column of rising numbers is the classes, whatever heads it. */
    private void nameClasses() {
        for (int c : grid.columnsWhere(column -> !labels.containsKey(column)
                && !matcher.isSetByUser(grid.headers().get(column)))) {
            String header = grid.headers().get(c);
            String[] cells = Stream.of(grid.cells(c))
                    .map(cell -> HeaderLabel.of(cell)
                            .filter(label -> label.isClass() && label.sex().isEmpty())
                            .map(HeaderLabel::value)
                            .orElse("?"))
                    .toArray(String[]::new);
            cells = withPlusGroup(List.of(cells)).toArray(String[]::new);
            double[] values = ValueClues.numbers(cells);
            boolean rowNames = header.startsWith("column_")
                    && ValueClues.isSerial(values)
                    && values[0] == 1
                    && c + 1 < grid.headers().size()
                    && !labels.containsKey(c + 1);
            if (!rowNames && !List.of(cells).contains("?") && ValueClues.areClasses(values)) {
                Classes meaning = meaningOf(
                        values, HeaderLabel.of(grid.cells(c)[0]).orElseThrow().kind(), header, header);
                List<String[]> columns = new ArrayList<>(grid.columns());
                columns.set(c, cells);
                grid = grid.with(grid.headers(), columns);
                rename(
                        c,
                        meaning == Classes.AGES
                                ? "age"
                                : ("length classes "
                                                + header.toLowerCase(Locale.ROOT)
                                                        .replaceFirst("^.*?(?:\\b|_)(cm|mm)\\b.*|.*", "$1"))
                                        .strip(),
                        ProblemKind.DATA_READ_AS);
                return;
            }
        }
    }

    private void rename(int c, String name, ProblemKind kind) {
        problems.add(
                kind,
                grid.source(),
                grid.headers().get(c),
                "'" + grid.headers().get(c) + "' is read as the " + name + ", by its values.");
        grid = grid.renamed(c, name);
    }

    private double[] numbersOf(List<Integer> classes) {
        return ValueClues.numbers(
                classes.stream().map(c -> label(c).value()).distinct().toArray(String[]::new));
    }

    private Optional<Classes> saidByUser(List<Integer> classes) {
        return classes.stream()
                .map(grid.headers()::get)
                .filter(matcher::isSetByUser)
                .flatMap(header -> matcher.meaning(header, Role.INDIVIDUALS).stream())
                .map(found -> found.column() == StandardColumn.AGE ? Classes.AGES : Classes.LENGTHS)
                .findFirst();
    }

    private Classes meaningOf(List<Integer> classes) {
        return saidByUser(classes)
                .orElseGet(() -> meaningOf(
                        numbersOf(classes),
                        classes.stream()
                                .map(c -> label(c).kind())
                                .filter(kind -> kind != Kind.NUMBER)
                                .findFirst()
                                .orElse(Kind.NUMBER),
                        "",
                        grid.headers().get(classes.get(0))));
    }

    /** By their labels, the caller, the words around them, and last their values. */
    private Classes meaningOf(double[] values, Kind kind, String header, String toName) {
        if (kind != Kind.NUMBER || expected != Classes.UNKNOWN) {
            return kind == Kind.NUMBER ? expected : kind == Kind.AGE ? Classes.AGES : Classes.LENGTHS;
        }
        String words = (header + " " + grid.notes() + " " + grid.source())
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        boolean saysAge = words.matches("(?s)(.*[^a-z])?(ages?|caa|catage|agecomps?)([^a-z].*)?");
        boolean saysLength = matcher.hasLengthUnit()
                || words.matches("(?s).*(length|size|talla).*|(.*[^a-z])?(len|lf|lfq|lfd|cm|mm)([^a-z].*)?");
        double[] sorted = DoubleStream.of(values)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        double first = sorted[0];
        double last = sorted[sorted.length - 1];
        boolean mayBeAges =
                ValueClues.areWhole(sorted) && last - first + 1 == sorted.length && first <= 2 * OLDEST_FIRST_AGE;
        if (saysAge != saysLength && (mayBeAges || saysLength)) {
            return saysAge ? Classes.AGES : Classes.LENGTHS;
        } else if (!mayBeAges) {
            return Classes.LENGTHS;
        }
        String range = "The classes " + Words.exact(first) + " to " + Words.exact(last);
        if (first > OLDEST_FIRST_AGE && last > OLDEST_LAST_AGE) {
            return Classes.LENGTHS;
        } else if (first > OLDEST_FIRST_AGE || last > OLDEST_LAST_AGE) {
            throw Remedy.column(toName, "age")
                    .refusing(
                            grid.source() + ": " + range + " could be ages or lengths. For lengths, give length_unit.");
        }
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                "",
                range + " are read as ages. If they are lengths, "
                        + Remedy.option(LengthUnit.CM).hint() + ".");
        return Classes.AGES;
    }

    private TextGrid byClass(List<Integer> all, Classes meaning) {
        // Headers such as age1 and ageN beside f01 to f40 describe the matrix, and are not in it.
        Map<List<Object>, List<Integer>> alike = all.stream()
                .collect(Collectors.groupingBy(
                        c -> List.of(label(c).kind(), label(c).sex().isEmpty())));
        List<Integer> most = alike.values().stream()
                .max(Comparator.<List<Integer>>comparingInt(List::size).thenComparing(group -> -group.get(0)))
                .orElseThrow();
        List<Integer> classes = all.stream()
                .filter(c -> most.contains(c)
                        || (c > most.get(0)
                                && label(c).sex().isEmpty()
                                        == label(most.get(0)).sex().isEmpty()))
                .toList();
        List<String> units = classes.stream()
                .map(c -> label(c).unit())
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        Require.that(
                units.size() < 2,
                grid.source() + " has length classes in " + String.join(" and ", units) + ". Use one unit.");
        String length = units.isEmpty() ? "length" : "length_" + units.get(0);
        return melted(
                classes,
                meaning == Classes.AGES ? "age" : length,
                withPlusGroup(classes.stream().map(c -> label(c).value()).toList()));
    }

    private static List<String> withPlusGroup(List<String> classes) {
        return IntStream.range(0, classes.size())
                .mapToObj(i -> i > 0 && classes.get(i).equals(HeaderLabel.PLUS_GROUP)
                        ? Words.exact(NumberCells.loosely(classes.get(i - 1)) + 1) + "+"
                        : classes.get(i))
                .toList();
    }

    private String timeHeader(List<Integer> times) {
        // 2011-12 among other months is December, and not a fishing year.
        boolean dates = times.stream().anyMatch(c -> label(c).kind() == Kind.DATE);
        Require.that(
                !dates
                        || times.stream()
                                .allMatch(c -> label(c).kind() == Kind.DATE || DateCells.isDate(label(c).value())),
                grid.source() + " has both dates and years as headers. Use one kind.");
        return dates ? "date" : "year";
    }

    private List<String> timeCells(List<Integer> times) {
        List<String> cells = times.stream().map(c -> label(c).value()).toList();
        if (cells.stream().allMatch(cell -> DateCells.isDate(cell) || ValueClues.year(cell) > 0)) {
            return cells;
        }
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                "",
                "The dates across the top are read as year, day, month, as some can be nothing else.");
        return cells.stream().map(HeaderLabel::withDayLast).toList();
    }

    private TextGrid melted(List<Integer> across, String header, List<String> cells) {
        across.forEach(c -> matcher.markUsed(grid.headers().get(c)));
        List<String> sexes = across.stream()
                .map(c -> labels.containsKey(c) ? label(c).sex() : "")
                .toList();
        return new Melting(grid, problems)
                .ofCounts(
                        across,
                        header,
                        cells,
                        sexes,
                        columnsOf(StandardColumn.COUNT),
                        expected == Classes.AGES ? "" : "0");
    }
}
