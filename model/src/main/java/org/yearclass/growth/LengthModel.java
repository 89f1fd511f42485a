package org.yearclass.growth;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.Fitted;
import org.yearclass.growth.internal.ModelOptions;
import org.yearclass.growth.internal.ModelOptions.Limit;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Replicates;

/**
 * Settings for the length-frequency model of Hicks et al. (2002). Each sample is a mixture of cohorts whose mean lengths
 * follow a von Bertalanffy curve. Lengths at age are normal with a common c.v., and lognormal in the plus group.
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
        ModelOptions copy = options.copy();
        change.accept(copy);
        return new LengthModel(copy);
    }

    /** The youngest age in the samples, and the age from which fish are one plus group. Required. */
    public LengthModel ages(int first, int plus) {
        Require.between("The first age", first, 0, 100);
        Require.between("The plus age", plus, first + 1, first + 60);
        return with(o -> {
            o.firstAge = first;
            o.plusAge = plus;
        });
    }

    /** The day on which fish get a year older, as MM-DD. Default: 01-01. */
    public LengthModel birthday(String monthDay) {
        return with(o -> o.birthday = Birthday.parse(monthDay));
    }

    /** A target mean length at one age, which tells the model what age the modes are. */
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

    /** Default: least squares. */
    public LengthModel likelihood(LengthLikelihood likelihood) {
        return with(o -> o.likelihood = likelihood);
    }

    /** Under a likelihood, the most fish that one sample counts as. Default: 1000. */
    public LengthModel maximumSampleSize(double fish) {
        return with(o -> o.maximumSampleSize = Require.positive("The maximum sample size", fish));
    }

    /** The robust normal's variance floor (default 0.1) and the constant inside its log (default 0.01). */
    public LengthModel robustConstants(double varianceFloor, double outlierConstant) {
        return with(o -> {
            o.varianceFloor = Require.positive("The variance floor", varianceFloor);
            o.outlierConstant = Require.between("The outlier constant", outlierConstant, 1e-12, 1);
        });
    }

    /** A sample with fewer fish is left out and named. Default: 20. */
    public LengthModel minimumFish(int fish) {
        return with(o -> o.minimumFish = Require.between("The minimum fish in a sample", fish, 0, 1_000_000));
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

    /** A weight of 0 turns the penalty off. */
    public LengthModel penalty(GrowthPenalty penalty, double weight) {
        return with(o -> o.penalties.put(penalty, Require.notNegative("A penalty's weight", weight)));
    }

    /** Holds a parameter of {@link LengthFit#parameters()}, for all groups or some: {@code fix("k", 0.3, "male")}. */
    public LengthModel fix(String parameter, double value, String... groups) {
        return bounds(parameter, value, value, groups);
    }

    public LengthModel bounds(String parameter, double lower, double upper, String... groups) {
        Require.that(
                lower <= upper && Double.isFinite(upper - lower),
                "The bounds of " + parameter + " must be numbers, the lower first.");
        Limit limit = new Limit(parameter, List.of(groups), lower, upper);
        return with(o ->
                o.limits = Stream.concat(o.limits.stream(), Stream.of(limit)).toList());
    }

    /** Gives a parameter its value in the first start. The other starts are spread as usual. */
    public LengthModel startAt(String parameter, double value, String... groups) {
        Require.that(Double.isFinite(value), "The start of " + parameter + " must be a number.");
        Limit start = new Limit(parameter, List.of(groups), value, value);
        return with(o -> o.startValues =
                Stream.concat(o.startValues.stream(), Stream.of(start)).toList());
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

    /** Fixes the starting points and any bootstrap. Default: 1. */
    public LengthModel seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public LengthFit fit() {
        return new LengthFit(Fitted.of(options));
    }
}
