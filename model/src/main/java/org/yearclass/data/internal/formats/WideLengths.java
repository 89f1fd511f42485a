package org.yearclass.data.internal.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.DateOrder;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Turns a matrix of counts, with length classes down or across it, into a row for each sample and class. */
public final class WideLengths {
    /** R puts an X before a header that starts with a digit. */
    private static final Pattern CLASS = Pattern.compile(
            "(?i)(?:[xl]|len|length)?[ _]?(\\d{1,4}(?:[.,]\\d+)?)(?: ?[-–] ?\\d+(?:[.,]\\d+)?)? ?(cm|mm|in)?(?:(?<=in)ch(?:es)?)?");

    private static final Pattern YEAR = Pattern.compile("(18|19|20|21)\\d\\d");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(d|s|t|date|sample|tow|haul)[ _]?\\d+");
    private static final int FEWEST_ACROSS = 3;

    private WideLengths() {}

    /** The grid as it is, unless it is such a matrix. */
    public static TextGrid lengthened(
            TextGrid grid, Function<String, Optional<StandardColumn>> meaning, Problems problems) {
        List<String> headers = grid.headers();
        Set<StandardColumn> known = headers.stream()
                .flatMap(header -> meaning.apply(header).stream())
                .collect(Collectors.toSet());
        Function<Predicate<String>, List<Integer>> columns = test -> IntStream.range(0, headers.size())
                .filter(c -> meaning.apply(headers.get(c)).isEmpty() && test.test(bare(headers.get(c))))
                .boxed()
                .toList();
        if (known.contains(StandardColumn.AGE)) {
            return grid;
        }
        if (!known.contains(StandardColumn.LENGTH_CM)) {
            List<Integer> classes = columns.apply(header ->
                    CLASS.matcher(header).matches() && !YEAR.matcher(header).matches());
            return classes.size() < FEWEST_ACROSS
                            || Collections.disjoint(
                                    known, List.of(StandardColumn.TOW, StandardColumn.DATE, StandardColumn.YEAR))
                    ? grid
                    : melted(
                            grid,
                            classes,
                            lengthHeader(grid, classes),
                            header -> CLASS.matcher(header).replaceFirst("$1"),
                            problems);
        }
        if (!Collections.disjoint(known, List.of(StandardColumn.TOW, StandardColumn.DATE, StandardColumn.YEAR))) {
            return grid;
        }
        List<Integer> dates = columns.apply(header -> Stream.of(DateOrder.values())
                .anyMatch(order -> DateCells.date(header, order).isPresent()));
        List<Integer> years = columns.apply(YEAR.asMatchPredicate());
        List<Integer> numbered = columns.apply(NUMBERED.asMatchPredicate());
        Require.that(
                dates.isEmpty() || years.isEmpty(),
                grid.source() + " has both dates and years as headers. Use one kind.");
        if (!dates.isEmpty() || !years.isEmpty()) {
            return melted(
                    grid,
                    dates.isEmpty() ? years : dates,
                    dates.isEmpty() ? "year" : "date",
                    header -> header,
                    problems);
        }
        if (numbered.size() < FEWEST_ACROSS) {
            refuseUnnamedSamples(grid, meaning);
            return grid;
        }
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                grid.source(),
                "",
                "The columns " + Words.some(numbered.stream().map(headers::get).toList())
                        + " are read as samples with no dates. To date them, put the dates in the header.");
        return melted(grid, numbered, "tow", header -> header, problems);
    }

    /** "length", with the unit that any of the classes' headers names. */
    private static String lengthHeader(TextGrid grid, List<Integer> classes) {
        List<String> units = classes.stream()
                .map(c -> CLASS.matcher(bare(grid.headers().get(c))).replaceFirst("$2"))
                .map(unit -> unit.toLowerCase(Locale.ROOT))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        Require.that(
                units.size() < 2,
                grid.source() + " has length classes in " + String.join(" and ", units) + ". Use one unit.");
        return units.isEmpty() ? "length" : "length_" + units.get(0);
    }

    /** Evenly spaced lengths beside columns of whole numbers are a matrix. Read as single fish, its counts would be lost. */
    private static void refuseUnnamedSamples(TextGrid grid, Function<String, Optional<StandardColumn>> meaning) {
        List<String> counts = new ArrayList<>();
        boolean classes = false;
        for (int c = 0; c < grid.headers().size(); c++) {
            Optional<StandardColumn> column = meaning.apply(grid.headers().get(c));
            String[] cells = grid.columns().get(c);
            if (column.equals(Optional.of(StandardColumn.LENGTH_CM))) {
                classes = evenlySpaced(cells);
            } else if (column.isPresent()) {
                return;
            } else if (Stream.of(cells).allMatch(cell -> cell.matches("\\d*"))
                    && !String.join("", cells).isEmpty()) {
                counts.add(grid.headers().get(c));
            }
        }
        Require.that(
                !classes || counts.size() < 2,
                grid.source() + " looks like a matrix of counts by length, but the headers " + Words.some(counts)
                        + " are not dates or years. Write them as 2001-03-24, 2001, or sample 1.");
    }

    private static boolean evenlySpaced(String[] cells) {
        if (cells.length < FEWEST_ACROSS || !Stream.of(cells).allMatch(cell -> cell.matches("\\d+([.,]\\d+)?"))) {
            return false;
        }
        double[] lengths = Stream.of(cells)
                .mapToDouble(cell -> Double.parseDouble(cell.replace(',', '.')))
                .toArray();
        double step = lengths[1] - lengths[0];
        return step != 0
                && IntStream.range(2, lengths.length)
                        .allMatch(i -> Math.abs(lengths[i] - lengths[i - 1] - step) < 1e-6);
    }

    private static String bare(String header) {
        return header.replaceFirst("^X(?=\\d)", "");
    }

    private static TextGrid melted(
            TextGrid grid,
            List<Integer> across,
            String newHeader,
            UnaryOperator<String> valueOfHeader,
            Problems problems) {
        List<String> labels = across.stream()
                .map(c -> valueOfHeader.apply(bare(grid.headers().get(c))))
                .toList();
        Require.that(
                Set.copyOf(labels).size() == labels.size(),
                grid.source() + " has two columns of counts with the same header. Add them, or rename one.");
        List<Integer> totals = IntStream.range(0, grid.headers().size())
                .filter(c -> StandardColumn.simplify(grid.headers().get(c)).matches("(grand)?(totals?|sum)|all|n"))
                .boxed()
                .toList();
        List<Integer> kept = IntStream.range(0, grid.headers().size())
                .filter(c -> !across.contains(c) && !totals.contains(c))
                .boxed()
                .toList();
        int width = across.size();
        DelimitedFile.requireFewRows(grid.source(), (long) grid.size() * width);
        Function<IntFunction<String>, String[]> column =
                cell -> IntStream.range(0, grid.size() * width).mapToObj(cell).toArray(String[]::new);
        List<String[]> columns = new ArrayList<>(kept.stream()
                .map(c -> column.apply(i -> grid.columns().get(c)[i / width]))
                .toList());
        columns.add(column.apply(i -> labels.get(i % width)));
        columns.add(column.apply(i -> {
            String cell = grid.columns().get(across.get(i % width))[i / width];
            if (!NumberCells.isMissing(cell) && !NumberCells.isNumber(cell)) {
                throw grid.badCell(
                        across.get(i % width), i / width, "is not a count. Correct it, or leave the cell empty.");
            }
            return cell.isEmpty() ? "0" : cell;
        }));
        problems.add(
                ProblemKind.DATA_READ_AS,
                grid.source(),
                "",
                "Read as a matrix of counts by length, with " + newHeader + " across it. An empty cell is no fish"
                        + (totals.isEmpty() ? "." : ", and totals are skipped."));
        return new TextGrid(
                grid.source(),
                Lists.join(kept.stream().map(grid.headers()::get).toList(), List.of(newHeader, "count")),
                columns,
                IntStream.range(0, grid.size() * width)
                        .map(i -> grid.rowNumbers()[i / width])
                        .toArray(),
                grid.separator());
    }
}
