package org.yearclass.data.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.CellReader;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.formats.Lowestoft;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** Types the columns of a table of catches, indices or parameters, and gives the usual ones their standard names. */
public final class SeriesTable {
    private static final Set<String> LABELS =
            Set.of("series", "fishery", "sex", "name", "group", "stock_or_ground", "stock");
    private static final Set<String> AMOUNTS =
            Set.of("year", "catch_t", "value", "cv", "biomass_t", "proportion", "number", "effective_n", "probability");

    private final TextGrid grid;
    private final ImportOptions options;
    private final Problems problems;
    private final Rows mapping;

    private SeriesTable(TextGrid grid, ImportOptions options, Problems problems, Rows mapping) {
        this.grid = grid;
        this.options = options;
        this.problems = problems;
        this.mapping = mapping;
    }

    private static TextGrid open(Document document, ImportOptions options, Problems problems) {
        Lowestoft.refuse(document);
        TextGrid grid = DelimitedFile.read(
                document,
                header -> SeriesHeaders.isKnown(header) || options.columns.containsKey(ColumnMatcher.key(header)),
                problems);
        Require.that(grid.size() > 0, grid.source() + " has headers but no rows.");
        return SeriesLayouts.chosenRows(grid.withMissing(options.missingCodes), options.only, problems);
    }

    /** Nothing is renamed, reshaped or converted. */
    public static Frame plain(Document document, ImportOptions options, Problems problems, Rows mapping) {
        TextGrid grid = open(document, options, problems);
        CellReader reader =
                new CellReader(grid, NumberCells.of(grid, grid.columns(), options.decimalMark), options, problems);
        Frame frame = new Frame(grid.source(), List.of());
        for (int c = 0; c < grid.headers().size(); c++) {
            String name = grid.headers().get(c);
            Require.that(!frame.has(name), grid.source() + " has two columns headed '" + name + "'. Rename one.");
            frame = frame.with(reader.amountOrLabel(c, name));
            mapping.add(grid.source(), name, name, Words.of(frame.field(name).kind()), "", "");
        }
        return frame;
    }

    public static Frame read(Document document, ImportOptions options, Problems problems, Rows mapping) {
        TextGrid grid = SeriesLayouts.withYearsDown(
                SeriesLayouts.withoutDescriptions(open(document, options, problems), problems), problems);
        List<String> keys = grid.headers().stream().map(ColumnMatcher::key).toList();
        options.columns
                .keySet()
                .forEach(header -> Require.that(
                        keys.contains(header),
                        grid.source() + " has no column '" + header + "'. Its headers are " + grid.headers() + "."));
        return new SeriesTable(grid, options, problems, mapping).read();
    }

    private Frame read() {
        List<String> names = names();
        List<String[]> numeric = grid.columnsWhere(c -> !LABELS.contains(names.get(c))).stream()
                .map(grid::cells)
                .toList();
        CellReader reader = new CellReader(grid, NumberCells.of(grid, numeric, options.decimalMark), options, problems);
        Frame frame = new Frame(grid.source(), List.of());
        Map<String, String> headerOf = new HashMap<>();
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            String header = grid.headers().get(c);
            int rival = IntStream.range(0, c)
                    .filter(sameName(names, name))
                    .findFirst()
                    .orElse(-1);
            if (rival >= 0 && Arrays.equals(grid.cells(rival), grid.cells(c))) {
                continue;
            } else if (rival >= 0 && !SeriesHeaders.isKnown(name)) {
                problems.add(
                        ProblemKind.DATA_READING_ASSUMED,
                        grid.source(),
                        header,
                        "Two columns are headed '" + header + "', so the later one is named '" + header + "_" + (c + 1)
                                + "'.");
                name = header + "_" + (c + 1);
            } else if (rival >= 0) {
                Require.that(
                        !ColumnMatcher.key(header)
                                .equals(ColumnMatcher.key(grid.headers().get(rival))),
                        grid.source() + " has two columns headed '" + header + "'. Remove or rename one.");
                throw Remedy.covariate(header)
                        .refusing(grid.source() + " has two columns that mean " + name
                                + ". Remove or rename one, or set it aside.");
            }
            frame = frame.with(field(reader, c, name));
            headerOf.put(name, header);
        }
        if (!frame.has("year")) {
            frame = withYear(frame, reader, headerOf);
        }
        SeriesMeanings meanings = new SeriesMeanings(frame, grid, options, headerOf, problems);
        frame = meanings.standardised();
        for (Field field : frame.fields()) {
            String header = headerOf.getOrDefault(field.name(), field.name());
            boolean standard = !SeriesHeaders.usual(field.name()).isEmpty();
            mapping.add(
                    grid.source(),
                    header,
                    field.name(),
                    (standard ? "" : "covariate, ") + Words.of(field.kind()),
                    field.name().endsWith("_t") ? "t" : "",
                    (field.name().equals("catch_t")
                                    ? Remedy.column(header, "catch_kg")
                                    : standard
                                            ? Remedy.covariate(header)
                                            : Remedy.column(
                                                    header, field.kind() == Field.Kind.TEXT ? "series" : "value"))
                            .call()
                            .substring(1));
        }
        return options.sumCatches ? CatchTotals.of(frame, problems) : frame;
    }

    private static IntPredicate sameName(List<String> names, String name) {
        return other -> names.get(other).equalsIgnoreCase(name);
    }

    private Field field(CellReader reader, int c, String name) {
        if (LABELS.contains(name)) {
            return Field.text(name, grid.cells(c));
        } else if (name.equals("year") && ValueClues.share(grid.cells(c), NumberCells::isNumber) < 1) {
            return Field.of(name, Field.Kind.NUMBER, reader.years(c).numbers());
        }
        boolean mostlyNumbers = ValueClues.share(grid.cells(c), NumberCells::isNumber) > 0.5;
        boolean given = SeriesHeaders.usual(name).isEmpty()
                && !options.columns
                        .getOrDefault(ColumnMatcher.key(grid.headers().get(c)), "")
                        .isEmpty();
        return AMOUNTS.contains(name)
                        || (mostlyNumbers && SeriesHeaders.isMonth(name))
                        || given
                        || (mostlyNumbers
                                && SeriesHeaders.isKnown(name)
                                && SeriesHeaders.usual(name).isEmpty()
                                && !options.columns.containsKey(ColumnMatcher.key(name)))
                ? reader.number(c, name)
                : reader.amountOrLabel(c, name);
    }

    private Frame withYear(Frame frame, CellReader reader, Map<String, String> headerOf) {
        for (int c : grid.columnsWhere(column ->
                !options.columns.containsKey(ColumnMatcher.key(grid.headers().get(column))))) {
            String header = grid.headers().get(c);
            double[] values =
                    Stream.of(grid.cells(c)).mapToDouble(ValueClues::year).toArray();
            boolean named = ColumnMatcher.standard(StandardColumn.simplify(header), Role.TOWS)
                    .filter(found -> found.column() == StandardColumn.YEAR)
                    .isPresent();
            boolean years = ValueClues.areYears(grid.cells(c))
                    && SeriesHeaders.usual(header).isEmpty()
                    && !header.matches("(?i).*(class|cohort).*")
                    && (named || header.matches("(?i)time|period|season") || ValueClues.areClasses(values));
            boolean dates = header.equalsIgnoreCase("date") && ValueClues.share(grid.cells(c), DateCells::isDate) == 1;
            if (years || dates) {
                problems.add(
                        ProblemKind.DATA_READ_AS, grid.source(), header, "The year is taken from '" + header + "'.");
                headerOf.put("year", header);
                Field year = Field.of(
                        "year",
                        Field.Kind.NUMBER,
                        years
                                ? reader.years(c).numbers()
                                : Stream.of(grid.cells(c))
                                        .mapToDouble(DateCells::year)
                                        .toArray());
                List<Field> others = frame.fields().stream()
                        .filter(field -> !(field.name().equals(header) && header.startsWith("column_")))
                        .toList();
                return new Frame(frame.name(), Lists.join(List.of(year), others));
            }
        }
        return frame;
    }

    /** The standard name of each usual header, unless the user or its values say otherwise. */
    private List<String> names() {
        boolean observed = grid.headers().stream()
                .anyMatch(header -> header.matches("(?i)obs|observation|value|cpue|est|estimate"));
        List<String> names = new ArrayList<>();
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            String given = options.columns.get(ColumnMatcher.key(header));
            String name = SeriesHeaders.usual(given == null ? header : given);
            double[] values = ValueClues.numbers(grid.cells(c));
            boolean text = ValueClues.share(grid.cells(c), NumberCells::isNumber) == 0;
            boolean codes =
                    ValueClues.areWhole(values) && DoubleStream.of(values).allMatch(value -> value < 100);
            if (given == null && header.equalsIgnoreCase("index") && (text || (observed && codes))) {
                name = text
                                && grid.headers().stream()
                                        .noneMatch(other ->
                                                SeriesHeaders.usual(other).equals("series"))
                        ? "series"
                        : "fishery";
                problems.add(
                        ProblemKind.DATA_READ_AS,
                        grid.source(),
                        header,
                        "'" + header + "' names each " + name + ", and is not the index itself.");
            } else if (given == null
                    && header.equalsIgnoreCase("survey")
                    && ValueClues.areAmounts(grid.cells(c))
                    && !codes
                    && 2 * ValueClues.distinct(grid.cells(c))
                            > DoubleStream.of(values).filter(Double::isFinite).count()) {
                name = "";
            }
            String chosen = name;
            boolean taken = given == null
                    && options.columns.values().stream()
                            .anyMatch(meaning -> !chosen.isEmpty()
                                    && SeriesHeaders.usual(meaning).equals(chosen));
            names.add(
                    !name.isEmpty() && !taken
                            ? name
                            : SeriesHeaders.usual(header).equalsIgnoreCase(header) ? header + "_2" : header);
        }
        return names;
    }
}
