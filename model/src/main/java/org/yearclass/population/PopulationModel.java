package org.yearclass.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.report.TrajectoryBuilder;
import org.yearclass.population.internal.spec.LengthClasses;
import org.yearclass.population.internal.spec.ModelSpec;
import tech.tablesaw.api.Table;

/** Stocks held by area, maturity, sex and age, and the annual cycle that acts on them. They start in equilibrium, unfished unless a fishery has an initial rate. */
public final class PopulationModel extends Spec<ModelSpec> {
    private static final long serialVersionUID = 1L;

    private PopulationModel(ModelSpec spec) {
        super(spec);
    }

    /** The last age is a plus group. */
    public static PopulationModel of(int firstYear, int lastYear, int firstAge, int plusAge) {
        Require.between("The last year", lastYear, firstYear, firstYear + 500);
        Require.between("The first age", firstAge, 0, 50);
        Require.between("The plus age", plusAge, firstAge + 1, 200);
        return new PopulationModel(new ModelSpec(firstYear, lastYear, firstAge, plusAge))
                .cycle(Step.age(), Step.recruit(), Step.baranov("year", 1).sizeAtAgePlus(0.5));
    }

    /**
     * Whether males and females are held apart. Recruits are then half of each, and any value may differ {@link
     * Value#bySex}.
     *
     * @param bySex by default false
     * @return a copy with one sex or two
     */
    public PopulationModel bySex(boolean bySex) {
        return new PopulationModel(changed(o -> o.twoSexes = bySex));
    }

    /**
     * @deprecated Use {@link #bySex} with true.
     */
    @Deprecated
    public PopulationModel twoSexes() {
        return bySex(true);
    }

    /** Per year. Required. */
    public PopulationModel naturalMortality(Value m) {
        return new PopulationModel(changed(o -> o.naturalMortality = m));
    }

    public PopulationModel naturalMortality(double m) {
        return naturalMortality(Value.of(m));
    }

    /**
     * Gives the model length classes, for data on lengths and for curves {@link Value#overLengths()}. Fish are still
     * held by age, and each age is shared among the classes by {@link Growth#lengthCv}. The first class also holds all
     * shorter fish, and the last all longer ones, so let them reach past the lengths that the fish have.
     *
     * @param startsCm where each class starts, rising; from 2 to 500 of them
     * @return a copy with these classes
     * @throws InputException if there are too few or too many, or they do not rise from zero or more
     */
    public PopulationModel lengthClassesCm(double... startsCm) {
        Require.between("The number of length classes", startsCm.length, 2, 500);
        Require.notNegative("The start of the first length class", startsCm[0]);
        IntStream.range(1, startsCm.length)
                .forEach(c -> Require.positive(
                        "The width of the length class at " + Words.exact(startsCm[c - 1]) + " cm",
                        startsCm[c] - startsCm[c - 1]));
        return new PopulationModel(changed(o ->
                o.lengths = new LengthClasses(Arrays.stream(startsCm).boxed().toList())));
    }

    /** Adds a stock. */
    public PopulationModel stock(Stock stock) {
        return new PopulationModel(changed(o -> o.stocks = Lists.plus(o.stocks, optionsOf(stock))));
    }

    /** Adds a fishery. */
    public PopulationModel fishery(Fishery fishery) {
        return new PopulationModel(changed(o -> o.fisheries = Lists.plus(o.fisheries, optionsOf(fishery))));
    }

    /** The year's steps, in order. Default: ageing, recruitment, and a Baranov step named "year" with sizes at mid-year. */
    public PopulationModel cycle(Step... steps) {
        return cycle(List.of(steps));
    }

    public PopulationModel cycle(List<Step> steps) {
        return new PopulationModel(changed(
                o -> o.steps = steps.stream().map(step -> optionsOf(step)).toList()));
    }

    /** A row for each step and each area that it acts on, with where its fish go and who fishes there. */
    public Table steps() {
        return AnnualCycle.of(options()).table();
    }

    /** Runs the model with every parameter at its start. */
    public Trajectory run() {
        return new Trajectory(TrajectoryBuilder.run(options()));
    }

    @Override
    public String toString() {
        return options().toString();
    }
}
