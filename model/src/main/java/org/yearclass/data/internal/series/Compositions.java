package org.yearclass.data.internal.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.CellReader;
import org.yearclass.data.internal.columns.ColumnMatcher;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.SexCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.columns.TypedTable;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.data.internal.formats.Lowestoft;
import org.yearclass.data.internal.formats.Matrices;
import org.yearclass.data.internal.formats.SplitColumns;
import org.yearclass.data.internal.formats.StackedMatrices;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** Reads numbers or proportions by age or length, as a matrix either way up or as a row for each class. */
public final class Compositions {
    /** An unmarked last age with more than this share of the fish, and more than the age before, is likely a plus group. */
    private static final double PLUS_SHARE = 0.05;

    private record Cell(
            String series,
            String fishery,
            double year,
            String sex,
            double age,
            boolean plus,
            double value,
            double effectiveN) {}

    private final ImportOptions options;
    private final ColumnMatcher matcher;
    private final Problems problems;
    private final Rows mapping;

    public Compositions(ImportOptions options, Problems problems, Rows mapping) {
        this.options = options;
        this.matcher = new ColumnMatcher(options, problems);
        this.problems = problems;
        this.mapping = mapping;
    }

    private boolean isKnown(String header) {
        return matcher.meaning(header, Role.INDIVIDUALS).isPresent()
                || !SeriesHeaders.usual(header).isEmpty();
    }

    /** A row for each class, with the fleet, the effective size and the amount under their standard headers. */
    private TextGrid lengthened(TextGrid given, Matrices.Classes classes) {
        TextGrid grid = SeriesLayouts.chosenRows(given.withMissing(options.missingCodes), options.only, problems);
        grid = withSynthesisSexes(grid, classes == Matrices.Classes.AGES ? "pooled" : "unsexed");
        for (int c = 0; c < grid.headers().size(); c++) {
            String header = grid.headers().get(c);
            matcher.markUsed(header);
            String meaning = options.columns.getOrDefault(ColumnMatcher.key(header), header);
            String name = StandardColumn.simplify(meaning).matches(SeriesHeaders.EFFECTIVE_SIZE)
                    ? "effective_n"
                    : SeriesHeaders.usual(meaning);
            if (name.matches("effective_n|fishery|series|plus_group")
                    && !grid.headers().contains(name)) {
                grid = grid.renamed(c, name);
            }
        }
        TextGrid rows = Matrices.lengthened(grid, matcher, classes, problems);
        return find(rows, StandardColumn.COUNT) >= 0
                ? rows
                : rows
                        .columnsWhere(
                                c -> StandardColumn.simplify(rows.headers().get(c))
                                        .matches("value|prop|proportions?|catch|data|index|obs|percent"))
                        .stream()
                        .findFirst()
                        .map(c -> rows.renamed(c, "count"))
                        .orElse(rows);
    }

    /** Stock Synthesis numbers females 1 and males 2, the other way round from most surveys. */
    private TextGrid withSynthesisSexes(TextGrid grid, String both) {
        int sex = find(grid, StandardColumn.SEX);
        boolean synthesis = grid.headers().stream()
                .anyMatch(header -> StandardColumn.simplify(header).matches("nsamps?|inputn|fltsvy|lbinlow?"));
        if (!synthesis
                || sex < 0
                || !options.sexCodes.isEmpty()
                || !(ValueClues.share(grid.cells(sex), cell -> cell.matches("[012]")) == 1)) {
            return grid;
        }
        Map<String, String> words = Map.of("0", both, "1", "female", "2", "male");
        List<String[]> columns = new ArrayList<>(grid.columns());
        columns.set(
                sex,
                Stream.of(grid.cells(sex))
                        .map(cell -> words.getOrDefault(cell, cell))
                        .toArray(String[]::new));
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                grid.headers().get(sex),
                "The headers are those of Stock Synthesis, so sex 1 is read as female, 2 as male and 0 as both. If that is wrong, give sexCode(\"1\", Sex.MALE).sexCode(\"2\", Sex.FEMALE).");
        return grid.with(grid.headers(), columns);
    }

    private int find(TextGrid grid, StandardColumn column) {
        int exact = grid.headers().lastIndexOf(column.columnName());
        return exact >= 0
                ? exact
                : grid
                        .columnsWhere(
                                c -> matcher.meaning(grid, c, Role.INDIVIDUALS).equals(Optional.of(column)))
                        .stream()
                        .findFirst()
                        .orElse(-1);
    }

    public Frame byLength(Document document) {
        TextGrid grid = lengthened(DelimitedFile.read(document, this::isKnown, problems), Matrices.Classes.LENGTHS);
        Require.that(grid.size() > 0, grid.source() + " has headers but no rows.");
        Frame frame = TypedTable.of(grid, Role.LENGTHS, matcher, options, problems, mapping)
                .frame();
        matcher.requireAllOverridesUsed();
        Require.that(
                frame.hasValues("count"),
                grid.source() + " has lengths but no counts. If it has a row for each fish, use Samples.read.");
        return frame.has("fishery") ? frame.with(Field.text("fishery", frame.labels("fishery"))) : frame;
    }

    public Frame meanLengths(Document document) {
        TextGrid grid = DelimitedFile.read(document, header -> isKnown(withoutMean(header)), problems);
        grid = SeriesLayouts.chosenRows(grid.withMissing(options.missingCodes), options.only, problems);
        List<String> written = grid.headers();
        grid = grid.with(
                written.stream()
                        .map(header -> written.contains(withoutMean(header)) ? header : withoutMean(header))
                        .toList(),
                grid.columns());
        ImportOptions withPooled = Options.changed(options, changed -> changed.sexCodes = sexCodes());
        Frame frame = TypedTable.of(
                        SplitColumns.joined(grid, matcher, problems), Role.AGES, matcher, withPooled, problems, mapping)
                .frame();
        matcher.requireAllOverridesUsed();
        for (String column : List.of("date", "length_cm")) {
            Require.that(
                    frame.hasValues(column),
                    grid.source() + " has no " + column + " column. Its headers are " + grid.headers()
                            + ". Rename one.");
        }
        return frame;
    }

    /** "Mean length (mm)" is read as "length (mm)" is. */
    private String withoutMean(String header) {
        return matcher.isSetByUser(header)
                ? header
                : header.replaceFirst("(?i)^(mean|average|avg)[ _.]*(?=len|size|[tfs]l)", "");
    }

    public Frame byAge(Document document) {
        Lowestoft.refuse(document);
        List<Cell> cells = new ArrayList<>();
        StackedMatrices.of(document, this::isKnown, problems)
                .forEach(block -> cells.addAll(cells(block.title(), lengthened(block.grid(), Matrices.Classes.AGES))));
        matcher.requireAllOverridesUsed();
        problems.addAt(
                ProblemKind.DATA_MISSING,
                document.source(),
                "value",
                "cell",
                cells.stream()
                        .filter(cell -> Double.isNaN(cell.value()))
                        .map(cell -> Words.exact(cell.year()) + " at age " + Words.exact(cell.age()))
                        .toList(),
                "Cells with no value are left out. Write 0 where there were no fish.");
        cells.removeIf(cell -> Double.isNaN(cell.value()));
        Require.that(!cells.isEmpty(), "No matrix by age in " + document.source() + " has any values.");
        Map<List<Object>, Double> totals = new HashMap<>();
        cells.forEach(cell -> totals.merge(List.of(cell.series(), cell.year()), cell.value(), Double::sum));
        Set<String> counted = cells.stream()
                .filter(cell -> cell.value() > 1)
                .map(Cell::series)
                .collect(Collectors.toSet());
        Rows rows = new Rows(document.source())
                .text("series")
                .integer("year", "age")
                .flag("plus_group")
                .number("value", "effective_n")
                .text("sex", "fishery")
                .number("number", "proportion");
        for (Cell cell : cells) {
            double total =
                    counted.contains(cell.series()) ? totals.getOrDefault(List.of(cell.series(), cell.year()), 0.0) : 1;
            rows.add(
                    cell.series(),
                    cell.year(),
                    cell.age(),
                    cell.plus(),
                    cell.value(),
                    cell.effectiveN(),
                    cell.sex(),
                    cell.fishery(),
                    cell.value(),
                    total > 0 ? cell.value() / total : 0);
        }
        cells.stream()
                .collect(Collectors.groupingBy(Cell::series, LinkedHashMap::new, Collectors.toList()))
                .forEach((series, ofSeries) -> check(document.source(), series, ofSeries));
        Frame frame = rows.toFrame();
        Frame kept = frame.select(frame.columnNames().stream()
                .filter(name -> !name.matches("sex|fishery") || frame.hasValues(name))
                .toList());
        kept.fields()
                .forEach(field -> mapping.add(
                        document.source(),
                        "",
                        field.name(),
                        Words.of(field.kind()),
                        field.name().equals("age") ? "years" : "",
                        ""));
        return kept;
    }

    private List<Cell> cells(String title, TextGrid grid) {
        int age = find(grid, StandardColumn.AGE);
        int count = find(grid, StandardColumn.COUNT);
        int year = find(grid, StandardColumn.YEAR);
        int sex = find(grid, StandardColumn.SEX);
        List<Integer> amounts = age < 0 || count >= 0
                ? List.of()
                : grid.columnsWhere(c -> c != age
                        && c != year
                        && c != sex
                        && ValueClues.areAmounts(grid.cells(c))
                        && !ValueClues.isSerial(ValueClues.numbers(grid.cells(c))));
        if (!amounts.isEmpty()) {
            throw Remedy.column(grid.headers().get(amounts.get(0)), "count")
                    .refusing("No matrix by age in " + grid.source()
                            + ". It has ages, but no header says which column holds the numbers of fish: "
                            + Words.some(
                                    amounts.stream().map(grid.headers()::get).toList()) + ". Say which does.");
        }
        Require.that(
                age >= 0 && count >= 0,
                "No matrix by age in " + grid.source()
                        + ". Looked for three or more ages across the top and years down the side, for years across and ages down, and for columns year, age and number.");
        CellReader reader =
                new CellReader(grid, NumberCells.of(grid, grid.columns(), options.decimalMark), options, problems);
        Frame ages = new Frame("", reader.ages(age));
        double[] value = reader.amounts(count, "1", false);
        double[] years = year < 0 ? ages.numbers("year") : reader.years(year).numbers();
        double[] size = grid.headers().contains("effective_n")
                ? reader.amounts(grid.headers().indexOf("effective_n"), "1", false)
                : ages.numbers("effective_n");
        String[] sexes = sex < 0 ? ages.labels("sex") : SexCells.read(grid, sex, sexCodes(), problems);
        String[] fishery = grid.headers().contains("fishery")
                ? grid.cells(grid.headers().indexOf("fishery"))
                : ages.labels("fishery");
        double[] exact = ages.numbers("age");
        double[] plus = ages.numbers("plus_group");
        String[] marked = grid.headers().contains("plus_group")
                ? grid.cells(grid.headers().indexOf("plus_group"))
                : ages.labels("");
        IntFunction<List<Object>> key = row -> List.of(years[row], sexes[row], exact[row]);
        // Fleets are series of their own, and so are the values of any column that tells repeated years apart.
        boolean repeats =
                IntStream.range(0, grid.size()).mapToObj(key).distinct().count() < grid.size();
        Optional<String[]> series = grid
                .columnsWhere(
                        c -> c != count && c != age && c != year && c != sex && ValueClues.distinct(grid.cells(c)) > 1)
                .stream()
                .filter(c -> grid.headers().get(c).matches("series|fishery")
                        || (repeats
                                && 2 * ValueClues.distinct(grid.cells(c)) <= grid.size()
                                && !grid.headers().get(c).equals("effective_n")
                                && IntStream.range(0, grid.size())
                                                .mapToObj(row -> List.of(key.apply(row), grid.cells(c)[row]))
                                                .distinct()
                                                .count()
                                        == grid.size()))
                .min(Comparator.comparing(
                        c -> List.of("fishery", "series").indexOf(grid.headers().get(c)) * -1))
                .map(grid::cells);
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                grid.source(),
                "",
                "column",
                grid.columnsWhere(c -> c != count && c != age && c != year && c != sex).stream()
                        .filter(c -> !isKnown(grid.headers().get(c))
                                && !matcher.isSetByUser(grid.headers().get(c))
                                && ValueClues.areAmounts(grid.cells(c))
                                && ValueClues.distinct(grid.cells(c)) > 2)
                        .map(grid.headers()::get)
                        .toList(),
                "These numbers are not read, as their header is no age. If they are fish, head them with their age.");
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                grid.source(),
                "age",
                "row",
                IntStream.range(0, grid.size())
                        .filter(row -> Double.isNaN(exact[row]))
                        .mapToObj(row -> grid.rowNumbers()[row])
                        .toList(),
                "Rows with no age are left out.");
        return IntStream.range(0, grid.size())
                .filter(row -> !Double.isNaN(exact[row]))
                .mapToObj(row -> new Cell(
                        series.map(names -> names[row]).orElse(title),
                        fishery[row],
                        years[row],
                        sexes[row],
                        exact[row],
                        plus[row] > 0 || marked[row].matches("(?i)true|yes|1|\\+"),
                        value[row],
                        size[row]))
                .toList();
    }

    /** A composition may be of both sexes together, as a fish cannot. */
    private Map<String, Sex> sexCodes() {
        Map<String, Sex> codes = new HashMap<>(options.sexCodes);
        Stream.of("pooled", "both", "all", "combined").forEach(word -> codes.putIfAbsent(word, Sex.POOLED));
        return codes;
    }

    private void check(String source, String series, List<Cell> cells) {
        Set<List<Object>> seen = new HashSet<>();
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                source,
                "year",
                "year",
                cells.stream()
                        .filter(cell -> !seen.add(List.of(cell.year(), cell.sex(), cell.age())))
                        .map(cell -> Words.exact(cell.year()))
                        .distinct()
                        .toList(),
                "Series '" + series + "' has an age twice in one year.");
        double last = cells.stream().mapToDouble(Cell::age).max().orElse(0);
        ToDoubleFunction<DoublePredicate> total = ages -> cells.stream()
                .filter(cell -> ages.test(cell.age()))
                .mapToDouble(Cell::value)
                .sum();
        double oldest = total.applyAsDouble(age -> age == last);
        double share = oldest / total.applyAsDouble(age -> true);
        if (cells.stream().noneMatch(Cell::plus)
                && share > PLUS_SHARE
                && oldest > total.applyAsDouble(age -> age == last - 1)) {
            problems.add(
                    ProblemKind.DATA_SUSPECT,
                    source,
                    "age",
                    "The last age of '" + series + "' holds " + Words.percent(share)
                            + " of the fish, more than the age before, but is read as age " + Words.exact(last)
                            + " alone. If it takes in older fish, write it as " + Words.exact(last) + "+.");
        }
    }
}
