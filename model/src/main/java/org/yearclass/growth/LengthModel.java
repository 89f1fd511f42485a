package org.yearclass.growth;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.input.GrowthLabels;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.posterior.PosteriorRun;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;

/**
 * Settings for growth and ages from length frequencies. Each sample is a mixture of cohorts whose mean lengths follow a
 * von Bertalanffy curve.
 *
 * <p>{@link #sample()} gives the posterior, needs no settings, and says when lengths cannot tell the ages. {@link #fit()}
 * gives the one best fit of Hicks et al. (2002). A setting that only one of them uses says so.
 */
public final class LengthModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ModelOptions options;

    private LengthModel(ModelOptions options) {
        this.options = options;
    }

    public static LengthModel of(LengthFrequencies frequencies) {
        return of(GrowthData.lengths("lengths", frequencies));
    }

    /** Several areas, methods or stocks, with mean lengths at age if there are any. */
    public static LengthModel of(GrowthData... sources) {
        ModelOptions options = new ModelOptions();
        options.sources = Arrays.stream(sources).map(data -> data.source).toList();
        return new LengthModel(options);
    }

    private LengthModel with(Consumer<ModelOptions> change) {
        return new LengthModel(Options.changed(options, change));
    }

    /**
     * Sets {@link #firstAge} and {@link #plusAge} together. {@link #fit()} requires them.
     *
     * @param first the youngest age in the samples, in years
     * @param plus the age from which fish are one plus group
     * @return the changed settings
     */
    public LengthModel ages(int first, int plus) {
        Require.between("The first age", first, 0, 100);
        return firstAge(first).plusAge(Require.between("The plus age", plus, first + 1, first + 60));
    }

    /**
     * Says that the samples hold no younger fish. By default the posterior allows any age from 0.
     *
     * @param age the youngest age in the samples, in years
     * @return the changed settings
     */
    public LengthModel firstAge(int age) {
        return with(o -> {
            o.firstAge = Require.between("The first age", age, 0, 100);
            o.firstAgeGiven = true;
        });
    }

    /**
     * Sets where the plus group starts. By default the posterior starts it where about 2% of the fish are left.
     *
     * @param age the age from which fish are one group, in years
     * @return the changed settings
     */
    public LengthModel plusAge(int age) {
        return with(o -> o.plusAge = Require.between("The plus age", age, 1, 160));
    }

    /**
     * Gives the posterior a prior for the mean length of very old fish, with a c.v. of 0.1. By default that prior is
     * centred on the longest fish but one in a thousand, with a c.v. of 0.2.
     *
     * @param lengthCm the von Bertalanffy Linf, in cm
     * @return the changed settings
     */
    public LengthModel linfCm(double lengthCm) {
        return linfCm(lengthCm, 0.1);
    }

    /**
     * Gives the posterior a lognormal prior for Linf.
     *
     * @param lengthCm its median, in cm
     * @param cv its c.v., from 0.001 to 1
     * @return the changed settings
     */
    public LengthModel linfCm(double lengthCm, double cv) {
        return with(o -> {
            o.linfCm = Require.positive("Linf", lengthCm);
            o.linfCv = Require.between("The c.v. of Linf", cv, 0.001, 1);
        });
    }

    /**
     * Tells the posterior how long the species lives, which sets its priors for the growth rate and for mortality. By
     * default they follow from the size of the fish.
     *
     * @param years the greatest age on record, from 0.5 to 250
     * @return the changed settings
     */
    public LengthModel longevity(double years) {
        return with(o -> o.longevityYears = Require.between("The longevity in years", years, 0.5, 250));
    }

    /**
     * Sets how many cohorts hatch in a year, for the posterior. By default there is one, unless the samples run through
     * the year and strongly favour two.
     *
     * @param count from 1 to 4
     * @return the changed settings
     */
    public LengthModel cohortsPerYear(int count) {
        return with(o -> o.cohortsPerYear = Require.between("The cohorts in a year", count, 1, 4));
    }

    /**
     * Sets whether the posterior uses the aged fish that come with the lengths. They count as age given length, so
     * otoliths may be chosen by length. {@link #fit()} uses them only after {@link GrowthData#withAgedFish()}.
     *
     * @param use false to leave them out, as for a check against them. Default: true
     * @return the changed settings
     */
    public LengthModel useAges(boolean use) {
        return with(o -> o.useAges = use);
    }

    /**
     * Sets the size of the posterior. Chains that have not settled are run for longer, and thinned to this size.
     *
     * @param count the draws kept from each of four chains, from 100 to 10,000. Default: 250
     * @return the changed settings
     */
    public LengthModel drawsPerChain(int count) {
        return with(o -> o.drawsPerChain = Require.between("The draws for each chain", count, 100, 10_000));
    }

    /** The day on which fish get a year older, as MM-DD. Default: 01-01. */
    public LengthModel birthday(String monthDay) {
        return with(o -> o.birthday = Birthday.parse(monthDay));
    }

    /**
     * Gives the mean length at one age, which tells the model what age the modes are. The posterior takes it to be right
     * within about 8%, or 14% if the samples are of several dates.
     *
     * @param age in years since the birthday at age 0, so 1.5 is six months after the first birthday
     * @param lengthCm the mean length of the fish caught at that age, in cm
     * @return the changed settings
     */
    public LengthModel lengthAtAge(double age, double lengthCm) {
        return with(o -> {
            o.targetAge = Require.positive("The age of the target length", age);
            o.targetLengthCm = Require.positive("The target length", lengthCm);
        });
    }

    /** A curve for each sex, leaving unsexed fish out, or one for all fish. Default: by sex if most fish are sexed. */
    public LengthModel bySex(boolean bySex) {
        return with(o -> o.bySex = bySex);
    }

    /** For {@link #fit()}. Default: least squares. */
    public LengthModel likelihood(LengthLikelihood likelihood) {
        return with(o -> o.likelihood = likelihood);
    }

    /** The most fish that one sample counts as. Default: 50 in the posterior, and 1000 in a fit by likelihood. */
    public LengthModel maximumSampleSize(double fish) {
        return with(o -> o.givenSampleSize = Require.positive("The maximum sample size", fish));
    }

    /** The robust normal's variance floor (default 0.1) and the constant inside its log (default 0.01). */
    public LengthModel robustConstants(double varianceFloor, double outlierConstant) {
        return with(o -> {
            o.varianceFloor = Require.positive("The variance floor", varianceFloor);
            o.outlierConstant = Require.between("The outlier constant", outlierConstant, 1e-12, 1);
        });
    }

    /** A sample with fewer fish is left out and named. Default: 5 in the posterior, and 20 in a best fit. */
    public LengthModel minimumFish(int fish) {
        return with(o -> {
            o.minimumFish = Require.between("The minimum fish in a sample", fish, 0, 1_000_000);
            o.minimumFishGiven = true;
        });
    }

    /** Adds effects to those already in the model. */
    public LengthModel effects(GrowthEffect... effects) {
        return with(o ->
                o.effects = Stream.concat(o.effects.stream(), Stream.of(effects).map(e -> e.effect))
                        .distinct()
                        .toList());
    }

    /** Default: the asymptote. */
    public LengthModel yearEffectsOn(YearEffectOn target) {
        return with(o -> o.yearEffectsOn = target);
    }

    /**
     * Sets the weight of one of the best fit's penalties.
     *
     * @param penalty which one
     * @param weight its multiplier; 0 turns it off
     * @return a copy with this weight
     * @throws InputException if the weight is below zero
     */
    public LengthModel penalty(GrowthPenalty penalty, double weight) {
        return with(
                o -> o.penalties = Lists.with(o.penalties, penalty, Require.notNegative("A penalty's weight", weight)));
    }

    /**
     * Holds a parameter of the best fit at a value.
     *
     * @param parameter a {@code label} of {@link LengthFit#parameters()}, such as "k[male]", or a name alone for all
     *     of that name
     * @param value in the parameter's units
     * @return a copy with it fixed; a fit refuses a parameter that it does not have
     * @throws InputException if the value is not a number
     */
    public LengthModel fix(String parameter, double value) {
        return bounds(parameter, value, value);
    }

    /**
     * @deprecated Use {@link #fix(String, double)}, with the groups in the label.
     */
    @Deprecated
    public LengthModel fix(String parameter, double value, String... groups) {
        return fix(Words.label(parameter, Stream.of(groups)), value);
    }

    /**
     * Keeps a parameter of the best fit within bounds.
     *
     * @param parameter a {@code label} of {@link LengthFit#parameters()}, such as "k[male]", or a name alone for all
     *     of that name
     * @param lower in the parameter's units
     * @param upper likewise
     * @return a copy with these bounds
     * @throws InputException if they are not numbers, the lower first
     */
    public LengthModel bounds(String parameter, double lower, double upper) {
        Require.that(
                lower <= upper && Double.isFinite(upper - lower),
                "The bounds of " + parameter + " must be numbers, the lower first.");
        return with(o -> o.limits = Lists.plus(o.limits, GrowthLabels.limit(parameter, lower, upper)));
    }

    /**
     * @deprecated Use {@link #bounds(String, double, double)}, with the groups in the label.
     */
    @Deprecated
    public LengthModel bounds(String parameter, double lower, double upper, String... groups) {
        return bounds(Words.label(parameter, Stream.of(groups)), lower, upper);
    }

    /**
     * Gives a parameter its value in the best fit's first start. The other starts are spread as usual.
     *
     * @param parameter a {@code label} of {@link LengthFit#parameters()}, such as "k[male]", or a name alone for all
     *     of that name
     * @param value in the parameter's units
     * @return a copy with this start
     * @throws InputException if the value is not a number
     */
    public LengthModel startAt(String parameter, double value) {
        Require.that(Double.isFinite(value), "The start of " + parameter + " must be a number.");
        return with(o -> o.startValues = Lists.plus(o.startValues, GrowthLabels.limit(parameter, value, value)));
    }

    /**
     * @deprecated Use {@link #startAt(String, double)}, with the groups in the label.
     */
    @Deprecated
    public LengthModel startAt(String parameter, double value, String... groups) {
        return startAt(Words.label(parameter, Stream.of(groups)), value);
    }

    /** Adds effects one at a time, from these or by default from all. */
    public LengthModel stepwise(GrowthEffect... candidates) {
        return with(o -> {
            o.stepwise = true;
            o.candidates = Stream.of(candidates)
                    .map(candidate -> candidate.effect)
                    .distinct()
                    .toList();
        });
    }

    /** How a stepwise search judges an effect. Default: a gain beyond chance under least squares, else BIC. */
    public LengthModel criterion(EffectCriterion criterion) {
        return with(o -> o.givenCriterion = criterion);
    }

    /** Under the gain criteria, the share of the objective that an effect must remove. Default: 0.01. */
    public LengthModel minimumGain(double fraction) {
        return with(o -> o.minimumGain = Require.between("The minimum gain", fraction, 1e-6, 1));
    }

    /** Refits to tows resampled within each period, keeping the effects that were chosen. Default: none. */
    public LengthModel bootstrap(int replicates) {
        return with(o -> o.replicates = Replicates.checked(replicates));
    }

    /** How many starting points to search from. Default: 24. */
    public LengthModel starts(int count) {
        return with(o -> o.starts = Require.between("The number of starts", count, 1, 100_000));
    }

    /** Fixes the starting points, the draws and any bootstrap. Default: 1. */
    public LengthModel seed(long seed) {
        return with(o -> o.seed = seed);
    }

    /**
     * Draws from the posterior of growth and ages, under weak priors that suit most fish.
     *
     * @return the ages with their doubt, and a serious warning if the data do not determine them
     * @throws org.yearclass.InputException if the lengths cannot show cohorts, or a parameter was fixed or bounded
     */
    public LengthPosterior sample() {
        return new LengthPosterior(new PosteriorRun(options).report());
    }

    /**
     * Finds the one best fit, as published. On real fish it often gives the modes the wrong ages, with errors that do not
     * show it, so prefer {@link #sample()}.
     *
     * @return growth, and the ages in each sample
     * @throws org.yearclass.InputException if the ages are not set, or the lengths cannot be fitted
     */
    public LengthFit fit() {
        return new LengthFit(Fitted.of(options));
    }
}
