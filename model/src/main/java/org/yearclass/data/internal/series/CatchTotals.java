package org.yearclass.data.internal.series;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** Adds up the catches of each year and fishery, over areas, gears or whatever else divides them. */
final class CatchTotals {
    private record Key(String fishery, double year) {}

    private CatchTotals() {}

    static Frame of(Frame frame, Problems problems) {
        Require.that(
                frame.has("year") && frame.has("catch_t"),
                frame.name() + " needs a year and a catch for sumCatches(). Its columns are: "
                        + String.join(", ", frame.columnNames()) + ".");
        frame.fields().stream()
                .filter(field ->
                        field.kind() == Field.Kind.TEXT && !field.name().equals("fishery"))
                .forEach(CatchTotals::requireNoTotals);
        double[] year = frame.numbers("year");
        double[] caught = frame.numbers("catch_t");
        String[] fishery = frame.labels("fishery");
        Map<Key, BigDecimal> totals = new LinkedHashMap<>();
        for (int row : frame.rowsWhere(at -> !Double.isNaN(caught[at]))) {
            Require.notNegative(frame.name() + ", year " + Words.exact(year[row]) + ": the catch", caught[row]);
            totals.merge(new Key(fishery[row], year[row]), BigDecimal.valueOf(caught[row]), BigDecimal::add);
        }
        problems.addAt(
                ProblemKind.DATA_MISSING,
                frame.name(),
                "catch_t",
                "year",
                IntStream.of(frame.rowsWhere(row -> Double.isNaN(caught[row])))
                        .mapToObj(row -> Words.exact(year[row]))
                        .distinct()
                        .toList(),
                "Rows with no catch add nothing to their year's total.");
        problems.add(
                ProblemKind.DATA_READ_AS,
                frame.name(),
                "catch_t",
                Words.count(frame.size(), "row") + " are added up into " + Words.count(totals.size(), "total") + ".");
        Rows rows = new Rows(frame.name()).number("year").text("fishery").number("catch_t");
        totals.entrySet().stream()
                .sorted(Comparator.comparingDouble(total -> total.getKey().year()))
                .forEach(total -> rows.add(
                        total.getKey().year(),
                        total.getKey().fishery(),
                        total.getValue().doubleValue()));
        return rows.toFrame()
                .select(Stream.of("year", "fishery", "catch_t")
                        .filter(frame::has)
                        .toList());
    }

    /** A row of totals beside its parts would be counted twice. */
    private static void requireNoTotals(Field labels) {
        List<String> distinct = Stream.of(labels.asText()).distinct().toList();
        distinct.stream()
                .filter(label -> distinct.size() > 1
                        && label.matches("(?i)(grand |sub-? ?)?(totals?|all|sum|combined|annual)( .*)?"))
                .findFirst()
                .ifPresent(label -> {
                    throw new InputException("The rows with " + labels.name() + " '" + label
                            + "' look like totals already, so adding would count fish twice. In place of sumCatches(), give "
                            + Remedy.only(labels.name(), label).call().substring(1) + ".");
                });
    }
}
