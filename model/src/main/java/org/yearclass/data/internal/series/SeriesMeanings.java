package org.yearclass.data.internal.series;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;

/** Adds the standard columns that a table by year has under other names or in other units, and checks them for sense. */
final class SeriesMeanings {
    private static final Pattern NOTED_UNIT = Pattern.compile(
            "(?i)(?<![a-z0-9])(kg|kilograms|lbs?|pounds|kt|(?:1,?000|'000|thousands?)s?(?: of)? ?(?:t|mt|tonnes|tons))\\b");

    /** A c.v. this large says almost nothing, so it is more likely a percentage. */
    private static final double LARGEST_CV = 2.5;

    /** The world's largest fishery has seldom passed ten million tonnes. */
    private static final double LARGEST_CATCH_T = 3e6;

    private static final int FEWEST_MONTHS = 6;

    private Frame frame;
    private final TextGrid grid;
    private final ImportOptions options;
    private final Map<String, String> headerOf;
    private final Problems problems;

    /** {@code headerOf} gains the header from which each new column is made. */
    SeriesMeanings(Frame frame, TextGrid grid, ImportOptions options, Map<String, String> headerOf, Problems problems) {
        this.frame = frame;
        this.grid = grid;
        this.options = options;
        this.headerOf = headerOf;
        this.problems = problems;
    }

    Frame standardised() {
        if (frame.has("age") || frame.has("length_cm")) {
            if (Stream.of("number", "count", "proportion", "value").noneMatch(frame::has)) {
                first(name -> name.matches("catch|n|freq|frequency|abundance|num|no"))
                        .ifPresent(field -> add(
                                field,
                                field.named("number"),
                                ProblemKind.DATA_READ_AS,
                                "is read as the number of fish."));
            }
        } else if (frame.has("year") && !frame.has("name") && !frame.has("parameter")) {
            frame = new Frame(
                    frame.name(),
                    frame.fields().stream().map(this::withoutCodes).toList());
            addCatch();
            addIndex();
            addCv();
            checkCv();
            dropEmptyRows();
            checkLabels();
            describeLayout();
        }
        return frame;
    }

    private String meaning(Field field) {
        return options.columns.getOrDefault(headerKey(field), field.name());
    }

    private String headerKey(Field field) {
        return ColumnMatcher.key(headerOf.getOrDefault(field.name(), field.name()));
    }

    /** The numbers that have no standard name yet, those that the user named first. */
    private Stream<Field> free() {
        return frame.fields().stream()
                .filter(field -> field.kind() != Field.Kind.TEXT
                        && (SeriesHeaders.usual(field.name()).isEmpty()
                                || field.name().equalsIgnoreCase("survey"))
                        && !meaning(field).isEmpty())
                .sorted(Comparator.comparing(field -> !isGiven(field)));
    }

    private boolean isGiven(Field field) {
        return options.columns.containsKey(headerKey(field));
    }

    private Optional<Field> first(Predicate<String> simplifiedName) {
        return free().filter(field -> simplifiedName.test(StandardColumn.simplify(meaning(field))))
                .findFirst();
    }

    /** The fields of the best rank; none has a rank below zero. */
    private List<Field> best(ToIntFunction<String> rankOf) {
        ToIntFunction<Field> rank = field -> isGiven(field) ? 0 : 1 + rankOf.applyAsInt(field.name());
        List<Field> ranked = free().filter(field -> rankOf.applyAsInt(meaning(field)) >= 0)
                .sorted(Comparator.comparingInt(rank))
                .toList();
        return ranked.stream()
                .filter(field -> rank.applyAsInt(field) == rank.applyAsInt(ranked.get(0)))
                .toList();
    }

    private void add(Field from, Field made, ProblemKind kind, String message) {
        frame = frame.with(made);
        String header = headerOf.getOrDefault(from.name(), from.name());
        headerOf.put(made.name(), header);
        say(kind, header, "'" + header + "' " + message);
    }

    private void say(ProblemKind kind, String column, String message) {
        problems.add(kind, grid.source(), column, message);
    }

    private static String hint(Field field, String meaning) {
        return "give " + Remedy.column(field.name(), meaning).call().substring(1) + " to DataFile.importing().";
    }

    private Field withoutCodes(Field field) {
        double[] negative = DoubleStream.of(field.numbers())
                .filter(value -> value < 0)
                .distinct()
                .toArray();
        if (negative.length != 1
                || !(NumberCells.isMissingCode(negative[0])
                        || (negative[0] == -1
                                && DoubleStream.of(field.numbers()).distinct().count() > 3))) {
            return field;
        }
        say(
                ProblemKind.DATA_READ_AS,
                field.name(),
                "The code " + Words.exact(negative[0]) + " in '" + field.name() + "' is missing.");
        return Field.of(
                field.name(),
                field.kind(),
                DoubleStream.of(field.numbers())
                        .map(value -> value < 0 ? Double.NaN : value)
                        .toArray());
    }

    private Optional<String> notedUnit() {
        return NOTED_UNIT
                .matcher(grid.notes() + " " + grid.source().replace('_', ' '))
                .results()
                .map(MatchResult::group)
                .findFirst();
    }

    private void addCatch() {
        List<Field> catches = best(SeriesHeaders::catchRank);
        Optional<Integer> units = UnitColumn.in(grid);
        boolean titled = (grid.source() + grid.notes()).matches("(?is).*(catch|landing).*");
        if (catches.isEmpty() && (titled || units.isPresent())) {
            catches = first(name -> name.matches("tot|total|weight|poids|peso|quantity|amount")).stream()
                    .toList();
        }
        if (frame.has("catch_t")) {
            return;
        } else if (catches.isEmpty()) {
            if (titled) {
                addMonths();
            }
            return;
        }
        Field caught = catches.stream()
                .filter(field -> SeriesHeaders.tonnes(meaning(field)) == 1)
                .findFirst()
                .orElse(catches.get(0));
        double named = SeriesHeaders.tonnes(meaning(caught));
        if (Double.isNaN(named) && units.isPresent()) {
            addInUnitsOfRows(caught, units.get());
            return;
        }
        Optional<String> noted = Double.isNaN(named) ? notedUnit() : Optional.empty();
        double tonnes = Double.isNaN(named)
                ? noted.map(unit -> SeriesHeaders.tonnes(unit.replace(" of", "")))
                        .orElse(1.0)
                : named;
        boolean huge = DoubleStream.of(caught.numbers()).anyMatch(value -> value * tonnes > LARGEST_CATCH_T);
        add(
                caught,
                SeriesHeaders.times(caught, tonnes, "catch_t"),
                noted.isPresent() || (huge && Double.isNaN(named))
                        ? ProblemKind.DATA_READING_ASSUMED
                        : ProblemKind.DATA_READ_AS,
                !Double.isNaN(named)
                        ? "is read as catch_t" + (tonnes == 1 ? "." : ", at " + Words.exact(tonnes) + " t to its unit.")
                        : "gives no unit and is read as "
                                + noted.map(unit -> unit + ", as the title says")
                                        .orElse("tonnes") + ". If that is wrong, "
                                + hint(caught, tonnes == 1 ? "catch_kg" : "catch_t"));
        if (SeriesHeaders.catchRank(caught.name()) >= 2) {
            first(name -> name.contains("discard"))
                    .ifPresent(discards -> say(
                            ProblemKind.DATA_LEFT_OUT,
                            discards.name(),
                            "'" + discards.name() + "' is not added to the catch."));
        }
    }

    private void addInUnitsOfRows(Field caught, int units) {
        String header = grid.headers().get(units);
        String[] words = grid.cells(units);
        Map<String, Double> tonnes =
                Stream.of(words).distinct().collect(Collectors.toMap(word -> word, UnitColumn::tonnes));
        double[] given = caught.numbers();
        double[] converted = IntStream.range(0, given.length)
                .mapToDouble(row -> SeriesHeaders.times(given[row], tonnes.getOrDefault(words[row], Double.NaN)))
                .toArray();
        add(
                caught,
                Field.of("catch_t", Field.Kind.NUMBER, converted),
                ProblemKind.DATA_READ_AS,
                "is converted to catch_t from the unit that '" + header + "' gives.");
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                grid.source(),
                header,
                "unit",
                IntStream.range(0, given.length)
                        .filter(row -> Double.isNaN(converted[row]) && !Double.isNaN(given[row]))
                        .mapToObj(row -> "'" + words[row] + "'")
                        .distinct()
                        .toList(),
                "Rows whose unit is not one of weight have no catch_t. If all are tonnes, " + hint(caught, "catch_t"));
    }

    /** A table of catches with a column for each month has their sum as the year's catch. */
    private void addMonths() {
        List<Field> months =
                free().filter(field -> SeriesHeaders.isMonth(field.name())).toList();
        if (months.size() < FEWEST_MONTHS) {
            return;
        }
        String unit = notedUnit().orElse("tonnes");
        double[] totals = IntStream.range(0, frame.size())
                .mapToDouble(row -> months.stream()
                        .mapToDouble(month -> month.numbers()[row])
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .toArray();
        frame = frame.with(SeriesHeaders.times(
                Field.of("catch_t", Field.Kind.NUMBER, totals),
                SeriesHeaders.tonnes(unit.replace(" of", "")),
                "catch_t"));
        say(
                ProblemKind.DATA_READING_ASSUMED,
                "catch_t",
                "The months are added up into catch_t, an empty one as no catch, and are read as " + unit
                        + ". If that is wrong, put the unit in the file's name or in a title above the table.");
    }

    private void addIndex() {
        List<Field> indices = best(SeriesHeaders::indexRank);
        if (Stream.of("value", "biomass_t", "mean").noneMatch(frame::has) && indices.size() == 1) {
            add(
                    indices.get(0),
                    indices.get(0).named("value"),
                    ProblemKind.DATA_READ_AS,
                    "is read as the index's value.");
        }
        if (frame.has("value")
                && frame.size() > 2
                && DoubleStream.of(numbers("value")).distinct().count() == 1) {
            say(
                    ProblemKind.DATA_SUSPECT,
                    "value",
                    "'" + headerOf.get("value")
                            + "' is the same in every row, so it may be a fleet's number and not an index.");
        }
    }

    private double[] numbers(String column) {
        return frame.find(column)
                        .filter(field -> field.kind() == Field.Kind.TEXT)
                        .isPresent()
                ? frame.numbers("")
                : frame.numbers(column);
    }

    private void addCv() {
        if (frame.has("cv")) {
            if (headerOf.getOrDefault("cv", "").contains("%")) {
                frame = frame.with(SeriesHeaders.times(frame.field("cv"), 0.01, "cv"));
                say(ProblemKind.DATA_READ_AS, "cv", "The c.v.s are percentages, and are divided by 100.");
            }
            return;
        }
        double[] value = numbers(frame.has("value") ? "value" : "biomass_t");
        List<Field> cvs = free().filter(
                        field -> StandardColumn.simplify(meaning(field)).matches(SeriesHeaders.CV))
                .toList();
        Optional<Field> ofLog = first(name -> name.matches(SeriesHeaders.LOG_ERROR));
        Optional<Field> plain =
                first(name -> name.matches(SeriesHeaders.ERROR)).filter(unused -> ValueClues.median(value) > 0);
        if (cvs.size() == 1) {
            boolean percent = meaning(cvs.get(0)).matches("(?i).*(%|pct|perc).*");
            add(
                    cvs.get(0),
                    SeriesHeaders.times(cvs.get(0), percent ? 0.01 : 1, "cv"),
                    ProblemKind.DATA_READ_AS,
                    "is read as the c.v." + (percent ? ", in percent." : ""));
        } else if (ofLog.isPresent()) {
            add(
                    ofLog.get(),
                    fromLogError(ofLog.get()),
                    ProblemKind.DATA_READ_AS,
                    "is the standard error of the log, so cv = sqrt(exp(se^2) - 1).");
        } else if (plain.isPresent()) {
            Field error = plain.get();
            double[] ratio = IntStream.range(0, value.length)
                    .mapToDouble(row -> value[row] > 0 ? error.numbers()[row] / value[row] : Double.NaN)
                    .toArray();
            // An error on the index's own scale is seldom under 2% of it, or over all of it, or the same every year.
            boolean log = !isGiven(error)
                    && ValueClues.median(error.numbers()) < 1.5
                    && (ValueClues.median(ratio) < 0.02
                            || ValueClues.median(ratio) > 1
                            || DoubleStream.of(error.numbers())
                                            .filter(Double::isFinite)
                                            .distinct()
                                            .count()
                                    == 1);
            add(
                    error,
                    log ? fromLogError(error) : Field.of("cv", Field.Kind.NUMBER, ratio),
                    isGiven(error) ? ProblemKind.DATA_READ_AS : ProblemKind.DATA_READING_ASSUMED,
                    "is read as the standard error of " + (log ? "the log of the index" : "the index itself")
                            + ", which gives the c.v. If that is wrong, " + hint(error, log ? "se" : "se_log"));
        }
    }

    private static Field fromLogError(Field error) {
        return Field.of(
                "cv",
                Field.Kind.NUMBER,
                DoubleStream.of(error.numbers())
                        .map(se -> Math.sqrt(Math.expm1(se * se)))
                        .toArray());
    }

    private void checkCv() {
        if (ValueClues.median(numbers("cv")) > LARGEST_CV) {
            say(
                    ProblemKind.DATA_SUSPECT,
                    "cv",
                    "The c.v.s look like percentages, as half are " + Words.rounded(ValueClues.median(numbers("cv")), 3)
                            + " or more. Write 10% as 0.1, or give "
                            + Remedy.column(headerOf.getOrDefault("cv", "cv"), "cv_percent")
                                    .call()
                                    .substring(1) + " to DataFile.importing().");
        }
    }

    private void dropEmptyRows() {
        double[] year = frame.numbers("year");
        double[] value = numbers("value");
        boolean oneIndex = frame.has("value") && !ModelSeries.hasOtherMeasures(frame, "value");
        if (frame.hasValues("year")) {
            problems.addAt(
                    ProblemKind.DATA_LEFT_OUT,
                    grid.source(),
                    "year",
                    "row",
                    IntStream.of(frame.rowsWhere(row -> Double.isNaN(year[row])))
                            .mapToObj(row -> grid.rowNumbers()[row])
                            .toList(),
                    "Rows with no year are left out.");
            problems.addAt(
                    ProblemKind.DATA_READ_AS,
                    grid.source(),
                    "value",
                    "year",
                    IntStream.of(frame.rowsWhere(
                                    row -> frame.has("value") && !Double.isNaN(year[row]) && Double.isNaN(value[row])))
                            .mapToObj(row -> Words.exact(year[row]))
                            .distinct()
                            .toList(),
                    "Years with no value are left out of the index.");
            frame = frame.where(row -> !Double.isNaN(year[row]) && !(oneIndex && Double.isNaN(value[row])));
        }
    }

    private void checkLabels() {
        for (String column : List.of("fishery", "series")) {
            Stream.of(frame.labels(column))
                    .distinct()
                    .collect(Collectors.groupingBy(
                            label -> label.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(spellings -> spellings.size() > 1)
                    .forEach(spellings -> say(
                            ProblemKind.DATA_READING_ASSUMED,
                            column,
                            String.join(" and ", spellings) + " differ only in case, so a model takes them as one "
                                    + column + " unless they share a year."));
        }
    }

    private void describeLayout() {
        ModelSeries.partOfYear(frame)
                .filter(unused -> frame.has("catch_t")
                        && DoubleStream.of(frame.numbers("year")).distinct().count() < frame.size())
                .ifPresent(part -> say(
                        ProblemKind.DATA_READ_AS,
                        part.name(),
                        "A model adds up each year's catches over '" + part.name() + "'."));
        List<String> across = ModelSeries.measures(frame);
        if (across.size() > 1
                && across.stream()
                                .filter(name -> NumberCells.isNumber(name.replaceFirst("^[Xx]|\\+$", "")))
                                .count()
                        > 2) {
            say(
                    ProblemKind.DATA_READ_AS,
                    "",
                    "Numbers head the columns. If they are ages or lengths, use readByAge or readByLength.");
        } else if (!across.isEmpty()
                && Stream.of("catch_t", "value", "biomass_t", "proportion", "number")
                        .noneMatch(frame::has)) {
            Optional<String> unit = notedUnit()
                    .map(noted -> ", although the title says " + noted)
                    .or(() -> UnitColumn.in(grid)
                            .map(c -> ", whatever '" + grid.headers().get(c) + "' says"))
                    .or(() -> across.stream()
                            .filter(name ->
                                    DoubleStream.of(frame.numbers(name)).anyMatch(value -> value > LARGEST_CATCH_T))
                            .findFirst()
                            .map(name ->
                                    ", although those of '" + name + "' are large enough to be kg or numbers of fish"));
            say(
                    unit.isPresent() ? ProblemKind.DATA_READING_ASSUMED : ProblemKind.DATA_READ_AS,
                    "",
                    "A fishery or index takes the column of its own name, less its empty years: " + Words.some(across)
                            + ". Catches count as tonnes unless the header gives a unit"
                            + unit.orElse("") + ".");
        }
    }
}
