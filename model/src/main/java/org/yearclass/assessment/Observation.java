package org.yearclass.assessment;

import org.yearclass.InputException;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.AgeReadings;
import org.yearclass.assessment.internal.observation.AgesAtLength;
import org.yearclass.assessment.internal.observation.BiomassIndex;
import org.yearclass.assessment.internal.observation.MeanLengthAtAge;
import org.yearclass.assessment.internal.observation.NumbersAtAge;
import org.yearclass.assessment.internal.observation.Prediction;
import org.yearclass.assessment.internal.observation.ProportionsAtAge;
import org.yearclass.assessment.internal.observation.ProportionsAtLength;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.assessment.internal.observation.SharesAtAge;
import org.yearclass.assessment.internal.observation.YearlyFigure;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Parameter;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/**
 * A series of data: a prediction of what in the model it measures, and a {@link Likelihood} for how it scatters about
 * that. Any prediction goes with any likelihood that suits its data.
 *
 * <p>If a table has a {@code series} column, only this name's rows are used. Tables by age have {@code year} and
 * {@code age}, and may have {@code sex} and {@code plus_group}. A fit carries the warnings of the result that gave the
 * table.
 */
public final class Observation extends Spec<SeriesSpec> {
    private static final long serialVersionUID = 1L;

    private Observation(SeriesSpec spec) {
        super(spec);
    }

    private static SeriesSpec read(String name, Table table, Prediction prediction, Likelihood usual) {
        return new SeriesSpec(SeriesData.read(name, prediction, table), usual.errorModel(), Words.of(usual))
                .madeFrom(table);
    }

    /**
     * An index of abundance, predicted as q times the biomass of a census in tonnes. Lognormal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code value} (or {@code index} or {@code biomass_t}) in any unit, and {@code
     *     cv} as a fraction
     * @param census the fish that the index follows
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation index(String name, Table table, Census census) {
        return new Observation(read(name, table, new BiomassIndex(optionsOf(census), false), Likelihood.LOGNORMAL));
    }

    /**
     * As {@link #index}, but predicted as q times the number of fish.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code value} in any unit, and {@code cv} as a fraction
     * @param census the fish that the index follows
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation indexOfNumbers(String name, Table table, Census census) {
        return new Observation(read(name, table, new BiomassIndex(optionsOf(census), true), Likelihood.LOGNORMAL));
    }

    /**
     * Numbers at age, predicted as q times the numbers of a census. Lognormal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table by age, with {@code number} in any unit and {@code cv} as a fraction
     * @param census the fish that are counted
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation numbersAtAge(String name, Table table, Census census) {
        return new Observation(read(name, table, new NumbersAtAge(optionsOf(census)), Likelihood.LOGNORMAL));
    }

    /**
     * Proportions at age, predicted as the numbers of a census over their sum in the year's rows. Multinomial by
     * default.
     *
     * @param name names the series in results, and picks its rows
     * @param table by age, with {@code proportion}, and {@code effective_n} or {@code cv} as the likelihood needs
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation proportionsAtAge(String name, Table table, Census census) {
        return new Observation(read(name, table, new ProportionsAtAge(optionsOf(census)), Likelihood.MULTINOMIAL));
    }

    /** Proportions at age in the year's catch of these fisheries. */
    public static Observation catchAtAge(String name, Table table, String... fisheries) {
        return proportionsAtAge(name, table, Census.caughtBy(fisheries));
    }

    /**
     * At each age, the numbers of one census over those of another. Lognormal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table by age, with {@code proportion} and {@code cv}
     * @param part the fish above the line
     * @param whole the fish below it
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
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

    /**
     * Proportions at length. Multinomial by default. A class runs to the start of the series' next one, and each must
     * start where one of the model's classes does. A year's first class also holds all shorter fish, and its last all
     * longer ones.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code lower_cm}, {@code proportion} and {@code effective_n}, and any {@code sex};
     *     a year's proportions sum to 1 over its sexes
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation proportionsAtLength(String name, Table table, Census census) {
        return new Observation(read(name, table, new ProportionsAtLength(optionsOf(census)), Likelihood.MULTINOMIAL));
    }

    /**
     * Conditional age at length: the ages of fish that were chosen by their length. With the lengths themselves, they
     * inform growth and count no fish twice. Multinomial by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table by age, with {@code lower_cm} and {@code upper_cm} (empty for no end), and a {@code proportion} that
     *     sums to 1 in each year, sex and range of lengths, whose fish are {@code effective_n}
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation agesAtLength(String name, Table table, Census census) {
        return new Observation(read(name, table, new AgesAtLength(optionsOf(census)), Likelihood.MULTINOMIAL));
    }

    /**
     * The mean length at each age, as it is read. Normal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table by age, with {@code mean_length_cm}, and the {@code cv} of that mean
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation meanLengthAtAge(String name, Table table, Census census) {
        return new Observation(read(name, table, new MeanLengthAtAge(optionsOf(census)), Likelihood.NORMAL));
    }

    /**
     * The mean length of all the fish in a year. Normal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code mean_length_cm}, and the {@code cv} of that mean
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation meanLength(String name, Table table, Census census) {
        return new Observation(read(
                name, table, new YearlyFigure(YearlyFigure.Measure.MEAN_LENGTH, optionsOf(census)), Likelihood.NORMAL));
    }

    /**
     * The mean weight of all the fish in a year. Normal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code mean_weight_kg}, and the {@code cv} of that mean
     * @param census the fish that are sampled
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation meanWeight(String name, Table table, Census census) {
        return new Observation(read(
                name, table, new YearlyFigure(YearlyFigure.Measure.MEAN_WEIGHT, optionsOf(census)), Likelihood.NORMAL));
    }

    /**
     * The share of the caught weight that is discarded. Lognormal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table with {@code year}, {@code proportion} and {@code cv}
     * @param fisheries each with a retention
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation discardedShare(String name, Table table, String... fisheries) {
        return new Observation(read(
                name,
                table,
                new YearlyFigure(YearlyFigure.Measure.DISCARDED_SHARE, optionsOf(Census.discardedBy(fisheries))),
                Likelihood.LOGNORMAL));
    }

    /**
     * A fishery's usual yearly catch before the model starts, which informs its initial rate. Lognormal by default.
     *
     * @param name names the series in results, and picks its rows
     * @param table one row, with the model's first {@code year}, {@code catch_t} and {@code cv}
     * @param fishery one with an initial rate
     * @return the series
     * @throws InputException if a column is missing, or a row is repeated or impossible
     */
    public static Observation initialCatch(String name, Table table, String fishery) {
        return new Observation(read(
                name,
                table,
                new YearlyFigure(YearlyFigure.Measure.INITIAL_CATCH, optionsOf(Census.caughtBy(fishery))),
                Likelihood.LOGNORMAL));
    }

    /**
     * Chooses how the data scatter about their predictions.
     *
     * @param likelihood by default multinomial for proportions at age, and lognormal for all else; a fit refuses one
     *     that does not suit the data
     * @return a copy with this likelihood
     */
    public Observation likelihood(Likelihood likelihood) {
        return new Observation(changed(o -> {
            o.errorModel = likelihood.errorModel();
            o.likelihood = Words.of(likelihood);
        }));
    }

    /**
     * Lets a few fish be anywhere in a composition, as misread ones are, so that one far from all others cannot drive
     * the fit. Of B classes, each is then predicted as (1 - share) p + share / B.
     *
     * @param share by default 0; 0.001 is usual for lengths
     * @return a copy with this share
     * @throws InputException if it is not from 0 to 0.5, or the series is not a composition
     */
    public Observation outlierShare(double share) {
        Require.that(
                options().data.prediction().isComposition(),
                options().name + " is not a composition, so it has no share of outliers.");
        return new Observation(changed(o -> o.outlierShare = Require.between("The share of outliers", share, 0, 0.5)));
    }

    /** Multiplies its part of the objective. Default: 1. */
    public Observation weight(double weight) {
        return new Observation(changed(o -> o.weight = Require.positive("The weight of " + o.name, weight)));
    }

    /**
     * Allows for variation that sampling does not explain: the whole c.v. is sqrt(cv² + process c.v.²). It needs a
     * normal or lognormal likelihood.
     *
     * @param cv a fraction, by default 0; it may be a {@link Parameter}, and may vary by year
     * @return a copy with this process error
     */
    public Observation processCv(Value cv) {
        return new Observation(changed(o -> o.processCv = cv));
    }

    /**
     * A known process error, as {@link #processCv(Value)}.
     *
     * @param cv a fraction
     * @return a copy with this process error
     * @throws InputException if it is below zero
     */
    public Observation processCv(double cv) {
        return processCv(Value.of(Require.notNegative("The process c.v. of " + options().name, cv)));
    }

    /**
     * Gives the likelihood's own parameter, for a {@link Likelihood} that has one. By default each series estimates
     * its own. Give two series the same {@link Parameter} to share it.
     *
     * @param value in the range that the likelihood states; it may vary by year
     * @return a copy with this value; a fit refuses it if the likelihood has no parameter
     */
    public Observation errorParameter(Value value) {
        return new Observation(changed(o -> o.givenErrorParameter = value));
    }

    /**
     * A known value of the likelihood's own parameter, as {@link #errorParameter(Value)}.
     *
     * @param value in the range that the likelihood states
     * @return a copy with this value
     * @throws InputException if it is not a number
     */
    public Observation errorParameter(double value) {
        return errorParameter(Value.of(value));
    }

    /**
     * Gives the catchability. By default each series has its own, at its best value for the other parameters.
     *
     * @param q the data's units for each tonne or fish; it may be a {@link Parameter}, and may vary by year, as with
     *     {@link Parameter#blocks}
     * @return a copy with this q
     * @throws InputException if the series is of proportions
     */
    public Observation q(Value q) {
        options().requireQ();
        return new Observation(changed(o -> o.givenQ = q));
    }

    /**
     * A known catchability, as {@link #q(Value)}. With 1, the series is absolute.
     *
     * @param q the data's units for each tonne or fish
     * @return a copy with this q
     * @throws InputException if q is not above zero, or the series is of proportions
     */
    public Observation q(double q) {
        return q(Value.of(Require.positive("The q of " + options().name, q)));
    }

    /**
     * Shares one best q, worked out from the other parameters, with the other series that give this name.
     *
     * @param name the q's name in {@link AssessmentFit#catchabilities()}
     * @return a copy that shares that q
     * @throws InputException if the series is of proportions
     */
    public Observation analyticQ(String name) {
        options().requireQ();
        return new Observation(changed(o -> {
            o.qName = name;
            o.givenQ = null;
        }));
    }

    /**
     * Blurs the predictions as readers blur the ages. An age with no rows is read correctly.
     *
     * @param matrix with {@code true_age}, {@code observed_age} and {@code probability}, as {@code
     *     ReaderAgreement.ageingError()} gives
     * @return a copy with this ageing error
     * @throws InputException if a true age's probabilities are not within 0.03 of summing to 1
     */
    public Observation ageingError(Table matrix) {
        return new Observation(changed(o -> o.data = o.data.withReadings(AgeReadings.of(matrix)))
                .madeFrom(matrix));
    }

    /**
     * Raises smaller observations to a floor, since a log cannot take zero. The fit says how many were raised.
     *
     * @param floor in the data's units
     * @return a copy with this floor
     * @throws InputException if it is not above zero
     */
    public Observation atLeast(double floor) {
        return new Observation(
                changed(o -> o.data = o.data.withFloor(Require.positive("The floor of " + o.name, floor))));
    }
}
