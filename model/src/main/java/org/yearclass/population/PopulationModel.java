package org.yearclass.population;

import java.util.List;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.report.TrajectoryBuilder;
import org.yearclass.population.internal.spec.ModelSpec;
import tech.tablesaw.api.Table;

/** Stocks held by area, maturity, sex and age, and the annual cycle that acts on them. They start in unfished equilibrium. */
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
