package org.yearclass.growth.internal.input;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.EffectCriterion;
import org.yearclass.growth.GrowthPenalty;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.YearEffectOn;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;

/** The settings of a length model. Changed only while being copied. */
public final class ModelOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** A user's bounds on the parameters of this name that belong to all of the groups. */
    public record Limit(String parameter, List<String> groups, double lower, double upper) implements Serializable {}

    public List<Source> sources = List.of();
    public int firstAge;
    public boolean firstAgeGiven;
    /** 0 until the user gives the ages. */
    public int plusAge;

    public Birthday birthday = Birthday.NEW_YEAR;
    public double targetAge = Double.NaN;
    public double targetLengthCm = Double.NaN;
    public @Nullable Boolean bySex;
    public LengthLikelihood likelihood = LengthLikelihood.LEAST_SQUARES;
    /** NaN until the user gives it. */
    public double givenSampleSize = Double.NaN;

    public double varianceFloor = 0.1;
    public double outlierConstant = 0.01;
    public int minimumFish = 20;
    public boolean minimumFishGiven;
    public List<Effect> effects = List.of();
    public YearEffectOn yearEffectsOn = YearEffectOn.ASYMPTOTE;
    public Map<GrowthPenalty, Double> penalties = new EnumMap<>(Map.of(
            GrowthPenalty.ASYMPTOTE_SPREAD,
            1.0,
            GrowthPenalty.STOCK_DIFFERENCE,
            10.0,
            GrowthPenalty.TARGET_LENGTH,
            5.0,
            GrowthPenalty.SHRINKING,
            100.0));

    public List<Limit> limits = List.of();
    /** Values for the first start, each held as a limit with equal bounds. */
    public List<Limit> startValues = List.of();

    public boolean stepwise;
    public @Nullable EffectCriterion givenCriterion;
    public double minimumGain = 0.01;
    /** Empty for every cohort, c.v. and year effect, the season and the c.v. trend. */
    public List<Effect> candidates = List.of();

    public int replicates;
    public int starts = 24;
    public long seed = 1;

    /** What the user knows of the stock; NaN where nothing. These and the rest are for the posterior alone. */
    public double linfCm = Double.NaN;

    public double linfCv = Double.NaN;
    public double longevityYears = Double.NaN;
    public boolean useAges = true;
    /** 0 to choose from the data. */
    public int cohortsPerYear;

    public int drawsPerChain = 250;

    /** The most fish that one sample counts as in a best fit. */
    public double maximumSampleSize() {
        return Double.isNaN(givenSampleSize) ? 1000 : givenSampleSize;
    }

    /** The number of cohorts in a sample, the plus group included. */
    public int ages() {
        return plusAge - firstAge + 1;
    }

    /** Null if there is no stepwise search. */
    public @Nullable EffectCriterion criterion() {
        boolean squares = likelihood == LengthLikelihood.LEAST_SQUARES;
        EffectCriterion criterion = Objects.requireNonNullElse(
                givenCriterion, squares ? EffectCriterion.GAIN_BEYOND_CHANCE : EffectCriterion.BIC);
        Require.that(
                !squares || (criterion != EffectCriterion.AIC && criterion != EffectCriterion.BIC),
                criterion + " needs a likelihood, not least squares.");
        return stepwise ? criterion : null;
    }

    public boolean hasTarget() {
        return !Double.isNaN(targetAge) && weight(GrowthPenalty.TARGET_LENGTH) > 0;
    }

    public double weight(GrowthPenalty penalty) {
        return penalties.getOrDefault(penalty, 0.0);
    }

    public ModelOptions copy() {
        return Options.changed(this, unchanged -> {});
    }
}
