package org.yearclass.data.internal.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * The rows of one fishery or series in a table, long or wide.
 *
 * @param frame with the series in the standard columns
 * @param rows those of the frame that are the series'
 */
public record ModelSeries(Frame frame, int[] rows) {
    /** A table does not know how it was read, so a line to paste cannot repeat that. */
    private static final String KEEP_SETTINGS = " Keep any settings that you have already given.";

    /** The names in the column, which is {@code fishery} or {@code series}, or else the headers of a wide table. None if it holds just one. */
    public static List<String> names(Frame frame, String column) {
        if (frame.has(column)) {
            return Stream.of(frame.labels(column)).distinct().toList();
        }
        return frame.has(valueColumn(column))
                ? List.of()
                : measures(frame).stream()
                        .filter(name -> !name.matches("(?i)tot|totals?|sum"))
                        .toList();
    }

    private static String valueColumn(String column) {
        return column.equals("fishery") ? "catch_t" : "value";
    }

    /** The columns of numbers that may each be a fleet's catches or an index. */
    static List<String> measures(Frame frame) {
        return frame.fields().stream()
                .filter(field -> field.kind() != Field.Kind.TEXT
                        && (SeriesHeaders.usual(field.name()).isEmpty()
                                || field.name().equalsIgnoreCase("survey")))
                .filter(field -> !Arrays.equals(
                        field.numbers(), frame.find("year").map(Field::numbers).orElse(null)))
                .map(Field::name)
                .filter(name -> !name.matches("(?i)column_1|x|(cv|se)[ _.].*|.*[ _.](cv|se)")
                        && !StandardColumn.simplify(name)
                                .matches(String.join(
                                        "|",
                                        SeriesHeaders.PART_OF_YEAR,
                                        SeriesHeaders.CV,
                                        SeriesHeaders.ERROR,
                                        SeriesHeaders.LOG_ERROR,
                                        "time")))
                .toList();
    }

    /** Whether the rows are shared with other series, so that a gap in this one is only a year without it. */
    static boolean hasOtherMeasures(Frame frame, String column) {
        double[] own = frame.find(column).map(Field::numbers).orElse(new double[0]);
        return Stream.concat(
                        measures(frame).stream(), Stream.of("catch_t", "value").filter(frame::has))
                .map(name -> frame.field(name).numbers())
                .anyMatch(other -> IntStream.range(0, Math.min(own.length, other.length))
                        .anyMatch(row -> Double.isNaN(own[row]) && !Double.isNaN(other[row])));
    }

    static Optional<Field> partOfYear(Frame frame) {
        return frame.fields().stream()
                .filter(field -> StandardColumn.simplify(field.name()).matches(SeriesHeaders.PART_OF_YEAR))
                .findFirst();
    }

    public static ModelSeries of(Frame table, String column, String name) {
        boolean byYear =
                column.matches("fishery|series") && table.has("year") && !table.has("age") && !table.has("length_cm");
        // Indices from several fleets are several series.
        String by = column.equals("series") && !table.has(column) && ValueClues.distinct(table.labels("fishery")) > 1
                ? "fishery"
                : byYear && !table.has(column) && ValueClues.distinct(table.labels("year")) < table.size()
                        ? columnHolding(table, name).orElse(column)
                        : column;
        int[] rows = rowsOf(table, by, name);
        if (!byYear) {
            return new ModelSeries(table, rows);
        }
        String value = valueColumn(column);
        Optional<Frame> wide = table.has(by) ? Optional.empty() : withOwnColumn(table, name, value);
        Frame frame = wide.orElse(table);
        if (!frame.has(value)
                && (column.equals("fishery")
                        || Stream.of("index", "biomass_t", "mean").noneMatch(frame::has))) {
            throw noColumn(frame, column, name);
        }
        if (frame.has(value) && (wide.isPresent() || (table.name().contains(".") && hasOtherMeasures(frame, value)))) {
            rows = IntStream.of(rows)
                    .filter(row -> !frame.field(value).isMissing(row))
                    .toArray();
            Require.that(rows.length > 0, "The " + frame.name() + " table has no values for " + name + ".");
        }
        ModelSeries chosen = new ModelSeries(frame, rows);
        return (column.equals("fishery") ? chosen.summedInYears() : chosen).withOneRowAYear(column, name);
    }

    /** A column of stocks, areas or gears names the series, if one of its labels is this name. */
    private static Optional<String> columnHolding(Frame frame, String name) {
        return frame.fields().stream()
                .filter(field ->
                        field.kind() == Field.Kind.TEXT && !field.name().equals("sex") && !name.isEmpty())
                .filter(field -> Stream.of(field.asText()).anyMatch(name::equalsIgnoreCase))
                .map(Field::name)
                .findFirst();
    }

    /** Refuses a file's series whose years repeat, naming the column that tells its rows apart. */
    private ModelSeries withOneRowAYear(String column, String name) {
        String[] year = frame.labels("year");
        String[] sex = column.equals("fishery") ? frame.labels("") : frame.labels("sex");
        Map<List<String>, Integer> first = new HashMap<>();
        int repeat = IntStream.of(rows)
                .filter(row -> first.putIfAbsent(List.of(year[row], sex[row]), row) != null)
                .findFirst()
                .orElse(-1);
        if (repeat < 0 || !frame.name().contains(".")) {
            return this;
        }
        int earlier = first.getOrDefault(List.of(year[repeat], sex[repeat]), repeat);
        Optional<Field> divider = frame.fields().stream()
                .filter(field -> !field.textAt(earlier).equals(field.textAt(repeat))
                        && !field.name().matches("catch_t|value|cv|biomass_t|column_1")
                        && SeriesHeaders.catchRank(field.name()) < 0
                        && SeriesHeaders.indexRank(field.name()) < 0
                        && ValueClues.areWhole(ValueClues.numbers(field.asText())))
                .min(Comparator.comparing((Field field) -> field.kind() != Field.Kind.TEXT)
                        .thenComparing(field -> ValueClues.distinct(field.asText())));
        if (divider.isEmpty() && column.equals("fishery")) {
            throw Remedy.pointingTo(
                    frame.name() + " has two catches in " + year[repeat] + " for '" + name
                            + "'. Remove one, or add them up if they are parts of the year's catch.",
                    importing(frame) + ".sumCatches().read()");
        } else if (divider.isEmpty()) {
            return this;
        }
        Field by = divider.get();
        String cause = frame.name() + " has two " + (column.equals("fishery") ? "catches" : "values") + " in "
                + year[repeat] + " for '" + name + "', which differ in '" + by.name() + "': "
                + Words.some(IntStream.of(rows).mapToObj(by::textAt).distinct().toList()) + ". ";
        throw Remedy.pointingTo(
                cause
                        + (column.equals("fishery")
                                ? "Keep one, as below, or give sumCatches() to add them up."
                                : "A series has one value a year, so keep one.")
                        + KEEP_SETTINGS,
                importing(frame)
                        + Remedy.only(
                                        by.name(),
                                        fullest(by, valueColumn(column)).orElse(by.textAt(earlier)))
                                .call() + ".read()");
    }

    /** The label that has values in most rows; of several, the first. */
    private Optional<String> fullest(Field labels, String value) {
        double[] values = frame.numbers(value);
        Map<String, Integer> counts = new LinkedHashMap<>();
        IntStream.of(rows)
                .filter(row -> !Double.isNaN(values[row]) && !NumberCells.isMissing(labels.textAt(row)))
                .forEach(row -> counts.merge(labels.textAt(row), 1, Integer::sum));
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** The start of the line that reads this table's file. */
    private static String importing(Frame frame) {
        String sheet = frame.name().replaceFirst(".*?(?:, sheet '(.*)')?$", "$1");
        return "DataFile.importing()" + Remedy.call("from", frame.name().replaceFirst(", sheet '.*", ""))
                + (sheet.isEmpty() ? "" : Remedy.call("sheet", sheet));
    }

    private static InputException noColumn(Frame frame, String column, String name) {
        List<String> found = Lists.join(
                measures(frame), Stream.of("value", "number").filter(frame::has).toList());
        String cause =
                "The " + frame.name() + " table has no column '" + valueColumn(column) + "', and none named after the "
                        + column + " '" + name + "'. Its columns are: " + String.join(", ", frame.columnNames()) + ".";
        Optional<Field> twoWays = frame.fields().stream()
                .filter(field -> field.kind() == Field.Kind.TEXT
                        && ValueClues.share(field.asText(), NumberCells::isNumber) == 1
                        && Stream.of(field.asText()).anyMatch(cell -> cell.contains(",")))
                .findFirst();
        if (twoWays.isPresent() && frame.name().contains(".")) {
            return Remedy.pointingTo(
                    cause + " The commas in '" + twoWays.get().name()
                            + "' could mark decimals or thousands. Say whether the decimal mark is a point or a comma.",
                    importing(frame) + Remedy.option(DecimalMark.POINT).call() + ".read()");
        }
        return found.isEmpty() || !frame.name().contains(".")
                ? new InputException(cause)
                : Remedy.pointingTo(
                        cause + " Name the " + column + " after one, or say which it is." + KEEP_SETTINGS,
                        importing(frame)
                                + Remedy.column(likeliest(found, column), valueColumn(column))
                                        .call() + ".read()");
    }

    private static String likeliest(List<String> headers, String column) {
        return headers.stream()
                .filter(header ->
                        (column.equals("fishery") ? SeriesHeaders.catchRank(header) : SeriesHeaders.indexRank(header))
                                >= 0)
                .findFirst()
                .orElse(headers.get(0));
    }

    /** Names that differ only in case are one, unless they share a year. */
    private static int[] rowsOf(Frame frame, String column, String name) {
        String[] names = frame.labels(column);
        String[] year = frame.labels("year");
        int[] exact = frame.rowsWhere(row -> !frame.has(column) || names[row].equals(name));
        Set<String> years = IntStream.of(exact).mapToObj(row -> year[row]).collect(Collectors.toSet());
        int[] others = frame.rowsWhere(row -> frame.has(column)
                && !names[row].equals(name)
                && names[row].strip().equalsIgnoreCase(name));
        int[] rows = IntStream.of(others).anyMatch(row -> years.contains(year[row]))
                ? exact
                : IntStream.concat(IntStream.of(exact), IntStream.of(others))
                        .sorted()
                        .toArray();
        Require.that(
                rows.length > 0,
                "The " + frame.name() + " table has no rows"
                        + (frame.size() > 0
                                ? " for " + column + " '" + name + "', only for "
                                        + Words.some(new TreeSet<>(List.of(names))) + ". Use one of those names"
                                : name.isEmpty() ? "" : " for " + column + " '" + name + "'")
                        + ".");
        return rows;
    }

    /** The column that is headed with this name, and perhaps a unit, in the standard place. */
    private static Optional<Frame> withOwnColumn(Frame frame, String name, String value) {
        String key = ColumnMatcher.key(name);
        for (String header : measures(frame)) {
            String own = ColumnMatcher.key(header);
            String rest = own.startsWith(key)
                    ? own.substring(key.length()).replaceFirst("^(catch|landings|index|cpue)", "")
                    : own.replaceFirst("^(catch|landings|index|cpue)" + Pattern.quote(key), "");
            double tonnes = rest.isEmpty() ? 1 : SeriesHeaders.tonnes(rest);
            boolean standardised = frame.has(value)
                    && (value.equals("catch_t")
                            ? SeriesHeaders.catchRank(header) >= 0
                            : Arrays.equals(frame.field(value).numbers(), frame.numbers(header)));
            if (!key.isEmpty() && !rest.equals(own) && !Double.isNaN(tonnes) && !standardised) {
                Frame with = frame.with(
                        SeriesHeaders.times(frame.field(header), value.equals("catch_t") ? tonnes : 1, value));
                return Optional.of(frame.fields().stream()
                        .filter(field ->
                                List.of(key + "cv", "cv" + key, own + "cv").contains(ColumnMatcher.key(field.name())))
                        .findFirst()
                        .map(cv -> with.with(cv.named("cv")))
                        .orElse(with));
            }
        }
        return Optional.empty();
    }

    /** Catches by month or quarter, with each year's total in its first row. */
    private ModelSeries summedInYears() {
        Optional<Field> part = partOfYear(frame);
        if (part.isEmpty() || frame.field("catch_t").kind() == Field.Kind.TEXT) {
            return this;
        }
        String[] year = frame.labels("year");
        double[] caught = frame.numbers("catch_t").clone();
        Set<List<String>> seen = new HashSet<>();
        Map<String, Integer> firstRow = new LinkedHashMap<>();
        for (int row : rows) {
            // Rows that repeat a month may be of other species, and a bad number must be met where it is.
            if (!seen.add(List.of(year[row], part.get().textAt(row)))
                    || !(caught[row] >= 0)
                    || part.get().textAt(row).matches("(?i)all|annual|total|year")) {
                return this;
            }
            Integer first = firstRow.putIfAbsent(year[row], row);
            if (first != null) {
                caught[first] += caught[row];
            }
        }
        return new ModelSeries(
                frame.with(Field.of("catch_t", Field.Kind.NUMBER, caught)),
                firstRow.values().stream().mapToInt(row -> row).toArray());
    }
}
