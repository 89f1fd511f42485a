package org.yearclass.assessment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.Result;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.Simulator;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import tech.tablesaw.api.Table;

/**
 * A population model with its data, priors and penalties. Where a method takes a parameter, give its label, such as
 * {@code "b0_t[western]"}, or its name alone for the whole family.
 */
public final class Assessment extends Spec<AssessmentSpec> {
    private static final long serialVersionUID = 1L;

    Assessment(AssessmentSpec spec) {
        super(spec);
    }

    public static Assessment of(PopulationModel model) {
        return new Assessment(new AssessmentSpec(optionsOf(model)));
    }

    /** Names its results. */
    public Assessment named(String name) {
        return new Assessment(changed(o -> o.name = name));
    }

    /**
     * Carries the warnings of a result that gave it numbers and no table, such as a growth curve.
     *
     * @param source whose warnings every fit and posterior will repeat
     * @return a copy with them
     */
    public Assessment carrying(Result source) {
        return new Assessment(changed(o ->
                o.ofSources = new Warnings().addAll(o.ofSources).from(source).toList()));
    }

    /** Adds series. */
    public Assessment observe(Observation... series) {
        return new Assessment(changed(o -> o.series = Lists.join(
                o.series, Stream.of(series).map(one -> optionsOf(one)).toList())));
    }

    /** Without these series, and any penalty on their q. */
    public Assessment without(String... series) {
        Stream.of(series)
                .forEach(name -> ModelSpec.position("series", name, options().seriesNames()));
        return new Assessment(options()
                .withSeries(options().series.stream()
                        .filter(one -> !List.of(series).contains(one.name))
                        .toList()));
    }

    /** The priors and the catches alone. */
    public Assessment withoutData() {
        return new Assessment(options().withSeries(List.of()));
    }

    /** As it would have been in an earlier year. */
    public Assessment until(int lastYear) {
        return new Assessment(options().until(lastYear));
    }

    /**
     * Adds weight x value² to the objective, to hold a value near zero. Penalties of one name are reported together.
     *
     * @param name its term in {@link AssessmentFit#objectiveTerms()}
     * @param value one number that is worked out from parameters
     * @param weight 1 / (2 s²) holds the value within about s
     * @return a copy with this penalty
     * @throws InputException if the weight is below zero
     */
    public Assessment penalty(String name, Value value, double weight) {
        return new Assessment(changed(o -> o.extras = Lists.plus(
                o.extras,
                new AssessmentSpec.Extra(name, value, Require.notNegative("A penalty's weight", weight), null))));
    }

    /**
     * @deprecated Use {@link #penalty(String, Value, double)}, which has the weight last.
     */
    @Deprecated
    public Assessment penalty(String name, double weight, Value value) {
        return penalty(name, value, weight);
    }

    /** Adds a prior on any value that is worked out from parameters. */
    public Assessment prior(String name, Value value, Prior prior) {
        return new Assessment(changed(
                o -> o.extras = Lists.plus(o.extras, new AssessmentSpec.Extra(name, value, 1, optionsOf(prior)))));
    }

    /** Adds weight x ln(first q / second q)² as {@code q_penalty}. A q has its series' name unless it was given another. */
    public Assessment similarQs(String first, String second, double weight) {
        return new Assessment(changed(o -> o.qPairs = Lists.plus(
                o.qPairs, new AssessmentSpec.QPair(first, second, Require.notNegative("A penalty's weight", weight)))));
    }

    /** Replaces a parameter's prior, and its bounds with that prior's. */
    public Assessment prior(String parameter, Prior prior) {
        PriorDistribution density = optionsOf(prior);
        return new Assessment(options()
                .changing(
                        parameter,
                        unknown -> unknown.within(density.lowest(), density.highest())
                                .withPrior(density)));
    }

    public Assessment bounds(String parameter, double lower, double upper) {
        return new Assessment(options().changing(parameter, unknown -> unknown.within(lower, upper)));
    }

    public Assessment fix(String parameter, double value) {
        return bounds(parameter, value, value);
    }

    /** Fixes every other parameter at its start. */
    public Assessment estimateOnly(String... parameters) {
        return new Assessment(options().estimatingOnly(List.of(parameters)));
    }

    /** Makes a parameter always equal to another. */
    public Assessment tie(String parameter, String toParameter) {
        return new Assessment(options().tying(parameter, toParameter));
    }

    public Assessment startAt(String parameter, double value) {
        return new Assessment(options()
                .startingAt(options().named(parameter).stream()
                        .collect(Collectors.toMap(ParameterSpec::label, unused -> value))));
    }

    /**
     * Starts parameters at the values in a table, such as {@link AssessmentFit#parameters()}.
     *
     * @param parameters with {@code label}, or else {@code name}, {@code group}, {@code sex} and {@code age_or_year};
     *     the first of {@code value}, {@code start} and {@code estimate} that it has is used
     * @return a copy with these starts
     * @throws InputException if a row names no parameter of the model, or repeats one
     */
    public Assessment startAt(Table parameters) {
        return new Assessment(options().startingAt(parameters));
    }

    /** Whether a fit works out its Hessian, which checks convergence and gives standard errors. Default: true. */
    public Assessment standardErrors(boolean wanted) {
        return new Assessment(changed(o -> o.errors = wanted));
    }

    /** The same, with data simulated from the model at the parameters' starts. */
    public Assessment simulate(long seed) {
        return new Assessment(Simulator.replaceData(options(), seed));
    }

    /** The state at the parameters' starts, without fitting. */
    public AssessmentFit evaluate() {
        return new AssessmentFit(FitReport.atStart(options()));
    }

    /** Minimises the objective within the bounds. */
    public AssessmentFit fit() {
        return new AssessmentFit(FitReport.fitted(options()));
    }

    /**
     * The posterior by importance sampling. {@link ImportanceSampling} and {@link Nuts} have more settings.
     *
     * @param draws the number of proposals from the priors
     * @return 10,000 equally likely draws
     * @throws InputException if a series is fitted by least squares, or no proposal can take the catches
     */
    public Posterior sample(int draws) {
        return ImportanceSampling.of(this).proposals(draws).sample();
    }

    /** The model's annual cycle, as {@link PopulationModel#steps()} gives it. */
    public Table steps() {
        return AnnualCycle.of(options().model).table();
    }

    @Override
    public String toString() {
        return options().name + ": " + Words.count(options().series.size(), "series", "series") + ", "
                + Words.count(options().free().size(), "free parameter") + ". " + options().model;
    }
}
