package org.yearclass.survey.internal.sets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Runs each test of a covariate screening on each output. */
public final class Screen {
    private static final int MOST_COLUMNS = 2000;
    private static final int MOST_CANDIDATE_COLUMNS = 200;
    private final ScreeningOptions options;
    private final Frame sets;
    private final String[] cell;
    private final Warnings warnings = new Warnings();
    private final Rows table = new Rows("variation_explained")
            .text("predictors", "output")
            .number("pve")
            .integer("sets", "left_out");
    private final Rows choices =
            new Rows("choices").text("predictors", "output", "predictor").number("share_of_folds");
    private final Rows predictions = new Rows("predictions")
            .text("predictors", "output")
            .integer("row")
            .text("stratum")
            .number("value", "null_error", "full_error");

    public Screen(ScreeningOptions options) {
        this.options = options;
        sets = options.sets();
        cell = cells(sets);
        Require.that(!options.groups().isEmpty(), "Say what to test, with predictor(...) or chosenFrom(...).");
        Require.that(!options.outputsOrUsual().isEmpty(), "Say what to predict, with output(...).");
        options.groups().forEach(group -> options.outputsOrUsual().forEach(output -> test(group, output)));
    }

    /** Each set's year and stratum as one label; "" if it lacks either. */
    static String[] cells(Frame sets) {
        String[] stratum = sets.field("stratum").asText();
        String[] year = sets.labels("year");
        boolean dated = sets.hasValues("year");
        return IntStream.range(0, sets.size())
                .mapToObj(row ->
                        stratum[row].isEmpty() || (dated && year[row].isEmpty()) ? "" : year[row] + "\n" + stratum[row])
                .toArray(String[]::new);
    }

    private static boolean isCategorical(Field field) {
        return field.kind() == Field.Kind.TEXT;
    }

    /** Drops the sets that are alone in their cell, or in their level of a predictor that is always used, until none is. */
    private int[] usable(ScreeningOptions.Group group, double[] y) {
        List<Field> fields = group.columns().stream().map(sets::field).toList();
        int[] rows = sets.rowsWhere(row -> Double.isFinite(y[row])
                && !cell[row].isEmpty()
                && fields.stream().noneMatch(field -> field.isMissing(row)));
        List<String[]> groupings = Lists.plus(
                fields.stream()
                        .filter(field -> isCategorical(field) && !group.chosen())
                        .map(Field::labels)
                        .toList(),
                cell);
        for (int before = -1; before != rows.length; ) {
            before = rows.length;
            for (String[] labels : groupings) {
                Map<String, Long> counts = Arrays.stream(rows)
                        .boxed()
                        .collect(Collectors.groupingBy(row -> labels[row], Collectors.counting()));
                rows = Arrays.stream(rows)
                        .filter(row -> counts.getOrDefault(labels[row], 0L) > 1)
                        .toArray();
            }
        }
        return rows;
    }

    private static double[][] columnsOf(Field field) {
        if (!isCategorical(field)) {
            return new double[][] {field.numbers()};
        }
        List<String> levels = Arrays.stream(field.labels()).distinct().toList();
        Require.that(
                levels.size() <= MOST_COLUMNS,
                field.name() + " has " + Words.count(levels.size(), "level") + "; the most is 2,000.");
        return levels.stream()
                .skip(1)
                .map(level -> Arrays.stream(field.labels())
                        .mapToDouble(label -> label.equals(level) ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
    }

    private void test(ScreeningOptions.Group group, ScreeningOptions.Output output) {
        double[] y = options.transformed(output);
        int[] rows = usable(group, y);
        List<Field> fields = group.columns().stream()
                .map(column -> sets.field(column).at(rows))
                .toList();
        List<double[][]> columns = fields.stream().map(Screen::columnsOf).toList();
        Require.that(
                !group.chosen()
                        || columns.stream().mapToInt(block -> block.length).sum() <= MOST_CANDIDATE_COLUMNS,
                "The predictors of '" + group.name() + "' have over 200 parameters. Leave out those with many levels.");
        LeaveOneOut model = new LeaveOneOut(
                Arrays.stream(rows).mapToObj(row -> cell[row]).toArray(String[]::new),
                Arrays.stream(rows).mapToDouble(row -> y[row]).toArray(),
                columns);
        List<LeaveOneOut.Fold> folds = group.chosen() ? model.withForwardAic() : model.withAll();
        int[] predicted = IntStream.range(0, rows.length)
                .filter(i -> Double.isFinite(folds.get(i).error()))
                .toArray();
        double without = 0;
        double with = 0;
        for (int i : predicted) {
            without += Math.pow(model.nullError(i), 2);
            with += Math.pow(folds.get(i).error(), 2);
            predictions.add(
                    group.name(),
                    output.column(),
                    rows[i] + 1,
                    sets.field("stratum").textAt(rows[i]),
                    fields.size() == 1 && !isCategorical(fields.get(0))
                            ? fields.get(0).numbers()[i]
                            : Double.NaN,
                    model.nullError(i),
                    folds.get(i).error());
        }
        table.add(
                group.name(),
                output.column(),
                without > 0 ? 100 * (1 - with / without) : Double.NaN,
                predicted.length,
                sets.size() - predicted.length);
        for (int p = 0; p < fields.size() && group.chosen(); p++) {
            int predictor = p;
            choices.add(
                    group.name(),
                    output.column(),
                    fields.get(p).name(),
                    (double) folds.stream()
                                    .filter(fold -> fold.chosen().contains(predictor))
                                    .count()
                            / folds.size());
        }
        if (predicted.length < sets.size()) {
            warnings.warn(
                    "sets_left_out",
                    "Sets that lack a value, or that the others cannot predict (such as a site seen once), are left out: see left_out.");
        }
        if (predicted.length < 30) {
            warnings.warn("small_sample", "A PVE from fewer than 30 sets is very imprecise.");
        }
    }

    public Frame table() {
        return table.toFrame();
    }

    public Frame choices() {
        return choices.toFrame();
    }

    public Frame predictions() {
        return predictions.toFrame();
    }

    public Findings findings() {
        Rows settings = Rows.settings()
                .add("null model", "a mean for each year and stratum")
                .add("zeros before a log", options.zero());
        options.outputsOrUsual()
                .forEach(output -> settings.add("transform of " + output.column(), Words.of(output.transform())));
        options.groups()
                .forEach(group -> settings.add(
                        group.chosen() ? group.name() + ", chosen by AIC from" : "always used",
                        group.columns().stream()
                                .map(column -> column + (isCategorical(sets.field(column)) ? " (categorical)" : ""))
                                .collect(Collectors.joining(", "))));
        return warnings.addAll(options.warnings())
                .findings(
                        "Percent variation explained, by leave-one-out cross-validation of "
                                + Words.count(sets.size(), "set"),
                        settings);
    }
}
