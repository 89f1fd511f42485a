package org.yearclass.assessment.internal.objective;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.population.internal.values.Values;
import tech.tablesaw.api.Table;

/** The settings of an assessment. */
public final class AssessmentSpec extends Options {
    private static final long serialVersionUID = 1L;

    /** A prior on a value, or with none, its square times the weight. */
    public record Extra(
            String name,
            Value value,
            double weight,
            @Nullable PriorDistribution prior) implements Serializable {}

    /** Two catchabilities that should be alike. */
    public record QPair(String first, String second, double weight) implements Serializable {}

    public ModelSpec model;
    public String name = "Assessment";
    public List<SeriesSpec> series = List.of();
    public List<Extra> extras = List.of();
    public List<QPair> qPairs = List.of();
    public boolean errors = true;

    /** Those of the results that its settings came from. */
    public List<Warning> ofSources = List.of();
    /** By label. */
    private Map<String, ParameterSpec> replaced = Map.of();
    /** By label. These may lie outside the bounds. */
    private Map<String, Double> starts = Map.of();

    private Map<String, String> ties = Map.of();
    private List<Warning> ofStarts = List.of();

    public AssessmentSpec(ModelSpec model) {
        this.model = model;
    }

    public List<String> seriesNames() {
        return series.stream().map(one -> one.name).toList();
    }

    public List<SeriesData> data() {
        return series.stream().map(one -> one.data).toList();
    }

    /** Refuses series that the model cannot take, and gives all that was assumed of the model and the data. */
    public Warnings check(AnnualCycle cycle) {
        Require.that(
                Set.copyOf(seriesNames()).size() == series.size(),
                "Two series have the same name: " + seriesNames() + ".");
        Warnings warnings =
                new Warnings().addAll(cycle.warnings()).addAll(ofStarts).addAll(ofSources);
        series.forEach(one -> one.check(cycle, warnings));
        extras.stream()
                .filter(extra -> Values.variesByYear(extra.value))
                .forEach(extra -> warnings.warn(
                        "years_ignored",
                        "The value of " + extra.name + " varies by year, but only the last year's is used."));
        return warnings;
    }

    public Stream<Value> valuesBesideSeries() {
        return Stream.concat(model.values(), extras.stream().map(Extra::value));
    }

    /** With the user's changes, and without those that are tied to others. */
    public List<ParameterSpec> parameters() {
        return Values.parametersOf(
                        Stream.concat(valuesBesideSeries(), series.stream().flatMap(SeriesSpec::values)))
                .stream()
                .filter(unknown -> !ties.containsKey(unknown.label()))
                .map(unknown -> replaced.getOrDefault(unknown.label(), unknown))
                .toList();
    }

    public List<ParameterSpec> free() {
        return parameters().stream().filter(ParameterSpec::isFree).toList();
    }

    public double startOf(ParameterSpec unknown) {
        return starts.getOrDefault(unknown.label(), unknown.start());
    }

    /** The label of the parameter that stands for this one. */
    public String standIn(String label) {
        return ties.containsKey(label) ? standIn(ties.get(label)) : label;
    }

    public List<ParameterSpec> named(String nameOrLabel) {
        List<ParameterSpec> all = parameters();
        List<ParameterSpec> found =
                all.stream().filter(unknown -> unknown.isNamed(nameOrLabel)).toList();
        if (found.isEmpty()) {
            List<String> family = all.stream()
                    .filter(unknown -> nameOrLabel.startsWith(unknown.name()))
                    .map(ParameterSpec::label)
                    .toList();
            throw new InputException("There is no parameter '" + nameOrLabel + "'. There are: "
                    + (family.isEmpty()
                            ? String.join(
                                    ", ",
                                    all.stream()
                                            .map(ParameterSpec::name)
                                            .distinct()
                                            .toList())
                            : Words.some(family))
                    + ".");
        }
        return found;
    }

    public ParameterSpec one(String label) {
        List<ParameterSpec> found = named(label);
        Require.that(
                found.size() == 1,
                "Name one parameter: "
                        + Words.some(found.stream().map(ParameterSpec::label).toList()) + ".");
        return found.get(0);
    }

    public AssessmentSpec changing(String nameOrLabel, UnaryOperator<ParameterSpec> change) {
        return changing(named(nameOrLabel), change);
    }

    public AssessmentSpec changing(List<ParameterSpec> which, UnaryOperator<ParameterSpec> change) {
        return Options.changed(this, o -> {
            o.replaced = new HashMap<>(replaced);
            o.starts = new HashMap<>(starts);
            for (ParameterSpec unknown : which) {
                ParameterSpec changed = change.apply(unknown);
                o.replaced.put(unknown.label(), changed);
                o.starts.computeIfPresent(
                        unknown.label(), (label, start) -> Math.max(changed.lower(), Math.min(changed.upper(), start)));
            }
        });
    }

    public AssessmentSpec estimatingOnly(List<String> names) {
        Set<ParameterSpec> kept =
                names.stream().flatMap(one -> named(one).stream()).collect(Collectors.toSet());
        return changing(
                free().stream().filter(unknown -> !kept.contains(unknown)).toList(),
                unknown -> unknown.within(startOf(unknown), startOf(unknown)));
    }

    public AssessmentSpec tying(String label, String toLabel) {
        Require.that(!one(label).equals(one(toLabel)), "A parameter cannot be tied to itself.");
        return Options.changed(this, o -> {
            o.ties = new HashMap<>(ties);
            o.ties.put(one(label).label(), one(toLabel).label());
        });
    }

    public AssessmentSpec startingAt(Map<String, Double> byLabel) {
        byLabel.forEach(
                (label, value) -> Require.that(Double.isFinite(value), "The start of " + label + " must be a number."));
        return Options.changed(this, o -> {
            o.starts = new HashMap<>(starts);
            o.starts.putAll(byLabel);
        });
    }

    /** From values of the free parameters, in their order. */
    public AssessmentSpec startingAt(double[] values) {
        List<ParameterSpec> free = free();
        return startingAt(IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(i -> free.get(i).label(), i -> values[i])));
    }

    public AssessmentSpec startingAt(Table table) {
        InputRows rows = InputRows.of(table);
        String column = rows.firstOf("value", "start", "estimate");
        boolean byParts = rows.firstOf("name", "label").equals("name")
                && (!rows.has("label") || rows.has("group") || rows.has("sex") || rows.has("age_or_year"));
        Set<String> labels = parameters().stream().map(ParameterSpec::label).collect(Collectors.toSet());
        Map<String, Double> values = new HashMap<>();
        List<String> differing = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            String label = byParts ? labelOfParts(rows, row) : rows.text("label", row);
            double value = rows.number(column, row);
            Require.that(labels.contains(label), rows.place(row) + ": the model has no parameter " + label + ".");
            Require.that(values.put(label, value) == null, rows.place(row) + " gives " + label + " a second time.");
            if (column.equals("value") && rows.numberOr("estimate", row, value) != value) {
                differing.add(label);
            }
        }
        Warnings warnings = new Warnings();
        if (!differing.isEmpty()) {
            warnings.note(
                    "setting_not_used",
                    "The table of starts has a value and an estimate that differ for " + Words.some(differing)
                            + ". The value is used.");
        }
        return Options.changed(startingAt(values), o -> o.ofStarts = warnings.toList());
    }

    private static String labelOfParts(InputRows rows, int row) {
        return ParameterSpec.label(
                rows.text("name", row),
                rows.text(rows.has("group") ? "group" : "stock_or_ground", row),
                rows.text("sex", row),
                rows.numberOr("age_or_year", row, Double.NaN));
    }

    public AssessmentSpec withSeries(List<SeriesSpec> kept) {
        Set<String> lost = series.stream()
                .map(one -> one.qName)
                .filter(q -> kept.stream().noneMatch(one -> one.qName.equals(q)))
                .collect(Collectors.toSet());
        return Options.changed(this, o -> {
            o.series = kept;
            o.qPairs = qPairs.stream()
                    .filter(pair -> !lost.contains(pair.first) && !lost.contains(pair.second))
                    .toList();
        });
    }

    public AssessmentSpec until(int lastYear) {
        Require.between("The last year", lastYear, model.firstYear, model.lastYear);
        return withDataUntil(lastYear).withModel(model.until(lastYear));
    }

    /** The catches and the model's years all stay. */
    public AssessmentSpec withDataUntil(int lastYear) {
        return withSeries(series.stream()
                .map(one -> one.withRows(one.data.rows().stream()
                        .filter(datum -> datum.year() <= lastYear)
                        .toList()))
                .filter(one -> one.data.size() > 0)
                .toList());
    }

    public AssessmentSpec withModel(ModelSpec other) {
        return Options.changed(this, o -> o.model = other);
    }

    /** For a refit of which only the estimates are wanted. A bias adjustment that follows the data still needs errors. */
    public AssessmentSpec forEstimatesAlone() {
        return Options.changed(
                this, o -> o.errors = errors && model.stocks.stream().anyMatch(stock -> stock.deviations.followData()));
    }
}
