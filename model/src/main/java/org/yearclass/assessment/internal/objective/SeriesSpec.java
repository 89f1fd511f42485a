package org.yearclass.assessment.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.likelihood.ClosedFormInQ;
import org.yearclass.assessment.internal.likelihood.ErrorModel;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.population.Parameter;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.values.Values;
import tech.tablesaw.api.Table;

/** One series: its data and what they measure, its error model, and the settings that join them. */
public final class SeriesSpec extends Options {
    private static final long serialVersionUID = 1L;

    /** Wide enough for an index in any units. */
    private static final double WIDEST_Q = 1e15;

    public final String name;
    public SeriesData data;
    public ErrorModel errorModel;
    /** The error model's word in tables. */
    public String likelihood;

    public double weight = 1;
    public double outlierShare;
    public Value processCv = Value.of(0);
    public @Nullable Value givenErrorParameter;
    public @Nullable Value givenQ;
    public String qName;
    /** Those of the results whose tables it was given. */
    public List<Warning> ofSources = List.of();

    public SeriesSpec(SeriesData data, ErrorModel errorModel, String likelihood) {
        this.data = data;
        this.errorModel = errorModel;
        this.likelihood = likelihood;
        name = data.name();
        qName = name;
    }

    public SeriesSpec withRows(List<Datum> rows) {
        return Options.changed(this, o -> o.data = data.withRows(rows));
    }

    public SeriesSpec madeFrom(Table table) {
        return Options.changed(
                this,
                o -> o.ofSources = Lists.join(
                        ofSources,
                        new Warnings().from(table).about("Series " + name).toList()));
    }

    public void requireQ() {
        Require.that(hasQ(), name + " is of proportions, so it cannot have a q.");
    }

    public boolean hasQ() {
        return data.prediction().hasQ();
    }

    public boolean hasClosedForm() {
        return errorModel instanceof ClosedFormInQ;
    }

    /** Empty if the series has no q, or if its best q is worked out from the other parameters. */
    public Optional<Value> q() {
        if (givenQ != null || !hasQ() || hasClosedForm()) {
            return Optional.ofNullable(givenQ);
        }
        return Optional.of(Parameter.of("q", 1, 1 / WIDEST_Q, WIDEST_Q).in(qName));
    }

    public boolean hasAnalyticQ() {
        return hasQ() && q().isEmpty();
    }

    /** As given, or else estimated for this series alone; 0 if the error model has none. */
    Value errorParameter() {
        return givenErrorParameter != null
                ? givenErrorParameter
                : errorModel
                        .parameter()
                        .<Value>map(own -> Parameter.of(own.name(), own.start(), own.lower(), own.upper())
                                .in(name))
                        .orElse(Value.of(0));
    }

    public Stream<Value> valuesBesideQ() {
        return Stream.concat(data.prediction().values(), Stream.of(processCv, errorParameter()));
    }

    public Stream<Value> values() {
        return Stream.concat(valuesBesideQ(), q().stream());
    }

    /** Refuses data that the model or the likelihood cannot take. */
    void check(AnnualCycle cycle, Warnings warnings) {
        warnings.addAll(ofSources);
        data.check(cycle, warnings);
        warnings.addAll(cycle.strayYears(values(), "series " + name));
        Require.that(
                errorModel.takesProcessError() || Values.isNumber(processCv, 0),
                "A process c.v. needs a normal or lognormal likelihood. See " + name + ".");
        Require.that(
                givenErrorParameter == null || errorModel.parameter().isPresent(),
                "The " + likelihood + " likelihood of " + name
                        + " has no parameter of its own, so take out errorParameter(...).");
        errorModel.check(data);
    }

    /** Refuses a value of the error model's parameter that it cannot have. */
    public void requirePossible(FittedSeries fitted) {
        errorModel
                .parameter()
                .ifPresent(own -> Arrays.stream(fitted.parameter())
                        .distinct()
                        .forEach(value -> own.requirePossible(value, name)));
    }
}
