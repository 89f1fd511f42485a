package org.yearclass.survey;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.internal.math.Replicates;
import org.yearclass.survey.internal.index.CatchMeasure;
import org.yearclass.survey.internal.index.IndexOptions;
import org.yearclass.survey.internal.index.IndexTables;

/** Settings for a survey's stratified mean catch rate in each year: the mean of pots, then of sets, then of strata by area. */
public final class CatchRates implements Serializable {
    private static final long serialVersionUID = 1L;

    private final IndexOptions options;

    private CatchRates(IndexOptions options) {
        this.options = options;
    }

    /** Averages {@code catch_kg}, or failing that {@code catch_number}, over the swept area or effort if the tows have one. */
    public static CatchRates of(Samples samples) {
        return new CatchRates(new IndexOptions(CatchMeasure.of(samples), IndexVariance.SET_BASED, 1000, 1));
    }

    private CatchRates with(CatchMeasure measure) {
        return new CatchRates(new IndexOptions(measure, options.variance(), options.replicates(), options.seed()));
    }

    /** Averages {@code catch_number} in the same way. */
    public CatchRates numbers() {
        return with(options.measure().from("catch_number", CatchMeasure.Kind.CATCH));
    }

    /** Averages this column as it stands, with no allowance for effort. */
    public CatchRates value(String column) {
        return with(options.measure().from(column, CatchMeasure.Kind.RATE));
    }

    /** Averages a column of kg per km², which also gives biomass. */
    public CatchRates density(String column) {
        return with(options.measure().from(column, CatchMeasure.Kind.DENSITY));
    }

    /** Keeps the part of each catch, by weight, that is this long or more. */
    public CatchRates atLeastCm(double lengthCm, LengthWeight lengthWeight) {
        return with(options.measure().atLeast(lengthCm, lengthWeight));
    }

    /** Keeps the part of each catch, by number, that is this long or more. For catch rates in numbers. */
    public CatchRates atLeastCm(double lengthCm) {
        return with(options.measure().atLeast(lengthCm, null));
    }

    /** Default: set-based. */
    public CatchRates variance(IndexVariance method) {
        return new CatchRates(new IndexOptions(options.measure(), method, options.replicates(), options.seed()));
    }

    /**
     * How many resamples each of the two bootstraps takes.
     *
     * @param replicates by default 1,000; 0 for none
     * @return a copy with this number
     * @throws InputException if it is 1, or over 100,000
     */
    public CatchRates bootstrap(int replicates) {
        return new CatchRates(new IndexOptions(
                options.measure(), options.variance(), Replicates.checked(replicates), options.seed()));
    }

    /**
     * @deprecated Use {@link #bootstrap}.
     */
    @Deprecated
    public CatchRates replicates(int count) {
        return bootstrap(count);
    }

    /** Default: 1. */
    public CatchRates seed(long seed) {
        return new CatchRates(new IndexOptions(options.measure(), options.variance(), options.replicates(), seed));
    }

    public SurveyIndex estimate() {
        IndexTables tables = new IndexTables(options);
        return new SurveyIndex(
                tables.findings(), tables.units(), tables.index(), tables.cvs(), tables.byStratum(), tables.bySet());
    }
}
