package org.yearclass.assessment;

import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.AgeReadings;
import org.yearclass.assessment.internal.observation.BiomassIndex;
import org.yearclass.assessment.internal.observation.NumbersAtAge;
import org.yearclass.assessment.internal.observation.Prediction;
import org.yearclass.assessment.internal.observation.ProportionsAtAge;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.assessment.internal.observation.SharesAtAge;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/**
 * A series of data, and what in the model it measures. If a table has a {@code series} column, only this name's rows are
 * used. Tables by age have {@code year} and {@code age}, and may have {@code sex} and {@code plus_group}.
 */
public final class Observation extends Spec<SeriesSpec> {
    private static final long serialVersionUID = 1L;

    private Observation(SeriesSpec spec) {
        super(spec);
    }

    private static SeriesSpec read(String name, Table table, Prediction prediction, Likelihood usual) {
        return new SeriesSpec(SeriesData.read(name, prediction, table), usual.errorModel(), Words.of(usual));
    }

    /** Biomass times q, from columns {@code year}, {@code value} (or {@code index} or {@code biomass_t}) and {@code cv}. Lognormal by default. */
    public static Observation index(String name, Table table, Census census) {
        return new Observation(read(name, table, new BiomassIndex(optionsOf(census)), Likelihood.LOGNORMAL));
    }

    /** Numbers times q, from {@code number} and {@code cv}. Lognormal by default. */
    public static Observation numbersAtAge(String name, Table table, Census census) {
        return new Observation(read(name, table, new NumbersAtAge(optionsOf(census)), Likelihood.LOGNORMAL));
    }

    /** From {@code proportion}, with {@code effective_n} or {@code cv}. Predictions sum to 1 over a year's rows. Multinomial by default. */
    public static Observation proportionsAtAge(String name, Table table, Census census) {
        return new Observation(read(name, table, new ProportionsAtAge(optionsOf(census)), Likelihood.MULTINOMIAL));
    }

    /** Proportions at age in the year's catch of these fisheries. */
    public static Observation catchAtAge(String name, Table table, String... fisheries) {
        return proportionsAtAge(name, table, Census.caughtBy(fisheries));
    }

    /** At each age, one count over another, from {@code proportion} and {@code cv}. Lognormal by default. */
    public static Observation sharesAtAge(String name, Table table, Census part, Census whole) {
        return new Observation(
                read(name, table, new SharesAtAge(optionsOf(part), optionsOf(whole)), Likelihood.LOGNORMAL));
    }

    /** The share of these fish that moves in a step. */
    public static Observation proportionsMigrating(String name, Table table, String step, Fish fish) {
        return sharesAtAge(
                name, table, Census.movedBy(step).of(fish), Census.before(step).of(fish));
    }

    /** The share of these fish that is mature, at the time of the census. */
    public static Observation proportionsMature(String name, Table table, Census when, Fish fish) {
        return sharesAtAge(name, table, when.of(fish.mature()), when.of(fish));
    }

    public Observation likelihood(Likelihood likelihood) {
        return new Observation(changed(o -> {
            o.errorModel = likelihood.errorModel();
            o.likelihood = Words.of(likelihood);
        }));
    }

    /** Multiplies its part of the objective. Default: 1. */
    public Observation weight(double weight) {
        return new Observation(changed(o -> o.weight = Require.positive("The weight of " + o.name, weight)));
    }

    /** Added to each c.v. in squares. */
    public Observation processCv(Value cv) {
        return new Observation(changed(o -> o.processCv = cv));
    }

    /** A catchability that is known, or a parameter. By default each series has its own, at its best value for the other parameters. */
    public Observation q(Value q) {
        options().requireQ();
        return new Observation(changed(o -> o.givenQ = q));
    }

    /** Shares that best q with the other series that give this name. */
    public Observation analyticQ(String name) {
        options().requireQ();
        return new Observation(changed(o -> {
            o.qName = name;
            o.givenQ = null;
        }));
    }

    /** From columns {@code true_age}, {@code observed_age} and {@code probability}. An age with no rows is read correctly. */
    public Observation ageingError(Table matrix) {
        return new Observation(changed(o -> o.data = o.data.withReadings(AgeReadings.of(matrix))));
    }

    /** Raises smaller observations to this, since a log cannot take zero. */
    public Observation atLeast(double floor) {
        return new Observation(
                changed(o -> o.data = o.data.withFloor(Require.positive("The floor of " + o.name, floor))));
    }
}
