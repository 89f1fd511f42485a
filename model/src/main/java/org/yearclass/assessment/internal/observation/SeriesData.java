package org.yearclass.assessment.internal.observation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/**
 * The rows of one series, in the order of their samples.
 *
 * @param floor smaller observations are raised to this
 */
public record SeriesData(String name, Prediction prediction, List<Datum> rows, double floor, AgeReadings readings)
        implements Serializable {
    /** Keeps a divisor or a log finite where no fish are expected. */
    public static final double TINY = 1e-100;

    private static final double HIGHEST_LIKELY_CV = 2;

    /** The rows from {@code first} to just before {@code end}, which for most series are those of one year. */
    public record Sample(int first, int end) {
        public int size() {
            return end - first;
        }

        public double[] of(double[] byRow) {
            return Arrays.copyOfRange(byRow, first, end);
        }
    }

    public static SeriesData read(String name, Prediction prediction, Table table) {
        Require.that(!name.isBlank(), "A series needs a name.");
        Require.that(table.rowCount() > 0, "The table for series " + name + " has no rows.");
        // A table by year with no column of values would be searched for one that is named after the series.
        Frame frame = Frame.of(table);
        Optional<String> own = prediction.valueColumns().stream()
                .findFirst()
                .filter(column -> frame.has(column) && !frame.has("value"));
        InputRows input = InputRows.named(
                own.map(column -> frame.alsoAs(column, "value").toTable()).orElse(table), "series", name);
        String column = input.firstOf(prediction.valueColumns().toArray(String[]::new));
        List<Datum> rows = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int row = 0; row < input.size(); row++) {
            Datum measured = new Datum(
                    input.whole("year", row),
                    "",
                    0,
                    false,
                    Double.NaN,
                    Double.NaN,
                    Require.notNegative(input.place(row) + ": " + column, input.number(column, row)),
                    input.numberOr("cv", row, Double.NaN),
                    input.numberOr("effective_n", row, Double.NaN));
            Datum datum = prediction.read(measured, input, row);
            Require.that(
                    seen.add(List.of(datum.year(), datum.sex(), datum.age(), datum.lengthCm()))
                            || prediction.allowsRepeats(),
                    input.place(row) + " repeats an earlier row of " + name + ".");
            rows.add(datum);
        }
        rows.sort(prediction.sampleOrder());
        return new SeriesData(name, prediction, List.copyOf(rows), Double.NEGATIVE_INFINITY, AgeReadings.CORRECT);
    }

    public SeriesData withRows(List<Datum> others) {
        return new SeriesData(name, prediction, others, floor, readings);
    }

    public SeriesData withFloor(double least) {
        return new SeriesData(name, prediction, rows, least, readings);
    }

    public SeriesData withReadings(AgeReadings others) {
        return new SeriesData(name, prediction, rows, floor, others);
    }

    public int size() {
        return rows.size();
    }

    public double[] column(ToDoubleFunction<Datum> of) {
        return rows.stream().mapToDouble(of).toArray();
    }

    /** As they are fitted, after any floor. */
    public double[] observed() {
        return column(datum -> Math.max(floor, datum.value()));
    }

    public List<Sample> samples() {
        Comparator<Datum> order = prediction.sampleOrder();
        List<Sample> samples = new ArrayList<>();
        for (int first = 0, end = 1; end <= size(); end++) {
            if (end == size() || order.compare(rows.get(first), rows.get(end)) != 0) {
                samples.add(new Sample(first, end));
                first = end;
            }
        }
        return samples;
    }

    public List<Datum> rowsOf(Sample sample) {
        return rows.subList(sample.first, sample.end);
    }

    /** A row's cells in these columns. */
    public List<Object> keys(List<KeyColumn> columns, int row) {
        return columns.stream().map(column -> column.cell(this, row)).toList();
    }

    /** From an element for each row to their sum in each sample. */
    public Node sampleTotals(Graph graph, Node byRow) {
        List<Sample> samples = samples();
        Combination totals = graph.combination(samples.size());
        for (int s = 0; s < samples.size(); s++) {
            for (int row = samples.get(s).first; row < samples.get(s).end; row++) {
                totals.add(s, byRow, row, 1);
            }
        }
        return totals.build();
    }

    /** Each row over the sum of its sample. */
    Node proportions(Graph graph, Node byRow) {
        return byRow.times(
                spread(graph.constant(1).over(sampleTotals(graph, byRow).plus(TINY))));
    }

    void checkProportions(Warnings warnings) {
        for (Sample sample : samples()) {
            Require.that(
                    rowsOf(sample).stream()
                                    .map(datum -> datum.sex().equals(ByAge.POOLED))
                                    .distinct()
                                    .count()
                            == 1,
                    describe(sample) + " mixes sexed and unsexed rows. Use withUnsexedShared() or pooled().");
            double sum = rowsOf(sample).stream().mapToDouble(Datum::value).sum();
            if (Math.abs(sum - 1) > 0.03) {
                warnings.warn(
                        "proportions_do_not_sum",
                        "The proportions of " + describe(sample) + " sum to " + Words.rounded(sum, 3)
                                + " and are used as given, but their predictions sum to 1.");
            }
        }
    }

    /** From an element for each sample to that element in each of its rows. */
    public Node spread(Node bySample) {
        List<Sample> samples = samples();
        return bySample.at(IntStream.range(0, samples.size())
                .flatMap(s -> IntStream.generate(() -> s).limit(samples.get(s).size()))
                .toArray());
    }

    /** From an element for each row to that of each sample's first row. */
    public Node firstOfSamples(Node byRow) {
        return byRow.spread(size())
                .at(samples().stream().mapToInt(Sample::first).toArray());
    }

    /** "survey in 2004". */
    public String describe(Sample sample) {
        return name + " in " + rows.get(sample.first).year();
    }

    /** "survey in 2004 (male, age 3)". */
    public String describe(int row) {
        String keys = prediction.keyColumns().stream()
                .flatMap(key -> key.words(rows.get(row)))
                .collect(Collectors.joining(", "));
        return describe(new Sample(row, row + 1)) + (keys.isEmpty() ? "" : " (" + keys + ")");
    }

    /** Names the first row that fails the test, followed by {@code otherwise}. */
    public void requireOfEach(Predicate<Datum> test, String otherwise) {
        for (int row = 0; row < size(); row++) {
            if (!test.test(rows.get(row))) {
                throw new InputException(describe(row) + " " + otherwise);
            }
        }
    }

    public void check(AnnualCycle cycle, Warnings warnings) {
        requireOfEach(
                datum -> datum.year() >= cycle.model.firstYear && datum.year() <= cycle.model.lastYear,
                "is outside the model's years.");
        prediction.check(this, cycle, warnings);
        // A rare age may well have a c.v. over 1, but most of a series cannot, and no index can have one far above it.
        long doubtful =
                rows.stream().filter(datum -> datum.cv() > HIGHEST_LIKELY_CV).count();
        if (doubtful > (prediction.keyColumns().size() > 1 ? size() / 2 : 0)) {
            warnings.warn(
                    "implausible_value",
                    name + " has a c.v. over 2 in " + Words.count((double) doubtful, "row")
                            + ", which then say almost nothing. A c.v. is a fraction: give 15% as 0.15.");
        }
        long raised = rows.stream().filter(datum -> datum.value() < floor).count();
        if (raised > 0) {
            warnings.note(
                    "raised_to_floor",
                    "Raised to " + Words.exact(floor) + ": " + Words.count((double) raised, "value") + " of " + name
                            + ".");
        }
    }
}
